"""The tasks besides "guards", from the command line: saving, replaying, shrinking and shards."""

import unittest

from crosscheck import Case, parse

# For each task, a command that is wrong, and the kind of its failure.
WRONG = {
    "gallery": ("sed -n 2p {polygon}", "gap"),
    "terrain": ("sed -n 2p {terrain}", "gap"),
    "viewshed": ("awk 'NR > 1 { print 1 }' {terrain} # {eye_x} {eye_y}", "view"),
    "visibility": ("tail -n +2 {polygon} # {eye_x} {eye_y}", "view"),
}
RIDGE = "0 0\n2 4\n4 0\n6 6\n8 0\n9 7\n11 2\n"


class Tasks(Case):
    def test_a_failure_is_shrunk_saved_drawn_and_replayed(self):
        for task, (command, kind) in WRONG.items():
            failure = self.fuzz(command, "--task", task, "--count", 10)["failures"][0]
            self.assertEqual((failure["kind"], failure["marginal"]), (kind, False), task)
            saved = self.saved(failure)
            self.assertTrue(saved.startswith("atg 1\n"))
            self.assertIn(f"\n# task: {task}\n", saved)
            self.assertEqual("\n# eye: " in saved, kind == "view")
            self.assertLessEqual(len(parse(saved)[1]), 6, saved)
            self.assertIn("<svg", (self.folder / failure["file"]).with_suffix(".svg").read_text())
            self.atg("solve", failure["file"])
            self.reproduce(failure)
            self.atg("fuzz", "--against", command, "--replay", failure["file"], code=1)

    def test_every_vertex_guards_a_terrain_or_a_polygon(self):
        self.fuzz("tail -n +2 {terrain}", "--task", "terrain", "--count", 30, code=0)
        gallery = "tail -n +2 {polygon}", "--task", "gallery", "--count", 30
        self.fuzz(*gallery, "--cover-only", code=0)

    def test_a_terrain_and_an_eye_of_ones_own_are_shrunk(self):
        words = "shrink", self.write("ridge", RIDGE), "--against", WRONG["viewshed"][0]
        self.assertIn("--from", self.atg(*words, "--task", "viewshed", code=2).stderr)
        self.assertIn("underground",
                      self.atg(*words, "--task", "viewshed", "--from", "2,1", code=2).stderr)
        saved = self.atg(*words, "--task", "viewshed", "--from", "0.3125,4.71875").stdout
        self.assertEqual(len(parse(saved)[1]), 3)
        self.assertRegex(saved, r"\n# eye: \d,\d\n")

    def test_shards_share_out_one_campaign(self):
        def seeds(*words):
            report = self.fuzz(WRONG["viewshed"][0], "--task", "viewshed", "--regular",
                               "--count", 12, *words)
            return [seed for failure in report["failures"] for seed in failure["seeds"]]

        self.assertCountEqual(seeds("--shard", "1/2") + seeds("--shard", "2/2"), seeds("--jobs", 2))


if __name__ == "__main__":
    unittest.main()
