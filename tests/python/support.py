"""What the tests share."""

import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
ONE_AXIS = ["fft", "ifft", "rfft", "irfft", "hfft", "ihfft"]
MANY_AXES = [name + suffix for name in ONE_AXIS for suffix in "2n"]


def takes_complex(name):
    return not name.startswith(("rfft", "ihfft"))


def noise(shape, dtype=np.float64, seed=0):
    generator = np.random.default_rng(seed)
    values = generator.uniform(0 if np.dtype(dtype).kind == "u" else -9, 9, shape)
    if np.dtype(dtype).kind == "c":
        values = values + 1j * generator.uniform(-9, 9, shape)
    return np.asarray(values).astype(dtype)


def assert_close(actual, expected):
    """The same shape and type, and a relative L2 error of a few roundings."""
    assert (actual.shape, actual.dtype) == (expected.shape, expected.dtype)
    difference = np.linalg.norm((actual.astype(complex) - expected.astype(complex)).ravel())
    assert difference <= 30 * np.finfo(expected.dtype).eps * np.linalg.norm(expected.astype(complex).ravel())


def run_python(code):
    """Runs that in a new interpreter, and returns what it printed."""
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(code)], capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    return done.stdout
