"""Other people's terrains, where they are at hand: the sweep and the placements on real data."""

import csv
import sys
import unittest

from harness import REAL, SKIP, Case


class Real(Case):
    def test_every_way_of_solving_gives_the_known_optimum(self):
        with open(REAL / "expected.tsv") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(**row):
                result = self.json("solve", REAL / row["file"], "--clearance", row["clearance"],
                                   "--algorithm", "both", "--guards", "simple", "--windows")
                self.assertEqual((result["optimum"], result["verified"]),
                                 (int(row["optimum"]), True))


if __name__ == "__main__":
    if not REAL.is_dir():
        sys.exit(SKIP)
    unittest.main()
