"""The tables of docs/performance.md: one function for each, which prints it."""

import math
import os
import platform
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from typing import Callable

from lab import Lab, Skip

FAMILIES = ["walk", "noise", "3 digits", "17 digits", "grid", "chain", "sweep-worst"]


def row(*cells: object) -> None:
    texts = (f"{cell:.3g}" if isinstance(cell, float) and cell < 999 else
             f"{cell:,.0f}" if isinstance(cell, (int, float)) else str(cell) for cell in cells)
    print("| " + " | ".join(texts) + " |")


def head(*titles: str) -> None:
    row(*titles)
    print("|---" * len(titles) + "|")


def machine(lab: Lab) -> None:
    def first(path: Path, pattern: str, otherwise: str) -> str:
        found = re.search(pattern, path.read_text()) if path.exists() else None
        return found[1] if found else otherwise

    head("processor", "cores", "memory (GiB)", "system", "compiler", "huge pages")
    row(first(Path("/proc/cpuinfo"), r"model name\s*: (.*)", platform.machine()), os.cpu_count(),
        os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30,
        first(Path("/etc/os-release"), r'PRETTY_NAME="(.*)"', platform.system()),
        first(lab.build / "meson-logs/meson-log.txt", r"C compiler for .*?\((\S+ [\d.]+)", "-"),
        first(Path("/sys/kernel/mm/transparent_hugepage/enabled"), r"\[(\w+)\]", "-"))


