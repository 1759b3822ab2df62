"""The true optimum of a tiny scenario under all its rules, by trying everything. Shares no code with the engine.

Each pair may have only one demand, and lengths are not rounded.
"""

from collections import defaultdict
from itertools import combinations, combinations_with_replacement, groupby, permutations, product
from math import ceil, inf
from typing import Any, NamedTuple

from tests.support.brute_force import simple_paths


class Figures(NamedTuple):
    """`carried` counts the lightpaths that have no mode."""

    carried: int
    gbps: float
    cost: float
    wavelengths: int
    length: int

    @property
    def rank(self):
        return -self.carried, -self.gbps, *self[2:]


class _Way(NamedTuple):
    """One lightpath, with all but its wavelengths."""

    gbps: float
    cost: float
    length: int
    #: The failures that hit its working path, if it is diverse.
    diverse: Any
    #: Each part that keeps its slots: its fibers, its width, the failures that call on it if it is shared, its pin's.
    pieces: list[Any]


def allowed_paths(scenario, demand):
    def obeys(path):
        nodes = [hop[2] for hop in path]
        return (
            [node for node in nodes if node in demand.via] == list(demand.via)
            and not set(nodes) & set(demand.avoid)
            and len(path) <= (demand.max_hops or len(path))
            and sum(scenario.links[hop[1]].km for hop in path) <= (demand.max_km or 999)
        )

    return list(filter(obeys, simple_paths(scenario, demand.source, demand.target)))


def optimum(scenario, options):
    """None if the pins allow no plan."""
    choices = [_choices(scenario, options, demand) for demand in scenario.demands]

    def sums(keys):
        return tuple(sum(key[at] for key in keys) for at in range(3))

    for (carried, gbps, cost), equals in groupby(sorted(product(*choices), key=sums), key=sums):
        best = None
        for keys in equals:
            for parts in product(*[each[key] for each, key in zip(choices, keys, strict=True)]):
                best = _better(scenario, [way for part in parts for way in part], best)
        if best:
            return Figures(-carried, -gbps, cost, *best)
    return None


def _better(scenario, ways, best):
    if any(one.diverse & other.diverse for one, other in combinations(ways, 2)):
        return best
    length, pieces = sum(way.length for way in ways), [piece for way in ways for piece in way.pieces]
    # Pieces that meet come in a row, so that a dead end shows early.
    pieces.sort(key=lambda piece: (not piece[3], min(piece[0])))
    count = best[0] - (length >= best[1]) if best else 24
    while count >= 0 and (waves := _fit(scenario, pieces, count, [])) is not None:
        best = (
            max((first + piece[1] - 1 for first, piece in zip(waves, pieces, strict=True)), default=0),
            length,
        )
        count = best[0] - 1
    return best


def _choices(scenario, options, demand):
    """The sets of lightpaths that the demand can get, by what they carry (negated) and cost."""
    pins = [pin for pin in scenario.pinned if {pin.source, pin.target} == {demand.source, demand.target}]
    modes, guard = {mode.name: mode for mode in scenario.modes}, scenario.guard_slots
    sizes = [(None, demand.slots)]
    if demand.gbps:
        sizes = [
            (mode, guard + slots)
            for mode in scenario.modes
            for slots in (
                [mode.slots] if mode.slots else range(1, ceil(demand.gbps / mode.gbps_per_slot) + 1)
            )
        ]
    free = _ways(scenario, options, demand, sizes, None)
    pinned = [
        _ways(scenario, options, demand, [(modes.get(pin.mode), pin.slots or demand.slots)], pin)
        for pin in pins
    ]
    most = (
        ceil(demand.gbps / min([way.gbps for way in free], default=inf))
        if demand.gbps
        else demand.lightpaths - len(pins)
    )
    choices = defaultdict(list)
    for kept, count in product(product(*pinned), range(most + 1)):
        for others in combinations_with_replacement(free, count):
            ways = *kept, *others
            gbps, cost = sum(way.gbps for way in ways), sum(way.cost for way in ways)
            if not demand.gbps:
                choices[-len(ways), 0, cost].append(ways)
            elif all(gbps - way.gbps < demand.gbps for way in others):
                choices[0, -min(gbps, demand.gbps), cost].append(ways)
    return choices


