"""Testing a solver in this process: campaigns, replays and shrinking."""
from __future__ import annotations

import math
import os
from operator import attrgetter
from pathlib import Path
from typing import Any, Iterable, Iterator, Sequence, Union

from . import _native
from ._call import Call, FilePath, encoded, shown
from ._doubts import trusting
from ._errors import InputError
from ._failure import Failure, failure_of
from ._instance import Altitude, Instance
from ._make import InstanceLike, as_instance, read_case
from ._numbers import Number, fraction, maybe_fraction, nearest_float, number_text, ratio
from ._points import Items
from ._report import Report, report_of
from ._rows import Pair, numbers_of
from ._solver import Solver, asking

Case = Union[Instance, Failure, FilePath]
Line = tuple[Union[Altitude, None], Union[Number, None]]


class _Rules:
    """How answers are judged, for a campaign and a replay alike."""

    def __init__(self, task: str | None, tolerance: Number | None, cover_only: bool,
                 accept: str | None, timeout: Number) -> None:
        self.seconds = nearest_float(fraction(ratio(timeout, "timeout")))
        reach = None if tolerance is None else number_text(tolerance, "tolerance")
        self.options = dict(task=task, tolerance=reach, cover_only=bool(cover_only), accept=accept,
                            timeout=number_text(timeout, "timeout"))
        given = dict(tolerance=tolerance if type(tolerance) in (int, float, str) else reach,
                     cover_only=bool(cover_only) or None, accept=accept)
        self.keywords = "".join(f", {name}={value!r}" for name, value in given.items()
                                if value is not None)


def _campaign(solver: Solver | None, rules: _Rules, out: FilePath | None,
              options: dict[str, Any]) -> Report:
    folder = None if out is None else os.fsdecode(encoded(out, "out"))
    if folder is not None:  # before the work, which a bad folder would lose
        os.makedirs(folder, exist_ok=True)
    call = Call(**rules.options, **options)
    with asking(solver, rules.seconds) as ask:
        campaign = _native.campaign_run(call.handle, ask)
    passed, tolerance, trials = _native.campaign_parts(campaign)

    def figure(name: str) -> float:
        return _native.campaign_figure(campaign, name)

    counts = {name: int(figure(name))
              for name in ("tried", "failed", "gross", "marginal", "beyond_doubles")}
    return report_of(
        solver, passed=passed, complete=figure("tried") == figure("planned"),
        tolerance=maybe_fraction(tolerance),
        failures=Items(failure_of(trial, rules.keywords, out=folder) for trial in trials),
        covered=Items((name, figure("least_" + name), figure("most_" + name))
                      for name in ("vertices", "optimum", "x", "y")
                      if math.isfinite(figure("least_" + name))),
        too_slow_at=int(figure("too_slow_at")) if figure("too_slow_at") > 0 else None, **counts)


def _cases(given: Case | Iterable[Case]) -> Iterator[Instance | str]:
    if isinstance(given, (Instance, Failure)):
        yield given.instance if isinstance(given, Failure) else given
    elif isinstance(given, (str, os.PathLike)):
        path = os.fspath(given)
        yield from sorted(map(str, Path(path).glob("*.atg"))) if os.path.isdir(path) else [path]
    elif isinstance(given, Iterable) and not isinstance(given, bytes):
        for case in given:
            yield from _cases(case)
    else:
        raise InputError(f"a case is a path, an Instance or a Failure, not {shown(given)}")


def _try(ask: _native.Ask | None, rules: _Rules, case: Instance | str, eye: Pair | None,
         line: Line, numbers: str | None, shrink: bool) -> _native.Handle:
    if isinstance(case, str):
        instance = read_case(case, *line, numbers)
        saved = Path(case).read_bytes().partition(b"\0")[0] if os.path.isfile(case) else b""
    else:
        instance, saved = as_instance(case, *line), case._saved
    at = None if eye is None else [number_text(value, "eye")
                                   for value in numbers_of(eye, "eye", False)]
    call = Call(task=rules.options["task"], from_=at, numbers=numbers, self_test=ask is None)
    try:
        asked = _native.case_new(call.handle, instance._handle, saved)
    except InputError as error:
        raise InputError(f"{case}: {error}") if isinstance(case, str) else error from None
    return _native.case_replay(Call(**rules.options).handle, ask, asked, shrink)


