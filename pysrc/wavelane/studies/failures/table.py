"""The ranking as a table, for the terminal and for spreadsheets."""

from wavelane.model.scenario import Scenario
from wavelane.studies.failures.results import Failure

COLUMNS = ("failure", "at", "lost", "restorable", "switched", "ending there")


def failure_row(scenario: Scenario, failure: Failure) -> list[str | int]:
    if failure.link is None:
        place = ["node", failure.node] if failure.node else ["risk", str(failure.risk)]
    else:
        link = scenario.links[failure.link]
        place = [f"link {failure.link}", f"{link.source} - {link.target}"]
    restorable = len(failure.restorable) if failure.searched else "not searched"
    return [*place, len(failure.lost), restorable, len(failure.switched), len(failure.ended)]
