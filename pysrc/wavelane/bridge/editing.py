"""Edits that need the engine: checking, generating, scaling, and changing the traffic's unit."""

from dataclasses import replace

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.examples.generators import scaled, topology, with_traffic
from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.model import limits
from wavelane.model.modes import from_millionths, millionths


def _check(request: Json, emit: Emit) -> Json:
    scenario_from_dict(request["scenario"])
    return {}


def _topology(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(topology(request["kind"], **request["parameters"]))}


def _traffic(request: Json, emit: Emit) -> Json:
    network = scenario_from_dict(request["scenario"])
    return {"scenario": scenario_to_dict(with_traffic(network, request["kind"], **request["parameters"]))}


def _scale(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(scaled(scenario_from_dict(request["scenario"]), request["factor"]))}


def _rate(request: Json) -> int:
    return millionths(limits.check_positive(request["gbps"], limits.MAX_GBPS, "gbps"))


def _to_gbps(request: Json, emit: Emit) -> Json:
    """Each lightpath becomes `gbps`. A scenario without modes gets those of `table`."""
    scenario, rate = scenario_from_dict(request["scenario"]), _rate(request)
    scenario = scenario if scenario.modes else MODE_TABLES[request["table"]].put_in(scenario)
    demands = [
        replace(each, lightpaths=1, slots=1, gbps=from_millionths(each.lightpaths * rate))
        if each.gbps is None
        else each
        for each in scenario.demands
    ]
    return {"scenario": scenario_to_dict(replace(scenario, demands=tuple(demands)))}


def _to_lightpaths(request: Json, emit: Emit) -> Json:
    """Each `gbps` of a volume, or part of it, becomes a lightpath. Every lightpath then has `slots`."""
    scenario = scenario_from_dict(request["scenario"])
    slots = limits.check_channels(request["slots"], "slots")
    demands = [
        replace(
            each,
            slots=slots,
            gbps=None,
            lightpaths=each.lightpaths if each.gbps is None else -(-millionths(each.gbps) // _rate(request)),
        )
        for each in scenario.demands
    ]
    return {"scenario": scenario_to_dict(replace(scenario, demands=tuple(demands), modes=(), guard_slots=0))}


OPERATIONS: Operations = {
    "to_gbps": _to_gbps,
    "to_lightpaths": _to_lightpaths,
    "check": _check,
    "topology": _topology,
    "traffic": _traffic,
    "scale": _scale,
}
