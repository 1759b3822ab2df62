"""Where one more link would help most."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from wavelane.core.run import Run
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.plan import Plan, gains_of
from wavelane.model.scenario import Scenario
from wavelane.planning.solving import solve
from wavelane.planning.suggestions.queue import Queue, Worth, worth_of
from wavelane.planning.suggestions.results import Suggestion, Suggestions

__all__ = ["Suggestion", "Suggestions", "suggest"]

_MOST_SUGGESTIONS = 20
#: Solves, besides one for each suggestion that is asked for.
_SPARE_TRIES = 9


def suggest(
    scenario: Scenario,
    *,
    count: int = 3,
    should_stop: Callable[[], bool] | None = None,
    on_progress: Callable[[str], None] | None = None,
    **options: Any,
) -> Suggestions:
    """Find the new or doubled links that help most for their length.

    The proofs of the scenario's plan point to the promising links, and up to `count` + 9 of those are solved.

    Args:
        scenario: The network and its traffic.
        count: The most links to propose.
        should_stop: Asked often. Once it returns true, the links that were solved so far are returned.
        on_progress: Receives a line on what the search is doing, a few times a second.
        **options: Any other arguments of `solve`. They apply to every plan, and so does a time limit.

    Returns:
        The plan without a new link, and the links whose plans are better than that. One that carries more comes
        before one that saves cost, then wavelengths, and then length. Among those of a kind, the
        first gains the most for its length plus that of the scenario's median link.

    Raises:
        InputError: As for `solve`, or the scenario has as many links as it may.

    >>> import wavelane
    >>> best = suggest(wavelane.load("nsfnet")).links[0]
    >>> best.link.source, best.link.target, best.km, best.gain["wavelengths"]
    ('Urbana', 'Ann Arbor', 445, 2)
    """
    limits.check_whole(count, 1, _MOST_SUGGESTIONS, "count")
    if options.get("bounds") is False:
        raise InputError("bounds: the suggestions come from the proofs, so those cannot be skipped")
    if isinstance(scenario, Scenario) and len(scenario.links) == limits.MAX_LINKS:
        raise InputError(f"no link can be added: the scenario is at the limit of {limits.MAX_LINKS:,} links")
    run = Run(should_stop=should_stop, on_progress=on_progress)

    def solved(problem: Scenario, step: str) -> Plan:
        run.progress(step)
        return solve(
            problem,
            **options,
            should_stop=run.must_stop,
            on_progress=lambda line: run.progress(f"{step}: {line}"),
        )

    before = solved(scenario, "As it is")
    queue, tried = Queue(scenario, before, run), 0
    found: list[tuple[Worth, Suggestion]] = []
    while tried < count + _SPARE_TRIES and (
        each := queue.next(found[-1][0] if len(found) == count else None)
    ):
        wider = replace(scenario, links=(*scenario.links, each.link))
        plan = solved(wider, f"With {each.link.source} - {each.link.target}")
        if run.stopped:
            break
        tried += 1
        queue.learn(plan, each)
        gain = gains_of(before, plan)
        # A plan that does not use the link is better only by the search's luck.
        if (worth := worth_of(list(gain.values()), each)) and any(plan.loads[len(before.loads) :]):
            new = Suggestion(
                link=each.link, km=each.km, doubles=each.doubles, gain=gain, scenario=wider, plan=plan
            )
            found = sorted([*found, (worth, new)], key=lambda pair: pair[0])[:count]
    links = tuple(suggestion for _, suggestion in found)
    return Suggestions(plan=before, links=links, tried=tried, interrupted=bool(run.stopped))
