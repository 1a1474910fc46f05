"""Making instances: from points, from files, and from seeds."""
from __future__ import annotations

import os
import sys
from typing import Sequence, Union

from . import _native
from ._call import Call, File, encoded, opened, text_source, whole
from ._doubts import warn_of
from ._errors import InputError
from ._geometry import geometry_of
from ._instance import Altitude, Instance, instance_of, set_line
from ._numbers import Number, fraction, nearest_float
from ._rows import Rows, points_of

InstanceLike = Union[Instance, Rows, "os.PathLike[str]"]
Names = Union[str, Sequence[Union[str, int]]]


def _read(call: Call, source: _native.Source, altitude: Altitude | None,
          clearance: Number | None, doubt: bool = True) -> Instance:
    handle = _native.instance_read(call.handle, source)
    set_line(handle, altitude, clearance)
    return instance_of(handle, warnings=call.warn() if doubt else (), notes=call.notes(),
                       _name=os.path.basename(os.fsdecode(source[0])))


def terrain(vertices: Rows, *, altitude: Altitude | None = None,
            clearance: Number | None = None, doubt: bool = True) -> Instance:
    """A terrain from its vertices, left to right: pairs, an array of shape (n, 2), or a geometry.

    The line is at `altitude`, or from one height to another if that is a pair, or `clearance` above
    the highest vertex. With neither, there is no line. A float means the binary value that it is.
    A height that looks like a no-data mark is an InputWarning, unless `doubt` is false.
    """
    geometry = geometry_of(vertices)
    if geometry is not None and geometry.kind in ("Polygon", "LinearRing"):
        raise InputError(f"a {geometry.kind} is no terrain: give it to atg.polygon")
    if geometry is not None and geometry.is_track():
        return _read(Call(), text_source("<line>", geometry.track_text()), altitude, clearance,
                     doubt)
    call = Call()
    handle = _native.instance_of_points(call.handle, points_of(call, vertices, "vertex"), False)
    doubts = warn_of(handle) if doubt else ()  # first, since a high mark would refuse the line
    set_line(handle, altitude, clearance)
    return instance_of(handle, warnings=doubts, notes=call.notes())


def polygon(ring: Rows, *, doubt: bool = True) -> Instance:
    """A monotone mountain from its ring, in any orientation. Its base becomes the line."""
    call = Call()
    points = points_of(call, ring, "vertex")
    handle = _native.instance_of_points(call.handle, points, True)
    x, y = (nearest_float(fraction(value)).hex() for value in _native.points_get(points, 0))
    return instance_of(handle, warnings=warn_of(handle) if doubt else (), notes=call.notes(),
                       _saved=f"\n# first: {x},{y}\n".encode())


def read(file: File, *, altitude: Altitude | None = None, clearance: Number | None = None,
         numbers: str | None = None, format: str | None = None, polygon: bool = False,
         columns: Names | None = None, track: Names | None = None, depth: bool = False,
         rows: str | tuple[int, int] | None = None, delimiter: str | None = None,
         decimal: str | None = None, nodata: Number | None = None, sort: bool = False,
         keep_highest: bool = False, path: int | None = None, strict: bool = False) -> Instance:
    """Reads a path or an open file, in any format of the program. A doubt is an InputWarning."""
    call = Call(numbers=numbers, format=format, polygon=bool(polygon), columns=columns, track=track,
                depth=bool(depth), rows=rows, delimiter=delimiter, decimal=decimal, nodata=nodata,
                sort=bool(sort), keep_highest=bool(keep_highest), path=path, strict=bool(strict),
                line="keep" if altitude is None and clearance is None else "drop")
    with opened(file) as source:
        return _read(call, source, altitude, clearance)


def read_case(path: str, altitude: Altitude | None, clearance: Number | None,
              numbers: str | None) -> Instance:
    """As read, but a saved case may have any heights."""
    call = Call(numbers=numbers, line="keep" if altitude is None and clearance is None else "drop")
    with opened(path) as source:
        return _read(call, source, altitude, clearance, doubt=not path.lower().endswith(".atg"))


def generate(family: str, vertices: int = 100, seed: int = 1, *, altitude: Altitude | None = None,
             clearance: Number | None = None) -> Instance:
    """A seeded random instance, with a line: the same on every platform and in every release."""
    handle = _native.instance_generate(Call().handle, encoded(family, "family"),
                                       whole(vertices, "vertices", 2, sys.maxsize),
                                       whole(seed, "seed", 0, 2**64 - 1))
    set_line(handle, altitude, clearance)
    return instance_of(handle, _name=f"{family}, seed {seed}")


def families() -> dict[str, str]:
    """The families of generate, each with a line that describes it."""
    return dict(_native.families())


def as_instance(value: InstanceLike, altitude: Altitude | None = None,
                clearance: Number | None = None) -> Instance:
    """An instance; or what read, polygon or terrain makes of a path, a polygon or points."""
    if isinstance(value, (str, os.PathLike)):
        return read(value, altitude=altitude, clearance=clearance)
    if not isinstance(value, Instance):
        geometry = geometry_of(value)
        if geometry is None or geometry.kind not in ("Polygon", "LinearRing"):
            return terrain(value, altitude=altitude, clearance=clearance)
        value = polygon(value)
    if altitude is None and clearance is None:
        return value
    return value.with_line(altitude=altitude, clearance=clearance)
