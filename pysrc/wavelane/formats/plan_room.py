"""How large a plan's file may be. Its scenario decides, so that every plan of `solve` fits and no flood does."""

import json

from wavelane.model import limits
from wavelane.model.modes import capacity_of, width_of
from wavelane.model.scenario import Scenario

_BYTES_PER_RECORD = 500  # The keys, and a sentence of reason with the rules that it names.
_NAMES_PER_RECORD = 5
_BYTES_PER_CUT_LINK = 6
#: A link, a wavelength and the commas. The node's name may come twice: as a converter or a regenerator too.
_BYTES_PER_HOP = 20
_LISTS_PER_PATH = 5


def plan_room(scenario: Scenario) -> limits.Room:
    """Any lightpath may have a backup, and both may be listed again under the option `keep`.

    One that is left out needs less room than that, but for the links of its full cut.
    """
    rates = [capacity_of(scenario, mode, width_of(scenario, mode, 1)) for mode in scenario.modes]
    lightpaths = scenario.lightpath_count + sum(
        [-(-each // min(rates)) for each in scenario.volumes.values()]
    )
    paths = 4 * lightpaths
    cut_links = min(limits.MAX_HOPS, lightpaths * len(scenario.links))
    records = paths + len(scenario.demands)
    hops = min(2 * limits.MAX_HOPS, paths * len(scenario.nodes))
    texts = {each.name for each in scenario.nodes} | {each.name for each in scenario.modes}
    texts |= {demand.diverse or "" for demand in scenario.demands}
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
