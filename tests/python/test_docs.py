"""The examples of the manual. A `pycon` block is a doctest, and `python` blocks are pytest's."""
import doctest
import re
import shutil
import subprocess
import sys

import pytest


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


@pytest.fixture
def folder(root, tmp_path, monkeypatch):
    shutil.copytree(root / "data", tmp_path / "data")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_sessions(root, folder, page):
    text = "\n".join(blocks(root / page, "pycon"))
    test = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert tried > 0 and failed == 0


def test_the_tests_fail_until_the_solver_is_right(root, folder):
    def outcome(solver):
        (folder / "mine.py").write_text(f"import atg\ndef solver(v, h):\n    return {solver}\n")
        return subprocess.run([sys.executable, "-m", "pytest", "-q", "--tb=no"], text=True,
                              stdout=subprocess.PIPE, check=False).stdout.splitlines()[-1]

    (folder / "test_mine.py").write_text("\n\n".join(blocks(root / "docs/python.md", "python")))
    assert re.match(r"1 failed, 1 skipped", outcome("[v[0][0]]"))
    assert re.match(r"[2-9] failed in", outcome("[v[0][0]]"))
    assert re.match(r"[2-9] passed in", outcome("atg.solve(v, altitude=h).guards"))


def test_the_figure_script(root, folder):
    done = subprocess.run([sys.executable, root / "docs/examples/figure.py",
                           "data/jacksboro-east-west.csv", "50", "figure.svg"],
                          stdout=subprocess.PIPE, text=True, check=True)
    assert "5 guards" in done.stdout
    assert "elevation_m" in (folder / "figure.svg").read_text()
