"""Threads, the GIL and fork."""

import multiprocessing
import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import scipy.fft

import primefft
from support import assert_close, noise, run_python


def test_many_threads_share_plans_while_the_cache_turns_over():
    lengths = [7, 839, 1009, 10007, 30021]
    inputs = [noise(n, seed=seed) for seed in range(8) for n in lengths]
    expected = [scipy.fft.rfft(x) for x in inputs]
    plans = {n: primefft.Plan(n, kind="rfft") for n in lengths}

    def work(thread):
        for turn in range(60):
            i = (thread * len(lengths) + turn) % len(inputs)
            assert_close(primefft.rfft(inputs[i], workers=1 + thread % 2), expected[i])
            assert_close(plans[len(inputs[i])](inputs[i]), expected[i])
            if turn % 20 == thread:
                primefft.clear_cache()

    with ThreadPoolExecutor(8) as pool:
        list(pool.map(work, range(8)))
    primefft.clear_cache()
    assert primefft.cache_info()[:2] == (0, 0)


@pytest.mark.parametrize("step", ["planning", "transforming"])
def test_the_gil_is_released(step):
    """With this interval the GIL is never taken from a thread, so the other one runs only if it is released."""
    x, out, plan = noise(1_000_003, complex), np.empty(1_000_003, complex), primefft.Plan(1_000_003)
    may_run, has_run = threading.Event(), threading.Event()
    other = threading.Thread(target=lambda: may_run.wait() and has_run.set())
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        may_run.set()
        assert not has_run.is_set()
        for _ in range(50):
            plan(x, out=out) if step == "transforming" else primefft.Plan(1_000_003)
            if has_run.is_set():
                break
        assert has_run.is_set()
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_the_default_of_workers_belongs_to_a_thread():
    with primefft.set_workers(2), ThreadPoolExecutor(1) as pool:
        assert "2 threads" in primefft.Plan(100_003).description
        assert "threads" not in pool.submit(primefft.Plan, 100_003).result().description
        with primefft.set_workers(-1):
            assert primefft.get_workers() == os.cpu_count()
        assert primefft.get_workers() == 2
    assert primefft.get_workers() == 1


def test_workers_do_not_change_the_bits():
    for shape in [(100_003,), (500, 1009)]:
        x = noise(shape)
        np.testing.assert_array_equal(primefft.rfft(x, workers=2**40), primefft.rfft(x))


def in_child(x):
    spectrum = primefft.rfft(x, workers=2)
    return spectrum, len(os.listdir("/proc/self/task")) if sys.platform == "linux" else 2


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_fork_while_other_threads_plan_and_transform():
    x = noise(100_003)
    stop = threading.Event()

    def churn():
        while not stop.is_set():
            primefft.rfft(x, workers=2)
            for n in range(100, 200):
                primefft.rfft(x[:n])

    thread = threading.Thread(target=churn)
    thread.start()
    try:
        for _ in range(10):
            with multiprocessing.get_context("fork").Pool(2) as pool:
                for spectrum, threads in pool.map_async(in_child, [x] * 2).get(timeout=60):
                    assert_close(spectrum, scipy.fft.rfft(x))
                    assert threads >= 2
    finally:
        stop.set()
        thread.join()


def test_the_interpreter_exits_while_a_daemon_transforms():
    code = """
        import threading
        import numpy as np
        import primefft

        def transform():
            while True:
                primefft.rfft(np.ones(100_003), workers=2)
                started.set()

        started = threading.Event()
        threading.Thread(target=transform, daemon=True).start()
        print(started.wait())
    """
    assert run_python(code) == "True\n"
