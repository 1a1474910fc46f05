"""Exceptions, and the library's status codes as exceptions."""
from __future__ import annotations

import re


class Error(Exception):
    """Any failure that is atg's own. Raised as such, it is a bug: a result failed the check."""


class InputError(Error, ValueError):
    """A malformed file, an invalid instance or a bad argument."""


class LimitError(InputError):
    """The input, or what it leads to, passes a stated limit."""


class MissingFileError(FileNotFoundError, InputError):
    """There is no file of that name."""


class NoSolutionError(Error):
    """No optimal guard set is made of doubles. `doubles_needed` is None if doubles cannot cover."""

    optimum: int | None = None
    doubles_needed: int | None = None


class InputWarning(UserWarning):
    """A doubt about a file or about points. For a file, `strict=True` makes it an InputError."""


_BY_STATUS: dict[int, type[Exception]] = {
    1: InputError, 2: LimitError, 3: MemoryError, 4: OSError, 6: NoSolutionError,
}

_SWITCHES = "anywhere|cover-only|depth|keep-highest|no-check|polygon|regular|sort|strict|windows"
_VALUED = ("accept|algorithm|allow|altitude|clearance|columns|count|decimal|delimiter|digits|except"
           "|families|format|from|guards|height|nodata|numbers|path|rows|seed|shard|task|timeout"
           "|tolerance|track|vertices|zoom")
_CHOICES = "atg|comma|double|ipe|line|point|pol|rightmost|semicolon|short|simple|space|table|wkt"
_FLAG = re.compile(rf"""(?<![\w/'"-])--(?:({_SWITCHES})|({_VALUED})
    (?:[ ]('[^']*'|[-\dA-Z](?:[\w.,:+-]*\w)?|(?:{_CHOICES})))?)(?![\w-])""", re.X)


def _keyword(flag: re.Match[str]) -> str:
    switch, name, value = flag.groups()
    if switch:
        return switch.replace("-", "_") + "=True"
    name = {"except": "except_", "from": "eye"}.get(name, name)
    if value is None:
        return f"`{name}`"
    bare = re.fullmatch(r"'.*'|[A-Z]|-?\d+", value)
    return f"{name}={value}" if bare else f"{name}='{value}'"


def with_keywords(message: str) -> str:
    """The library's hints name the program's flags. Here they are keywords."""
    message = message.replace("give --unbounded", "use --unbounded")
    return _FLAG.sub(_keyword, message.replace("--unbounded", "`with atg.unbounded():`"))


def error_of(status: int, message: str) -> Exception:
    return _BY_STATUS.get(status, Error)(with_keywords(message))
