"""A plan as tables for spreadsheets: a row for each lightpath, then for each demand that fell short."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from wavelane.core.run import Run
from wavelane.formats.spreadsheet import csv_bytes, xlsx_bytes
from wavelane.model.scenario import Scenario
from wavelane.studies.failures import table
from wavelane.studies.failures.analyst import Analyst

Cell = str | int
_ROUTE_COLUMNS = ("hops", "route", "wavelengths", "converters")
_BACKUP_COLUMNS = ("protection", *(f"backup {name}" for name in _ROUTE_COLUMNS))


def plan_rows(plan: Mapping[str, Any]) -> Iterator[Sequence[Cell]]:
    """The header and the rows, from a plan's JSON document. Only a plan with backups has columns for them."""
    has_backups = any("backup" in lightpath for lightpath in plan["lightpaths"])
    details = _ROUTE_COLUMNS + (_BACKUP_COLUMNS if has_backups else ())
    yield ["lightpath", "source", "target", *details, "note"]
    for number, lightpath in enumerate(plan["lightpaths"], start=1):
        cells = _route_cells(lightpath)
        if "backup" in lightpath:
            cells += [lightpath["protection"], *_route_cells(lightpath["backup"])]
        elif has_backups:
            cells += ["none", *[""] * len(_ROUTE_COLUMNS)]
        yield [number, lightpath["source"], lightpath["target"], *cells, ""]
    for shortfall in ("unrouted", "unprotected"):
        for demand in plan.get(shortfall, ()):
            note = f"{demand['lightpaths']} {shortfall}: {demand['reason']}"
            yield ["", demand["source"], demand["target"], *[""] * len(details), note]


def _route_cells(route: Mapping[str, Any]) -> list[Cell]:
    return [
        len(route["links"]),
        " > ".join(route["path"]),
        " > ".join(map(str, route["wavelengths"])),
        "; ".join(route["converters"]),
    ]


def _failure_rows(plan: Mapping[str, Any], scenario: Scenario) -> list[Sequence[Cell]]:
    analysis = Analyst(scenario, plan).every_failure(Run())
    return [table.COLUMNS, *(table.failure_row(scenario, each) for each in analysis.links + analysis.nodes)]


def plan_csv(plan: Mapping[str, Any]) -> str:
    return csv_bytes(plan_rows(plan)).decode()


def failures_csv(plan: Mapping[str, Any], scenario: Scenario) -> str:
    return csv_bytes(_failure_rows(plan, scenario)).decode()


def plan_xlsx(plan: Mapping[str, Any], scenario: Scenario) -> bytes:
    figures = [("figure", "value", "lower bound", "proof")]
    for name, value in plan["summary"].items():
        bound = plan.get("bounds", {}).get(name, {})
        figures.append((name, value, bound.get("value", ""), bound.get("reason", "")))
    if "rounding" in plan:
        figures.append(("rounding", "", "", plan["rounding"]))
    return xlsx_bytes(
        {
            "Lightpaths": plan_rows(plan),
            "Summary": figures,
            "Options": [("option", "value"), *plan.get("options", {}).items()],
            "Failures": _failure_rows(plan, scenario),
        }
    )
