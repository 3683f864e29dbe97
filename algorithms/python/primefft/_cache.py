"""The plans of the functions, kept within a number of bytes. The one that was used longest ago goes first.

The plans share one scratch buffer, as large as any of them needs. Scratch is a third of a plan's memory or more, and
touching new memory is much of a first call's time.
"""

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
_GAP_SHARE = 1 / 4  # of a plan: what its temporary tables leave free in the heap, as measured at 2000 to 4000 points


class CacheInfo(NamedTuple):
    """What `cache_info` returns."""

    plans: int
    nbytes: int
    limit: int


def _bytes_of(plan: _native.Plan) -> int:
    return plan.nbytes() + _ENTRY_BYTES


class _Cache:
    """A plan or a scratch buffer that leaves the cache lives on while a thread is using it."""

    def __init__(self) -> None:
        self.lock = threading.RLock()  # a signal handler or a finaliser may call a transform
        self.plans: OrderedDict[Problem, _native.Plan] = OrderedDict()
        self.scratch: _native.Scratch | None = None
        self.plan_bytes = self.scratch_bytes = self.freed_bytes = 0
        self.limit = _DEFAULT_LIMIT

    def plan_for(self, problem: Problem) -> _native.Plan:
        with self.lock:
            plan = self.plans.get(problem)
            if plan is not None:
                self.plans.move_to_end(problem)
                return plan
        try:
            return self.new_plan(problem)
        except MemoryError:
            self.shrink(0)
        return self.new_plan(problem)

    def new_plan(self, problem: Problem) -> _native.Plan:
        plan = _native.Plan("auto", problem)
        with self.lock:
            if _bytes_of(plan) + plan.scratch_bytes() <= self.limit and problem not in self.plans:
                self.plans[problem] = plan
                self.plan_bytes += _bytes_of(plan)
                self.freed_bytes += int(_GAP_SHARE * _bytes_of(plan))
                self.shrink(self.limit, max(self.scratch_bytes, plan.scratch_bytes()))
        return plan

    def shrink(self, nbytes: int, scratch_bytes: int | None = None) -> None:
        """Drops plans until the rest fit in ``nbytes`` with their scratch. ``scratch_bytes`` is what all need."""
        with self.lock:
            needed = self.scratch_bytes if scratch_bytes is None else scratch_bytes
            while self.plans and self.plan_bytes + needed > nbytes:
                if self.drop(next(iter(self.plans))) == needed > 0:
                    needed = max((plan.scratch_bytes() for plan in list(self.plans.values())), default=0)
            self.resize_scratch(needed if self.plans else 0)
            if self.freed_bytes > _TRIM_SHARE * nbytes:
                self.freed_bytes = 0
                _native.trim_heap()

    def drop(self, problem: Problem) -> int:
        """Returns the scratch that the plan needed."""
        plan = self.plans.pop(problem)
        self.plan_bytes -= _bytes_of(plan)
        self.freed_bytes += _bytes_of(plan)
        return plan.scratch_bytes()

    def resize_scratch(self, nbytes: int) -> None:
        if nbytes != self.scratch_bytes:
            self.freed_bytes += self.scratch_bytes
            self.scratch, self.scratch_bytes = None, 0  # the old one goes first
            if nbytes:
                self.scratch, self.scratch_bytes = _native.Scratch(nbytes), nbytes

    def after_fork_in_child(self) -> None:
        """The library's threads stay in the parent, and only a new plan starts others."""
        for problem in [problem for problem in self.plans if problem.threads > 1]:
            self.drop(problem)
        self.lock.release()


cache = _Cache()
os.register_at_fork(
    before=cache.lock.acquire, after_in_parent=cache.lock.release, after_in_child=cache.after_fork_in_child
)


def cache_info() -> CacheInfo:
    """The number of cached plans, the bytes that they hold, and the limit on those.

    >>> primefft.clear_cache()
    >>> spectrum = primefft.rfft(np.ones(1009))
    >>> primefft.cache_info()
    CacheInfo(plans=1, nbytes=..., limit=268435456)
    """
    with cache.lock:
        return CacheInfo(len(cache.plans), cache.plan_bytes + cache.scratch_bytes, cache.limit)


def clear_cache() -> None:
    """Frees every cached plan.

    >>> primefft.clear_cache()
    >>> primefft.cache_info().nbytes
    0
    """
    cache.shrink(0)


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
    with cache.lock:
        before, cache.limit = cache.limit, limit
        cache.shrink(limit)
    return before
