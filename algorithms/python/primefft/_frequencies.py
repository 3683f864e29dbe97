"""The frequency of each bin. SciPy takes these from NumPy too, and adds arguments for other array libraries."""

from types import ModuleType
from typing import Any

import numpy as np

from ._arguments import Array
from ._errors import UnsupportedError


def _require_numpy(xp: ModuleType | None, device: Any) -> None:
    if xp is not None and xp.__name__.rpartition(".")[2] != "numpy":
        raise UnsupportedError(f"primefft makes only NumPy arrays, but xp is {xp.__name__}")
    if device not in (None, "cpu"):
        raise ValueError(f'device must be "cpu", but it is {device!r}')


def fftfreq(n: int, d: float = 1.0, *, xp: ModuleType | None = None, device: Any = None) -> Array:
    """The frequencies of the bins of `fft`, for ``n`` samples that are ``d`` apart.

    >>> primefft.fftfreq(5, d=0.1)
    array([ 0.,  2.,  4., -4., -2.])
    """
    _require_numpy(xp, device)
    return np.fft.fftfreq(n, d)


def rfftfreq(n: int, d: float = 1.0, *, xp: ModuleType | None = None, device: Any = None) -> Array:
    """The frequencies of the bins of `rfft`, for ``n`` samples that are ``d`` apart.

    >>> primefft.rfftfreq(5, d=0.1)
    array([0., 2., 4.])
    """
    _require_numpy(xp, device)
    return np.fft.rfftfreq(n, d)
