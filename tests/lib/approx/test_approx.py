"""atg approx."""

import csv
import unittest
from fractions import Fraction

from harness import CASES, SCALE, Case


def places(report):
    return [(Fraction(guard["x"]), Fraction(guard["y"])) for guard in report["guards"]]


class Approx(Case):
    def generate(self, family, vertices, seed):
        text = self.atg("gen", family, "--vertices", vertices, "--seed", seed).stdout
        return self.write("t.atg", text)

    def assert_near_the_exact_guards(self, path):
        exact = places(self.json("solve", path, "--guards", "rightmost"))
        rough = places(self.json("approx", path, "--bits", 300))
        self.assertEqual(len(rough), len(exact), path)
        for (x, y), (u, v) in zip(rough, exact):
            self.assertLess(abs(x - u) + abs(y - v), Fraction(1, 2**200))

    def test_many_bits_come_near_the_exact_guards(self):
        for family in ("noise", "critical", "orthogonal", "concavevalleys", "chain"):
            for seed in range(3 * SCALE):
                self.assert_near_the_exact_guards(self.generate(family, 60, seed))
        for name in ("back-face", "reflex-closing", "shared-edge", "walls", "touching", "slanted",
                     "mountain", "one-edge"):
            self.assert_near_the_exact_guards(CASES / f"{name}.atg")

    def test_any_orientation(self):
        for line, up, vertices in [("4 0 4 4", "1 0", "0 0\n3 2\n2 3\n0 4"),
                                   ("4 4 0 4", "0 2", "4 0\n2 3\n1 2\n0 0"),
                                   ("0 -4 4 -4", "0 -1", "0 0\n2 -3\n3 -2\n4 0")]:
            text = f"atg 1\nline {line}\nup {up}\nvertices 4\n{vertices}\nend\n"
            path = self.write("t.atg", text)
            self.assert_near_the_exact_guards(path)
            guards = self.atg("approx", path, "--bits", 53).stdout
            self.atg("audit", path, "-", "--tolerance", "1e-9", input=guards)

    def test_53_bits_are_doubles(self):
        printed = self.atg("approx", CASES / "eight-thirds.atg", "--bits", 53).stdout.split()
        self.assertEqual([Fraction(word) for word in printed], [Fraction(8 / 3), 4])

    def test_it_ends_at_any_precision(self):
        with open(CASES / "expected.tsv") as table:
            names = [row["file"] for row in csv.DictReader(table, delimiter="\t")]
        for path in [CASES / name for name in names] + [self.generate("near-tie", 500, 1)]:
            vertices = self.json("solve", path)["vertices"]
            for bits in (2, 5, 24):
                self.assertIn(self.json("approx", path, "--bits", bits)["count"], range(vertices))

    def test_the_table_agrees_with_the_audit(self):
        path = self.generate("noise", 200, 1)
        report = self.json("approx", path)
        exact = places(self.json("solve", path, "--guards", "rightmost"))
        self.assertEqual([row["bits"] for row in report["precisions"]][:4], [24, 53, 64, 113])
        for row in report["precisions"]:
            printed = self.atg("approx", path, "--bits", row["bits"]).stdout
            audit = self.json("audit", path, "-", input=printed, code=0 if row["covers"] else 1)
            self.assertEqual((row["count"], report["optimum"], row["gaps"]),
                             (audit["count"], audit["optimum"], len(audit["gaps"])))
            self.assertEqual(Fraction(row["largest_error"]),
                             max(abs(Fraction(x) - u) for x, (u, _) in zip(printed.split(), exact)))

    def test_bad_usage(self):
        self.assertIn("--bits", self.atg("approx", CASES / "graze.atg", "--bits", 1, code=2).stderr)
        self.assertIn("--clearance", self.atg("approx", "-", input="0 0\n1 1\n", code=2).stderr)


if __name__ == "__main__":
    unittest.main()
