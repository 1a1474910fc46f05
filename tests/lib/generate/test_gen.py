"""atg gen. Released families are frozen: a new hash here is a broken promise."""

import hashlib
import itertools
import unittest
from fractions import Fraction

from harness import CASES, SCALE, Case, parse

PINNED = {
    "chain": "16732c9e5c2174285289698abf6a537e",
    "concavevalleys": "3b9ee99f8a92675c388a5cd7a1afe760",
    "critical": "0d76de8ffdc92a62a73394563b433bb4",
    "grid": "adc769fb66e43038d813049c5aedbb0f",
    "mountain": "34d5f3f7fe86b28a4cb95efcdba11612",
    "near-tie": "f184772c4946937dbbf1ded85feb5b99",
    "noise": "02e3d40efc626d4b70c0d2a00f563116",
    "orthogonal": "61a185e0ef0a51643ac9e213dccf50f1",
    "parabolawalk": "48500d48031a994693e88f53d07dcdda",
    "sinewalk": "e77f02966d93ea316af2c234f67b4384",
    "tight": "4ee7d77f02280a5516105adb7a9af9b3",
    "walk": "339bd08a2c797a05bae569b7f38df673",
}
SAMPLES = [(3, 0), (30, 1), (31, 2), (1000, 2**64 - 1)]


def splitmix64(state):
    while True:
        z = state = (state + 0x9E3779B97F4A7C15) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        yield z ^ z >> 31


class Gen(Case):
    def gen(self, family, vertices, seed=1, *words):
        return self.atg("gen", family, "--vertices", vertices, "--seed", seed, *words).stdout

    def optimum(self, text, *words):
        return self.json("solve", "-", *words, input=text)["optimum"]

    def test_every_family_is_pinned(self):
        families = [row.split()[0] for row in self.atg("gen", "list").stdout.splitlines()]
        hashes = {family: hashlib.sha256("".join(self.gen(family, *sample) for sample in SAMPLES)
                                         .encode()).hexdigest()[:32] for family in families}
        self.maxDiff = None
        self.assertEqual(hashes, PINNED)
        for family in families:
            self.assertIn(family, self.atg("gen", "--help").stdout)

    def test_the_stream_is_splitmix64(self):
        self.assertEqual(next(splitmix64(0)), 0xE220A8397B1DCDAF)
        heights = [number % 1000 for number in itertools.islice(splitmix64(7), 50)]
        self.assertEqual(parse(self.gen("noise", 50, 7))[1], list(enumerate(heights)))

    def test_sizes_are_exact_and_numbers_are_doubles(self):
        for family, count in itertools.product(PINNED, (2, 3, 4, 5, 6, 17)):
            if (family, count) != ("mountain", 2):
                text = self.gen(family, count, count)
                self.assertEqual(len(set(parse(text)[1])), count)
                self.assert_doubles(text)
                if family not in ("mountain", "orthogonal"):
                    self.assert_as_in_the_paper(text)

    def test_chain_and_tight_extend_their_cases(self):
        for family, count in (("chain", 160), ("tight", 600)):
            case = (CASES / f"{family}.atg").read_text()
            self.assertEqual(parse(self.gen(family, count)), parse(case))

    def test_noise_needs_a_guard_every_7_vertices(self):
        self.assertEqual(round(20000 / self.optimum(self.gen("noise", 20000))), 7)

    def test_a_mountain_is_one_as_a_polygon(self):
        for seed in range(5):
            text = self.gen("mountain", 40, seed)
            ring = "".join(f"{x} {y}\n" for x, y in parse(text)[1])
            self.assertEqual(self.optimum(ring, "--polygon"), self.optimum(text))

    def test_the_optimum_drops_just_below_a_critical_line(self):
        for seed in range(20 * SCALE):
            text = self.gen("critical", 30, seed)
            at = [self.optimum(text, "--altitude", parse(text)[0][1] - Fraction(rungs, 2**20))
                  for rungs in (1, 2)]
            self.assertLess(at[0], at[1])

    def test_the_line_and_the_format_can_be_chosen(self):
        vertices = parse(self.gen("grid", 9))[1]
        self.assertEqual(parse(self.gen("grid", 9, 1, "--altitude", "7:8"))[0][1::2], [7, 8])
        self.assertEqual(parse(self.gen("grid", 9, 1, "--clearance", 0))[0][1],
                         max(y for _, y in vertices))
        table = self.gen("grid", 9, 1, "--to", "table")
        again = self.atg("convert", "-", "--altitude", 9, input=table).stdout
        self.assertEqual(parse(again)[1], vertices)

    def test_bad_usage(self):
        for words, code, cause in [
            (["hills"], 2, "choose from walk, "), (["walk", "--vertices", 1], 2, "--vertices"),
            (["mountain", "--vertices", 2], 2, "at least 3"), (["walk", "--seed", -1], 2, "--seed"),
            (["walk", "--vertices", 10**9], 3, "limit"), (["walk", "--to", "png"], 2, "png"),
            (["noise", "--altitude", 5], 2, "above the line"),
        ]:
            done = self.atg("gen", *words, code=code)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, "")


if __name__ == "__main__":
    unittest.main()
