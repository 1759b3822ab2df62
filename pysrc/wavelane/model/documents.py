"""Reading and writing Wavelane's versioned JSON documents, with errors that name the place."""

import json
from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from wavelane.model import limits
from wavelane.model.errors import InputError, shown

Kind = TypeVar("Kind")
_KIND_NAMES = {dict: "an object", list: "a list", str: "text", int: "a whole number", bool: "true or false"}


def parse_json(text: str, room: limits.Room = limits.USUAL_ROOM) -> Any:
    # Each of these takes some 20 times more memory than its text.
    limits.check_count(text.count("[") + text.count("{"), room.json_containers, "JSON lists and objects")
    limits.check_count(text.count("{"), room.json_objects, "JSON objects")
    try:
        return json.loads(text, object_pairs_hook=_object)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise InputError(f"line {error.lineno}, column {error.colno}: not valid JSON: {cause}") from None
    except RecursionError:
        raise InputError("the JSON is nested too deeply") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("the JSON holds a number with too many digits") from None


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key would silently drop its first value."""
    record = dict(pairs)
    if len(record) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise InputError(f"the key {shown(key)} appears twice in one JSON object")
            seen.add(key)
    return record


def format_json(document: Mapping[str, Any]) -> str:
    """JSON with one record a line, which is easy to read and to compare."""
    entries = []
    for key, value in document.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            body = "[\n" + ",\n".join(f"    {json.dumps(record)}" for record in value) + "\n  ]"
        else:
            body = json.dumps(value)
        entries.append(f"  {json.dumps(key)}: {body}")
    return "{\n" + ",\n".join(entries) + "\n}\n"


def check_header(document: Any, format_name: str, newest: int) -> dict[str, Any]:
    if not isinstance(document, dict):
        raise InputError(f"must be a JSON object with the format {format_name!r}, not {shown(document)}")
    if field(document, "format", str, "") != format_name:
        raise InputError(f"format: must be {format_name!r}, not {shown(document['format'])}")
    version = field(document, "version", int, "")
    if version > newest:
        raise InputError(
            f"version: {shown(version)} is newer than this Wavelane reads ({newest}); update Wavelane"
        )
    if version < 1:
        raise InputError(f"version: must be 1 or more, not {shown(version)}")
    return document


def field(record: Mapping[str, Any], key: str, kind: type[Kind], place: str) -> Kind:
    if key not in record:
        raise InputError(f"{_within(place, key)}: is missing")
    value: Kind = record[key]
    if type(value) is not kind:
        raise InputError(f"{_within(place, key)}: must be {_KIND_NAMES[kind]}, not {shown(value)}")
    return value


def list_of(record: Mapping[str, Any], key: str, kind: type[Kind], place: str) -> list[Kind]:
    values = field(record, key, list, place)
    for index, value in enumerate(values):
        if type(value) is not kind:
            raise InputError(
                f"{_within(place, key)}[{index}]: must be {_KIND_NAMES[kind]}, not {shown(value)}"
            )
    return values


def records(document: Mapping[str, Any], key: str) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each object in a top-level list, with its place."""
    for index, record in enumerate(list_of(document, key, dict, "")):
        yield f"{key}[{index}]", record


def _within(place: str, key: str) -> str:
    return f"{place}.{key}" if place else key
