"""The benchmark's terrains that `atg gen` has no family for. Each writes an .atg instance."""

import random
from pathlib import Path
from typing import Callable, Iterable


def write(path: Path, rows: list[tuple[str, str]], altitude: str) -> None:
    with path.open("w") as out:
        out.write(f"atg 1\nline {rows[0][0]} {altitude} {rows[-1][0]} {altitude}\n")
        out.write(f"vertices {len(rows)}\n")
        out.writelines(f"{x} {y}\n" for x, y in rows)
        out.write("end\n")


def surveyed(count: int) -> Iterable[tuple[float, float]]:
    """Uneven steps, and heights that drift round 500."""
    chance = random.Random(1)
    x = y = 0.0
    for _ in range(count):
        x += 0.5 + chance.random()
        y = 0.99 * y + 2 * chance.random() - 1
        yield x, 500 + y


def three_digits(path: Path, count: int) -> None:
    """Millimetres, at map coordinates in the millions."""
    write(path, [(f"{5e6 + x:.3f}", f"{y:.3f}") for x, y in surveyed(count)], "530")


def seventeen_digits(path: Path, count: int) -> None:
    """The same terrain, as a program prints its doubles."""
    write(path, [(f"{x:.17g}", f"{y:.17g}") for x, y in surveyed(count)], "530")


def worst_for_sweep(path: Path, count: int) -> None:
    """Narrow pits, each with a guard of its own, face a toothed slope. Every one of those guards
    sees the tip of every tooth but not its root, so it splits a quarter of all the edges."""
    pits, teeth = count // 6, count // 4
    altitude = 8 * teeth * teeth + 1
    rows = [(3 * i + dx, y) for i in range(pits) for dx, y in ((0, 0), (1, -altitude), (2, 0))]
    for i in range(teeth):
        x, y = 3 * pits + 8 * count + 2 * i, 4 * i * i
        rows += [(x, y - altitude), (x + 1, y + 4 * i)]
    write(path, [(str(x), str(y)) for x, y in rows], str(altitude))


WRITERS: dict[str, Callable[[Path, int], None]] = {
    "3 digits": three_digits,
    "17 digits": seventeen_digits,
    "sweep-worst": worst_for_sweep,
}
