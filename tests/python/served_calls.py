"""A pytest plugin for SciPy's own tests. It registers our backend, and notes which calls that served."""

import collections
import json
import multiprocessing
import os

import numpy as np
import scipy.fft

from primefft import scipy_backend

served, handed_back = collections.Counter(), collections.Counter()


class CountingBackend:
    __ua_domain__ = scipy_backend.__ua_domain__

    @staticmethod
    def __ua_function__(method, args, kwargs):
        result = scipy_backend.__ua_function__(method, args, kwargs)
        if result is not NotImplemented:
            served[method.__name__] += 1
        else:
            handed_back["long double" if np.asarray(args[0]).dtype.char in "gG" else method.__name__] += 1
        return result


# SciPy's tests compare a result with that of a pool's processes, down to its rounding errors. They start those from a
# fork server, which therefore imports this module too.
scipy.fft.register_backend(CountingBackend)
multiprocessing.set_forkserver_preload([__name__])


def pytest_unconfigure():
    with open(os.environ["SERVED_CALLS"], "w") as file:
        json.dump({"served": served, "handed_back": handed_back}, file)
