"""An instance: a valid terrain, with or without its guard line."""
from __future__ import annotations

import os
from typing import Any, Union

from . import _native
from ._call import Call, encoded, text_source
from ._drawing import Drawable
from ._errors import InputError
from ._numbers import Number, fraction, ratio
from ._points import Point, Points, Stretch
from ._rows import numbers_of

Altitude = Union[Number, tuple[Number, Number]]

_FORMAT_OF_ENDING = {".atg": "atg", ".wkt": "wkt", ".txt": "table"}


class Instance(Drawable):
    """Made by terrain, polygon, read or generate. Two are equal if vertices, line and up are."""

    vertices: Points
    line: Stretch | None
    up: Point
    is_polygon: bool
    source: str  #: what was read, for a person
    axes: tuple[str, str]  #: a table's names for x and y
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    _handle: _native.Handle
    _name: str
    _saved: bytes  # as in a saved case: the comments that give its task, eye and first vertex

    def with_line(self, *, altitude: Altitude | None = None,
                  clearance: Number | None = None) -> Instance:
        """The same terrain under another line; or under none, if neither is given."""
        handle = _native.instance_without_line(Call().handle, self._handle)
        set_line(handle, altitude, clearance)
        return instance_of(handle, **self._remarks())

    def text(self, format: str = "atg") -> str:
        """The instance, exactly, as "atg", "table" or "wkt". Only a line makes an "atg" file."""
        name = encoded(format, "format")
        return _native.instance_text(Call().handle, self._handle, name).decode()

    def _text_for(self, path: str) -> str:
        format = _FORMAT_OF_ENDING.get(os.path.splitext(path)[1].lower())
        if format is None:
            raise InputError(f"{path}: the name must end in .atg, .wkt, .txt, .svg or .ipe")
        return self.text(format)

    def _parts(self) -> dict[str, Any]:
        return {"instance": self._handle}

    def _caption(self) -> str:
        return self._name

    def _remarks(self) -> dict[str, object]:
        return {name: vars(self)[name]
                for name in ("source", "warnings", "notes", "_name", "_saved")}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Instance):
            return NotImplemented
        return ((self.line is None) == (other.line is None)
                and _native.instance_equal(self._handle, other._handle))

    def __hash__(self) -> int:
        return hash((len(self.vertices), frozenset((self.vertices[0], self.vertices[-1]))))

    def __repr__(self) -> str:
        kind = "polygon" if self.is_polygon else "terrain"
        line = "no line" if self.line is None else "line from {!r} to {!r}".format(*self.line)
        return f"<atg.Instance: {kind} of {len(self.vertices)} vertices, {line}>"

    def __reduce__(self) -> tuple[Any, ...]:
        shape = self.vertices if self.is_polygon or self.line is None else self.text()
        return _unpickled, (shape, self.is_polygon, self.axes, self._remarks())


def _unpickled(shape: Points | str, ring: bool, axes: tuple[str, str],
               remarks: dict[str, object]) -> Instance:
    if isinstance(shape, str):
        handle = _native.instance_read(Call().handle, text_source("<pickle>", shape))
    else:
        handle = _native.instance_of_points(Call().handle, shape._handle, ring)
    _native.instance_set_axes(handle, axes[0].encode(), axes[1].encode())
    return instance_of(handle, **remarks)


def set_line(handle: _native.Handle, altitude: Altitude | None, clearance: Number | None) -> None:
    """Only for a handle that no Instance holds yet."""
    if altitude is not None and clearance is not None:
        raise InputError("give altitude or clearance, not both")
    if altitude is not None:
        ends = numbers_of(altitude.split(":") if isinstance(altitude, str) else altitude,
                          "altitude", True)
        _native.instance_set_altitude(Call().handle, handle, ratio(ends[0], "altitude"),
                                      ratio(ends[-1], "altitude"))
    if clearance is not None:
        gap = ratio(clearance, "clearance")
        if gap[0] < 0:
            raise InputError("clearance cannot be negative: no vertex may be above the line")
        _native.instance_set_clearance(Call().handle, handle, gap)


def instance_of(handle: _native.Handle, **remarks: object) -> Instance:
    vertices, line, up, is_polygon, source, axes = _native.instance_parts(handle)
    ends = Points(line)
    known = dict[str, object](source=source, warnings=(), notes=(), _name="", _saved=b"") | remarks
    return Instance(vertices=Points(vertices), line=Stretch(*ends) if ends else None,
                    up=Point(*map(fraction, up)), is_polygon=is_polygon, axes=axes, _handle=handle,
                    **known)
