"""Every kind of number, array, geometry and file, and every way of getting them wrong."""
import io
import math
import pickle
import types
from decimal import Decimal
from fractions import Fraction

import gmpy2
import numpy
import pytest
import shapely.geometry as shapes

import atg

ROWS = [(0, 0), (2, 3), (3, 3), (4, 0)]
TENTH = Fraction(3602879701896397, 2**55)


@pytest.mark.parametrize("given, exact", [
    (0.1, TENTH), ("0.1", Fraction(1, 10)), (" -8/3 ", Fraction(-8, 3)), ("0x1p-3", Fraction(1, 8)),
    (Decimal("1.5e-3"), Fraction(3, 2000)), (Fraction(1, 3), Fraction(1, 3)), (-2**70, -2**70),
    (gmpy2.mpz(2)**70, 2**70), (gmpy2.mpq(-1, 3), Fraction(-1, 3)), (gmpy2.mpfr(0.1), TENTH),
    (gmpy2.mpfr(2**80 + 1, 100), 2**80 + 1), (numpy.float32(0.1), Fraction(13421773, 2**27)),
    (numpy.uint64(2**64 - 1), 2**64 - 1), (numpy.array(0.1), TENTH), (5e-324, Fraction(1, 2**1074)),
    (numpy.longdouble(0.5), Fraction(1, 2)), (numpy.str_("1/3"), Fraction(1, 3)),
])
def test_a_number_means_exactly_what_it_is(given, exact):
    y = atg.terrain([(0, given), (1, 0)]).vertices[0].y
    assert type(y) is Fraction and type(y.numerator) is int and y == exact
    assert atg.terrain([(0, -2**80), (1, -2**80)], altitude=given).line.to.y == exact


def test_numbers_past_pythons_limit_on_digits():
    long = Fraction(10**6000 + 1, 3**13000)
    terrain = atg.terrain([(0, 0), (long, 3), (4, 0)], altitude=10**5000)
    solution = atg.solve(terrain, windows=True)
    assert terrain.vertices[1].x == long and atg.check(solution.certificate()).verified
    for each in (terrain, terrain.vertices, solution, solution.witnesses, solution.windows,
                 atg.view(terrain, long), atg.audit(terrain, [], tolerance=long).gaps):
        assert len(repr(each)) < 600
    with pytest.raises(atg.InputError, match="vertex 1: .* is not a pair"):
        atg.terrain([10**6000])


@pytest.mark.parametrize("dtype", ["i1", "u1", "<i2", ">i2", ">u4", "<i8", ">i8", ">u8", "f2",
                                   ">f2", "<f4", ">f4", "<f8", ">f8", "g", "O", "U8", "S8"])
def test_arrays_of_any_type_and_layout(dtype):
    array = numpy.array(ROWS).astype(dtype)
    wide = numpy.zeros((8, 6), dtype)
    wide[::-2, ::3] = array
    for each in (array, numpy.asfortranarray(array), wide[::-2, ::3]):
        assert atg.terrain(each).vertices == ROWS


def test_arrays_keep_signs_and_all_64_bits():
    for dtype, y in [(">i2", -300), ("i1", -128), ("i8", -2**63), (">u8", 2**64 - 1), ("?", 1)]:
        assert atg.terrain(numpy.array([(0, y), (1, 0)], dtype)).vertices[0].y == y
    unaligned = numpy.frombuffer(b"." + numpy.array(ROWS, float).tobytes(), offset=1)
    assert atg.terrain(unaligned.reshape(4, 2)).vertices == ROWS
    assert atg.terrain(numpy.array(ROWS, "i4, f8")).vertices == ROWS


def test_any_iterable_of_pairs():
    xs, ys = zip(*ROWS)
    for rows in (zip(xs, ys), (list(row) for row in ROWS), atg.terrain(ROWS).vertices,
                 list(numpy.array(ROWS)), [shapes.Point(row) for row in ROWS]):
        assert atg.terrain(rows).vertices == ROWS


