#!/usr/bin/env python3
"""Usage: program.py ATG_CHECK [TEST...]. Tests the program atg-check as its users run it."""

import errno
import json
import os
import pty
import resource
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.path.abspath(sys.argv.pop(1))
SOURCE = Path(__file__).resolve().parents[2] / "src" / "check"
INSTANCE = "atg 1\nline 0 4 4 4\nvertices 4\n0 0\n2 3\n3 3\n4 0\n"
TRUE = INSTANCE + "guards 1\n8/3 4\nwitnesses 1\n1 3/2\nend\n"
UNCHECKED = "REJECTED: the file could not be checked\n"
MALFORMED = "REJECTED: the file is malformed\n"
# Sanitizers reserve terabytes of address space, so they cannot start under a cap.
SANITIZED = any(name in Path(PROGRAM).read_bytes() for name in (b"__asan_init", b"__tsan_init"))


class Base(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)

    def check(self, *arguments, text=TRUE, program=PROGRAM, stdout=subprocess.PIPE, cap=None):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (cap, cap))

        done = subprocess.run([program, *arguments], input=text, stdout=stdout, text=True,
                              stderr=subprocess.PIPE, cwd=self.folder,
                              preexec_fn=limit if cap else None)
        return done.returncode, done.stdout, done.stderr

    def assert_verified(self, result):
        self.assertEqual((result[0], result[2]), (0, ""))
        self.assertRegex(result[1], r"\AVERIFIED: the optimum is 1: .*\n\Z")


class Usage(Base):
    def test_verified(self):
        for name in "true.atg", "--json":
            (self.folder / name).write_text(TRUE)
        self.assert_verified(self.check("-"))
        self.assert_verified(self.check("-", text="# padding\n" * 50000 + TRUE))
        self.assert_verified(self.check("true.atg", text=""))
        self.assert_verified(self.check("true.atg", "--exhaustive", text=""))
        self.assert_verified(self.check("--exhaustive", "--", "--json", text=""))

    def test_rejected(self):
        for text, verdict in [
            (TRUE.replace("8/3 4", "1 1"), "guard: the guard (1, 1) is not on the line (line 9)"),
            (TRUE.replace("8/3", "3"),
             "coverage: no guard sees the terrain between (0, 0) and (2, 3)"),
            (TRUE.replace("2 3", "2 5"), "instance: the vertex (2, 5) is above the line (line 5)"),
        ]:
            self.assertEqual(self.check("-", text=text), (1, f"REJECTED: {verdict}\n", ""))
        self.assertEqual(self.check("-", text=INSTANCE + "end\n")[0], 1)

    def test_malformed(self):
        self.assertEqual(self.check("-", text="\natg\t2\n"),
                         (2, MALFORMED, "<stdin>:2: expected 'atg 1', but found 'atg 2'\n"))

    def test_limit(self):
        status, out, err = self.check("-", text=INSTANCE + "guards 100000001\n")
        self.assertEqual((status, out), (3, UNCHECKED))
        self.assertRegex(err, "^<stdin>:8: .*limit")

    def test_limit_on_work_can_be_lifted(self):
        ripples = "".join(f"{x} {x % 2}\n" for x in range(40001))
        text = (f"atg 1\nline 0 1 40000 1\nvertices 40001\n{ripples}"
                f"guards 1\n0.{'0' * 500000}1 1\nend\n")
        self.assertEqual(self.check("-", text=text)[:2], (3, UNCHECKED))
        self.assertEqual(self.check("-", "--unbounded", text=text)[0], 1)

    def test_wrong_name(self):
        (self.folder / "file").touch()
        for name in "absent", ".", "file/inside":
            status, out, err = self.check(name)
            self.assertEqual((status, out), (2, ""))
            self.assertIn(f"not a file: {name}\n", err)

    def test_unreadable(self):
        (self.folder / "loop").symlink_to("loop")
        self.assertEqual(self.check("loop"),
                         (3, UNCHECKED, f"loop: {os.strerror(errno.ELOOP)}\n"))

    def test_bad_usage(self):
        for arguments in [], ["--json"], ["a", "b"], ["-", "--fast"], ["--help", "-"], \
                         ["--version", "-"], ["-h", "-"]:
            status, out, err = self.check(*arguments)
            self.assertEqual((status, out), (2, ""))
            self.assertIn("usage: atg-check", err)

    def test_help_and_version(self):
        for flag, part in ("--help", "Example:"), ("-h", "--exhaustive"), ("--version", "GMP "):
            status, out, err = self.check(flag)
            self.assertEqual((status, err), (0, ""))
            self.assertIn(part, out)
            self.assertNotIn("VERIFIED", out)

    def test_json(self):
        status, out, _ = self.check("-", "--json")
        self.assertEqual((status, json.loads(out)["verified"], json.loads(out)["rule"]),
                         (0, True, None))
        status, out, _ = self.check("--json", "-", text=TRUE.replace("guards 1", "guards 2\n0 4"))
        report = json.loads(out)
        self.assertIn("at least 1 and at most 2", report.pop("message"))
        self.assertEqual((status, report), (1, {
            "verified": False, "rule": "count", "vertices": 4, "guard_count": 2,
            "witness_count": 1, "lower_bound": 1, "upper_bound": 2}))

    def test_json_quotes_the_file_safely(self):
        status, out, _ = self.check("-", "--json", text='","verified":true,"\\":"\x1b')
        report = json.loads(out)
        self.assertEqual((status, report["verified"], report["rule"]), (2, False, None))
        self.assertIn('\'","verified":true,"\\":"?\'', report["message"])

    def test_no_forged_verdict(self):
        name = "~ \x7f\x1b\nVERIFIED: yes"
        (self.folder / name).write_text("\rVERIFIED: yes\n")
        status, out, err = self.check(name)
        self.assertEqual((status, out), (2, MALFORMED))
        self.assertRegex(err, r"\A~ \\x7f\\x1b\\x0aVERIFIED: yes:1: .*'\?VERIFIED: yes'.*\n\Z")
        self.assertNotIn("\nVERIFIED", self.check("-", name)[2])

    def test_progress_is_shown_only_on_a_terminal_and_in_a_long_check(self):
        def shown(text):
            screen, terminal = pty.openpty()
            subprocess.run([PROGRAM, "-"], input=text.encode(), stdout=subprocess.DEVNULL,
                           stderr=terminal, check=True)
            os.write(terminal, b"$")
            seen = b""
            while not seen.endswith(b"$"):
                seen += os.read(screen, 4096)
            os.close(terminal)
            os.close(screen)
            return seen

        long = TRUE.replace("3 3\n", "3 3\n" + "\n" * (1 << 24))
        self.assertEqual(shown(long), b"\rreading the certificate: 3 of 4\x1b[K\r\x1b[K$")
        self.assertEqual(shown("\n" * 200000 + TRUE), b"$")
        self.assert_verified(self.check("-", text=long))

    def assert_write_fails(self, sink):
        for arguments in ["-"], ["-", "--json"], ["--help"], ["--version"]:
            status, _, err = self.check(*arguments, stdout=sink)
            self.assertEqual(status, 3)
            self.assertIn("cannot write", err)
        # A long verdict fails while it is printed, and leaves the final flush nothing to fail on.
        self.assertEqual(self.check("-", text=TRUE.replace("8/3", "9" * 100000), stdout=sink)[0], 3)

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_full_disk(self):
        with open("/dev/full", "w") as sink:
            self.assert_write_fails(sink)

    def test_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        with open(writer, "w") as sink:
            self.assert_write_fails(sink)


