"""What the page shows beside a plan, and the plan's document leaves to be derived from its scenario."""

from collections import defaultdict

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.core.capacity import Capacity
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.model import limits
from wavelane.model.geography import known_lengths
from wavelane.model.routes import pair_of
from wavelane.model.scenario import Pin, Scenario

#: The grid goes on past the plan's last wavelength to show the room that is left, but no further than this.
_MOST_SPARE_WAVELENGTHS = 200


def details_of(scenario: Scenario, plan: Json) -> Json:
    used, channels = plan["summary"]["wavelengths"], scenario.link_channels
    last = max(used, min(max(filter(None, channels), default=0), used + _MOST_SPARE_WAVELENGTHS))
    rooms = [room if room <= limits.MAX_CHANNELS else None for room in Capacity(scenario).rooms()]
    return {
        "km": _lengths(scenario, plan["lightpaths"]),
        "pins": _pin_positions(scenario, plan["lightpaths"]) if scenario.pinned else None,
        "channels": channels if any(channels) else None,
        "capacities": rooms if any(channels) else None,
        "thz": [scenario.frequency_thz(wavelength) for wavelength in range(1, last + 1)],
    }


def _lengths(scenario: Scenario, lightpaths: list[Json]) -> list[list[int | None]] | None:
    """Of each working path, and of its backup."""
    known = {link: km for link, km in enumerate(known_lengths(scenario)) if km is not None}

    def length(links: list[int]) -> int | None:
        return round(sum(map(known.__getitem__, links))) if all(map(known.__contains__, links)) else None

    if not known:
        return None
    return [[length(path["links"]) for path in (each, each.get("backup")) if path] for each in lightpaths]


def _pin_positions(scenario: Scenario, lightpaths: list[Json]) -> list[int | None]:
    """The pin that each lightpath keeps."""

    def course(source: str, target: str, *hops: tuple[int, ...]) -> tuple[object, ...]:
        pair = pair_of(scenario, source, target)
        return pair, *[tuple(each if source == pair[0] else each[::-1]) for each in hops]

    def key(pin: Pin) -> tuple[object, ...]:
        backup = pin.backup.links if pin.backup else ()
        return pin.mode, pin.slots, course(pin.source, pin.target, pin.links, pin.wavelengths, backup)

    waiting = defaultdict(list)
    for at, pin in reversed(list(enumerate(scenario.pinned))):
        waiting[key(pin)].append(at)
    positions: list[int | None] = []
    for each in lightpaths:
        ends = each["source"], each["target"]
        # The most exacting pins come first, because fewer lightpaths can keep them.
        choices = (
            waiting.get((each.get("mode"), slots, course(*ends, each["links"], wavelengths, backup)))
            for wavelengths in (each["wavelengths"], ())
            for backup in (each.get("backup", {}).get("links", ()), ())
            for slots in (each.get("slots", 1), None)
        )
        positions.append(next((pins.pop() for pins in choices if pins), None))
    return positions


def _details(request: Json, emit: Emit) -> Json:
    return details_of(scenario_from_dict(request["scenario"]), request["plan"])


OPERATIONS: Operations = {"details": _details}
