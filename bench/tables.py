"""Prints the tables of docs/performance.md. bench/run builds what this needs, and calls it."""

import argparse
import math
import platform
import re
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Callable

from lab import Lab

FAMILIES = ["walk", "noise", "3 digits", "17 digits", "grid", "chain", "sweep-worst"]


def row(*cells: object) -> None:
    texts = (f"{cell:.3g}" if isinstance(cell, float) and cell < 1000 else
             f"{cell:,.0f}" if isinstance(cell, (int, float)) else str(cell) for cell in cells)
    print("| " + " | ".join(texts) + " |", flush=True)


def head(*titles: str) -> None:
    row(*titles)
    print("|---" * len(titles) + "|")


def guards(lab: Lab) -> None:
    head("family", "vertices", "guards", "atg (s)", "doubles (s)", "mpq_t (s)", "mpq_t / atg",
         "atg / doubles")
    # Exact guards take quadratic time on a chain, so mpq_t gets a short one.
    cases = [(family, lab.size) for family in FAMILIES] + [("chain", lab.size // 50)]
    for family, size in cases:
        path = lab.terrain(family, size)
        ours, doubles = lab.measure("guards", path), lab.measure("double", path)
        exact = None if (family, size) == ("chain", lab.size) else lab.measure("mpq", path)
        if exact and exact.amount != ours.amount:
            raise SystemExit(f"{family}: {ours.amount} guards, but mpq_t has {exact.amount}")
        row(family, size, ours.amount, ours.seconds, doubles.seconds,
            exact.seconds if exact else "-", exact.seconds / ours.seconds if exact else "-",
            ours.seconds / doubles.seconds)


def reading(lab: Lab) -> None:
    head("family", "atg (s)", "strtod (s)", "atg / strtod")
    for family in FAMILIES[:4]:
        path = lab.terrain(family, lab.size)
        ours, bare = lab.measure("read", path).seconds, lab.measure("strtod", path).seconds
        row(family, ours, bare, ours / bare)


def whole(lab: Lab) -> None:
    head("family", "checked (s)", "/ mpq_t", "bytes a vertex", "`--no-check` (s)", "/ mpq_t",
         "bytes a vertex")
    for family in FAMILIES[:6]:
        path = lab.terrain(family, lab.size)
        exact = None if family == "chain" else lab.measure("mpq", path).seconds
        cells: list[object] = []
        for run in lab.solve(family, lab.size), lab.solve(family, lab.size, "--no-check"):
            cells += [run.seconds, run.seconds / exact if exact else "-", run.amount // lab.size]
        row(family, *cells)


def growth(lab: Lab) -> None:
    # One long run against the best of nine short ones would count the machine's noise as growth.
    lab = replace(lab, patience=60)
    sizes = [lab.size // 10, lab.size, lab.size * 10]
    head("family", *(f"{size:,} (s)" for size in sizes), "time grows by", "memory grows by")
    for family in "walk", "noise", "chain":
        runs = [lab.solve(family, size) for size in sizes]
        steps = list(zip(runs, runs[1:]))
        row(family, *(run.seconds for run in runs),
            ", ".join(f"{b.seconds / a.seconds:.1f}" for a, b in steps),
            ", ".join(f"{b.amount / a.amount:.1f}" for a, b in steps))


def sweep(lab: Lab) -> None:
    sizes = [lab.size // 40, lab.size // 20, lab.size // 10]
    head("family", *(f"{size:,} (s)" for size in sizes), "exponent", "bytes a vertex")
    for family in "walk", "noise", "sweep-worst":
        runs = [lab.solve(family, size, "--algorithm", "sweep", "--no-check") for size in sizes]
        row(family, *(run.seconds for run in runs), math.log(runs[2].seconds / runs[0].seconds, 4),
            ", ".join(str(run.amount // size) for run, size in zip(runs, sizes)))


def altitude(lab: Lab) -> None:
    head("family", "guards", "bracket (s)", "in solves", "command (s)", "in commands")
    size = lab.size // 10
    for family in FAMILIES[:5]:
        path = lab.terrain(family, size)
        bracket = lab.measure("bracket", path)
        command = lab.measure("run", lab.atg, "altitude", path, "--count", str(bracket.amount))
        row(family, bracket.amount, bracket.seconds,
            bracket.seconds / lab.measure("solve", path).seconds, command.seconds,
            command.seconds / lab.solve(family, size, "--no-check").seconds)


def without_first_pair(certificate: str) -> str:
    """Drops a guard and a witness, so that the counts still match but the cover fails."""
    return re.sub(r"(guards|witnesses) (\d+)\n.*\n",
                  lambda found: f"{found[1]} {int(found[2]) - 1}\n", certificate)


def cgal(lab: Lab) -> None:
    checkers = [str(lab.build / "src" / "atg-check"), str(lab.build / "bench" / "cgal-check")]
    if not Path(checkers[1]).exists():
        print("Skipped: libcgal-dev or a C++ compiler is not installed.")
        return
    head("family", "vertices", "atg-check (s)", "CGAL (s)", "CGAL / atg-check")
    size = lab.size // 100
    true, false = lab.folder / "true.atg", lab.folder / "false.atg"
    for family in "walk", "noise":
        lab.solve(family, size, "--certificate", str(true))
        false.write_text(without_first_pair(true.read_text()))
        for checker in checkers:
            if subprocess.run([checker, false], capture_output=True).returncode != 1:
                raise SystemExit(f"{checker} does not reject a false certificate for {family}")
        # A measurement fails unless its command accepts.
        ours, theirs = (lab.measure("run", checker, str(true)).seconds for checker in checkers)
        row(family, size, ours, theirs, theirs / ours)


SECTIONS: dict[str, Callable[[Lab], None]] = {
    section.__name__: section
    for section in (guards, reading, whole, growth, sweep, altitude, cgal)
}


def processor() -> str:
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return found[1] if found else platform.machine()


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/run")
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--quick", action="store_true", help="use a tenth of the vertices")
    parser.add_argument("sections", nargs="*", metavar="SECTION", help=", ".join(SECTIONS))
    arguments = parser.parse_intermixed_args()
    for name in set(arguments.sections) - set(SECTIONS):
        parser.error(f"there is no section {name}")
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(arguments.build, Path(folder), 10**5 if arguments.quick else 10**6)
        version = subprocess.check_output([lab.atg, "--version"], text=True).strip()
        print(f"{version} on {processor()}")
        for name in arguments.sections or SECTIONS:
            print(f"\n## {name}\n")
            SECTIONS[name](lab)


if __name__ == "__main__":
    main()
