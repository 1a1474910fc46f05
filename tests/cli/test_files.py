"""Output is whole or absent, harms no file, and a failing machine is exit code 3."""

import itertools
import os
import resource
import select
import shutil
import signal
import stat
import subprocess
import tty
import unittest
from concurrent.futures import ThreadPoolExecutor

from harness import ATG, CASES, SANITIZED, Case

TIGHT = CASES / "tight.atg"
TERRAIN = "0 0\n2 3\n3 3\n4 0\n"
NOBODY = 65534

# Every way to make a command write a file: its words, and the file that they name.
WRITERS = [
    ("solve INPUT --altitude 4 --certificate out/proof.atg", "out/proof.atg"),
    ("solve INPUT --altitude 4 --picture out/picture.svg", "out/picture.svg"),
    ("audit INPUT guards.txt --altitude 4 --picture out/picture.ipe", "out/picture.ipe"),
    ("view INPUT --from 1 --picture out/picture.svg", "out/picture.svg"),
    ("altitude INPUT --up-to 2 --picture out/picture.svg", "out/picture.svg"),
    ("altitude INPUT --count 1 --certificates out", "out/1-upper.atg"),
]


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

    def test_an_ignored_signal_does_not_cost_the_certificate(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 50000, "--seed", 1).stdout)
        child = subprocess.Popen(
            [ATG, "solve", "noise.atg", "--no-check", "--certificate", "proof.atg"],
            cwd=self.folder, stdout=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
        while child.poll() is None:
            child.send_signal(signal.SIGHUP)
        self.assertEqual(child.returncode, 0)
        self.assertEqual(self.listing().keys(), {"noise.atg", "proof.atg"})
        self.atg("check", "proof.atg")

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


class Writer(Case):
    """What must hold for each of WRITERS. A class is made for each, below."""

    words = name = ""

    def setUp(self):
        super().setUp()
        self.write("terrain.txt", TERRAIN)
        self.write("guards.txt", "8/3\n")
        (self.folder / "out").mkdir()
        self.path = self.folder / self.name
        self.shell()
        self.contents = self.path.read_text()
        self.path.unlink()

    def shell(self, redirections="", source="terrain.txt", program=ATG, **options):
        line = f'exec "$0" {self.words.replace("INPUT", source)} {redirections}'
        return self.run_program("sh", "-c", line, program, **options)

    def older(self, name=None):
        return self.folder / self.write(name or self.name, "older\n")

    def as_plain_user(self, **options):
        """Root may write anywhere, so it hands the run to another user."""
        if os.geteuid() != 0:
            return self.shell(**options)
        self.folder.chmod(0o755)
        program = shutil.copy(ATG, self.folder)
        return self.shell(program=program, user=NOBODY, group=NOBODY, extra_groups=[], **options)

    def test_a_new_file_obeys_the_umask_and_has_no_leftovers(self):
        self.shell(umask=0o027)
        self.assertEqual(stat.S_IMODE(self.path.stat().st_mode), 0o640)
        self.assertEqual(os.listdir(self.path.parent), [self.path.name])

    def test_dangling_links_are_followed_from_their_own_folders(self):
        self.path.symlink_to("../next")
        (self.folder / "next").symlink_to("out/target")
        self.shell()
        self.assertTrue(self.path.is_symlink() and (self.folder / "next").is_symlink())
        self.assertEqual((self.folder / "out/target").read_text(), self.contents)

    def test_a_link_that_leads_nowhere_stays(self):
        for target in self.path.name, "absent/file":
            self.path.symlink_to(target)
            self.assertIn(f"cannot write {self.name}", self.shell(code=3).stderr)
            self.assertEqual(os.readlink(self.path), target)
            self.path.unlink()

    def test_hard_links_stay_linked(self):
        os.link(self.older(), self.folder / "twin")
        for older in "short", "long" * 10000:
            self.path.write_text(older)
            self.shell()
            self.assertEqual((self.folder / "twin").read_text(), self.contents)
            self.assertTrue(self.path.samefile(self.folder / "twin"))

    def test_a_failed_write_leaves_a_plain_or_linked_file_whole(self):
        self.older()
        for twin in "twin", "triplet":
            self.shell(code=3, preexec_fn=limited(resource.RLIMIT_FSIZE, 20))
            self.assertEqual(self.path.read_text(), "older\n")
            self.assertEqual(os.listdir(self.path.parent), [self.path.name])
            os.link(self.path, self.folder / twin)

    def test_owner_and_mode_stay(self):
        self.older().chmod(0o604)
        if os.geteuid() == 0:
            os.chown(self.path, NOBODY, NOBODY)
        before = self.path.stat()
        self.shell()
        after = self.path.stat()
        self.assertEqual((after.st_uid, after.st_gid, after.st_mode, self.path.read_text()),
                         (before.st_uid, before.st_gid, before.st_mode, self.contents))

    def test_a_file_of_another_user_stays_theirs(self):
        self.older().chmod(0o666)
        self.path.parent.chmod(0o777)
        self.as_plain_user()
        self.assertEqual((self.path.stat().st_uid, self.path.read_text()),
                         (os.geteuid(), self.contents))
        self.assertEqual(os.listdir(self.path.parent), [self.path.name])

    def test_a_read_only_file_is_not_replaced(self):
        self.older().chmod(0o444)
        self.path.parent.chmod(0o777)
        self.assertIn(f"{self.name}: Permission denied", self.as_plain_user(code=3).stderr)
        self.assertEqual(self.path.read_text(), "older\n")

    def test_a_closed_folder_takes_no_new_file_but_its_files_can_be_written(self):
        self.addCleanup(self.path.parent.chmod, 0o755)
        self.path.parent.chmod(0o555)
        self.assertIn(f"{self.name}: Permission denied", self.as_plain_user(code=3).stderr)
        self.path.parent.chmod(0o755)
        self.older().chmod(0o666)
        self.path.parent.chmod(0o555)
        self.as_plain_user()
        self.assertEqual(self.path.read_text(), self.contents)

    def test_a_folder_in_the_way_stays(self):
        self.path.mkdir()
        self.assertIn("Is a directory", self.shell(code=3).stderr)

    def test_a_fifo_is_written_to(self):
        os.mkfifo(self.path)
        with open(os.open(self.path, os.O_RDONLY | os.O_NONBLOCK)) as reader:
            self.shell()
            self.assertEqual(reader.read(), self.contents)
        self.assertTrue(self.path.is_fifo())

    def test_a_terminal_is_written_to(self):
        ours, theirs = os.openpty()
        self.path.symlink_to(os.ttyname(theirs))
        with open(ours, "rb", 0) as screen, open(theirs), ThreadPoolExecutor() as pool:
            tty.setraw(theirs)
            run = pool.submit(self.shell)
            shown = b""
            while not run.done() or select.select([screen], [], [], 0.1)[0]:
                if select.select([screen], [], [], 0.01)[0]:
                    shown += screen.read(4096)
            run.result()
            self.assertEqual(shown.decode(), self.contents)
            self.assertTrue(self.path.is_symlink() and self.path.is_char_device())

    def test_a_descriptor_appends_to_its_log(self):
        targets = {"/dev/stderr": 2, "/dev/fd/7": 7, "/dev/stdout": 1, "../log": 2}
        for target, number in targets.items():
            log = self.older("log")
            self.path.symlink_to(target)
            self.shell(f"{number}>>log")
            self.assertTrue(log.read_text().startswith("older\n"), target)
            self.assertIn(self.contents, log.read_text())
            self.path.unlink()

    def test_a_log_of_both_streams_gets_the_file_and_the_report(self):
        report = self.shell().stdout
        self.path.unlink()
        self.path.symlink_to("/dev/stderr")
        self.shell(">log 2>&1")
        log = (self.folder / "log").read_text()
        self.assertIn(self.contents, log)
        self.assertIn(report.splitlines()[-1], log)

    def test_a_descriptor_that_is_closed_or_for_reading_is_not_written(self):
        log = self.older("log")
        self.path.symlink_to("/dev/fd/7")
        self.shell("7>&-", code=3)
        self.shell("7<log", code=3)
        self.assertEqual(log.read_text(), "older\n")

    def test_the_input_is_refused_by_any_name(self):
        terrain = self.folder / "terrain.txt"
        for link in os.link, os.symlink, lambda _, path: os.symlink("/dev/fd/7", path):
            link(terrain, self.path)
            for source in "terrain.txt", "-", "/dev/stdin":
                done = self.shell("<terrain.txt 7>>terrain.txt", source, code=2)
                self.assertIn("is the input", done.stderr)
                self.assertEqual(terrain.read_text(), TERRAIN)
            self.path.unlink()

    def test_the_report_is_not_mixed_into_the_file(self):
        if "--certificate " in self.words:
            self.shell(f">{self.name}")
            self.assertEqual(self.path.read_text(), self.contents)
        else:
            self.assertIn("two outputs", self.shell(f">{self.name}", code=2).stderr)


class TwoFiles(Case):
    def test_two_outputs_may_not_be_one_file(self):
        both = ["solve", TIGHT, "--certificate", "proof.atg", "--picture", "picture.svg"]
        proof, picture = self.folder / "proof.atg", self.folder / "picture.svg"
        picture.symlink_to("./proof.atg")
        self.assertIn("two outputs", self.atg(*both, code=2).stderr)
        self.assertFalse(proof.exists())
        proof.write_text("older")
        picture.unlink()
        os.link(proof, picture)
        self.assertIn("two outputs", self.atg(*both, code=2).stderr)
        self.assertEqual(proof.read_text(), "older")

    def test_a_picture_may_not_replace_a_certificate_of_the_same_run(self):
        (self.folder / "picture.svg").symlink_to("out/1-upper.atg")
        self.atg("altitude", CASES / "eight-thirds.atg", "--count", 1, "--certificates", "out",
                 "--picture", "picture.svg", code=2)
        self.assertFalse((self.folder / "picture.svg").exists())

    def test_a_failed_picture_leaves_the_older_certificate(self):
        self.atg("solve", TIGHT, "--certificate", self.write("proof.atg", "older"),
                 "--picture", "picture.svg", "--zoom=-9:-8", code=2)
        self.assertEqual((self.folder / "proof.atg").read_text(), "older")

    def test_the_guards_are_an_input_too(self):
        self.atg("audit", TIGHT, self.write("guards.svg", "1\n"), "--picture", "guards.svg", code=2)
        self.assertEqual((self.folder / "guards.svg").read_text(), "1\n")

    def test_a_certificate_is_not_appended_to_its_input(self):
        name = self.write("terrain.txt", TERRAIN)
        with open(self.folder / name, "a") as output:
            self.atg("solve", name, "--altitude", 4, "--certificate", "-", stdout=output, code=2)
        self.assertEqual((self.folder / name).read_text(), TERRAIN)

    def test_a_certificate_sent_to_the_file_of_standard_output_stands_alone(self):
        with open(self.folder / "proof.atg", "w") as output:
            self.atg("solve", TIGHT, "--certificate", "/dev/stdout", stdout=output)
        self.atg("check", "proof.atg")


class StandardOutput(Case):
    def test_no_command_appends_to_its_input(self):
        self.atg("solve", TIGHT, "--certificate", "proof.atg")
        proof = (self.folder / "proof.atg").read_text()
        for words in ["solve proof.atg", "solve - <proof.atg", "check proof.atg",
                      "approx proof.atg", "altitude proof.atg --count 1",
                      "convert proof.atg", f"audit '{TIGHT}' proof.atg", "view proof.atg --from 0",
                      "shrink proof.atg --against 'cat {terrain}'"]:
            done = self.run_program("sh", "-c", f'"$0" {words} >>proof.atg', ATG, code=2)
            self.assertIn("standard output is the input", done.stderr)
            self.assertEqual((self.folder / "proof.atg").read_text(), proof)

    def test_a_family_is_no_input(self):
        self.run_program("sh", "-c", '"$0" gen walk --vertices 9 >walk', ATG)
        self.atg("solve", "walk")


class Folders(Case):
    """The commands that save into a folder. Each is given with its exit code."""

    CRASH = ["--against", "exit 9 # {terrain} {altitude}"]
    FUZZ = ["fuzz", "--count", 1, "--seed", 1, *CRASH, "--out"], 1
    SHRINK = ["shrink", CASES / "eight-thirds.atg", *CRASH, "--out"], 0
    ALTITUDE = ["altitude", CASES / "eight-thirds.atg", "--count", 1, "--certificates"], 0

    def test_a_folder_is_made_at_the_end_of_dangling_links(self):
        for number, (words, code) in enumerate([self.FUZZ, self.SHRINK, self.ALTITUDE]):
            home = self.folder / str(number)
            home.mkdir()
            (home / "first").symlink_to("second/")
            (home / "second").symlink_to("target")
            self.atg(*words, f"{number}/first/below", code=code)
            self.assertTrue((home / "first").is_symlink() and (home / "second").is_symlink())
            self.assertNotEqual(list(home.glob("target/below/*.atg")), [])

    def test_what_cannot_be_a_folder_stays(self):
        self.write("file", "older")
        (self.folder / "loop").symlink_to("loop")
        (self.folder / "nowhere").symlink_to("absent/folder")
        for words, _ in self.FUZZ, self.SHRINK, self.ALTITUDE:
            for name in "file", "file/below", "loop", "nowhere":
                self.assertIn(f"the folder {name}:", self.atg(*words, name, code=3).stderr)
        self.assertEqual(sorted(os.listdir(self.folder)), ["file", "loop", "nowhere"])
        self.assertEqual((self.folder / "file").read_text(), "older")

    def test_a_saved_case_replaces_nothing(self):
        older, out = self.folder / self.write("older", "older"), self.folder / "out"
        obstacles = [os.mkdir, os.mkfifo, lambda path: os.link(older, path),
                     lambda path: os.symlink(older, path), lambda path: os.symlink("gone", path)]
        for words, code in self.FUZZ, self.SHRINK:
            self.atg(*words, "first", code=code)
            names = sorted(os.listdir(self.folder / "first"))
            shutil.rmtree(self.folder / "first")
            self.assertEqual([name[-4:] for name in names], [".atg", ".svg", ".txt"])
            for name, obstruct in itertools.product(names, obstacles):
                out.mkdir()
                obstruct(out / name)
                before = (out / name).lstat()
                self.atg(*words, "out", code=code)
                self.assertEqual((out / name).lstat()[:4], before[:4])
                self.assertEqual(set(os.listdir(out)),
                                 {name, *(other.replace(".", "-2.") for other in names)})
                shutil.rmtree(out)
        self.assertEqual(older.read_text(), "older")

    def test_a_failed_write_leaves_no_part_of_a_file(self):
        for number, (words, _) in enumerate([self.FUZZ, self.SHRINK]):
            done = self.atg(*words, number, code=3, preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
            self.assertIn(".svg: File too large", done.stderr)
            self.assertEqual(sorted(path.suffix for path in (self.folder / str(number)).iterdir()),
                             [".atg", ".txt"])


def load_tests(loader, _tests, _pattern):
    writers = [type(f"Writer({words})", (Writer,), {"words": words, "name": name})
               for words, name in WRITERS]
    cases = [Files, TwoFiles, StandardOutput, Folders, *writers]
    return unittest.TestSuite(map(loader.loadTestsFromTestCase, cases))


if __name__ == "__main__":
    unittest.main()
