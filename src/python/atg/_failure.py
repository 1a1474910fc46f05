"""A case on which a solver failed."""
from __future__ import annotations

import os
import textwrap
from typing import Any

from . import _native
from ._call import Call
from ._doubts import is_doubtful
from ._drawing import Drawable, Zoom
from ._errors import InputError
from ._instance import Instance, instance_of
from ._numbers import brief, nearest_float
from ._points import Items, Points

_PARAMETERS = {
    "guards": ("vertices", "altitude"), "gallery": ("ring",), "terrain": ("vertices",),
    "viewshed": ("vertices", "eye"), "visibility": ("ring", "eye"),
}


class Failure(Drawable):
    """`save` writes the case (.atg) or its picture. As a str, it ends in a regression test."""

    task: str
    kind: str
    marginal: bool  #: whether a change of the size of rounding errors would make the answer right
    detail: str
    traceback: str  #: of a crash or a time-out
    instance: Instance  #: shrunk, unless it was replayed
    vertices: int
    answer: Items[Any]
    right_answer: Items[Any]
    seed: int | None  #: as fuzz's `seed`, it makes the case, before shrinking, the first one
    seeds: Items[int]  #: of all `count` cases that failed in this kind and class
    count: int
    number: int | None  #: its place in the campaign
    families: Items[tuple[str, int]]
    file: str | None  #: where it was saved, or replayed from
    _arguments: tuple[Any, ...]
    _documents: dict[str, str]
    _rules: str  # the keywords that a replay needs
    _in_repr = ("kind", "marginal", "vertices", "detail")

    @property
    def arguments(self) -> tuple[Any, ...]:
        """The solver's, so that solver(*failure.arguments) fails again."""
        return (list(self._arguments[0]), *self._arguments[1:])

    @property
    def eye(self) -> tuple[float, float] | None:
        return self.arguments[1] if self.task in ("viewshed", "visibility") else None

    def picture(self, format: str = "svg", *, zoom: Zoom | str | None = None) -> str:
        if zoom is not None or format not in ("svg", "ipe"):
            raise InputError("a failure's picture is svg or ipe, and has no zoom")
        return self._documents[format]

    def _text_for(self, path: str) -> str:
        if not path.lower().endswith(".atg"):
            raise InputError(f"{path}: the name must end in .atg (the case), .svg or .ipe")
        return self._documents["atg"]

    def python(self, solver: str = "solver") -> str:
        """Statements that fail for as long as the function of this name has the fault."""
        if self.task not in _PARAMETERS:
            return (f"case = atg.read(io.StringIO({self._documents['atg']!r}))\n"
                    "assert atg.fuzz(None, replay=case).passed\n")
        names = _PARAMETERS[self.task]
        quiet = ", doubt=False" if is_doubtful(self.instance._handle) else ""
        made = (f"atg.polygon(ring{quiet})" if "ring" in names else
                f"atg.terrain(vertices, altitude=altitude{quiet})" if "altitude" in names else
                f"atg.terrain(vertices{quiet})")
        keywords = "" if self.task == "guards" else f', task="{self.task}"'
        keywords += (", eye=eye" if "eye" in names else "") + self._rules
        lines = [_assignment(name, value) for name, value in zip(names, self.arguments)]
        return "\n".join([*lines, f"report = atg.fuzz({solver}, replay={made}{keywords})",
                          "assert report.passed, report\n"])

    def _described(self, solver: str) -> str:
        where = (f"{self.file}: " if self.file is not None else "")
        times = f", {self.count} times, first with seed {self.seed}" if self.count > 1 else (
            f", with seed {self.seed}" if self.seed is not None else "")
        lines = [f"{where}{self.kind} ({'marginal' if self.marginal else 'gross'}{times}): "
                 f"{self.detail}"]
        if self.traceback:
            lines.append(self.traceback.rstrip())
        for label, rows in (("its answer", self.answer), ("a right one", self.right_answer)):
            if rows:
                lines.append(f"{label + ':':13}{_floats(rows)}")
        return "\n".join([*lines, "", self.python(solver)])

    def __str__(self) -> str:
        return self._described("solver")


def _assignment(name: str, value: object) -> str:
    """Floats print so that they read back exactly. No pair is split over two lines."""
    text = textwrap.fill(repr(value).replace(", ", ",~").replace("),~", "), "), 88,
                         subsequent_indent=" " * (len(name) + 4), break_on_hyphens=False)
    return f"{name} = {text.replace('~', ' ')}"


def _floats(rows: Items[Any]) -> str:
    most = 12
    shown = (brief(row) if isinstance(row, bool) else
             repr(tuple(map(nearest_float, row)) if isinstance(row, tuple) else nearest_float(row))
             for row in rows[:most])
    return "[" + ", ".join(shown) + (f", ... {len(rows) - most} more]" if len(rows) > most else "]")


def _answer(task: str, rows: Points) -> Items[Any]:
    """In the form that the solver returns."""
    if task == "viewshed":
        return Items(row.x != 0 for row in rows)
    return Items(row.x for row in rows) if task == "guards" else rows


def failure_of(trial: _native.Handle, rules: str, file: str | None = None,
               out: str | None = None) -> Failure:
    """With a folder `out`, the case and its picture are saved there, as the program names them."""
    _, kind, marginal, detail, log = _native.trial_verdict(trial)
    task, handle, arguments, answer, right_answer = _native.trial_case(trial)
    number, seeds, families = _native.trial_record(trial)
    documents = {format: _native.picture_text(Call().handle, f".{format}".encode(), b"",
                                              trial=trial).decode() for format in ("svg", "ipe")}
    saved = _native.trial_text(Call().handle, trial)
    instance = instance_of(handle, _saved=saved)
    stem = None if out is None else os.path.join(out, f"{kind}-seed{seeds[0]}")
    failure = Failure(
        task=task, kind=kind, marginal=marginal, detail=detail,
        traceback=log if kind in ("crash", "timeout") else "", instance=instance,
        vertices=len(arguments[0]) or len(instance.vertices),
        _arguments=arguments, answer=_answer(task, Points(answer)),
        right_answer=_answer(task, Points(right_answer)), seed=seeds[0] if seeds else None,
        seeds=Items(seeds), count=len(seeds) or 1, number=number or None, families=Items(families),
        file=file if stem is None else stem + ".atg",
        _documents={"atg": saved.decode(errors="replace"), **documents}, _rules=rules)
    if stem is not None:
        failure.save(stem + ".atg")
        failure.save(stem + ".svg")
    return failure
