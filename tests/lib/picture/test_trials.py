"""The picture of a failing case shows the solver's answer beside a right one."""

import unittest

import figure

PEAKS = [(0, 0), (1, 3), (2, 0), (4, 3), (6, 0)]


class Trials(figure.Case):
    def shrunk(self, command, instance, *flags):
        """The saved case and its picture, once the command has failed on this instance."""
        report = self.json("shrink", instance, "--against", command, "--out", "out", *flags)
        saved = self.folder / report["file"]
        picture = figure.Figure(saved.with_suffix(".svg"))
        for x, y in picture.spots():
            self.assertTrue(0 <= x <= picture.width and 0 <= y <= picture.height, (command, x, y))
        self.assertIn(report["kind"], picture.texts["caption"][0])
        self.assertEqual(" ".join(picture.texts["caption"][1:]), report["detail"])
        return saved, picture

    def test_guards_stand_beside_those_of_a_right_answer(self):
        saved, picture = self.shrunk("echo 0 # {terrain}", self.table(PEAKS), "--altitude", 4)
        right = self.json("solve", saved)["guards"]
        self.assertEqual(len(picture.shapes["answer"]), len(right))
        for diamond, guard in zip(picture.shapes["answer"], right):
            self.assert_near(diamond.centre, picture.spot(guard))
            self.assertEqual(len(diamond.steps), 4)
        (said,) = picture.shapes["guards"]
        self.assert_near(said.centre, picture.spot((0, right[0]["y"])))
        self.assertNotEqual(picture.shapes["gaps"], [])
        self.assertIn("the solver's guards", picture.texts["legend"])

    def test_with_no_answer_a_right_one_is_drawn_alone(self):
        for command in "exit 3 # {terrain}", "echo nan # {terrain}":
            saved, picture = self.shrunk(command, self.table(PEAKS), "--altitude", 4)
            (guard,), (right,) = picture.shapes["guards"], self.json("solve", saved)["guards"]
            self.assert_near(guard.centre, picture.spot(right))
            self.assertEqual(picture.shapes["gaps"] + picture.shapes["answer"], [])
            self.assertIn("a right answer's guards", picture.texts["legend"])

    def test_a_guard_far_away_is_held_on_the_page(self):
        _, picture = self.shrunk("echo 1e30 1e300 # {terrain}", self.table(PEAKS), "--altitude", 4)
        self.assertTrue(picture.shapes["guards"][0].tip.endswith("off the line"))


if __name__ == "__main__":
    unittest.main()
