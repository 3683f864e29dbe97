"""The transforms along several axes."""

from typing import SupportsIndex

from numpy.typing import ArrayLike

from ._arguments import Array, Integers
from ._kinds import FFT, HFFT, IFFT, IHFFT, IRFFT, RFFT, Norm
from ._transform import many_axes

__all__ = ["fft2", "fftn", "hfft2", "hfftn", "ifft2", "ifftn", "ihfft2", "ihfftn", "irfft2", "irfftn", "rfft2", "rfftn"]


def fftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fft` along several axes.

    ``axes`` are by default all, or the last ``len(s)``. ``s`` has the length for each, where -1 is the axis's own.

    >>> primefft.fftn(np.ones((2, 3, 5)), s=(4, 7)).shape
    (2, 4, 7)
    """
    return many_axes(FFT, x, s, axes, norm, overwrite_x, workers, plan)


def ifftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `fftn`, with the same arguments.

    >>> primefft.ifftn(primefft.fftn([[1, 2], [3, 4]])).real.tolist()
    [[1.0, 2.0], [3.0, 4.0]]
    """
    return many_axes(IFFT, x, s, axes, norm, overwrite_x, workers, plan)


def rfftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fftn` of real input. The last of the axes is halved, as in `rfft`.

    >>> primefft.rfftn(np.ones((2, 3, 7))).shape
    (2, 3, 4)
    """
    return many_axes(RFFT, x, s, axes, norm, overwrite_x, workers, plan)


def irfftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `rfftn`. ``s`` is the shape of the real output, and is needed if its last length is odd.

    >>> primefft.irfftn(np.ones((2, 3, 4)), s=(2, 3, 7)).shape
    (2, 3, 7)
    """
    return many_axes(IRFFT, x, s, axes, norm, overwrite_x, workers, plan)


def hfftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fftn` of a Hermitian array, of which the last of the axes holds one half. ``s`` is as in `irfftn`.

    >>> primefft.hfftn(np.ones((2, 3, 4))).shape
    (2, 3, 6)
    """
    return many_axes(HFFT, x, s, axes, norm, overwrite_x, workers, plan)


def ihfftn(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = None,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `hfftn`.

    >>> primefft.ihfftn(np.ones((2, 3, 6))).shape
    (2, 3, 4)
    """
    return many_axes(IHFFT, x, s, axes, norm, overwrite_x, workers, plan)


def fft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fftn`, by default along the last two axes.

    >>> primefft.fft2(np.ones((2, 3, 6))).shape
    (2, 3, 6)
    """
    return many_axes(FFT, x, s, axes, norm, overwrite_x, workers, plan)


def ifft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`ifftn`, by default along the last two axes.

    >>> primefft.ifft2(np.ones((2, 3, 6))).shape
    (2, 3, 6)
    """
    return many_axes(IFFT, x, s, axes, norm, overwrite_x, workers, plan)


def rfft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`rfftn`, by default along the last two axes.

    >>> primefft.rfft2(np.ones((2, 3, 6))).shape
    (2, 3, 4)
    """
    return many_axes(RFFT, x, s, axes, norm, overwrite_x, workers, plan)


def irfft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`irfftn`, by default along the last two axes.

    >>> primefft.irfft2(np.ones((2, 3, 6))).shape
    (2, 3, 10)
    """
    return many_axes(IRFFT, x, s, axes, norm, overwrite_x, workers, plan)


def hfft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`hfftn`, by default along the last two axes.

    >>> primefft.hfft2(np.ones((2, 3, 6))).shape
    (2, 3, 10)
    """
    return many_axes(HFFT, x, s, axes, norm, overwrite_x, workers, plan)


def ihfft2(
    x: ArrayLike,
    s: Integers | None = None,
    axes: Integers | None = (-2, -1),
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`ihfftn`, by default along the last two axes.

    >>> primefft.ihfft2(np.ones((2, 3, 6))).shape
    (2, 3, 4)
    """
    return many_axes(IHFFT, x, s, axes, norm, overwrite_x, workers, plan)
