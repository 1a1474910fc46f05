"""Pictures of solutions put each thing where the axes say it is."""

import itertools
import math
import random
import re
import unittest
from fractions import Fraction

import figure
from harness import CASES, REAL, SANITIZED, SOURCE

SMALL = sorted(set(CASES.glob("*.atg")) - {CASES / "chain.atg", CASES / "tight.atg"})
TILTED = "POLYGON ((0 0, 6 3, 3 9, 2 5, 0 9, -1 3, -4 8, 0 0))"
VALLEYS = [(0, 5), (1, 0), (2, 5), (4, 1), (5, 6), (7, 0), (8, 4)]


def height(vertices, x):
    (x0, y0), (x1, y1) = next(edge for edge in zip(vertices, vertices[1:]) if x <= edge[1][0])
    return y0 + (y1 - y0) * Fraction(x - x0) / (x1 - x0)


class Solutions(figure.Case):
    def assert_marks(self, picture, report):
        for layer in ("guards", "witnesses"):
            self.assertEqual(len(picture.shapes[layer]), report["optimum"])
            for shape, point in zip(picture.shapes[layer], report[layer]):
                self.assert_near(shape.centre, picture.spot(point))

    def assert_fills_page(self, picture):
        xs, ys = zip(*picture.spots("terrain", "line"))
        wide = (max(xs) - min(xs)) / picture.width
        tall = (max(ys) - min(ys)) / picture.height
        if "base" in picture.texts["legend"]:  # a polygon fills it one way only
            self.assert_equal_scales(picture)
            self.assertTrue(wide > 0.7 or tall > 0.6, (wide, tall))
        else:
            self.assertGreater(wide, 0.8)
            self.assertGreater(tall, 0.55)

    def test_everything_is_in_its_place_in_both_formats(self):
        for path in SMALL:
            for name in ("out.svg", "out.ipe"):
                with self.subTest(case=path.name, name=name):
                    report, picture = self.draw("solve", path, "--windows", name=name)
                    self.assert_marks(picture, report)
                    self.assert_fills_page(picture)
                    strokes = [shape for shape in picture.shapes["terrain"] if shape.steps]
                    for vertex in figure.vertices_of(path):
                        self.assert_on(picture.spot(vertex), strokes)
                    self.assertEqual(len(picture.shapes["windows"]), report["optimum"])

    def test_the_intervals_are_disjoint_and_each_holds_its_guard(self):
        for path in SMALL:
            with self.subTest(case=path.name):
                report, picture = self.draw("solve", path)
                ends, lanes = [], []
                for bar, guard in zip(picture.shapes["intervals"], picture.shapes["guards"]):
                    exact = re.findall(r"\((\S+), (\S+)\)", bar.tip)
                    on_line = [picture.spot(point) for point in exact]
                    start, end = (complex(*spot) for spot in picture.shapes["line"][0].spots)
                    along = (end - start) / abs(end - start)
                    shifts = [(complex(*spot) - complex(*true)) / along
                              for spot, true in zip(bar.spots, on_line)]
                    # A bar is moved square to the line. Only one too short to see is widened.
                    short = math.dist(*on_line) < 0.8
                    for spot, shift in zip(on_line, shifts):
                        self.assert_on(spot, picture.shapes["line"])
                        self.assertLess(abs(shift.real), 0.4 * short + figure.SLACK)
                        self.assertAlmostEqual(shift.imag, shifts[0].imag, delta=figure.SLACK)
                    lanes.append(shifts[0].imag)
                    self.assert_on(guard.centre, [figure.Shape([on_line], None)])
                    self.assertEqual(bar.colour, guard.colour)
                    ends += [Fraction(x) for x, _ in exact]
                self.assertEqual(len(ends), 2 * report["optimum"])
                self.assertTrue(all(a < b for a, b in zip(ends[1::2], ends[2::2])), ends)
                for lane, next_lane in zip(lanes, lanes[1:]):
                    self.assertGreater(abs(lane - next_lane), picture.shapes["intervals"][0].width)

    def test_a_stretch_is_visible_from_the_guard_whose_colour_it_has(self):
        rng = random.Random(1)
        vertices = [(3 * i, rng.randrange(20)) for i in range(30)]
        _, picture = self.draw("solve", self.table(vertices), "--clearance", 2)
        corners = [picture.spot(vertex) for vertex in vertices]
        guards = picture.shapes["guards"]
        width = 0
        for stroke in (shape for shape in picture.shapes["terrain"] if shape.steps):
            guard = guards[int(stroke.tip.split()[-1]) - 1]
            self.assertEqual(stroke.colour, guard.colour)
            gx, gy = guard.centre
            for (ax, ay), (bx, by) in stroke.steps:
                width += bx - ax
                x, y = (ax + bx) / 2, (ay + by) / 2
                for cx, cy in corners:
                    if min(x, gx) + 0.1 < cx < max(x, gx) - 0.1:
                        self.assertLess(cy, y + (gy - y) * (cx - x) / (gx - x) + 0.3)
        self.assertAlmostEqual(width, corners[-1][0] - corners[0][0], delta=0.1)
        self.assertTrue(all(a.colour != b.colour for a, b in zip(guards, guards[1:])))

    def test_windows_span_their_ranges(self):
        report, picture = self.draw("solve", self.table(VALLEYS), "--clearance", 1, "--windows")
        for bracket, window in zip(picture.shapes["windows"], report["windows"]):
            self.assertAlmostEqual(bracket.spots[0][0], picture.spot(window["from"])[0], delta=0.04)
            self.assertAlmostEqual(bracket.spots[-1][0], picture.spot(window["to"])[0], delta=0.04)

    def test_tooltips_are_exact(self):
        for name in ("eight-thirds", "graze-lower", "shared-edge"):
            report, picture = self.draw("solve", CASES / f"{name}.atg")
            for layer in ("guards", "witnesses"):
                for shape, point in zip(picture.shapes[layer], report[layer]):
                    x, y = re.search(r"\((\S+), (\S+)\)", shape.tip).groups()
                    self.assertEqual(Fraction(x), Fraction(point["x"]))
                    self.assertEqual(Fraction(y), Fraction(point["y"]))

    def test_any_origin_and_scale_give_the_same_drawing(self):
        _, plain = self.draw("solve", self.table(VALLEYS), "--altitude", 7)
        ten = Fraction(10)
        for origin, unit in [(ten**20, 1), (-ten**400, ten**399), (0, ten**-400), (-ten**9, 1),
                             (Fraction(5, 2), ten**-21), (0, ten**8), (999998, Fraction(1, 3))]:
            with self.subTest(origin=origin, unit=unit):
                moved = self.table((origin + x * unit, origin + y * unit) for x, y in VALLEYS)
                report, picture = self.draw("solve", moved, f"--altitude={origin + 7 * unit}")
                self.assert_marks(picture, report)
                for spot, other in zip(picture.spots("ground"), plain.spots("ground")):
                    self.assert_near(spot, other)
                for scale in picture.scales():
                    self.assertGreaterEqual(len(scale.labels), 3)
                    self.assertLessEqual(max(map(len, scale.labels)), 7)

    def test_a_flat_terrain_on_its_line_has_a_y_range(self):
        report, picture = self.draw("solve", self.table([(0, 3), (9, 3)]), "--clearance", 0)
        self.assert_marks(picture, report)

    def test_a_tilted_mountain_keeps_its_coordinates(self):
        report, picture = self.draw("solve", self.write("m.wkt", TILTED))
        self.assert_marks(picture, report)
        self.assert_fills_page(picture)
        for x, y in re.findall(r"(-?\d+) (-?\d+)", TILTED):
            self.assert_on(picture.spot((x, y)), picture.shapes["ground"])

    def test_a_polygon_has_equal_scales_unless_it_says_otherwise(self):
        for width, height, equal in [(4, 3, True), (100, 1, True), (1, 50, True),
                                     (10**6, 1, False), (1, 10**6, False)]:
            with self.subTest(width=width, height=height):
                ring = [(0, 0), (2 * width, 0), (width, height), (0, 0)]
                wkt = ", ".join(f"{500_000 + x} {4_000_000 + y}" for x, y in ring)
                report, picture = self.draw("solve", self.write("m.wkt", f"POLYGON (({wkt}))"))
                self.assert_marks(picture, report)
                self.assertEqual("Not to scale" in " ".join(picture.texts["caption"]), not equal)
                if equal:
                    self.assert_equal_scales(picture)

    def test_axes_carry_the_names_and_units_of_the_columns(self):
        for header, names in [("distance (km),height <m>", ["distance (km)", "height <m>"]),
                              ("# no header", ["x", "y"])]:
            table = self.write("t.csv", header + "".join(f"\n{x},{y}" for x, y in VALLEYS))
            _, picture = self.draw("solve", table, "--clearance", 1)
            self.assertEqual([scale.title for scale in picture.scales()], names)

    def test_marks_are_numbered_where_there_is_room(self):
        for teeth, all_fit in [(10, True), (240, False)]:
            saw = self.table((x, 9 * (1 - x % 2)) for x in range(2 * teeth + 1))
            report, picture = self.draw("solve", saw, "--clearance", 1)
            self.assertEqual(len(picture.numbers) == 2 * report["optimum"], all_fit)
            self.assertGreaterEqual(len(picture.numbers), 10)
            for number, spot in picture.numbers:
                marks = [picture.shapes[layer][number - 1] for layer in ("guards", "witnesses")]
                self.assertLess(min(math.dist(spot, mark.centre) for mark in marks), 16)
            for (number, a), (_, b) in itertools.combinations(picture.numbers, 2):
                self.assertGreater(math.dist(a, b), 4 * len(str(number)))

    def test_a_zoom_cuts_the_edges_exactly(self):
        hair = Fraction(1, 10**400)
        for low, high in [(Fraction(1, 2), 6), (2, 4), (3, 3 + hair), (2 - hair, 2 + hair)]:
            with self.subTest(low=float(low), high=float(high)):
                report, picture = self.draw(
                    "solve", self.table(VALLEYS), "--altitude", 7, "--zoom", f"{low}:{high}")
                spots = sorted(picture.spots("terrain"))
                self.assert_near(spots[0], picture.spot((low, height(VALLEYS, low))))
                self.assert_near(spots[-1], picture.spot((high, height(VALLEYS, high))))
                self.assert_fills_page(picture)
                inside = [g for g in report["guards"] if low <= Fraction(g["x"]) <= high]
                self.assertEqual(len(picture.shapes["guards"]), len(inside))

    def test_a_zoom_does_not_join_what_it_cuts_apart(self):
        _, picture = self.draw("solve", self.write("m.wkt", TILTED), "--zoom=-0.5:2.5")
        ring = [picture.spot(point) for point in re.findall(r"(-?\d+) (-?\d+)", TILTED)]
        for a, b in (step for shape in picture.shapes["terrain"] for step in shape.steps):
            middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
            self.assert_on(middle, [figure.Shape([ring], None)], 0.1)

    def test_real_profiles_fill_the_page(self):
        for path in [*(SOURCE / "data").glob("*.csv"), *REAL.glob("profiles/p452_land_70km.csv")]:
            report, picture = self.draw("solve", path, "--clearance", 10)
            self.assert_marks(picture, report)
            self.assert_fills_page(picture)

    def test_a_huge_terrain_makes_a_small_file_that_keeps_its_peaks(self):
        count = 50_000 if SANITIZED else 200_000
        rng = random.Random(2)
        heights = [rng.randrange(100) for _ in range(count)]
        extremes = {12_345: 300, 23_456: -200, 34_567: 250}
        for x, y in extremes.items():
            heights[x] = y
        terrain = self.table(enumerate(heights))
        for clearance in (1, 20 * count):
            for name in ("out.svg", "out.ipe"):
                _, picture = self.draw("solve", terrain, "--clearance", clearance, name=name)
                self.assertLess((self.folder / name).stat().st_size, 1_000_000)
                for extreme in extremes.items():
                    self.assert_on(picture.spot(extreme), picture.shapes["terrain"], 0.1)


if __name__ == "__main__":
    unittest.main()
