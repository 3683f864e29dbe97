"""The functions against scipy.fft: signatures, results and exceptions."""

import inspect
import tracemalloc

import numpy as np
import pytest
import scipy.fft
from hypothesis import given
from hypothesis import strategies as st

import primefft
from primefft import _transform
from support import MANY_AXES, ONE_AXIS, assert_close, noise, takes_complex

TYPES = ["f8", "f4", "c16", "c8", ">f8", ">f4", ">c16", ">c8", "f2", "i8", "i2", "u1", "?"]
NORMS = st.sampled_from([None, "backward", "ortho", "forward"])


@st.composite
def arrays(draw):
    """Of any type, with any order of axes, strides of any sign, and perhaps unaligned, in records, or read-only."""
    dtype = np.dtype(draw(st.sampled_from(TYPES[:4]) | st.sampled_from(TYPES)))
    rank = draw(st.integers(1, 4))
    shape = draw(st.lists(st.integers(0, 3) | st.integers(1, [300, 40, 13, 9][rank - 1]), min_size=rank, max_size=rank))
    plain = draw(st.booleans())
    steps = [1 if plain else draw(st.sampled_from([1, 1, 1, 2, 3, -1, -2, 0])) for _ in shape]
    values = noise([n * abs(step) or 1 for n, step in zip(shape, steps, strict=True)], dtype, draw(st.integers(0, 99)))
    if gap := 0 if plain else draw(st.sampled_from([0, 0, 0, 1, 8])):
        records = np.zeros(values.shape, [("gap", f"V{gap}"), ("value", dtype)])
        records["value"] = values
        values = records["value"]
    x = values[tuple(slice(None, None if n else 0, step or 1) for n, step in zip(shape, steps, strict=True))]
    x = np.lib.stride_tricks.as_strided(x, shape, [s if step else 0 for s, step in zip(x.strides, steps, strict=True)])
    x = x.transpose(draw(st.permutations(range(rank))))
    x.flags.writeable = draw(st.booleans())
    return x


@pytest.fixture(params=["as they are", "as large arrays"])
def small_arrays(request, monkeypatch):
    """Small arrays are copied into C order. Taken for large ones, they try the library's strides."""
    if request.param == "as large arrays":
        monkeypatch.setattr(_transform, "_SMALL_BYTES", 0)
    _transform._route.cache_clear()
    yield
    _transform._route.cache_clear()


def assert_like_scipy(name, x, overwrite_x=False, **options):
    before = x.copy()
    try:
        expected = getattr(scipy.fft, name)(x, **options)
    except (TypeError, ValueError, IndexError) as error:
        # With several faults at once, either may be named first.
        is_complex_too = x.dtype.kind == "c" and not takes_complex(name)
        with pytest.raises((TypeError, ValueError, IndexError) if is_complex_too else type(error)):
            getattr(primefft, name)(x, overwrite_x=overwrite_x, **options)
        np.testing.assert_array_equal(x, before)
        return
    actual = getattr(primefft, name)(x, overwrite_x=overwrite_x, **options)
    if expected is x:
        assert actual is x
        return
    if x.size:  # cancellation may leave a result far smaller than its rounding errors, so a constant is added to both
        level = np.abs(before.astype(complex)).max() * (1 if np.abs(expected).max(initial=0) < 1e-3 else 0)
        assert_close(actual + actual.dtype.type(level), expected + expected.dtype.type(level))
    else:
        assert_close(actual, expected)
    if not overwrite_x or not x.flags.writeable:
        np.testing.assert_array_equal(x, before)
        assert actual.flags.c_contiguous
        assert actual.flags.writeable
        assert not np.shares_memory(actual, x)


@pytest.mark.usefixtures("small_arrays")
@given(st.sampled_from(ONE_AXIS), arrays(), st.none() | st.integers(1, 50), st.data(), NORMS, st.booleans())
def test_one_axis(name, x, n, data, norm, overwrite_x):
    assert_like_scipy(name, x, overwrite_x, n=n, axis=data.draw(st.integers(-x.ndim, x.ndim - 1)), norm=norm)


@pytest.mark.usefixtures("small_arrays")
@given(st.sampled_from(MANY_AXES), arrays(), st.data(), NORMS, st.booleans())
def test_many_axes(name, x, data, norm, overwrite_x):
    options = {}
    count = 2 if name.endswith("2") else data.draw(st.integers(0, x.ndim))
    if data.draw(st.booleans()):
        axes = data.draw(st.permutations(range(x.ndim)))[:count]
        options["axes"] = [axis - x.ndim * data.draw(st.integers(0, 1)) for axis in axes]
    if data.draw(st.booleans()):
        options["s"] = [data.draw(st.just(-1) | st.integers(1, 12)) for _ in range(count)]
    assert_like_scipy(name, x, overwrite_x, norm=norm, **options)


@pytest.mark.parametrize("name", ONE_AXIS)
@pytest.mark.parametrize(
    ("shape", "axis"),
    [((100_003,), 0), ((2 * 3 * 5003,), 0), ((65536,), 0), ((70, 839), 1), ((839, 70), 0), ((3, 1009, 20), 1)],
)
@pytest.mark.parametrize("dtype", ["f8", "f4", "c16", "c8"])
def test_long_transforms(name, shape, axis, dtype):
    assert_like_scipy(name, noise(shape, dtype), n=shape[axis], axis=axis, workers=2)


@pytest.mark.parametrize("name", [*ONE_AXIS, *MANY_AXES, "fftfreq", "rfftfreq", "fftshift", "ifftshift"])
def test_signatures(name):
    ours, theirs = (inspect.signature(getattr(module, name)).parameters.values() for module in (primefft, scipy.fft))
    assert [(p.name, p.kind, p.default) for p in ours] == [(p.name, p.kind, p.default) for p in theirs]


