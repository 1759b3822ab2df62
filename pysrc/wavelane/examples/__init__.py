"""The scenarios that can be named in place of a file. The first is the page's default."""

from collections.abc import Callable

from wavelane.examples import backbones, in_service, long_haul, teaching
from wavelane.model.scenario import Scenario

EXAMPLES: dict[str, Callable[[], Scenario]] = {
    "nsfnet": backbones.nsfnet,
    "eon": backbones.eon,
    "cost239": backbones.cost239,
    "west": in_service.west,
    "nsfnet-reach": long_haul.nsfnet_reach,
    "eon-flexgrid": long_haul.eon_flexgrid,
    "detour": teaching.detour,
    "star": teaching.star,
    "ring": teaching.ring,
    "twin": teaching.twin,
    "trap": teaching.trap,
    "bridge": teaching.bridge,
}
