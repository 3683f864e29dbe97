"""The transforms along one axis."""

from typing import SupportsIndex

from numpy.typing import ArrayLike

from ._arguments import Array
from ._kinds import FFT, HFFT, IFFT, IHFFT, IRFFT, RFFT, Norm
from ._transform import one_axis

__all__ = ["fft", "hfft", "ifft", "ihfft", "irfft", "rfft"]


def fft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The discrete Fourier transform along one axis: X(k) = sum of x(j) exp(-2 pi i j k / n).

    Parameters
    ----------
    x
        The input. float16, float32 and complex64 are transformed in single precision, and all else in double.
    n
        The length of the transform, to which the axis is cut or padded with zeros. The default is the axis's own.
    axis
        The axis to transform.
    norm
        Which direction is divided by n: "backward" (the default) or "forward". "ortho" divides both by sqrt(n).
    overwrite_x
        Allows the call to destroy ``x``, and to return the result in its memory.
    workers
        The most threads to use. -1 is one for each processor, -2 is one less, and so on.
    plan
        Reserved, as in SciPy.

    Examples
    --------
    >>> primefft.fft([1, 2, 3]).round(3)
    array([ 6. +0.j   , -1.5+0.866j, -1.5-0.866j])
    """
    return one_axis(FFT, x, n, axis, norm, overwrite_x, workers, plan)


def ifft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `fft`, with the same arguments.

    >>> primefft.ifft(primefft.fft([1, 2, 3])).real
    array([1., 2., 3.])
    """
    return one_axis(IFFT, x, n, axis, norm, overwrite_x, workers, plan)


def rfft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fft` of real input. It returns the bins from 0 to n/2; the others are their conjugates.

    >>> primefft.rfft([1, 2, 3]).round(3)
    array([ 6. +0.j   , -1.5+0.866j])
    """
    return one_axis(RFFT, x, n, axis, norm, overwrite_x, workers, plan)


def irfft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `rfft`. ``n`` is the length of the real output; an odd one must be given, as the default is even.

    >>> primefft.irfft(primefft.rfft([1, 2, 3]), n=3)
    array([1., 2., 3.])
    """
    return one_axis(IRFFT, x, n, axis, norm, overwrite_x, workers, plan)


def hfft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """`fft` of a Hermitian sequence, given by its first half. The output is real, and ``n`` is as in `irfft`.

    >>> primefft.hfft([1, 2j, 3])
    array([ 4.,  2.,  4., -6.])
    """
    return one_axis(HFFT, x, n, axis, norm, overwrite_x, workers, plan)


def ihfft(
    x: ArrayLike,
    n: SupportsIndex | None = None,
    axis: SupportsIndex = -1,
    norm: Norm = None,
    overwrite_x: bool = False,
    workers: SupportsIndex | None = None,
    *,
    plan: None = None,
) -> Array:
    """The inverse of `hfft`: the first half of `ifft` of real input.

    >>> primefft.ihfft([4, 2, 4, -6]).imag.round(3) + 0
    array([0., 2., 0.])
    """
    return one_axis(IHFFT, x, n, axis, norm, overwrite_x, workers, plan)
