"""The number of threads that a call may use."""

import operator
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import SupportsIndex


class _Default(threading.local):
    workers = 1


_default = _Default()
_PROCESSORS = os.cpu_count() or 1
_MOST = 2**32 - 1  # that the library's field holds


def thread_count(workers: SupportsIndex | None) -> int:
    """What the argument ``workers`` asks for. A negative one counts back from the number of processors."""
    if workers is None:
        return _default.workers
    count = operator.index(workers)
    if count == 0:
        raise ValueError("workers must not be zero")
    if count < -_PROCESSORS:
        raise ValueError(f"workers value out of range: {count} counts back past the {_PROCESSORS} processors")
    return min(count, _MOST) if count > 0 else count + 1 + _PROCESSORS


def get_workers() -> int:
    """The threads that a call from this thread may use if it does not say.

    >>> primefft.get_workers()
    1
    """
    return _default.workers


@contextmanager
def set_workers(workers: SupportsIndex) -> Iterator[None]:
    """Changes the default of ``workers`` for this thread, within a ``with`` block.

    >>> with primefft.set_workers(4):
    ...     primefft.get_workers()
    4
    """
    before = _default.workers
    _default.workers = thread_count(operator.index(workers))
    try:
        yield
    finally:
        _default.workers = before
