"""`atg check` says what atg-check says, and can tie a certificate to its file."""

import json
import unittest

from harness import ATG_CHECK, Case

TABLE = "0 0\n2 3\n3 3\n4 0\n"
PROOF = "atg 1\nline 0 4 4 4\nvertices 4\n" + TABLE + "guards 1\n8/3 4\nwitnesses 1\n1 3/2\nend\n"


class Check(Case):
    def test_both_programs_give_one_verdict(self):
        for old, new, code in [("", "", 0), ("8/3 4", "5/2 4", 1), ("1 3/2", "1 1", 1),
                               ("witnesses 1\n1 3/2\n", "", 1), ("end\n", "", 2),
                               ("vertices 4", "vertices 1000000000000000", 3)]:
            with self.subTest(new=new, code=code):
                self.write("proof.atg", PROOF.replace(old, new))
                ours = self.atg("check", "proof.atg", code=code)
                theirs = self.run_program(ATG_CHECK, "proof.atg", code=code)
                self.assertEqual((ours.stdout, ours.stderr), (theirs.stdout, theirs.stderr))
                theirs = self.run_program(ATG_CHECK, "proof.atg", "--json", code=code)
                ours, theirs = self.json("check", "proof.atg", code=code), json.loads(theirs.stdout)
                self.assertEqual(ours.pop("warnings"), [])
                self.assertEqual(ours.keys(), theirs.keys())
                self.assertEqual(ours["verified"], code == 0)
                if code < 2:
                    self.assertTrue(ours.pop("message").startswith(theirs.pop("message")))
                    self.assertEqual(ours, theirs)

    def about(self, table, *flags, code):
        self.write("proof.atg", PROOF)
        self.write("terrain.txt", table)
        return self.atg("check", "proof.atg", "--instance", "terrain.txt", *flags, code=code)

    def test_the_same_instance_in_other_words_is_confirmed(self):
        self.about("0.0,0\n2,3\n2,3\n3,30e-1\n4,0\n", "--clearance", 1, code=0)
        self.assertIn("only its terrain", self.about(TABLE, code=0).stderr)

    def test_any_other_instance_is_rejected(self):
        for table, altitude, place in [(TABLE, "4.01", "end 1 is (0, 4), not (0, 4.01)"),
                                       (TABLE.replace("4 0", "4 1e-30"), 4, "vertex 4 is (4, 0)"),
                                       (TABLE + "4 -1\n", 4, "4 vertices, not 5")]:
            said = self.about(table, "--altitude", altitude, code=1).stdout
            self.assertTrue(said.startswith("REJECTED: about"), said)
            self.assertIn(place, said)

    def test_a_certificate_for_the_underside_is_not_about_the_terrain(self):
        under = self.write("under.atg", f"atg 1\nline 0 -1 4 -1\nup 0 -1\nvertices 4\n{TABLE}end\n")
        self.atg("solve", under, "--certificate", "proof.atg")
        self.atg("check", "proof.atg", "--instance", under)
        self.atg("check", "proof.atg", "--instance", "-", input=TABLE, code=1)

    def test_reading_flags_do_not_touch_the_certificate(self):
        table = self.write("terrain.txt", "0 0\n0.1 0.3\n0.2 0\n")
        self.atg("solve", table, "--altitude", 1, "--certificate", "proof.atg")
        self.atg("check", "proof.atg", "--instance", table, "--numbers", "double", code=1)
        self.assertIn("--instance", self.atg("check", "proof.atg", "--altitude", 9, code=2).stderr)


if __name__ == "__main__":
    unittest.main()
