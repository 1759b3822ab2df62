"""Add each lightpath that fits as the layout stands."""

from wavelane.core.carrying import Carried, assembled
from wavelane.core.free_routes import FreeRoutes
from wavelane.core.network import Network
from wavelane.core.rules import mates_of, rules_of
from wavelane.core.run import Run


def filled(whole: Network, carried: Carried, run: Run) -> Carried:
    rules, carried = rules_of(whole), dict(carried)
    free, mates, failed = FreeRoutes(*assembled(whole, carried)), mates_of(rules), set()
    others = [at for at in range(len(rules)) if at not in carried]
    for at in sorted(
        others,
        key=lambda at: len(whole.min_hop_route(*whole.requests[at])) * rules[at].slots / rules[at].worth,
    ):
        if rules[at] not in failed and not run.must_stop():
            run.progress("Filling the room that is left")
            if paths := free.take(
                rules[at], [carried[mate][0][0] for mate in mates.get(at, ()) if mate in carried]
            ):
                carried[at] = paths
            else:
                failed.add(rules[at])
    return carried
