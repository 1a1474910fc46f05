"""An exact judgement of somebody else's guards."""
from __future__ import annotations

import os
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from . import _native
from ._call import Call, File, opened
from ._drawing import Drawable
from ._errors import InputError
from ._instance import Altitude, Instance
from ._make import InstanceLike, as_instance
from ._numbers import Number, brief_fields, fraction, maybe_fraction, ratio
from ._points import Items, Point, Points, lazy
from ._rows import Rows, points_of


class Numbered(NamedTuple):
    """A guard or a vertex, with its number from 1."""

    number: int
    at: Point


class Blocker(NamedTuple):
    """A guard that misses a gap, and the vertex in its way."""

    guard: Numbered
    vertex: Numbered


class Gap(NamedTuple):
    """An unseen piece of one edge. `edge` is the number of its first vertex."""

    from_: Point
    to: Point
    length: Fraction  #: to 15 digits or more
    edge: int
    blocked: tuple[Blocker, ...]

    def __repr__(self) -> str:
        return brief_fields(self)


class Findings(Drawable):
    """True only if the audit passed."""

    instance: Instance
    guards: Points
    passed: bool
    covers: bool
    covers_within_tolerance: bool
    count: int
    optimum: int | None  #: None with no line
    lower_bound: int
    tolerance: Fraction
    least_tolerance: Fraction | None
    gaps: Items[Gap]
    off_line: Items[Numbered]
    redundant: Items[Numbered]
    warnings: tuple[str, ...]
    _options: dict[str, object]
    _in_repr = ("passed", "covers", "count", "optimum")

    def __bool__(self) -> bool:
        return self.passed

    @cached_property
    def _handle(self) -> _native.Handle:
        return _native.audit(Call(**self._options).handle, self.instance._handle,
                             self.guards._handle, ratio(self.tolerance, "tolerance"))

    @cached_property
    def doubles_needed(self) -> int | None:
        """The fewest guards on the line whose x are doubles; None if no such guards cover."""
        line = self.instance.line
        if line is None or line.from_.x == line.to.x:
            return None
        return _native.doubles_needed(Call().handle, self.instance._handle) or None

    def _parts(self) -> dict[str, Any]:
        return {"instance": self.instance._handle, "findings": self._handle,
                "guards": self.guards._handle}


def _numbered(points: Points, index: int) -> Numbered:
    return Numbered(index + 1, points[index])


def _chosen(guards: Points, indices: list[int]) -> Items[Numbered]:
    return lazy(len(indices), lambda i: _numbered(guards, indices[i]))


def _gaps(handle: _native.Handle, ends: Points, guards: Points, vertices: Points) -> Items[Gap]:
    def gap(index: int) -> Gap:
        length, edge, pairs = _native.findings_gap(handle, index)
        blocked = tuple(Blocker(_numbered(guards, pair[0]), _numbered(vertices, pair[1]))
                        for pair in pairs if pair is not None)
        return Gap(ends[2 * index], ends[2 * index + 1], fraction(length), edge + 1, blocked)

    return lazy(len(ends) // 2, gap)


def audit(instance: InstanceLike, guards: Rows | File, *, tolerance: Number = 0,
          anywhere: bool = False, cover_only: bool = False, altitude: Altitude | None = None,
          clearance: Number | None = None, numbers: str | None = None,
          strict: bool = False) -> Findings:
    """Judges guards, each an x on the line or a pair (x, y), or a file of them.

    Each may move by `tolerance`. With `anywhere`, they are pairs and need not be on the line. With
    `cover_only`, their count does not matter. `numbers` and `strict` say how to read a file.
    """
    instance = as_instance(instance, altitude, clearance)
    options: dict[str, object] = dict(anywhere=bool(anywhere), cover_only=bool(cover_only))
    call = Call(numbers=numbers, strict=bool(strict), **options)
    if isinstance(guards, (str, os.PathLike)) or hasattr(guards, "read"):
        with opened(guards) as source:
            points = Points(_native.guards_read(call.handle, instance._handle, source))
    elif numbers is not None:
        raise InputError("`numbers` says how to read a file, and these guards are not in one")
    else:
        points = Points(points_of(call, guards, "guard", None if anywhere else instance._handle))
    reach = ratio(tolerance, "tolerance")
    handle = _native.audit(call.handle, instance._handle, points._handle, reach)
    (passed, covers, within), optimum, lower_bound, least, ends, off_line, redundant = (
        _native.findings_parts(handle, points._handle))
    return Findings(instance=instance, guards=points, passed=passed, covers=covers,
                    covers_within_tolerance=within, count=len(points), optimum=optimum or None,
                    lower_bound=lower_bound, tolerance=fraction(reach),
                    least_tolerance=maybe_fraction(least),
                    gaps=_gaps(handle, Points(ends), points, instance.vertices),
                    off_line=_chosen(points, off_line), redundant=_chosen(points, redundant),
                    warnings=instance.warnings + call.warn(), _options=options, _handle=handle)
