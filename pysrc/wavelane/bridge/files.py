"""Opening files and links."""

from base64 import b64decode

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.formats import read_together
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.formats.source import Source
from wavelane.workspace import Workspace


def _read(request: Json, emit: Emit) -> Json:
    notices: list[str] = []
    sources = [Source(file["name"], b64decode(file["base64"])) for file in request["files"]]
    return {"scenario": scenario_to_dict(read_together(sources, notices.append)), "notices": notices}


def _read_link(request: Json, emit: Emit) -> Json:
    notices: list[str] = []
    return {**Workspace.from_link(request["link"], notices.append).to_dict(), "notices": notices}


OPERATIONS: Operations = {"read": _read, "read_link": _read_link}
