"""Opening files, links and pasted tables."""

import re
from base64 import b64decode
from dataclasses import asdict, replace

from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.checker.shape import check_shape
from wavelane.classroom.exercises.sharing import link_contents_in
from wavelane.formats.decisions import CHOICES, Decision, Decisions
from wavelane.formats.importing.joining import read_files
from wavelane.formats.plan_room import plan_room
from wavelane.formats.roles import TABLE_ROLES
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.source import Source, located, own_document
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError
from wavelane.model.plan import PLAN_FORMAT
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted
from wavelane.planning.link_contents import LinkContents
from wavelane.planning.stored_plan import read_plan

#: As Wavelane writes it. Such a file is not parsed until its scenario has said how large it may be.
_PLAN_START = re.compile(rb'\s*{\s*"format":\s*"%s"' % PLAN_FORMAT.encode())


def _read(request: Json, emit: Emit) -> Json:
    decisions = Decisions(request.get("choices", {}), has_flags=False)
    files = [(file["name"], b64decode(file["base64"])) for file in request["files"]]
    plan_file = next((file for file in files if _PLAN_START.match(file[1])), None)
    sources = [Source(*file) for file in files if file is not plan_file]
    if len(files) == len(sources) == 1 and (contents := link_contents_in(sources[0])):
        return {"contents": contents.to_dict()}
    current = scenario_from_dict(request["scenario"]) if request.get("scenario") else None
    if plan_file:
        return {"contents": _with_plan_file(*plan_file, sources, current)}
    for source in sources:
        if own_document(source, PLAN_FORMAT).get("format") == PLAN_FORMAT:
            others = [each for each in sources if each is not source]
            return {"contents": _with_plan_file(source.name, source.data, others, current)}
    result: Json = {}
    try:
        scenario = read_files([(source, None) for source in sources], current, decisions)
        is_traffic = current is not None and scenario.nodes is current.nodes
        result = {"scenario": scenario_to_dict(scenario), "is_traffic": is_traffic}
        if current and is_traffic and (broken := len(current.pinned) - len(scenario.pinned)):
            # The reader's last word is that it released them, but the page takes only the traffic.
            decisions.made.pop()
            decisions.say(
                f"{counted(broken, 'pinned lightpath')} will no longer fit. "
                "There will be no new plan until you release those pins or mend the traffic."
            )
    except InputError as error:
        if not any(table["rows"] for table in decisions.previews):
            raise
        result = {"error": str(error)}  # Another role for a column may mend it.
    said = [each for each in decisions.made if each.choice not in ("columns", "sheets")]
    return result | {
        "is_foreign": bool(decisions.previews)
        or decisions.is_foreign
        or any(each.choice == "match" for each in said),
        "decisions": _with_menus(said, bool(current and current.modes and result.get("is_traffic"))),
        "questions": [{"text": each.text, "about": each.about} for each in decisions.questions],
        "tables": decisions.previews,
        "table_roles": TABLE_ROLES,
    }


def _with_menus(said: list[Decision], has_modes: bool) -> list[Json]:
    """Where volumes became lightpaths, there is also a menu to keep them in Gb/s."""
    values = {each.choice: each.value for each in said}
    if "capacity" in values and "modes" not in values:
        said = [*said, Decision("The traffic can also stay in Gb/s, on a flexible grid.", "modes", "none")]
    has_own = has_modes or values.get("modes") == "own"
    menus = CHOICES | {
        "modes": {key: title for key, title in CHOICES["modes"].items() if key != "own" or has_own}
    }
    return [{**asdict(each), "values": menus.get(each.choice or "")} for each in said]


def _with_plan_file(name: str, data: bytes, others: list[Source], current: Scenario | None) -> Json:
    """A plan's file names no scenario, so it is for the files that come with it, or else for the open one."""
    decisions, scenario = Decisions(has_flags=False), current
    if others or not scenario:
        with decisions.settled("open the scenario first, and then its plan"):
            scenario = read_files([(source, None) for source in others], current, decisions)
    advice = (
        ""
        if others
        else "A plan's file holds no network, so open its scenario first, or choose both files together. "
    )
    room = plan_room(scenario)
    with located(advice + name):
        limits.check_file_size(len(data), room.bytes)
    with located(name):
        document = check_shape(parse_json(Source(name, data, room).text, room))
    with located(advice + name):
        plan, options = read_plan(scenario, document, decisions.say)
    contents = LinkContents(scenario, options, plan=plan.to_dict())
    posed = contents.scenario
    if posed.channels != scenario.channels:
        decisions.say(
            f"The scenario now has {counted(posed.channels or 0, 'channel')}, as the plan was made with."
        )
    if posed.reach_km != scenario.reach_km:
        decisions.say(
            f"The scenario now has a reach of {posed.reach_km:,.10g} km, as the plan was made with."
        )
    if posed.pinned != scenario.pinned:
        decisions.say(
            f"The scenario now pins {counted(len(posed.pinned), 'lightpath')}, which the plan had to keep."
        )
    return contents.to_dict() | {"view": None, "notices": [each.text for each in decisions.made]}


def _paste_demands(request: Json, emit: Emit) -> Json:
    decisions = Decisions(request.get("choices", {}), has_flags=False)
    source = Source("the pasted text", request["text"].encode(errors="replace"))
    with decisions.settled("paste only the columns that count, or save it as a file and open that"):
        scenario = read_files([(source, "demands")], scenario_from_dict(request["scenario"]), decisions)
    return {"scenario": scenario_to_dict(scenario), "notices": [each.text for each in decisions.made]}


def _read_link(request: Json, emit: Emit) -> Json:
    notices: list[str] = []
    contents = LinkContents.from_link(request["link"], notices.append)
    try:
        if contents.plan is not None:
            plan, options = read_plan(contents.scenario, contents.plan, notices.append)
            contents = replace(contents, plan=plan.to_dict(), options=options)
    except InputError as error:
        notices.append(f"The link's plan is left out, and a new one is made. The plan: {error}.")
        contents = replace(contents, plan=None)
    return {**contents.to_dict(), "notices": notices}


OPERATIONS: Operations = {"read": _read, "paste_demands": _paste_demands, "read_link": _read_link}
