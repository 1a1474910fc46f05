"""Commands that crash, hang, flood or cannot start, and paths that a shell could misread."""

import json
import os
import pathlib
import pty
import shlex
import signal
import subprocess
import time
import unittest

from crosscheck import ROUNDED, Case, parse
from harness import ATG

NASTY = "a b'c\"d$HOME`e`;\\g"
UNUSED = " # {terrain} {altitude}"


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    raise AssertionError("waited in vain")


def is_gone(pid):
    try:
        return pathlib.Path(f"/proc/{pid}/stat").read_text().rsplit(")")[-1].split()[0] == "Z"
    except OSError:
        return True


class Commands(Case):
    def setUp(self):
        super().setUp()
        self.scratch = self.folder / NASTY
        self.scratch.mkdir()
        self.env = {**os.environ, "TMPDIR": str(self.scratch)}

    def tearDown(self):
        self.assertEqual(list(self.scratch.iterdir()), [], "temporary files are left")

    def only_failure(self, command, *words):
        failure, = self.fuzz(command, "--count", 3, *words, env=self.env)["failures"]
        return failure

    def assert_children_gone(self):
        pids = (self.folder / "pids").read_text().split()
        self.assertTrue(pids)
        wait_until(lambda: all(map(is_gone, pids)))

    def test_each_kind_has_its_name(self):
        for command, kind, words in [
            ("echo first >&2; echo last {terrain} >&2; exit 3", "crash", "3: last {terrain}"),
            ("kill -KILL $$", "crash", "signal 9"),
            ("head -c 999999 /dev/zero >&2; printf '\\033[2J' >&2; false", "crash", "status 1"),
            ("echo hello", "output", "<stdout>:1:"),
            ("true", "output", "nothing"),
            ("yes 1", "output", "bytes of output"),
            ("echo 0 -1e6", "off-line", "(0, -1000000)"),
            ("echo '[1.0, -2e6]'", "off-line", "print one guard a line"),
        ]:
            with self.subTest(command):
                failure = self.only_failure(command + UNUSED)
                self.assertEqual((failure["kind"], failure["count"]), (kind, 3))
                self.assertIn(words, failure["detail"])
                self.assertEqual(parse(self.saved(failure))[1], [(0, 0), (1, 0)])
                self.assertNotIn("\x1b", self.saved(failure) + self.reproduce(failure).stdout)

    def test_a_hung_command_ends_with_its_children(self):
        for noise in ("wait", "exec >&- 2>&-; wait", "yes >&2"):
            command = f"trap '' TERM; sleep 999 & echo $! $$ >>pids; {noise}" + UNUSED
            report = self.fuzz(command, "--timeout", 0.1, "--jobs", 2, env=self.env)
            self.assertEqual([f["kind"] for f in report["failures"]], ["timeout"])
            self.assertEqual((report["tried"], report["complete"]), (3, False))
        self.assert_children_gone()

    def test_a_child_left_behind_is_ended_and_not_awaited(self):
        self.fuzz("sleep 999 & echo $! >>pids; " + ROUNDED, "--count", 3, "--timeout", 500, code=0)
        self.assert_children_gone()

    def test_a_command_that_cannot_start_is_bad_usage(self):
        self.write("plain", "")
        for command, words in [("./absent {terrain} {altitude}", "cannot be started"),
                               ("./plain {terrain} {altitude}", "cannot be started"),
                               ("./solver", "no {terrain}")]:
            done = self.atg("fuzz", "--against", command, code=2, env=self.env)
            self.assertIn(words, done.stderr)
            self.assertEqual(done.stdout, "")
        self.assertFalse((self.folder / "atg-failures").exists())

    def test_status_127_on_some_terrains_is_a_crash(self):
        failure = self.only_failure("[ $(wc -l <{terrain}) -lt 5 ] || exit 127; " + ROUNDED)
        self.assertEqual((failure["kind"], failure["vertices"]), ("crash", 4))

    def test_the_terrain_path_survives_the_shell(self):
        for quote in ("", "'", '"'):
            command = ROUNDED.replace("{terrain}", quote + "{terrain}" + quote)
            self.fuzz("cd /; touch {terrain}.mine; " + command, "--count", 2, code=0, env=self.env)
        for command in (f"sh -c {shlex.quote(ROUNDED)}", f'echo "$({ROUNDED})"'):
            self.fuzz(command, "--count", 2, code=0, env=self.env)

    def test_the_saved_command_survives_the_shell(self):
        command = f"echo {shlex.quote(NASTY)} >&2\nexit 1" + UNUSED
        failure = self.only_failure(command, "--out", f"-{NASTY}\nend")
        self.assertIn(failure["detail"], self.reproduce(failure).stdout)

    def start(self, command, *words, **options):
        options.setdefault("stderr", subprocess.DEVNULL)
        campaign = subprocess.Popen(
            [ATG, "fuzz", "--json", "--count", "99999999", "--timeout", "500", "--against", command,
             *words], cwd=self.folder, env=self.env, stdout=subprocess.PIPE,
            start_new_session=True, **options)
        self.addCleanup(campaign.kill)
        return campaign

    def interrupt(self, command, send, number):
        """Signals a campaign once the command has made the file `pids`."""
        pids = self.folder / "pids"
        pids.unlink(missing_ok=True)
        campaign = self.start(command + UNUSED)
        wait_until(lambda: pids.exists() and pids.stat().st_size > 0)
        send(campaign.pid, number)
        report = json.loads(campaign.communicate()[0])
        self.assertFalse(report["complete"])
        self.assert_children_gone()
        return campaign.returncode, report["failures"]

    def test_a_signal_keeps_the_findings(self):
        hang = "sleep 999 & echo $! $$ >pids; wait"
        for send, number in [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)]:
            self.assertEqual(self.interrupt(hang, send, number), (128 + number, []))
            # The first terrain crashes, and whatever is tried next hangs.
            (self.folder / "once").unlink(missing_ok=True)
            command = ("[ -e once ] || cp {terrain} once; cmp -s {terrain} once && exit 1; "
                       "[ $(wc -l <{terrain}) -lt $(wc -l <once) ] || exit 1; " + hang)
            code, (failure,) = self.interrupt(command, send, number)
            self.assertEqual((code, failure["kind"]), (1, "crash"))
            self.assertIn("exit status 1", self.saved(failure))

    def test_progress_shows_on_a_terminal(self):
        ours, theirs = pty.openpty()
        campaign = self.start(ROUNDED, stderr=theirs)
        os.close(theirs)
        with os.fdopen(ours, "rb", buffering=0) as terminal:
            shown = b""
            while b"%" not in shown:
                shown += terminal.read(200)
            campaign.terminate()
            campaign.communicate()
        self.assertRegex(shown, rb"0 failed; tried: \d+ of 99999999")


if __name__ == "__main__":
    unittest.main()
