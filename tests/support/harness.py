"""What the command-line tests share. Meson names the programs in the environment."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest
from fractions import Fraction

ATG = os.environ["ATG"]
ATG_CHECK = os.environ["ATG_CHECK"]
SOURCE = pathlib.Path(os.environ["ATG_SOURCE"])
CASES = SOURCE / "tests" / "cases"
# Other people's files, which are no part of the project. Tests that need them skip without them.
REAL = pathlib.Path(os.environ.get("ATG_REAL", SOURCE.parent / "shared" / "real"))
SANITIZED = b"__asan_init" in pathlib.Path(ATG).read_bytes()
SKIP = 77
SCALE = int(os.environ.get("ATG_TEST_SCALE", "1"))


def parse(text):
    """The line's four numbers and the vertices of an .atg instance."""
    rows = [row.split() for row in text.splitlines() if not row.startswith("#")]
    vertices = [tuple(map(Fraction, row)) for row in rows if not row[0][0].isalpha()]
    return [Fraction(word) for word in rows[1][1:]], vertices


class Case(unittest.TestCase):
    """Runs each test in an empty folder of its own."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def write(self, name, content):
        data = content if isinstance(content, bytes) else content.encode()
        (self.folder / name).write_bytes(data)
        return name

    def run_program(self, *words, code=0, **options):
        if "input" not in options:
            options.setdefault("stdin", subprocess.DEVNULL)
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(
            [str(word) for word in words], cwd=self.folder, stderr=subprocess.PIPE,
            encoding="utf-8", errors="replace", **options)
        self.assertEqual(done.returncode, code, f"{words}\n{done.stdout}\n{done.stderr}")
        return done

    def assert_doubles(self, text):
        line, vertices = parse(text)
        for number in line + [number for vertex in vertices for number in vertex]:
            self.assertEqual(Fraction(float(number)), number)

    def assert_as_in_the_paper(self, text):
        self.assert_doubles(text)
        line, vertices = parse(text)
        self.assertEqual(line[1], line[3])
        self.assertLess(max(y for _, y in vertices), line[1])
        self.assertTrue(all(a[0] < b[0] for a, b in zip(vertices, vertices[1:])), text)

    def atg(self, *words, **options):
        return self.run_program(ATG, *words, **options)

    def json(self, *words, **options):
        return json.loads(self.atg(*words, "--json", **options).stdout)
