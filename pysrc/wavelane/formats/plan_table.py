"""A plan as a table for spreadsheets: a row for each lightpath, then one for each unrouted demand."""

from collections.abc import Iterator, Mapping
from typing import Any

from wavelane.formats.spreadsheet import csv_bytes, xlsx_bytes

Cell = str | int
COLUMNS = ("lightpath", "source", "target", "hops", "route", "wavelengths", "converters", "note")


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
    return csv_bytes([COLUMNS, *plan_rows(plan)]).decode()


def plan_xlsx(plan: Mapping[str, Any]) -> bytes:
    figures = [("figure", "value", "lower bound", "proof")]
    for name, value in plan["summary"].items():
        bound = plan.get("bounds", {}).get(name, {})
        figures.append((name, value, bound.get("value", ""), bound.get("reason", "")))
    options = [("option", "value"), *plan.get("options", {}).items()]
    return xlsx_bytes({"Lightpaths": [COLUMNS, *plan_rows(plan)], "Summary": figures, "Options": options})
