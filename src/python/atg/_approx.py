"""What floating point does to the greedy."""
from __future__ import annotations

import sys
from fractions import Fraction
from typing import Any, NamedTuple, overload

from . import _native
from ._audit import audit
from ._call import Call, whole
from ._drawing import Drawable, Record
from ._instance import Altitude, Instance
from ._make import InstanceLike, as_instance
from ._numbers import Number, brief_fields, maybe_fraction
from ._points import Items, Points


class Approximation(Drawable):
    """The greedy's guards at one precision. They are not proved; the picture is their audit's."""

    instance: Instance
    bits: int
    count: int
    guards: Points
    warnings: tuple[str, ...]
    _in_repr = ("bits", "count", "guards")

    def _parts(self) -> dict[str, Any]:
        return audit(self.instance, self.guards)._parts()


class Precision(NamedTuple):
    """The audit of the greedy's guards at one precision."""

    bits: int
    count: int  # type: ignore[assignment]  # the JSON's name, which hides tuple.count
    covers: bool
    gaps: int
    least_tolerance: Fraction | None
    largest_error: Fraction | None

    def __repr__(self) -> str:
        return brief_fields(self)


class Precisions(Record):
    optimum: int
    precisions: Items[Precision]
    warnings: tuple[str, ...]
    _in_repr = ("optimum", "precisions")


@overload
def approx(instance: InstanceLike, bits: int, *, altitude: Altitude | None = None,
           clearance: Number | None = None) -> Approximation: ...


@overload
def approx(instance: InstanceLike, bits: None = None, *, altitude: Altitude | None = None,
           clearance: Number | None = None) -> Precisions: ...


def approx(instance: InstanceLike, bits: int | None = None, *, altitude: Altitude | None = None,
           clearance: Number | None = None) -> Approximation | Precisions:
    """Runs the greedy naively with `bits` of precision; or, without that, audits several."""
    instance = as_instance(instance, altitude, clearance)
    if bits is not None:
        bits = whole(bits, "bits", 0, sys.maxsize)
        guards = Points(_native.approx(Call().handle, instance._handle, bits))
        return Approximation(instance=instance, bits=bits, count=len(guards), guards=guards,
                             warnings=instance.warnings)
    optimum, rows = _native.precisions(Call().handle, instance._handle)
    return Precisions(optimum=optimum, warnings=instance.warnings, precisions=Items(
        Precision(size, count, gaps == 0, gaps, maybe_fraction(least), maybe_fraction(error))
        for size, count, gaps, least, error in rows))
