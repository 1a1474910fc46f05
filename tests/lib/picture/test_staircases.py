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
