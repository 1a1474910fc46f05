"""Objects with `__geo_interface__`, such as shapely's, and GeoJSON mappings."""
from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple, Protocol

from ._call import shown
from ._errors import InputError
from ._numbers import number_text


class HasGeometry(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...


class Geometry(NamedTuple):
    kind: str
    coordinates: Any  # of a polygon, its one ring

    def rows(self) -> Any:
        return [self.coordinates] if self.kind == "Point" else self.coordinates

    def is_track(self) -> bool:
        """Whether this is a line on a map, with heights."""
        return self.kind == "LineString" and len(self.coordinates) > 0 and all(
            isinstance(row, (tuple, list)) and len(row) == 3 for row in self.coordinates)

    def track_text(self) -> str:
        rows = (" ".join(number_text(value, f"vertex {number}") for value in row)
                for number, row in enumerate(self.coordinates, 1))
        return "LINESTRING Z (" + ",\n".join(rows) + ")"


def _only(parts: Any, kind: str) -> Any:
    if len(parts) != 1:
        raise InputError(f"the {kind} has {len(parts)} parts: give exactly one")
    return parts[0]


def _unwrapped(mapping: Any) -> Geometry:
    kind = mapping["type"]
    if kind == "Feature":
        return _unwrapped(mapping["geometry"])
    if kind in ("FeatureCollection", "GeometryCollection"):
        return _unwrapped(_only(mapping.get("features", mapping.get("geometries")), kind))
    coordinates = mapping["coordinates"]
    if kind in ("MultiLineString", "MultiPolygon"):
        kind, coordinates = kind[len("Multi"):], _only(coordinates, kind)
    if kind == "Polygon":
        if len(coordinates) > 1:
            raise InputError("the polygon has a hole, so it is no monotone mountain")
        coordinates = coordinates[0] if len(coordinates) > 0 else ()
    elif kind not in ("Point", "MultiPoint", "LineString", "LinearRing"):
        raise InputError(f"{shown(kind)} is no type of geometry")
    return Geometry(kind, tuple(coordinates))


def geometry_of(value: Any) -> Geometry | None:
    if hasattr(value, "__geo_interface__"):
        value = value.__geo_interface__
    elif not (isinstance(value, Mapping) and "type" in value):
        return None
    try:
        return _unwrapped(value)
    except (KeyError, TypeError, RecursionError):
        raise InputError(f"{shown(value)} is no geometry with a type and coordinates") from None
