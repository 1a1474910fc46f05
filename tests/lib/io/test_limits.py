"""Past a limit the answer is exit 3, within a memory cap; up to it, the file is read."""

import resource
import unittest

import harness
import reading

DIGITS = 1000000


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


def in_atg(height, count=2):
    return f"atg 1\nline 0 9 1 9\nvertices {count}\n0 0\n1 {height}\nend\n"


def in_ipe(page):
    return f"<ipe><page>{page}</page></ipe>"


class Limits(reading.Case):
    def atg(self, *words, **options):
        # A sanitizer reserves far more address space than any cap.
        return super().atg(*words, preexec_fn=None if harness.SANITIZED else cap_memory, **options)

    def passes(self, content, line, **options):
        self.refuses(content, line, "limit", code=3, **options)

    def test_exponents(self):
        self.reads("0 1e-300\n1 0x1p10000\n", f"0 1e-300, 1 {2 ** 10000}")
        for word in ["1e-999999999999", "1e10001", "0x1p99999", "1e" + "9" * 30]:
            self.passes(f"0 {word}\n1 0\n", 1)
            self.passes(f"LINESTRING (0 0, 1 {word})", 1)
        self.passes("".join(f"{i} 1e9999\n" for i in range(100000)), 1001)
        self.refuses("0 0\n1 1e309\n", 2, "too large for a double", "--numbers", "double")

    def test_digits(self):
        self.passes("0 0\n1 " + "7" * 50000000, 2)
        for word in ["7" * (DIGITS + 1), "1/" + "7" * (DIGITS + 1), "0." + "7" * DIGITS]:
            self.passes(in_atg("-" + word), 5)
        self.passes("0 0\n1 " + "7" * DIGITS + "e1", 2)
        self.passes("0 0\n1 0x" + "f" * DIGITS, 2)

    def test_the_longest_numbers(self):
        text = in_atg("-" + "7" * DIGITS)
        self.assertTrue(self.atg("convert", "-", input=text).stdout == text)
        text = in_atg("." + "0" * (DIGITS - 1) + "1")
        self.assertEqual(self.json("solve", "-", "--no-check", input=text)["optimum"], 1)
        self.assertEqual(self.atg("convert", "-", input=text, code=3).stdout, "")

    def test_counts(self):
        for count in [10 ** 8 + 1, 10 ** 15, 2 ** 64 + 2]:
            self.passes(in_atg(0, count), 3)
            for name in ["in.txt", "in.line", "in.pol"]:
                self.passes(f"{count}\n0 0\n1 1\n", 1, name=name)
        self.refuses(in_atg(0, 10 ** 8), 6, "row 3 of the 100000000")
        self.refuses(f"{10 ** 8}\n0 0\n1 1\n", 3, "ends after 2", name="in.pol")

    def test_nesting(self):
        path = "<path>0 0 m 1 1 l</path>"
        self.reads(in_ipe("<group>" * 197 + path + "</group>" * 197), "0 0, 1 1")
        self.passes(in_ipe("<group>" * 1000000), 1)
        self.passes(in_ipe('<group matrix="1e300 0 0 1 0 0">' * 9 + path + "</group>" * 9), 1)
        self.refuses("POLYGON " + "(" * 1000000, 1, "coordinates")

    def test_tracks(self):
        self.passes(f"LINESTRING Z (0 0 1, 1 {'7' * 100} 2)", 1)

    def test_wide_rows(self):
        self.reads("0,5" + ",9" * 100000 + "\n2,7" + ",9" * 100000, "0 5, 2 7", "--columns", "1,2")


if __name__ == "__main__":
    unittest.main()
