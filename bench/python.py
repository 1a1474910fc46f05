"""Times the Python package. Usage: python.py ATG VERTICES, with the package on the path."""

import subprocess
import sys
import tempfile
import timeit
from pathlib import Path
from typing import Callable

import numpy

import atg
from linear_solver import solver


def best(work: Callable[[], object]) -> float:
    return min(timeit.repeat(work, number=1, repeat=3))


def arrays(program: str, size: int) -> None:
    print("| array | `atg.solve` (s) | the command (s) | ratio |\n|---|---|---|---|")
    walk = numpy.array(atg.generate("walk", vertices=size, seed=1).vertices)
    noise = numpy.array(atg.generate("noise", vertices=size, seed=1).vertices)
    full = numpy.random.default_rng(1).random((size, 2))
    full[:, 0] = full[:, 0].cumsum()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "terrain.txt")
        for name, array in ("walk", walk), ("noise", noise), ("53 bits", full):
            numpy.savetxt(path, array, "%.17g")
            words = [program, "solve", str(path), "--numbers", "double", "--clearance", "1"]
            command = best(lambda: subprocess.run(words, capture_output=True, check=True))
            package = best(lambda: atg.solve(array, clearance=1))
            print(f"| {name} | {package:.3g} | {command:.3g} | {package / command:.2f} |")


def campaign() -> None:
    seconds = best(lambda: atg.fuzz(solver))
    report = atg.fuzz(solver)
    print("| solver | terrains | gross | marginal | campaign (s) |\n|---|---|---|---|---|\n"
          f"| linear, in plain Python | {report.tried:,} | {report.gross} | {report.marginal} "
          f"| {seconds:.3g} |")


if __name__ == "__main__":
    arrays(sys.argv[1], int(sys.argv[2]))
    print()
    campaign()
