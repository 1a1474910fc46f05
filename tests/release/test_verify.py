"""scripts/verify.py and atg-check must give every file the same verdict."""
import os
import random
import runpy
import subprocess
import sys
import unittest

from certificates import EDITS, GOOD, corrupted, random_frame, run, solved, tiny_terrain, write
from harness import ATG, ATG_CHECK, SOURCE, Case

VERIFY = SOURCE / "scripts" / "verify.py"
SCALE = int(os.environ.get("ATG_TEST_SCALE", "1"))
# Called in this process: starting Python for each file would take most of the time.
judge = runpy.run_path(str(VERIFY))["judge"]


class Checkers(Case):
    def setUp(self):
        super().setUp()
        self.path = self.folder / "certificate.atg"

    def agreed(self, text):
        """The exit code that both checkers give, and the reason from verify.py."""
        self.path.write_bytes(text)
        code, reason = judge([str(self.path)])
        done = run(ATG_CHECK, self.path)
        self.assertEqual(done.returncode, code, (text[:2000], reason, done.stdout))
        self.assertRegex(done.stdout.splitlines()[-1], b"^REJECTED: " if code else b"^VERIFIED: ")
        return code, reason

    def test_true_and_corrupted_certificates(self):
        rng, reasons = random.Random(1), set()
        for _ in range(100 * SCALE):
            chain = tiny_terrain(rng)
            true, width = solved(rng, chain), chain[-1][0]
            text = write(random_frame(rng), width, **true)
            self.assertEqual(self.agreed(text)[0], 0, text)
            for _ in range(7):
                text = write(random_frame(rng), width, **corrupted(rng, true))
                reasons.add(self.agreed(text)[1])
        for rule in ("minimum", "one end", "monotone", "turns back", "above the line",
                     "not on the line", "not on the terrain", "no guard sees", "sees both",
                     "but witnesses"):
            self.assertTrue(any(rule in reason for reason in reasons), f"never reached: {rule}")

    def test_random_damage_to_the_text(self):
        rng, codes = random.Random(2), set()
        pieces = [b"", b"\n", b"\r\n", b"\xef\xbb\xbf"] + [bytes([c]) for c in b" \t\r#/.+-01e_\0"]
        for _ in range(200 * SCALE):
            at = rng.randrange(len(GOOD) + 1)
            text = GOOD[:at] + rng.choice(pieces) + GOOD[at + rng.randint(0, 1):]
            codes.add(self.agreed(text)[0])
        self.assertEqual(codes, {0, 1, 2})

    def test_syntax(self):
        for code, pairs in EDITS.items():
            for old, new in pairs:
                with self.subTest(old=old, new=new[:40]):
                    self.assertEqual(self.agreed(GOOD.decode().replace(old, new).encode())[0], code)

    def test_command_line(self):
        self.path.write_bytes(GOOD)
        loop = self.folder / "loop"
        loop.symlink_to(loop)
        for code, arguments, text in [
                (0, [self.path], b""), (0, ["-"], GOOD), (1, ["-"], GOOD.replace(b"8/3", b"3")),
                (2, ["-"], b""), (2, [], GOOD), (2, [self.path, "--help"], b""),
                (2, [self.folder], b""), (2, ["absent\nVERIFIED: \udcff"], b""),
                (2, [self.path / "inside"], b""), (3, [loop], b"")]:
            with self.subTest(arguments=arguments, text=text):
                done = run(sys.executable, VERIFY, *arguments, input=text)
                self.assertEqual((done.returncode, done.stderr), (code, b""))
                self.assertEqual(run(ATG_CHECK, *arguments, input=text).returncode, code)
                verdict = b"REJECTED" if code else b"VERIFIED"
                self.assertRegex(done.stdout, rb"\A%s: .*\n\Z" % verdict)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_an_unwritten_verdict_is_a_failure(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run([sys.executable, VERIFY, "-"], input=GOOD, stdout=full,
                                  stderr=subprocess.PIPE, check=False)
        self.assertEqual(done.returncode, 3)

    def test_real_terrains(self):
        terrains = sorted((SOURCE / "data").glob("*.csv"))
        self.assertTrue(terrains)
        for terrain in terrains:
            done = run(ATG, "solve", terrain, "--clearance", "50", "--certificate", self.path)
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertEqual(self.agreed(self.path.read_bytes())[0], 0)


if __name__ == "__main__":
    unittest.main()
