"""How the links that `suggest` proposes compare with solving every link that could be added."""

from dataclasses import replace
from functools import partial

import wavelane
from scripts.benchmarks.instances import timed
from scripts.site.gallery import gallery
from wavelane.cli.table import Cell, table
from wavelane.core.network import Network
from wavelane.planning.suggestions import gains_of, worth_of
from wavelane.planning.suggestions.candidates import candidates

_CASES = (("nsfnet", None), ("nsfnet", 8), ("eon", None), ("eon", 12), ("germany50", None), ("germany50", 96))


def row(scenario: wavelane.Scenario) -> list[Cell]:
    found, seconds = timed(partial(wavelane.suggest, scenario))
    every = candidates(Network(scenario.without_traffic()), [])
    plans = (wavelane.solve(replace(scenario, links=(*scenario.links, each.link))) for each in every)
    gains, all_seconds = timed(lambda: [gains_of(found.plan, plan) for plan in plans])
    ranked = sorted(
        (worth, at) for at, each in enumerate(every) if (worth := worth_of(gains[at], each)) is not None
    )
    places = [[every[at].link for _, at in ranked].index(each.link) + 1 for each in found.links]
    most = min(range(len(every)), key=lambda at: ([-gain for gain in gains[at][:2]], every[at].price))
    best = found.links[0]
    return [
        *(scenario.name, scenario.channels or "", found.tried, seconds, len(every), all_seconds),
        ", ".join(map(str, places)),
        f"{best.gain['carried'] or best.gain['wavelengths']} for {best.km:,} km",
        f"{gains[most][0] or gains[most][1]} for {every[most].km:,} km",
    ]


def main() -> None:
    scenarios = {name: wavelane.load(name) for name in ("nsfnet", "eon")}
    scenarios |= {each.name: each for _, _, each in gallery()}
    header = (
        "Network, Channels, Solved, Seconds, All links, Seconds, Places among all, First's gain, Largest gain"
    )
    print(
        table(header.split(", "), [row(replace(scenarios[name], channels=count)) for name, count in _CASES])
    )


if __name__ == "__main__":
    main()
