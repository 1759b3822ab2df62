"""How large a plan's file may be. Its scenario decides, so that every plan of `solve` fits and no flood does."""

import json

from wavelane.model import limits
from wavelane.model.scenario import Scenario

_BYTES_PER_RECORD = 500  # The keys, and a sentence of reason with the rules that it names.
_NAMES_PER_RECORD = 4
_BYTES_PER_CUT_LINK = 6
_BYTES_PER_HOP = (
    20  # A link, a wavelength and the commas. The node's name may come twice: as a converter too.
)
_LISTS_PER_PATH = 4


def plan_room(scenario: Scenario) -> limits.Room:
    """Any lightpath may have a backup, and both may be listed again under the option `keep`.

    One that is left out needs less room than that, but for the links of its full cut.
    """
    paths = 4 * scenario.lightpath_count
    cut_links = min(limits.MAX_HOPS, scenario.lightpath_count * len(scenario.links))
    records = paths + len(scenario.demands)
    hops = min(2 * limits.MAX_HOPS, paths * len(scenario.nodes))
    texts = {node.name for node in scenario.nodes} | {demand.diverse or "" for demand in scenario.demands}
    name = max(map(json.dumps, texts), key=len, default="")
    names = _NAMES_PER_RECORD * records + 2 * hops + _NAMES_PER_RECORD * len(scenario.nodes)
    # The count of lists and objects is a quick one, which takes a bracket in a name for one of them.
    brackets = names * max((text.count("[") + text.count("{") for text in texts), default=0)
    usual = limits.USUAL_ROOM
    return limits.Room(
        usual.bytes
        + _BYTES_PER_RECORD * records
        + _BYTES_PER_HOP * hops
        + _BYTES_PER_CUT_LINK * cut_links
        + len(name) * names,
        usual.json_objects + records + brackets,
        usual.json_containers + records + _LISTS_PER_PATH * paths + brackets,
    )
