"""How low a horizontal line can go before it needs more guards."""
from __future__ import annotations

import os
from fractions import Fraction
from functools import cached_property
from typing import Any, NamedTuple

from . import _native
from ._call import Call, FilePath, whole
from ._drawing import Drawable
from ._errors import InputError
from ._instance import Instance
from ._make import InstanceLike, as_instance
from ._numbers import brief_fields, maybe_fraction
from ._points import Items
from ._solve import solve


class Bracket(NamedTuple):
    """`count` guards suffice at `upper`. Unless `exact`, they do not at `lower`. Both are None if
    no altitude suffices."""

    count: int  # type: ignore[assignment]  # the JSON's name, which hides tuple.count
    lower: Fraction | None
    upper: Fraction | None
    exact: bool

    def __repr__(self) -> str:
        return brief_fields(self)


class Staircase(Drawable):
    """Brackets of the least altitude, proved by the checker. The fields are the last one's."""

    instance: Instance
    steps: Items[Bracket]
    count: int
    lower: Fraction | None
    upper: Fraction | None
    exact: bool
    warnings: tuple[str, ...]
    _question: tuple[int, int, int]  # the fewest and the most guards, and the digits
    _in_repr = ("count", "lower", "upper", "exact")

    @cached_property
    def _handle(self) -> _native.Handle:
        return _native.altitude(Call().handle, self.instance._handle, *self._question)

    def _parts(self) -> dict[str, Any]:
        return {"instance": self.instance._handle, "staircase": self._handle,
                "fewest": self._question[0]}


def _save_proofs(instance: Instance, steps: Items[Bracket], folder: FilePath) -> None:
    os.makedirs(folder, exist_ok=True)
    for step in steps:
        for end, height in (("upper", step.upper), ("lower", None if step.exact else step.lower)):
            if height is not None:
                solve(instance, altitude=height).save(
                    os.path.join(folder, f"{step.count}-{end}.atg"))


def altitude(instance: InstanceLike, *, count: int | None = None, up_to: int | None = None,
             digits: int = 12, certificates: FilePath | None = None) -> Staircase:
    """The least altitude for `count` guards, or for each number from 1 `up_to` that.

    The instance's own line is ignored. `certificates` is a folder for the proofs.
    """
    if (count is None) == (up_to is None):
        raise InputError("give either count or up_to")
    instance = as_instance(instance)
    name, value = ("up_to", up_to) if count is None else ("count", count)
    most = whole(value, name, 1, 2**32 - 1)
    question = (1 if count is None else most, most, whole(digits, "digits", 1, 10000))
    handle = _native.altitude(Call().handle, instance._handle, *question)
    steps = Items(Bracket(number, maybe_fraction(lower), maybe_fraction(upper),
                          upper is not None and lower == upper)
                  for number, (lower, upper) in enumerate(_native.staircase_brackets(handle),
                                                          question[0]))
    if certificates is not None:
        _save_proofs(instance, steps, certificates)
    return Staircase(instance=instance, steps=steps, warnings=instance.warnings, _question=question,
                     _handle=handle, **steps[-1]._asdict())
