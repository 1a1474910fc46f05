"""What `atg view` and `atg audit --anywhere` print, and what they refuse."""

import random
import unittest
from fractions import Fraction

from harness import CASES, Case

RIDGE = "0 0\n2 4\n4 0\n6 6\n8 0\n"
TRIANGLE = "POLYGON((0 0,4 0,2 3,0 0))"


def text(*points):
    return "  ".join(f"{p['x']} {p['y']}" for p in points)


def segments(items):
    return [text(item["from"], item["to"]) for item in items]


class View(Case):
    def view(self, terrain, *flags):
        return self.json("view", "-", *flags, input=terrain)

    def test_a_terrain_needs_no_line(self):
        result = self.view(RIDGE, "--from", "0,4")
        self.assertEqual(segments(result["seen"]), ["0 0  2 4", "16/3 4  6 6"])
        self.assertEqual(result["seen_vertices"], [1, 2, 4])
        self.assertEqual((result["seen_line"], result["polygon"]), (None, None))
        self.assertEqual(result["warnings"], [])

    def test_a_line_gives_a_polygon_unless_the_eye_is_above_it(self):
        result = self.view(RIDGE, "--from", "0,4", "--altitude", "8")
        self.assertEqual(segments([result["seen_line"]]), ["0 8  8 8"])
        self.assertEqual(text(*result["polygon"]), "0 0  2 4  16/3 4  6 6  8 20/3  8 8  0 8")
        self.assertIsNone(self.view(RIDGE, "--from", "0,9", "--altitude", "8")["polygon"])

    def test_a_grazed_vertex_is_a_stretch_of_its_own(self):
        heights = "".join(f"{x} {y}\n" for x, y in enumerate([6, 5, 4, 6, 0, 1, 5, 0, 2, 5]))
        result = self.view(heights, "--from", "0", "--height", "1")
        self.assertEqual(result["seen_vertices"], [1, 2, 3, 4, 7, 10])
        self.assertEqual(segments(result["seen"])[1], "6 5  6 5")

    def test_x_alone_takes_the_top_of_a_wall(self):
        for terrain in "0 0\n2 0\n2 5\n4 5\n", "0 5\n2 5\n2 0\n4 0\n":
            self.assertEqual(text(self.view(terrain, "--from", "2")["eye"]), "2 5")
        raised = self.view(RIDGE, "--from", "1/3", "--height", ".5")
        self.assertEqual(text(raised["eye"]), "1/3 7/6")

    def test_a_polygon_is_seen_in_its_own_coordinates(self):
        result = self.view("POLYGON((0 0,0 6,4 6,1 3,4 0,0 0))", "--from", "2,1")
        corners = {text(corner) for corner in result["polygon"]}
        self.assertEqual(corners, {"0 0", "4 0", "1 3", "0 5"})

    def test_a_bad_eye_is_refused_with_the_cause(self):
        for terrain, flags, cause in [
            (RIDGE, ["--from", "1,1"], "underground, below the edge from (0, 0) to (2, 4)"),
            (RIDGE, ["--from", "-1,9"], "past an end"),
            (RIDGE, ["--from", "9"], "no point at x = 9"),
            (RIDGE, ["--from", "1", "--height", "-1"], "negative"),
            (RIDGE, ["--from", "1,5", "--height", "1"], "--height goes with --from X"),
            (RIDGE, ["--from", "1,5,6"], "--from"),
            (RIDGE, [], "give the eye"),
            (TRIANGLE, ["--from", "2,-1"], "outside the polygon"),
            (TRIANGLE, ["--from", "0,1"], "outside the polygon"),
        ]:
            self.assertIn(cause, self.atg("view", "-", *flags, input=terrain, code=2).stderr)

    def test_each_witness_sees_one_guard(self):
        for name in "walls", "touching", "slanted", "mountain":
            solution = self.json("solve", CASES / f"{name}.atg")
            for witness in solution["witnesses"]:
                eye = f"{witness['x']},{witness['y']}"
                line = self.json("view", CASES / f"{name}.atg", "--from", eye)["seen_line"]
                ends = sorted(map(exact, line.values()))
                self.assertEqual(sum(ends[0] <= exact(g) <= ends[1] for g in solution["guards"]), 1)


def exact(point):
    return Fraction(point["x"]), Fraction(point["y"])


