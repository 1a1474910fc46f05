"""Runs the console blocks of one page, and compares what they print with what the page shows.

Usage: test_docs.py PAGE ATG ATG_CHECK, with PAGE relative to the project's folder.
With no arguments, it lists the pages that have such blocks.

A block holds `$ command` lines, each followed by its output: stdout and stderr together, where a
line `...` stands for any number of lines. A command goes on after a trailing backslash or pipe, and
through a here-document. One bash runs the whole page, so variables, `cd` and `$?` carry over.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
COPIED = ["data", "tests/cases", "scripts", "docs/examples"]
MARK = "\x1eend of command\x1e"


@dataclass
class Step:
    line: int
    command: str
    shown: list = field(default_factory=list)


def unfinished(command):
    here = re.search(r"(?<!<)<<-?\s*['\"]?(\w+)", command)
    if here and here[1] not in command.split("\n")[1:]:
        return True
    return command.endswith(("\\", "|", "&&"))


def read_steps(text):
    steps = []
    for block in re.finditer(r"^( *)```console *\n(.*?)^ *```", text, re.M | re.S):
        step = None
        for number, line in enumerate(block[2].splitlines(), text.count("\n", 0, block.end(1)) + 2):
            line = line.removeprefix(block[1])
            if step and unfinished(step.command):
                step.command += "\n" + line
            elif line.startswith("$ "):
                step = Step(number, line[2:])
                steps.append(step)
            elif step:
                step.shown.append(line)
            else:
                sys.exit(f"line {number}: a console block must start with '$ command'")
    return steps


def matches(shown, printed):
    """Blanks at the end of a line, or of the whole output, do not count."""
    def lines(text):
        return [line.rstrip() for line in text.rstrip().splitlines()]

    pattern = "".join(r"(?:.*\n)*" if line.strip() == "..." else re.escape(line) + r"\n"
                      for line in lines("\n".join(shown)))
    return re.fullmatch(pattern, "".join(line + "\n" for line in lines(printed))) is not None


def run_steps(steps, programs):
    """What each step printed."""
    with tempfile.TemporaryDirectory() as scratch:
        work, script = Path(scratch) / "work", Path(scratch) / "page.sh"
        tools = work / "build" / "src"
        for folder in COPIED:
            shutil.copytree(ROOT / folder, work / folder)
        tools.mkdir(parents=True)
        for program in programs:
            (tools / program.name).symlink_to(program.resolve())
        # The copy of scripts/run has no sources to build, so it stands for the built program.
        shutil.copy(ROOT / "tests/release/built-setup.sh", work / "scripts/setup.sh")
        script.write_text(f"mark() {{ local code=$?; printf %s '{MARK}'; return $code; }}\n"
                          + "".join(f"{step.command}\nmark\n" for step in steps), encoding="utf-8")
        environment = {**os.environ, "PATH": f"{tools}{os.pathsep}{os.environ['PATH']}",
                       "LC_ALL": "C.UTF-8"}
        done = subprocess.run(["bash", script], cwd=work, env=environment, check=False,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT)
    return done.stdout.decode(errors="replace").split(MARK)


def main(page, atg, atg_check):
    steps = read_steps((ROOT / page).read_text(encoding="utf-8"))
    *outputs, rest = run_steps(steps, [atg, atg_check])
    if len(outputs) != len(steps):
        sys.exit(f"{page}:{steps[len(outputs)].line}: the shell stopped here\n{rest}")
    wrong = [(step, text) for step, text in zip(steps, outputs) if not matches(step.shown, text)]
    for step, text in wrong:
        print(f"{page}:{step.line}: $ {step.command}", "--- the page shows", *step.shown,
              "--- the command printed", text, sep="\n")
    print(f"{page}: {len(steps) - len(wrong)} of {len(steps)} commands print what the page shows")
    return 1 if wrong else 0


def list_pages():
    for page in sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md")]):
        if "```console" in page.read_text(encoding="utf-8"):
            print(page.relative_to(ROOT))


if __name__ == "__main__":
    sys.exit(main(*map(Path, sys.argv[1:])) if sys.argv[1:] else list_pages())
