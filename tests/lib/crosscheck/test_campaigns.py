"""Seeds, jobs, shards, saved cases, and the scripts for large campaigns."""

import os
import re
import shutil
import unittest

from crosscheck import ROUNDED, WITH_ATG, Case, planted
from harness import CASES, SOURCE

SCRIPTS = SOURCE / "scripts"
# Quick to shrink: it crashes on any terrain of more than 3 vertices.
PICKY = "[ $(wc -l <{terrain}) -le 4 ] && " + ROUNDED
LOG = "echo {altitude} $(cksum <{terrain}) >>log; " + ROUNDED


class Campaigns(Case):
    def terrains(self, *words):
        self.fuzz(LOG, "--count", 20, *words, code=0)
        log = self.folder / "log"
        rows = log.read_text().splitlines()
        log.unlink()
        return sorted(rows)

    def test_the_terrains_depend_on_the_seed_alone(self):
        whole = self.terrains()
        self.assertEqual(len(set(whole)), 20)
        self.assertEqual(self.terrains("--jobs", 3), whole)
        shards = [self.terrains("--shard", f"{i}/3", "--jobs", i) for i in (1, 2, 3)]
        self.assertEqual(sorted(sum(shards, [])), whole)
        self.assertLess(len(set(self.terrains("--seed", 2)) & set(whole)), 3)

    def test_the_findings_depend_on_the_seed_alone(self):
        words = (planted("closing"), "--count", 30, "--seed", 2**53 - 1)
        whole = self.fuzz(*words)
        self.assertEqual(self.fuzz(*words, "--jobs", 4), whole)
        first = whole["failures"][0]
        self.assertLess(first["seed"], 2**53)
        shard = self.fuzz(*words, "--shard", f"{(first['number'] - 1) % 2 + 1}/2")
        alone = self.fuzz(words[0], "--count", 1, "--seed", first["seed"])
        for report in (shard, alone):
            self.assertEqual(report["failures"][0]["file"], first["file"])

    def test_families_can_be_chosen(self):
        report = self.fuzz("false {terrain}", "--families", "orthogonal,walk", "--count", 20)
        self.assertEqual(set(report["failures"][0]["families"]), {"orthogonal", "walk"})
        report = self.fuzz("false {terrain}", "--except", "critical,near-tie", "--count", 30)
        self.assertEqual({"critical", "near-tie", "grid"} & set(report["failures"][0]["families"]),
                         {"grid"})

    def test_the_report_tells_arithmetic_from_logic(self):
        for words, hinted in (([ROUNDED, "--tolerance", 0], True), ([planted("closing")], False)):
            report = self.atg("fuzz", "--against", *words, "--count", 12, code=1).stdout
            self.assertEqual("suspect rounding or an epsilon" in report, hinted, report)

    def test_no_file_is_overwritten(self):
        words = ("false {terrain} {altitude}", "--count", 1, "--out", ".")
        mine = [self.write(name, "mine") for name in ("crash-seed1.atg", "crash-seed1-2.txt")]
        for _ in range(2):
            self.assertEqual(self.fuzz(*words)["failures"][0]["file"], "./crash-seed1-3.atg")
        self.assertEqual([(self.folder / name).read_text() for name in mine], ["mine"] * 2)
        self.assertEqual((self.folder / "crash-seed1-3.txt").read_text(), "2\n0 0\n1 0\n")
        self.assertEqual(len(list(self.folder.iterdir())), 5)

    def test_replay_is_a_regression_suite(self):
        found, = self.fuzz(PICKY, "--count", 20, "--out", "suite")["failures"]
        shutil.copy(CASES / "one-edge.atg", self.folder / "suite")
        report = self.fuzz(PICKY, "--replay", "suite")
        self.assertEqual(report["tried"], 2)
        self.assertEqual([(f["kind"], f["seed"], f["file"]) for f in report["failures"]],
                         [("crash", found["seed"], found["file"])])
        self.assertEqual(self.fuzz(ROUNDED, "--replay", "suite", code=0)["tried"], 2)

    def test_extra_guards_are_excused_where_doubles_need_them(self):
        command = "printf '2\\n4\\n' # {terrain} {altitude}"
        report = self.fuzz(command, "--replay", CASES / "eight-thirds.atg", code=0)
        self.assertEqual((report["beyond_doubles"], report["failed"]), (1, 0))

    def test_no_more_guards_are_excused_than_doubles_need(self):
        report = self.fuzz("seq 0 0.01 4 # {terrain} {altitude}", "--replay",
                           CASES / "eight-thirds.atg")
        self.assertEqual(report["failures"][0]["detail"],
                         "401 guards, but the optimum is 1, and doubles excuse up to 2")

    def test_replay_takes_a_suite_of_any_files(self):
        (self.folder / "suite").mkdir()
        self.write("suite/a.csv", "distance,height\n0,5.1\n10,0.3\n20,7.7\n30,1\n")
        self.write("suite/b.txt", "3\n0 0\n1 1\n3 0\n")
        words = ("--replay", "suite", "--clearance", 1)
        self.assertEqual(self.fuzz(ROUNDED, *words, code=0)["tried"], 2)
        self.assertIn("suite/b.txt",
                      [f["file"] for f in self.fuzz(planted("closing"), *words)["failures"]])

    def test_a_failure_explains_itself(self):
        report = self.atg("fuzz", "--against", planted("closing"), "--count", 20, code=1).stdout
        self.assertRegex(report, r"altitude: .*\n +terrain +its guards +right guards\n")
        self.assertRegex(report, r"covered: vertices \d+ to \d+, optimum 1 to \d+, x .*, y ")
        fields = dict(re.findall(r"^  (\w+): +(.*)", report, re.M))
        self.assertIn("<svg", (self.folder / fields["picture"]).read_text())
        for guard in self.run_program("sh", "-c", fields["run"]).stdout.split():
            self.assertIn(float(guard), map(float, re.findall(r"  (-?\d[\d.e+-]*)  ", report)))

    def test_a_gross_failure_names_a_gap_that_is_no_rounding(self):
        """The first edge is longer than the one that matters, and is only just out of sight."""
        terrain = self.write("ridge.txt", "0 0\n1 1000\n7 1000\n8 700\n9 700\n")
        report = self.fuzz("echo 2.000000000001; : {terrain} {altitude}", "--replay", terrain,
                           "--altitude", 2000, "--tolerance", 0)
        failure, = report["failures"]
        self.assertFalse(failure["marginal"])
        self.assertIn("(7, 1000) to (8, 700) is unseen", failure["detail"])

    def test_a_wrong_layout_is_no_bug_in_the_algorithm(self):
        for layout, advice in [
            ("awk '{ rows = rows $1 \"\\n\" } END { printf \"%d\\n%s\", NR, rows }'",
             "first number"),
            ("awk '{ print $1 } END { print NR }'", "last number"),
            ("awk '{ print NR, $1 }'", "numbered"),
            ("cut -d' ' -f1 | paste -sd' '", "one row"),
            ("sed '1i x y'", "header"),
        ]:
            with self.subTest(layout):
                failure, = self.fuzz(f"{ROUNDED} | {layout}", "--count", 12)["failures"]
                self.assertEqual(failure["kind"], "output")
                self.assertIn(advice, failure["detail"])

    def test_a_slow_solver_ends_the_growth_and_passes(self):
        slow = "read n <{terrain}; [ $n -le 30 ] || sleep 999; " + ROUNDED
        report = self.fuzz(slow, "--count", 130, "--timeout", 2, "--jobs", 2, code=0)
        self.assertEqual((report["tried"], report["covered"]["vertices"]["most"]), (130, 30))
        self.assertGreater(report["too_slow_at"], 30)

    def test_bad_usage(self):
        for words, cause in [
            (["--shard", "0/2"], "from 1 to N"), (["--shard", "3/2"], "from 1 to N"),
            (["--shard", "1"], "I/N"), (["--shard", "1/2x"], "I/N"), (["--count", 0], "--count"),
            (["--seed", 2**53], "--seed"), (["--jobs", 0], "--jobs"),
            (["--families", "walk,"], "none of walk, "), (["--allow", "caves"], "none of walls"),
            (["--families", "walk", "--except", "walk"], "no family"),
            (["--timeout", 0], "--timeout"), (["--tolerance", 1], "needs --against"),
            (["--against", ROUNDED, "--tolerance", -1], "negative"),
            (["--against", ROUNDED, "--families", "mountain"], "tilted"),
            (["--replay", "."], "no .atg files"), (["--replay", "absent"], "cannot open"),
            (["--replay", CASES, "--seed", 1], "no use"),
            (["--against", ROUNDED, "--replay", CASES / "far-origin.atg"], "--numbers double"),
        ]:
            self.assertIn(cause, self.atg("fuzz", *words, code=2).stderr)
        self.write("file", "")
        self.assertIn("cannot make the folder", self.atg("fuzz", "--out", "file", code=3).stderr)


