"""What the cross-checking tests share."""

import os
import pathlib
import shlex

import harness
from harness import SCALE, parse  # noqa: F401

ROUNDED = shlex.quote(os.environ["ROUNDED"]) + " {terrain} {altitude}"
# For the commands that atg prints, which call it by name.
WITH_ATG = {**os.environ,
            "PATH": f"{pathlib.Path(harness.ATG).parent}{os.pathsep}{os.environ['PATH']}"}


def planted(bug):
    return f"{shlex.quote(os.environ['PLANTED'])} {bug} {{terrain}} {{altitude}}"


class Case(harness.Case):
    def fuzz(self, command, *words, code=1, **options):
        return self.json("fuzz", "--against", command, *words, code=code, **options)

    def saved(self, failure):
        return (self.folder / failure["file"]).read_text()

    def reproduce(self, failure, code=1):
        """Runs the command that a saved case gives."""
        row, = (row for row in self.saved(failure).splitlines() if row.startswith("# reproduce: "))
        return self.run_program("bash", "-c", row.split(": ", 1)[1], code=code, env=WITH_ATG)
