"""Campaigns, replays and shrinking, with solvers in this process."""
import itertools
import math
import os
import subprocess
import sys
import time
from fractions import Fraction

import numpy
import pytest
import shapely.geometry as shapes

import atg


def guards(vertices, altitude):
    return [x for x, _ in atg.solve(vertices, altitude=altitude).guards]


def gallery(ring):
    return atg.solve(atg.polygon(ring)).guards


def terrain(vertices):
    return vertices


def viewshed(vertices, eye):
    seen = set(atg.view(vertices, eye).seen_vertices)
    return numpy.array([number in seen for number in range(1, len(vertices) + 1)])


def visibility(ring, eye):
    return atg.view(atg.polygon(ring), eye).polygon


RIGHT = [guards, gallery, terrain, viewshed, visibility]
WRONG = {
    "guards": lambda vertices, altitude: guards(vertices, altitude)[:3],
    "gallery": lambda ring: ring[:1],
    "terrain": lambda vertices: vertices[:2],
    "viewshed": lambda vertices, eye: [True] * len(vertices),
    "visibility": lambda ring, eye: shapes.Polygon(ring),
}


@pytest.mark.parametrize("solver", RIGHT)
def test_a_right_solver_passes(solver):
    report = atg.fuzz(solver, task=solver.__name__, count=100)
    assert report.passed, report
    assert report and report.complete and report.tried == 100 and not report.failures


@pytest.mark.parametrize("task", WRONG)
def test_a_failure_can_be_pasted_saved_and_replayed(task, tmp_path):
    right = globals()[task]
    report = atg.fuzz(WRONG[task], task=task, count=100, out=tmp_path)
    failure = report.failures[0]
    assert not report and not failure.marginal and failure.vertices <= 12
    assert failure.python() in report and os.path.exists(failure.file[:-3] + "svg")

    asked = []

    def spy(*arguments):
        asked.append(arguments)
        return WRONG[task](*arguments)

    with pytest.raises(AssertionError, match="FAILED"):
        exec(failure.python(), {"atg": atg, "solver": spy})
    exec(failure.python(), {"atg": atg, "solver": right})
    for case in (failure, failure.instance, failure.file):
        assert atg.fuzz(spy, replay=case).failures[0].kind == failure.kind
    assert asked == [failure.arguments] * 4
    assert atg.fuzz(right, replay=tmp_path).tried == len(report.failures)
    assert atg.fuzz(lambda *_: failure.right_answer, replay=failure).passed
    assert atg.fuzz(WRONG[task], task=task, count=1, seed=failure.seeds[-1]).failed == 1


def test_it_is_the_programs_campaign(program, tmp_path):
    fields = program("fuzz", "--against", "sed -n 2p {terrain} | cut -d' ' -f1", "--count", 60,
                     "--seed", 7, "--out", tmp_path)
    report = atg.fuzz(lambda vertices, altitude: [vertices[0][0]], count=60, seed=7)
    assert (report.tried, report.failed, report.marginal) == (60, fields["failed"],
                                                              fields["marginal"])
    assert report.failures
    for failure, theirs in zip(report.failures, fields["failures"], strict=True):
        assert (failure.kind, failure.detail, failure.seeds, failure.instance) == (
            theirs["kind"], theirs["detail"], list(map(int, theirs["seeds"])),
            atg.read(theirs["file"]))


def test_an_exception_is_a_crash_with_its_traceback():
    def brittle(vertices, altitude):
        return [1 / (len(vertices) < 5) * x for x in guards(vertices, altitude)]

    failure = atg.fuzz(brittle, count=100, accept="marginal").failures[0]
    assert (failure.kind, failure.vertices) == ("crash", 5)
    assert "ZeroDivisionError" in failure.detail and "in brittle" in failure.traceback
    assert "_solver.py" not in failure.traceback and failure.traceback.strip() in str(failure)


def late():
    yield 1.0
    raise atg.InputError("late")


@pytest.mark.parametrize("solver", [
    lambda *_: sys.exit(0), lambda: [], lambda *_: late(), lambda *_: atg.terrain([]),
    lambda *_: exec("raise Exception('\\0\\ud800')"),
])
def test_any_exception_is_a_crash(hill, solver):
    assert atg.fuzz(solver, replay=hill).failures[0].kind == "crash"