def test_geometries():
    line = shapes.LineString(ROWS)
    feature = {"type": "Feature", "geometry": line.__geo_interface__}
    for each in (line, shapes.MultiLineString([line]), feature,
                 types.SimpleNamespace(__geo_interface__=feature)):
        assert atg.terrain(each).vertices == ROWS
    ring = shapes.Polygon(ROWS)
    assert atg.polygon(ring) == atg.polygon(ring.exterior) == atg.polygon(ROWS)
    assert atg.solve(ring).instance.is_polygon
    assert atg.audit(ring, shapes.MultiPoint([(2, 1)]), anywhere=True).passed


def test_a_line_with_heights_is_a_track():
    track = shapes.LineString([(100, 200, 7), (103, 204, 9.5), (106, 208, 1)])
    assert atg.terrain(track).vertices == [(0, 7), (5, 9.5), (10, 1)]


@pytest.mark.parametrize("rows, message", [
    ([], "at least two"), ([(0, 0), (1,)], "vertex 2: .* not a pair"),
    ([(0, 0), (1, 2, 3)], "vertex 2: .* not a pair"), ([0, 1], "vertex 1: 0 is not a pair"),
    ([(0, 0), (1, math.nan)], "vertex 2, y: nan is not finite"),
    ([(-math.inf, 0)], "vertex 1, x: -inf is not finite"),
    ([(0, Decimal("sNaN"))], "not finite"), ([(0, gmpy2.mpfr("inf"))], "not finite"),
    ([(0, "abc")], "vertex 1, y: .*abc"), ([(0, "1\0")], "NUL"), ([(0, "\ud800")], "not text"),
    ([(0, None)], "None is not a real number"), ([(0, 1j)], "not a real number"),
    ([(0, (1, 2))], "not a real number"), (["00", "12"], "not a pair"), ([{1, 2}], "not a pair"),
    ([(0, "1/0")], "vertex 1, y"), ([(0, Decimal("1e999999999"))], "vertex 1, y"),
    (None, "list of points"), ("0 0 1 1", "list of points"), ({0: 1, 2: 3}, "list of points"),
    ([(0, 0), (2, 1), (1, 1)], "steps back"),
    (numpy.zeros((0, 2)), "at least two"), (numpy.zeros((2, 5)), "transpose"),
    (numpy.zeros((4, 3)), r"not \(4, 3\)"), (numpy.zeros(()), "shape"), (numpy.zeros(4), "pair"),
    (numpy.array([(0, 0), (1, math.nan)]), "2 is not finite"),
    (numpy.array(ROWS, complex), "not a real number"),
    (numpy.array(ROWS, "M8[ns]"), "not a real number"),
    (numpy.ma.masked_equal([(0, 0), (1, -9999), (2, 0)], -9999), "vertex 2 is masked"),
    (shapes.Polygon(ROWS), "atg.polygon"), (shapes.LineString(), "at least two|exactly one"),
    (shapes.MultiLineString([ROWS, ROWS]), "2 parts"), ({"type": "LineString"}, "no geometry"),
])
def test_bad_vertices_are_refused_with_place_and_cause(rows, message):
    with pytest.raises(atg.InputError, match=message) as caught:
        atg.terrain(rows, altitude=10)
    assert isinstance(caught.value, ValueError)


@pytest.mark.parametrize("call, message", [
    (lambda t: atg.terrain(ROWS, altitude=2), "above"),
    (lambda t: atg.terrain(ROWS, altitude=5, clearance=1), "not both"),
    (lambda t: atg.terrain(ROWS, clearance=-1), "negative"),
    (lambda t: atg.terrain(ROWS, altitude=math.nan), "altitude: nan"),
    (lambda t: atg.solve(ROWS), "give altitude=H, or clearance=C"),
    (lambda t: atg.solve(t, algorithm="fast"), "`algorithm` takes greedy"),
    (lambda t: atg.solve(atg.polygon(ROWS), altitude=9), "base"),
    (lambda t: atg.polygon(shapes.box(0, 0, 9, 9) - shapes.box(1, 1, 2, 2)), "hole"),
    (lambda t: atg.generate("nothing"), "nothing"), (lambda t: atg.generate(5), "string"),
    (lambda t: atg.generate("walk", seed=-1), "seed"),
    (lambda t: atg.generate("walk", 2.5), "vertices"),
    (lambda t: atg.generate("walk", 10**12), "vertices"),
    (lambda t: atg.audit(t, [math.nan]), "guard 1"), (lambda t: atg.audit(t, 2), "list"),
    (lambda t: atg.audit(t, [2], tolerance=-1), "negative"),
    (lambda t: atg.audit(t, [2], anywhere=True), "guard 1: 2 is not a pair"),
    (lambda t: atg.view(t, (2, 1)), "below"), (lambda t: atg.view(t, (1, 4), height=1), "height"),
    (lambda t: atg.altitude(t), "count or up_to"), (lambda t: atg.altitude(t, count=0), "count"),
    (lambda t: atg.approx(t, 1), "bits"), (lambda t: atg.check(""), "<text>"),
    (lambda t: atg.check("proof.atg"), "pathlib.Path"), (lambda t: atg.check(5), "path"),
    (lambda t: atg.read("no/such.csv"), "no/such.csv"), (lambda t: atg.read("."), "folder"),
    (lambda t: t.picture("png"), "svg or ipe"), (lambda t: t.save("a.png"), r"\.atg"),
])
def test_bad_arguments(hill, call, message):
    with pytest.raises(atg.InputError, match=message):
        call(hill)


