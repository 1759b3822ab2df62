"""Runs each series at each load: a warm-up, then batches of counted arrivals."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import ceil
from time import monotonic
from typing import Any

from wavelane.model.scenario import Scenario
from wavelane.studies.simulation import interval
from wavelane.studies.simulation.callers import bandwidth_unit
from wavelane.studies.simulation.notices import notices_of
from wavelane.studies.simulation.packed import packed_traffic
from wavelane.studies.simulation.results import Point
from wavelane.studies.simulation.settings import BY_USAGE, Settings
from wavelane.studies.simulation.start import prepared
from wavelane.studies.simulation.traffic import Offer, Tally, general_traffic
from wavelane.studies.simulation.ways import Ways

WARM_UP_HOLDING_TIMES = 20
_LEAST_WARM_UP = 1_000
_SECONDS_PER_STRIDE = 0.1
_FLEXIBLE = {"modes", "slots", "gbps"}
_BANDWIDTH = ("bandwidth_blocking", "bandwidth_low", "bandwidth_high", "bandwidth_unit")


def warm_up_arrivals(erlangs: float) -> int:
    """As many lightpaths arrive in a holding time as there are Erlangs."""
    return max(_LEAST_WARM_UP, ceil(WARM_UP_HOLDING_TIMES * erlangs))


class Experiment:
    def __init__(
        self,
        scenario: Scenario,
        series: list[Settings],
        loads: list[float],
        on_progress: Callable[[str], None] | None = None,
        should_stop: Callable[[], bool] | None = None,
    ) -> None:
        """The series differ only in their routing, assignment and conversion."""
        for each in series:
            if each.assignment in BY_USAGE:
                scenario.check_honored({*scenario.restrictions} - _FLEXIBLE, f"assignment: {each.assignment}")
        self._series, self._loads = series, loads
        self._on_progress, self._should_stop = on_progress, should_stop
        kinds = {each.conversion: each for each in series}
        self._starts = {conversion: prepared(scenario, each) for conversion, each in kinds.items()}
        ways, most = self._starts[series[0].conversion]
        self._work = sum(warm_up_arrivals(load) + each.arrivals for load in loads for each in series)
        self._done = 0
        self._stride = 1
        self._report_due = 0.0
        self.notices = list(notices_of(ways, replace(series[0], wavelengths=most), max(loads)))
        self.is_stopped = False

    def points(self) -> Iterator[Point]:
        """Load by load, so that the curves grow together. No point depends on those before it."""
        for erlangs in self._loads:
            for settings in self._series:
                if point := self._measure(*self._starts[settings.conversion], settings, erlangs):
                    yield point
                if self.is_stopped:
                    return

    def _measure(self, ways: Ways, most: int, settings: Settings, erlangs: float) -> Point | None:
        widest = replace(settings, wavelengths=most)
        offer = packed_traffic(ways.network, widest, erlangs) or general_traffic(ways, widest, erlangs)
        self._stride = 1
        warm_up = warm_up_arrivals(erlangs)
        self._run(offer, warm_up, erlangs)
        batches, bandwidths = [], []
        for size in interval.batch_sizes(settings.arrivals, erlangs):
            blocked, asked, lost = self._run(offer, size, erlangs)
            if self.is_stopped:
                break
            batches.append(interval.Batch(size, blocked))
            bandwidths.append(interval.Batch(asked, lost))
        if len(batches) < interval.FEWEST_BATCHES:
            return None
        arrivals, blocked = map(sum, zip(*batches, strict=True))
        low, high = interval.confidence_interval(batches, most)
        used: dict[str, Any] = vars(settings) | {"arrivals": arrivals, "k": settings.routes_per_pair}
        used["gbps_low"], used["gbps_high"] = used.pop("gbps") or (None, None)
        used["holding_cap"] = settings.holding_cap and float(settings.holding_cap)
        if unit := bandwidth_unit(ways.network.scenario, settings.gbps):
            largest = max(caller.sizes[-1][0] for caller in ways.callers)
            figures = interval.bandwidth_blocking(bandwidths, blocked, largest, most)
            used |= zip(_BANDWIDTH, (*figures, unit), strict=True)
        return Point(erlangs, blocked / arrivals, low, high, blocked, warm_up=warm_up, **used)

    def _run(self, offer: Offer, arrivals: int, erlangs: float) -> Tally:
        """In strides short enough to stop between. Their lengths do not change the outcome."""
        blocked, asked, lost = 0, 0, 0
        while arrivals:
            self.is_stopped = self.is_stopped or bool(self._should_stop and self._should_stop())
            if self.is_stopped:
                break
            stride, started = min(arrivals, self._stride), monotonic()
            more = offer(stride)
            blocked, asked, lost = blocked + more[0], asked + more[1], lost + more[2]
            arrivals -= stride
            self._done += stride
            now = monotonic()
            if stride == self._stride and now - started < _SECONDS_PER_STRIDE / 2:
                self._stride *= 2
            if self._on_progress and now >= self._report_due:
                self._report_due = now + 2 * _SECONDS_PER_STRIDE
                self._on_progress(f"Simulating {erlangs:,g} Erlangs, {100 * self._done // self._work}% done")
        return blocked, asked, lost
