"""What the readers' command-line tests share."""

from fractions import Fraction

import harness

HEIGHTS = [520, 410, 560, 430, 590, 405, 540]
DISTANCES = [100 * i for i in range(7)]
EASTINGS = [2600000 + 60 * i for i in range(7)]
NORTHINGS = [1200000 + 80 * i for i in range(7)]
LONGITUDES = [f"8.50{8 * i:02}" for i in range(7)]
LATITUDES = [f"47.10{7 * i:02}" for i in range(7)]


def table(header, *columns, delimiter=","):
    rows = [delimiter.join(map(str, row)) for row in zip(*columns)]
    return "".join(row + "\n" for row in [header] * bool(header) + rows)


def listed(*columns):
    """Points as WKT lists them, and as `reads` takes them."""
    return ", ".join(" ".join(map(str, row)) for row in zip(*columns))


PROFILE = listed(DISTANCES, HEIGHTS)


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

    def doubts(self, content, words, *flags, name="in.txt"):
        """The file is read, with a warning that --strict turns into a refusal."""
        with self.subTest(content=content[:200], flags=flags):
            self.assertIn(words, self.convert(content, flags, name, 0).stderr)
            self.assertIn(words, self.convert(content, (*flags, "--strict"), name, 2).stderr)

    def refuses(self, content, line, words, *flags, name="in.txt", code=2):
        """The message holds these words, and blames this line; 0 stands for the whole file."""
        with self.subTest(content=content[:200], flags=flags):
            done = self.convert(content, flags, name, code)
            self.assertEqual(done.stdout, "")
            self.assertIn(words, done.stderr)
            if line is not None:
                self.assertIn(f"{name}:{line}: " if line else f"{name}: ", done.stderr)
