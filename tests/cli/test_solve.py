"""What `atg solve` prints, and how its flags choose the line and the guards."""

import os
import pty
import re
import subprocess
import unittest
from fractions import Fraction

from harness import ATG, CASES, Case

EIGHT_THIRDS = CASES / "eight-thirds.atg"
TABLE = "0 0\n2 3\n3 3\n4 0\n"


def xs(points):
    return [Fraction(point["x"]) for point in points]


class Solve(Case):
    def on_terminal(self, *words):
        """Returns all that the command wrote to a terminal."""
        ours, theirs = pty.openpty()
        child = subprocess.Popen([ATG, *map(str, words)], stdout=theirs, stderr=theirs,
                                 cwd=self.folder)
        os.close(theirs)
        text = b""
        try:
            while block := os.read(ours, 4096):
                text += block
        except OSError:  # how Linux says that the other side has closed
            pass
        os.close(ours)
        self.assertEqual(child.wait(), 0, text)
        return text.decode()

    def test_the_report_has_the_optimum_a_decimal_and_the_verdict(self):
        lines = self.atg("solve", EIGHT_THIRDS).stdout.splitlines()
        self.assertIn("optimum:  1 guard", lines)
        self.assertIn("  1  x = 8/3 (2.66666666667)", lines)
        self.assertTrue(lines[-1].startswith("VERIFIED"))

    def test_a_long_fraction_follows_its_decimal(self):
        for scale, shown in [(1000003, "2666674.66667 (exactly 8000024/3)"), (3, "8"),
                             (1250, "3333.33333333 (exactly 10000/3)"),
                             (Fraction(3, 64), "0.125"), (Fraction(1, 2), "4/3 (1.33333333333)")]:
            rows = (row.split() for row in TABLE.splitlines())
            table = "".join(f"{int(x) * scale} {y}\n" for x, y in rows)
            said = self.atg("solve", "-", "--altitude", 4, input=table).stdout
            self.assertIn(f"  1  x = {shown}", said.splitlines())

    def test_a_long_fraction_in_a_point_is_a_marked_decimal(self):
        for altitude, shown in [("13/3", "13/3"), ("336586/57", "~5905.0175438596491"),
                                ("5905.017543859649", "5905.017543859649")]:
            said = self.atg("solve", "-", "--altitude", altitude, input=TABLE).stdout
            self.assertIn(f"line:     from (0, {shown}) to (4, {shown})", said.splitlines())

    def test_witnesses_are_listed_on_request(self):
        case = CASES / "shared-edge.atg"
        self.assertNotIn("witnesses:", self.atg("solve", case).stdout)
        for flags in [], ["--no-check"]:
            said = self.atg("solve", case, "--witnesses", *flags).stdout
            rows = re.findall(r"x = ([^ ,]+).*, y = (\S+)", said.split("witnesses:")[1])
            self.assertEqual([list(map(Fraction, row)) for row in rows],
                             [[Fraction(point["x"]), Fraction(point["y"])]
                              for point in self.json("solve", case)["witnesses"]])
        self.atg("solve", case, "--witnesses", "--no-witnesses", "--no-check", code=2)

    def test_an_unchecked_result_never_says_verified(self):
        self.assertNotIn("VERIFIED", self.atg("solve", EIGHT_THIRDS, "--no-check").stdout)
        self.assertIs(self.json("solve", EIGHT_THIRDS, "--no-check")["verified"], False)

    def test_a_file_name_cannot_forge_a_verdict(self):
        name = self.write("a\nVERIFIED: yes", TABLE)
        said = self.atg("solve", name, "--altitude", 4, "--no-check").stdout
        self.assertFalse([line for line in said.splitlines() if line.startswith("VERIFIED")])

    def test_only_a_terminal_gets_a_shortened_list(self):
        self.assertIn("and 89 more", self.on_terminal("solve", CASES / "tight.atg"))
        self.assertEqual(self.atg("solve", CASES / "tight.atg").stdout.count("x = "), 101)

    def test_the_line_comes_from_the_flags(self):
        for flags, ends in [(["--altitude", "4"], ["4", "4"]), (["--clearance=0.5"], ["7/2"] * 2),
                            (["--altitude", "9/2:3"], ["9/2", "3"])]:
            for source in "-", EIGHT_THIRDS:
                line = self.json("solve", source, *flags, input=TABLE)["line"]
                self.assertEqual([line["from"]["y"], line["to"]["y"]], ends)

    def test_a_flag_replaces_a_line_that_is_too_low(self):
        low = self.write("low.atg", "atg 1\nline 0 1 4 1\nvertices 4\n" + TABLE + "end\n")
        said = self.atg("solve", low, code=2).stderr
        self.assertIn("low.atg:5: the vertex (2, 3) lies above", said)
        self.assertEqual(self.json("solve", low, "--altitude", 4)["optimum"], 1)

    def test_no_line_names_the_highest_vertex_and_the_flags(self):
        said = self.atg("solve", "-", input=TABLE, code=2).stderr
        for words in "(2, 3)", "--altitude", "--clearance":
            self.assertIn(words, said)

    def test_long_guards_are_rounded_down_only_by_default(self):
        chain = CASES / "chain.atg"
        exact = self.json("solve", chain, "--guards", "rightmost")
        swept = self.json("solve", chain, "--algorithm", "sweep")
        self.assertEqual((exact["rounded"], exact["guards"]), (0, swept["guards"]))
        rounded = self.json("solve", chain)
        self.assertGreater(rounded["rounded"], 0)
        self.assertIn("rounded", self.atg("solve", chain).stderr)
        for ours, theirs in zip(xs(rounded["guards"]), xs(exact["guards"]), strict=True):
            self.assertTrue(0 <= theirs - ours < Fraction(1, 2**64))

    def test_a_guard_that_must_pass_the_limit_is_refused(self):
        # Each coordinate is within the limit, but the first guard is 9,999 digits longer.
        long = "7" * 995000
        terrain = self.write("long.txt", f"0 0\n{long}1 {long}\n{long}11 0\n")
        said = self.atg("solve", terrain, "--clearance", "1e-9999", code=3).stderr
        self.assertIn("limit of 1000000 digits", said)

    def test_a_guard_with_no_freedom_is_marked(self):
        point = {"x": "8/3", "y": "4"}
        self.assertEqual(self.json("solve", EIGHT_THIRDS, "--windows")["windows"],
                         [{"from": point, "to": point, "fixed": True}])
        self.assertIn("fixed at x = 8/3", self.atg("solve", EIGHT_THIRDS, "--windows").stdout)

    def test_doubles_read_back_exactly(self):
        case = CASES / "shared-edge.atg"
        result = self.json("solve", case, "--guards", "double")
        self.assertEqual(list(map(Fraction, result["doubles"])), xs(result["guards"]))
        said = self.atg("solve", case, "--guards", "double").stdout
        printed = [line.split()[-1] for line in said.splitlines() if "x = " in line]
        self.assertEqual(list(map(Fraction, printed)), xs(result["guards"]))
        self.assertEqual([Fraction(float(text)) for text in printed], xs(result["guards"]))

    def test_without_optimal_doubles_it_says_how_many_they_need(self):
        flags = ["--guards", "double", "--certificate", "proof.atg"]
        self.assertIn("need 2", self.atg("solve", EIGHT_THIRDS, *flags, code=1).stdout)
        result = self.json("solve", EIGHT_THIRDS, *flags, code=1)
        self.assertEqual((result["optimum"], result["doubles_needed"], result["verified"]),
                         (1, 2, False))
        self.assertFalse((self.folder / "proof.atg").exists())
        narrow = "1/3 0\n1000000000000000001/3000000000000000000 0\n"
        said = self.atg("solve", "-", "--altitude", 1, *flags, input=narrow, code=1).stdout
        self.assertIn("cannot cover", said)

    def test_statistics_count_every_stage(self):
        stats = self.json("solve", CASES / "chain.atg", "--stats")["stats"]
        for name in "filter_hits", "longest_number_bits", "read_seconds", "check_seconds":
            self.assertGreater(stats[name], 0)
        self.assertIn("gmp_fallbacks", self.atg("solve", EIGHT_THIRDS, "--stats").stderr)


if __name__ == "__main__":
    unittest.main()
