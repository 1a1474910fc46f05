"""The picture of a failing case shows the solver's answer beside a right one."""

import re
import unittest

import figure

PEAKS = [(0, 0), (1, 3), (2, 0), (4, 3), (6, 0)]
HALL = "POLYGON((0 0,20 0,12 7,5 1,2 6,0 0))"


def points_of(saved):
    """Those that the solver was given."""
    return [row.split() for row in saved.with_suffix(".txt").read_text().splitlines()[1:]]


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
        self.assertNotIn("the solver's guards", picture.texts["legend"])

    def test_a_guard_at_the_first_vertex_leaves_a_gap(self):
        for task, instance, given in [("terrain", self.table(PEAKS), "{terrain}"),
                                      ("gallery", self.write("hall.wkt", HALL), "{polygon}")]:
            saved, picture = self.shrunk(f"sed -n 2p {given}", instance, "--task", task)
            first = saved.with_suffix(".txt").read_text().splitlines()[1]
            (guard,) = picture.shapes["guards"]
            self.assert_near(guard.centre, picture.spot(first.split()))
            self.assertNotEqual(picture.shapes["answer"], [])
            report = self.json("audit", saved, self.write("guards.txt", first), "--anywhere",
                               "--cover-only", code=1)
            for gap in report["gaps"]:
                self.assert_on(picture.spot(gap["to"]), picture.shapes["gaps"])
            if task == "gallery":
                self.assert_equal_scales(picture)

    def test_a_viewshed_marks_the_vertices_that_are_called_wrongly(self):
        for said in 0, 1:
            saved, picture = self.shrunk(f"sed '1d; s/.*/{said}/' {{terrain}}", self.table(PEAKS),
                                         "--task", "viewshed", "--from", "0,1")
            seen = self.true_view(saved, picture)["seen_vertices"]
            wrong = [vertex for number, vertex in enumerate(points_of(saved), 1)
                     if (number in seen) != said]
            self.assertEqual(len(picture.shapes["answer"]), len(wrong))
            for mark, vertex in zip(picture.shapes["answer"], wrong):
                self.assert_near(mark.centre, picture.spot(vertex))
                self.assertTrue(mark.tip.endswith("seen" if said else "hidden"))

    def test_the_solvers_polygon_lies_over_the_true_one(self):
        saved, picture = self.shrunk("sed 1d {polygon}", self.write("hall.wkt", HALL),
                                     "--task", "visibility", "--from", "2,3")
        for corner in points_of(saved):
            self.assert_on(picture.spot(corner), picture.shapes["answer"][:1])
        for corner in self.true_view(saved, picture)["polygon"]:
            self.assert_on(picture.spot(corner), picture.shapes["views"])

    def true_view(self, saved, picture):
        """From where the picture says that the eye is."""
        eye = re.fullmatch(r"the eye: \((.*), (.*)\)", picture.shapes["eye"][0].tip).groups()
        return self.json("view", saved, "--from=" + ",".join(eye))


if __name__ == "__main__":
    unittest.main()
