"""How large a plan's file may be. Its scenario decides, so that every plan of `solve` fits and no flood does."""

import json

from wavelane.model import limits
from wavelane.model.scenario import Scenario

_BYTES_PER_RECORD = 250  # The keys, and a sentence of reason.
_NAMES_PER_RECORD = 4
_BYTES_PER_HOP = (
    20  # A link, a wavelength and the commas. The node's name may come twice: as a converter too.
)
_LISTS_PER_PATH = 4


def plan_room(scenario: Scenario) -> limits.Room:
    """Any lightpath may have a backup, and any demand may be listed as falling short."""
    paths = 2 * scenario.lightpath_count
    records = paths + len(scenario.demands)
    hops = min(limits.MAX_HOPS, paths * len(scenario.nodes))
    name = max((json.dumps(node.name) for node in scenario.nodes), key=len, default="")
    names = _NAMES_PER_RECORD * records + 2 * hops + _NAMES_PER_RECORD * len(scenario.nodes)
    # The count of lists and objects is a quick one, which takes a bracket in a name for one of them.
    brackets = names * max(
        (node.name.count("[") + node.name.count("{") for node in scenario.nodes), default=0
    )
    usual = limits.USUAL_ROOM
    return limits.Room(
        usual.bytes + _BYTES_PER_RECORD * records + _BYTES_PER_HOP * hops + len(name) * names,
        usual.json_objects + records + brackets,
        usual.json_containers + records + _LISTS_PER_PATH * paths + brackets,
    )
