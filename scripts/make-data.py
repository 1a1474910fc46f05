#!/usr/bin/env python3
"""Cut the transects in data/ from the Jacksboro elevation grid: see data/README.md."""
import argparse
import ast
import math
import struct
import sys
import zipfile
from pathlib import Path

GRID = Path("/usr/share/matplotlib/mpl-data/sample_data/jacksboro_fault_dem.npz")
EARTH_RADIUS = 6_371_000  # metres


def read_array(archive: zipfile.ZipFile, name: str) -> tuple[tuple[int, ...], tuple[float, ...]]:
    """The shape and row-major values of one version-1 .npy member."""
    data = archive.read(name + ".npy")
    start = 10 + int.from_bytes(data[8:10], "little")
    header = ast.literal_eval(data[10:start].decode("ascii"))
    if header["fortran_order"]:
        raise ValueError(f"{name} is stored by columns")
    code = {"<i2": "h", "<f8": "d"}[header["descr"]]
    return header["shape"], struct.unpack_from(f"<{math.prod(header['shape'])}{code}", data, start)


def transects(archive: zipfile.ZipFile) -> dict[str, tuple[float, tuple[float, ...]]]:
    """Each transect's spacing in metres, and its elevations."""
    (rows, columns), cells = read_array(archive, "elevation")
    dx, dy, top, bottom = (read_array(archive, key)[1][0] for key in ("dx", "dy", "ymin", "ymax"))
    east = EARTH_RADIUS * math.radians(dx) * math.cos(math.radians((top + bottom) / 2))
    south = EARTH_RADIUS * math.radians(dy)
    return {
        "east-west": (east, cells[rows // 2 * columns:][:columns]),
        "north-south": (south, cells[columns // 2::columns]),
        "diagonal": (math.hypot(east, south), cells[::columns + 1][:min(rows, columns)]),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--grid", type=Path, default=GRID, help="default: %(default)s")
    parser.add_argument("--out", type=Path, default=Path(__file__).resolve().parents[1] / "data",
                        help="default: the project's data folder")
    args = parser.parse_args()
    if not args.grid.is_file():
        sys.exit(f"{args.grid}: no such file; Debian has it in python-matplotlib-data")
    args.out.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(args.grid) as archive:
        for name, (spacing, elevations) in transects(archive).items():
            step = round(spacing, 1)
            lines = [f"{i * step:.1f},{elevation}\n" for i, elevation in enumerate(elevations)]
            path = args.out / f"jacksboro-{name}.csv"
            path.write_text("distance_m,elevation_m\n" + "".join(lines), encoding="ascii")


if __name__ == "__main__":
    main()
