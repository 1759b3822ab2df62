"""SNDlib's native and XML formats."""

import json
import re
from typing import Any

from wavelane.formats.draft import Draft, DraftNode, identifier, point
from wavelane.formats.pins import renamed
from wavelane.formats.readers import attributes
from wavelane.formats.readers.safe_xml import Element
from wavelane.formats.rules import DEMAND_RULES, STOPS, rules_of, take_rules
from wavelane.formats.scenario_json import given_fields
from wavelane.formats.source import located, numbered_lines
from wavelane.formats.unused import Record, Unused
from wavelane.model import limits
from wavelane.model.documents import parse_json
from wavelane.model.errors import InputError, shown
from wavelane.model.pins import pin_to_dict
from wavelane.model.scenario import Scenario

OPENING = re.compile(r"\A\s*\?SNDlib|^[ \t]*NODES[ \t]*\(", re.MULTILINE)
_SECTION = re.compile(r"(META|NODES|LINKS|DEMANDS|ADMISSIBLE_PATHS)\s*\(\s*(\))?")
_UNITS = {"mbitpersec": "Mbit/s", "gbitpersec": "Gbit/s", "kbitpersec": "kbit/s"}
#: A comment that holds what the format has no place for, about the record after it.
_EXTRA = "#wavelane "
_PATH = re.compile(r"\(([^()]*)\)")
#: The native format's fields after a record's ends, by their names in XML where it has them.
_FIELDS = {
    "LINKS": ("preInstalledModule", "preInstalledCost", "routingCost", "setupCost", "additionalModules"),
    "DEMANDS": ("routingUnit", "demandValue", "maxPathLength"),
}
_MEANINGS = {
    "preinstalledmodule": "the installed capacity",
    "preinstalledcost": "the cost of the installed capacity",
    "routingcost": "the routing cost",
    "setupcost": "the setup cost",
    "additionalmodules": "the capacity modules",
    "routingunit": "the routing unit",
}
_NEUTRAL: dict[str, tuple[str | float, ...]] = {
    **dict.fromkeys(("preinstalledmodule", "preinstalledcost", "routingcost", "setupcost"), (0,)),
    "routingunit": (1,),
}


def _leftovers() -> Unused:
    return Unused("granularity|time|origin|xmlns.*|xsischemalocation", _NEUTRAL, _MEANINGS)


def read_native(text: str) -> Draft:
    if (kind := re.match(r"\s*\?SNDlib[^\n]{0,60}type:\s*(\w+)", text)) and kind[1] != "network":
        raise InputError(
            f"line 1: is an SNDlib {kind[1]} file, not a network; open the network file that goes with it"
        )
    demands = text.partition("DEMANDS (")[2].partition("ADMISSIBLE_PATHS")[0]
    limits.check_count(demands.count("("), limits.MAX_ROWS, "rows of demands")
    draft, unused = Draft("SNDlib native"), _leftovers()
    section, opened_at, extra = "", 0, dict[str, Any]()
    paths: list[tuple[str, str]] = []
    for number, whole_line in numbered_lines(text):
        place, line = f"line {number}", whole_line.partition("#")[0].strip()
        if whole_line.startswith(_EXTRA):
            extra = _read_extra(draft, whole_line, place, unused)
        elif named := re.fullmatch(r"# network (\S+)\s*", whole_line):
            draft.name = named[1]
        elif not line or line.startswith("?"):
            continue
        elif not section or section == "ADMISSIBLE_PATHS":
            if heading := _SECTION.fullmatch(line):
                section, opened_at = "" if heading[2] else heading[1], number
            elif not section:
                raise InputError(f"{place}: expected a section such as 'NODES (', not {shown(line)}")
            else:
                paths.append((place, line))
        elif line == ")":
            section = ""
        else:
            _read_record(draft, section, line, Record(extra, place), unused)
            extra = {}
    if section not in ("", "ADMISSIBLE_PATHS"):
        raise InputError(f"line {opened_at}: the section {section} is never closed; the file may be cut off")
    for path in filter(str.strip, _PATH.findall(" ".join(line for _, line in paths))):
        unused.add("", "admissible path", paths[0][0], path.strip())
    return attributes.finished(draft, unused)


def _read_extra(draft: Draft, line: str, place: str, unused: Unused) -> dict[str, Any]:
    with located(place):
        extra = parse_json(line.removeprefix(_EXTRA))
    if not isinstance(extra, dict):
        raise InputError(f"{place}: must hold a JSON object")
    if "wavelane_version" not in extra:
        return extra
    about = Record(extra, place)
    attributes.read_graph_attributes(draft, about, unused)
    unused.add_rest("network", about)
    draft.one_way_links = False
    return {}


