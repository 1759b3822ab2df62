"""Distances on the globe."""

from math import asin, cos, radians, sin, sqrt

from wavelane.model.errors import InputError, shown
from wavelane.model.parts import Node, Parts

_EARTH_RADIUS_KM = 6371.0
MM_IN_KM = 1_000_000


def great_circle_km(one: Node, other: Node) -> float | None:
    """The distance between two nodes, if both have a longitude and a latitude."""
    if one.lon is None or one.lat is None or other.lon is None or other.lat is None:
        return None
    north, east = radians(other.lat - one.lat), radians(other.lon - one.lon)
    haversine = sin(north / 2) ** 2 + cos(radians(one.lat)) * cos(radians(other.lat)) * sin(east / 2) ** 2
    return 2 * _EARTH_RADIUS_KM * asin(min(1.0, sqrt(haversine)))


def known_lengths(scenario: Parts) -> list[float | None]:
    """Each link's `km`, or else the distance between its ends."""
    nodes = {node.name: node for node in scenario.nodes}
    return [
        great_circle_km(nodes[link.source], nodes[link.target]) if link.km is None else link.km
        for link in scenario.links
    ]


def exact_lengths(scenario: Parts) -> list[float]:
    known = known_lengths(scenario)
    if missing := known.count(None):
        link = scenario.links[index := known.index(None)]
        has_reach = scenario.reach_km or any(mode.reach_km for mode in scenario.modes)
        raise InputError(
            f"links[{index}]: {shown(link.source)} to {shown(link.target)} has no length; "
            f"to {'keep within a reach' if has_reach else 'count kilometers'}, "
            "give it 'km' or give both its nodes 'lon' and 'lat'"
            + f" ({missing:,} links have none)"
            * (missing > 1)
        )
    return [km or 0 for km in known]


def millimeters(km: float) -> int:
    """Whole numbers add up to the same in any order."""
    return round(km * MM_IN_KM)


def link_lengths(scenario: Parts) -> list[int]:
    """In whole kilometers and at least 1. Whole numbers let a bound on the total be checked exactly."""
    return [max(1, int(km + 0.5)) for km in exact_lengths(scenario)]


def objective_lengths(scenario: Parts, objective: str) -> list[int]:
    """What each link adds to "hops" or to "km"."""
    return link_lengths(scenario) if objective == "km" else [1] * len(scenario.links)
