"""Measure each line, or the named groups, and print the table for docs/speed.md."""

import argparse
import compileall
import gc
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from math import inf
from pathlib import Path

import numpy as np

import sidesway
from benchmarks import inputs, interaction

ROOT = Path(__file__).resolve().parents[1]
REAL_EXPORT = ROOT.parent / "shared" / "exports" / "etabs19-steel-10story" / "column-forces.xlsx"
SIDESWAY = ("-m", "sidesway")
IMPORTS = ("-c", "import pandas, pydantic, networkx, jsonschema, pint")


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.{2 if self.seconds > 0.1 else 3}f} s, {self.megabytes:.0f} MB"


def line(work: str, ours: Cost, reference: str, theirs: Cost, most: float, megabytes: float = inf) -> str:
    ratio = ours.seconds / theirs.seconds
    cells = (
        work,
        ours,
        reference,
        theirs,
        f"{ratio:.2f}",
        f"{most:.2f}" + (f", {megabytes:.0f} MB" if megabytes < inf else ""),
        "yes" if ratio <= most and ours.megabytes <= megabytes else "**no**",
    )
    return f"| {' | '.join(map(str, cells))} |"


def process(*arguments: object, runs: int = 3) -> Cost:
    """Return the wall time and peak memory of the quickest of several runs of Python."""
    costs = []
    for _ in range(runs):
        start = time.perf_counter()
        child = subprocess.Popen([sys.executable, *map(str, arguments)], cwd=ROOT, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
        # A check that ends in an error, or incomplete, has not done the work.
        if child.returncode not in (0, 1 if arguments[:2] == SIDESWAY else 0):
            sys.exit(f"{arguments} exited with {child.returncode}")
        costs.append(
            Cost(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
        )
    return min(costs, key=lambda cost: cost.seconds)


def generated(folder: Path, rows: int, suffix: str) -> Path:
    """Write an input from another process, so that this one stays small."""
    with ProcessPoolExecutor(1) as pool:
        return pool.submit(inputs.write_project, folder, rows, suffix).result()


def startup(_: Path) -> Iterator[str]:
    imports = process(*IMPORTS, runs=5)
    yield line("`--help`", process(*SIDESWAY, "--help", runs=5), "five imports", imports, 0.5)
    yield line(
        "Farquhar Park",
        process(*SIDESWAY, "check", "fixtures/farquhar-park", runs=5),
        "five imports",
        imports,
        2,
    )


def real_export(_: Path) -> Iterator[str]:
    if not REAL_EXPORT.exists():
        print(f"Skipped: there is no {REAL_EXPORT.name} in ../shared.", file=sys.stderr)
        return
    settings = inputs.SETTINGS | {"section": "W14X370", "strength_cases": "Comb*"}
    options = [
        "--code",
        "AISC 360-16",
        "--scope",
        "members",
        *(f"--set={k}={v}" for k, v in settings.items()),
    ]
    theirs = process(
        "-c", "import sys, pandas; pandas.read_excel(sys.argv[1], engine='openpyxl')", REAL_EXPORT, runs=2
    )
    yield line(
        "Real 39,900-row workbook",
        process(*SIDESWAY, "check", REAL_EXPORT, *options),
        "`read_excel` alone",
        theirs,
        0.5,
    )


def workbook(folder: Path) -> Iterator[str]:
    book = generated(folder / "book", 300_000, ".xlsx")
    ours = process(*SIDESWAY, "check", book.parent, runs=2)
    script = process("-m", "benchmarks.interaction", book, runs=1)
    read = "import sys, python_calamine as c; c.load_workbook(sys.argv[1]).get_sheet_by_index(0).to_python()"
    yield line("300,000-row workbook", ours, "`read_excel`, then pyaisc360", script, 1 / 6)
    yield line("the same", ours, "python-calamine alone", process("-c", read, book, runs=2), 1.75)


def growth(folder: Path) -> Iterator[str]:
    small, large = (generated(folder / str(rows), rows, ".csv").parent for rows in (200_000, 2_000_000))
    ours, theirs = (
        process(*SIDESWAY, "check", each, "--json", each / "record.json", runs=1) for each in (large, small)
    )
    yield line("2,000,000 rows of CSV, with the record", ours, "200,000 rows", theirs, 12, 2000)


def in_memory(_: Path) -> Iterator[str]:
    forces, costs, results = inputs.column_forces(1_000_000), {}, {}
    for name in ("sidesway", "numpy", "libdenavit", "pyaisc360"):
        work, times = getattr(interaction, f"by_{name}")(forces), []
        for _run in range(5):
            gc.collect()
            start = time.perf_counter()
            results[name] = sorted(work())
            times.append(time.perf_counter() - start)
        tracemalloc.start()
        work()
        costs[name] = Cost(min(times), tracemalloc.get_traced_memory()[1] / 1e6)
        tracemalloc.stop()
        np.testing.assert_allclose(
            results[name], results["sidesway"], rtol=0.005, err_msg=f"{name} disagrees"
        )
    peer = min(("libdenavit", "pyaisc360"), key=lambda name: costs[name].seconds)
    yield line("H1 on 1,000,000 rows in memory", costs["sidesway"], f"{peer} in a loop", costs[peer], 1 / 3)
    yield line("the same", costs["sidesway"], "hand-written numpy", costs["numpy"], 4)


# A child's peak memory starts from its parent's, so the groups that make this process large come last.
GROUPS: list[Callable[[Path], Iterator[str]]] = [startup, real_export, workbook, growth, in_memory]


def main() -> None:
    known = [group.__name__ for group in GROUPS]
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"one of {', '.join(known)}")
    names = parser.parse_args().names or known
    if unknown := [name for name in names if name not in known]:
        parser.error(f"there is no group {unknown[0]}; choose from {', '.join(known)}")
    # As after an installation and a first run: the libraries have their bytecode too.
    compileall.compile_dir(Path(sidesway.__file__).parent, quiet=1)
    process(*SIDESWAY, "check", "fixtures/farquhar-park", runs=1)
    print("| Work | Sidesway | Reference | Its cost | Time ratio | Target, at most | Met |\n|" + "---|" * 7)
    with tempfile.TemporaryDirectory() as folder:
        for group in GROUPS:
            for text in group(Path(folder)) if group.__name__ in names else ():
                print(text, flush=True)


if __name__ == "__main__":
    main()
