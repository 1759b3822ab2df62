"""Saves the engine's catalog, examples and their plans, so that the page can draw before Python loads."""

import json
import sys
from pathlib import Path
from typing import Any

from scripts.site.gallery import gallery
from wavelane.bridge import handle
from wavelane.formats.scenario_json import scenario_to_dict


def ask(**request: object) -> Any:
    response = json.loads(handle(json.dumps(request), lambda event: None))
    if "result" not in response:
        sys.exit(f"The engine answered {request['op']} with {response}")
    return response["result"]


def save(path: Path, document: object) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(document, separators=(",", ":")), encoding="utf-8")


def main(folder: Path) -> None:
    catalog = ask(op="catalog")
    catalog["gallery"] = []
    for name, line, network in gallery():
        catalog["gallery"].append({"id": name, "title": network.name, "description": line})
        save(folder / "examples" / f"{name}.json", {"scenario": scenario_to_dict(network)})
    save(folder / "catalog.json", catalog)
    for example in catalog["examples"]:
        scenario = ask(op="example", name=example["id"])["scenario"]
        solved = ask(op="solve", scenario=scenario, options=catalog["defaults"])
        save(folder / "examples" / f"{example['id']}.json", {"scenario": scenario, **solved})


if __name__ == "__main__":
    main(Path(sys.argv[1]))
