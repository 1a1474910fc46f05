"""Reads a picture back as a person would: shapes on layers, and values by way of the axes."""

import math
import re
import xml.etree.ElementTree as ElementTree
from fractions import Fraction

import harness

SVG = "{http://www.w3.org/2000/svg}"
# Coordinates are written to a hundredth of a point, and so are the ticks that they are read by.
SLACK = 0.04


def number(text):
    return Fraction(text.replace("\N{MINUS SIGN}", "-"))


class Shape:
    """A path or a circle. `parts` are lists of page positions, with y growing upwards."""

    def __init__(self, parts, colour, tip=None, radius=0, width=0):
        self.parts, self.colour, self.tip = parts, colour, tip
        self.radius, self.width = radius, width
        self.spots = [spot for part in parts for spot in part]

    @property
    def centre(self):
        return tuple((min(values) + max(values)) / 2 for values in zip(*self.spots))

    @property
    def steps(self):
        return [step for part in self.parts for step in zip(part, part[1:])]


class Scale:
    """An axis, as its ticks and its title describe it."""

    def __init__(self, positions, labels, title):
        self.name, sign, origin, unit, self.logarithmic = re.fullmatch(
            r"(.+?)(?: ([+\N{MINUS SIGN}]) (\S+?))?(?:, in units of (\S+))?(, logarithmic)?",
            title).groups()
        self.origin = number(origin or "0") * (-1 if sign == "+" else 1)
        self.labels, self.title, self.positions = labels, title, positions
        self.values = [self.origin + number(label) * number(unit or "1") for label in labels]

    def position(self, value):
        values, positions = [Fraction(value), *self.values], self.positions
        if self.logarithmic:
            if values[1] == self.origin:  # 0 has no logarithm, and stands at the axis's start
                if values[0] == self.origin:
                    return positions[0]
                del values[1]
                positions = positions[1:]
            values = [math.log10(value - self.origin) for value in values]
        part = (values[0] - values[1]) / (values[-1] - values[1])
        return positions[0] + float(part) * (positions[-1] - positions[0])

    @property
    def points_per_unit(self):
        return (self.positions[-1] - self.positions[0]) / float(self.values[-1] - self.values[0])


class Figure:
    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        self.shapes, self.texts = {}, {}
        self.numbers = []  # in an SVG, each with its spot
        (self.read_ipe if self.root.tag == "ipe" else self.read_svg)()

    def read_svg(self):
        self.width, self.height = map(float, self.root.get("viewBox").split()[2:])
        for text in self.root.iterfind(f"{SVG}g[@id='numbers']/{SVG}text"):
            self.numbers.append(
                (int(text.text), (float(text.get("x")), self.height - float(text.get("y")))))
        for group in self.root.iter(SVG + "g"):
            self.texts[group.get("id")] = ["".join(t.itertext()) for t in group.iter(SVG + "text")]
            self.shapes[group.get("id")] = [
                self.svg_shape(element) for element in group if element.tag != SVG + "text"]

    def svg_shape(self, element):
        outline = element.get("d") or f"M{element.get('cx')} {element.get('cy')}"
        parts = [[(float(x), self.height - float(y)) for x, y in re.findall(r"(\S+) ([^LZ]+).?", p)]
                 for p in outline.replace("L", "L ").split("M")[1:]]
        colour = element.get("stroke") if element.get("fill") == "none" else element.get("fill")
        return Shape(parts, colour, element.findtext(SVG + "title"), float(element.get("r", 0)),
                     float(element.get("stroke-width", 0)))

    def read_ipe(self):
        self.width, self.height = map(float, self.root.find(".//layout").get("paper").split())
        for layer in self.root.iter("layer"):
            self.shapes[layer.get("name")], self.texts[layer.get("name")] = [], []
        for text in self.root.iter("text"):
            plain = text.text.replace("$-$", "\N{MINUS SIGN}").replace("$", "")
            self.texts[text.get("layer")].append(plain)
        for path in self.root.iter("path"):
            parts = []
            for *values, operator in map(str.split, path.text.strip().splitlines()):
                if operator in "me":
                    parts.append([])
                if operator != "h":
                    parts[-1].append((float(values[-2]), float(values[-1])))
            colour = path.get("fill", path.get("stroke"))
            self.shapes[path.get("layer")].append(Shape(parts, colour))

    def scales(self):
        rules = [shape.spots for shape in self.shapes["axes"]]
        spines = [i for i, (a, b) in enumerate(rules) if abs(a[0] - b[0]) + abs(a[1] - b[1]) > 50]
        split, texts = spines[1], self.texts["axes"]
        return (Scale([a[0] for a, _ in rules[1:split]], texts[:split - 1], texts[split - 1]),
                Scale([a[1] for a, _ in rules[split + 1:]], texts[split:-1], texts[-1]))

    def spot(self, point):
        """Where the axes say that a point is. It is a pair, or a point of the JSON."""
        pair = (point["x"], point["y"]) if isinstance(point, dict) else point
        return tuple(scale.position(value) for scale, value in zip(self.scales(), pair))

    def spots(self, *layers):
        return [spot for layer in layers or self.shapes for shape in self.shapes[layer]
                for spot in shape.spots]


def distance_to_step(spot, step):
    start, end, here = (complex(*point) for point in (*step, spot))
    part = ((here - start) / (end - start)).real if end != start else 0
    return abs(start + min(1, max(0, part)) * (end - start) - here)


def vertices_of(path):
    lines = [line.split() for line in path.read_text().splitlines()]
    start = next(i for i, words in enumerate(lines) if words[:1] == ["vertices"])
    return [tuple(map(Fraction, row)) for row in lines[start + 1:start + 1 + int(lines[start][1])]]


class Case(harness.Case):
    def draw(self, *words, name="out.svg", code=0):
        """The command's JSON and its picture, all of which must be on the page."""
        report = self.json(*words, "--picture", name, code=code)
        figure = Figure(self.folder / name)
        for x, y in figure.spots():
            self.assertTrue(0 <= x <= figure.width and 0 <= y <= figure.height, (words, x, y))
        return report, figure

    def table(self, points, name="terrain.txt"):
        return self.write(name, "".join(f"{x} {y}\n" for x, y in points))

    def assert_near(self, spot, other, slack=SLACK):
        self.assertLess(abs(complex(*spot) - complex(*other)), slack, f"{spot} is not {other}")

    def assert_same_drawing(self, picture, other):
        self.assertEqual(set(picture.shapes), set(other.shapes))
        self.assertEqual(picture.texts, other.texts)
        for layer in picture.shapes:
            self.assertEqual(len(picture.spots(layer)), len(other.spots(layer)))
            for spots in zip(picture.spots(layer), other.spots(layer)):
                self.assert_near(*spots)

    def assert_equal_scales(self, picture):
        across, upwards = picture.scales()
        self.assertAlmostEqual(across.points_per_unit / upwards.points_per_unit, 1, delta=0.001)

    def assert_on(self, spot, shapes, slack=SLACK):
        nearest = min(distance_to_step(spot, step) for shape in shapes for step in shape.steps)
        self.assertLess(nearest, slack, spot)
