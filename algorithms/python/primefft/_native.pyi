from typing import Any, Final, final

from numpy.typing import NDArray

from ._layout import Loop, Problem

VERSION: Final[str]
MAX_N: Final[int]

# The library's transforms.
FORWARD: Final[int]
BACKWARD: Final[int]
R2C: Final[int]
C2R: Final[int]

# Steps of post-processing, which finish.h defines.
CONJUGATE: Final[int]
MIRROR: Final[int]
REVERSE: Final[int]

def backend_name(index: int, /) -> str | None: ...
def trim_heap() -> None: ...

@final
class Scratch:
    def __new__(cls, nbytes: int, /) -> Scratch: ...

@final
class Plan:
    def __new__(cls, backend: str, problem: Problem, /) -> Plan: ...
    # If the scratch is missing, too small or in use, the call allocates its own.
    def run(
        self,
        x: NDArray[Any],
        out: NDArray[Any],
        loops: tuple[Loop, ...],
        steps: int,
        scale: float,
        scratch: Scratch | None,
        /,
    ) -> None: ...
    def nbytes(self) -> int: ...  # without scratch
    def scratch_bytes(self) -> int: ...
    def texts(self) -> tuple[str, str, str]: ...  # the description, the tree and the instruction set
