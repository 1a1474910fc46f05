"""Help, and mistakes on the command line."""

import re
import unittest

from harness import CASES, Case

CASE = CASES / "eight-thirds.atg"


class Usage(Case):
    def test_every_command_has_help_with_an_example(self):
        commands = re.findall(r"^  ([a-z]+)  ", self.atg("--help").stdout, re.MULTILINE)
        self.assertEqual(" ".join(commands),
                         "solve check audit view approx gen fuzz shrink altitude convert")
        for command in commands:
            said = self.atg(command, "--help").stdout
            self.assertIn(f"atg {command} ", said.partition("\nExample:\n")[2])
            self.assertEqual(self.atg("help", command).stdout, said)

    def test_the_version_names_the_arithmetic(self):
        self.assertRegex(self.atg("--version").stdout, r"^atg \d.*GMP \d.*MPFR \d")

    def test_mistakes_are_named(self):
        for words, cause in [
            ([], "Usage"),
            (["slove"], "no command 'slove'"),
            (["solve"], "FILE is missing"),
            (["solve", CASE, "more"], "'more' is one argument too many"),
            (["solve", CASE, "--fast"], "no option --fast"),
            (["solve", CASE, "-x"], "no option -x"),
            (["solve", CASE, "--altitude"], "needs a value"),
            (["solve", CASE, "--certificate", "--json"], "needs a value"),
            (["solve", CASE, "--json=no"], "takes no value"),
            (["solve", CASE, "--altitude", "5", "--altitude", "6"], "given twice"),
            (["solve", CASE, "--altitude", "5", "--clearance", "6"], "not both"),
            (["solve", CASE, "--altitude", "5:high"], "--altitude: "),
            (["solve", CASE, "--altitude", "2"], "lies above the line"),
            (["solve", CASE, "--clearance", "-1"], "cannot be negative"),
            (["solve", CASE, "--algorithm", "magic"], "greedy|sweep|both"),
            (["solve", CASE, "--certificate", "-", "--json"], "cannot share"),
            (["solve", CASE, "--certificate", "a.svg", "--picture", "a.svg"], "the same file"),
            (["audit", "-", "-"], "only one file"),
            (["altitude", CASE], "either --count K or --up-to K"),
            (["altitude", CASE, "--count", "0"], "whole number from 1"),
            (["altitude", CASE, "--count", "-1"], "whole number from 1"),
        ]:
            with self.subTest(words=words):
                done = self.atg(*words, code=2)
                self.assertIn(cause, done.stderr)
                self.assertEqual(done.stdout, "")

    def test_a_double_dash_ends_the_flags(self):
        self.write("--help", "0 0\n1 1\n")
        self.assertIn("VERIFIED", self.atg("solve", "--altitude", 1, "--", "--help").stdout)


if __name__ == "__main__":
    unittest.main()
