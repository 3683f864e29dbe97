"""primefft as a backend of ``scipy.fft``, and so of everything that calls it, such as ``scipy.signal``.

>>> import scipy.fft, scipy.signal
>>> with scipy.fft.set_backend(primefft.scipy_backend):
...     scipy.signal.hilbert(np.ones(1009)).shape
(1009,)

``scipy.fft.register_backend(primefft.scipy_backend)`` does that for the whole program. With either, SciPy still does
what primefft lacks. ``set_global_backend`` would take that fallback away.
"""

import sys
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _many_axes, _one_axis
from ._errors import UnsupportedError

__ua_domain__ = "numpy.scipy.fft"

_FUNCTIONS = {name: getattr(module, name) for module in (_one_axis, _many_axes) for name in module.__all__}
_WORKERS_POSITION = 5


def __ua_function__(method: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
    function = _FUNCTIONS.get(method.__name__)
    x = args[0] if args else kwargs.get("x")
    of_another_library = not isinstance(x, np.ndarray) and hasattr(x, "__dlpack__")
    if function is None or of_another_library or kwargs.get("plan") is not None:
        return NotImplemented

    # The default is that of scipy.fft.set_workers.
    default_workers = sys.modules["scipy.fft"].get_workers()
    if len(args) > _WORKERS_POSITION:
        if args[_WORKERS_POSITION] is None:
            args = (*args[:_WORKERS_POSITION], default_workers, *args[_WORKERS_POSITION + 1 :])
    elif kwargs.get("workers") is None:
        kwargs = {**kwargs, "workers": default_workers}
    try:
        return function(*args, **kwargs)
    except UnsupportedError:  # raised before anything is overwritten
        return NotImplemented
