"""Times rfft from Python, on one thread: primefft over the fastest of scipy.fft, numpy.fft and ducc0 at each length.

Each library runs in a process of its own, so that it finds neither the plans nor the free memory of another. The
process takes the lengths in turn. It times the first call at each, planning included, and then the median of later
calls. The libraries take turns for several rounds, and the median round counts.
"""

import argparse
import csv
import importlib
import math
import multiprocessing
import random
import statistics
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple

import numpy as np

OURS = "primefft"
PEERS = ("scipy.fft", "numpy.fft", "ducc0")
SHORTEST, LONGEST = 10**4, 10**6
LATER_SECONDS = 0.03  # for the later calls at one length, of which there are at least MIN_SAMPLES
MIN_SAMPLES = 3
SAMPLE_SECONDS = 1e-4  # short calls are timed in runs this long, a thousand times what the clock takes


class Times(NamedTuple):
    """In nanoseconds."""

    first: int
    later: int


def largest_factor(n: int) -> int:
    factor = 2
    while factor * factor <= n:
        if n % factor:
            factor += 1
        else:
            n //= factor
    return n


KINDS: dict[str, Callable[[int], bool]] = {
    "primes": lambda n: largest_factor(n) == n,
    "awkward composites": lambda n: 13 < largest_factor(n) < n,
    "7-smooth": lambda n: largest_factor(n) <= 7,
}


def draw_lengths(is_of_kind: Callable[[int], bool], count: int, generator: random.Random) -> list[int]:
    """One from each of that many equal steps on a log scale."""
    lengths = set()
    for step in range(count):
        n = round(SHORTEST * (LONGEST / SHORTEST) ** ((step + generator.random()) / count))
        while not is_of_kind(n):
            n += 1
        lengths.add(n)
    return sorted(lengths)


def rfft_of(library: str) -> Any:
    """One thread is the default of each."""
    module = importlib.import_module(library)
    return module.fft.r2c if library == "ducc0" else module.rfft


def seconds(rfft: Any, x: Any, calls: int) -> float:
    start = time.perf_counter()
    for _ in range(calls):
        rfft(x)
    return (time.perf_counter() - start) / calls


def time_library(library: str, lengths: list[int]) -> dict[int, Times]:
    rfft = rfft_of(library)
    rfft(np.ones(5))  # whatever it loads on its first use
    times = {}
    for n in lengths:
        x = np.random.default_rng(n).standard_normal(n)
        first = seconds(rfft, x, 1)
        once = seconds(rfft, x, 1)
        calls = math.ceil(SAMPLE_SECONDS / once)
        samples = max(MIN_SAMPLES, round(LATER_SECONDS / (calls * once)))
        later = statistics.median(seconds(rfft, x, calls) for _ in range(samples))
        times[n] = Times(round(1e9 * first), round(1e9 * later))
    return times


def check_library(library: str, lengths: list[int]) -> None:
    """Bin 1 and the last one, against the definition."""
    for n in lengths:
        x = np.random.default_rng(n).standard_normal(n)
        spectrum = rfft_of(library)(x)
        for k in (1, n // 2):
            if not abs(spectrum[k] - np.sum(x * np.exp(-2j * np.pi * (np.arange(n) * k % n) / n))) < 1e-9:
                sys.exit(f"python_speed.py: {library} gets bin {k} wrong at the length {n}")


def measure(lengths: list[int], rounds: int, generator: random.Random) -> dict[str, dict[int, Times]]:
    runs: dict[str, list[dict[int, Times]]] = {library: [] for library in (OURS, *PEERS)}
    for _ in range(rounds):
        order = generator.sample(lengths, len(lengths))
        for library in generator.sample(list(runs), len(runs)):
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                runs[library].append(process.submit(time_library, library, order).result())
    for library in runs:
        check_library(library, lengths)
    return {
        library: {n: Times(*map(statistics.median_low, zip(*(run[n] for run in its), strict=True))) for n in lengths}
        for library, its in runs.items()
    }


def print_row(title: str, lengths: list[int], times: dict[str, dict[int, Times]], rivals: tuple[str, ...]) -> None:
    cells = [title, str(len(lengths))]
    for call in range(len(Times._fields)):
        ratios = [min(times[rival][n][call] for rival in rivals) / times[OURS][n][call] for n in lengths]
        spread = f" ({min(ratios):.2f} to {max(ratios):.2f})" if len(ratios) > 1 else ""
        cells.append(f"**{statistics.geometric_mean(ratios):.2f}**{spread}")
    print("|", " | ".join(cells), "|")


def print_table(times: dict[str, dict[int, Times]]) -> None:
    lengths = {kind: [n for n in times[OURS] if n >= SHORTEST and test(n)] for kind, test in KINDS.items()}
    print("| speed-up of `rfft`, f64 | lengths | first call | later calls |\n|---|---|---|---|")
    print_row("primes and awkward composites", lengths["primes"] + lengths["awkward composites"], times, PEERS)
    for kind, its in lengths.items():
        print_row(kind, its, times, PEERS)
    print_row("7-smooth, over SciPy alone", lengths["7-smooth"], times, ("scipy.fft",))
    print_row("N = 7", [7], times, PEERS)
    print_row("N = 7, over SciPy alone", [7], times, ("scipy.fft",))


def write_times(path: str, times: dict[str, dict[int, Times]]) -> None:
    with open(path, "w", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(["library", "n", "first_ns", "later_ns"])
        for library, its in times.items():
            writer.writerows([library, n, *its[n]] for n in sorted(its))


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not positive")
    return int(text)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=positive, default=20, help="lengths of each kind (default: %(default)s)")
    parser.add_argument("--rounds", type=positive, default=5, help="processes for each library (default: %(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="for drawing the lengths (default: %(default)s)")
    parser.add_argument("--csv", metavar="FILE", help="also write every time to this file")
    options = parser.parse_args()
    for library in (OURS, *PEERS):
        try:
            rfft_of(library)
        except ImportError as error:
            sys.exit(f"python_speed.py: {error}; `make bench-python` installs what is compared")

    generator = random.Random(options.seed)
    lengths = [n for test in KINDS.values() for n in draw_lengths(test, options.count, generator)]
    times = measure([7, *lengths], options.rounds, generator)
    print_table(times)
    if options.csv:
        write_times(options.csv, times)


if __name__ == "__main__":
    main()
