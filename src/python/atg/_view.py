"""What one point sees."""
from __future__ import annotations

from functools import cached_property
from typing import Any

from . import _native
from ._call import Call
from ._drawing import Drawable
from ._errors import InputError
from ._instance import Altitude, Instance
from ._make import InstanceLike, as_instance
from ._numbers import Number, ratio
from ._points import Items, Point, Points, Stretch, stretches
from ._rows import Pair, ratios_of


class View(Drawable):
    """Grazing sees, and the Earth is flat."""

    instance: Instance
    eye: Point
    seen: Items[Stretch]  #: closed and maximal, in the terrain's order
    seen_vertices: Items[int]  #: numbered from 1
    seen_line: Stretch | None
    polygon: Points | None  #: counter-clockwise; None with no line, or with the eye above it
    warnings: tuple[str, ...]
    _in_repr = ("eye", "seen_line")

    @cached_property
    def _handle(self) -> _native.Handle:
        x, y = ratios_of(self.eye, "the eye", False)
        return _native.view(Call().handle, self.instance._handle, x, y, False)

    def _parts(self) -> dict[str, Any]:
        return {"instance": self.instance._handle, "view": self._handle}


def view(instance: InstanceLike, eye: Pair | Number, *, height: Number | None = None,
         altitude: Altitude | None = None, clearance: Number | None = None) -> View:
    """All that an eye sees: the point (x, y), or one `height` above the terrain at a lone x."""
    instance = as_instance(instance, altitude, clearance)
    x, *y = ratios_of(eye, "the eye", True)
    if y and height is not None:
        raise InputError("height raises an eye that is a lone x, and this one is a pair")
    second = y[0] if y else ratio(0 if height is None else height, "height")
    handle = _native.view(Call().handle, instance._handle, x, second, not y)
    at, seen, runs, line, ring = _native.view_parts(handle)
    return View(instance=instance, eye=Points(at)[0], seen=stretches(Points(seen)),
                seen_vertices=Items(n for first, last in runs for n in range(first + 1, last + 2)),
                seen_line=None if line is None else Stretch(*Points(line)),
                polygon=None if ring is None else Points(ring), warnings=instance.warnings,
                _handle=handle)
