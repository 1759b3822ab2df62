"""Blocking under dynamic traffic: lightpaths come and go, and one that finds no wavelength is lost."""

from collections.abc import Callable, Iterable

from wavelane.model.scenario import Scenario
from wavelane.studies.simulation.experiment import Experiment
from wavelane.studies.simulation.results import Simulation
from wavelane.studies.simulation.settings import Settings, checked_loads, checked_rates
from wavelane.studies.simulation.start import wavelengths_of


def simulate(
    scenario: Scenario,
    *,
    wavelengths: int | None = None,
    erlangs: float | Iterable[float],
    arrivals: int = Settings.arrivals,
    seed: int = Settings.seed,
    routing: str = Settings.routing,
    k: int = Settings.k,
    assignment: str = Settings.assignment,
    conversion: str = Settings.conversion,
    rank: str = Settings.rank,
    gbps: int | tuple[int, int] | str | None = None,
    holding_cap: float | None = None,
    on_progress: Callable[[str], None] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Simulation:
    """Measure the share of arriving lightpaths that is blocked.

    Args:
        scenario: The network. Arrivals are spread over its demands in proportion to their lightpaths.
            They obey their demand's route rules, and never get a wavelength that is unavailable or pinned.
            A demand in Gb/s counts as one lightpath, and its arrivals ask for its Gb/s.
        wavelengths: How many each fiber has, unless its link has `channels`. By default, the scenario's `channels`.
        erlangs: The whole network's offered load, or several loads for a curve.
        arrivals: How many are counted at each load, after a warm-up.
        seed: For the traffic and every random choice.
        routing: "shortest", "k-shortest", "least-loaded" or "least-spectrum".
        k: How many routes each pair may try, unless the routing is "shortest".
        assignment: "first-fit", "random", "most-used" or "least-used".
        conversion: "full" or "none", as for `solve`.
        rank: Whether routes are short in "hops" or in "km".
        gbps: `(low, high)`, or one number. Each arrival then asks for a whole number of Gb/s from this range,
            and the arrivals are spread over demands in Gb/s in proportion to those.
        holding_cap: A holding time of so many means or more is drawn again, which lowers the true load.
        on_progress: Receives a line on how far the run is.
        should_stop: Asked often. Once it returns true, the points so far are returned.

    Returns:
        A point for each load, with its 95% confidence interval. On a flexible grid it has `bandwidth_blocking` too.

    >>> import wavelane
    >>> result = wavelane.simulate(wavelane.load("nsfnet"), wavelengths=8, erlangs=30, arrivals=20_000)
    >>> point = result.points[0]
    >>> 0 < point.low < result.blocking < point.high < 0.1
    True
    """
    methods = routing, k, assignment, conversion, rank
    settings = Settings(
        wavelengths_of(scenario, wavelengths), arrivals, seed, *methods, checked_rates(gbps), holding_cap
    )
    experiment = Experiment(scenario, [settings], checked_loads(erlangs), on_progress, should_stop)
    points = tuple(experiment.points())
    return Simulation(points, tuple(experiment.notices), "interrupted" if experiment.is_stopped else None)
