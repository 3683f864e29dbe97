"""Maps the transforms along one axis of a strided array to a problem of the library.

A problem has one stride and one distance on each side, all positive. So the array's other axes are merged where they
can be, one of them becomes the batch, and the rest become loops around the plan.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from ._arguments import DType
from ._kinds import Kind

Loop: TypeAlias = tuple[int, int, int]  # a count, and the steps of the input and the output in bytes
Shape: TypeAlias = tuple[int, ...]

# A batch of neighbouring columns is the fastest, if it is wide enough to fill a vector (eight doubles with AVX-512).
_WIDE_BATCH = 8


class Problem(NamedTuple):
    """The fields of a ``primefft_problem``, in the order in which the extension reads them."""

    transform: int
    single: bool
    n: int
    batch: int
    in_stride: int
    in_distance: int
    out_stride: int
    out_distance: int
    threads: int


class Layout(NamedTuple):
    problem: Problem
    loops: tuple[Loop, ...]
    steps: int  # of post-processing


def output_of(kind: Kind, dtype: DType, shape: Shape, axis: int, n: int) -> tuple[Shape, DType]:
    """The shape and the type of the result, for input of a working type."""
    real_bytes = dtype.itemsize // 2 if dtype.kind == "c" else dtype.itemsize
    out_type = np.dtype(f"f{real_bytes}" if kind.half_input else f"c{2 * real_bytes}")
    return (*shape[:axis], kind.output_points(n), *shape[axis + 1 :]), out_type


def c_strides(shape: Shape, dtype: DType) -> Shape:
    strides = [dtype.itemsize] * len(shape)
    for axis in reversed(range(len(shape) - 1)):
        strides[axis] = strides[axis + 1] * shape[axis + 1]
    return tuple(strides)


def is_c_order(dtype: DType, shape: Shape, strides: Shape) -> bool:
    pairs = zip(strides, c_strides(shape, dtype), strict=True)
    return all(count == 1 or stride == wanted for count, (stride, wanted) in zip(shape, pairs, strict=True))


def _usable(stride: int, dtype: DType) -> bool:
    return stride > 0 and stride % dtype.itemsize == 0


def needs_copy(dtype: DType, shape: Shape, strides: Shape, axis: int) -> bool:
    """Whether the library cannot follow the axis, or would have to take neighbouring columns one at a time."""
    if shape[axis] == 1:
        return False
    if not _usable(strides[axis], dtype):
        return True
    return any(
        count > 1 and not _usable(stride, dtype) and 0 < abs(stride) < strides[axis]
        for count, stride in zip(shape, strides, strict=True)
    )


def _merged(loops: list[Loop]) -> list[Loop]:
    """From the outermost loop inwards, each joined with the next if it only continues that one."""
    merged: list[Loop] = []
    for count, in_step, out_step in sorted(loops, key=lambda loop: -loop[2]):
        joins = bool(merged) and merged[-1][1:] == (count * in_step, count * out_step)
        merged.append((count * merged.pop()[0] if joins else count, in_step, out_step))
    return merged


def lay_out(
    kind: Kind, dtype: DType, shape: Shape, strides: Shape, axis: int, n: int, threads: int, in_place: bool
) -> Layout:
    """For input that is not empty and needs no copy. The output is the input itself, or else C-contiguous."""
    out_shape, out_type = output_of(kind, dtype, shape, axis, n)
    out_strides = strides if in_place else c_strides(out_shape, out_type)
    loops = _merged([(shape[a], strides[a], out_strides[a]) for a in range(len(shape)) if a != axis and shape[a] > 1])

    batch, in_distance, out_distance = 1, 0, 0
    if candidates := [loop for loop in loops if _usable(loop[1], dtype)]:
        chosen = candidates[-1] if candidates[-1][0] >= _WIDE_BATCH else max(candidates)
        loops.remove(chosen)
        batch, in_distance, out_distance = chosen[0], chosen[1] // dtype.itemsize, chosen[2] // out_type.itemsize

    method = kind.of_complex if dtype.kind == "c" else kind.of_real
    assert method, "the input has a working type"
    in_stride = strides[axis] // dtype.itemsize if shape[axis] > 1 else 1
    out_stride = out_strides[axis] // out_type.itemsize if out_shape[axis] > 1 else 1
    single = dtype.char in "fF"
    problem = Problem(method[0], single, n, batch, in_stride, in_distance, out_stride, out_distance, threads)
    return Layout(problem, tuple(loops), method[1])
