"""The transforms of ``scipy.fft``, fast at lengths with a large prime factor.

>>> import numpy as np
>>> import primefft
>>> primefft.rfft(np.ones(100_003)).shape
(50002,)

The functions have SciPy's signatures and rules, and cache their plans (see `cache_info`). `Plan` is for repeated calls
into one array, or for another algorithm, and `scipy_backend` speeds up code that calls SciPy.
"""

from numpy.fft import fftshift, ifftshift

from . import scipy_backend
from ._cache import CacheInfo, cache_info, clear_cache, set_cache_limit
from ._errors import UnsupportedError
from ._frequencies import fftfreq, rfftfreq
from ._many_axes import fft2, fftn, hfft2, hfftn, ifft2, ifftn, ihfft2, ihfftn, irfft2, irfftn, rfft2, rfftn
from ._native import MAX_N
from ._native import VERSION as _VERSION
from ._one_axis import fft, hfft, ifft, ihfft, irfft, rfft
from ._plan import Plan, backends
from ._workers import get_workers, set_workers

__version__ = _VERSION

__all__ = [
    "MAX_N",
    "CacheInfo",
    "Plan",
    "UnsupportedError",
    "backends",
    "cache_info",
    "clear_cache",
    "fft",
    "fft2",
    "fftfreq",
    "fftn",
    "fftshift",
    "get_workers",
    "hfft",
    "hfft2",
    "hfftn",
    "ifft",
    "ifft2",
    "ifftn",
    "ifftshift",
    "ihfft",
    "ihfft2",
    "ihfftn",
    "irfft",
    "irfft2",
    "irfftn",
    "rfft",
    "rfft2",
    "rfftfreq",
    "rfftn",
    "scipy_backend",
    "set_cache_limit",
    "set_workers",
]
