"""Allowing more must never give a worse plan, so a solve also tries the problems that allow less.

Each function gives the job that a user would get by asking for less, or None where the bounds show that its plan
could not be better.
"""

from dataclasses import replace
from random import Random

from wavelane.core.ledger import Ledger
from wavelane.core.network import Network
from wavelane.core.stretches import converters_in
from wavelane.planning.job import Job

#: Smaller budgets are tried one after another, for as many steps as this number divided by the lightpaths.
_LIGHTPATHS_IN_SMALLER_BUDGETS = 400


def without_conversion(job: Job) -> Job | None:
    """Routing is blind to conversion, so this job starts where the other stood when it had its routes."""
    is_needed = job.options.converter_budget is not None and job.options.is_over_budget(job.merit.converters)
    if not is_needed and _is_finished(job):
        return None
    rival = job_like(job, job.whole.with_conversion_off(), "Looking for a plan without converters")
    rival.run.random, rival.run.ledger, origins = job.when_routed
    rival.network, rival.admitted = rival.whole.carrying(origins), job.admitted
    rival.routes, rival.slots, rival.is_whole = job.routes, job.slots, False
    return rival


def without_sharing(job: Job) -> Job | None:
    is_wider = job.dedicated_floor > max(job.layout.wavelength_count, job.run.wavelength_budget)
    if (
        (is_wider and not job.network.left_out)
        or job.whole.pinned.keys() & job.whole.sharing
        or _is_finished(job)
    ):
        return None
    rival = job_like(job, job.whole.with_shared_as("dedicated"), "Trying dedicated backups")
    rival.budget_steps = _LIGHTPATHS_IN_SMALLER_BUDGETS
    return rival


def with_smaller_budget(job: Job) -> Job | None:
    """The next one down, and after the last, none at all."""
    steps = job.budget_steps + 1
    if steps * len(job.network.requests) > _LIGHTPATHS_IN_SMALLER_BUDGETS or job.run.must_stop():
        return None
    merit, ledger, budget = job.merit, job.run.ledger, job.run.wavelength_budget
    # Where no more wavelengths could shorten the plan, the question is only whether fewer would do.
    smaller = (min(budget, merit.wavelengths) if job.run.is_proven(merit.within(budget)) else budget) - 1
    if smaller < ledger.wavelengths.value:
        if _is_finished(job):
            return None
        smaller = 0
    elif merit.wavelengths <= budget and ledger.length(smaller).value > merit.length:
        return None
    rival = job_like(job, job.whole, "Trying a smaller budget")
    rival.run.wavelength_budget, rival.budget_steps = smaller, steps
    return rival


def _is_finished(job: Job) -> bool:
    if job.run.must_stop():
        return True
    merit = job.merit.within(job.run.wavelength_budget)
    is_fullest = job.network.worth >= job.most_carried
    return (
        is_fullest
        and merit.converters == converters_in(job.network, job.layout, job.network.held)
        and job.run.is_proven(merit)
    )


def job_like(job: Job, network: Network, activity: str) -> Job:
    """Its plans and proofs stay its own."""
    tell = job.run.progress
    run = replace(job.run, random=Random(job.options.seed), ledger=Ledger(), on_better=None, on_trace=None)
    run.on_progress = lambda _: tell(activity)
    rival = Job(network, job.options, run)
    rival.is_thorough, rival.is_rival = False, True
    rival.least_carried = 0 if job.options.is_over_budget(job.merit.converters) else job.network.worth
    return rival
