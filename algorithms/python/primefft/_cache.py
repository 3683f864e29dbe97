"""The plans of the functions, kept within a number of bytes. The one that was used longest ago goes first."""

import operator
import os
import threading
from collections import OrderedDict
from typing import NamedTuple, SupportsIndex

from . import _native
from ._layout import Problem

_DEFAULT_LIMIT = 256 << 20
_ENTRY_BYTES = 512  # about what the Python objects around a plan take
# Plans of many sizes leave gaps in the heap. They go back to the system when this share of the cache is freed.
_TRIM_SHARE = 1 / 16


class CacheInfo(NamedTuple):
    """What `cache_info` returns."""

    plans: int
    nbytes: int
    limit: int


def _bytes_of(plan: _native.Plan) -> int:
    return plan.nbytes() + _ENTRY_BYTES


class _Cache:
    """A plan that leaves the cache lives on while a thread is running it."""

    def __init__(self) -> None:
        self.lock = threading.RLock()  # a signal handler or a finaliser may call a transform
        self.plans: OrderedDict[Problem, _native.Plan] = OrderedDict()
        self.nbytes = 0
        self.limit = _DEFAULT_LIMIT
        self.freed_bytes = 0

    def plan_for(self, problem: Problem) -> _native.Plan:
        with self.lock:
            plan = self.plans.get(problem)
            if plan is not None:
                self.plans.move_to_end(problem)
                return plan
        try:
            plan = _native.Plan("auto", problem)
        except MemoryError:
            self.shrink(0)
            plan = _native.Plan("auto", problem)
        nbytes = _bytes_of(plan)
        with self.lock:
            if nbytes <= self.limit and problem not in self.plans:
                self.shrink(self.limit - nbytes)
                self.plans[problem] = plan
                self.nbytes += nbytes
        return plan

    def shrink(self, nbytes: int) -> None:
        with self.lock:
            while self.plans and self.nbytes > nbytes:
                freed = _bytes_of(self.plans.popitem(last=False)[1])
                self.nbytes -= freed
                self.freed_bytes += freed
            if self.freed_bytes > _TRIM_SHARE * nbytes:
                self.freed_bytes = 0
                _native.trim_heap()

    def after_fork_in_child(self) -> None:
        """The library's threads stay in the parent, and only a new plan starts others."""
        for problem in [problem for problem in self.plans if problem.threads > 1]:
            self.nbytes -= _bytes_of(self.plans.pop(problem))
        self.lock.release()


_cache = _Cache()
plan_for = _cache.plan_for
os.register_at_fork(
    before=_cache.lock.acquire, after_in_parent=_cache.lock.release, after_in_child=_cache.after_fork_in_child
)


def cache_info() -> CacheInfo:
    """The number of cached plans, the bytes that they hold, and the limit on those.

    >>> primefft.clear_cache()
    >>> spectrum = primefft.rfft(np.ones(1009))
    >>> primefft.cache_info()
    CacheInfo(plans=1, nbytes=..., limit=268435456)
    """
    with _cache.lock:
        return CacheInfo(len(_cache.plans), _cache.nbytes, _cache.limit)


def clear_cache() -> None:
    """Frees every cached plan.

    >>> primefft.clear_cache()
    >>> primefft.cache_info().nbytes
    0
    """
    _cache.shrink(0)


def set_cache_limit(nbytes: SupportsIndex) -> int:
    """Sets the bytes that cached plans may hold, 256 MiB at first, and returns the limit before.

    A plan that is larger is made anew for each call, so 0 turns the cache off.

    >>> before = primefft.set_cache_limit(2**30)
    >>> primefft.set_cache_limit(before)
    1073741824
    """
    limit = operator.index(nbytes)
    if limit < 0:
        raise ValueError(f"the cache's limit must not be negative, but it is {limit}")
    with _cache.lock:
        before, _cache.limit = _cache.limit, limit
        _cache.shrink(limit)
    return before
