"""Distances on the globe."""

from math import asin, cos, radians, sin, sqrt

from wavelane.scenario import Node

_EARTH_RADIUS_KM = 6371.0


def great_circle_km(one: Node, other: Node) -> float | None:
    """The distance between two nodes, if both have a longitude and a latitude."""
    if one.lon is None or one.lat is None or other.lon is None or other.lat is None:
        return None
    north, east = radians(other.lat - one.lat), radians(other.lon - one.lon)
    haversine = sin(north / 2) ** 2 + cos(radians(one.lat)) * cos(radians(other.lat)) * sin(east / 2) ** 2
    return 2 * _EARTH_RADIUS_KM * asin(min(1.0, sqrt(haversine)))
