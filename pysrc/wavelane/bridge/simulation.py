"""Blocking curves."""

from dataclasses import replace

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.model.scenario import Scenario
from wavelane.studies.simulation.estimate import suggested_range
from wavelane.studies.simulation.experiment import Experiment
from wavelane.studies.simulation.notices import protection_notice
from wavelane.studies.simulation.results import Point, points_csv, records
from wavelane.studies.simulation.settings import Settings, checked_rates, load_range
from wavelane.studies.simulation.start import prepared, wavelengths_of

_RANGE = ("first", "last", "step")
_REALS = (
    "erlangs",
    "blocking",
    "low",
    "high",
    "holding_cap",
    "bandwidth_blocking",
    "bandwidth_low",
    "bandwidth_high",
)


def _shared_by_series(request: Json) -> tuple[Scenario, Settings]:
    scenario = scenario_from_dict(request["scenario"])
    given = {
        name: request[name] for name in ("arrivals", "seed", "k", "rank", "holding_cap") if name in request
    }
    wavelengths = wavelengths_of(scenario, request.get("wavelengths"))
    return scenario, Settings(wavelengths, gbps=checked_rates(request.get("gbps")), **given)


def _suggest_loads(request: Json, emit: Emit) -> Json:
    scenario, settings = _shared_by_series(request)
    ways, most = prepared(scenario, settings)
    return dict(zip(_RANGE, suggested_range(ways, replace(settings, wavelengths=most)), strict=True))


def _simulate(request: Json, emit: Emit) -> Json:
    """Sends "start" once all is found valid, then each point with the position of its series."""
    scenario, settings = _shared_by_series(request)
    series = [replace(settings, **methods) for methods in request["series"]]
    given = {name: request[name] for name in _RANGE if name in request}
    loads = load_range(**(given if len(given) == len(_RANGE) else _suggest_loads(request, emit) | given))
    experiment = Experiment(
        scenario, series, loads, lambda message: emit({"type": "progress", "message": message})
    )
    if request.get("options", {}).get("protection", "none") != "none":
        experiment.notices.append(protection_notice("the plan's options ask"))
    emit({"type": "start", "loads": loads, "notices": experiment.notices})
    for index, point in enumerate(experiment.points()):
        emit({"type": "point", "series": index % len(series), "point": records([point])[0]})
    return {}


def _blocking_csv(request: Json, emit: Emit) -> Json:
    # JavaScript writes 20.0 as 20.
    points = [
        Point(**point | {name: float(point[name]) for name in _REALS if name in point})
        for point in request["points"]
    ]
    return {"text": points_csv(points).decode()}


OPERATIONS: Operations = {
    "suggest_loads": _suggest_loads,
    "simulate": _simulate,
    "blocking_csv": _blocking_csv,
}
