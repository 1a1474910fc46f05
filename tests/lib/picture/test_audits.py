"""Pictures of audits show every gap, and why it is one."""

import os
import random
import re
import unittest
from fractions import Fraction

import figure
from harness import CASES

HAIR = Fraction(1, 10**25)
# At altitude 9, guards at 3 and 11 would just see the foot of this valley, (5, -3).
VALLEY = [(0, 4), (2, 0), (4, 3), (5, -3), (8, 3), (12, 3)]
TRENCH = [(2, 2), (2, 0), (6, 0), (6, 2)]


def rings(picture):
    return [shape for shape in picture.shapes["gaps"] if shape.radius > 0]


class Audits(figure.Case):
    def audit(self, terrain, guards, *flags, code=1):
        listing = self.write("guards.txt", "".join(f"{guard}\n" for guard in guards))
        return self.draw("audit", terrain, listing, *flags, code=code)

    def test_adjoining_pieces_are_one_gap_explained_from_both_sides(self):
        report, picture = self.audit(self.table(VALLEY), [3, 11], "--altitude", 9 - HAIR)
        self.assertEqual(len(report["gaps"]), 2)
        self.assertEqual(len(rings(picture)), 1)
        self.assertIn("1 gap in 2 pieces;", picture.texts["caption"][0])
        first, second = picture.shapes["sight-lines"]
        for line, guard, vertex in [(first, 3, (4, 3)), (second, 11, (8, 3))]:
            self.assert_near(line.spots[0], picture.spot((guard, 9)))
            self.assert_on(picture.spot(vertex), [line])

    def test_a_sight_line_grazes_its_vertex_and_ends_with_the_gap(self):
        terrain = self.table([(0, 4), (2, 0), (4, 3), (6, 0), (8, 4)])
        report, picture = self.audit(terrain, [2 - HAIR], "--altitude", 6)
        (ring,), (line,) = rings(picture), picture.shapes["sight-lines"]
        ends = [tuple(map(Fraction, point)) for point in re.findall(r"\((\S+), (\S+)\)", ring.tip)]
        self.assertEqual(ends[0], (4, 3))
        self.assertEqual(ends[1][0], Fraction(report["gaps"][-1]["to"]["x"]))
        self.assertGreaterEqual(ring.radius, 4)
        self.assert_on(picture.spot((4, 3)), [line])
        self.assert_near(line.spots[1], picture.spot(ends[1]))
        self.assert_on(ring.centre, picture.shapes["ground"])

    def test_a_gap_far_thinner_than_a_pixel_is_ringed(self):
        # Each guard sees the far half of the floor, but for a hair.
        trench = self.table([(0, 2), *TRENCH, (8, 2)])
        report, picture = self.audit(trench, [0, 8], "--altitude", 4 - HAIR)
        (gap,), (ring,) = report["gaps"], rings(picture)
        self.assertLess(Fraction(gap["to"]["x"]) - Fraction(gap["from"]["x"]), 100 * HAIR)
        self.assert_near(ring.centre, picture.spot((4, 0)))
        self.assertGreaterEqual(ring.radius, 4)
        for line in picture.shapes["sight-lines"]:
            self.assert_near(line.spots[1], ring.centre)

    def test_a_zoom_opens_a_thin_gap(self):
        terrain = self.table(VALLEY)
        report, _ = self.audit(terrain, [3, 11], "--altitude", 9 - HAIR)
        low = Fraction(report["gaps"][-1]["from"]["x"])
        high = Fraction(report["gaps"][-1]["to"]["x"])
        self.assertLess(high - low, HAIR)
        zoom = f"{5 - HAIR}:{5 + HAIR}"
        _, picture = self.audit(terrain, [3, 11], "--altitude", 9 - HAIR, "--zoom", zoom)
        stroke = picture.shapes["gaps"][0]
        across = picture.scales()[0]
        self.assertAlmostEqual(stroke.spots[-1][0], across.position(high), delta=0.04)
        self.assertGreater(across.position(high) - across.position(5), 10)
        self.assertEqual(picture.shapes["line"], [])
        self.assertEqual(len(picture.shapes["sight-lines"]), 2)
        self.assert_near(stroke.spots[1], picture.spot((5, -3)))
        self.assert_near(stroke.spots[0], picture.spot(report["gaps"][0]["from"]))
        self.assertLess(picture.scales()[1].values[-1] + 3, 100 * HAIR)

    def test_a_cover_has_no_gap(self):
        _, picture = self.audit(CASES / "eight-thirds.atg", ["8/3"], code=0)
        self.assertEqual(picture.shapes["gaps"] + picture.shapes["sight-lines"], [])
        self.assertIn("no gap", picture.texts["caption"][0])

    def test_with_no_guards_all_is_unseen(self):
        _, picture = self.audit(CASES / "walls.atg", [])
        for vertex in figure.vertices_of(CASES / "walls.atg"):
            self.assert_on(picture.spot(vertex), picture.shapes["gaps"])

    def test_colours_follow_the_line_and_not_the_list(self):
        _, picture = self.audit(CASES / "walls.atg", [8, 2, 5], code=0)
        first, second, third = sorted(picture.shapes["guards"], key=lambda shape: shape.centre)
        self.assertEqual(first.colour, third.colour)
        self.assertNotEqual(first.colour, second.colour)
        self.assertTrue(first.tip.startswith("guard 2: (2, 4)"))

    def test_stray_and_redundant_guards_stand_out(self):
        _, picture = self.audit(CASES / "walls.atg", ["2 4", "5 4", "8 4", "5 4", "3 1e500"])
        tips = [shape.tip for shape in picture.shapes["guards"]]
        self.assertEqual(sum(tip.endswith("redundant") for tip in tips), 1)
        self.assertEqual(sum(tip.endswith("off the line") for tip in tips), 1)

    def test_a_redundant_guard_has_no_share(self):
        for guards in [0, 1, 2], [2, 1, 0], [1, 2, 0]:
            _, picture = self.audit(self.table([(0, 0), (2, 0)]), guards, "--altitude", 1)
            (needed,) = [g.tip for g in picture.shapes["guards"] if "redundant" not in g.tip]
            self.assertEqual([wedge.tip for wedge in picture.shapes["views"]],
                             ["seen by " + needed.split(":")[0]])

    def test_gaps_that_the_tolerance_closes_are_said_to_close(self):
        trench = self.table([(0, 2), *TRENCH, (8, 2)])
        for tolerance, code in ("1e-9", 0), ("1e-40", 1):
            _, picture = self.audit(trench, [0, 8], "--altitude", 4 - HAIR, "--cover-only",
                                    "--tolerance", tolerance, code=code)
            self.assertEqual(len(rings(picture)), 1)
            self.assertEqual("within the tolerance" in picture.texts["caption"][-1], code == 0)

    def test_guards_anywhere_stand_where_they_are_and_leave_their_gaps(self):
        guards = [(2, 0), (12, 30), (10, -1)]
        rows = [f"{x} {y}" for x, y in guards]
        for flags, bound in [([], "lower bound"), (["--altitude", 31], "optimum")]:
            report, picture = self.audit(self.table(VALLEY), rows[::2], "--anywhere", *flags)
            self.assertIn(bound, picture.texts["caption"][0])
            self.assertTrue(picture.shapes["guards"][1].tip.endswith("out of bounds"))
            for end in report["gaps"][0]["from"], report["gaps"][-1]["to"]:
                self.assert_on(picture.spot(end), picture.shapes["gaps"])
            self.assert_on(picture.spot((4, 3)), picture.shapes["sight-lines"])
            _, picture = self.audit(self.table(VALLEY), rows[:2], "--anywhere", "--cover-only",
                                    *flags, code=0)
            self.assertEqual(picture.shapes["gaps"], [])
            for shape, guard in zip(picture.shapes["guards"], guards):
                self.assert_near(shape.centre, picture.spot(guard))

    def test_a_guard_inside_a_polygon_sees_its_boundary(self):
        triangle = self.write("m.wkt", "POLYGON((0 0,4 0,2 3,0 0))")
        _, picture = self.audit(triangle, ["2 1"], "--anywhere", code=0)
        self.assert_equal_scales(picture)
        self.assert_near(picture.shapes["guards"][0].centre, picture.spot((2, 1)))
        shares = [shape for shape in picture.shapes["terrain"] if shape.tip == "seen by guard 1"]
        for point in (1, 1.5), (3, 1.5):
            self.assert_on(picture.spot(point), shares)

    def test_a_sight_line_stays_inside_a_polygon(self):
        hall = self.write("m.wkt", "POLYGON((0 0,20 0,12 7,5 1,2 6,0 0))")
        _, picture = self.audit(hall, ["2 3"], "--anywhere")
        (line,) = picture.shapes["sight-lines"]
        self.assert_near(line.spots[1], picture.spot((6.5, 0)))

    def test_very_many_gaps_make_a_small_file_and_a_lone_one_still_shows(self):
        teeth = 20_000
        saw = [(x, 9 * (x % 2)) for x in range(4 * teeth + 1)]
        lone = 3 * teeth
        guards = [x for x in range(0, 4 * teeth + 1, 2) if x != lone and (x > teeth or x % 4 == 0)]
        report, picture = self.audit(self.table(saw), guards, "--clearance", 1)
        self.assertGreater(len(report["gaps"]), teeth // 4)
        self.assertLess((self.folder / "out.svg").stat().st_size, 1_000_000)
        self.assertAlmostEqual(rings(picture)[-1].centre[0], picture.spot((lone, 0))[0], delta=0.1)

    def test_thinning_does_not_swell_thin_gaps(self):
        trenches = [(8 * i + x, y) for i in range(2000) for x, y in TRENCH]
        terrain = self.table([(0, 2), *trenches, (16000, 2)])
        report, picture = self.audit(terrain, range(0, 16001, 8), "--altitude", 4 - HAIR)
        self.assertEqual(len(report["gaps"]), 2000)
        for a, b in (step for shape in picture.shapes["gaps"] for step in shape.steps):
            self.assert_near(a, b)

    def test_a_crowd_of_stray_guards_makes_a_small_file(self):
        self.audit(CASES / "walls.atg", [f"{x} {x % 7}" for x in range(20_000)])
        self.assertLess((self.folder / "out.svg").stat().st_size, 100_000)

    def test_random_scenes_stay_on_the_page(self):
        rng = random.Random(3)
        for seed in range(int(40 * float(os.environ.get("ATG_TEST_SCALE", 1))) + 1):
            family = rng.choice(["grid", "orthogonal", "mountain", "near-tie", "noise"])
            made = self.atg("gen", family, "--vertices", rng.randrange(8, 60), "--seed", seed)
            terrain = self.write("random.atg", made.stdout)
            xs = sorted({x for x, _ in figure.vertices_of(self.folder / terrain)})
            low, high = sorted(rng.sample(xs, 2))
            zoom = rng.choice([[], [f"--zoom={low}:{high}"], [f"--zoom={low - HAIR}:{low + HAIR}"]])
            with self.subTest(family=family, seed=seed, zoom=zoom):
                report, _ = self.draw("solve", terrain, "--windows", *zoom)
                guards = [f"{guard['x']} {guard['y']}" for guard in report["guards"]]
                self.audit(terrain, rng.sample(guards, len(guards) // 2), *zoom)
                low_guards = [f"{point['x']} {point['y']}" for point in report["witnesses"][1:]]
                self.audit(terrain, low_guards, "--anywhere", *zoom)


if __name__ == "__main__":
    unittest.main()
