"""One very long number costs work once, or meets a limit that names it. Memory is capped."""

import random
import resource
import unittest

from harness import SANITIZED, Case

DIGITS = "".join(random.Random(1).choices("123456789", k=20000))


def cap_memory():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 28, 1 << 28))


def noise(count):
    chance = random.Random(2)
    return [[str(x), str(chance.randrange(1000))] for x in range(count)]


def table(rows):
    return "".join(f"{x} {y}\n" for x, y in rows)


def instance(rows, altitude, up="0 1"):
    return (f"atg 1\nline {rows[0][0]} {altitude} {rows[-1][0]} {altitude}\nup {up}\n"
            f"vertices {len(rows)}\n{table(rows)}end\n")


class LongNumbers(Case):
    def atg(self, *words, **options):
        # A sanitizer reserves far more address space than any cap.
        return super().atg(*words, preexec_fn=None if SANITIZED else cap_memory, **options)

    def blames(self, name, *words):
        said = self.atg(*words, code=3).stderr
        self.assertIn(f"{name} has about", said)
        self.assertIn("--unbounded", said)

    def test_the_length_of_up_is_divided_out(self):
        rows = noise(6000)
        plain = self.json("solve", self.write("a.atg", instance(rows, 1100)))
        long = self.json("solve", self.write("b.atg", instance(rows, 1100, "0 " + "7" * 10**6)))
        self.assertEqual(long["guards"], plain["guards"])

    def test_a_long_direction_is_named(self):
        rows = [["-1", "1100"], *noise(6000), ["6000", "1100"]]
        self.blames("the y of `up`", "solve",
                    self.write("a.atg", instance(rows, 1100, "1 " + DIGITS)))

    def test_a_long_slope_is_named_by_every_command(self):
        level = self.write("level.txt", table((x, 0) for x in range(30000)))
        guards = self.write("guards.txt", "5\n")
        for words in (["solve", level], ["convert", level], ["approx", level],
                      ["view", level, "--from", 5], ["audit", level, guards]):
            self.blames("the altitude of the line's end 1", *words, "--altitude", "1e-9999:1")

    def test_a_long_altitude_is_named_by_both_algorithms(self):
        terrain = self.write("noise.txt", table(noise(50000)))
        for algorithm in "greedy", "sweep":
            self.blames("the line's altitude", "solve", terrain, "--clearance", "1e-9999",
                        "--algorithm", algorithm)

    def test_a_long_vertex_is_named(self):
        rows = noise(50000)
        rows[-1][1] = "1099." + DIGITS
        self.blames("the y of vertex 50000", "solve", self.write("a.txt", table(rows)),
                    "--clearance", 1)

    def test_a_long_guard_is_named(self):
        self.blames("the x of guard 1", "audit", self.write("noise.txt", table(noise(50000))),
                    self.write("guards.txt", "0." + DIGITS * 5), "--altitude", 10**6)

    def test_a_long_vertex_that_hides_many_gaps_is_named(self):
        rows = [(x, 0) for x in range(20000)]
        rows[1] = (1, "1.99989" + DIGITS)
        self.blames("the y of vertex 2", "audit", self.write("a.txt", table(rows)),
                    self.write("guards.txt", "0\n"), "--altitude", "1.9999", "--json")

    def test_the_limit_spares_small_terrains_and_can_be_lifted(self):
        for count, flags in (100, []), (900, ["--unbounded"]):
            level = self.write("level.txt", table((x, 0) for x in range(count)))
            self.atg("solve", level, "--altitude", "1e-9999:1", *flags)
        self.blames("end 1", "solve", level, "--altitude", "1e-9999:1")

    def test_numbers_that_are_all_long_meet_no_limit(self):
        rows = [(f"{x}.{DIGITS[x:x + 1500]}", f"{y}.{DIGITS[x + 9:x + 1500]}")
                for x, y in ((int(x), y) for x, y in noise(300))]
        self.assertTrue(self.json("solve", self.write("a.txt", table(rows)),
                                  "--altitude", 1100)["verified"])

    def test_the_checker_names_a_number_in_many_ties_and_can_be_told_to_go_on(self):
        ripples = instance([(x, x % 2) for x in range(40001)], 1)
        path = self.write("a.atg", ripples.replace("end", f"guards 1\n0.{'0' * 500000}1 1\nend"))
        self.assertRegex(self.atg("check", path, code=3).stderr,
                         r"a.atg:40007: .*--unbounded.*'0\.0+\.\.\.', with 500002 digits")
        self.assertIn("no guard sees", self.atg("check", path, "--unbounded", code=1).stdout)

    def test_tight_needs_no_witnesses_unless_they_are_shown(self):
        self.write("tight.atg", self.atg("gen", "tight", "--vertices", 300000).stdout)
        self.assertIn("optimum:  50001 guards", self.atg("solve", "tight.atg", "--no-check").stdout)
        found = self.json("solve", "tight.atg", "--no-check", "--no-witnesses")
        self.assertEqual((len(found["guards"]), found["witnesses"]), (50001, []))


if __name__ == "__main__":
    unittest.main()
