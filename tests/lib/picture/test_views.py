"""Pictures of views show what the JSON says is seen, and no more."""

import math
import random
import unittest
from fractions import Fraction

import figure
from harness import SCALE

RIDGES = [(0, 5), (1, 0), (2, 5), (4, 1), (5, 6), (7, 0), (8, 4), (9, 1), (12, 20)]


def seen_strokes(picture):
    return [shape for shape in picture.shapes["terrain"] if shape.tip == "seen by the eye"]


class Views(figure.Case):
    def assert_shows(self, picture, report, vertices):
        (eye,) = picture.shapes["eye"]
        self.assert_near(eye.centre, picture.spot(report["eye"]))
        corners = [picture.spot(vertex) for vertex in vertices]
        for stretch in report["seen"]:
            for end in stretch.values():
                self.assertLess(min(math.dist(picture.spot(end), mark.centre)
                                    for mark in picture.shapes["seen"]), figure.SLACK)
        length = sum(math.dist(*step) for shape in seen_strokes(picture) for step in shape.steps)
        self.assertAlmostEqual(length, self.seen_length(picture, report, corners), delta=0.5)
        if report["polygon"]:
            (region,) = picture.shapes["views"]
            for point in report["polygon"]:
                self.assert_on(picture.spot(point), [region])
            self.assertEqual(len(region.spots), len(report["polygon"]) + 1)

    def seen_length(self, picture, report, corners):
        """Of the stretches on the page. Each runs through its own seen vertices."""
        runs = [corners[number - 1] for number in report["seen_vertices"]]
        total = 0
        for stretch in report["seen"]:
            way, end = [picture.spot(stretch["from"])], picture.spot(stretch["to"])
            while runs and self.position(runs[0], corners) <= self.position(end, corners) + 1e-9:
                way.append(runs.pop(0))
            total += sum(map(math.dist, way, [*way[1:], end]))
        return total

    @staticmethod
    def position(spot, corners):
        """How far along the chain a spot is, in edges."""
        edges = list(zip(corners, corners[1:]))
        edge = min(range(len(edges)), key=lambda i: figure.distance_to_step(spot, edges[i]))
        return edge + math.dist(spot, corners[edge]) / math.dist(*edges[edge])

    def test_with_no_line_or_under_one_or_above_it(self):
        for flags, region in [(["--from", 3], "sight lines"),
                              (["--from", "3,7", "--altitude", 21], "visibility polygon"),
                              (["--from", "3,50", "--altitude", 21], "sight lines")]:
            with self.subTest(flags=flags):
                report, picture = self.draw("view", self.table(RIDGES), *flags)
                self.assert_shows(picture, report, RIDGES)
                self.assertIn(region, picture.texts["legend"])
                self.assertEqual(len(picture.shapes["line"]), report["seen_line"] is not None)
                for end in (report["seen_line"] or {}).values():
                    self.assert_on(picture.spot(end), picture.shapes["seen"])

    def test_a_vertex_that_is_only_grazed_is_marked(self):
        heights = list(enumerate([6, 5, 4, 6, 0, 1, 5, 0, 2, 5]))
        report, picture = self.draw("view", self.table(heights), "--from", "0,7")
        self.assertIn({end: {"x": "6", "y": "5"} for end in ("from", "to")}, report["seen"])
        self.assert_shows(picture, report, heights)

    def test_a_polygon_has_equal_scales(self):
        ring = self.write("m.wkt", "POLYGON ((0 0, 6 3, 3 9, 2 5, 0 9, -1 3, -4 8, 0 0))")
        report, picture = self.draw("view", ring, "--from", "1,3")
        self.assert_equal_scales(picture)
        for point in report["polygon"]:
            self.assert_on(picture.spot(point), picture.shapes["views"])

    def test_a_zoom_leaves_out_the_eye_but_not_its_view(self):
        _, picture = self.draw("view", self.table(RIDGES), "--from", "3,7", "--zoom", "9:12")
        self.assertEqual(picture.shapes["eye"], [])
        (stroke,) = seen_strokes(picture)
        # The ray over (5, 6) meets the last edge here.
        self.assert_near(stroke.spots[0], picture.spot((Fraction(387, 41), Fraction(155, 41))))
        self.assert_near(stroke.spots[-1], picture.spot(RIDGES[-1]))

    def test_a_huge_view_makes_a_small_file(self):
        bowl = self.table((x, (x - 25_000) ** 2 + 10**7 * (x % 2)) for x in range(50_000))
        report, _ = self.draw("view", bowl, "--from", "25000,2e9", "--altitude", "3e9")
        self.assertGreater(len(report["seen"]), 10_000)
        self.assertLess((self.folder / "out.svg").stat().st_size, 1_000_000)

    def test_random_views(self):
        rng = random.Random(4)
        for seed in range(20 * SCALE):
            family = rng.choice(["grid", "orthogonal", "noise"])
            made = self.atg("gen", family, "--vertices", rng.randrange(4, 20), "--seed", seed)
            terrain = self.write("random.atg", made.stdout)
            vertices = figure.vertices_of(self.folder / terrain)
            flags = ["--from", rng.choice(vertices)[0], "--height", rng.choice([0, 1, 5000])]
            with self.subTest(family=family, seed=seed, flags=flags):
                report, picture = self.draw("view", terrain, *flags)
                self.assert_shows(picture, report, vertices)


if __name__ == "__main__":
    unittest.main()