@pytest.mark.parametrize("name", ONE_AXIS + MANY_AXES)
def test_sequences_and_subclasses(name):
    masked = np.ma.masked_array([[1.0, 2, 3], [4, 5, 6]])
    for x in ([[1, 2, 3], [4, 5, 6]], ((True, False), (True, True)), np.array([[1, 2.5], [3, 4]], object), masked):
        actual = getattr(primefft, name)(x)
        assert type(actual) is np.ndarray
        assert_close(actual, getattr(scipy.fft, name)(x))


BAD_OF_ALL = [
    {"x": []},
    {"x": "text"},
    {"x": [[1, 2], [3]]},
    {"x": [{}, {}]},
    {"norm": "unitary"},
    {"norm": 1},
    {"workers": 0},
    {"workers": -100_000},
    {"workers": 1.5},
    {"workers": "2"},
    {"plan": object()},
    {"out": None},
]
BAD_OF_ONE = [{"x": 3.0}, {"n": -1}, {"n": 2.0}, {"n": "4"}, {"axis": 2}, {"axis": -3}, {"axis": 1.0}, {"axis": None}]
BAD_OF_MANY = [
    {"s": (0, 4)},
    {"s": (4, -2)},
    {"s": (4.0, 4)},
    {"s": (2, 2, 2)},
    {"s": (2,), "axes": (0, 1)},
    {"axes": (0, 0)},
    {"axes": (0, -2)},
    {"axes": (0, 2)},
    {"axes": (0.0, 1)},
    {"axes": 1.5},
]


@pytest.mark.parametrize("name", ONE_AXIS + MANY_AXES)
def test_exception_types(name):
    bad = BAD_OF_ALL + (BAD_OF_ONE if name in ONE_AXIS else BAD_OF_MANY)
    for options in bad + ([] if takes_complex(name) else [{"x": np.ones((4, 4), complex)}]):
        arguments = {"x": np.ones((4, 4)), **options}
        with pytest.raises((TypeError, ValueError, IndexError, NotImplementedError)) as theirs:
            getattr(scipy.fft, name)(**arguments)
        with pytest.raises(theirs.type) as ours:
            getattr(primefft, name)(**arguments)
        assert ours.type is theirs.type, options


@pytest.mark.parametrize("name", ONE_AXIS)
def test_a_length_of_zero_is_refused(name):
    with pytest.raises(ValueError, match=r"number of data points \(0\)"):
        getattr(primefft, name)([1, 2, 3], n=0)


@pytest.mark.parametrize("name", ONE_AXIS + MANY_AXES)
def test_what_is_lacking_is_named_and_nothing_is_overwritten(name):
    function = getattr(primefft, name)
    if np.dtype(np.longdouble).itemsize > 8:
        with pytest.raises(primefft.UnsupportedError, match="long double"):
            function(np.ones((4, 4), np.longdouble))
    x = np.ones((4, 4), complex if takes_complex(name) else float)
    with pytest.raises(primefft.UnsupportedError, match=f"limit of {primefft.MAX_N}"):
        function(x, 10**30 if name in ONE_AXIS else (primefft.MAX_N + 1, 4), overwrite_x=True)
    assert (x == 1).all()


def test_overwrite_x_works_in_place_unless_elements_share_memory():
    x = noise((6, 31), complex)
    expected = scipy.fft.fft2(x)
    assert np.shares_memory(primefft.fft2(x, overwrite_x=True), x)
    assert_close(x, expected)
    windows = np.lib.stride_tricks.sliding_window_view(noise(50, complex), 31, writeable=True)
    expected = scipy.fft.fft(windows.copy())
    assert_close(primefft.fft(windows, overwrite_x=True), expected)


@pytest.mark.parametrize(
    ("view", "axis"),
    [
        (lambda x: x, 0),
        (lambda x: x, 1),
        (lambda x: x, 2),
        (lambda x: x.T, 1),
        (lambda x: x[::2, 1:, ::3], 1),
        (lambda x: x[::-1], 2),
        (lambda x: np.broadcast_to(x[0], x.shape), 1),
    ],
)
def test_the_input_is_not_copied_where_its_layout_allows(view, axis):
    x = view(noise((40, 53, 60)))
    tracemalloc.start()
    result = primefft.rfft(x, axis=axis)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.nbytes <= peak < result.nbytes + x.nbytes / 2


def test_a_small_array_gives_the_same_bits_in_any_layout():
    x = noise((8, 7, 13), np.float32)
    for other in (np.asfortranarray(x), x[::-1].copy()[::-1], np.repeat(x, 2, axis=1)[:, ::2]):
        np.testing.assert_array_equal(primefft.fftn(other), primefft.fftn(x))


def test_a_nan_stays_in_its_row():
    x = noise((20, 31))
    x[3, 5] = np.nan
    assert np.isnan(primefft.fft(x)).any(axis=1).tolist() == [row == 3 for row in range(20)]


@pytest.mark.parametrize("name", ["fftfreq", "rfftfreq"])
def test_frequencies(name):
    ours, theirs = getattr(primefft, name), getattr(scipy.fft, name)
    for n in (1, 8, 9):
        np.testing.assert_array_equal(ours(n, 0.25, xp=np, device="cpu"), theirs(n, 0.25))
    with pytest.raises(ValueError, match="integer"):
        ours(2.5)
    with pytest.raises(ValueError, match="device"):
        ours(4, device="gpu")
    with pytest.raises(primefft.UnsupportedError, match="only NumPy"):
        ours(4, xp=inspect)
