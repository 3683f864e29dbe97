"""What the functions do: convert, cut or pad, and run a cached plan along each axis in turn."""

import functools
import math
from typing import NamedTuple, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import (
    Array,
    DType,
    Integers,
    as_numbers,
    length_and_axis,
    lengths_and_axes,
    refuse_plan,
    resized,
    working_type,
)
from ._cache import cache
from ._kinds import FFT, IFFT, Kind, Norm
from ._layout import Layout, Shape, is_c_order, lay_out, needs_copy, output_of
from ._workers import thread_count

# An array that fits in L1 is copied into C order, which costs next to nothing. Its result then has the same bits in any
# layout, as SciPy's has, and it needs no plan of its own.
_SMALL_BYTES = 32 << 10


class _Route(NamedTuple):
    dtype: DType  # the working type
    out_shape: Shape
    out_type: DType
    in_place: bool
    layout: Layout | None  # None if the input must be converted or copied first, or is empty


# Working a route out takes several times as long as a short transform. One holds about a kilobyte, and no plan.
@functools.lru_cache(maxsize=256)
def _route(
    kind: Kind, dtype: DType, shape: Shape, strides: Shape, axis: int, n: int, threads: int, disposable: bool
) -> _Route:
    working = working_type(kind, dtype)
    out_shape, out_type = output_of(kind, working, shape, axis, n)
    in_place = disposable and working == out_type
    is_small = math.prod(shape) * dtype.itemsize <= _SMALL_BYTES
    copies = not is_c_order(dtype, shape, strides) if is_small else needs_copy(dtype, shape, strides, axis)
    if copies or working != dtype or 0 in shape:
        return _Route(working, out_shape, out_type, in_place, None)
    layout = lay_out(kind, dtype, shape, strides, axis, n, threads, in_place)
    return _Route(working, out_shape, out_type, in_place, layout)


def _along_axis(kind: Kind, x: Array, n: int, axis: int, scale: float, threads: int, disposable: bool) -> Array:
    """A disposable ``x`` may be overwritten, and none of its elements share memory."""
    points = kind.input_points(n)
    if points != x.shape[axis]:
        disposable = points > x.shape[axis]
        x = resized(x, axis, points, working_type(kind, x.dtype))
    dtype, out_shape, out_type, in_place, layout = _route(
        kind, x.dtype, x.shape, x.strides, axis, n, threads, disposable
    )
    if layout is None or not x.flags.aligned:
        if x.size == 0:
            return np.empty(out_shape, out_type)
        return _along_axis(kind, x.astype(dtype, order="C"), n, axis, scale, threads, disposable=True)
    out = x if in_place else np.empty(out_shape, out_type)
    cache.plan_for(layout.problem).run(x, out, layout.loops, layout.steps, scale, cache.scratch)
    return out


def _may_overwrite(x: Array, overwrite_x: bool) -> bool:
    return bool(overwrite_x) and x.flags.writeable and x.flags.forc


def one_axis(
    kind: Kind,
    x: ArrayLike,
    n: SupportsIndex | None,
    axis: SupportsIndex,
    norm: Norm,
    overwrite_x: bool,
    workers: SupportsIndex | None,
    plan: None,
) -> Array:
    refuse_plan(plan)
    array = as_numbers(x)
    length, index = length_and_axis(kind, array.shape, n, axis)
    scale = kind.scale(norm, length)
    return _along_axis(kind, array, length, index, scale, thread_count(workers), _may_overwrite(array, overwrite_x))


def many_axes(
    kind: Kind,
    x: ArrayLike,
    s: Integers | None,
    axes: Integers | None,
    norm: Norm,
    overwrite_x: bool,
    workers: SupportsIndex | None,
    plan: None,
) -> Array:
    """The last axis gets the transform of ``kind`` and the scale; the others get complex ones of the same sign."""
    refuse_plan(plan)
    array = as_numbers(x)
    dtype = working_type(kind, array.dtype)
    lengths, indices = lengths_and_axes(kind, array.shape, s, axes)
    threads = thread_count(workers)
    if not indices:
        if kind.half_input or kind.half_output:
            raise ValueError("at least 1 axis must be transformed")
        return array

    complex_kind = FFT if kind.forward else IFFT
    passes = [(complex_kind, n, axis, 1.0) for n, axis in zip(lengths[:-1], indices[:-1], strict=True)]
    passes.append((kind, lengths[-1], indices[-1], kind.scale(norm, math.prod(lengths))))
    if not kind.half_input:  # real input is read by the first pass, and real output is written by the last
        passes.reverse()

    # Cutting every axis first and padding each one last leaves the fewest transforms.
    for pass_kind, n, axis, _ in passes:
        array = resized(array, axis, min(pass_kind.input_points(n), array.shape[axis]), dtype)
    disposable = _may_overwrite(array, overwrite_x)
    for pass_kind, n, axis, scale in passes:
        array = _along_axis(pass_kind, array, n, axis, scale, threads, disposable)
        disposable = True
    return array
