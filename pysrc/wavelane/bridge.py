"""The page's front: one JSON request in, one JSON response out, and JSON events on the way."""

import json
from base64 import b64decode
from collections.abc import Callable, Mapping
from typing import Any

from wavelane import limits, methods
from wavelane.errors import WavelaneError
from wavelane.examples import EXAMPLES
from wavelane.formats import read_together
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.source import Source
from wavelane.planner import solve

Json = dict[str, Any]
Emit = Callable[[Json], None]


def handle(request_json: str, emit: Callable[[str], None]) -> str:
    request = json.loads(request_json)
    try:
        result = _OPERATIONS[request["op"]](request, lambda event: emit(json.dumps(event)))
    except WavelaneError as error:
        return json.dumps({"error": {"message": str(error)}})
    return json.dumps({"result": result})


def _catalog(request: Json, emit: Emit) -> Json:
    def listed(registry: Mapping[str, methods.Method[Any]]) -> list[Json]:
        return [
            {"name": name, "title": method.title, "description": method.description}
            for name, method in registry.items()
        ]

    examples = {name: make() for name, make in EXAMPLES.items()}
    return {
        "routing": listed(methods.ROUTING),
        "assignment": listed(methods.ASSIGNMENT),
        "defaults": {"routing": methods.DEFAULT_ROUTING, "assignment": methods.DEFAULT_ASSIGNMENT},
        "examples": [
            {"id": name, "title": example.name, "description": example.description}
            for name, example in examples.items()
        ],
        "limits": {"file_bytes": limits.MAX_FILE_BYTES},
    }


def _example(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(EXAMPLES[request["name"]]())}


def _read(request: Json, emit: Emit) -> Json:
    notices: list[str] = []
    sources = [Source(file["name"], b64decode(file["base64"])) for file in request["files"]]
    return {"scenario": scenario_to_dict(read_together(sources, notices.append)), "notices": notices}


def _solve(request: Json, emit: Emit) -> Json:
    plan = solve(
        scenario_from_dict(request["scenario"]),
        **request["options"],
        on_progress=lambda message: emit({"type": "progress", "message": message}),
    )
    return {"plan": plan.to_dict()}


_OPERATIONS: dict[str, Callable[[Json, Emit], Json]] = {
    "catalog": _catalog,
    "example": _example,
    "read": _read,
    "solve": _solve,
}
