"""Runs each series at each load: a warm-up, then batches of counted arrivals."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from math import ceil
from time import monotonic

from wavelane.core.k_shortest import RouteBook
from wavelane.core.network import Network
from wavelane.model.errors import InputError
from wavelane.model.plan import Unrouted
from wavelane.model.scenario import Demand, Scenario
from wavelane.model.wording import counted
from wavelane.studies.simulation import interval
from wavelane.studies.simulation.packed import packed_traffic
from wavelane.studies.simulation.results import Point
from wavelane.studies.simulation.settings import Settings
from wavelane.studies.simulation.start import starting_network
from wavelane.studies.simulation.traffic import Offer, callers_of, general_traffic

WARM_UP_HOLDING_TIMES = 20
_LEAST_WARM_UP = 1_000
_SECONDS_PER_STRIDE = 0.1


def warm_up_arrivals(erlangs: float) -> int:
    """As many lightpaths arrive in a holding time as there are Erlangs."""
    return max(_LEAST_WARM_UP, ceil(WARM_UP_HOLDING_TIMES * erlangs))


def check_has_traffic(scenario: Scenario) -> None:
    if not scenario.lightpath_count:
        raise InputError("the scenario has no traffic to spread the load over; add some demands")


def protection_notice(who: str) -> str:
    return f"protection is not simulated: {who} for it, but each arrival takes one path and no backup"


def _always_blocked(scenario: Scenario, cause: str, lost: Sequence[Demand | Unrouted]) -> Iterator[str]:
    if lost:
        share = sum(demand.lightpaths for demand in lost) / scenario.lightpath_count
        yield (
            f"{cause} {counted(len(lost), 'demand')}, such as {lost[0].source} - {lost[0].target}: "
            f"{100 * share:.3g}% of the load is always blocked"
        )


class Experiment:
    def __init__(
        self,
        scenario: Scenario,
        series: list[Settings],
        loads: list[float],
        on_progress: Callable[[str], None] | None = None,
        should_stop: Callable[[], bool] | None = None,
    ) -> None:
        check_has_traffic(scenario)
        self._series, self._loads = series, loads
        self._on_progress, self._should_stop = on_progress, should_stop
        starts = {(each.wavelengths, each.conversion) for each in series}
        self._networks = {start: starting_network(scenario, *start) for start in starts}
        network, _ = self._networks[series[0].wavelengths, series[0].conversion]
        self._book = RouteBook(network)
        self._work = sum(warm_up_arrivals(load) + each.arrivals for load in loads for each in series)
        self._done = 0
        self._stride = 1
        self._report_due = 0.0
        self.notices = list(self._notices(network))
        self.is_stopped = False

    def points(self) -> Iterator[Point]:
        """Load by load, so that the curves grow together. No point depends on those before it."""
        for erlangs in self._loads:
            for settings in self._series:
                if point := self._measure(settings, erlangs):
                    yield point
                if self.is_stopped:
                    return

    def _measure(self, settings: Settings, erlangs: float) -> Point | None:
        network, most = self._networks[settings.wavelengths, settings.conversion]
        widest = replace(settings, wavelengths=most)
        offer = packed_traffic(network, widest, erlangs) or general_traffic(
            network, self._book, widest, erlangs
        )
        self._stride = 1
        warm_up = warm_up_arrivals(erlangs)
        self._run(offer, warm_up, erlangs)
        batches = []
        for size in interval.batch_sizes(settings.arrivals, erlangs):
            blocked = self._run(offer, size, erlangs)
            if self.is_stopped:
                break
            batches.append(interval.Batch(size, blocked))
        if len(batches) < interval.FEWEST_BATCHES:
            return None
        arrivals, blocked = map(sum, zip(*batches, strict=True))
        low, high = interval.confidence_interval(batches, most)
        used = vars(settings).copy()
        used.update(arrivals=arrivals, k=settings.routes_per_pair)
        return Point(erlangs, blocked / arrivals, low, high, blocked, warm_up=warm_up, **used)

    def _run(self, offer: Offer, arrivals: int, erlangs: float) -> int:
        """In strides short enough to stop between. Their lengths do not change the outcome."""
        blocked = 0
        while arrivals:
            self.is_stopped = self.is_stopped or bool(self._should_stop and self._should_stop())
            if self.is_stopped:
                break
            stride, started = min(arrivals, self._stride), monotonic()
            blocked += offer(stride)
            arrivals -= stride
            self._done += stride
            now = monotonic()
            if stride == self._stride and now - started < _SECONDS_PER_STRIDE / 2:
                self._stride *= 2
            if self._on_progress and now >= self._report_due:
                self._report_due = now + 2 * _SECONDS_PER_STRIDE
                self._on_progress(f"Simulating {erlangs:,g} Erlangs, {100 * self._done // self._work}% done")
        return blocked

    def _notices(self, network: Network) -> Iterator[str]:
        scenario = network.scenario
        ruled = [at for at in dict.fromkeys(callers_of(network)) if isinstance(at, int)]
        ruled_out = [scenario.demands[at] for at in ruled if not self._book.obeying(at, 1)]
        yield from _always_blocked(scenario, "no path for", network.unrouted)
        yield from _always_blocked(scenario, "no route was found under the rules of", ruled_out)
        if "diverse" in scenario.restrictions:
            yield "the rule 'diverse' is not simulated: each arrival is routed by itself"
        if any(not path.wavelengths for pin in scenario.pinned for path in pin.paths):
            yield "each pinned path that has no wavelengths holds the lowest that are free"
        if asking := sum(d.lightpaths > 0 and d.protection not in (None, "none") for d in scenario.demands):
            yield protection_notice(f"{counted(asking, 'demand')} {'asks' if asking == 1 else 'ask'}")
        per_erlang = interval.FEWEST_BATCHES * interval.HOLDING_TIMES_PER_BATCH
        if min(each.arrivals for each in self._series) < (needed := ceil(per_erlang * max(self._loads))):
            yield (
                f"the run at {max(self._loads):,g} Erlangs spans under {per_erlang} holding times, so its "
                f"interval may be too narrow; use at least {needed:,} arrivals"
            )