def test_reading_takes_the_programs_flags():
    text = "id;km;m\n1;2,5;7\n2;0,5;3\n3;1,5;-1\n"
    for file in (io.StringIO(text), io.BytesIO(text.encode())):
        terrain = atg.read(file, columns=("km", 3), decimal="comma", sort=True, nodata=-1)
        assert terrain.vertices == [(0.5, 3), (2.5, 7)] and terrain.axes == ("km", "m")
    with pytest.raises(atg.InputError, match=r"<stream>:3: .*sort=True"):
        atg.read(io.StringIO("0 0\n2 1\n1 3\n3 0\n"))


def test_a_doubt_is_a_warning_at_the_callers_line(root):
    path = root / "tests/inputs/flight-plan.csv"
    with pytest.warns(atg.InputWarning) as caught:
        solution = atg.solve(path, clearance=1)
    assert solution.warnings == tuple(str(each.message) for each in caught)
    assert caught[0].filename == __file__
    with pytest.raises(atg.InputError):
        atg.read(path, strict=True)


MARKED = [(0.0, 500.5), (30.0, 510.0), (60.0, -32767.0), (90.0, 505.0), (120.0, 520.0)]


@pytest.mark.parametrize("form", [list, numpy.array, shapes.LineString,
                                  lambda rows: shapes.Polygon([(0, 600), *rows, (120, 600)])])
def test_points_get_the_no_data_doubt(form):
    given = form(MARKED)
    line = {} if isinstance(given, shapes.Polygon) else {"clearance": 10}
    with pytest.warns(atg.InputWarning, match="-32767, at x = 60, looks like a no-data") as caught:
        solution = atg.solve(given, **line)
    assert [each.filename for each in caught] == [__file__]
    assert solution.warnings == (str(caught[0].message),)
    assert pickle.loads(pickle.dumps(solution.instance)).warnings == solution.warnings
    assert (atg.terrain if line else atg.polygon)(given, doubt=False).warnings == ()


def test_cases_get_no_doubt(tmp_path):
    def right(vertices, altitude):
        return [guard.x for guard in atg.solve(vertices, altitude=altitude).guards]

    def wrong(vertices, altitude):
        return [] if vertices == MARKED else right(vertices, altitude)

    assert atg.fuzz(right, replay=atg.terrain(MARKED, altitude=600, doubt=False)).passed
    failure = atg.shrink(MARKED, wrong, altitude=600)
    exec(failure.python(), {"atg": atg, "solver": right})
    assert "doubt=False" in failure.python()
    failure.save(tmp_path / "case.atg")
    assert atg.fuzz(right, replay=tmp_path).passed


def test_a_missing_file_is_both_kinds_of_error():
    with pytest.raises(FileNotFoundError, match=r"^\[Errno 2\] .*: 'none.csv'$") as caught:
        atg.read("none.csv")
    assert isinstance(caught.value, atg.InputError) and caught.value.filename == "none.csv"


def test_the_limit_on_a_long_number_can_be_lifted():
    def solve():
        return atg.solve([(x, 0) for x in range(900)], altitude=("1e-9999", 1), no_check=True)

    with atg.unbounded():
        assert solve().optimum == 1
    with pytest.raises(atg.LimitError, match=r"or use `with atg.unbounded\(\):` to"):
        solve()
