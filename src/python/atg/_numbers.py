"""Exact numbers, on their way into the library and out."""
from __future__ import annotations

import math
import numbers
import operator
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat, Union, cast

from . import _native
from ._call import Call, encoded, shown
from ._errors import InputError

Number = Union[int, float, str, Fraction, Decimal, SupportsFloat]


def _parsed(text: str | bytes, place: str) -> _native.Ratio:
    plain = encoded(text, place).strip()
    try:
        return _native.number_parse(Call().handle, plain)
    except InputError as error:
        raise type(error)(f"{place}: {error}") from None


def ratio(value: Any, place: str) -> _native.Ratio:
    """The exact value of any kind of real number. `place` names it in an error."""
    if isinstance(value, (str, bytes)):
        return _parsed(value, place)
    if isinstance(value, Decimal) and value.is_finite():  # the library bounds its exponent
        return _parsed(str(value), place)
    if getattr(value, "shape", None) == () and hasattr(value, "dtype"):  # from NumPy
        if value.dtype.kind not in "biufOSU" or getattr(value, "mask", False):
            raise InputError(f"{place}: {shown(value)} is not a real number")
        value = value.item()
        if isinstance(value, (str, bytes, Decimal)):
            return ratio(value, place)
    try:
        if hasattr(value, "as_integer_ratio"):
            top, bottom = value.as_integer_ratio()
        elif hasattr(value, "denominator"):
            top, bottom = value.numerator, value.denominator
        else:
            top, bottom = value, 1
        if operator.index(bottom) > 0:
            return operator.index(top), operator.index(bottom)
    except (ValueError, OverflowError):
        raise InputError(f"{place}: {shown(value)} is not finite") from None
    except TypeError:
        pass
    raise InputError(f"{place}: {shown(value)} is not a real number")


def is_number(value: object) -> bool:
    """Whether this is meant as one number, and not as a row of them."""
    if getattr(value, "shape", None) == ():  # from NumPy, where a record is a row
        return not getattr(getattr(value, "dtype", None), "names", None)
    return (isinstance(value, (str, bytes))
            or not (hasattr(value, "__iter__") or hasattr(value, "__geo_interface__")))


def number_text(value: Number, place: str) -> str:
    """The exact value, for an option. Decimal, unlike int, prints at any length."""
    top, bottom = ratio(value, place)
    return f"{Decimal(top)}/{Decimal(bottom)}" if bottom > 1 else str(Decimal(top))


class _Reduced:
    """Fraction copies a Rational as it is. That saves a gcd, which is quadratic in Python."""

    def __init__(self, value: _native.Ratio) -> None:
        self.numerator, self.denominator = value


numbers.Rational.register(_Reduced)


def fraction(value: _native.Ratio) -> Fraction:
    if value[1].bit_length() < 1000:
        return Fraction(*value)
    return Fraction(cast(Fraction, _Reduced(value)))


def maybe_fraction(value: _native.Ratio | None) -> Fraction | None:
    return None if value is None else fraction(value)


def nearest_float(value: Fraction) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def brief(value: object) -> str:
    """repr, but a Fraction is short: as it is, or else "~" and 17 digits."""
    if isinstance(value, Fraction):
        return _native.number_brief((value.numerator, value.denominator))
    return repr(value)


def brief_fields(row: Any) -> str:
    """The repr of a named tuple that may hold long Fractions."""
    fields = ", ".join(f"{name}={brief(value)}" for name, value in zip(row._fields, row))
    return f"{type(row).__name__}({fields})"
