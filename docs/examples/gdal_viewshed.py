#!/usr/bin/env python3
"""GDAL's viewshed, on a raster of one row. For atg fuzz --task viewshed --regular.

Usage: gdal_viewshed.py TERRAIN EYE_X EYE_Y
"""

import struct
import sys

from osgeo import gdal  # type: ignore


def viewshed(heights: list[float], eye_x: float, eye_y: float) -> bytes:
    raster = gdal.GetDriverByName("MEM").Create("", len(heights), 1, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-0.5, 1, 0, 0.5, 0, -1))  # cell i has its centre at (i, 0)
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, len(heights), 1, struct.pack(f"{len(heights)}d", *heights))
    seen = gdal.ViewshedGenerate(
        band, "MEM", "", [], observerX=eye_x, observerY=0,
        observerHeight=eye_y - heights[int(eye_x)], targetHeight=0,
        visibleVal=1, invisibleVal=0, outOfRangeVal=2, noDataVal=3,
        dfCurvCoeff=0, mode=gdal.GVM_Edge, maxDistance=0)  # a flat Earth, and no limit
    return bytes(seen.ReadRaster())


def main() -> None:
    gdal.UseExceptions()
    with open(sys.argv[1]) as file:
        heights = [float(word) for word in file.read().split()[2::2]]
    print(*viewshed(heights, float(sys.argv[2]), float(sys.argv[3])), sep="\n")


if __name__ == "__main__":
    main()
