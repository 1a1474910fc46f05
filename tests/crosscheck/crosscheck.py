"""What the cross-checking tests share."""

import os
import pathlib
import shlex
from fractions import Fraction

import harness

SCALE = int(os.environ.get("ATG_TEST_SCALE", "1"))
ROUNDED = shlex.quote(os.environ["ROUNDED"]) + " {terrain} {altitude}"
# For the commands that atg prints, which call it by name.
WITH_ATG = {**os.environ,
            "PATH": f"{pathlib.Path(harness.ATG).parent}{os.pathsep}{os.environ['PATH']}"}


def planted(bug):
    return f"{shlex.quote(os.environ['PLANTED'])} {bug} {{terrain}} {{altitude}}"


def parse(text):
    """The line's four numbers and the vertices of an .atg instance."""
    rows = [row.split() for row in text.splitlines() if not row.startswith("#")]
    vertices = [tuple(map(Fraction, row)) for row in rows if not row[0][0].isalpha()]
    return [Fraction(word) for word in rows[1][1:]], vertices


class Case(harness.Case):
    def fuzz(self, command, *words, code=1, **options):
        return self.json("fuzz", "--against", command, *words, code=code, **options)

    def saved(self, failure):
        return (self.folder / failure["file"]).read_text()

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

    def reproduce(self, failure, code=1):
        """Runs the command that a saved case gives."""
        row, = (row for row in self.saved(failure).splitlines() if row.startswith("# reproduce: "))
        return self.run_program("bash", "-c", row.split(": ", 1)[1], code=code, env=WITH_ATG)
