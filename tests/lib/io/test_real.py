"""Other people's files, where they are at hand."""

import csv
import sys
import unittest

import harness


class Real(harness.Case):
    def refusal(self, name, *flags):
        return self.atg("solve", harness.REAL / name, *flags, code=2).stderr

    def solves(self, name, flags, vertices, optimum):
        result = self.json("solve", harness.REAL / name, *flags)
        self.assertEqual((result["vertices"], result["optimum"], result["verified"]),
                         (vertices, optimum, True))

    def test_plain_tables_need_only_a_clearance(self):
        with open(harness.REAL / "expected.tsv") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(**row):
                self.solves(row["file"], ["--clearance", row["clearance"]], int(row["vertices"]),
                            int(row["optimum"]))

    def test_no_profile_raises_a_doubt(self):
        for path in [*harness.REAL.glob("profiles/*"), *harness.REAL.glob("tgpil/*")]:
            if path.name not in ["p1812_rburg.csv", "itm_pfl.txt", "scarp3d_CL.txt"]:
                self.atg("convert", path, "--clearance", 1, "--strict")

    def test_a_profile_among_other_rows(self):
        name = "profiles/p1812_rburg.csv"
        self.assertIn("--rows 39:1001", self.refusal(name, "--clearance", "1"))
        for clearance, optimum in [(1, 32), (100, 15)]:
            self.solves(name, ["--rows", "39:1001", "--clearance", clearance], 963, optimum)

    def test_tables_that_are_no_profiles(self):
        for name, words in [("itm_pfl.txt", "one point a row"), ("scarp3d_CL.txt", "--columns")]:
            self.assertIn(words, self.refusal(f"profiles/{name}", "--clearance", "1"))

    def test_polygons(self):
        self.solves("polygons/iso-simple-1.ipe", [], 8, 1)
        self.assertIn("has a hole", self.refusal("polygons/ortho-holes-100v-10h_9.pol"))
        for name in ["random-20-27.pol", "randsimple-20-12.pol", "srpg_octo0001664.line"]:
            self.assertIn("not a monotone mountain", self.refusal(f"polygons/{name}"))


if __name__ == "__main__":
    if not harness.REAL.is_dir():
        sys.exit(harness.SKIP)
    unittest.main()
