"""The fewest guards, and the witnesses that prove it."""
from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

from . import _native
from ._call import Call
from ._drawing import Drawable
from ._errors import InputError, NoSolutionError
from ._instance import Altitude, Instance
from ._make import InstanceLike, as_instance
from ._numbers import Number
from ._points import Items, Point, Points, lazy, stretches


class Window(NamedTuple):
    """A guard's range over all optimal sets."""

    from_: Point
    to: Point
    fixed: bool


class Solution(Drawable):
    """An optimal guard set. `save` writes its certificate (.atg) or its picture."""

    instance: Instance
    optimum: int
    guards: Points
    verified: bool  #: whether the independent checker accepted these guards and witnesses
    rounded: int  #: how many guards were rounded down to keep them short
    windows: Items[Window]
    _options: dict[str, object]
    _in_repr = ("optimum", "verified", "guards")

    @cached_property
    def _handle(self) -> _native.Handle:
        return _native.solve(Call(**self._options).handle, self.instance._handle)

    @cached_property
    def witnesses(self) -> Points:
        """As many as guards, no two seen by one guard. After no_check, they are found only now."""
        return Points(_native.solution_parts(self._handle)[1])

    @property
    def vertices(self) -> int:
        return len(self.instance.vertices)

    @property
    def line(self) -> tuple[Point, Point] | None:
        return self.instance.line

    @property
    def source(self) -> str:
        return self.instance.source

    @property
    def warnings(self) -> tuple[str, ...]:
        return self.instance.warnings

    @property
    def doubles(self) -> list[float]:
        """Each guard's x as the nearest double, which is exact after guards="double"."""
        return [x for x, _ in self.guards.floats()]

    def certificate(self) -> str:
        """The proof, as the text of an .atg file."""
        return _native.certificate_text(Call().handle, self.instance._handle, self.guards._handle,
                                        self.witnesses._handle).decode()

    def _text_for(self, path: str) -> str:
        if not path.lower().endswith(".atg"):
            raise InputError(f"{path}: the name must end in .atg (the certificate), .svg or .ipe")
        return self.certificate()

    def _parts(self) -> dict[str, Any]:
        return {"instance": self.instance._handle, "solution": self._handle}


def _windows(ends: Points) -> Items[Window]:
    ranges = stretches(ends)
    return lazy(len(ranges), lambda i: Window(*ranges[i], ranges[i].from_ == ranges[i].to))


def solve(instance: InstanceLike, *, altitude: Altitude | None = None,
          clearance: Number | None = None, algorithm: str | None = None, guards: str | None = None,
          windows: bool = False, no_check: bool = False) -> Solution:
    """Finds the fewest guards, and has the independent checker verify them.

    `algorithm` is "greedy", "sweep" or "both". `guards` is "short", "rightmost", "leftmost",
    "simple" or "double"; the last raises NoSolutionError if no optimal set is made of doubles.
    """
    instance = as_instance(instance, altitude, clearance)
    options = dict(algorithm=algorithm, guards=guards, windows=bool(windows), check=not no_check)
    try:
        handle = _native.solve(Call(witnesses=not no_check, **options).handle, instance._handle)
    except NoSolutionError as error:
        error.optimum = solve(instance, no_check=no_check).optimum
        error.doubles_needed = _native.doubles_needed(Call().handle, instance._handle) or None
        raise
    found, witnesses, ends, rounded = _native.solution_parts(handle)
    proof = {} if no_check else {"_handle": handle, "witnesses": Points(witnesses)}
    return Solution(instance=instance, optimum=len(Points(found)), guards=Points(found),
                    verified=not no_check, rounded=rounded, windows=_windows(Points(ends)),
                    _options=options, **proof)
