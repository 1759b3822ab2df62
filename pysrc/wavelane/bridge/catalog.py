"""What the page can offer: methods, examples and limits."""

import re
from collections.abc import Mapping
from typing import Any

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.examples import EXAMPLES
from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.scenario_json import given_fields, scenario_to_dict
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.scenario import PROTECTIONS
from wavelane.planning import methods
from wavelane.planning.options import Options


def _catalog(request: Json, emit: Emit) -> Json:
    def listed(stage: str, registry: Mapping[str, methods.Method[Any]]) -> list[Json]:
        return [
            {
                "name": name,
                "title": method.title,
                "description": method.description,
                "protections": [
                    each for each in PROTECTIONS if _is_accepted({stage: name, "protection": each})
                ],
                "refuses": method.refuses,
            }
            for name, method in registry.items()
        ]

    examples = {name: make() for name, make in EXAMPLES.items()}
    return {
        "routing": listed("routing", methods.ROUTING),
        "assignment": listed("assignment", methods.ASSIGNMENT),
        "sharing_refuses": ["slots", "gbps"],
        "mode_tables": {
            name: vars(table) | {"modes": list(map(given_fields, table.modes))}
            for name, table in MODE_TABLES.items()
        },
        "defaults": Options().to_dict(),
        "examples": [
            {
                "id": name,
                "title": example.name,
                "description": re.split(r"[.:](?: |$)", example.description)[0] + ".",
            }
            for name, example in examples.items()
        ],
        "limits": {
            "file_bytes": limits.MAX_FILE_BYTES,
            "plan_bytes": limits.MAX_PLAN_BYTES_IN_PAGE,
            "nodes": limits.MAX_NODES,
            "links": limits.MAX_LINKS,
            "lightpaths": limits.MAX_LIGHTPATHS,
            "name_length": limits.MAX_NAME_LENGTH,
        },
    }


def _is_accepted(options: Json) -> bool:
    """Asks the engine's own rule, so that the page cannot drift from it."""
    try:
        Options.from_dict(options).network(EXAMPLES["ring"]())
    except InputError:
        return False
    return True


def _example(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(EXAMPLES[request["name"]]())}


OPERATIONS: Operations = {"catalog": _catalog, "example": _example}