class Scripts(Case):
    def script(self, name, *words, code=0, **variables):
        return self.run_program(SCRIPTS / name, *words, code=code, env={**WITH_ATG, **variables})

    @unittest.skipUnless(shutil.which("parallel"), "GNU parallel is absent")
    def test_gnu_parallel_finds_what_one_run_does(self):
        words = ("--against", PICKY + " # {} {#} ::: it's", "--count", 24, "--vertices", 4)
        whole = self.json("fuzz", *words, code=1)
        done = self.script("fuzz-parallel", 3, "a $b'", *words, code=1, HOME=str(self.folder))
        self.assertEqual(done.stdout.splitlines(), [
            f"crash: {whole['failed']}; the first is in "
            f"a $b'/crash-seed{whole['failures'][0]['seed']}.atg",
            f"FAILED: {whole['failed']} of 24 terrains failed; 3 of 3 shards finished"])
        failed = self.script("fuzz-parallel", 1, "b", "--count", 0, code=2, HOME=str(self.folder))
        self.assertIn("--count takes", failed.stderr)
        self.script("fuzz-parallel", 1, "b", "--count", 5, HOME=str(self.folder))

    def test_an_array_is_unfinished_until_every_task_has_run(self):
        for task, verdict, code in [(2, "UNFINISHED: 0 of 2", 3), (2, "UNFINISHED: 0 of 2", 3),
                                    (1, "PASSED: 0 of 5", 0)]:
            self.script("fuzz-array.sbatch", 2, "out", "--against", LOG, "--count", 5,
                        SLURM_ARRAY_TASK_ID=str(task), ATG_SCRIPTS=str(SCRIPTS))
            self.assertIn(verdict, self.script("fuzz-summary.py", "out", code=code).stdout)
        self.assertEqual(len((self.folder / "log").read_text().splitlines()), 5)
        other = self.script("fuzz-shard", 1, 2, "out", "--seed", 2, code=2)
        self.assertIn("other flags", other.stderr)

    def test_shards_need_neither_one_locale_nor_hard_links(self):
        (self.folder / self.write("ln", "#!/bin/sh\nexit 1\n")).chmod(0o755)
        for shard, locale in ((1, "C"), (2, "C.UTF-8")):
            self.script("fuzz-shard", shard, 2, "out", "--against", ROUNDED + " # é", "--count", 4,
                        LC_ALL=locale, PATH=f"{self.folder}{os.pathsep}{WITH_ATG['PATH']}")
        self.assertIn("PASSED: 0 of 4", self.script("fuzz-summary.py", "out").stdout)


if __name__ == "__main__":
    unittest.main()
