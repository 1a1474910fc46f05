"""The package gives what the program's JSON does."""
from fractions import Fraction

import numpy
import pytest

import atg


def as_json(value):
    if isinstance(value, Fraction):
        return str(value)
    if hasattr(value, "_fields"):
        return {name.rstrip("_"): as_json(item) for name, item in zip(value._fields, value)}
    if isinstance(value, (atg.Items, tuple, list)):
        return [as_json(item) for item in value]
    return value


def assert_same(result, fields, but=()):
    assert {name: as_json(getattr(result, name)) for name in fields if name not in but} == {
        name: value for name, value in fields.items() if name not in but}


@pytest.fixture(params=["noise", "orthogonal", "mountain"])
def saved(request, tmp_path):
    path = tmp_path / "instance.atg"
    atg.generate(request.param, 40, 3).save(path)
    return path


def test_solve_and_check(saved, program):
    solution = atg.solve(atg.read(saved), windows=True, guards="leftmost", algorithm="both")
    assert_same(solution, program("solve", saved, "--windows", "--guards", "leftmost"))
    solution.save(saved)
    assert_same(atg.check(saved), program("check", saved))
    assert atg.check(solution.certificate(), instance=solution.instance, exhaustive=True)


def test_a_false_certificate_is_false(hill):
    text = atg.solve(hill).certificate()
    verdict = atg.check(text.replace("8/3 4", "3 4"))
    assert not verdict and not verdict.verified and verdict.rule == "coverage"
    assert atg.check(text, instance=hill.with_line(altitude=5)).rule == "about"


def test_without_the_check_nothing_is_called_verified(hill):
    solution = atg.solve(hill, no_check=True)
    assert not solution.verified and solution.witnesses == atg.solve(hill).witnesses
    assert atg.check(solution).verified


def test_doubles(hill, root):
    assert atg.solve(hill, guards="double").doubles == [8 / 3]
    with pytest.raises(atg.NoSolutionError) as caught:
        atg.solve(root / "tests/cases/eight-thirds.atg", guards="double")
    assert (caught.value.optimum, caught.value.doubles_needed) == (1, 2)


@pytest.mark.parametrize("anywhere", [False, True])
def test_audit(saved, program, tmp_path, anywhere):
    guards = atg.solve(saved).guards
    guards = guards[1:] + [guards[-1], (-10**9, 10**9)]
    file = tmp_path / "guards.txt"
    file.write_text("".join(f"{x} {y}\n" for x, y in guards))
    fields = program("audit", saved, file, "--tolerance", "1/1000", *["--anywhere"] * anywhere)
    findings = atg.audit(saved, guards, tolerance="1/1000", anywhere=anywhere)
    assert not findings and findings.gaps and findings.redundant and findings.off_line
    assert findings == atg.audit(saved, file, tolerance=Fraction(1, 1000), anywhere=anywhere)
    assert_same(findings, fields, but=["gaps"])
    for gap, expected in zip(findings.gaps, fields["gaps"], strict=True):
        assert as_json(gap) | {"length": 0} == expected | {"length": 0}
        assert float(gap.length) == pytest.approx(float(expected["length"]), rel=0.01)


def test_a_guard_may_be_a_lone_x(hill):
    for guards in ([2], numpy.array([2.0]), numpy.array([[2.0]]), ["8/3"], [(2, 4)], {2}):
        assert atg.audit(hill, guards).passed
    assert not atg.audit(hill, [2.666666666666667]).passed
    assert atg.audit(hill, [2.666666666666667], tolerance=1e-9).passed
    assert not atg.audit(hill, [1, 3]) and atg.audit(hill, [1, 3], cover_only=True)


def test_view(saved, program):
    instance = atg.read(saved)
    x, y = atg.solve(instance).guards[1]
    assert_same(atg.view(instance, (x, y)), program("view", saved, "--from", f"{x},{y}"))


def test_view_with_no_line(hill):
    view = atg.view(hill.with_line(), 0, height=1)
    assert (view.eye, view.seen, view.seen_vertices) == ((0, 1), [((0, 0), (2, 3))], [1, 2])
    assert view.seen_line is None and view.polygon is None


def test_altitude(root, program, tmp_path):
    path = root / "data/jacksboro-diagonal.csv"
    assert_same(atg.altitude(path, count=1), program("altitude", path, "--count", 1))
    staircase = atg.altitude(path, up_to=3, digits=5, certificates=tmp_path / "ours")
    assert_same(staircase, program("altitude", path, "--up-to", 3, "--digits", 5,
                                   "--certificates", tmp_path / "theirs"))
    ours, theirs = ({file.name: file.read_text() for file in (tmp_path / folder).iterdir()}
                    for folder in ("ours", "theirs"))
    assert len(ours) == 5 and ours == theirs


def test_approx(saved, program):
    assert_same(atg.approx(saved, bits=24), program("approx", saved, "--bits", 24))
    assert_same(atg.approx(saved), program("approx", saved))


def test_every_family_is_listed():
    assert all(len(atg.generate(name, 30).vertices) == 30 for name in ("walk", "noise"))
    assert len(atg.families()) >= 12
    assert all(atg.solve(atg.generate(name)).verified for name in atg.families())