class Anywhere(Case):
    def audit(self, terrain, guards, *flags, code):
        self.write("terrain", terrain)
        return self.json("audit", "terrain", "-", "--anywhere", *flags, input=guards, code=code)

    def test_a_guard_inside_a_polygon_needs_the_flag(self):
        self.assertIs(self.audit(TRIANGLE, "2 1\n", code=0)["covers"], True)
        said = self.atg("audit", "terrain", "-", input="2 1\n", code=1).stdout
        self.assertIn("off the base", said)
        self.assertIn("--anywhere", said)
        self.assertNotIn("do not cover", said)

    def test_a_far_guard_looks_over_a_near_one(self):
        terrain = "0 0\n2 0\n3 2\n4 1\n5 1\n"
        result = self.audit(terrain, "2 0\n0 9\n", code=0)
        self.assertEqual((result["optimum"], result["lower_bound"]), (None, 1))
        self.assertEqual([guard["number"] for guard in result["redundant"]], [1])

    def test_a_gap_names_what_blocks_it(self):
        (gap, *_) = self.audit(RIDGE, "0 4\n", code=1)["gaps"]
        self.assertEqual(segments([gap]), ["2 4  4 0"])
        self.assertEqual(text(gap["blocked"][0]["vertex"]["at"]), "2 4")

    def test_a_guard_underground_fails_unless_it_may_move(self):
        result = self.audit(RIDGE, "2 3.99\n6 6\n", code=1)
        self.assertEqual([guard["number"] for guard in result["off_line"]], [1])
        moved = self.audit(RIDGE, "2 3.99\n6 6\n", "--tolerance", "0.01", code=0)
        self.assertIs(moved["covers"], False)

    def test_cover_only_excuses_the_count(self):
        self.audit(TRIANGLE, "2 1\n2 2\n", code=1)
        self.audit(TRIANGLE, "2 1\n2 2\n", "--cover-only", code=0)
        self.atg("audit", "terrain", "-", "--cover-only", input="1\n2\n")

    def test_a_passing_audit_takes_a_few_lines(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 500).stdout)
        guards = self.json("solve", "noise.atg")["guards"]
        rounded = "".join(f"{float(exact(g)[0])!r} {g['y']}\n" for g in guards)
        for flags in [], ["--anywhere"]:
            said = self.atg("audit", "noise.atg", "-", "--tolerance", "1e-9", *flags, input=rounded)
            self.assertLess(said.stdout.count("\n"), 10)

    def test_a_failing_audit_lists_only_the_start_of_its_gaps(self):
        self.write("noise.atg", self.atg("gen", "noise", "--vertices", 2000).stdout)
        said = self.atg("audit", "noise.atg", "-", "--anywhere", input="0 1001\n" * 500, code=1)
        self.assertLess(said.stdout.count("\n"), 700)
        self.assertEqual(said.stdout.count("more; use --json to get them all"), 2)

    def test_a_guard_a_hair_from_a_vertex_misses_just_what_its_view_misses(self):
        """So short a first sight line gives the filter no direction, and the scan lengthens it."""
        dice = random.Random(1)
        heights = [dice.randrange(60) + abs(x - 150) for x in range(300)]
        terrain = "".join(f"{x} {y}\n" for x, y in enumerate(heights))
        hair = Fraction(1, 10**20)
        for v in range(100, 200, 5):
            side = dice.choice([-1, 1])
            rise = max(heights[v + side] - heights[v], 0) + Fraction(dice.randrange(-9, 3), 4)
            x, y = v + side * hair, heights[v] + max(rise, heights[v + side] - heights[v]) * hair
            seen = self.json("view", "-", "--from", f"{x},{y}", input=terrain)["seen"]
            gaps = self.audit(terrain, f"{x} {y}\n", code=1)["gaps"]
            spans = sorted((exact(s["from"])[0], exact(s["to"])[0]) for s in seen + gaps)
            self.assertEqual([0] + [s[1] for s in spans], [s[0] for s in spans] + [299])


class LongNumbers(Case):
    def test_the_limit_names_an_eye_or_a_guard_that_casts_many_shadows(self):
        self.write("saw", "".join(f"{x} {x * x // 50 + x % 2 * x}\n" for x in range(20000)))
        long = "100." + "".join(random.Random(1).choices("123456789", k=20000))
        self.assertIn("the y of the eye has about",
                      self.atg("view", "saw", "--from", f"5,{long}", code=3).stderr)
        self.assertIn("the y of guard 2 has about", self.atg(
            "audit", "saw", "-", "--anywhere", input=f"0 0\n5 {long}\n", code=3).stderr)

    def test_the_limit_names_a_tolerance(self):
        self.write("saw", "".join(f"{x} {x % 2 * 9}\n" for x in range(20000)))
        guards = "".join(f"{x} 0\n" for x in range(0, 20000, 4))
        self.assertIn("the tolerance has about", self.atg(
            "audit", "saw", "-", "--anywhere", "--tolerance", f"1/{'7' * 20000}", input=guards,
            code=3).stderr)


if __name__ == "__main__":
    unittest.main()
