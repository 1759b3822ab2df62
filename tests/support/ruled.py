"""Tiny scenarios that mix every rule."""

from dataclasses import replace
from itertools import combinations
from random import Random

import wavelane
from tests.support.optimum import allowed_paths, optimum
from wavelane import Demand, Link, Mode, Node, Pin, Scenario

__all__ = ["allowed_paths", "flexible_case", "ruled_case", "ruled_optimum"]


def ruled_case(seed, most_nodes=5, most_lightpaths=3, with_pins=True):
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
    return _pinned(scenario, options, random) if random.random() < 0.4 and with_pins else scenario, options


def flexible_case(seed, most_nodes=4, most_lightpaths=3):
    """The same with a reach, widths or Gb/s, or with several of them."""
    scenario, options = ruled_case(seed, most_nodes, most_lightpaths, with_pins=False)
    random = Random(f"flexible {seed}")
    has_reach, has_widths, has_modes = (random.random() < 0.6 for _ in range(3))
    is_flexible = has_widths or has_modes
    if random.random() < 0.6:
        scenario = replace(
            scenario, demands=[Demand(each.source, each.target, each.lightpaths) for each in scenario.demands]
        )
    modes = [
        Mode(name, random.choice((None, 6, 9, 14)), random.choice((1, 1, 1.5, 2.5)), **size)
        for name in "pqr"[: random.randint(1, 3) * has_modes]
        for size in random.sample(
            (
                {"gbps": random.choice((100, 150, 200)), "slots": random.randint(1, 3)},
                {"gbps_per_slot": random.choice((100, 112.5))},
            ),
            1,
        )
    ]
    demands = []
    for demand in scenario.demands:
        if has_modes and random.random() < 0.75:
            demand = replace(demand, lightpaths=1, gbps=100 * demand.lightpaths - random.choice((0, 0, 37.5)))
        elif has_widths:
            demand = replace(demand, slots=random.randint(1, 3))
        demands.append(
            replace(demand, protection="dedicated")
            if is_flexible and demand.protection == "shared"
            else demand
        )
    if is_flexible and options["protection"] == "shared":
        options["protection"] = "none"
    more = random.randint(0, 3) * is_flexible
    scenario = replace(
        scenario,
        nodes=[replace(node, regenerates=random.random() < 0.7) for node in scenario.nodes],
        links=[replace(link, channels=link.channels and link.channels + more) for link in scenario.links],
        demands=demands,
        channels=scenario.channels + more if scenario.channels and random.random() < 0.7 else None,
        reach_km=random.randint(6, 13) if has_reach or not is_flexible else None,
        modes=modes,
        guard_slots=random.randint(0, 1) * has_modes,
    )
    return _pinned(scenario, options, random) if random.random() < 0.3 else scenario, options


def _pinned(scenario, options, random):
    # Made under other lengths, so that a pin is not always what the planner would choose.
    other = {**options, "objective": "hops", "routing": "shortest"}
    other |= {"protection": "none"} if random.random() < 0.4 else {}
    chosen = [each for each in wavelane.solve(scenario, **other).lightpaths if random.random() < 0.5]
    return replace(scenario, pinned=[_pin(each, random) for each in chosen])


def _pin(path, random):
    backup = _pin(path.backup, random) if path.backup and random.random() < 0.7 else None
    return Pin(
        *(path.source, path.target, path.links, path.wavelengths * (random.random() < 0.7), backup),
        slots=path.slots if path.mode else None,
        mode=path.mode,
        regenerators=path.regenerators and path.regenerators * (random.random() < 0.5),
    )


def ruled_optimum(scenario, options):
    """The most lightpaths, the fewest wavelengths for those, and the least length. None if the pins allow no plan."""
    best = optimum(scenario, options)
    return best and (best.carried, best.wavelengths, best.length)
