"""What a plan has to do, and so what its bounds are about. It comes from the scenario and the options alone."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

from wavelane.checker.connections import Pair, parts_of
from wavelane.checker.costing import Costing
from wavelane.checker.wanted import Volume, Wanted
from wavelane.model.choices import check_budget, posed_by, stated_choices
from wavelane.model.modes import capacity_of, millionths, reach_of, width_of
from wavelane.model.routes import Routes, pair_of
from wavelane.model.scenario import Scenario


class Attained(NamedTuple):
    """A plan's figures. Each bound is for the plans that are as good in those before its own."""

    #: Of the lightpaths in `Problem.wanted`; and the others, which serve volumes.
    carried: int
    others: int
    #: In millionths.
    gbps: int
    cost: int
    wavelengths: int


class Problem:
    def __init__(self, scenario: Scenario, options: Mapping[str, Any]) -> None:
        budget = options.get("wavelength_budget")
        self.scenario = scenario = posed_by(scenario, options)
        self.choices = stated_choices(options)
        self.budget = 0 if budget is None else check_budget(budget, "options.wavelength_budget")
        self.nodes_fail = self.choices["disjoint"] == "node"
        self.fibers_per_link = 2 if scenario.traffic == "directed" else 1
        self.fiber_count = self.fibers_per_link * len(scenario.links)
        self.routes = Routes(scenario)
        self.is_limited = any(scenario.link_channels)
        #: The lightpaths that have a route, or may have one.
        self.wanted: Counter[Wanted] = Counter()
        #: Those that have no path, those whose rules allow none, and those where that could not be decided.
        self.unrouted: Counter[Pair] = Counter()
        self.ruled_out: Counter[Pair] = Counter()
        self.ruled_out_kinds: defaultdict[Pair, list[Wanted]] = defaultdict(list)
        self.undecided: Counter[Pair] = Counter()
        #: Those that ask for a backup where there is none, and where that could not be decided.
        self.unprotected: Counter[Pair] = Counter()
        self.perhaps_unprotected: Counter[Pair] = Counter()
        #: By the position of the first demand that asks for each. Their pins are among the lightpaths above.
        self.volumes: dict[int, Volume] = {}
        #: What the lightpaths pay under each set of weights that was tried.
        self.charges: dict[object, Any] = {}
        self._sort_demands()

    @cached_property
    def protections(self) -> Counter[tuple[Pair, str]]:
        counts = Counter({volume.kind[:2]: 0 for volume in self.volumes.values()})
        for wanted, count in self.wanted.items():
            counts[wanted[:2]] += count
        return counts

    @cached_property
    def routable_gbps(self) -> int:
        return sum([volume.gbps for volume in self.volumes.values() if volume.ways])

    @cached_property
    def volumes_of_pair(self) -> dict[Pair, list[int]]:
        positions = defaultdict(list)
        for at, volume in self.volumes.items():
            positions[volume.kind.pair].append(at)
        return dict(positions)

    def volume_of(self, lightpath: Mapping[str, Any]) -> int | None:
        """The one that a lightpath with a mode serves. It must say which, if its pair has several."""
        if "mode" not in lightpath:
            return None
        pair = pair_of(self.scenario, lightpath["source"], lightpath["target"])
        own = self.volumes_of_pair.get(pair, [])
        at = lightpath.get("demand", own[0] if len(own) == 1 else None)
        return at if at in self.volumes and self.volumes[at].kind.pair == pair else None

    def attained(self, summary: Mapping[str, Any], lightpaths: int, with_modes: int) -> Attained:
        """A summary that does not count its Gb/s carries all that have a route."""
        others = with_modes - sum([volume.pins for volume in self.volumes.values()])
        gbps = (
            self.routable_gbps if summary.get("carried_gbps") is None else millionths(summary["carried_gbps"])
        )
        return Attained(
            lightpaths - others, others, gbps, millionths(summary.get("cost") or 0), summary["wavelengths"]
        )

    def short_count(self, attained: Attained) -> int | None:
        """The count of lightpaths, if the plan leaves out anything that has a route."""
        is_short = attained.carried < self.wanted.total() or attained.gbps < self.routable_gbps
        return attained.carried if is_short else None

    def costing(self, costs: Sequence[int], counts_runs: bool = False) -> Costing:
        if counts_runs and not any(costs):
            return self._fewest_runs
        return Costing(self.scenario, self.routes, self.nodes_fail, costs, counts_runs)

    @cached_property
    def _fewest_runs(self) -> Costing:
        """Most bounds ask for them."""
        return Costing(self.scenario, self.routes, self.nodes_fail, [0] * self.fiber_count, True)

    def room(self, fiber: int, wavelengths: float = inf) -> float:
        """How many of the first so many wavelengths the fiber can use."""
        link = fiber // self.fibers_per_link
        last = min(wavelengths, self.scenario.link_channels[link] or inf)
        return last - len({each for each in self.scenario.links[link].unavailable if each <= last})

    def _sort_demands(self) -> None:
        parts, hops = parts_of(self.scenario), self.costing([1] * self.fiber_count)
        lightpaths, volumes = self._asked()
        # In this order the searches from one source come in a row, here and in the bounds.
        for asked, count in sorted((+lightpaths).items(), key=lambda each: each[0].pair):
            pair, alone = asked.pair, asked.alone()
            if parts[pair[0]] != parts[pair[1]]:
                self.unrouted[pair] += count
                continue
            if (
                (asked.demand or asked.reach)
                and not asked.pinned
                and not (single := hops.least(alone)).is_reached
            ):
                (self.undecided if single.cost < inf else self.ruled_out)[pair] += count
                if single.cost == inf:
                    self.ruled_out_kinds[pair].append(alone)
                    continue
            if asked.protection == "none" or (both := hops.least(asked)).is_reached:
                self.wanted[asked] += count
            else:
                self.wanted[alone] += count
                (self.perhaps_unprotected if both.cost < inf else self.unprotected)[pair] += count
        for at, (asked, pins) in sorted(volumes.items(), key=lambda each: each[1][0].pair):
            is_connected = parts[asked.pair[0]] == parts[asked.pair[1]]
            if not is_connected:
                self.unrouted[asked.pair] += 0
            self.volumes[at] = self._volume(
                self.scenario.volumes[at], asked, pins, hops if is_connected else None
            )

    def _volume(self, gbps: int, asked: Wanted, pins: list[Wanted], hops: Costing | None) -> Volume:
        scenario = self.scenario
        ways = [
            asked._replace(slots=width_of(scenario, mode, 1), reach=reach_of(scenario, mode), mode=mode)
            for mode in scenario.modes
        ]
        singles = {way.alone(): hops.least(way.alone()) for way in ways} if hops else {}
        pairs = {way: hops.least(way) for way in ways} if hops and asked.protection != "none" else {}
        has_pair = any(each.is_reached for each in pairs.values())
        may_have_pair = any(each.cost < inf for each in pairs.values())
        pinned = sum([capacity_of(scenario, pin.mode, pin.slots) for pin in pins if pin.mode])
        return Volume(
            gbps,
            max(0, gbps - pinned),
            len(pins),
            asked if has_pair else asked.alone(),
            [way for way, least in (pairs if has_pair else singles).items() if least.cost < inf],
            any(each.is_reached for each in singles.values()),
            bool(pairs) and not may_have_pair,
            may_have_pair and not has_pair,
        )

    def _asked(self) -> tuple[Counter[Wanted], dict[int, tuple[Wanted, list[Wanted]]]]:
        """The lightpaths; and for each volume, its kind and its pins."""
        scenario, asked, volumes = self.scenario, Counter[Wanted](), {}
        pins, reach = scenario.pinning(self.choices).by_demand, reach_of(scenario, None)
        for index, demand in enumerate(scenario.demands):
            pair = pair_of(scenario, demand.source, demand.target)
            protection, own = demand.protection or self.choices["protection"], []
            ruled = (
                replace(demand, lightpaths=1, protection=None, slots=1, gbps=None)
                if demand.has_rules
                else None
            )
            for pinned in pins.get(index, ()):
                pin, mode = pinned.pin, scenario.mode_named(pinned.pin.mode)
                kind = pinned.protection if pin.backup else protection
                signal = pin.slots or 1, reach_of(scenario, mode), mode
                own.append(Wanted(pair, kind, demand, pinned, *signal, index if mode else None))
            if demand.gbps is None:
                asked[Wanted(pair, protection, ruled, None, demand.slots, reach)] += demand.lightpaths - len(
                    own
                )
            elif index in scenario.volumes:
                volumes[index] = Wanted(pair, protection, ruled, volume=index), own
            if own:
                asked.update(own)
        return asked, volumes
