"""Users' points, from lists, arrays and geometries. Rows are numbered from 1 in messages."""
from __future__ import annotations

import itertools
from collections.abc import Mapping, Set
from typing import Any, Iterable, Sequence, Union

from . import _native
from ._call import Call, shown
from ._errors import InputError
from ._geometry import HasGeometry, geometry_of
from ._numbers import Number, is_number, ratio
from ._points import Points

Pair = Union[Sequence[Number], HasGeometry]
Rows = Union[Iterable[Any], HasGeometry]


def numbers_of(row: Any, place: str, lone_x: bool) -> tuple[Any, ...]:
    """The two values of a row, not judged yet; or its one value, if a `lone_x` will do."""
    geometry = None if isinstance(row, (tuple, list)) else geometry_of(row)
    if geometry is not None and geometry.kind == "Point":
        row = geometry.coordinates
    if is_number(row):
        values: tuple[Any, ...] = (row,)
    elif isinstance(row, (Set, Mapping, bytearray)):
        values = ()
    else:
        try:
            values = tuple(itertools.islice(row, 3))
        except TypeError:
            values = ()
    if len(values) == 2 or (len(values) == 1 and lone_x):
        return values
    raise InputError(f"{place}: {shown(row)} is not {'a number, or ' if lone_x else ''}"
                     "a pair (x, y)")


def ratios_of(row: Any, place: str, lone_x: bool) -> tuple[_native.Ratio, ...]:
    return tuple(ratio(value, f"{place}, {axis}")
                 for axis, value in zip("xy", numbers_of(row, place, lone_x)))


def _plain_array(rows: Any, noun: str, lone_x: bool) -> Any:
    """Refuses what the bytes of an array would misstate."""
    if hasattr(rows, "mask") and hasattr(rows, "filled"):
        hidden = rows.mask.nonzero()[0] if rows.mask.shape else ()
        if len(hidden) > 0:
            raise InputError(f"{noun} {hidden[0] + 1} is masked: drop the rows that have no data")
    # A data frame iterates over its column names, and converts mixed columns with rounding.
    if hasattr(rows, "itertuples") and len(set(rows.dtypes)) > 1:
        return rows.itertuples(index=False)
    array = rows.__array__() if hasattr(rows, "__array__") else rows
    shape = tuple(array.shape)
    if len(shape) != 1 and shape[1:] != (2,) and not (lone_x and shape[1:] == (1,)):
        hint = "; transpose it" if len(shape) == 2 and shape[0] == 2 else ""
        raise InputError(f"an array of points has shape (n, 2), not {shape}{hint}")
    return array


def points_of(call: Call, rows: Any, noun: str,
              line: _native.Handle | None = None) -> _native.Handle:
    """With an instance for `line`, a row may be a lone x, which stands on its line."""
    if isinstance(rows, Points):
        return rows._handle
    geometry = geometry_of(rows)
    if geometry is not None:
        rows = geometry.rows()
    if hasattr(rows, "shape"):
        rows = _plain_array(rows, noun, line is not None)
        points = _native.points_of_array(call.handle, rows)
        if points is not None:
            return points
    if is_number(rows) or isinstance(rows, (Mapping, bytearray)):
        raise InputError(f"a list of points is needed, not {shown(rows)}")

    def normalise(row: object, index: int) -> tuple[_native.Ratio, ...]:
        return ratios_of(row, f"{noun} {index + 1}", line is not None)

    if line is None:
        return _native.points_of_rows(call.handle, rows, normalise)
    return _native.points_of_rows(call.handle, rows, normalise, line)
