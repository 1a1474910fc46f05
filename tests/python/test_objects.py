"""Objects are immutable, outlive their parents, can be pickled, and draw themselves."""
import copy
import gc
import io
import multiprocessing
import pickle
from fractions import Fraction
from xml.etree import ElementTree

import numpy
import pytest

import atg

TABLE = "distance (km),height (m)\n0,0\n2,3\n3,1\n5,3\n6,0\n"
MAKERS = {
    "terrain": lambda t: t,
    "no line": lambda t: t.with_line(),
    "slanted": lambda t: t.with_line(altitude=(4, 9)),
    "polygon": lambda t: atg.polygon([(4, 4), (3, 1), (2, 1), (0, 0)]),
    "mountain": lambda t: atg.generate("mountain", 20),
    "solution": lambda t: atg.solve(t, windows=True),
    "unchecked": lambda t: atg.solve(t, no_check=True),
    "findings": lambda t: atg.audit(t, [0, 0]),
    "anywhere": lambda t: atg.audit(t, [(1, 2)], anywhere=True),
    "view": lambda t: atg.view(t, 1, height=1),
    "staircase": lambda t: atg.altitude(t, up_to=2),
    "approximation": lambda t: atg.approx(t, 8),
    "failure": lambda t: atg.shrink(t, lambda vertices, altitude: []),
    "report": lambda t: atg.fuzz(lambda vertices, altitude: [], count=2),
}


@pytest.fixture(params=MAKERS)
def made(request):
    return MAKERS[request.param](atg.read(io.StringIO(TABLE), altitude=4))


def test_nothing_can_be_changed(made):
    for name in [*vars(made), "new"]:
        with pytest.raises(AttributeError, match="immutable"):
            setattr(made, name, 1)
        with pytest.raises(AttributeError, match="immutable"):
            delattr(made, name)
    hash(tuple(value for name, value in vars(made).items() if name[0] != "_"))


def test_a_copy_is_equal_and_draws_the_same(made):
    for twin in (pickle.loads(pickle.dumps(made)), copy.deepcopy(made)):
        assert twin == made and hash(twin) == hash(made) and repr(twin) == repr(made)
        assert twin._repr_svg_() == made._repr_svg_()
    assert ElementTree.fromstring(made._repr_svg_()).tag.endswith("svg")
    assert len(repr(made)) < 300


def test_unlike_objects_are_unequal(hill):
    others = [hill, hill.with_line(), hill.with_line(altitude=5), atg.solve(hill),
              atg.solve(hill, guards="leftmost"), atg.audit(hill, [2]), atg.audit(hill, [3])]
    assert [a == b for a in others for b in others] == [a is b for a in others for b in others]


def test_results_cross_between_processes():
    terrains = [atg.generate("noise", 50, seed) for seed in range(3)]
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        solutions = pool.map(atg.solve, terrains)
    assert solutions == list(map(atg.solve, terrains))
    assert all(atg.check(solution.certificate()) for solution in solutions)


def test_parts_outlive_their_parents():
    def parts():
        terrain = atg.generate("noise", 200)
        return [terrain.vertices, atg.solve(terrain).witnesses, atg.audit(terrain, [5]).gaps,
                atg.view(terrain, 5, height=1).seen]

    expected = [list(part) for part in parts()]
    orphans = parts()
    gc.collect()
    others = [atg.solve(atg.generate("walk", 200, seed)) for seed in range(20)]
    assert orphans == expected and others


def test_points_are_a_sequence(hill):
    points = hill.vertices
    assert (points[-1], points[1:], points[::-2]) == ((4, 0), [(2, 3), (4, 0)], [(4, 0), (0, 0)])
    assert (2, 3) in points and points.index((4, 0)) == 2 and points != [(0, 0)]
    with pytest.raises(IndexError):
        points[3]
    with pytest.raises(TypeError):
        points[0] = (1, 1)


def test_floats_are_the_nearest_doubles():
    points = atg.terrain([("0.1", "2/3"), (1, 10**400)]).vertices
    assert points.floats() == [(0.1, 2 / 3), (1.0, float("inf"))]
    assert numpy.array(points).tolist() == [[0.1, 2 / 3], [1.0, float("inf")]]
    assert numpy.array(points, dtype=object)[0, 1] == Fraction(2, 3)


def test_saving(hill, tmp_path):
    for name in ("a.atg", "a.wkt", "a.txt"):
        hill.save(tmp_path / name)
        assert atg.read(tmp_path / name, altitude=4) == hill
    solution = atg.solve(hill)
    solution.save(str(tmp_path / "a.SVG"), zoom=(1, "5/2"))
    assert (tmp_path / "a.SVG").read_text() == solution.picture(zoom="1:2.5") != solution.picture()
    solution.save(tmp_path / "a.ipe")
    assert ElementTree.parse(tmp_path / "a.ipe").getroot().tag == "ipe"


def test_a_failed_save_leaves_the_older_file(hill, tmp_path):
    hill.save(tmp_path / "a.atg")
    with pytest.raises(atg.InputError):
        hill.with_line().save(tmp_path / "a.atg")
    assert atg.read(tmp_path / "a.atg") == hill
    with pytest.raises(OSError, match="cannot write .*absent"):
        hill.save(tmp_path / "absent" / "a.atg")
