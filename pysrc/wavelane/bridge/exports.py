"""Files to take away."""

from wavelane.bridge.protocol import Emit, Json, Operations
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


OPERATIONS: Operations = {"model": _model}
