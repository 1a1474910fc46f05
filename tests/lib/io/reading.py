"""What the readers' command-line tests share."""

from fractions import Fraction

import harness

HEIGHTS = [520, 410, 560, 430, 590, 405, 540]


def points_of(text):
    """Exact points from text such as "0 0, 1.5 2"."""
    numbers = [Fraction(word) for word in text.replace(",", " ").split()]
    return list(zip(numbers[::2], numbers[1::2]))


class Case(harness.Case):
    def convert(self, content, flags, name, code):
        return self.atg("convert", self.write(name, content), "--to", "table", *flags, code=code)

    def reads(self, content, points, *flags, name="in.txt", note=""):
        """The file gives these points, with this note or with none."""
        with self.subTest(content=content[:200], flags=flags):
            done = self.convert(content, flags, name, 0)
            self.assertEqual(points_of(done.stdout), points_of(points))
            if note:
                self.assertIn(note, done.stderr)
            else:
                self.assertEqual(done.stderr, "")

    def reads_ring(self, content, points, *flags, name="in.txt"):
        """The file gives a polygon with these corners."""
        with self.subTest(content=content[:200], flags=flags):
            done = self.convert(content, flags, name, 0)
            self.assertIn("--polygon", done.stderr)
            self.assertEqual(set(points_of(done.stdout)), set(points_of(points)))

    def refuses(self, content, line, words, *flags, name="in.txt", code=2):
        """The message holds these words, and blames this line; 0 stands for the whole file."""
        with self.subTest(content=content[:200], flags=flags):
            done = self.convert(content, flags, name, code)
            self.assertEqual(done.stdout, "")
            self.assertIn(words, done.stderr)
            if line is not None:
                self.assertIn(f"{name}:{line}: " if line else f"{name}: ", done.stderr)
