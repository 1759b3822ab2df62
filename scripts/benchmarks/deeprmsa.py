"""Writes the two scenarios of the DeepRMSA benchmark into the current folder, from XLRON's topologies."""

import json
import sys
from argparse import ArgumentParser
from itertools import permutations
from pathlib import Path
from typing import Any

import wavelane
from wavelane import Demand, Link, Mode, Node, Scenario

NETWORKS = ("nsfnet", "cost239")
FOLDER = "a clone of https://github.com/micdoh/XLRON"
#: The benchmark's traffic, with its usual baseline: 5 paths by km and first fit.
SETTINGS: dict[str, Any] = {
    "gbps": (25, 100),
    "holding_cap": 2,
    "conversion": "none",
    "routing": "k-shortest",
    "k": 5,
    "rank": "km",
}
#: For a network and its Erlangs: the blocking in percent and its standard deviation, for 5 paths by km and for
#: 50 by hops. From appendix A of Doherty et al., "Reinforcement learning for dynamic resource allocation in optical
#: networks: hype or hope?", JOCN 17(9), 2025, as read from a transcription.
PUBLISHED = {
    ("nsfnet", 250): ((5.00, 0.29), (2.33, 0.25)),
    ("nsfnet", 196): ((2.06, 0.12), (0.21, 0.04)),
    ("cost239", 600): ((6.69, 0.35), (2.61, 0.36)),
    ("cost239", 437): ((2.02, 0.13), (0.02, 0.02)),
}
_MODES = (
    Mode("BPSK", reach_km=100_000, gbps_per_slot=12.5),
    Mode("QPSK", reach_km=2_500, gbps_per_slot=25),
    Mode("8QAM", reach_km=1_250, gbps_per_slot=37.5),
    Mode("16QAM", reach_km=625, gbps_per_slot=50),
)


def read_scenario(folder: Path, network: str) -> Scenario:
    file = f"{network}_deeprmsa_undirected.json"
    if not (found := sorted(folder.rglob(file))):
        sys.exit(f"There is no {file} in or under {folder}, which should be {FOLDER}.")
    graph = json.loads(found[0].read_text(encoding="utf-8"))
    names = [str(node["id"]) for node in graph["nodes"]]
    # The key of a link's length differs between XLRON's versions, and that of the links between networkx's.
    links = [
        Link(str(link["source"]), str(link["target"]), link.get("distance") or link["weight"])
        for link in graph.get("links") or graph["edges"]
    ]
    return Scenario(
        tuple(map(Node, names)),
        tuple(links),
        tuple(Demand(*pair, gbps=100) for pair in permutations(names, 2)),
        "directed",
        f"DeepRMSA {network.upper()}",
        channels=100,
        modes=_MODES,
        guard_slots=1,
    )


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help=FOLDER)
    folder = parser.parse_args().folder
    for network in NETWORKS:
        wavelane.save(read_scenario(folder, network), name := f"deeprmsa-{network}.json")
        print(f"Wrote {name}")


if __name__ == "__main__":
    main()
