"""primefft.Plan, and the extension beneath it."""

import pickle
import tracemalloc

import numpy as np
import pytest
import scipy.fft

import primefft
from primefft import _native
from support import ONE_AXIS, assert_close, noise, takes_complex


@pytest.mark.parametrize("kind", ONE_AXIS)
@pytest.mark.parametrize("dtype", ["f8", "f4", "c16", "c8", "i4"])
@pytest.mark.parametrize(("n", "axis", "norm"), [(None, -1, None), (7, 1, "ortho"), (61, 0, "forward")])
def test_a_plan_is_its_function(kind, dtype, n, axis, norm):
    if np.dtype(dtype).kind == "c" and not takes_complex(kind):
        with pytest.raises(TypeError, match="real"):
            primefft.Plan(5, dtype, kind=kind)
        return
    x = noise((9, 17, 11), dtype)
    plan = primefft.Plan(x.shape, dtype, kind=kind, n=n, axis=axis, norm=norm)
    expected = getattr(scipy.fft, kind)(x, n, axis, norm)
    assert (plan.output_shape, plan.output_dtype) == (expected.shape, expected.dtype)
    assert_close(plan(x), expected)
    assert_close(plan(np.asfortranarray(x)), expected)
    assert_close(plan(x.tolist()), expected)
    assert_close(pickle.loads(pickle.dumps(plan))(x), expected)
    for out in (np.empty_like(expected), np.empty_like(expected, order="F"), np.empty_like(expected)[::-1]):
        assert plan(x, out=out) is out
        assert_close(out, expected)


def test_out_may_be_the_input_or_overlap_it():
    plan = primefft.Plan((3, 101))
    memory = noise(400, complex)
    for start in (0, 50):
        x, out = memory[:303].reshape(3, 101), memory[start : start + 303].reshape(3, 101)
        expected = scipy.fft.fft(x)
        assert_close(plan(x, out=out), expected)
    expected = scipy.fft.fft(x)
    assert_close(plan(x, out=x), expected)


def test_a_call_with_out_allocates_no_array():
    x, plan = noise(10007), primefft.Plan(10007, kind="rfft")
    out = plan(x)
    tracemalloc.start()
    plan(x, out=out)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < x.nbytes / 10


def test_each_backend_runs_its_own_algorithm():
    descriptions = set()
    for backend in primefft.backends():
        n = 15 if backend in ("mixed-radix", "pfa", "wfta") else 11
        plan = primefft.Plan(n, backend=backend)
        x = noise(n, complex)
        np.testing.assert_allclose(plan(x), scipy.fft.fft(x), atol=1e-9)
        assert plan.backend == backend
        assert plan.description in repr(plan)
        descriptions.add(plan.description)
    assert len(descriptions) >= len(primefft.backends()) - 1 >= 10  # auto is one of the others


def test_what_a_plan_tells():
    plan = primefft.Plan(6 * 10007, backend="mixed-radix")
    assert (plan.shape, plan.dtype) == ((6 * 10007,), np.complex128)
    assert any(line.startswith(" ") and "10007" in line for line in plan.tree.splitlines())
    assert plan.isa in ("scalar", "avx2", "avx512", "neon")
    assert plan.nbytes > 16 * 10007


def test_a_plan_is_no_part_of_the_cache():
    primefft.clear_cache()
    primefft.Plan(31)(np.ones(31))
    assert primefft.cache_info().plans == 0


@pytest.mark.parametrize(
    ("shape", "options", "error", "cause"),
    [
        (12, {"backend": "rader-fft"}, primefft.UnsupportedError, "prime"),
        (7, {"backend": "fftw"}, ValueError, "unknown backend 'fftw'.*chirpz"),
        (7, {"backend": "é" * 200}, ValueError, "unknown backend"),
        (7, {"backend": None}, TypeError, "str"),
        (7, {"kind": "dct"}, ValueError, "unknown kind 'dct'.*rfft"),
        (7, {"norm": "none"}, ValueError, "norm"),
        (7, {"axis": 1}, IndexError, "axis 1"),
        (7, {"workers": 0}, ValueError, "workers"),
        ((3, 0), {}, ValueError, "empty"),
        ((), {}, ValueError, "at least one axis"),
        (7.0, {}, ValueError, "integers"),
        (2**26 + 1, {}, primefft.UnsupportedError, "limit"),
        ((2**62, 7), {}, ValueError, "address space"),
        ((2**70, 7), {}, ValueError, "address space"),
    ],
)
def test_bad_plans(shape, options, error, cause):
    with pytest.raises(error, match=cause):
        primefft.Plan(shape, **options)


def test_bad_calls_leave_out_as_it_was():
    plan = primefft.Plan(7, np.float32, kind="rfft")
    x, out, frozen = np.ones(7, np.float32), np.zeros(4, np.complex64), np.zeros(4, np.complex64)
    frozen.flags.writeable = False
    for bad_x, bad_out, error, cause in [
        (x[:6], out, ValueError, r"x has the shape \(6,\)"),
        (x.astype(np.float64), out, TypeError, "float64.*float32"),
        ([1j] * 7, out, TypeError, "complex128"),
        (x, out[:3], ValueError, r"out has the shape \(3,\)"),
        (x, out.astype(complex), TypeError, "complex128.*complex64"),
        (x, [0] * 4, TypeError, "list"),
        (x, frozen, ValueError, "read-only"),
    ]:
        with pytest.raises(error, match=cause):
            plan(bad_x, out=bad_out)
    assert not out.any()


def test_the_extension_stays_inside_its_arrays():
    plan = _native.Plan("auto", (_native.R2C, False, 7, 1, 1, 0, 1, 0, 1))
    x, out = np.ones(7), np.zeros(4, complex)
    for arguments in [
        (x[:6], out, (), 0),
        (x, out[:3], (), 0),
        (x[::-1], out, (), 0),
        (x, out, (), _native.MIRROR),
        (x, out, ((2, 8, 0),), 0),
        (x, out, ((2, 0, -16),), 0),
    ]:
        with pytest.raises(ValueError, match="smaller"):
            plan.run(*arguments, 1.0, None)
    plan.run(x, out, (), 0, 1.0, None)
    assert out[0] == 7


@pytest.mark.parametrize("scratch", [None, "no scratch", _native.Scratch(64)], ids=["none", "text", "small"])
def test_the_extension_uses_no_scratch_that_will_not_do(scratch):
    out = np.zeros(50_002, complex)
    _native.Plan("auto", (_native.R2C, False, 100_003, 1, 1, 0, 1, 0, 1)).run(
        np.ones(100_003), out, (), 0, 1.0, scratch
    )
    assert out[0] == pytest.approx(100_003)
