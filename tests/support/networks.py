"""Small scenarios for tests: named ones, seeded random ones, and the public benchmark files if present."""

import random
from itertools import combinations, permutations
from pathlib import Path

import pytest

from wavelane import Demand, Link, Node, Scenario

SHARED = Path(__file__).resolve().parents[3] / "shared"
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the third-party files in ../shared are absent")


def sketch(links, demands="", traffic="duplex", nodes=""):
    """`sketch("AB BC", "AC AC")`: one letter a node, one word a link or a lightpath."""
    names = sorted(set((links + demands + nodes).replace(" ", "")))
    return Scenario(
        [Node(name) for name in names],
        [Link(*ends) for ends in links.split()],
        [Demand(*ends) for ends in demands.split()],
        traffic,
    )


def all_pairs(count, edges, traffic="duplex"):
    names = [str(index) for index in range(count)]
    pairs = combinations(names, 2) if traffic == "duplex" else permutations(names, 2)
    return Scenario(
        [Node(name) for name in names],
        [Link(str(a), str(b)) for a, b in edges],
        [Demand(*pair) for pair in pairs],
        traffic,
    )


def random_scenario(seed, most_nodes=10, most_demands=25, most_lightpaths=3, connected=True):
    """Either kind of traffic, with parallel links and repeated demands."""
    rng = random.Random(seed)
    names = [f"N{index}" for index in range(rng.randint(3, most_nodes))]
    order = rng.sample(names, len(names))
    pairs = [(order[at], rng.choice(order[:at])) for at in range(1, len(order))] if connected else []
    pairs += [rng.sample(names, 2) for _ in range(rng.randint(1, len(names) + 1))]
    rng.shuffle(pairs)
    demands = [
        Demand(*rng.sample(names, 2), rng.randint(1, most_lightpaths))
        for _ in range(rng.randint(1, most_demands))
    ]
    links = [Link(*pair, km=rng.randint(1, 900)) for pair in pairs]
    return Scenario([Node(name) for name in names], links, demands, rng.choice(["duplex", "directed"]))
