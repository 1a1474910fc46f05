"""The default campaign finds planted bugs soon and shrinks them, and passes a correct solver."""

import os
import pathlib
import re
import unittest

from crosscheck import ROUNDED, SCALE, Case, parse, planted
from harness import SOURCE


class Planted(Case):
    def find(self, bug, kind):
        for seed in range(1, SCALE + 1):
            report = self.fuzz(planted(bug), "--count", 100, "--seed", seed)
            failure, = (f for f in report["failures"] if f["kind"] == kind and not f["marginal"])
            text = self.saved(failure)
            self.assertLessEqual(len(parse(text)[1]), 12, text)
            self.assert_as_in_the_paper(text)
            self.assertIn(f": {kind}: ", self.reproduce(failure).stdout)
            # The planted bug is to blame, and not the solver's rounding.
            self.fuzz(planted("none"), "--replay", failure["file"], code=0)

    def test_an_edge_opens_with_its_left_end(self):
        self.find("opening", "gap")

    def test_an_edge_closes_with_its_right_end(self):
        self.find("closing", "gap")

    def test_edges_are_never_split(self):
        self.find("unsplit", "count")

    def test_a_fixed_epsilon(self):
        self.find("epsilon", "gap")

    def test_a_correct_solver_passes_once_rounded(self):
        for allowed in ("none", "all"):
            report = self.fuzz(ROUNDED, "--tolerance", "1e-9", "--allow", allowed,
                               "--count", 200 * SCALE, code=0)
            self.assertEqual((report["tried"], report["failures"]), (200 * SCALE, []))
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_every_planted_bug_is_found_and_shrunk(self):
        build = pathlib.Path(os.environ["POWER"]).parents[3]
        done = self.run_program(SOURCE / "scripts" / "fuzz-power", build, "planted",
                                "--seeds", SCALE)
        self.assertGreaterEqual(int(re.search(r"planted: (\d+) of \1 ", done.stdout)[1]), 80)

    def test_a_solver_in_doubles_fails_only_marginally(self):
        words = (planted("none"), "--count", 200 * SCALE, "--vertices", 30)
        strict = self.fuzz(*words)
        self.assertEqual((strict["gross"], strict["marginal"]), (0, strict["failed"]))
        lenient = self.fuzz(*words, "--accept", "marginal", code=0)
        self.assertEqual((lenient["failed"], lenient["marginal"]), (0, strict["failed"]))

    def test_rounding_hides_no_bug_of_the_same_kind(self):
        report = self.fuzz(planted("opening"), "--count", 100, "--tolerance", 0)
        gaps = [f for f in report["failures"] if f["kind"] == "gap"]
        self.assertEqual([f["marginal"] for f in gaps], [False, True])
        self.assertEqual(sum(len(f["seeds"]) for f in report["failures"]), report["failed"])
        for failure in gaps:
            self.assertEqual("(marginal)" in self.reproduce(failure).stdout, failure["marginal"])

    def test_a_case_with_a_mark_for_no_data_replays(self):
        for mark in ("-9999", "-32768"):
            command = f"grep -q ' {mark}$' {{terrain}} && exit 1; " + ROUNDED
            failure, = self.fuzz(command, "--count", 200, "--vertices", 12)["failures"]
            self.assertIn(f" {mark}\n", self.saved(failure))
            self.assertIn(": crash: ", self.reproduce(failure).stdout)
            self.fuzz(ROUNDED, "--replay", failure["file"], code=0)

    def test_a_heuristic_need_only_cover(self):
        everywhere = "awk 'NR > 1 { print $1 }' {terrain} # {altitude}"
        self.assertEqual(self.fuzz(everywhere, "--count", 5)["failures"][0]["kind"], "count")
        self.fuzz(everywhere, "--count", 20, "--cover-only", code=0)
        self.fuzz(everywhere.replace("NR > 1", "NR == 2"), "--count", 5, "--cover-only")

    def test_rounding_alone_fails_at_tolerance_0(self):
        failure, = self.fuzz(ROUNDED, "--tolerance", 0, "--count", 20)["failures"]
        self.assertEqual(failure["kind"], "gap")
        self.reproduce(failure)
        self.fuzz(ROUNDED, "--replay", failure["file"], code=0)


if __name__ == "__main__":
    unittest.main()
