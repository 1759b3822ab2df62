"""A plan as a table for spreadsheets: a row for each lightpath, then one for each unrouted demand."""

import csv
import io
from collections.abc import Iterator, Mapping
from typing import Any

Cell = str | int
COLUMNS = ("lightpath", "source", "target", "hops", "route", "wavelengths", "converters", "note")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# Without it, Excel reads UTF-8 in the system's own encoding.
_BYTE_ORDER_MARK = "\ufeff"


def plan_rows(plan: Mapping[str, Any]) -> Iterator[list[Cell]]:
    """The rows under `COLUMNS`, from a plan's JSON document."""
    for number, lightpath in enumerate(plan["lightpaths"], start=1):
        yield [
            number,
            lightpath["source"],
            lightpath["target"],
            len(lightpath["links"]),
            " > ".join(lightpath["path"]),
            " > ".join(map(str, lightpath["wavelengths"])),
            "; ".join(lightpath["converters"]),
            "",
        ]
    for demand in plan["unrouted"]:
        note = f"{demand['lightpaths']} unrouted: {demand['reason']}"
        yield ["", demand["source"], demand["target"], "", "", "", "", note]


def plan_csv(plan: Mapping[str, Any]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(COLUMNS)
    writer.writerows(map(_kept_as_text, row) for row in plan_rows(plan))
    return _BYTE_ORDER_MARK + text.getvalue()


def _kept_as_text(cell: Cell) -> Cell:
    """A spreadsheet would run a name such as "=1+1" as a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
