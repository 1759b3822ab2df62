"""Blocking curves."""

from dataclasses import asdict

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.studies.simulation.estimate import suggested_range
from wavelane.studies.simulation.experiment import Experiment, check_has_traffic, protection_notice
from wavelane.studies.simulation.results import Point, points_csv
from wavelane.studies.simulation.settings import Settings, load_range
from wavelane.studies.simulation.start import starting_network, wavelengths_of

_RANGE = ("first", "last", "step")


def _suggest_loads(request: Json, emit: Emit) -> Json:
    scenario = scenario_from_dict(request["scenario"])
    check_has_traffic(scenario)
    start = starting_network(scenario, wavelengths_of(scenario, request.get("wavelengths")), "full")
    return dict(zip(_RANGE, suggested_range(*start), strict=True))


def _simulate(request: Json, emit: Emit) -> Json:
    """Sends "start" once all is found valid, then each point with the position of its series."""
    scenario = scenario_from_dict(request["scenario"])
    wavelengths = wavelengths_of(scenario, request.get("wavelengths"))
    shared = {name: request[name] for name in ("arrivals", "seed", "k")}
    series = [Settings(wavelengths, **shared, **methods) for methods in request["series"]]
    given = {name: request[name] for name in _RANGE if name in request}
    loads = load_range(**(given if len(given) == len(_RANGE) else _suggest_loads(request, emit) | given))
    experiment = Experiment(
        scenario, series, loads, lambda message: emit({"type": "progress", "message": message})
    )
    if request.get("options", {}).get("protection", "none") != "none":
        experiment.notices.append(protection_notice("the plan's options ask"))
    emit({"type": "start", "loads": loads, "notices": experiment.notices})
    for index, point in enumerate(experiment.points()):
        emit({"type": "point", "series": index % len(series), "point": asdict(point)})
    return {}


def _blocking_csv(request: Json, emit: Emit) -> Json:
    # JavaScript writes 20.0 as 20.
    reals = ("erlangs", "blocking", "low", "high")
    points = [Point(**point | {name: float(point[name]) for name in reals}) for point in request["points"]]
    return {"text": points_csv(points).decode()}


OPERATIONS: Operations = {
    "suggest_loads": _suggest_loads,
    "simulate": _simulate,
    "blocking_csv": _blocking_csv,
}
