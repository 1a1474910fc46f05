"""Points along a straight track with their heights, and WKT in a table's cells."""

import math
import unittest

import reading
from reading import DISTANCES, EASTINGS, HEIGHTS, NORTHINGS, PROFILE, listed, table

DRAPED = listed(EASTINGS, NORTHINGS, HEIGHTS)


def bent(stray):
    return f"LINESTRING Z ({listed(DISTANCES, [0, 0, 0, stray, 0, 0, 0], HEIGHTS)})"


class Tracks(reading.Case):
    def test_spellings(self):
        for form in ["LINESTRING Z ({})", "linestringz({})", "SRID=2056;LINESTRING({})",
                     "LineString25D ({})", "MULTILINESTRING Z (({}))", "CompoundCurveZ (({}))",
                     "GEOMETRYCOLLECTION Z (LINESTRING Z ({}))", '"LINESTRING Z ({})"',
                     "LINESTRING\nZ\n(\n{}\n);\n"]:
            self.reads(form.format(DRAPED), PROFILE, name="in.wkt")
            self.reads(form.format(DRAPED.replace(", ", ",\r\n")), PROFILE)
        self.reads(f"LINESTRING ZM ({listed(EASTINGS, NORTHINGS, HEIGHTS, DISTANCES)})", PROFILE)
        self.refuses(f"LINESTRING M ({DRAPED})", 1, "no height")
        self.refuses("LINESTRING Z (0 0 1, 1 1)", 1, "2 coordinates")

    def test_parts_must_join(self):
        self.reads("MULTILINESTRING Z ((0 0 1, 3 4 2), (3 4 2, 6 8 1))", "0 1, 5 2, 10 1")
        for start in ["3 5 2", "4 4 2", "3 4 3"]:
            self.refuses(f"MULTILINESTRING Z ((0 0 1, 3 4 2), ({start}, 6 8 1))", 1, "second line")
        self.refuses("GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1), POINT (2 2))", 1, "one geometry")

    def test_the_scale_is_short_and_the_same_for_all(self):
        for east, north in [(1, 1), (-7, 2), (0, -3), (-1, -1000)]:
            places = [0, 1, 4, 9]
            text = table("", [5 + east * i for i in places], [north * i for i in places], HEIGHTS)
            done = self.convert(text, ["--track", "1,2,3", "--strict"], "in.txt", 0)
            xs = [x for x, _ in reading.points_of(done.stdout)]
            self.assertEqual(xs, [xs[1] * i for i in places])
            self.assertAlmostEqual(xs[1] / math.hypot(east, north), 1, places=6)
            self.assertLess(xs[1].denominator, 10 ** 8)

    def test_bends(self):
        said = self.atg("solve", "-", "--clearance", 1, "--strict", input=bent(1)).stdout
        self.assertIn("changes no sight line, the track strays 1 from it", said)
        self.doubts(bent(20), "strays 20")
        self.refuses(bent(40), 1, "strays 40")
        self.refuses("LINESTRING Z (0 0 1, 5 5 2, 0 0 3)", 1, "ends where it starts")
        self.doubts("LINESTRING Z (0 0 0, 5 5 0)", "no heights")


class Cells(reading.Case):
    def test_one_geometry(self):
        for form in ['id,geometry\n0,"LINESTRING ({})"\n', "wkt_geom\tfid\nLineString ({})\t1\n",
                     'id;name;WKT\n1;"A (b), c";LINESTRING ({})\n', "LINESTRING ({})\t1\n",
                     'WKT,fid\n,\n"LINESTRING ({})",1\n,\n,\n',
                     'centre,line\n"POINT (0 1)","SRID=2056;MULTILINESTRING (({}))"\n']:
            for points in [PROFILE, DRAPED]:
                self.reads(form.format(points), PROFILE)

    def test_several(self):
        first, second = '"LINESTRING (0 1, 2 3)"', '"LINESTRING (0 7, 2 3)"'
        self.refuses(f"a,b\n{first},{second}\n", 2, "2 geometries")
        text = f"id,length,WKT\n1,5,{first}\n2,7,{second}\n"
        self.refuses(text, 3, "2 geometries")
        self.reads(text, "0 7, 2 3", "--rows", "3:3")

    def test_points(self):
        draped = [f"POINT Z ({point})" for point in DRAPED.split(", ")]
        self.reads(table("WKT,id", draped, range(7)), PROFILE)
        flat = [f"POINT ({x} 0)" for x in DISTANCES]
        self.refuses(table("WKT,elev", flat, HEIGHTS), 2, "--track")
        self.reads(table("WKT,distance,elev", flat, DISTANCES, HEIGHTS), PROFILE)


if __name__ == "__main__":
    unittest.main()
