#!/usr/bin/env python3
"""Redraws the manual's figures, by running the commands that its pages show.

Usage: scripts/figures.py [ATG [FOLDER]]
The defaults are build/src/atg and docs/images. Each `$ ` command must fit on one line.
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def redraw(page: Path, atg: Path, folder: Path) -> None:
    text = page.read_text(encoding="utf-8")
    shown = list(re.finditer(r"\]\(images/(.*?)\)", text))
    if not shown:
        return
    commands = re.findall(r"^\$ (.*)", text[:shown[-1].start()], re.MULTILINE)
    with tempfile.TemporaryDirectory() as scratch:
        for inputs in "data", "tests/cases":
            shutil.copytree(ROOT / inputs, Path(scratch) / inputs)
        # A failed audit is drawn too, so the exit codes say nothing.
        done = subprocess.run(
            ["bash", "-c", "\n".join(commands)], cwd=scratch, check=False, text=True,
            env={**os.environ, "PATH": f"{atg.parent}{os.pathsep}{os.environ['PATH']}"},
            stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
        for name in (found[1] for found in shown):
            if not (Path(scratch) / name).exists():
                sys.exit(f"{page}: no command draws {name}\n{done.stderr}")
            shutil.copyfile(Path(scratch) / name, folder / name)


def main(atg: Path = ROOT / "build/src/atg", folder: Path = ROOT / "docs/images") -> None:
    if not atg.is_file():
        sys.exit(f"{atg} is not built; scripts/run builds it")
    for page in sorted(ROOT.glob("docs/*.md")):
        redraw(page, atg.absolute(), folder)


if __name__ == "__main__":
    if len(sys.argv) > 3 or any(word.startswith("-") for word in sys.argv[1:]):
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
