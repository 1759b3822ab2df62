"""Two of the backbones, with what today's networks add: a reach, and traffic in Gb/s on a flexible grid."""

from dataclasses import replace
from itertools import combinations

from wavelane.examples import backbones
from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.model.scenario import Demand, Scenario

_HUBS = ("London", "Paris", "Amsterdam", "Berlin", "Milan")


def nsfnet_reach() -> Scenario:
    description = "NSFNET where light runs at most 3,000 km, so that long lightpaths need regenerators."
    return replace(backbones.nsfnet(), name="NSFNET with a reach", description=description, reach_km=3_000)


def eon_flexgrid() -> Scenario:
    eon = MODE_TABLES["fixed-rates"].put_in(backbones.eon())
    others = [node.name for node in eon.nodes if node.name not in _HUBS]
    demands = (
        *(Demand(*pair, gbps=500) for pair in combinations(_HUBS, 2)),
        *(Demand(city, "London", gbps=400) for city in others),
        *(Demand(city, "Milan", gbps=100) for city in others),
        Demand("Lisbon", "Stockholm", gbps=100),
        Demand("Madrid", "Moscow", gbps=200),
        Demand("Athens", "Oslo", gbps=100),
    )
    description = (
        "Made-up traffic in Gb/s, carried by transponders of fixed rates. "
        "Topology from Topology Bench (CC BY 4.0)."
    )
    return replace(eon, name="EON on a flexible grid", description=description, demands=demands)
