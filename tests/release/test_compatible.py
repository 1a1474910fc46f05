"""A program built against any release's headers runs on today's library.

Usage: test_compatible.py SHARED_LIBRARY CC
"""
import os
import re
import shlex
import shutil
import subprocess
import sys
import unittest
from pathlib import Path

from harness import ATG_CHECK, SOURCE, Case

SHARED, CC = Path(sys.argv[1]).resolve(), shlex.split(sys.argv[2])
GMP = shlex.split(subprocess.check_output(["pkg-config", "--cflags", "--libs", "gmp"], text=True))
HEADERS = sorted((SOURCE / "tests" / "fixtures").glob("*/atg.h"))


def demands(header):
    """C that compiles after today's header only if that keeps all that `header` declares."""
    text = header.read_text()
    yield from re.findall(r"^(?:ATG_API|typedef) [^{;]*;", text, re.M)
    for name in re.findall(r"^ATG_API [^(]*\b(atg_\w+)\(", text, re.M):
        yield f"void (*use_{name})(void) = (void (*)(void)){name};"
    constants = re.findall(r"(ATG_\w+) = (\d+)", text) + re.findall(r"#define (\w+) (\w+)\n", text)
    for name, value in constants:
        yield f'_Static_assert({name} == {value}, "{name}");'
    for members, name in re.findall(r"typedef struct \w+ ({.*?}) (\w+);", text, re.S):
        yield f'_Static_assert(sizeof({name}) == sizeof(struct {members}), "{name}");'


class Releases(Case):
    def test_there_are_headers(self):
        self.assertTrue(HEADERS)

    def test_every_declaration_stands_and_links(self):
        for header in HEADERS:
            with self.subTest(release=header.parent.name):
                lines = list(demands(header))
                self.assertGreater(len(lines), 100)
                program = ["#include <atg/atg.h>", *lines, "int main(void) {}"]
                self.write("old.c", "\n".join(program))
                self.run_program(*CC, "-std=c11", f"-I{SOURCE}/include", "old.c", SHARED, *GMP)

    def test_an_old_program_runs(self):
        (self.folder / "atg").mkdir()
        (self.folder / "libatg.so.1").symlink_to(SHARED)
        for header in HEADERS:
            with self.subTest(release=header.parent.name):
                shutil.copy(header, self.folder / "atg")
                self.run_program(*CC, "-I.", SOURCE / "docs/examples/certify.c", SHARED, *GMP)
                done = self.run_program(self.folder / "a.out",
                                        env={**os.environ, "LD_LIBRARY_PATH": str(self.folder)})
                self.assertIn("\n8/3 4\n", done.stdout)
                self.run_program(ATG_CHECK, "-", input=done.stdout)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1] + sys.argv[3:])
