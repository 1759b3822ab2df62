"""Files to take away."""

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.documents import format_json
from wavelane.formats.plan_table import plan_csv
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.network import Network
from wavelane.options import Options
from wavelane.programs.lp_file import lp_text


def _model(request: Json, emit: Emit) -> Json:
    options = Options.from_dict(request["options"])
    return {
        "text": lp_text(
            Network(scenario_from_dict(request["scenario"]), options.conversion, options.objective)
        )
    }


def _plan_csv(request: Json, emit: Emit) -> Json:
    return {"text": plan_csv(request["plan"])}


def _plan_json(request: Json, emit: Emit) -> Json:
    return {"text": format_json(request["plan"])}


OPERATIONS: Operations = {"model": _model, "plan_csv": _plan_csv, "plan_json": _plan_json}