@pytest.mark.parametrize("answer", [
    None, 2.0, "2", b"2", {2: 4}, [None], ["two"], [math.nan], [(2, math.inf)], [(2, 4, 0)], [[]],
    [2j], [object()], itertools.repeat(2.0), range(10**18), numpy.zeros((1, 1, 3)), [1 << 10**7],
], ids=lambda answer: type(answer).__name__)
def test_nonsense_is_a_fault_of_output(hill, answer):
    assert atg.fuzz(lambda *_: answer, replay=hill, timeout=60).failures[0].kind == "output"


@pytest.mark.parametrize("answer", [[2], (Fraction(8, 3),), iter([2.0]), {2}, [(2, 4.0)],
                                    numpy.float32([2]), numpy.array([[2.0, 4.0]])])
def test_an_answer_may_be_of_any_type(hill, answer):
    assert atg.fuzz(lambda *_: answer, replay=hill, tolerance=0).passed


def spin(*_):
    while True:
        try:
            sum(range(100))
        except Exception:
            pass


@pytest.mark.parametrize("solver", [spin, lambda *_: time.sleep(999)])
def test_a_solver_is_cut_short(hill, solver):
    failure = atg.fuzz(solver, replay=hill, timeout=0.05).failures[0]
    assert failure.kind == "timeout" and __file__ in failure.traceback


def test_a_solver_may_change_its_arguments_and_fuzz_in_turn():
    def solver(vertices, altitude):
        answer = guards(vertices, altitude)
        vertices.clear()
        assert not atg.fuzz(lambda *_: [], count=1, vertices=3)
        return answer

    assert atg.fuzz(solver, count=5).passed


def test_the_rules_reach_the_pasted_test(hill):
    failure = atg.fuzz(lambda *_: [2.666666666666667], replay=hill, tolerance=0).failures[0]
    assert failure.marginal and "tolerance=0)" in failure.python()
    report = atg.fuzz(lambda *_: [2.666666666666667], replay=hill, tolerance=0, accept="marginal")
    assert (report.passed, report.marginal) == (True, 1)
    assert atg.fuzz(lambda *_: [1, 3], replay=hill, cover_only=True).passed


def test_shrink():
    large = atg.generate("grid", 200)
    failure = atg.shrink(large, WRONG["guards"])
    assert failure.vertices <= 12 and atg.solve(failure.instance).optimum == 4
    with pytest.raises(atg.InputError, match="does not fail"):
        atg.shrink(large, guards)


@pytest.mark.parametrize("options, message", [
    (dict(count=0), "count"), (dict(task="none"), "task"), (dict(timeout=0), "timeout"),
    (dict(replay=[]), "no case"), (dict(replay=os.path.dirname(__file__)), "no case"),
    (dict(replay=5), "a case is"), (dict(eye=(0, 1)), "without `replay`"),
    (dict(replay="a.atg", count=5), "with `replay`"), (dict(families=["none"]), "none"),
])
def test_nothing_passes_hollow(options, message):
    with pytest.raises(atg.InputError, match=message):
        atg.fuzz(guards, **options)


def test_atg_tests_itself():
    assert atg.fuzz(None, count=20).passed


def test_pytest_prints_the_whole_report(tmp_path):
    (tmp_path / "test_it.py").write_text(
        "import atg\ndef mine(vertices, altitude):\n    return [vertices[0][0]]\n"
        "def test_it():\n    report = atg.fuzz(mine, count=50)\n    assert report.passed, report\n")
    done = subprocess.run([sys.executable, "-m", "pytest", "-q"],
                          cwd=tmp_path, stdout=subprocess.PIPE, text=True, check=False)
    pasted = atg.fuzz(lambda v, _: [v[0][0]], count=50).failures[0].python("mine")
    assert done.returncode == 1
    assert all(line.strip() in done.stdout for line in pasted.splitlines())


def test_shrinking_keeps_numbers_that_suit_a_given_tolerance():
    """The bug needs 40 bits of x. As whole numbers, those would make the right solver fail."""
    def picky(vertices, altitude):
        xs = [x for x, _ in vertices]
        fine = min(b - a for a, b in zip(xs, xs[1:])) < (xs[-1] - xs[0]) / 2**40
        return [] if fine else guards(vertices, altitude)

    case = atg.terrain([(0, 0), (2**-41, 0), (1, 1)], altitude=2)
    for tolerance, suits in [(1e-9, True), (None, False)]:
        shrunk = atg.shrink(case, picky, tolerance=tolerance).instance
        assert (shrunk.vertices[-1].x < 2**22) == suits
