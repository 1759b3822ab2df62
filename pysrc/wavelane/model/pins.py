"""Pins against their scenario: what contradicts them, and which demand each one serves."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import product
from typing import Any, NamedTuple

from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.matching import Matching
from wavelane.model.modes import capacity_of, reach_of, volumes_of, width_of
from wavelane.model.parts import Parts, Pin, check_name, check_protection, placed_items
from wavelane.model.reach import Reach
from wavelane.model.routes import Hazard, Routes, hazard_name, pair_of
from wavelane.model.wording import counted

MATTER_TO_PINS = {
    ("conversion", "none"),
    ("disjoint", "node"),
    ("protection", "dedicated"),
    ("protection", "shared"),
}


class Pinned(NamedTuple):
    """A sound pin, turned to run as its demand does, and with its width and its regenerators filled in."""

    position: int
    pin: Pin
    #: "none" if it has no backup.
    protection: str


class Pinning:
    """`choices` are the options of a plan. Without them, only what no option could mend is a fault."""

    def __init__(self, scenario: Parts, pins: Sequence[Pin], choices: Mapping[str, str] = {}) -> None:
        self._scenario, self._pins, self._choices, self._routes = (
            scenario,
            list(pins),
            choices,
            Routes(scenario),
        )
        self._reach, self._modes = Reach(scenario, self._routes), {mode.name: mode for mode in scenario.modes}
        self._volumes = volumes_of(scenario)
        self._of_pair = defaultdict(list)
        for index, demand in enumerate(scenario.demands if pins else ()):
            if demand.lightpaths and (demand.gbps is None or index in self._volumes):
                self._of_pair[pair_of(scenario, demand.source, demand.target)].append(index)
        self._widths_taken: Counter[tuple[object, int]] = Counter()
        self._converts = {
            node.name: node.converts and choices.get("conversion") != "none" for node in scenario.nodes
        }
        self._unavailable = [set(link.unavailable) for link in scenario.links]
        #: The first holder of each slot. For one that backups share, also the failures that would call on it.
        self._holders: dict[tuple[object, int], tuple[str, int, set[Hazard] | None]] = {}
        self._loads: Counter[object] = Counter()
        self._sharing: set[int] = set()
        self._nodes: dict[int, list[list[str]]] = {}
        #: What is wrong with each pin that cannot be kept.
        self.faults: dict[int, str] = {}
        self.by_demand: dict[int, list[Pinned]] = {}
        for at, pin in enumerate(pins):
            try:
                self._nodes[at] = self._followed(at, pin, f"pinned[{at}]")
            except InputError as error:
                self.faults[at] = str(error)
        if pins:
            self._match()

    def check(self) -> "Pinning":
        if self.faults:
            raise InputError(self.faults[min(self.faults)])
        return self

    def _followed(self, at: int, pin: Pin, place: str) -> list[list[str]]:
        """The nodes of its working path, and of its backup."""
        if (
            not isinstance(pin, Pin)
            or not isinstance(pin.backup, Pin | None)
            or (pin.backup and pin.backup.backup)
        ):
            raise InputError(f"{place}: must be a Pin, with at most one backup")
        if pin.diverse is not None:
            check_name(pin.diverse, f"{place}.diverse")
        if pin.demand is not None:
            limits.check_whole(pin.demand, 0, limits.MAX_LIGHTPATHS, f"{place}.demand")
        label = pin.protection and check_protection(pin.protection, f"{place}.protection")
        nodes = [self._nodes_along(pin, pin, place)]
        pin = replace(pin, slots=self._width(pin, place))
        self._hold(at, pin, nodes[0], place, None)
        whole = self._regenerated(pin, nodes[0], place)
        if pin.backup:
            if (pin.backup.source, pin.backup.target) != (pin.source, pin.target):
                raise InputError(f"{place}.backup: must have the source and the target of its working path")
            nodes.append(self._nodes_along(pin.backup, pin, place := f"{place}.backup"))
            nodes_fail = self._choices.get("disjoint") == "node"
            hit, also_hit = (
                self._routes.hazards(path.links, names[1:-1] if nodes_fail else ())
                for path, names in zip(pin.paths, nodes, strict=True)
            )
            if common := [hazard for hazard in hit if hazard in also_hit]:
                raise InputError(f"{place}: has {hazard_name(common[0])} in common with its working path")
            backup = replace(pin.backup, slots=pin.slots, mode=pin.mode)
            self._hold(at, backup, nodes[1], place, None if label == "dedicated" else set(hit))
            whole = replace(whole, backup=self._regenerated(backup, nodes[1], place))
        self._pins[at] = whole
        return nodes

    def _width(self, pin: Pin, place: str) -> int:
        """Of a pair's several widths, a pin that gives none has the first that is still demanded."""
        scenario, pair = self._scenario, pair_of(self._scenario, pin.source, pin.target)
        slots = 0 if pin.slots is None else limits.check_channels(pin.slots, f"{place}.slots")
        if pin.mode is not None:
            if not isinstance(pin.mode, str) or not (mode := self._modes.get(pin.mode)):
                raise InputError(f"{place}.mode: there is no mode named {shown(pin.mode)}")
            if not slots and mode.gbps_per_slot:
                raise InputError(
                    f"{place}.slots: is missing, and the mode {shown(mode.name)} takes any width"
                )
            if not capacity_of(scenario, mode, slots := slots or width_of(scenario, mode, 0)):
                raise InputError(
                    f"{place}.slots: is {slots:,}, a width in which {shown(mode.name)} cannot run"
                )
            return slots
        asked = Counter[int]()
        for demand in [scenario.demands[at] for at in self._of_pair[pair] if at not in self._volumes]:
            asked[demand.slots] += demand.lightpaths
        slots = slots or max(asked, key=lambda each: asked[each] > self._widths_taken[pair, each], default=1)
        self._widths_taken[pair, slots] += 1
        return slots

    def _regenerated(self, path: Pin, nodes: list[str], place: str) -> Pin:
        """Unless they are given: the fewest, with one wherever the wavelength changes and no converter could do it."""
        waves, mode = path.wavelengths, self._modes.get(path.mode or "")
        changes = [hop for hop in range(1, len(waves)) if waves[hop] != waves[hop - 1]]
        needed = [hop for hop in changes if not self._converts[nodes[hop]]]
        names = tuple(
            name for name, _ in placed_items(path.regenerators, limits.MAX_NODES, f"{place}.regenerators")
        )
        if (reach := reach_of(self._scenario, mode)) and not names:
            places = self._reach.fewest(nodes, path.links, reach, needed, changes)
            anywhere = [hop for hop in range(1, len(path.links)) if self._reach.regenerates[nodes[hop]]]
            names = tuple(nodes[hop] for hop in (anywhere if places is None else places))
        if (reach or names) and (breach := self._reach.breach(nodes, path.links, names, mode)):
            raise InputError(f"{place}: {breach[1]}")
        if fixed := [nodes[hop] for hop in needed if nodes[hop] not in names]:
            raise InputError(f"{place}.wavelengths: change at {shown(fixed[0])}, which cannot convert")
        return path if names == path.regenerators else replace(path, regenerators=names)

    def _nodes_along(self, path: Pin, ends: Pin, place: str) -> list[str]:
        links, nodes = self._scenario.links, [ends.source]
        for key in ("source", "target"):
            if not isinstance(name := getattr(ends, key), str) or name not in self._converts:
                raise InputError(f"{place}.{key}: there is no node named {shown(name)}")
        for link, at in placed_items(path.links, limits.MAX_NODES, f"{place}.links"):
            if type(link) is not int or not 0 <= link < len(links):
                cause = "its link was deleted" if link is None else f"there is no link {shown(link)}"
                raise InputError(f"{at}: {cause}")
            if nodes[-1] not in (joined := (links[link].source, links[link].target)):
                raise InputError(
                    f"{at}: link {link} does not touch {shown(nodes[-1])}, where the route has got to"
                )
            nodes.append(joined[nodes[-1] == joined[0]])
        if nodes[-1] != ends.target or not path.links:
            raise InputError(f"{place}.links: lead to {shown(nodes[-1])}, not on to {shown(ends.target)}")
        if len(set(nodes)) < len(nodes):
            raise InputError(f"{place}.links: visit {shown(Counter(nodes).most_common(1)[0][0])} twice")
        return nodes

    def _hold(self, at: int, path: Pin, nodes: list[str], place: str, hit: set[Hazard] | None) -> None:
        """`hit` is for a backup that may share its slots."""
        waves = placed_items(path.wavelengths, limits.MAX_NODES, f"{place}.wavelengths")
        if len(waves) not in (0, len(path.links)):
            raise InputError(
                f"{place}.wavelengths: must hold one number for each of its {len(path.links):,} links"
            )
        for (hop, link), slot in product(enumerate(path.links), range(path.slots or 1)):
            fiber = (link, nodes[hop]) if self._scenario.traffic == "directed" else link
            channels, unavailable = self._scenario.link_channels[link], self._unavailable[link]
            if waves:
                wavelength, where = waves[hop]
                wavelength = slot + limits.check_whole(wavelength, 1, 2 * limits.MAX_LIGHTPATHS, where)
                if wavelength in unavailable or wavelength > (channels or wavelength):
                    cause = (
                        "is unavailable on"
                        if wavelength in unavailable
                        else f"is past the {counted(channels or 0, 'channel')} of"
                    )
                    raise InputError(f"{where}: {wavelength} {cause} {self._named(link)}")
                holder, other, claimed = self._holders.setdefault(
                    (fiber, wavelength), (place, at, hit and set(hit))
                )
                if holder != place:
                    if not (hit and claimed and claimed.isdisjoint(hit)):
                        raise InputError(
                            f"{where}: {holder} holds wavelength {wavelength} on {self._named(link)} too"
                        )
                    claimed |= hit
                    self._sharing |= {at, other}
                    continue
            self._loads[fiber] += bool(waves) or not hit
            if (
                channels
                and self._loads[fiber] > channels - len(unavailable)
                and (self._loads[fiber] > channels - sum([each <= channels for each in unavailable]))
            ):
                raise InputError(
                    f"{place}: the pins before it have taken every channel of {self._named(link)}"
                )

    def _named(self, link: int) -> str:
        ends = self._scenario.links[link]
        return f"link {link} ({shown(ends.source)} to {shown(ends.target)})"

    def _match(self) -> None:
        scenario, pins = self._scenario, self._pins
        matching = Matching({index: demand.lightpaths for index, demand in enumerate(scenario.demands)})
        left, served = dict(self._volumes), {}
        for at in sorted(self._nodes, key=lambda at: pins[at].diverse is None):
            pin = pins[at]
            demands = self._of_pair[pair_of(scenario, pin.source, pin.target)]
            demands = [each for each in demands if (each in left) == bool(pin.mode)] or demands
            objections = {index: self._objection(at, index) for index in demands}
            fitting = sorted(
                (each for each in demands if not objections[each]), key=lambda each: self._misfit(at, each)
            )
            if pin.mode and (unfilled := [each for each in fitting if left[each] > 0]):
                served[at] = unfilled[0]
                left[unfilled[0]] -= capacity_of(scenario, self._modes[pin.mode], pin.slots or 0)
            elif pin.mode or not matching.add(at, fitting):
                count = counted(sum([scenario.demands[each].lightpaths for each in demands]), "lightpath")
                count = "no more Gb/s" if pin.mode else count
                surplus = f"is one too many, since {shown(pin.source)} to {shown(pin.target)} demands {count}"
                self.faults[at] = f"pinned[{at}]: {next(filter(None, objections.values()), surplus)}"
        taken: dict[tuple[str, Hazard], int] = {}
        for at, index in sorted((matching.place_of | served).items()):
            demand, pin = scenario.demands[index], pins[at]
            for hazard in self._routes.hazards(pin.links) if demand.diverse else ():
                if (other := taken.setdefault((str(demand.diverse), hazard), at)) != at:
                    self.faults[at] = (
                        f"pinned[{at}]: has {hazard_name(hazard)} in common with pinned[{other}], "
                        f"but both are diverse in {shown(demand.diverse)}"
                    )
            turned = pin if pin.source == demand.source else _turned(pin)
            self.by_demand.setdefault(index, []).append(Pinned(at, turned, self._protection(at, index)))

    def _asked(self, index: int) -> str:
        return self._scenario.demands[index].protection or self._choices.get("protection", "none")

    def _protection(self, at: int, index: int) -> str:
        if not (pin := self._pins[at]).backup:
            return "none"
        is_shared = at in self._sharing or (pin.protection or self._asked(index)) == "shared"
        return "shared" if is_shared else "dedicated"

    def _objection(self, at: int, index: int) -> str:
        demand, pin = self._scenario.demands[index], self._pins[at]
        if bool(pin.mode) != bool(demand.gbps):
            return f"has {'a' if pin.mode else 'no'} mode, but demands[{index}] is {'not ' * bool(pin.mode)}in Gb/s"
        if not pin.mode and pin.slots != demand.slots:
            return (
                f"is {counted(pin.slots or 1, 'slot')} wide, but demands[{index}] asks for {demand.slots:,}"
            )
        if self._asked(index) == "dedicated" and self._protection(at, index) == "shared":
            return f"has a shared backup, but demands[{index}] is to have dedicated ones"
        for path, nodes in (
            zip(self._pins[at].paths, self._nodes[at], strict=True) if demand.has_rules else ()
        ):
            if breach := self._routes.breach(demand, nodes, path.links):
                return f"breaks the rule {breach[0]} of demands[{index}]: it {breach[1]}"
        return ""

    def _misfit(self, at: int, index: int) -> tuple[bool, ...]:
        """A pin serves the most exacting demand that it can, which leaves the easier ones to be planned."""
        pin, demand = self._pins[at], self._scenario.demands[index]
        asked = self._asked(index)
        return (
            index != pin.demand,
            demand.diverse != pin.diverse,
            (asked == "none") == bool(pin.backup),
            not demand.has_rules,
        )


