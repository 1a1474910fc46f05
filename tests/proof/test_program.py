"""atg-check-proved as its users run it: the command line, large files, and long numbers."""
import os
import random
import resource

from certificates import GOOD
from harness import ATG_CHECK, SOURCE, Case

PROVED = os.environ["ATG_CHECK_PROVED"]
UNCHECKED = "REJECTED: the file could not be checked\n"
MIB = 1 << 20


def capped(memory):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
        resource.setrlimit(resource.RLIMIT_STACK, (MIB, MIB))

    return limit


def certificate(head, heights, tail):
    rows = "".join(f"{x} {y}\n" for x, y in enumerate(heights))
    return f"atg 1\n{head}\nvertices {len(heights)}\n{rows}{tail}\nend\n"


class Usage(Case):
    def test_names_and_arguments(self):
        self.write("true.atg", GOOD)
        self.write("--help", GOOD.replace(b"8/3", b"3"))
        (self.folder / "loop").symlink_to("loop")
        for code, arguments in [
                (0, ["true.atg"]), (0, ["-"]), (0, ["--unbounded", "-"]),
                (1, ["--", "--help"]), (2, []), (2, ["absent"]),
                (2, ["."]), (2, ["true.atg/inside"]), (2, ["true.atg", "true.atg"]),
                (2, ["true.atg", "--help"]), (2, ["--help", "true.atg"]), (2, ["--fast"]),
                (3, ["loop"])]:
            with self.subTest(arguments=arguments):
                proved, plain = (
                    self.run_program(program, *arguments, input=GOOD.decode(), code=code)
                    for program in (PROVED, ATG_CHECK))
                self.assertEqual(proved.stdout.split(":")[0], plain.stdout.split(":")[0])
                self.assertEqual(bool(proved.stderr), code > 1)

    def test_help_and_version(self):
        for flag, part in ("--help", "Example:"), ("--version", "Coq 8"):
            self.assertIn(part, self.run_program(PROVED, flag).stdout)

    def test_a_rejection_names_points(self):
        done = self.run_program(PROVED, "-", input=GOOD.decode().replace("3/2", "1.6"), code=1)
        self.assertEqual(done.stdout,
                         "REJECTED: witness: the witness (1, 8/5) is not on the terrain\n")

    def test_no_forged_verdict(self):
        name = self.write("\x1b\nVERIFIED: yes", "VERIFIED: yes\n")
        done = self.run_program(PROVED, name, code=2)
        self.assertEqual(done.stdout, "REJECTED: the file is malformed\n")
        self.assertRegex(done.stderr, r"\A[ -~]*:1: expected 'atg 1'\n\Z")

    def test_an_unwritten_verdict_is_a_failure(self):
        reader, writer = os.pipe()
        os.close(reader)
        for target in "/dev/full", writer:
            with open(target, "w") as sink:
                done = self.run_program(PROVED, "-", input=GOOD.decode(), stdout=sink, code=3)
                self.assertIn("cannot write", done.stderr)

    def test_installed_only_when_built(self):
        for built, expected in (os.path.dirname(PROVED), 2), (self.folder / "absent", 0):
            prefix = self.folder / f"prefix {expected}"
            self.run_program(SOURCE / "src/proof/install.sh", built, "/bin", "/man",
                             env={**os.environ, "DESTDIR": str(prefix)})
            self.assertEqual(len(list(prefix.rglob("atg-check-proved*"))), expected)
        self.run_program(self.folder / "prefix 2/bin/atg-check-proved", "-", input=GOOD.decode())


class Size(Case):
    """These run on an eighth of the usual stack, and with a cap on memory."""

    def check(self, text, code=0, memory=1024 * MIB):
        return self.run_program(PROVED, "-", input=text, code=code, preexec_fn=capped(memory))

    def test_a_million_vertices_with_shuffled_guards_and_witnesses(self):
        instance = self.atg("gen", "noise", "--vertices", 10 ** 6).stdout
        self.atg("solve", "-", "--certificate", "noise.atg", input=instance)
        rows = (self.folder / "noise.atg").read_text().splitlines(True)
        for i, row in enumerate(list(rows)):
            if row.startswith(("guards", "witnesses")):
                count = int(row.split()[1])
                section = slice(i + 1, i + 1 + count)
                rows[section] = random.Random(i).sample(rows[section], count)
        self.assertIn(f"the optimum is {count}:", self.check("".join(rows)).stdout)
        self.assertEqual(self.check("".join(rows), code=3, memory=64 * MIB).stdout, UNCHECKED)

    def test_a_long_number_is_not_multiplied_into_every_vertex(self):
        """If it were, each of these would pass the limit on work."""
        n, zeros = 60000, "0" * 500000
        ripples, level = [f"{x % 2}/{n}" for x in range(n + 1)], [5] * (n + 1)
        bowl = [x * (x - n) for x in range(n + 1)]
        for head, heights, guard in [
                (f"line 0.{zeros} 9.{zeros} {n}.{zeros} 9{zeros}/1{zeros}", ripples, "0 9"),
                (f"line 0 9 {n} 9\nup 0 1{zeros}7", ripples, "0 9"),
                (f"line 0.{zeros}9 9 {n}.{zeros}9 9\nup 1 1{zeros}0", ripples, f"0.{zeros}9 9"),
                (f"line 0 5.{zeros}1 {n} 5.{zeros}1", level, f"0 5.{zeros}1"),
                (f"line 0 9 {n} 9", bowl, f"7.{zeros}1 9")]:
            tail = f"guards 1\n{guard}\nwitnesses 1\n0 {heights[0]}"
            with self.subTest(head=head.replace(zeros, "...")):
                self.check(certificate(head, heights, tail))

    def test_many_long_ties_stop_at_the_limit(self):
        """Every other vertex touches the line, and so ties with the long guard's horizon."""
        ripples = [x % 2 for x in range(60001)]
        guards = f"guards 1\n0.{'0' * 999000}1 1"
        text = certificate("line 0 1 60000 1", ripples, guards)
        done = self.check(text, code=3)
        self.assertEqual(done.stdout, UNCHECKED)
        self.assertIn("(--unbounded lifts it); the longest is in guard 1\n", done.stderr)
        done = self.run_program(PROVED, "-", "--unbounded", input=text, code=1)
        self.assertIn("REJECTED: coverage", done.stdout)
