"""Pictures of staircases agree with the brackets."""

import unittest
from fractions import Fraction

import figure
from harness import CASES, SOURCE

PROFILE = SOURCE / "data" / "jacksboro-east-west.csv"


def marks(picture):
    return picture.shapes["corners"]


class Staircases(figure.Case):
    def least(self, terrain, count):
        return Fraction(self.json("altitude", terrain, "--count", count)["upper"])

    def test_each_corner_is_at_its_least_altitude(self):
        for name in ("out.svg", "out.ipe"):
            _, picture = self.draw("altitude", PROFILE, "--up-to", 6, name=name)
            self.assertEqual(len(marks(picture)), 6)
            for count, mark in enumerate(marks(picture), 1):
                self.assert_near(mark.centre, picture.spot((self.least(PROFILE, count), count)))
                self.assert_on(mark.centre, picture.shapes["stairs"])
            self.assertTrue(all(value.denominator == 1 for value in picture.scales()[1].values))
            for (ax, ay), (bx, by) in picture.shapes["stairs"][0].steps:
                self.assertTrue((ax == bx and ay <= by) or (ay == by and ax >= bx))

    def test_an_axis_is_logarithmic_only_if_its_steps_span_decades(self):
        for most, logarithmic in [(3, False), (7, True)]:
            report, picture = self.draw("altitude", PROFILE, "--up-to", most)
            self.assertEqual(bool(picture.scales()[0].logarithmic), logarithmic)
            self.assertIn("elevation_m", picture.scales()[0].title)
            self.assertEqual(len(marks(picture)), most)
            for step, mark in zip(report["steps"], marks(picture)):
                self.assert_near(mark.centre, picture.spot((step["upper"], step["count"])))

    def test_hundreds_of_guards_get_a_logarithmic_axis_too(self):
        saw = self.table((x, 9 * (1 - x % 2)) for x in range(481))
        report, picture = self.draw("altitude", saw, "--up-to", 120, "--digits", 4)
        self.assertTrue(picture.scales()[1].logarithmic)
        for step in report["steps"][:20]:
            self.assert_on(picture.spot((step["upper"], step["count"])), picture.shapes["stairs"])

    def test_a_zoom_shows_the_steps_in_its_range(self):
        altitudes = [self.least(PROFILE, count) for count in range(2, 6)]
        low, high = sum(altitudes[2:]) / 2, sum(altitudes[:2]) / 2
        _, picture = self.draw("altitude", PROFILE, "--up-to", 9, "--zoom", f"{low}:{high}")
        self.assertEqual([mark.tip.split()[0] for mark in marks(picture)], ["3", "4"])
        stairs = picture.shapes["stairs"][0].spots
        self.assert_near(stairs[0], picture.spot((high, 3)))
        self.assert_near(stairs[-1], picture.spot((low, 5)))

    def test_a_lone_step_shows_its_guards_on_the_terrain(self):
        report, picture = self.draw("altitude", PROFILE, "--count", 3)
        self.assertEqual(len(picture.shapes["guards"]), 3)
        _, height = picture.spot((0, report["upper"]))
        for guard in picture.shapes["guards"]:
            self.assertAlmostEqual(guard.centre[1], height, delta=0.04)

    def test_a_count_that_never_suffices_is_marked(self):
        _, picture = self.draw("altitude", CASES / "walls.atg", "--count", 1, code=1)
        self.assertEqual(marks(picture), [])
        self.assertAlmostEqual(
            picture.shapes["limits"][-1].centre[1], picture.spot((3, 1))[1], delta=0.04)


if __name__ == "__main__":
    unittest.main()
