"""Carrying more comes before cost. So where some are left out, a solve also tries with any number of regenerators."""

from wavelane.core.carriers import ANY
from wavelane.core.carrying import assembled, by_request
from wavelane.core.figures import cost_of, merit_of
from wavelane.core.free_routes import FreeRoutes
from wavelane.core.network import Layout, Network
from wavelane.core.requests import Request
from wavelane.core.rules import mates_of, rules_of
from wavelane.planning.job import Job
from wavelane.planning.stricter import job_like


def applies(job: Job) -> bool:
    whole = job.whole
    if not (whole.has_cost and whole.capacity.is_limited and job.is_whole and job.options.optimizes):
        return False
    return not job.is_rival and any(_loosened(each) != each for each in whole.wanted)


def at_any_cost(job: Job) -> Job | None:
    if not job.network.left_out or job.run.must_stop():
        return None
    loose = job.whole.with_requests(list(map(_loosened, job.whole.wanted)))
    rival = job_like(job, loose, "Trying more regenerators, to carry more")
    rival.least_carried = 0
    return rival


def take_better(job: Job, rival: Job) -> None:
    """Only the rival's proof of what fits holds at any cost."""
    job.run.ledger.carried = rival.run.ledger.carried
    if rival.network.worth >= job.network.worth:
        whole, network, layout = _cheapened(job, rival)
        merit = merit_of(network, layout)
        if merit < job.merit and not job.options.is_over_budget(merit.converters):
            job.whole, job.network, job.layout, job.run.ledger = whole, network, layout, rival.run.ledger


def _loosened(request: Request) -> Request:
    if (
        not (terms := request.terms)
        or request.pin is not None
        or not any(each.reach for each in terms.carriers)
    ):
        return request
    carriers = tuple(each._replace(most=ANY) for each in terms.carriers)
    return request._replace(terms=terms._replace(carriers=carriers), slots=carriers[0].slots)


def _cheapened(job: Job, rival: Job) -> tuple[Network, Network, Layout]:
    """The dearest first, each lightpath goes back to its least cost if there is room for that."""
    network, layout, wanted = rival.network, rival.layout, list(rival.whole.wanted)
    strict = job.whole if job.options.converter_budget is None else job.whole.with_conversion_off()
    rules, carried, paths_of = rules_of(strict), by_request(network, layout), network.paths_of_requests()
    free, mates = (
        FreeRoutes(network if strict is job.whole else network.with_conversion_off(), layout),
        mates_of(rules),
    )
    for request in sorted(range(len(paths_of)), key=lambda at: -cost_of(network, layout, at)):
        at, paths = network.origins[request], paths_of[request]
        if wanted[at] == strict.wanted[at] or job.run.must_stop():
            continue
        routes = [layout.routes[path] for path in paths]
        if rules[at].allows(*routes) and rules[at].width(routes[0]) == network.width(request, routes[0]):
            wanted[at] = strict.wanted[at]
        elif moved := free.moved(
            paths, rules[at], [carried[mate][0][0] for mate in mates.get(at, ()) if mate in carried]
        ):
            wanted[at], carried[at] = strict.wanted[at], moved
    whole = job.whole.with_requests(wanted)
    return whole, *assembled(whole, carried)
