"""A call into the library: its options, its remarks, and the files that it reads."""
from __future__ import annotations

import io
import operator
import os
import reprlib
import sys
import warnings
from contextlib import contextmanager
from contextvars import ContextVar
from types import FrameType
from typing import IO, Any, Iterator, Union

from . import _native
from ._errors import InputError, InputWarning, MissingFileError, error_of, with_keywords

FilePath = Union[str, "os.PathLike[str]"]
File = Union[FilePath, IO[str], IO[bytes]]


def shown(value: object) -> str:
    """Any value, briefly, for a message."""
    try:
        return reprlib.repr(value)
    except ValueError:  # an int that is too long for decimal text
        return f"a long {type(value).__name__}"


def encoded(text: object, place: str) -> bytes:
    """A string or a path, for C."""
    if not isinstance(text, (str, bytes, os.PathLike)):
        raise InputError(f"{place} must be a string, not {shown(text)}")
    try:
        result = os.fsencode(text)
    except UnicodeError as error:
        raise InputError(f"{place}: {shown(text)} is not text: {error}") from None
    if b"\0" in result:
        raise InputError(f"{place}: {shown(text)} holds a NUL character")
    return result


def whole(value: Any, place: str, least: int, most: int) -> int:
    try:
        if not isinstance(value, bool) and least <= operator.index(value) <= most:
            return operator.index(value)
    except TypeError:
        pass
    raise InputError(f"{place} must be a whole number from {least} to {most}, not {shown(value)}")


def _option_text(name: str, value: object) -> bytes:
    if isinstance(value, (tuple, list)):
        between = {"rows": b":", "zoom": b":", "shard": b"/"}.get(name, b",")
        return between.join(_option_text(name, part) for part in value)
    if isinstance(value, bool):
        return b"yes" if value else b"no"
    try:
        return encoded(value if isinstance(value, bytes) else str(value), name)
    except ValueError as error:
        raise InputError(f"{name}: {error}") from None


_unbounded: ContextVar[bool | None] = ContextVar("unbounded", default=None)


@contextmanager
def unbounded() -> Iterator[None]:
    """Within `with atg.unbounded():`, one very long number may cause any amount of work."""
    token = _unbounded.set(True)
    try:
        yield
    finally:
        _unbounded.reset(token)


class Call:
    """Options that are None keep the library's defaults."""

    def __init__(self, **options: object) -> None:
        self._notes: list[str] = []
        self._warnings: list[str] = []
        self.handle = _native.call_new(self._notes, self._warnings, error_of)
        for name, value in (options | {"unbounded": _unbounded.get()}).items():
            if value is not None:
                _native.call_set(self.handle, name.rstrip("_").replace("_", "-"),
                                 _option_text(name, value))

    def notes(self) -> tuple[str, ...]:
        return tuple(map(with_keywords, self._notes))

    def doubts(self) -> tuple[str, ...]:
        return tuple(map(with_keywords, self._warnings))

    def warn(self) -> tuple[str, ...]:
        """Issues the doubts so far as warnings, at the user's own line, and returns them."""
        doubts = self.doubts()
        level = 1
        frame: FrameType | None = sys._getframe()
        while frame is not None and frame.f_globals.get("__package__") == __package__:
            level, frame = level + 1, frame.f_back
        for doubt in doubts:
            warnings.warn(doubt, InputWarning, stacklevel=level)
        return doubts


def text_source(name: str, text: str | bytes) -> _native.Source:
    return (os.fsencode(name),
            text.encode("utf-8", "surrogatepass") if isinstance(text, str) else bytes(text))


@contextmanager
def opened(file: object) -> Iterator[_native.Source]:
    """A path, or a file that is open already, which is read from where it stands."""
    if hasattr(file, "read"):
        name = getattr(file, "name", None)
        yield text_source(name if isinstance(name, str) else "<stream>", getattr(file, "read")())
        return
    if not isinstance(file, (str, bytes, os.PathLike)):
        raise InputError(f"a file must be a path or an open file, not {shown(file)}")
    path = encoded(file, "the path")
    try:
        stream = io.FileIO(path)
    except (FileNotFoundError, NotADirectoryError) as error:
        raise MissingFileError(error.errno, error.strerror, os.fsdecode(path)) from None
    except IsADirectoryError:
        raise InputError(f"{os.fsdecode(path)} is a folder, not a file") from None
    with stream:
        yield path, stream.fileno()


def save(path: FilePath, contents: str) -> None:
    _native.save(Call().handle, encoded(path, "the path"), contents.encode())
