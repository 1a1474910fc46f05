"""atg fuzz alone: it passes the library, and fails a sabotaged one."""

import json
import os
import signal
import subprocess
import unittest

from crosscheck import SCALE, Case
from harness import CASES


class Self(Case):
    def sabotaged(self, fault, *words):
        done = self.run_program(os.environ["SABOTAGED"], "fuzz", "--json", "--families", "noise",
                                "--allow", "none", *words, code=1,
                                env={**os.environ, "SABOTAGE": fault})
        return json.loads(done.stdout)

    def test_the_library_passes(self):
        report = self.json("fuzz", "--count", 1000 * SCALE, "--jobs", 2)
        self.assertEqual((report["tried"], report["failures"]), (1000 * SCALE, []))
        self.assertEqual(self.json("fuzz", "--replay", CASES)["tried"],
                         len(list(CASES.glob("*.atg"))))

    def test_each_fault_is_found_and_shrunk(self):
        for fault, kind in [("solve", "solve"), ("placement", "placement"),
                            ("doubles", "placement"), ("credulous", "checker"),
                            ("one-mode", "checker"), ("audit", "audit"),
                            ("invariance", "invariance"), ("crash", "internal")]:
            with self.subTest(fault):
                report = self.sabotaged(fault, "--count", 20, "--jobs", 3)
                # A bad checker may also be reported as a quarrel with the audit.
                failure, = (f for f in report["failures"]
                            if (kind, f["kind"]) != ("checker", "audit"))
                self.assertEqual((failure["kind"], report["tried"]), (kind, 20))
                self.assertLessEqual(failure["vertices"], 12)
                self.sabotaged_replay(fault, failure)

    def sabotaged_replay(self, fault, failure):
        self.run_program(os.environ["SABOTAGED"], "fuzz", "--replay", failure["file"], code=1,
                         env={**os.environ, "SABOTAGE": fault})
        self.reproduce(failure, code=0)

    def test_a_crash_in_making_a_terrain_names_its_seed(self):
        done = self.run_program(os.environ["SABOTAGED"], "fuzz", "--seed", 77, "--families", "walk",
                                code=4,
                                env={**os.environ, "SABOTAGE": "generate"})
        self.assertIn("cannot make the terrain of seed 77: atg itself was ended", done.stderr)

    def test_a_hang_is_a_finding(self):
        done = self.run_program(os.environ["SABOTAGED"], "fuzz", "--replay", CASES / "chain.atg",
                                "--timeout", 1, code=1, env={**os.environ, "SABOTAGE": "hang"})
        self.assertIn("internal: atg itself ran out of time", done.stdout)

    def test_a_hang_does_not_hold_up_a_signal(self):
        # Making a `critical` terrain solves too, so it would hang before the test of it begins.
        words = ["fuzz", "--timeout", "9999", "--except", "critical"]
        with subprocess.Popen([os.environ["SABOTAGED"], *words], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE, cwd=self.folder,
                              env={**os.environ, "SABOTAGE": "hang"}) as campaign:
            self.assertEqual(campaign.stderr.readline(), "spinning\n")
            campaign.send_signal(signal.SIGINT)
            self.assertIn("UNFINISHED", campaign.communicate()[0])
        self.assertEqual(campaign.returncode, 130)


if __name__ == "__main__":
    unittest.main()
