"""What the page can offer: methods, examples and limits."""

from collections.abc import Mapping
from typing import Any

from wavelane import limits, methods
from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.examples import EXAMPLES
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.options import Options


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
        "defaults": Options().to_dict(),
        "examples": [
            {"id": name, "title": example.name, "description": example.description}
            for name, example in examples.items()
        ],
        "limits": {
            "file_bytes": limits.MAX_FILE_BYTES,
            "nodes": limits.MAX_NODES,
            "links": limits.MAX_LINKS,
            "lightpaths": limits.MAX_LIGHTPATHS,
            "name_length": limits.MAX_NAME_LENGTH,
        },
    }


def _example(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(EXAMPLES[request["name"]]())}


OPERATIONS: Operations = {"catalog": _catalog, "example": _example}
