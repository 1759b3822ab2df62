"""The stages of a solve that decide which lightpaths are carried, where channels are limited."""

from wavelane.core.carrying import by_request, placed_in
from wavelane.planning.job import Job
from wavelane.solvers.assignment.filling import filled
from wavelane.solvers.assignment.more_lightpaths import carry_more
from wavelane.solvers.routing import admission


def admits(job: Job) -> bool:
    """Other routings ignore the channels, so for them admission only finds the bound."""
    is_wanted = job.options.optimizes or job.options.bounds
    return job.is_whole and job.whole.capacity.is_limited and bool(job.whole.requests) and is_wanted


def admit(job: Job) -> None:
    network, job.run.fitting_routes = admission.admit(job.whole, job.run)
    job.admitted = network.worth
    if job.options.optimizes:
        job.narrow(network)


def searches_room(job: Job) -> bool:
    return job.may_spill and job.is_joint


def search_room(job: Job) -> None:
    routed = by_request(job.network, job.layout)
    job.carry(carry_more(job.whole, routed, job.network.worth, job.run))


def leave_out(job: Job) -> None:
    job.carry(placed_in(job.network, job.layout))


def fill(job: Job) -> None:
    whole = job.whole if job.options.converter_budget is None else job.whole.with_conversion_off()
    if job.network.left_out:
        job.carry(filled(whole, by_request(job.network, job.layout), job.run))


def bound(job: Job) -> None:
    """The admission's bounds may be weak for a plan that carries fewer than it did."""
    if job.network.worth != job.admitted and not job.run.must_stop():
        if job.whole.shares:
            admission.bound_carried_sharing(job.whole, job.run)
        else:
            admission.bound_carried_length(job.whole, job.whole.worth - job.network.worth, job.run)
