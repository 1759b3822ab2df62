"""Files to take away."""

from base64 import b64encode

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.formats.writers import scenario_bytes
from wavelane.model.documents import format_json
from wavelane.planning.lp_file import lp_text
from wavelane.planning.options import Options
from wavelane.studies.materials import material_rows, materials_csv
from wavelane.studies.plan_table import failures_csv, plan_csv, plan_xlsx
from wavelane.studies.work_order import work_order_csv


def _model(request: Json, emit: Emit) -> Json:
    options = Options.from_dict(request["options"])
    return {"text": lp_text(options.network(scenario_from_dict(request["scenario"])))}


def _plan_csv(request: Json, emit: Emit) -> Json:
    return {"text": plan_csv(request["plan"], scenario_from_dict(request["scenario"]))}


def _plan_json(request: Json, emit: Emit) -> Json:
    return {"text": format_json(request["plan"])}


def _plan_xlsx(request: Json, emit: Emit) -> Json:
    workbook = plan_xlsx(request["plan"], scenario_from_dict(request["scenario"]))
    return {"base64": b64encode(workbook).decode()}


def _failures_csv(request: Json, emit: Emit) -> Json:
    return {"text": failures_csv(request["plan"], scenario_from_dict(request["scenario"]))}


def _work_order(request: Json, emit: Emit) -> Json:
    return {"text": work_order_csv(scenario_from_dict(request["scenario"]), request["plan"])}


def _bill_of_materials(request: Json, emit: Emit) -> Json:
    scenario, plan = scenario_from_dict(request["scenario"]), request["plan"]
    return {"text": materials_csv(scenario, plan), "rows": material_rows(scenario, plan)}


def _write_scenario(request: Json, emit: Emit) -> Json:
    return {"text": scenario_bytes(scenario_from_dict(request["scenario"]), request["format"]).decode()}


OPERATIONS: Operations = {
    "plan_xlsx": _plan_xlsx,
    "write_scenario": _write_scenario,
    "model": _model,
    "failures_csv": _failures_csv,
    "plan_csv": _plan_csv,
    "plan_json": _plan_json,
    "work_order": _work_order,
    "bill_of_materials": _bill_of_materials,
}