def _read_record(draft: Draft, section: str, line: str, extra: Record, unused: Unused) -> None:
    words = line.replace("(", " ( ").replace(")", " ) ").replace(",", " ").split(None, 9) or [line]
    paired, place = len(words) >= 5 and words[1] == "(" and words[4] == ")", extra.place
    fields = {
        name: word.strip("() ") for name, word in zip(_FIELDS.get(section, ()), words[5:], strict=False)
    }
    record = Record(fields | extra.left, place)
    if section == "META":
        _read_meta(draft, Record({words[0].partition("=")[0]: words[-1].rpartition("=")[2]}, place), unused)
    elif section == "NODES" and extra.left:
        attributes.read_node(draft, words[0], record, unused)
    elif section == "NODES" and (paired or words[1:] in ([], ["(", ")"])):
        draft.add_node(
            DraftNode(words[0], place, position=point(words[2], words[3], place) if paired else None)
        )
    elif section == "LINKS" and paired:
        attributes.read_link(draft, words[2], words[3], record.take("km"), record)
        unused.add_rest("link", record)
    elif section == "DEMANDS" and paired and len(words) >= 7:
        _read_demand(draft, words[2], words[3], record, unused, record.take("protection"))
    else:
        forms = {
            "NODES": "id ( x y )",
            "LINKS": "id ( source target ) ...",
            "DEMANDS": "id ( source target ) unit value ...",
        }
        raise InputError(f"{place}: a line of {section} must read '{forms[section]}', not {shown(line)}")


def _read_demand(
    draft: Draft, source: object, target: object, record: Record, unused: Unused, protection: object = None
) -> None:
    rules = take_rules(record, DEMAND_RULES)
    if (hops := record.take("maxPathLength")) and str(hops).upper() != "UNLIMITED":
        rules["max_hops"] = hops
    value = record.take("demandValue")
    volume, gbps = (None, value) if draft.traffic and record.take_one_of("unit", ["gbps"]) else (value, None)
    draft.add_demand(source, target, volume, record.place, protection, rules, gbps)
    unused.add_rest("demand", record)


def _read_meta(draft: Draft, meta: Record, unused: Unused) -> None:
    if unit := meta.take_one_of("unit", _UNITS):
        draft.unit = _UNITS[unit]
    unused.add_rest("network", meta)


def read_xml(root: Element) -> Draft:
    draft, unused = Draft("SNDlib XML"), _leftovers()
    for meta in root.all("meta"):
        _read_meta(draft, _record_of(meta), unused)
    for nodes in root.all("networkStructure", "nodes"):
        geographic = {"geographical": True, "pixel": False}.get(nodes.attributes.get("coordinatesType", ""))
        for node in nodes.all("node"):
            position = point(node.text_of("coordinates", "x"), node.text_of("coordinates", "y"), node.place)
            node_id = identifier(node.attributes.get("id"), node.place)
            draft.add_node(DraftNode(node_id, node.place, position=position, geographic=geographic))
            unused.add_rest("node", _record_of(node, "coordinates"))
    links = map(_record_of, root.all("networkStructure", "links", "link"))
    attributes.read_links(
        draft, ((each.take("source"), each.take("target"), each) for each in links), Record({}), unused
    )
    for demand in root.all("demands", "demand"):
        record = _record_of(demand, "admissiblePaths")
        _read_demand(draft, record.take("source"), record.take("target"), record, unused)
        for path in demand.all("admissiblePaths", "admissiblePath"):
            unused.add("", "admissible path", path.place, path.all_text())
    return attributes.finished(draft, unused, _record_of(root, "meta", "networkStructure", "demands"))


def _record_of(element: Element, *read_elsewhere: str) -> Record:
    children = {child.tag: child.all_text() for child in element.children if child.tag not in read_elsewhere}
    return Record(element.attributes | children, element.place)


def _comment(extra: dict[str, Any]) -> list[str]:
    return [_EXTRA + json.dumps(extra)] if extra else []


def write_native(scenario: Scenario) -> bytes:
    ids: dict[str, str] = {}
    for number, node in enumerate(scenario.nodes, 1):
        plain = re.sub("[^A-Za-z0-9]+", "_", node.name).strip("_")
        ids[node.name] = plain if plain and plain not in ids.values() else f"{plain or 'N'}.{number}"
    about = {key: value for key, value in attributes.graph_attributes(scenario).items() if key != "demands"}
    if scenario.pinned:
        about["pinned"] = [pin_to_dict(renamed(pin, ids)) for pin in scenario.pinned]
    lines = ["?SNDlib native format; type: network; version: 1.0", _EXTRA + json.dumps(about), "", "NODES ("]
    for node in scenario.nodes:
        x, y = (node.x, node.y) if node.lon is None else (node.lon, node.lat)
        lines += [_EXTRA + json.dumps(given_fields(node)), f"  {ids[node.name]} ( {x or 0:f} {y or 0:f} )"]
    lines += [")", "", "LINKS ("]
    for number, link in enumerate(attributes.link_attributes(scenario), 1):
        ends = f"{ids[link.pop('source')]} {ids[link.pop('target')]}"
        lines += [*_comment(link), f"  L{number} ( {ends} ) 0.00 0.00 0.00 0.00 ( )"]
    lines += [")", "", "DEMANDS ("]
    for number, demand in enumerate(scenario.demands, 1):
        extra = ({"protection": demand.protection} if demand.protection else {}) | rules_of(demand)
        extra |= {key: [ids[name] for name in extra[key]] for key in STOPS if key in extra}
        ends, hops = f"{ids[demand.source]} {ids[demand.target]}", extra.pop("max_hops", "UNLIMITED")
        value = f"{demand.lightpaths}.00" if demand.gbps is None else demand.gbps
        extra |= {} if demand.gbps is None else {"unit": "gbps"}
        lines += [*_comment(extra), f"  D{number} ( {ends} ) 1 {value} {hops}"]
    return "\n".join([*lines, ")", "", "ADMISSIBLE_PATHS (", ")", ""]).encode()
