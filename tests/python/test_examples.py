"""The examples in the docstrings and in the manual."""

import csv
import doctest
import inspect
import re
import runpy

import numpy as np
import pytest

import primefft
from support import ROOT, run_python

OURS = [name for name in primefft.__all__ if name not in ("MAX_N", "CacheInfo", "fftshift", "ifftshift")]
PAGES = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if "```python" in page.read_text()]


@pytest.mark.parametrize("thing", [primefft, *(getattr(primefft, name) for name in OURS)], ids=["primefft", *OURS])
def test_each_docstring_has_an_example_that_is_right(thing):
    names = {"np": np, "primefft": primefft}
    examples = doctest.DocTestParser().get_doctest(inspect.getdoc(thing), names, thing.__name__, None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert outcome.attempted > 0
    assert outcome.failed == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manual(page):
    """A page's blocks make one program, given a recording. Each print has its output in a comment."""
    code = "".join(re.findall(r"^```python\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE))
    output = run_python("import numpy\nrecording = numpy.ones(100_003)\n" + code)
    assert output.splitlines() == re.findall(r"^\s*print\(.*  # (.*)", code, re.MULTILINE)


def test_the_manual_has_examples():
    assert ROOT / "README.md" in PAGES
    assert len(PAGES) > 1


def test_the_published_speeds_are_those_of_the_stored_run(capsys):
    script = runpy.run_path(str(ROOT / "scripts/python_speed.py"))
    times = {}
    with open(ROOT / "results/python-speed.csv", newline="") as file:
        for row in csv.DictReader(file):
            its = times.setdefault(row["library"], {})
            its[int(row["n"])] = script["Times"](int(row["first_ns"]), int(row["later_ns"]))
    script["print_table"](times)
    assert capsys.readouterr().out in (ROOT / "docs/performance.md").read_text()
