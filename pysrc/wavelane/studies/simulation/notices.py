"""What a user should know about a simulation before trusting its figures."""

from collections.abc import Iterator, Sequence
from math import ceil

from wavelane.model.wording import counted
from wavelane.studies.simulation import interval
from wavelane.studies.simulation.callers import Caller
from wavelane.studies.simulation.clocks import load_left
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.ways import Ways

_NO_PATH = "no path for"
_RULED_OUT = "no route was found under the rules of"
_TOO_FAR = "no route within reach was found for"
_TOO_WIDE = "no fiber has enough slots for"


def protection_notice(who: str) -> str:
    return f"protection is not simulated: {who} for it, but each arrival takes one path and no backup"


def notices_of(ways: Ways, settings: Settings, erlangs: float) -> Iterator[str]:
    """For the highest load."""
    scenario = ways.network.scenario
    demands = [scenario.demands[caller.demand] for caller in ways.callers]
    yield from _always_blocked(ways, settings.wavelengths)
    if "diverse" in scenario.restrictions:
        yield "the rule 'diverse' is not simulated: each arrival is routed by itself"
    if any(not path.wavelengths for pin in scenario.pinned for path in pin.paths):
        yield "each pinned path that has no wavelengths holds the lowest that are free"
    if asking := sum(demand.protection not in (None, "none") for demand in demands):
        yield protection_notice(f"{counted(asking, 'demand')} {'asks' if asking == 1 else 'ask'}")
    if scenario.modes and not any(caller.is_in_gbps for caller in ways.callers):
        yield "the modes are not used, since no request is in Gb/s"
    if cap := settings.holding_cap:
        yield f"with holding times capped, the true load is {100 * load_left(cap):.3g}% of the stated Erlangs"
    per_erlang = interval.FEWEST_BATCHES * interval.HOLDING_TIMES_PER_BATCH
    if settings.arrivals < (needed := ceil(per_erlang * erlangs)):
        yield (
            f"the run at {erlangs:,g} Erlangs spans under {per_erlang} holding times, so its "
            f"interval may be too narrow; use at least {needed:,} arrivals"
        )


def _always_blocked(ways: Ways, wavelengths: int) -> Iterator[str]:
    demands = ways.network.scenario.demands
    causes: dict[str, list[Caller]] = {cause: [] for cause in (_NO_PATH, _RULED_OUT, _TOO_FAR, _TOO_WIDE)}
    for caller in ways.callers:
        has_rules = demands[caller.demand].has_rules
        if not caller.has_path:
            causes[_NO_PATH].append(caller)
        elif (has_rules or ways.has_limits) and not ways.routes(caller, 1):
            causes[_RULED_OUT if has_rules else _TOO_FAR].append(caller)
        elif min(caller.sizes[0][1]) > wavelengths:
            causes[_TOO_WIDE].append(caller)
    for cause, lost in causes.items():
        if lost:
            share, example = _weight(lost) / _weight(ways.callers), demands[lost[0].demand]
            yield (
                f"{cause} {counted(len(lost), 'demand')}, such as {example.source} - {example.target}: "
                f"{100 * share:.3g}% of the load is always blocked"
            )


def _weight(callers: Sequence[Caller]) -> float:
    return sum(caller.weight for caller in callers)
