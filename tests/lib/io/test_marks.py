"""Heights that mark missing data, and real relief that does not."""

import unittest

import reading
from reading import listed, table

GROUND = [500.5 + (7 * i) % 23 for i in range(30)]
PLACES = range(0, 1500, 30)


def holed(*marks):
    return GROUND[:10] + list(marks) + GROUND[10:]


class Marks(reading.Case):
    def test_any_value(self):
        for mark in ["-9999", "-999.25", "-99", "0", "-1", "5000", "-2000", "12345", "65535",
                     "1e20", "-32805.1", "2147483647", "9.96921e36", "-1.7976931348623157e308"]:
            text = table("d,z", PLACES, holed(mark))
            self.doubts(text, f"in.txt:12: the height {mark} looks like a no-data value")
            self.reads(text, listed([x for x in PLACES if x != 300], GROUND), "--nodata", mark)

    def test_many_marks(self):
        for heights in [holed(*[-20000] * 10), [-20000] * 40 + GROUND, GROUND + [-20000] * 5,
                        holed(-4211.5, -20000, -20000, -13000.2, -1500.7)]:
            self.doubts(table("d,z", PLACES, heights), "--nodata -20000")

    def test_next_to_no_ground(self):
        for mark in ["-9999", "-32768", "-10000", "-3.4028235e38", "1e30", "-2147483648",
                     "9.96921e36", "-1.7976931348623157e308"]:
            self.doubts(table("d,z", PLACES, [mark] * 9), f"every height is {mark}, ")
            for heights in [[mark] * 5 + [500] + [mark] * 5, [500, 510] + [mark] * 9]:
                self.doubts(table("d,z", PLACES, heights), f"--nodata {mark} ")
        for mark in ["-1e30", "1e20"]:
            self.doubts(table("d,z", PLACES, [500, mark, 510]), f"--nodata {mark} ")
        for heights in [[0] * 9, [-1] * 9, [-4000] * 9, [100000] * 9, [-10900] * 8 + [-6000],
                        [3, 1, -1, 2, 4], [-1] * 15 + GROUND, [2 ** 80] * 9, [0, 2 ** 80, 1]]:
            self.reads(table("d,z", PLACES, heights), listed(PLACES, heights))

    def test_every_format(self):
        rows = "0 5\n1 7\n2 -20000\n3 2\n4 4\n"
        for name, text in [
                ("in.line", f"5\n{rows}"), ("in.txt", f"5\n{rows}"),
                ("in.atg", f"atg 1\nline 0 9 4 9\nvertices 5\n{rows}end\n"),
                ("in.wkt", "LINESTRING (0 5, 1 7, 2 -20000, 3 2, 4 4)"),
                ("in.wkt", "LINESTRING Z (0 0 5, 0 1 7, 0 2 -20000, 0 3 2, 0 4 4)"),
                ("in.ipe",
                 "<ipe><page><path>0 5 m 1 7 l 2 -20000 l 3 2 l 4 4 l</path></page></ipe>")]:
            self.doubts(text, "--nodata -20000", name=name)
            self.reads(text, "0 5, 1 7, 3 2, 4 4", "--nodata", "-20000", name=name,
                       note="guard line" * (name == "in.atg"))

    def test_real_relief_is_quiet(self):
        sea, plain = [-4000 - height for height in GROUND], [1600 + height for height in GROUND]
        for heights in [GROUND[:20] + plain[:20], [0] * 15 + GROUND, holed(1328), holed(150),
                        sea[:9] + [-10900] + sea[9:], plain[:9] + [700] + plain[9:],
                        [9800, 9900, 9999, 10050, 9700], [10000, 10010, 4000, 10020, 10000]]:
            self.reads(table("d,z", PLACES, heights), listed(PLACES, heights))


if __name__ == "__main__":
    unittest.main()
