"""What `atg altitude` prints and writes."""

import json
import unittest
from fractions import Fraction

from harness import ATG_CHECK, CASES, SOURCE, Case

PROFILE = SOURCE / "data" / "jacksboro-east-west.csv"


class Altitude(Case):
    def test_one_guard_is_exact(self):
        self.assertEqual(self.json("altitude", CASES / "eight-thirds.atg", "--count", 1),
                         {"count": 1, "lower": "4", "upper": "4", "exact": True, "warnings": []})

    def test_an_exact_fraction_is_rounded_outwards(self):
        said = self.atg("altitude", PROFILE, "--count", 1, "--digits", 6).stdout
        self.assertIn("between 5905.01 and 5905.02 (exactly 336586/57)", said)

    def test_a_long_fraction_follows_its_decimals(self):
        said = self.atg("altitude", "-", "--count", 1, "--digits", 6,
                        input="0 0\n2 3000001\n3 3000001\n4 0\n").stdout
        self.assertIn("between 4000000 and 4000010 (exactly 12000004/3)", said)

    def test_walls_can_defeat_one_guard(self):
        result = self.json("altitude", CASES / "walls.atg", "--count", 1, code=1)
        self.assertEqual((result["upper"], result["exact"]), (None, False))
        self.assertIn("no altitude suffices",
                      self.atg("altitude", CASES / "walls.atg", "--up-to", 2).stdout)

    def test_each_end_has_a_proof(self):
        result = self.json("altitude", PROFILE, "--count", 3, "--digits", 30,
                           "--certificates", "made/here")
        self.assertEqual(Fraction(result["upper"]) - Fraction(result["lower"]), Fraction(1, 10**26))
        for end, optimum in ("lower", 4), ("upper", 3):
            proof = f"made/here/3-{end}.atg"
            verdict = json.loads(self.run_program(ATG_CHECK, proof, "--json").stdout)
            self.assertEqual(verdict["lower_bound"], optimum)
            self.atg("check", proof, "--instance", PROFILE, "--altitude", result[end])

    def test_the_staircase_agrees_with_single_brackets_and_ends_at_the_top(self):
        steps = self.json("altitude", PROFILE, "--up-to", 1000)["steps"]
        self.assertEqual(len(steps), self.json("solve", PROFILE, "--clearance", 0)["optimum"])
        self.assertEqual((steps[-1]["upper"], steps[-1]["exact"]), ("927", True))
        for step in steps:
            self.assertEqual(self.json("altitude", PROFILE, "--count", step["count"]),
                             {**step, "warnings": []})

    def test_a_polygon_has_no_altitude(self):
        said = self.atg("altitude", "-", "--count", 1, "--polygon", input="0 0\n4 0\n1 3\n", code=2)
        self.assertIn("its base", said.stderr)


if __name__ == "__main__":
    unittest.main()
