"""Output is whole or absent, and a failing machine is exit code 3."""

import os
import resource
import signal
import subprocess
import unittest

from harness import ATG, CASES, SANITIZED, Case

TIGHT = CASES / "tight.atg"


def limited(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Files(Case):
    def listing(self):
        return {path.name: path.read_text() for path in self.folder.iterdir()}

    def test_a_failed_write_keeps_the_older_certificate(self):
        self.write("proof.atg", "older")
        done = self.atg("solve", TIGHT, "--certificate", "proof.atg", code=3,
                        preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
        self.assertIn("proof.atg", done.stderr)
        self.assertEqual((done.stdout, self.listing()), ("", {"proof.atg": "older"}))

    def test_an_interrupted_write_keeps_the_older_certificate(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 400000, "--seed", 1).stdout)
        for _ in range(20):  # until the signal lands in the middle of the write
            self.write("proof.atg", "older")
            child = subprocess.Popen(
                [ATG, "solve", "noise.atg", "--no-check", "--certificate", "proof.atg"],
                cwd=self.folder, stdout=subprocess.DEVNULL)
            while child.poll() is None and len(os.listdir(self.folder)) == 2:
                pass
            child.terminate()
            child.wait()
            files = self.listing()
            self.assertEqual(files.keys(), {"noise.atg", "proof.atg"})
            if files["proof.atg"] == "older":
                self.assertEqual(child.returncode, -signal.SIGTERM)
                return
            self.assertTrue(files["proof.atg"].endswith("\nend\n"))
        self.fail("the write was never interrupted")

    def test_a_link_and_a_mode_survive_a_new_certificate(self):
        target = self.folder / self.write("target.atg", "older")
        target.chmod(0o640)
        (self.folder / "link.atg").symlink_to("target.atg")
        self.atg("solve", TIGHT, "--certificate", "link.atg")
        self.atg("check", "target.atg")
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)

    def test_the_input_is_never_overwritten(self):
        name = self.write("terrain.txt", "0 0\n1 1\n")
        self.atg("solve", name, "--altitude", 2, "--certificate", "./" + name, code=2)
        self.assertEqual(self.listing(), {name: "0 0\n1 1\n"})

    def test_a_certificate_on_standard_output_stands_alone(self):
        self.atg("check", "-", input=self.atg("solve", TIGHT, "--certificate", "-").stdout)

    def test_files_that_cannot_be_used(self):
        self.assertIn("absent.atg", self.atg("solve", "absent.atg", code=2).stderr)
        self.assertIn("directory", self.atg("solve", ".", code=2).stderr)
        self.atg("solve", TIGHT, "--certificate", "absent/proof.atg", code=3)
        self.atg("altitude", TIGHT, "--count", 1, "--certificates", self.write("file", ""), code=3)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_full_disk_is_no_success(self):
        self.atg("solve", TIGHT, "--certificate", "/dev/full", code=3)
        with open("/dev/full", "w") as full:
            self.atg("solve", TIGHT, stdout=full, code=3)

    @unittest.skipIf(SANITIZED, "a sanitizer cannot run under a memory cap")
    def test_exhausted_memory_is_no_crash(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 200000, "--seed", 1).stdout)
        for mebibytes in 12, 16, 20, 24:
            done = self.atg("solve", "noise.atg", code=3,
                            preexec_fn=limited(resource.RLIMIT_AS, mebibytes << 20))
            self.assertIn("out of memory", done.stderr)


if __name__ == "__main__":
    unittest.main()
