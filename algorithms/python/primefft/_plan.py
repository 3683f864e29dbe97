"""A transform that is planned once, for arrays of one shape and type."""

import functools
import math
import sys
from collections.abc import Callable
from typing import Any, Literal, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _native
from ._arguments import Array, DType, Integers, integers, length_and_axis, resized, working_type
from ._kinds import KINDS, Norm
from ._layout import Shape, c_strides, lay_out, output_of
from ._workers import thread_count


def backends() -> tuple[str, ...]:
    """The names that `Plan` takes as its ``backend``.

    >>> primefft.backends()
    ('auto', 'naive', 'direct', 'rader-fft', 'chirpz', ...)
    """
    names: list[str] = []
    while name := _native.backend_name(len(names)):
        names.append(name)
    return tuple(names)


class Plan:
    """One of the one-dimensional transforms, planned for input of that ``shape`` and ``dtype``.

    ``kind`` names the function, and ``n``, ``axis``, ``norm`` and ``workers`` are that function's arguments. The
    default ``dtype`` is float64 for "rfft" and "ihfft", and else complex128. ``backend`` is one of `backends`.

    A plan is no part of the cache, and many threads may call it at once.

    >>> plan = primefft.Plan((64, 839), np.float32, kind="rfft")
    >>> spectra = np.empty(plan.output_shape, plan.output_dtype)
    >>> plan(np.ones((64, 839), np.float32), out=spectra) is spectra
    True
    >>> spectra.shape, round(float(spectra[0, 0].real))
    ((64, 420), 839)
    """

    def __init__(
        self,
        shape: Integers,
        dtype: DTypeLike | None = None,
        *,
        kind: Literal["fft", "ifft", "rfft", "irfft", "hfft", "ihfft"] = "fft",
        n: SupportsIndex | None = None,
        axis: SupportsIndex = -1,
        norm: Norm = None,
        workers: SupportsIndex | None = None,
        backend: str = "auto",
    ) -> None:
        if kind not in KINDS:
            raise ValueError(f"unknown kind {kind!r}: it must be one of {', '.join(KINDS)}")
        chosen = KINDS[kind]
        self._shape = tuple(integers(shape, "shape"))
        if min(self._shape, default=0) < 1:
            raise ValueError(f"a plan needs a shape with at least one axis and no empty one, but it is {self._shape}")
        if math.prod(self._shape) > sys.maxsize:
            raise ValueError(f"an array of the shape {self._shape} does not fit in the address space")
        default_type = np.complex128 if chosen.of_complex else np.float64
        self._dtype = working_type(chosen, np.dtype(default_type if dtype is None else dtype))
        length, self._axis = length_and_axis(chosen, self._shape, n, axis)
        self._scale = chosen.scale(norm, length)
        self._points = chosen.input_points(length)
        self._output_shape, self._output_dtype = output_of(chosen, self._dtype, self._shape, self._axis, length)

        threads = thread_count(workers)
        read = (*self._shape[: self._axis], self._points, *self._shape[self._axis + 1 :])
        strides = c_strides(read, self._dtype)
        self._layout = lay_out(chosen, self._dtype, read, strides, self._axis, length, threads, in_place=False)
        self._plan = _native.Plan(backend, self._layout.problem)
        self._scratch = _native.Scratch(self._plan.scratch_bytes())
        self._options: dict[str, Any] = {
            "kind": kind,
            "n": length,
            "axis": self._axis,
            "norm": norm,
            "workers": threads,
            "backend": backend,
        }

    def __call__(self, x: ArrayLike, out: Array | None = None) -> Array:
        """Transforms ``x`` into ``out``, or into a new array, and returns that. ``out`` may be ``x``.

        No array is allocated or copied if both are C-contiguous, and have the plan's types and length.
        """
        array = self._input(x)
        if out is None:
            target = np.empty(self._output_shape, self._output_dtype)
        else:
            self._check_output(out)
            overlaps = out is not array and np.may_share_memory(array, out)
            usable = out.flags.c_contiguous and out.flags.aligned and not overlaps
            target = out if usable else np.empty(self._output_shape, self._output_dtype)
        self._plan.run(array, target, self._layout.loops, self._layout.steps, self._scale, self._scratch)
        if out is None or out is target:
            return target
        out[...] = target
        return out

    def _input(self, x: ArrayLike) -> Array:
        array = np.asarray(x)
        if array.shape != self._shape:
            raise ValueError(f"x has the shape {array.shape}, but the plan is for {self._shape}")
        if array.dtype != self._dtype:
            # Integers and Python's own numbers have no precision that the caller chose.
            has_precision = isinstance(x, np.ndarray) and array.dtype.kind in "fc"
            if not np.can_cast(array.dtype, self._dtype, "safe" if has_precision else "same_kind"):
                raise TypeError(f"x has the type {array.dtype}, which does not fit in the plan's {self._dtype}")
        if self._points != self._shape[self._axis]:
            array = resized(array, self._axis, self._points, self._dtype)
        usable = array.dtype == self._dtype and array.flags.c_contiguous and array.flags.aligned
        return array if usable else array.astype(self._dtype, order="C")

    def _check_output(self, out: object) -> None:
        if not isinstance(out, np.ndarray):
            raise TypeError(f"out must be a NumPy array, but it is a {type(out).__name__}")
        if out.shape != self._output_shape:
            raise ValueError(f"out has the shape {out.shape}, but the result has {self._output_shape}")
        if out.dtype != self._output_dtype:
            raise TypeError(f"out has the type {out.dtype}, but the result has {self._output_dtype}")
        if not out.flags.writeable:
            raise ValueError("out is read-only")

    @property
    def shape(self) -> Shape:
        """The shape of the input."""
        return self._shape

    @property
    def dtype(self) -> DType:
        """The type in which the input is read."""
        return self._dtype

    @property
    def output_shape(self) -> Shape:
        """The shape of the result, and of ``out``."""
        return self._output_shape

    @property
    def output_dtype(self) -> DType:
        """The type of the result, and of ``out``."""
        return self._output_dtype

    @property
    def backend(self) -> str:
        """The backend that was asked for."""
        return str(self._options["backend"])

    @property
    def description(self) -> str:
        """The algorithm in one line, for people to read. Its wording may change in any release."""
        return self._plan.texts()[0]

    @property
    def tree(self) -> str:
        """The algorithm with a line for each part, indented under the part that calls it."""
        return self._plan.texts()[1]

    @property
    def isa(self) -> str:
        """The instruction set that the plan runs on."""
        return self._plan.texts()[2]

    @property
    def nbytes(self) -> int:
        """The memory that the plan holds."""
        return self._plan.nbytes() + self._plan.scratch_bytes()

    def __repr__(self) -> str:
        return f"<primefft.Plan for {self._options['kind']} of {self._shape} {self._dtype}: {self.description}>"

    def __reduce__(self) -> tuple[Callable[..., "Plan"], tuple[Shape, DType]]:
        """A copy, or a plan that is sent to another process, is planned anew."""
        return functools.partial(Plan, **self._options), (self._shape, self._dtype)
