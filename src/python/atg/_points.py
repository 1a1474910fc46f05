"""Points, and sequences whose items are built only when they are asked for."""
from __future__ import annotations

import importlib
from fractions import Fraction
from typing import Any, Callable, Iterable, Iterator, NamedTuple, Sequence, TypeVar, overload

from . import _native
from ._call import Call
from ._numbers import brief_fields, fraction

T = TypeVar("T")


class Point(NamedTuple):
    x: Fraction
    y: Fraction

    def __repr__(self) -> str:
        return brief_fields(self)


class Stretch(NamedTuple):
    """A closed stretch of the terrain or of the line. Its ends may coincide."""

    from_: Point
    to: Point


class Frozen:
    """Its attributes are set once, through `vars(self)`."""

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"cannot set {name}: {type(self).__name__} is immutable")

    def __delattr__(self, name: str) -> None:
        raise AttributeError(f"cannot delete {name}: {type(self).__name__} is immutable")


class Items(Frozen, Sequence[T]):
    """An immutable sequence, equal to a list or tuple of the same items. A slice is a list."""

    _count: int
    _item: Callable[[int], T]

    def __init__(self, items: Iterable[T] = ()) -> None:
        kept = tuple(items)
        vars(self).update(_count=len(kept), _item=kept.__getitem__)

    def __len__(self) -> int:
        return self._count

    @overload
    def __getitem__(self, index: int) -> T: ...

    @overload
    def __getitem__(self, index: slice) -> list[T]: ...

    def __getitem__(self, index: int | slice) -> T | list[T]:
        try:
            chosen = range(self._count)[index]
        except IndexError:
            raise IndexError(f"there is no item {index} among {self._count}") from None
        return self._item(chosen) if isinstance(chosen, int) else list(map(self._item, chosen))

    def __iter__(self) -> Iterator[T]:
        return map(self._item, range(self._count))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, (Items, list, tuple)):
            return NotImplemented
        return len(self) == len(other) and all(a == b for a, b in zip(self, other))

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __add__(self, other: Iterable[Any]) -> list[Any]:
        return [*self, *other]

    def __radd__(self, other: Iterable[Any]) -> list[Any]:
        return [*other, *self]

    def __repr__(self) -> str:
        if len(self) <= 6:
            return repr(list(self))
        return f"[{self[0]!r}, {self[1]!r}, ... {len(self) - 3} more ..., {self[-1]!r}]"

    def __reduce__(self) -> tuple[Any, ...]:
        return Items, (tuple(self),)


def lazy(count: int, item: Callable[[int], T]) -> Items[T]:
    items: Items[T] = Items()
    vars(items).update(_count=count, _item=item)
    return items


def _as_it_is(row: Any, index: int) -> tuple[_native.Ratio, _native.Ratio]:
    return row[0], row[1]


class Points(Items[Point]):
    """Exact points, held by the library. `floats()` and `numpy.array(points)` build no Fraction."""

    _handle: _native.Handle

    def __init__(self, handle: _native.Handle) -> None:
        def item(index: int) -> Point:
            x, y = _native.points_get(handle, index)
            return Point(fraction(x), fraction(y))

        vars(self).update(_handle=handle, _count=_native.points_count(handle), _item=item)

    def floats(self) -> list[tuple[float, float]]:
        """Each point as the nearest doubles."""
        values = iter(memoryview(_native.points_doubles(self._handle)).cast("d"))
        return list(zip(values, values))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        numpy = importlib.import_module("numpy")  # only NumPy calls this
        if dtype is not None and numpy.dtype(dtype).kind == "O":
            return numpy.array(list(self), dtype=object).reshape(-1, 2)
        doubles = numpy.frombuffer(_native.points_doubles(self._handle)).reshape(-1, 2)
        return doubles if dtype is None else doubles.astype(dtype, copy=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _points_of_ratios, ([_native.points_get(self._handle, i) for i in range(len(self))],)


def _points_of_ratios(rows: list[tuple[_native.Ratio, _native.Ratio]]) -> Points:
    return Points(_native.points_of_rows(Call().handle, rows, _as_it_is))


def stretches(ends: Points) -> Items[Stretch]:
    return lazy(len(ends) // 2, lambda i: Stretch(ends[2 * i], ends[2 * i + 1]))
