#!/usr/bin/env python3
"""From an elevation profile to a figure of its guards.

Usage: figure.py PROFILE CLEARANCE FIGURE
as in: figure.py data/jacksboro-east-west.csv 50 figure.svg
"""
import sys

import atg


def main(profile: str, clearance: str, figure: str) -> None:
    terrain = atg.read(profile, clearance=clearance)
    solution = atg.solve(terrain)
    print(f"{solution.optimum} guards, proved to be the fewest:")
    for guard in solution.guards:
        seen = len(atg.view(terrain, guard).seen_vertices)
        print(f"  x = {float(guard.x):.1f} sees {seen} of {len(terrain.vertices)} vertices")

    height = atg.altitude(terrain, count=1).upper
    if height is not None:
        print(f"One guard would do at altitude {float(height):.1f}.")
    solution.save(figure)


if __name__ == "__main__":
    if len(sys.argv) != 4:
        sys.exit(__doc__)
    main(*sys.argv[1:])
