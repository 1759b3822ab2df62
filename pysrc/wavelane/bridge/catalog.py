"""What the page can offer: methods, examples and limits."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.examples import EXAMPLES
from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.scenario_json import given_fields, scenario_to_dict
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.scenario import PROTECTIONS, Scenario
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
                    each for each in PROTECTIONS if _is_accepted({stage: name, "protection": each}, ring)
                ],
                "refuses": method.refuses,
            }
            for name, method in registry.items()
        ]

    examples = {name: make() for name, make in EXAMPLES.items()}
    ring = examples["ring"]
    samples = {
        "slots": replace(ring, demands=(replace(ring.demands[0], slots=2),)),
        "modes": MODE_TABLES["fixed-rates"].put_in(ring),
    }
    return {
        "routing": listed("routing", methods.ROUTING),
        "assignment": listed("assignment", methods.ASSIGNMENT),
        "sharing_refuses": [
            key for key, sample in samples.items() if not _is_accepted({"protection": "shared"}, sample)
        ],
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


def _is_accepted(options: Json, scenario: Scenario) -> bool:
    """Asks the engine's own rule, so that the page cannot drift from it."""
    try:
        Options.from_dict(options).network(scenario)
    except InputError:
        return False
    return True


def _example(request: Json, emit: Emit) -> Json:
    return {"scenario": scenario_to_dict(EXAMPLES[request["name"]]())}


OPERATIONS: Operations = {"catalog": _catalog, "example": _example}
