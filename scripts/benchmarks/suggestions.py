"""How the links that `suggest` proposes compare with solving every link that could be added."""

from dataclasses import replace
from functools import partial

import wavelane
from scripts.benchmarks.instances import timed
from scripts.site.gallery import gallery
from wavelane.cli.table import Cell, table
from wavelane.core.network import Network
from wavelane.model.plan import gains_of
from wavelane.planning.suggestions.candidates import candidates
from wavelane.planning.suggestions.queue import worth_of

_CASES = (("nsfnet", None), ("nsfnet", 8), ("eon", None), ("eon", 12), ("germany50", None))
#: Every node converts, so it changes only the converters. Saving those for every link would take hours.
_ASSIGNMENT = "first-fit"


def row(scenario: wavelane.Scenario) -> list[Cell]:
    found, seconds = timed(partial(wavelane.suggest, scenario, assignment=_ASSIGNMENT))
    every = candidates(Network(scenario.without_traffic()), [])
    wider = (replace(scenario, links=(*scenario.links, each.link)) for each in every)
    gains, all_seconds = timed(
        lambda: [
            [*gains_of(found.plan, wavelane.solve(each, assignment=_ASSIGNMENT)).values()] for each in wider
        ]
    )
    ranked = sorted((worth, at) for at, each in enumerate(every) if (worth := worth_of(gains[at], each)))
    places = [[every[at].link for _, at in ranked].index(each.link) + 1 for each in found.links]
    most = max(range(len(every)), key=lambda at: (gains[at][:2], -every[at].price))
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
