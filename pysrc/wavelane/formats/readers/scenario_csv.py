"""A whole scenario in one table. The first column says what each row is."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from wavelane.formats.draft import Draft, number
from wavelane.formats.readers import attributes
from wavelane.formats.readers.lengths import Lengths
from wavelane.formats.rules import (
    DEMAND_RULES,
    LINK_RULES,
    MODE_KEYS,
    NETWORK_RULES,
    as_whole,
    items_in,
    list_text,
    take_rules,
)
from wavelane.formats.scenario_json import given_fields
from wavelane.formats.spreadsheet import csv_bytes, unguarded
from wavelane.formats.unused import Record, Unused
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Scenario

COLUMNS = (
    "record",
    "name",
    "source",
    "target",
    "km",
    "lightpaths",
    "lon",
    "lat",
    "x",
    "y",
    "converts",
    "protection",
)
_MOST_TITLE_ROWS = 20
_PATH = ("links", "wavelengths", "regenerators")
#: Each is written only if some row has it.
_RULE_COLUMNS = (
    *("regenerates", *LINK_RULES, *DEMAND_RULES, "gbps", "gbps_per_slot", "reach_km", "cost"),
    *("link", "mode", "demand", *_PATH, *(f"backup_{key}" for key in _PATH)),
)
_SPACED = {column.replace("_", " "): column for column in _RULE_COLUMNS}
_NUMBER_SETTINGS = tuple(key for key in NETWORK_RULES if key != "modes")
_SETTINGS = ("wavelane_version", "name", "description", "traffic", *_NUMBER_SETTINGS)
_AMOUNTS = ("km", "lightpaths", "channels", "max_km", *MODE_KEYS[1:])
_NUMBERS = (*_AMOUNTS, "lon", "lat", "x", "y", "max_hops")
_GROUPED = re.compile(
    r"\d{1,3}(?:(?:(,)\d{3})+\.\d+|(?:(\.)\d{3})+,\d+|(?:([ \u00a0\u202f])\d{3})+(?:[.,]\d+)?)"
)
#: No program writes decimals with a zero at the end, unless it is told to.
_LIKE_THOUSANDS = re.compile("[1-9][0-9]{0,2}[.,][0-9]{2}0")
_DOUBTFUL = re.compile("[1-9][0-9]{0,2},[0-9]{3}")


def is_header(cells: Sequence[str]) -> bool:
    return {cell.strip(' "').lower() for cell in cells} >= set(COLUMNS[:4])


def read_scenario_csv(text: str) -> Draft | None:
    """None for any other table. Names keep their spaces, which the reader of other tables would drop."""
    for line in text[:5000].splitlines()[:_MOST_TITLE_ROWS]:
        for separator in ",;\t":
            if is_header(line.split(separator)):
                limits.check_count(text.count("\n"), limits.MAX_ROWS, "rows")
                spaced = f"{separator} " in line
                reader = csv.reader(
                    io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=spaced
                )
                try:
                    return read_scenario_rows((f"line {reader.line_num}", cells) for cells in reader)
                except csv.Error as error:
                    raise InputError(f"line {reader.line_num}: not valid CSV: {error}") from None
    return None


def read_scenario_rows(rows: Iterable[tuple[str, Sequence[str]]]) -> Draft:
    """`rows` are places and cells."""
    draft = Draft("Wavelane table", one_way_links=False)
    settings: dict[str, Any] = {"traffic": "duplex", "pinned": []}
    unused, lengths, links = Unused(), Lengths(draft), []
    for row in _records(rows, draft):
        kind = (row.take("record") or "").strip().lower()
        if kind == "node":
            attributes.read_node(draft, row.left.get("name"), row, unused)
            continue
        if kind == "link":
            links.append(row)
            limits.check_count(len(links), limits.MAX_LINKS, "links")
            continue
        if kind == "demand":
            ends = row.take("source"), row.take("target")
            draft.add_demand(
                *ends,
                row.take("lightpaths"),
                row.place,
                row.take("protection"),
                take_rules(row, DEMAND_RULES),
                row.take("gbps"),
            )
        elif kind == "mode":
            settings.setdefault("modes", []).append(_mode_in(row))
        elif kind == "pin":
            settings["pinned"].append(_pin_in(row))
        elif kind in _NUMBER_SETTINGS:
            if value := row.take("name"):
                settings[kind] = _plain_number(value, kind, row.place, draft)
        elif kind in _SETTINGS:
            settings[kind], kind = row.take("name") or "", "setting"
        else:
            raise InputError(
                f"{row.place}: a row must start with node, link, demand, pin, mode or a setting, not {shown(kind)}"
            )
        unused.add_rest(kind, row)
    if settings["traffic"] not in ("duplex", "directed"):
        raise InputError(f"traffic: must be 'duplex' or 'directed', not {shown(settings['traffic'])}")
    attributes.read_graph_attributes(draft, Record(settings), unused)
    for row in links:  # Only now is it known whether there are pins.
        attributes.read_link(draft, row.take("source"), row.take("target"), lengths.take(row), row)
        unused.add_rest("link", row)
    draft.notes += lengths.notes() + unused.notes()
    return draft


def _mode_in(row: Record) -> dict[str, Any]:
    figures = {
        key: number(cell, f"{row.place}: {key}") for key, cell in take_rules(row, MODE_KEYS[1:]).items()
    }
    return {"name": row.take("name")} | {key: int(n) if n.is_integer() else n for key, n in figures.items()}


def _pin_in(row: Record) -> dict[str, Any]:
    def path(prefix: str) -> dict[str, Any]:
        cells = {key: cell for key in _PATH if (cell := row.take(prefix + key))}
        return {
            key: [each if key == "regenerators" else as_whole(each) for each in items_in(cell, row.place)]
            for key, cell in cells.items()
        }

    pin = take_rules(row, ("source", "target", "protection", "diverse", "mode"))
    pin |= {key: as_whole(row.take(key)) for key in ("slots", "demand")}
    return pin | path("") | {"backup": path("backup_") or None}


def _records(rows: Iterable[tuple[str, Sequence[str]]], draft: Draft) -> Iterator[Record]:
    header: list[str] = []
    for count, (place, cells) in enumerate(rows):
        limits.check_count(count, limits.MAX_ROWS, "rows")
        if not header and is_header(cells):
            header = [cell.strip().lower() or f"column {at}" for at, cell in enumerate(cells, 1)]
            header = [_SPACED.get(column, column) for column in header]
            if repeated := [column for column, times in Counter(header).items() if times > 1]:
                raise InputError(f"{place}: the heading {shown(repeated[0])} appears twice")
        elif header and "".join(cells).strip():
            if extra := "".join(cells[len(header) :]).strip():
                raise InputError(
                    f"{place}: has more cells than there are headings: {shown(extra)} is under none"
                )
            row = {column: unguarded(cell) for column, cell in zip(header, cells, strict=False) if cell}
            for column in _NUMBERS:
                if column in row and not row[column].isdigit():
                    row[column] = _plain_number(row[column], column, place, draft)
            yield Record(row, place)


def _plain_number(cell: str, column: str, place: str, draft: Draft) -> str:
    """A spreadsheet may have saved it with a decimal comma, and with marks between the thousands."""
    if column in MODE_KEYS and _LIKE_THOUSANDS.fullmatch(cell):
        raise InputError(
            f"{place}: {column}: {shown(cell)} could have three decimals or be in thousands; "
            "write it without the mark, or without the zeros at its end"
        )
    if grouped := _GROUPED.fullmatch(cell):
        cell = cell.replace(grouped[1] or grouped[2] or grouped[3], "")
    elif column in _AMOUNTS and _DOUBTFUL.fullmatch(cell) and not draft.notes:
        value = float(cell.replace(",", "."))
        draft.notes.append(f"Took commas as decimal marks: {shown(cell)} at {place} is {value:g}.")
    return cell.replace(",", ".")


def write_scenario_csv(scenario: Scenario) -> bytes:
    about = attributes.graph_attributes(scenario)
    rows = [{"record": key, "name": about[key]} for key in _SETTINGS if key in about]
    rows += [{"record": "mode", **mode} for mode in about.get("modes", ())]
    rows += [{"record": "node", **given_fields(node)} for node in scenario.nodes]
    rows += [{"record": "link", **link} for link in attributes.link_attributes(scenario)]
    rows += [{"record": "demand", **given_fields(demand)} for demand in scenario.demands]
    for pin in about.get("pinned", ()):
        rows.append(
            {
                "record": "pin",
                **pin,
                **{f"backup_{key}": value for key, value in pin.get("backup", {}).items()},
            }
        )
    used = set[str]().union(*rows)
    columns = [*COLUMNS, *(column for column in _RULE_COLUMNS if column in used)]
    cells = ([row.get(column, "") for column in columns] for row in rows)
    return csv_bytes(
        [columns, *([list_text(each) if isinstance(each, list) else each for each in row] for row in cells)]
    )
