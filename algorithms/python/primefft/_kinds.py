"""The six kinds of transform, and how the library computes each."""

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

from ._native import BACKWARD, C2R, CONJUGATE, FORWARD, MIRROR, R2C, REVERSE

Norm: TypeAlias = Literal["backward", "ortho", "forward"] | None


@dataclass(frozen=True, eq=False, slots=True)
class Kind:
    """``of_complex`` and ``of_real`` are the library's transform of such input, and its post-processing."""

    name: str
    forward: bool  # the exponent is negative
    of_complex: tuple[int, int] | None
    of_real: tuple[int, int] | None
    half_input: bool = False  # only the bins up to n/2
    half_output: bool = False

    def input_points(self, n: int) -> int:
        return n // 2 + 1 if self.half_input else n

    def output_points(self, n: int) -> int:
        return n // 2 + 1 if self.half_output else n

    def default_length(self, input_points: int) -> int:
        return 2 * (input_points - 1) if self.half_input else input_points

    def scale(self, norm: Norm, size: int) -> float:
        """The factor of a transform of ``size`` points in all."""
        if norm is None or norm == "backward":
            return 1.0 if self.forward else 1 / size
        if norm == "forward":
            return 1 / size if self.forward else 1.0
        if norm == "ortho":
            return 1 / math.sqrt(size)
        raise ValueError(f'Invalid norm value {norm!r}: it must be "backward", "ortho" or "forward"')


FFT = Kind("fft", True, (FORWARD, 0), (R2C, MIRROR))
IFFT = Kind("ifft", False, (BACKWARD, 0), (R2C, CONJUGATE | MIRROR))
RFFT = Kind("rfft", True, None, (R2C, 0), half_output=True)
IHFFT = Kind("ihfft", False, None, (R2C, CONJUGATE), half_output=True)
IRFFT = Kind("irfft", False, (C2R, 0), None, half_input=True)
HFFT = Kind("hfft", True, (C2R, REVERSE), None, half_input=True)

KINDS = {kind.name: kind for kind in (FFT, IFFT, RFFT, IRFFT, HFFT, IHFFT)}
