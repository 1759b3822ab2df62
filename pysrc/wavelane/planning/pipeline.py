"""The one pipeline: admit, route, assign, bound, improve, prove, check.

Every solve goes down `_STAGES`, and takes the stages that apply to its network and options.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import NamedTuple

from wavelane.core.network import Network, Route, Wavelengths
from wavelane.core.run import Run
from wavelane.model.errors import InputError
from wavelane.model.plan import Plan
from wavelane.planning import fitting, loosening, stricter
from wavelane.planning.checked_plan import checked_plan
from wavelane.planning.job import Job, NoRoomForPinError
from wavelane.planning.options import Options

#: Receives each better set of routes, with the network that they are for, and with wavelengths if there are any.
OnFound = Callable[[Network, list[Route], list[Wavelengths] | None], object]


def run_pipeline(network: Network, options: Options, run: Run, on_found: OnFound | None = None) -> Plan:
    job = Job(network, options, run)
    if on_found:
        run.on_better = lambda *found: on_found(job.network, *found)
    _finish(job)
    if network.pinned and options.is_over_budget(converters := job.merit.converters):
        raise InputError(
            f"converter_budget: no plan that keeps the pins was found with fewer than {converters:,}"
        )
    return checked_plan(job.network, job.layout, options, run)


def _finish(job: Job) -> None:
    for at, stage in enumerate(_STAGES):
        if stage.applies(job) and job.most_carried >= job.least_carried:
            later = [each for each in _STAGES[at + 1 :] if each.applies(job)]
            is_preparing = any(each.work is Job.share for each in later)
            job.run.aside = "Preparing to share backups" if is_preparing else stage.aside
            with job.run.share(stage.weight / sum(each.weight for each in (stage, *later))):
                stage.work(job)


def _trying(
    other_job: Callable[[Job], Job | None],
    take_better: Callable[[Job, Job], None] = lambda job, rival: job.offer(rival.network, rival.layout),
) -> Callable[[Job], None]:
    @wraps(other_job)
    def work(job: Job) -> None:
        if rival := other_job(job):
            job.run.better(*job.layout)
            with suppress(NoRoomForPinError):
                _finish(rival)
                if rival.most_carried >= rival.least_carried:
                    take_better(job, rival)
            job.run.stopped = rival.run.stopped

    return work


def _shares(job: Job) -> bool:
    return job.network.shares and job.is_whole


def _converts(job: Job) -> bool:
    return job.searches and any(job.network.converts)


def _has_converter_budget(job: Job) -> bool:
    return _converts(job) and job.options.converter_budget is not None


class _Stage(NamedTuple):
    work: Callable[[Job], None]
    weight: int
    applies: Callable[[Job], bool] = lambda _: True
    aside: str = ""


# How time is divided. A stage may take its weight's part of what is left, against the weights of the stages that
# are still to come, and what it does not need passes on to them. The weights follow the order of merit:
_ADMITS = 300  # A search that decides how many lightpaths are carried.
_DECIDES = 120  # A search that decides the count of wavelengths, and can use any amount of time.
_ROUTES = 30  # Routing decides it too where every node converts, but elsewhere it gives only a start.
_POLISHES = 10  # Length, converters and bounds matter only between plans of equal wavelengths.
_ENDS = 1  # Usually there is nothing left to gain.

_BOUNDING = "Finding the lower bounds"
_WITHOUT_CONVERSION = _trying(stricter.without_conversion)
_STAGES = (
    _Stage(fitting.admit, _ADMITS, fitting.admits),
    _Stage(Job.route, _ROUTES, lambda job: job.is_whole),
    _Stage(Job.bound_sharing, _POLISHES, _shares, _BOUNDING),
    _Stage(Job.share, _ROUTES, _shares),
    _Stage(Job.assign, _POLISHES),
    _Stage(fitting.search_room, _ADMITS, fitting.searches_room),
    _Stage(fitting.leave_out, _ENDS, lambda job: job.may_spill),
    _Stage(Job.bound, _POLISHES, Job.lacks_bounds, _BOUNDING),
    # Improve.
    _Stage(Job.save_wavelengths, _DECIDES, Job.has_gap),
    _Stage(Job.save_length, _POLISHES, Job.has_gap),
    _Stage(Job.save_converters, _POLISHES, lambda job: job.has_gap() and _converts(job)),
    _Stage(fitting.fill, _POLISHES, lambda job: job.whole.capacity.is_limited and job.options.optimizes),
    _Stage(Job.branch, _DECIDES, Job.can_branch),
    # Try what allows less.
    _Stage(_WITHOUT_CONVERSION, _ENDS, lambda job: _converts(job) and not _has_converter_budget(job)),
    _Stage(_WITHOUT_CONVERSION, _ROUTES, _has_converter_budget),
    _Stage(Job.spend_wavelengths, _ROUTES, _has_converter_budget),
    _Stage(_trying(stricter.without_sharing), _ENDS, _shares),
    _Stage(
        _trying(stricter.with_smaller_budget),
        _ENDS,
        lambda job: job.run.wavelength_budget > 0 and job.is_whole,
    ),
    _Stage(Job.save_reserve, _ENDS, _shares),
    # Prove.
    _Stage(fitting.bound, _ENDS, lambda job: job.options.bounds and fitting.admits(job), _BOUNDING),
    _Stage(
        Job.bound_length,
        _ENDS,
        lambda job: job.proves and job.is_whole and not job.network.left_out,
        _BOUNDING,
    ),
    # Try what costs more.
    _Stage(_trying(loosening.at_any_cost, loosening.take_better), _ADMITS, loosening.applies),
    _Stage(loosening.top_up, _POLISHES, lambda job: loosening.applies(job) and bool(job.whole.volumes)),
)
