"""What all objects share that can be drawn and saved."""
from __future__ import annotations

import os
from typing import Any, ClassVar

from . import _native
from ._call import Call, FilePath, encoded, save, shown
from ._errors import InputError
from ._numbers import Number, brief, number_text
from ._points import Frozen
from ._rows import numbers_of

Zoom = tuple[Number, Number]


class Record(Frozen):
    """Immutable data. Attributes with a leading underscore take no part in equality."""

    _in_repr: ClassVar[tuple[str, ...]] = ()

    def __init__(self, **attributes: object) -> None:
        vars(self).update(attributes)

    def _public(self) -> list[object]:
        return [getattr(self, name) for name in type(self).__annotations__ if name[0] != "_"]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record) or type(other) is not type(self):
            return NotImplemented
        return self._public() == other._public()

    def __hash__(self) -> int:
        return hash(repr(self))

    def __repr__(self) -> str:
        fields = ", ".join(f"{name}={brief(getattr(self, name))}" for name in self._in_repr)
        return f"<atg.{type(self).__name__} {fields}>"

    def __getstate__(self) -> dict[str, object]:
        """A `_handle` is the library's own object. It is made again when it is needed."""
        return {name: value for name, value in vars(self).items() if name != "_handle"}


class Drawable(Record):
    def _parts(self) -> dict[str, Any]:
        """The keywords of _native.picture_text."""
        raise NotImplementedError

    def _caption(self) -> str:
        return str(getattr(self, "instance")._caption())

    def _text_for(self, path: str) -> str:
        """What to save under a name that is no picture's."""
        raise InputError(f"{path}: a picture's name must end in .svg or .ipe")

    def picture(self, format: str = "svg", *, zoom: Zoom | str | None = None) -> str:
        """The picture, as "svg" or "ipe". `zoom` is a range of the horizontal axis."""
        if format not in ("svg", "ipe"):
            raise InputError(f"format takes svg or ipe, not {shown(format)}")
        ends: object = zoom
        if zoom is not None and not isinstance(zoom, str):
            ends = [number_text(end, "zoom") for end in numbers_of(zoom, "zoom", False)]
        return _native.picture_text(Call(zoom=ends).handle, f".{format}".encode(),
                                    os.fsencode(self._caption()), **self._parts()).decode()

    def save(self, path: FilePath, *, zoom: Zoom | str | None = None) -> None:
        """Writes a file, whose ending says what: .svg or .ipe for the picture. If that fails, an
        older file stays whole."""
        name = os.fsdecode(encoded(path, "the path"))
        if name.lower().endswith((".svg", ".ipe")):
            save(path, self.picture(name[-3:].lower(), zoom=zoom))
        elif zoom is not None:
            raise InputError(f"{name}: only a picture, .svg or .ipe, has a zoom")
        else:
            save(path, self._text_for(name))

    def _repr_svg_(self) -> str:
        return self.picture()
