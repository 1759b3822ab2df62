"""Carrying more comes before cost. So where some are left out, a solve also tries with any number of regenerators."""

from wavelane.core.carriers import ANY
from wavelane.core.carrying import Carried, assembled, by_request
from wavelane.core.figures import cost_of, merit_of, unmet
from wavelane.core.free_routes import FreeRoutes
from wavelane.core.network import Layout, Network
from wavelane.core.requests import Request
from wavelane.core.rules import Rules, mates_of, rules_of
from wavelane.core.volumes import Volume
from wavelane.planning.job import Job
from wavelane.planning.stricter import job_like


def applies(job: Job) -> bool:
    return job.whole.has_cost and job.whole.capacity.is_limited and job.options.optimizes and not job.is_rival


def at_any_cost(job: Job) -> Job | None:
    if not job.network.left_out or job.run.must_stop():
        return None
    loose = job.whole.with_requests([_loosened(job.whole, each) for each in job.whole.wanted])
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


def top_up(job: Job) -> None:
    """What room is left goes to the volumes that fall short, in whatever modes and widths fit."""
    short, wanted = +unmet(job.network, job.layout), list(job.whole.wanted)
    free, carried = _free_routes(job, job.network, job.layout), by_request(job.network, job.layout)
    ends = {each.demand: pair for each, pair in zip(wanted, job.whole.requests, strict=True)}
    for at in sorted(short.keys() & ends, key=lambda at: len(job.whole.min_hop_route(*ends[at]))):
        volume = Volume(job.whole, job.whole.by_mode[at])
        choices = [] if job.whole.scenario.demands[at].diverse else volume.fullest_first(short[at])
        while choices and not job.run.must_stop():
            request = choices.pop(0)
            if paths := free.take(
                Rules(free.network, *ends[at], request.protection, request.terms, request.slots), []
            ):
                carried[len(wanted)] = paths
                wanted.append(request)
                short[at] -= request.gbps
                choices = volume.fullest_first(short[at])
    job.whole = job.whole.with_requests(wanted)
    job.network, job.layout = assembled(job.whole, _without_surplus(*assembled(job.whole, carried)))


def _without_surplus(network: Network, layout: Layout) -> Carried:
    """A lightpath may run in a mode that carries more than its share, and so leave another with nothing to do."""
    carried, lacking = by_request(network, layout), unmet(network, layout)
    for path in sorted(range(len(network.wanted)), key=lambda at: -cost_of(network, layout, at)):
        request, carrier = network.wanted[path], network.carrier(path, layout.routes[path])
        if request.gbps and request.pin is None and carrier and lacking[request.demand] + carrier.gbps <= 0:
            lacking[request.demand] += carrier.gbps
            del carried[network.origins[path]]
    return carried


def _loosened(network: Network, request: Request) -> Request:
    if request.pin is not None or not request.terms:
        return request
    if request.gbps and request.protection != "none" and not request.terms.demand.diverse:
        return (
            Volume(network, network.by_mode[request.demand])
            .narrowest(request.gbps)
            ._replace(worth=request.worth)
        )
    return request.with_carriers(*[each._replace(most=ANY) for each in request.carriers])


def _free_routes(job: Job, network: Network, layout: Layout) -> FreeRoutes:
    return FreeRoutes(
        network if job.options.converter_budget is None else network.with_conversion_off(), layout
    )


def _cheapened(job: Job, rival: Job) -> tuple[Network, Network, Layout]:
    """The dearest first, each lightpath goes back to its least cost if there is room for that."""
    network, layout, wanted = rival.network, rival.layout, list(rival.whole.wanted)
    free, strict = _free_routes(job, network, layout), job.whole.wanted
    rules = rules_of(free.network.with_requests(strict))
    carried, paths_of, mates = by_request(network, layout), network.paths_of_requests(), mates_of(rules)
    for request in sorted(range(len(paths_of)), key=lambda at: -cost_of(network, layout, at)):
        at, paths = network.origins[request], paths_of[request]
        if wanted[at] == strict[at] or job.run.must_stop():
            continue
        routes = [layout.routes[path] for path in paths]
        if rules[at].allows(*routes) and rules[at].width(routes[0]) == network.width(request, routes[0]):
            wanted[at] = strict[at]
        elif moved := free.moved(
            paths, rules[at], [carried[mate][0][0] for mate in mates.get(at, ()) if mate in carried]
        ):
            wanted[at], carried[at] = strict[at], moved
    whole = job.whole.with_requests(wanted)
    return whole, *assembled(whole, carried)
