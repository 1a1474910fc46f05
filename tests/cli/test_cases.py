"""The reference instances, by both algorithms and both checker modes."""

import csv
import unittest

from harness import ATG_CHECK, CASES, Case


class Cases(Case):
    def test_every_case_gives_its_optimum_and_guards(self):
        with open(CASES / "expected.tsv") as table:
            rows = list(csv.DictReader(table, delimiter="\t"))
        self.assertEqual({row["file"] for row in rows}, {path.name for path in CASES.glob("*.atg")})
        for row in rows:
            for algorithm in "greedy", "sweep", "both":
                with self.subTest(case=row["file"], algorithm=algorithm):
                    result = self.json("solve", CASES / row["file"], "--algorithm", algorithm,
                                       "--certificate", "proof.atg")
                    self.assertIs(result["verified"], True)
                    self.assertEqual(result["optimum"], int(row["optimum"]))
                    self.assertEqual(len(result["witnesses"]), result["optimum"])
                    if row["rightmost_guards_x"] != "-":
                        self.assertEqual([guard["x"] for guard in result["guards"]],
                                         row["rightmost_guards_x"].split())
                    for mode in [], ["--exhaustive"]:
                        said = self.run_program(ATG_CHECK, "proof.atg", *mode).stdout
                        self.assertTrue(said.startswith("VERIFIED"))


if __name__ == "__main__":
    unittest.main()
