"""The source package and the wheel, as a user installs them. This compiles the library again."""

import os
import re
import subprocess
import sys
import tarfile
import zipfile

import pytest

from support import ROOT


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "CMAKE_ARGS")}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """`build` makes the wheel from the source package, not from the checkout, and in an environment of its own."""
    folder = tmp_path_factory.mktemp("packages")
    run(sys.executable, "-m", "build", "--outdir", folder, ROOT, cwd=folder)
    return folder


def test_the_source_package_leaves_the_suite_out(folder):
    with tarfile.open(next(folder.glob("*.tar.gz"))) as archive:
        top = {name.split("/")[1] for name in archive.getnames() if "/" in name}
    assert top == {"CMakeLists.txt", "PKG-INFO", "README.md", "algorithms", "docs", "pyproject.toml"}


def test_the_wheel_is_for_every_python_and_holds_only_the_package(folder):
    (wheel,) = folder.glob("*-cp311-abi3-*.whl")
    with zipfile.ZipFile(wheel) as archive:
        names = {name for name in archive.namelist() if ".dist-info/" not in name and not name.endswith("/")}
        extension_bytes = archive.getinfo("primefft/_native.abi3.so").file_size
    sources = {f"primefft/{path.name}" for path in (ROOT / "algorithms/python/primefft").iterdir() if path.is_file()}
    assert names == sources | {"primefft/_native.abi3.so"}
    assert "primefft/py.typed" in names
    assert extension_bytes < 5_000_000  # the counting builds would double it


def test_it_installs_with_numpy_alone_and_runs_elsewhere(folder):
    python = folder / "environment/bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", "environment", cwd=folder)
    run(sys.executable, "-m", "pip", "--python", python, "install", next(folder.glob("*.whl")), cwd=folder)
    code = """
import importlib.metadata, numpy, primefft
x = numpy.random.default_rng(0).standard_normal(10007)
assert abs(primefft.rfft(x) - numpy.fft.rfft(x)).max() < 1e-11
print(*sorted(package.name for package in importlib.metadata.distributions()))
print(primefft.__version__, importlib.metadata.version("primefft"))
print(primefft._native.__file__)
"""
    packages, versions, extension = run(python, "-c", code, cwd=folder).splitlines()
    header = (ROOT / "algorithms/include/primefft.h").read_text()
    assert packages == "numpy primefft"
    assert versions.split() == 2 * [".".join(re.findall(r"#define PRIMEFFT_VERSION_\w+ (\d+)", header))]
    if sys.platform == "linux":
        assert run("nm", "-D", "--defined-only", "-j", extension, cwd=folder).split() == ["PyInit__native"]
        needed = re.findall(r"NEEDED.*\[(\w+)", run("readelf", "-d", extension, cwd=folder))
        assert set(needed) <= {"libc", "libm", "libpthread", "ld"}
