"""What the command-line tests share. Meson names the programs in the environment."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

ATG = os.environ["ATG"]
ATG_CHECK = os.environ["ATG_CHECK"]
SOURCE = pathlib.Path(os.environ["ATG_SOURCE"])
CASES = SOURCE / "tests" / "cases"
# Other people's files, which are no part of the project. Tests that need them skip without them.
REAL = pathlib.Path(os.environ.get("ATG_REAL", SOURCE.parent / "shared" / "real"))
SANITIZED = b"__asan_init" in pathlib.Path(ATG).read_bytes()
SKIP = 77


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

    def atg(self, *words, **options):
        return self.run_program(ATG, *words, **options)

    def json(self, *words, **options):
        return json.loads(self.atg(*words, "--json", **options).stdout)
