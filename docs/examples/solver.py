#!/usr/bin/env python3
"""The greedy in doubles, with one bug for docs/cross-checking.md to find.

Usage: solver.py TERRAIN ALTITUDE
"""

import math
import sys

Point = tuple[float, float]


def reach(p: Point, ahead: list[Point], altitude: float) -> float:
    """The last x on the line that sees p over the vertices ahead of it."""
    return min((p[0] + (x - p[0]) * (altitude - p[1]) / (y - p[1]) for x, y in ahead if y > p[1]),
               default=math.inf)


def side(eye: Point, horizon: Point, p: Point) -> float:
    """Negative if p lies below the ray from the eye through the horizon."""
    return (horizon[0] - eye[0]) * (p[1] - eye[1]) - (horizon[1] - eye[1]) * (p[0] - eye[0])


def deadline(terrain: list[Point], altitude: float, guard: float) -> float:
    """The last place for the guard after this one; infinity if none is needed."""
    eye = (guard, altitude)
    horizon = None
    last = math.inf
    for i, (t, q) in enumerate(zip(terrain, terrain[1:])):
        if t[0] <= guard:
            continue
        if t[0] >= last:
            break
        end = q  # of the unseen part of the edge
        if guard > -math.inf:
            if horizon is None or side(eye, horizon, t) >= 0:
                horizon = t
            below, above = side(eye, horizon, t), side(eye, horizon, q)
            if below >= 0 and above >= 0:
                continue
            if above > 0:
                share = below / (below - above)
                end = (t[0] + share * (q[0] - t[0]), t[1] + share * (q[1] - t[1]))
        last = min(last, terrain[-1][0], reach(end, terrain[i + 1:], altitude))
    return last


def main() -> None:
    with open(sys.argv[1]) as file:
        numbers = [float(word) for word in file.read().split()[1:]]
    terrain = list(zip(numbers[::2], numbers[1::2]))
    guard = -math.inf
    while (guard := deadline(terrain, float(sys.argv[2]), guard)) < math.inf:
        print(guard)


if __name__ == "__main__":
    main()
