"""atg shrink."""

import unittest

from crosscheck import ROUNDED, Case, parse, planted
from harness import CASES

FALSE = "false {terrain} {altitude}"


class Shrink(Case):
    def shrink(self, path, command, *words, **options):
        return self.atg("shrink", path, "--against", command, *words, **options)

    def test_a_large_terrain_becomes_tiny_and_still_fails(self):
        large = self.atg("gen", "critical", "--vertices", 500).stdout
        small = self.shrink("-", planted("unsplit"), input=large).stdout
        self.assert_as_in_the_paper(small)
        line, vertices = parse(small)
        self.assertLessEqual(len(vertices), 12)
        self.assertTrue(all(number in range(100) for number in sum(vertices, tuple(line))), small)
        report = self.fuzz(planted("unsplit"), "--replay", self.write("small.atg", small))
        self.assertEqual(report["failures"][0]["kind"], "count")

    def test_the_kind_of_failure_is_kept(self):
        command = "[ $(wc -l <{terrain}) -gt 7 ] && echo junk {altitude}"
        report = self.json("shrink", CASES / "chain.atg", "--against", command, "--out", "out")
        self.assertEqual((report["kind"], report["vertices"]), ("output", 7))
        self.assertEqual(self.saved(report), report["instance"])
        self.reproduce(report)

    def test_a_wider_case_stays_only_if_it_is_needed(self):
        self.assert_as_in_the_paper(self.shrink(CASES / "slanted.atg", FALSE).stdout)
        slanted = self.shrink(CASES / "slanted.atg", "case {altitude} in *:*) exit 1; esac; "
                              + ROUNDED).stdout
        self.assertNotEqual(*parse(slanted)[0][1::2])

    def test_numbers_must_be_doubles(self):
        table = self.write("t.txt", "0 0\n0.1 1\n2 0\n")
        self.assertIn("--clearance", self.shrink(table, FALSE, code=2).stderr)
        refusal = self.shrink(table, FALSE, "--altitude", 2, code=2).stderr
        self.assertRegex(refusal, "t.txt: 0.1 is not a double.*--numbers double")
        self.assert_doubles(self.shrink(table, FALSE, "--altitude", 2, "--numbers=double").stdout)

    def test_extreme_doubles(self):
        table = self.write("t.txt", "-1.7e308 -1.7e308\n5e-324 5e-324\n1.7e308 1e308\n")
        small = self.shrink(table, FALSE, "--altitude=1.7e308", "--numbers=double").stdout
        self.assertEqual(parse(small), ([0, 1, 1, 1], [(0, 0), (1, 0)]))

    def test_what_cannot_be_shrunk(self):
        done = self.shrink(CASES / "graze.atg", ROUNDED, code=1)
        self.assertIn("does not fail", done.stderr)
        self.assertEqual(done.stdout, "")
        tilted = self.atg("gen", "mountain").stdout
        self.assertIn("`up`", self.shrink("-", FALSE, input=tilted, code=2).stderr)
        self.assertIn("--against", self.atg("shrink", CASES / "graze.atg", code=2).stderr)


if __name__ == "__main__":
    unittest.main()
