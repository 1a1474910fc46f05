"""The doc test must fail on a page that is wrong."""
import sys
import unittest
from pathlib import Path

from harness import ATG, ATG_CHECK, Case


class Runner(Case):
    def page(self, code, *blocks):
        self.write("page.md", "".join(f"Text.\n```console\n{block}\n```\n" for block in blocks))
        return self.run_program(sys.executable, Path(__file__).resolve().with_name("test_docs.py"),
                                self.folder / "page.md", ATG, ATG_CHECK, code=code).stdout

    def test_true_pages(self):
        self.page(0, "$ seq 5\n1\n...\n4\n...\n5", "$ echo a >&2; echo b\na\nb",
                  "$ x=7; false\n$ echo $? \\\n  $x\n1 7", "$ cat <<EOF\ntext\nEOF\ntext",
                  "$ scripts/run --version | cut -c 1-3\natg",
                  "$ atg-check --help | head -c 5\nusage")

    def test_false_pages(self):
        for block in ("$ seq 2\n1", "$ seq 2\n2", "$ seq 2", "$ true\n1", "$ seq 3\n...\n2",
                      "$ echo ab\na.", "$ exit\n$ true", "no command"):
            with self.subTest(block=block):
                self.page(1, block)

    def test_the_line_is_named(self):
        self.assertIn("page.md:8: $ echo b", self.page(1, "$ echo a\na", "$ echo b\nc"))


if __name__ == "__main__":
    unittest.main()
