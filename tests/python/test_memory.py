"""The cache's bound, and running out of memory."""

import sys

import numpy as np
import pytest

import primefft
from support import run_python

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
MEMORY = """
    import resource
    import numpy as np
    import primefft

    def memory(field):
        with open("/proc/self/status") as status:
            return next(1024 * int(line.split()[1]) for line in status if line.startswith(field))
"""


@pytest.fixture(autouse=True)
def empty_cache():
    limit = primefft.cache_info().limit
    primefft.clear_cache()
    yield
    primefft.set_cache_limit(limit)


def bytes_for(*lengths):
    primefft.clear_cache()
    for n in lengths:
        primefft.rfft(np.ones(n))
    return primefft.cache_info().nbytes


def test_a_plan_is_made_once():
    for shape in [1009, 1009, (1, 1009)]:
        primefft.rfft(np.ones(shape))
    primefft.ihfft(np.ones(1009), norm="ortho")
    assert primefft.cache_info().plans == 1
    assert primefft.cache_info().nbytes >= primefft.Plan(1009, kind="rfft").nbytes


def test_the_plan_that_was_used_longest_ago_goes_first():
    kept = bytes_for(1009, 4001)
    primefft.set_cache_limit(bytes_for(1009, 2003, 4001) - 1)
    assert bytes_for(1009, 2003, 1009, 4001) == kept


def test_plans_share_the_scratch_of_the_largest():
    short, long = bytes_for(10007), bytes_for(100_003)
    assert long < bytes_for(10007, 100_003) < long + 0.8 * short
    primefft.rfft(np.ones(10007))
    primefft.set_cache_limit(long)
    assert primefft.cache_info() == (1, short, long)


def test_a_plan_past_the_limit_runs_and_displaces_nothing():
    primefft.set_cache_limit(kept := bytes_for(101))
    assert primefft.rfft(np.ones(10007))[0] == pytest.approx(10007)
    assert primefft.cache_info() == (1, kept, kept)
    assert primefft.set_cache_limit(0) == kept
    assert primefft.cache_info() == (0, 0, 0)


def test_bad_limits():
    with pytest.raises(ValueError, match="negative"):
        primefft.set_cache_limit(-1)
    with pytest.raises(TypeError):
        primefft.set_cache_limit(1e9)
    assert primefft.cache_info().limit == 256 << 20


@linux_only
@pytest.mark.parametrize("limit", [16 << 20, 256 << 20])
def test_ten_thousand_lengths_stay_within_the_bound(limit):
    output = run_python(
        MEMORY
        + f"""
    primefft.set_cache_limit({limit})
    x = np.ones(12000)
    before, most = memory("VmRSS"), 0
    for n in range(2000, 12000):
        primefft.fft(x[:n] + 0j)
        most = max(most, primefft.cache_info().nbytes)
    print(most, primefft.cache_info().plans, memory("VmHWM") - before)
    primefft.clear_cache()
    print(memory("VmRSS") - before)
    """
    )
    counted, plans, resident, after_clearing = map(int, output.split())
    assert 0.9 * limit < counted <= limit
    assert plans < 10_000
    assert resident < 1.15 * limit + (8 << 20)  # the library's code, and gaps in the heap
    assert after_clearing < 8 << 20


@linux_only
def test_a_failed_allocation_is_a_memory_error_and_the_cache_gives_way():
    output = run_python(
        MEMORY
        + """
    def allow(more):
        resource.setrlimit(resource.RLIMIT_AS, (memory("VmSize") + more, resource.RLIM_INFINITY))

    x = np.ones(3_000_017)
    allow(40 << 20)
    for call in (lambda: primefft.rfft(x), lambda: primefft.Plan(x.shape), lambda: primefft.fft(x, n=2**26)):
        try:
            call()
        except MemoryError as error:
            print("NumPy's" if "array" in str(error) else "ours")

    allow(1 << 30)
    for n in (1_000_003, 1_000_033, 1_000_037):
        primefft.rfft(x[:n])
    allow(20 << 20)
    print(round(primefft.rfft(x[:1_000_039])[0].real), primefft.cache_info().plans)
    """
    )
    assert output.split() == ["ours", "ours", "NumPy's", "1000039", "1"]