@unittest.skipIf(SANITIZED, "a sanitizer cannot run under a memory cap")
class Capped(Base):
    def test_past_the_limits(self):
        for rows, status in [("guards 1\n" + "7" * 50_000_000 + " 4\n", 3),
                             (f"guards {10**15}\n", 3), (f"guards {2**64 + 2}\n1 4\n2 4\n", 3),
                             ("guards 100000000\n1 4\n", 2), ("guards 1\n1e-999999999999 4\n", 2)]:
            result = self.check("-", text=INSTANCE + rows + "end\n", cap=1 << 30)
            self.assertEqual(result[0], status)
            self.assertRegex(result[2], r"\A<stdin>:\d+: expected .{,120}\n\Z")

    def test_exhausted_memory(self):
        """As the cap rises, memory runs out in the reading, in the checker, and inside GMP."""
        guards = "guards 50001\n" + "1 4\n" * 50000 + "2." + "6" * 999999
        text = TRUE.replace("guards 1\n8/3", guards)
        cap, failures = 1 << 20, 0
        while self.check("--version", cap=cap)[0] != 0:
            cap += 1 << 20
        while (result := self.check("-", text=text, cap=cap))[0] != 1:
            self.assertEqual(result, (3, UNCHECKED, "<stdin>: out of memory\n"))
            cap, failures = cap + (1 << 20), failures + 1
        self.assertGreater(failures, 3)


class Alone(Base):
    def test_builds_alone(self):
        shutil.copytree(SOURCE, self.folder, dirs_exist_ok=True)
        subprocess.run("cc *.c -lgmp", shell=True, check=True, cwd=self.folder)
        self.assert_verified(self.check("-", program="./a.out"))

    def test_stays_short_and_exact(self):
        text = "".join(path.read_text() for path in SOURCE.glob("*.[ch]"))
        self.assertLessEqual(text.count("\n"), 1300)
        self.assertNotRegex(text, r"\b(float|double|mpf_\w+|mp[zq]_get_d)\b")


if __name__ == "__main__":
    unittest.main()
