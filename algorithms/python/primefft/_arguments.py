"""Checks and conversions of arguments, by the rules of scipy.fft and with its exception types."""

import operator
from collections.abc import Iterable
from numbers import Number
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import UnsupportedError
from ._kinds import Kind
from ._native import MAX_N

Array: TypeAlias = NDArray[Any]
DType: TypeAlias = np.dtype[Any]
Integers: TypeAlias = SupportsIndex | Iterable[SupportsIndex]


def as_numbers(x: ArrayLike) -> Array:
    """Text and objects are converted at once, so that their faults are named first."""
    array = np.asarray(x)
    return array if array.dtype.kind in "fciub" else array.astype(np.float64)


def working_type(kind: Kind, dtype: DType) -> DType:
    """The type in which the library reads input of that type."""
    is_complex = dtype.kind == "c"
    if is_complex and not kind.of_complex:
        raise TypeError(f"x must be a real sequence, but its type is {dtype}")
    real_bytes = dtype.itemsize // 2 if is_complex else dtype.itemsize if dtype.kind == "f" else 8
    if real_bytes > 8:
        raise UnsupportedError(f"primefft has no long double ({dtype}): convert to double, or use scipy.fft")
    real_bytes = max(real_bytes, 4)
    return np.dtype(f"c{2 * real_bytes}" if is_complex or not kind.of_real else f"f{real_bytes}")


def refuse_plan(plan: object) -> None:
    if plan is not None:
        raise NotImplementedError("the argument plan is reserved, as in scipy.fft; call a primefft.Plan itself")


def checked_length(n: int) -> int:
    if n < 1:
        raise ValueError(f"invalid number of data points ({n}) specified")
    if n > MAX_N:
        raise UnsupportedError(f"the length {n} is past primefft's limit of {MAX_N}")
    return n


def length_and_axis(
    kind: Kind, shape: tuple[int, ...], n: SupportsIndex | None, axis: SupportsIndex
) -> tuple[int, int]:
    """The length of a transform along one axis, and that axis counted from the front."""
    length = None if n is None else checked_length(operator.index(n))
    index = operator.index(axis)
    if not -len(shape) <= index < len(shape):
        raise IndexError(f"axis {index} is out of range for an array of {len(shape)} dimensions")
    return length or checked_length(kind.default_length(shape[index])), index % len(shape)


def integers(values: Any, name: str) -> list[int]:
    sequence: Any = (values,) if isinstance(values, Number) else values
    try:
        return [operator.index(value) for value in sequence]
    except TypeError as error:
        raise ValueError(f"{name} must be a scalar or iterable of integers") from error


def lengths_and_axes(
    kind: Kind, shape: tuple[int, ...], s: Integers | None, axes: Integers | None
) -> tuple[list[int], list[int]]:
    """The same for several axes. The last of them is the one that a real transform halves."""
    rank = len(shape)
    lengths = None if s is None else integers(s, "shape")
    if axes is not None:
        chosen = integers(axes, "axes")
        if not all(-rank <= axis < rank for axis in chosen):
            raise ValueError(f"axes exceeds dimensionality of input: {chosen} in {rank} dimensions")
        chosen = [axis % rank for axis in chosen]
        if len(set(chosen)) < len(chosen):
            raise ValueError(f"all axes must be unique, but they are {chosen}")
    elif lengths is not None and len(lengths) > rank:
        raise ValueError(f"shape requires more axes than are present: {lengths} in {rank} dimensions")
    else:
        chosen = list(range(0 if lengths is None else rank - len(lengths), rank))
    if not chosen:
        return [], []

    if lengths is None:
        lengths = [shape[axis] for axis in chosen]
        if lengths[-1] > 1:  # in several dimensions SciPy takes a single bin for a length of 1
            lengths[-1] = kind.default_length(lengths[-1])
    elif len(lengths) != len(chosen):
        raise ValueError(f"when given, axes and shape arguments have to be of the same length: {chosen} and {lengths}")
    return [checked_length(shape[axis] if n == -1 else n) for n, axis in zip(lengths, chosen, strict=True)], chosen


def resized(x: Array, axis: int, points: int, dtype: DType) -> Array:
    """``x`` cut to that many points along the axis, as a view, or padded with zeros in a new array of that type."""
    before = (slice(None),) * axis
    if points <= x.shape[axis]:
        return x[(*before, slice(points))]
    padded = np.zeros((*x.shape[:axis], points, *x.shape[axis + 1 :]), dtype)
    padded[(*before, slice(x.shape[axis]))] = x
    return padded
