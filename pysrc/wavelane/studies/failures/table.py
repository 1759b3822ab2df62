"""The ranking as a table, for the terminal and for spreadsheets."""

from wavelane.model.scenario import Scenario
from wavelane.studies.failures.results import Failure


def columns_for(scenario: Scenario) -> list[str]:
    return [
        "failure",
        "at",
        "lost",
        "restorable",
        "switched",
        "ending there",
        *["lost Gb/s"] * bool(scenario.volumes),
    ]


def failure_row(scenario: Scenario, failure: Failure) -> list[str | float]:
    if failure.link is None:
        place = ["node", failure.node] if failure.node else ["risk", str(failure.risk)]
    else:
        link = scenario.links[failure.link]
        place = [f"link {failure.link}", f"{link.source} - {link.target}"]
    restorable = len(failure.restorable) if failure.searched else "not searched"
    gbps = [] if failure.lost_gbps is None else [failure.lost_gbps]
    return [*place, len(failure.lost), restorable, len(failure.switched), len(failure.ended), *gbps]
