"""Every row of tests/inputs/expected.tsv: files of the kinds that people export."""

import csv
import unittest
from fractions import Fraction

import harness
import reading

INPUTS = harness.SOURCE / "tests" / "inputs"

# The files whose numbers are not the usual ones.
OTHER_HEIGHTS = {"russian-header.csv": sorted(reading.HEIGHTS),
                 "soundings.csv": [-height for height in reading.HEIGHTS]}

CAUSES = {
    "flight-plan.csv": "flight level", "sampled-points.csv": "map coordinate",
    "russian-header.csv": "other way round", "profile-tool.txt": "map coordinate",
    "lon-lat-z.txt": "map coordinate", "xyz.csv": "place on a map", "soundings.csv": "downwards",
    "nodata-10000.csv": "no-data", "nodata-32768.csv": "no-data", "nodata-float.csv": "no-data",
    "nodata.wkt": "no-data", "two-layers.csv": "layers",
    "no-heights.wkt": "longitude and latitude", "no-heights.csv": "easting and northing",
    "no-distance.csv": "time is no distance", "step-lengths.csv": "length of each step",
    "two-geometries.csv": "2 geometries", "ascii-grid.txt": "raster"}


def rows(verdict):
    with open(INPUTS / "expected.tsv") as table:
        return [row for row in csv.DictReader(table, delimiter="\t")
                if row["with_no_flags"] == verdict]


class Exports(reading.Case):
    def assert_read_rightly(self, name, *flags):
        path = INPUTS / name
        done = self.atg("convert", path, "--to", "table", "--strict", *flags)
        xs, heights = zip(*reading.points_of(done.stdout))
        self.assertEqual(list(heights), OTHER_HEIGHTS.get(name, reading.HEIGHTS))
        self.assertEqual(list(xs), [i * xs[1] for i in range(7)])
        step = Fraction("0.001063015") if name == "lon-lat-z.txt" else 100
        self.assertLess(abs(xs[1] / step - 1), 1e-6)
        result = self.json("solve", path, "--clearance", 10, *flags)
        self.assertEqual((result["optimum"], result["verified"], result["warnings"]),
                         (1 if name == "russian-header.csv" else 2, True, []))

    def complaint(self, name):
        said = self.atg("solve", INPUTS / name, "--clearance", 10, "--strict", code=2).stderr
        self.assertIn(CAUSES[name], said)
        return said.replace(" (--strict refuses a doubt)", "")

    def test_each_file_has_a_row(self):
        listed = [row["file"] for kind in ["read", "doubt", "no terrain"] for row in rows(kind)]
        self.assertCountEqual(listed + ["expected.tsv"], [path.name for path in INPUTS.iterdir()])

    def test_the_project_s_own_files_raise_no_doubt(self):
        paths = [*harness.CASES.glob("*.atg"), *(harness.SOURCE / "data").glob("*.csv")]
        self.assertTrue(paths)
        for path in paths:
            self.atg("convert", path, "--strict", *["--clearance", 1] * (path.suffix == ".csv"))

    def test_read(self):
        for row in rows("read"):
            with self.subTest(**row):
                self.assert_read_rightly(row["file"])

    def test_doubt(self):
        for row in rows("doubt"):
            with self.subTest(**row):
                flag = row["settled_by"].replace("=", " ").replace("e+", "e")
                self.assertIn(flag, self.complaint(row["file"]))
                self.assert_read_rightly(row["file"], *row["settled_by"].split())
                self.assert_read_rightly(row["file"], *flag.split())

    def test_no_terrain(self):
        for row in rows("no terrain"):
            with self.subTest(**row):
                said = self.complaint(row["file"])
                self.assertNotIn("--", said.replace("--rows 2:2 reads the first alone", ""))


if __name__ == "__main__":
    unittest.main()
