"""What a release wrote, every later release must honour. See tests/fixtures/README.md."""

import json
import re
import shlex
import sys
import unittest

from harness import ATG_CHECK, SOURCE, Case

FIXTURES = SOURCE / "tests" / "fixtures"


class Fixtures(Case):
    def assert_honours(self, new, old, path="$"):
        """`new` may have more fields. A string in angle brackets stands for any string."""
        self.assertIs(type(new), type(old), path)
        if isinstance(old, dict):
            for key, value in old.items():
                self.assertIn(key, new, path)
                self.assert_honours(new[key], value, f"{path}.{key}")
        elif isinstance(old, list):
            self.assertEqual(len(new), len(old), path)
            for index, pair in enumerate(zip(new, old)):
                self.assert_honours(*pair, f"{path}[{index}]")
        elif not (isinstance(old, str) and old.startswith("<")):
            self.assertEqual(new, old, path)

    def test_certificates_verify_and_open_whole(self):
        proofs = sorted(FIXTURES.glob("*/*.atg"))
        self.assertTrue(proofs)
        for proof in proofs:
            with self.subTest(proof=proof.relative_to(FIXTURES)):
                verdict = json.loads(self.run_program(ATG_CHECK, proof, "--json").stdout)
                self.run_program(sys.executable, SOURCE / "scripts" / "verify.py", proof)
                result = self.json("solve", proof, "--certificate", "again.atg")
                self.assertEqual((result["vertices"], result["optimum"]),
                                 (verdict["vertices"], verdict["guard_count"]))
                self.atg("check", proof, "--exhaustive", "--instance", "again.atg")
                self.atg("audit", proof, proof)

    def test_saved_cases_replay_with_their_task_and_eye(self):
        cases = sorted(FIXTURES.glob("*/cases/*.atg"))
        self.assertTrue(cases)
        for case in cases:
            with self.subTest(case=case.relative_to(FIXTURES)):
                kind, detail = case.read_text().splitlines()[1][2:].split(": ", 1)
                command = shlex.split(re.search("# reproduce: (.*)", case.read_text())[1])[3]
                failure, = self.json("fuzz", "--against", command, "--replay", case,
                                     code=1)["failures"]
                self.assertEqual(failure["kind"], kind)
                self.assertEqual(*(re.findall(r"\(.*?\)", text)
                                   for text in (failure["detail"], detail)))

    def test_json_keeps_its_fields_and_exit_codes(self):
        records = sorted(FIXTURES.glob("*/*.json"))
        self.assertTrue(records)
        for path in records:
            with self.subTest(record=path.relative_to(FIXTURES)):
                record = json.loads(path.read_text())
                words = [path.parent / word if word.endswith(".atg") else word
                         for word in record["arguments"]]
                output = self.json(*words, input=record["input"], code=record["exit"])
                self.assert_honours(output, record["output"])


if __name__ == "__main__":
    unittest.main()
