"""Tiny scenarios that mix every rule, and their true optimum by trying everything. Shares no code with the engine."""

from dataclasses import replace
from itertools import combinations, permutations, product
from random import Random

import wavelane
from tests.support.brute_force import simple_paths
from wavelane import Demand, Link, Node, Pin, Scenario


def ruled_case(seed, most_nodes=5, most_lightpaths=3):
    """A scenario and options. Each pair has one demand, so it is plain which demand a pin serves."""
    random = Random(seed)

    def sometimes(chance, value, otherwise=None):
        return value if random.random() < chance else otherwise

    names = "ABCDEFGHIJKL"[: random.randint(3, most_nodes)]
    ends = [(name, random.choice(names[:at])) for at, name in enumerate(names) if at]
    ends += [random.sample(names, 2) for _ in range(random.randint(1, len(names) - 1))]
    links = [
        Link(
            *two,
            km=random.randint(1, 9),
            channels=sometimes(0.15, random.randint(1, 3)),
            unavailable=sometimes(0.2, random.sample((1, 2, 3), random.randint(1, 2)), ()),
            risks=sometimes(0.25, [random.choice("xy")], ()),
        )
        for two in ends
    ]
    demands, left = [], most_lightpaths
    for two in random.sample(list(combinations(names, 2)), len(names)):
        if count := min(left, random.randint(1, 1 + most_lightpaths // 3)):
            left -= count
            others = random.sample([name for name in names if name not in two], len(names) - 2)
            rules = {
                "protection": sometimes(0.15, random.choice(("none", "dedicated", "shared"))),
                "via": sometimes(0.2, others[: random.randint(1, 2)], ()),
                "avoid": sometimes(0.2, others[2:3], ()),
                "max_hops": sometimes(0.15, random.randint(1, 4)),
                "max_km": sometimes(0.15, random.randint(4, 25)),
                "diverse": sometimes(0.25, "group"),
            }
            demands.append(Demand(*random.sample(two, 2), count, **rules))
    scenario = Scenario(
        [Node(name, converts=random.random() < 0.8) for name in names],
        links,
        demands,
        random.choice(("duplex", "directed")),
        channels=sometimes(0.6, random.randint(1, most_lightpaths)),
    )
    options = {
        "conversion": random.choice(("full", "none")),
        "objective": random.choice(("hops", "km")),
        "protection": random.choice(("none", "none", "dedicated", "shared")),
        "disjoint": random.choice(("link", "node")),
    }
    if random.random() < 0.4:
        # Made under other lengths, so that a pin is not always what the planner would choose.
        other = {**options, "objective": "hops", "routing": "shortest"} | sometimes(
            0.4, {"protection": "none"}, {}
        )
        chosen = [each for each in wavelane.solve(scenario, **other).lightpaths if random.random() < 0.5]
        scenario = replace(scenario, pinned=[_pin(each, random) for each in chosen])
    return scenario, options


def _pin(path, random):
    backup = _pin(path.backup, random) if path.backup and random.random() < 0.7 else None
    return Pin(path.source, path.target, path.links, path.wavelengths * (random.random() < 0.7), backup)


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


def _failures(scenario, path, nodes_fail=False):
    risks = {name for hop in path for name in scenario.links[hop[1]].risks}
    return {hop[1] for hop in path} | risks | {hop[2] for hop in path[:-1] if nodes_fail}


def ruled_optimum(scenario, options):
    """The most lightpaths, the fewest wavelengths for those, and the least length. None if the pins allow no plan."""
    nodes_fail = options["disjoint"] == "node"
    choices = []
    for demand in scenario.demands:
        pins = [pin for pin in scenario.pinned if {pin.source, pin.target} == {demand.source, demand.target}]
        for pin in pins + [None] * (demand.lightpaths - len(pins)):
            kind, paths = demand.protection or options["protection"], allowed_paths(scenario, demand)
            pairs = [
                two
                for two in (permutations(paths, 2) if kind != "none" else ())
                if not _failures(scenario, two[0], nodes_fail) & _failures(scenario, two[1], nodes_fail)
            ]
            ways = [each for each in pairs if _keeps(each, pin)]
            ways = ways or [each for each in product(paths) if _keeps(each, pin)]
            choices.append([(demand, kind, pin, each) for each in ways] + [None] * (not pin))
    best = None
    for chosen in sorted(
        ([each for each in way if each] for way in product(*choices)), key=len, reverse=True
    ):
        if best and len(chosen) < -best[0]:
            break
        diverse = [_failures(scenario, paths[0]) for demand, _, _, paths in chosen if demand.diverse]
        if any(one & other for one, other in combinations(diverse, 2)):
            continue
        hops = [hop for *_, paths in chosen for path in paths for hop in path]
        length = sum(scenario.links[hop[1]].km if options["objective"] == "km" else 1 for hop in hops)
        pieces = list(_pieces(scenario, chosen, options))
        for count in range(best[1] + (length < best[2]) if best else 10):
            if _fits(scenario, pieces, count, []):
                best = -len(chosen), count, length
                break
    return best and (-best[0], *best[1:])


def _keeps(paths, pin):
    given = pin.paths if pin else ()
    return all(tuple(hop[1] for hop in path) == each.links for path, each in zip(paths, given, strict=False))


def _pieces(scenario, chosen, options):
    """Each part that keeps one wavelength: its fibers, the failures that call on it if it is shared, and its pin's."""
    converting = {node.name for node in scenario.nodes if node.converts and options["conversion"] == "full"}
    for _, kind, pin, paths in chosen:
        for role, path in enumerate(paths):
            is_shared = role and kind == "shared"
            risks = _failures(scenario, paths[0], options["disjoint"] == "node") if is_shared else None
            held = pin.paths[role].wavelengths if pin and role < len(pin.paths) else ()
            fibers = set()
            for at, (fiber, _, node) in enumerate(path):
                fibers.add(fiber)
                if node in converting or at == len(path) - 1:
                    yield fibers, risks, held[at : at + 1]
                    fibers = set()


def _fits(scenario, pieces, count, taken):
    if len(taken) == len(pieces):
        return True
    if not taken:  # Pieces that meet come in a row, so that a dead end shows early.
        pieces = sorted(pieces, key=lambda piece: (not piece[2], min(piece[0])))
    fibers, risks, held = pieces[len(taken)]
    links = [scenario.links[link] for link, _ in fibers]
    shut = {each for link in links for each in link.unavailable} | {
        wavelength
        for wavelength, (other, other_risks, _) in zip(taken, pieces, strict=False)
        if other & fibers and (not risks or not other_risks or risks & other_risks)
    }
    last = min(count, *[link.channels or scenario.channels or count for link in links])
    free = [each for each in held or range(1, last + 1) if each <= last and each not in shut]
    is_alone = not any(fibers & other for other, _, _ in pieces[len(taken) + 1 :])
    return any(_fits(scenario, pieces, count, [*taken, each]) for each in free[: 1 if is_alone else None])
