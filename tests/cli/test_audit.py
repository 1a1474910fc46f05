"""What `atg audit` prints, and when it passes."""

import unittest
from fractions import Fraction

from harness import CASES, Case

EIGHT_THIRDS = CASES / "eight-thirds.atg"


class Audit(Case):
    def audit(self, guards, *flags, code):
        return self.json("audit", EIGHT_THIRDS, "-", *flags, input=guards, code=code)

    def test_a_slip_of_under_an_ulp_hides_a_whole_edge(self):
        result = self.audit(f"{8 / 3!r}\n", "--numbers", "double", code=1)
        (gap,) = result["gaps"]
        self.assertEqual([gap["from"], gap["to"]], [{"x": "3", "y": "3"}, {"x": "4", "y": "0"}])
        self.assertEqual(gap["blocked"][0]["vertex"], {"number": 3, "at": {"x": "3", "y": "3"}})
        self.assertEqual((gap["length"], result["doubles_needed"]), ("3.16", 2))
        self.assertEqual(Fraction(result["least_tolerance"]), Fraction("1.5e-16"))

    def test_the_tolerance_is_decided_exactly(self):
        self.assertIs(self.audit("3\n", "--tolerance", "1/3", code=0)["covers"], False)
        self.audit("3\n", "--tolerance", "0." + "3" * 40, code=1)
        said = self.atg("audit", EIGHT_THIRDS, "-", "--tolerance", "-1", input="3\n", code=2)
        self.assertIn("negative", said.stderr)

    def test_a_cover_with_a_spare_guard_fails_and_names_it(self):
        result = self.audit("4 4\n8/3 4\n", code=1)
        self.assertEqual((result["covers"], result["count"], result["optimum"]), (True, 2, 1))
        self.assertEqual([guard["number"] for guard in result["redundant"]], [1])

    def test_a_guard_off_the_line_is_named(self):
        said = self.atg("audit", EIGHT_THIRDS, "-", input="8/3 5\n", code=1).stdout
        self.assertIn("off the line:\n  guard 1 at (8/3, 5)", said)

    def test_a_guard_put_onto_the_line_is_told(self):
        done = self.atg("audit", EIGHT_THIRDS, "-", input="8/3 4.000000000000001\n")
        self.assertIn("miss the line only slightly", done.stderr)
        self.audit("8/3 4.000000000001\n", code=1)

    def test_no_guards_leave_every_edge_unseen(self):
        result = self.audit("", code=1)
        self.assertEqual((len(result["gaps"]), result["least_tolerance"]), (3, None))

    def test_a_certificate_passes_its_own_audit(self):
        self.atg("solve", CASES / "mountain.atg", "--certificate", "proof.atg")
        self.assertIn("\nPASSED", self.atg("audit", "proof.atg", "proof.atg").stdout)

    def test_exact_guards_rounded_to_doubles_pass_only_within_a_tolerance(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 5000, "--seed", 1).stdout)
        guards = self.json("solve", "noise.atg")["guards"]
        self.write("guards.txt", "".join(f"{float(Fraction(g['x']))!r}\n" for g in guards[::-1]))
        result = self.json("audit", "noise.atg", "guards.txt", code=1)
        self.assertTrue(result["gaps"])
        self.assertLess(Fraction(result["least_tolerance"]), 1e-11)
        self.atg("audit", "noise.atg", "guards.txt", "--tolerance", result["least_tolerance"])


if __name__ == "__main__":
    unittest.main()
