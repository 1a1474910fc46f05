#!/usr/bin/env python3
"""A viewshed in doubles, with one bug for docs/visibility.md to find.

Usage: viewshed.py TERRAIN EYE_X EYE_Y
"""

import math
import sys

Point = tuple[float, float]


def viewshed(vertices: list[Point], eye: Point) -> list[bool]:
    seen = [x == eye[0] for x, _ in vertices]
    for side in 1, -1:
        horizon = -math.inf
        for i, (x, y) in list(enumerate(vertices))[::side]:
            if (x - eye[0]) * side > 0:
                slope = (y - eye[1]) / (x - eye[0])
                seen[i] = slope >= horizon
                horizon = max(horizon, slope)
    return seen


def main() -> None:
    with open(sys.argv[1]) as file:
        numbers = [float(word) for word in file.read().split()[1:]]
    eye = float(sys.argv[2]), float(sys.argv[3])
    for seen in viewshed(list(zip(numbers[::2], numbers[1::2])), eye):
        print(int(seen))


if __name__ == "__main__":
    main()