def _ways(scenario, options, demand, sizes, pin):
    """With a backup, if the demand asks for one and any of the sizes has one."""
    kind, nodes_fail = demand.protection or options["protection"], options["disjoint"] == "node"
    paths, given = allowed_paths(scenario, demand), pin.paths if pin else ()
    pairs = [
        (one, other)
        for one, other in (permutations(paths, 2) if kind != "none" else ())
        if not _failures(scenario, one, nodes_fail) & _failures(scenario, other, nodes_fail)
        and (one < other or kind == "shared" or pin or demand.diverse)
    ]
    converting = {node.name for node in scenario.nodes if node.converts and options["conversion"] == "full"}
    for routings in (pairs, list(product(paths))):
        ways = []
        for (mode, slots), routes in product(sizes, routings):
            pins = [*given, None, None][: len(routes)]
            places = [
                _regenerators(scenario, *each, mode, converting) for each in zip(routes, pins, strict=True)
            ]
            for chosen in product(*places):
                pieces = []
                for role, (path, own, regenerators) in enumerate(zip(routes, pins, chosen, strict=True)):
                    risks = _failures(scenario, routes[0], nodes_fail) if role and kind == "shared" else None
                    for hops in _split(path, converting | regenerators):
                        held = (
                            {own.wavelengths[path.index(hop)] for hop in hops}
                            if own and own.wavelengths
                            else ()
                        )
                        pieces.append(({hop[0] for hop in hops}, slots, risks, held))
                hops = [hop for path in routes for hop in path]
                runs = sum(1 + len(each) for each in chosen) if scenario.reach_km or scenario.modes else 0
                ways.append(
                    _Way(
                        (mode.gbps or (slots - scenario.guard_slots) * mode.gbps_per_slot) if mode else 0,
                        2 * runs * (mode.cost if mode else 1),
                        sum(scenario.links[hop[1]].km if options["objective"] == "km" else 1 for hop in hops),
                        _failures(scenario, routes[0]) if demand.diverse else set(),
                        pieces,
                    )
                )
        if ways:
            return ways
    return []


def _regenerators(scenario, path, pin, mode, converting):
    """Each set of them that will do. One that is not needed is of use only where the node cannot convert."""
    if pin and tuple(hop[1] for hop in path) != pin.links:
        return []
    if (pin and pin.regenerators) or not (scenario.reach_km or scenario.modes):
        return [set(pin.regenerators if pin else ())]
    reach = min(scenario.reach_km or inf, (mode and mode.reach_km) or inf)
    able = [
        node.name
        for node in scenario.nodes
        if node.regenerates and node.name in [hop[2] for hop in path[:-1]]
    ]
    sets = [
        set(each)
        for count in range(len(able) + 1)
        for each in combinations(able, count)
        if all(sum(scenario.links[hop[1]].km for hop in hops) <= reach for hops in _split(path, each))
    ]
    return [each for each in sets if not any(each - {node} in sets for node in each & converting)]


def _split(path, nodes):
    ends = [at + 1 for at, hop in enumerate(path[:-1]) if hop[2] in nodes]
    return [path[start:end] for start, end in zip([0, *ends], [*ends, len(path)], strict=True)]


def _failures(scenario, path, nodes_fail=False):
    risks = {name for hop in path for name in scenario.links[hop[1]].risks}
    return {hop[1] for hop in path} | risks | {hop[2] for hop in path[:-1] if nodes_fail}


def _fit(scenario, pieces, count, taken):
    """The lowest slot of each piece, with none above `count`; or None."""
    if len(taken) == len(pieces):
        return taken
    fibers, slots, risks, held = pieces[len(taken)]
    links = [scenario.links[link] for link, _ in fibers]
    shut = {each for link in links for each in link.unavailable}
    for first, (other, width, other_risks, _) in zip(taken, pieces, strict=False):
        if other & fibers and (not risks or not other_risks or risks & other_risks):
            shut.update(range(first, first + width))
    last = min(count, *[link.channels or scenario.channels or count for link in links])
    is_alone = not any(fibers & piece[0] for piece in pieces[len(taken) + 1 :])
    for first in range(1, last - slots + 2):
        if not shut.isdisjoint(range(first, first + slots)) or held not in ((), {first}):
            continue
        if (waves := _fit(scenario, pieces, count, [*taken, first])) is not None or is_alone:
            return waves
    return None
