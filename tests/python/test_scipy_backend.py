"""primefft.scipy_backend, under SciPy's own tests and under scipy.signal."""

import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import scipy.fft
import scipy.signal

import primefft
from primefft import _cache
from support import MANY_AXES, ONE_AXIS, assert_close, noise


def test_scipys_own_tests_pass_on_our_transforms(tmp_path):
    folders = [Path(__file__).parent, Path(primefft.__file__).resolve().parents[1]]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, folders)), "SERVED_CALLS": "calls.json"}
    command = [sys.executable, "-m", "pytest", "-q", "-p", "served_calls", "-p", "no:cacheprovider", "--pyargs"]
    command += ["scipy.fft.tests.test_basic", "scipy.fft.tests.test_multithreading"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr

    calls = json.loads((tmp_path / "calls.json").read_text())
    assert set(calls["served"]) == set(ONE_AXIS + MANY_AXES)
    lacking = {"long double", "dct", "idct", "dctn", "idctn", "dst", "idst", "dstn", "idstn"}
    assert set(calls["handed_back"]) <= lacking


@pytest.mark.parametrize(
    "function",
    [
        scipy.signal.hilbert,
        lambda x: scipy.signal.resample(x, 4001),
        lambda x: scipy.signal.fftconvolve(x, x[:101]),
        lambda x: scipy.signal.periodogram(x)[1],
        lambda x: scipy.signal.welch(x, nperseg=839)[1],
    ],
)
def test_scipy_signal_is_served(function):
    x = noise(10007)
    expected = function(x)
    primefft.clear_cache()
    with scipy.fft.set_backend(primefft.scipy_backend, only=True):
        assert_close(function(x), expected)
    assert primefft.cache_info().plans > 0


def test_what_we_lack_goes_to_scipy():
    x = noise(31, np.longdouble)
    expected = scipy.fft.fft(x), scipy.fft.dct(x.astype(float))
    with scipy.fft.set_backend(primefft.scipy_backend):
        np.testing.assert_array_equal(scipy.fft.fft(x), expected[0])
        np.testing.assert_array_equal(scipy.fft.dct(x.astype(float)), expected[1])
        assert scipy.fft.rfft(np.ones((0, 4)), n=primefft.MAX_N + 2).shape == (0, primefft.MAX_N // 2 + 2)
        with pytest.raises(NotImplementedError, match="not yet supported by scipy"):
            scipy.fft.fft([1, 2], plan=object())


def test_arrays_of_other_libraries_are_left_to_their_backends():
    class DeviceArray:
        def __dlpack__(self):
            raise AssertionError

    assert primefft.scipy_backend.__ua_function__(scipy.fft.fft, (DeviceArray(),), {}) is NotImplemented


@pytest.mark.parametrize(
    ("args", "kwargs", "threads"),
    [((), {}, 3), ((), {"workers": 2}, 2), ((None, -1, None, False, None), {}, 3), ((None, -1, None, False, 2), {}, 2)],
)
def test_the_default_of_workers_is_scipys(args, kwargs, threads):
    primefft.clear_cache()
    with scipy.fft.set_backend(primefft.scipy_backend), scipy.fft.set_workers(3):
        scipy.fft.fft(np.ones(31), *args, **kwargs)
    assert [problem.threads for problem in _cache.cache.plans] == [threads]