def _turned(pin: Pin) -> Pin:
    hops = {key: getattr(pin, key)[::-1] for key in _OF_PATH}
    return replace(
        pin, source=pin.target, target=pin.source, backup=pin.backup and _turned(pin.backup), **hops
    )


#: The keys of a plan's lightpath that follow from the others.
_DERIVED = ("path", "converters", "gbps")
_OF_PATH = ("links", "wavelengths", "regenerators")
_KEYS = ("source", "target", *_OF_PATH, "slots", "mode", "backup", "protection", "diverse", "demand")


def pin_from_dict(record: Any, place: str, unknown: list[tuple[str, str]], ends: Any = None) -> Pin:
    """From a lightpath in a plan's form. `unknown` collects the other keys, with their places."""
    if not isinstance(record, dict):
        raise InputError(f"{place}: must be an object, not {shown(record)}")
    given = {**record, **(ends or {})}
    for key in _KEYS[:3]:
        if key not in given:
            raise InputError(f"{place}.{key}: is missing")
    unknown += [(key, place) for key in record if key not in _KEYS + _DERIVED]
    if given.get("backup") is not None and not ends:
        own = {key: given[key] for key in _KEYS[:2]}
        given["backup"] = pin_from_dict(given["backup"], f"{place}.backup", unknown, own)
    return Pin(**{key: given[key] for key in _KEYS if key in given})


def pin_to_dict(pin: Pin, keys: Sequence[str] = _KEYS) -> dict[str, Any]:
    values = {
        key: list(value) if isinstance(value, tuple) else value
        for key in keys
        if (value := getattr(pin, key)) or value == 0
    }
    return values | ({"backup": pin_to_dict(pin.backup, _OF_PATH)} if pin.backup else {})