def _replay(solver: Solver | None, rules: _Rules, given: Case | Iterable[Case], eye: Pair | None,
            line: Line, numbers: str | None) -> Report:
    cases = list(_cases(given))
    if not cases:
        raise InputError(f"there is no case to replay in {shown(given)}")
    failures: list[Failure] = []
    kinds = []
    with asking(solver, rules.seconds) as ask:
        for case in cases:
            trial = _try(ask, rules, case, eye, line, numbers, shrink=False)
            failed, kind, marginal, _, _ = _native.trial_verdict(trial)
            kinds.append("marginal" if marginal else "gross" if failed else kind)
            if failed:
                failures.append(failure_of(trial, rules.keywords,
                                           file=case if isinstance(case, str) else None))
    return report_of(solver, passed=not failures, tried=len(cases), failed=len(failures),
                     gross=kinds.count("gross"), marginal=kinds.count("marginal"),
                     beyond_doubles=kinds.count("beyond-doubles"), complete=True, tolerance=None,
                     failures=Items(sorted(failures, key=attrgetter("marginal"))),
                     covered=Items(), too_slow_at=None)


def fuzz(solver: Solver | None, *, task: str | None = None, count: int | None = None,
         seed: int | None = None, vertices: int | None = None,
         families: str | Sequence[str] | None = None, except_: str | Sequence[str] | None = None,
         allow: str | Sequence[str] | None = None, shard: str | tuple[int, int] | None = None,
         regular: bool = False, tolerance: Number | None = None, cover_only: bool = False,
         accept: str | None = None, timeout: Number = 5, out: FilePath | None = None,
         replay: Case | Iterable[Case] | None = None, eye: Pair | None = None,
         altitude: Altitude | None = None, clearance: Number | None = None,
         numbers: str | None = None) -> Report:
    """Runs the program's campaign on a function, and shrinks the first failure of each kind.

    task          the function               returns
    "guards"      f(vertices, altitude)      each guard's x
    "gallery"     f(ring)                    guards (x, y) in the polygon
    "terrain"     f(vertices)                guards (x, y) on the terrain
    "viewshed"    f(vertices, eye)           for each vertex, whether it is seen
    "visibility"  f(ring, eye)               the visibility polygon

    Failures are saved only if `out` names a folder. With `replay`, the cases are not made but
    given: paths, a folder of .atg files, instances or failures. Only then do `eye`, `altitude`,
    `clearance` and `numbers` apply. With None for the solver, atg tests itself.
    """
    rules = _Rules(task, tolerance, cover_only, accept, timeout)
    making = dict[str, object](count=count, seed=seed, vertices=vertices, families=families,
                               except_=except_, allow=allow, shard=shard, regular=regular or None)
    replaying = dict[str, object](eye=eye, altitude=altitude, clearance=clearance, numbers=numbers)
    for name, value in (replaying if replay is None else making | {"out": out}).items():
        if value is not None:
            raise InputError(f"`{name}` has no use with{'out' if replay is None else ''} `replay`")
    if replay is None:
        return _campaign(solver, rules, out, making)
    return _replay(solver, rules, replay, eye, (altitude, clearance), numbers)


def shrink(instance: InstanceLike | Failure, solver: Solver | None, *, task: str | None = None,
           eye: Pair | None = None, tolerance: Number | None = None, cover_only: bool = False,
           accept: str | None = None, timeout: Number = 5, altitude: Altitude | None = None,
           clearance: Number | None = None, numbers: str | None = None) -> Failure:
    """The simplest case found on which the solver fails as it does on this one.

    It is an InputError if the solver does not fail on it.
    """
    rules = _Rules(task, tolerance, cover_only, accept, timeout)
    if isinstance(instance, Failure):
        instance = instance.instance
    with trusting():
        case: Instance | str = (os.fspath(instance) if isinstance(instance, (str, os.PathLike))
                                else as_instance(instance))
    with asking(solver, rules.seconds) as ask:
        trial = _try(ask, rules, case, eye, (altitude, clearance), numbers, shrink=True)
    if not _native.trial_verdict(trial)[0]:
        raise InputError("the solver does not fail on this case, so there is nothing to shrink")
    return failure_of(trial, rules.keywords)
