"""The flags, the files, and what other programs make of them."""

import os
import shutil
import subprocess
import sys
import unittest

import figure
from harness import ATG, CASES, SOURCE

CASE = CASES / "shared-edge.atg"
AWKWARD = "<a>&\"'\\input{x}$#%^_~|`--é山.atg"


def can_typeset():
    """Ipe needs LaTeX and its xcolor package, which Debian's ipe only suggests."""
    tools = all(map(shutil.which, ["ipetoipe", "pdflatex", "kpsewhich", "pdftotext"]))
    return tools and subprocess.run(["kpsewhich", "xcolor.sty"], capture_output=True).stdout


class Files(figure.Case):
    def copy(self, name):
        return self.write(name, CASE.read_bytes())

    def test_bad_flags_are_refused_before_the_input_is_read(self):
        for flags, cause in [
            (["--picture", "out.png"], "ends in .svg or .ipe"),
            (["--picture", "svg"], "ends in .svg or .ipe"),
            (["--zoom", "1:2"], "--zoom needs --picture"),
            (["--picture", "out.svg", "--zoom", "12"], "FROM:TO"),
            (["--picture", "out.svg", "--zoom", "1:two"], "two"),
            (["--picture", "out.svg", "--zoom", "2:2"], "FROM must be less than TO"),
        ]:
            for command in (["solve", "absent"], ["audit", "absent", "absent"],
                            ["altitude", "absent", "--count", 1], ["view", "absent", "--from", 1]):
                self.assertIn(cause, self.atg(*command, *flags, code=2).stderr)
        self.assertEqual(os.listdir(self.folder), [])

    def test_a_zoom_that_misses_leaves_the_old_file(self):
        self.write("out.svg", "old")
        done = self.atg("solve", CASE, "--picture", "out.svg", "--zoom", "-9:0", code=2)
        self.assertIn("--zoom -9:0: no part of the terrain", done.stderr)
        self.assertEqual(os.listdir(self.folder), ["out.svg"])
        self.assertEqual((self.folder / "out.svg").read_text(), "old")

    def test_a_file_that_cannot_be_written_is_a_failure(self):
        done = self.atg("solve", CASE, "--picture", "absent/out.svg", code=3)
        self.assertIn("cannot write absent/out.svg", done.stderr)

    def test_the_formats_hold_the_same_drawing(self):
        guards = self.write("guards.txt", "1 1e9\n0 0\n")
        for words, code in [(["solve", CASE, "--windows"], 0), (["view", CASE, "--from", 5], 0),
                            (["audit", CASE, guards, "--anywhere"], 1)]:
            _, svg = self.draw(*words, code=code)
            _, ipe = self.draw(*words, code=code, name="OUT.IPE")
            self.assertEqual(ipe.root.find(".//view").get("layers").split(), list(ipe.shapes))
            self.assert_same_drawing(svg, ipe)

    def test_the_manual_shows_what_its_commands_draw(self):
        self.run_program(sys.executable, SOURCE / "scripts" / "figures.py", ATG, self.folder)
        names = sorted(os.listdir(SOURCE / "docs" / "images"))
        self.assertEqual(sorted(os.listdir(self.folder)), names)
        for name in names:
            with self.subTest(name=name):
                self.assert_same_drawing(figure.Figure(self.folder / name),
                                         figure.Figure(SOURCE / "docs" / "images" / name))

    def test_a_name_stays_text_in_xml(self):
        for name, shown in [
            (AWKWARD, AWKWARD),
            ("a\x01\n\x85\uffff.atg", "a????.atg"),
            (os.fsdecode(b"\xff\xc0\xaf\xed\xa0\x80\xe2\x88.atg"), "????.atg"),
            ("é" * 100 + ".atg", "..." + "é" * 14 + ".atg"),
        ]:
            _, picture = self.draw("solve", self.copy(name))
            self.assertEqual(picture.texts["caption"], [f"{shown}: 2 guards and 2 witnesses"])

    @unittest.skipUnless(can_typeset(), "no Ipe with LaTeX")
    def test_ipe_typesets_a_name_as_it_is(self):
        self.draw("solve", self.copy(AWKWARD), name="out.ipe")
        env = dict(os.environ, IPELATEXDIR=str(self.folder))
        self.run_program("ipetoipe", "-pdf", "out.ipe", "out.pdf", env=env)
        text = self.run_program("pdftotext", "-raw", "out.pdf", "-").stdout.replace(" ", "")
        self.assertIn("<a>&\"", text)
        self.assertIn("\\input{x}$#%^_~|", text)
        self.assertIn("2guardsand2witnesses", text)

    @unittest.skipUnless(shutil.which("rsvg-convert"), "no rsvg-convert")
    def test_svg_renders_with_no_transparent_pixel(self):
        self.draw("solve", CASE)
        for colour in ("black", "white"):
            self.run_program("rsvg-convert", "-b", colour, "-o", f"{colour}.png", "out.svg")
        self.assertEqual((self.folder / "black.png").read_bytes(),
                         (self.folder / "white.png").read_bytes())


if __name__ == "__main__":
    unittest.main()