def whole(lab: Lab) -> None:
    head("family", "certified (s)", "/ strtod", "bytes a vertex", "`--no-check` (s)", "/ strtod",
         "bytes a vertex")
    for family in FAMILIES[:6]:
        bare, *runs = lab.best(["strtod", lab.terrain(family, lab.size)],
                               lab.solve(family, lab.size),
                               lab.solve(family, lab.size, "--no-check"))
        cells: list[object] = []
        for run in runs:
            cells += [run.seconds, run.seconds / bare.seconds, run.amount // lab.size]
        row(family, *cells)


def reading(lab: Lab) -> None:
    head("family", "atg (s)", "strtod (s)", "atg / strtod")
    for family in FAMILIES[:4]:
        path = lab.terrain(family, lab.size)
        ours, bare = lab.best(["read", path], ["strtod", path])
        row(family, ours.seconds, bare.seconds, ours.seconds / bare.seconds)


def guards(lab: Lab) -> None:
    head("family", "vertices", "guards", "atg (s)", "doubles (s)", "mpq_t (s)", "mpq_t / atg",
         "atg / doubles")
    # Exact guards take quadratic time on a chain, so mpq_t gets a short one.
    cases = [(family, lab.size) for family in FAMILIES] + [("chain", lab.size // 100)]
    for family, size in cases:
        path = lab.terrain(family, size)
        ours, doubles = lab.best(["guards", path], ["double", path])
        exact = None if (family, size) == ("chain", lab.size) else lab.best(["mpq", path])[0]
        if exact and exact.amount != ours.amount:
            raise SystemExit(f"{family}: {ours.amount} guards, but mpq_t has {exact.amount}")
        row(family, size, ours.amount, ours.seconds, doubles.seconds,
            exact.seconds if exact else "-", exact.seconds / ours.seconds if exact else "-",
            ours.seconds / doubles.seconds)


def growth(lab: Lab) -> None:
    # One long run against the best of nine short ones would count the machine's noise as growth.
    lab = replace(lab, patience=4 * lab.patience)
    sizes = [lab.size // 10, lab.size, lab.size * 10]
    head("command", "family", *(f"{size:,} (s)" for size in sizes), "time grows by",
         "memory grows by")
    for family, *flags in ["walk"], ["noise"], ["chain"], ["tight", "--no-check"]:
        runs = lab.best(*(lab.solve(family, size, *flags) for size in sizes))
        steps = list(zip(runs, runs[1:]))
        row(f"`{' '.join(['solve', *flags])}`", family, *(run.seconds for run in runs),
            ", ".join(f"{b.seconds / a.seconds:.1f}" for a, b in steps),
            ", ".join(f"{b.amount / a.amount:.1f}" for a, b in steps))


def largest(lab: Lab) -> None:
    size = lab.size * 100
    head("family", "vertices", "certified (s)", "memory (GiB)", "bytes a vertex")
    run = lab.once(lab.solve("walk", size))
    row("walk", size, run.seconds, run.amount / 2**30, run.amount // size)


def sweep(lab: Lab) -> None:
    sizes = [lab.size // 100, lab.size // 50, lab.size // 25]
    head("family", *(f"{size:,} (s)" for size in sizes), "exponent", "bytes a vertex")
    for family in "walk", "noise", "sweep-worst":
        runs = lab.best(*(lab.solve(family, size, "--algorithm", "sweep", "--no-check")
                          for size in sizes))
        row(family, *(run.seconds for run in runs), math.log(runs[2].seconds / runs[0].seconds, 4),
            runs[2].amount // sizes[2])


def altitude(lab: Lab) -> None:
    head("family", "guards", "bracket (s)", "in solves", "command (s)", "in commands")
    size = lab.size // 10
    for family in FAMILIES[:5]:
        path = lab.terrain(family, size)
        bracket, solve = lab.best(["bracket", path], ["solve", path])
        command, unchecked = lab.best(lab.command("altitude", path, "--count", str(bracket.amount)),
                                      lab.solve(family, size, "--no-check"))
        row(family, bracket.amount, bracket.seconds, bracket.seconds / solve.seconds,
            command.seconds, command.seconds / unchecked.seconds)


def view(lab: Lab) -> None:
    head("family", "`view` (s)", "/ `solve --no-check`", "bytes a vertex")
    for family in "walk", "noise", "17 digits":
        path = lab.terrain(family, lab.size)
        run, solve = lab.best(
            lab.command("view", path, "--from", str(lab.size // 2), "--height", "10"),
            lab.solve(family, lab.size, "--no-check"))
        row(family, run.seconds, run.seconds / solve.seconds, run.amount // lab.size)


def audit(lab: Lab) -> None:
    head("family", "`audit` (s)", "in solves", "`audit --anywhere` (s)", "in solves")
    for family in "walk", "noise", "17 digits":
        files = lab.terrain(family, lab.size), lab.certificate(family, lab.size)
        solve, *runs = lab.best(lab.solve(family, lab.size), lab.command("audit", *files),
                                lab.command("audit", *files, "--anywhere"))
        row(family, *(cell for run in runs for cell in (run.seconds, run.seconds / solve.seconds)))


def without_first_pair(certificate: str) -> str:
    """Drops a guard and a witness, so that the counts still match but the cover fails."""
    return re.sub(r"(guards|witnesses) (\d+)\n.*\n",
                  lambda found: f"{found[1]} {int(found[2]) - 1}\n", certificate)


def against_checker(lab: Lab, name: str, program: Path, families: list[str], size: int) -> None:
    head("family", "vertices", "atg-check (s)", f"{name} (s)", f"{name} / atg-check",
         "bytes a vertex of each")
    checkers = [str(lab.build / "src" / "atg-check"), str(program)]
    false = lab.folder / "false.atg"
    for family in families:
        true = lab.certificate(family, size)
        false.write_text(without_first_pair(Path(true).read_text()))
        for checker in checkers:
            if subprocess.run([checker, false], capture_output=True).returncode != 1:
                raise SystemExit(f"{checker} does not reject a false certificate for {family}")
        # A measurement fails unless its command accepts.
        ours, theirs = lab.best(*(["run", checker, true] for checker in checkers))
        row(family, size, ours.seconds, theirs.seconds, theirs.seconds / ours.seconds,
            f"{ours.amount // size:,}; {theirs.amount // size:,}")


def proved(lab: Lab) -> None:
    program = lab.build.parent / "build" / "proof" / "atg-check-proved"
    if not program.exists():
        raise Skip("scripts/prove has not built the proved checker")
    against_checker(lab, "proved", program, ["walk", "noise", "17 digits"], lab.size)


def cgal(lab: Lab) -> None:
    program = lab.build / "bench" / "cgal-check"
    if not program.exists():
        raise Skip("libcgal-dev or a C++ compiler is not installed")
    against_checker(lab, "CGAL", program, ["walk", "noise"], lab.size // 200)


def python(lab: Lab) -> None:
    package = lab.build / "src" / "python"
    if not package.exists():
        raise Skip("Python's headers or NumPy are not installed")
    print(subprocess.check_output(
        [sys.executable, "-B", Path(__file__).with_name("python.py"), lab.atg, str(lab.size)],
        env={**os.environ, "PYTHONPATH": str(package)}, text=True), end="")


def against(lab: Lab) -> None:
    if lab.other is None:
        raise Skip("--against names no other build")
    head("family", "this build (s)", "the other (s)", "this / other", "bytes a vertex of each")
    for family in FAMILIES[:6]:
        ours, theirs = lab.best(lab.solve(family, lab.size),
                                ["run", lab.other, "solve", lab.terrain(family, lab.size)])
        row(family, ours.seconds, theirs.seconds, ours.seconds / theirs.seconds,
            f"{ours.amount // lab.size}; {theirs.amount // lab.size}")


USUAL = [machine, whole, reading, guards, growth, sweep, altitude, view, audit, python, proved,
         cgal]
TABLES: dict[str, Callable[[Lab], None]] = {
    table.__name__: table for table in [*USUAL, largest, against]
}
