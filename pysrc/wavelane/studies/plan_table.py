"""A plan as tables for spreadsheets: a row for each lightpath, then for each demand that fell short."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache
from math import fsum
from typing import Any

from wavelane.core.run import Run
from wavelane.formats.spreadsheet import csv_bytes, xlsx_bytes
from wavelane.model.geography import known_lengths
from wavelane.model.routes import pair_of
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted
from wavelane.studies import materials
from wavelane.studies.failures import table
from wavelane.studies.failures.analyst import Analyst
from wavelane.studies.work_order import block_columns, work_order_length, work_order_rows

Cell = str | float
_ROUTE_COLUMNS = ("hops", "route", "wavelengths", "converters")
_BACKUP_COLUMNS = ("protection", *(f"backup {name}" for name in _ROUTE_COLUMNS))
#: They follow the note, because programs may know the columns up to there by position.
_MEASURES = ("km", "THz", "backup km", "backup THz")
#: A longer work order would take most of the time to write the workbook.
_MOST_SHEET_ROWS = 100_000


def plan_rows(plan: Mapping[str, Any], scenario: Scenario | None) -> Iterator[Sequence[Cell]]:
    """The header and the rows, from a plan's JSON document. Only a plan with backups has columns for them."""
    has_backups = any("backup" in lightpath for lightpath in plan["lightpaths"])
    details = _ROUTE_COLUMNS + (_BACKUP_COLUMNS if has_backups else ())
    measures, measured = (
        (_MEASURES[: 4 if has_backups else 2], _measurer(scenario)) if scenario else ((), None)
    )
    extras = block_columns(scenario) if scenario else {}
    if "regenerators" in plan.get("summary", ()):
        extras["regenerators"] = lambda path: "; ".join(path.get("regenerators", ()))
        if has_backups:
            extras["backup regenerators"] = lambda path: extras["regenerators"](path.get("backup", {}))
    yield ["lightpath", "source", "target", *details, "note", *measures, *extras]
    for number, lightpath in enumerate(plan["lightpaths"], start=1):
        cells = _route_cells(lightpath)
        if "backup" in lightpath:
            cells += [lightpath["protection"], *_route_cells(lightpath["backup"])]
        elif has_backups:
            cells += ["none", *[""] * len(_ROUTE_COLUMNS)]
        figures = measured(lightpath)[: len(measures)] if measured else []
        figures += [cell_of(lightpath) for cell_of in extras.values()]
        yield [number, lightpath["source"], lightpath["target"], *cells, "", *figures]
    widths = _widths_left_out(scenario, plan) if scenario and scenario.is_flexible else {}
    for shortfall in ("unrouted", "unprotected"):
        for demand in plan.get(shortfall, ()):
            amount = f"{demand['gbps']} Gb/s" if demand.get("gbps") else demand["lightpaths"]
            note, ends = f"{amount} {shortfall}: {demand['reason']}", (demand["source"], demand["target"])
            if "cut" in demand:
                note += f" (links: {', '.join(map(str, plan['full_cuts'][demand['cut']]['links']))})"
            width = widths.get(ends, "") if shortfall == "unrouted" and demand["lightpaths"] else ""
            figures = [width if title == "slots" else "" for title in (*measures, *extras)]
            yield ["", *ends, *[""] * len(details), note, *figures]


def _widths_left_out(scenario: Scenario, plan: Mapping[str, Any]) -> dict[tuple[str, str], int]:
    """For each pair whose missing lightpaths are all of one width."""
    missing = defaultdict[object, Counter[int]](Counter)
    for demand in scenario.demands:
        if demand.gbps is None:
            missing[pair_of(scenario, demand.source, demand.target)][demand.slots] += demand.lightpaths
    for each in plan["lightpaths"]:
        missing[pair_of(scenario, each["source"], each["target"])][each.get("slots", 1)] -= "mode" not in each
    pairs = [(each["source"], each["target"]) for each in plan["unrouted"]]
    return {ends: min(left) for ends in pairs if len(left := +missing[pair_of(scenario, *ends)]) == 1}


def _route_cells(route: Mapping[str, Any]) -> list[Cell]:
    return [
        len(route["links"]),
        " > ".join(route["path"]),
        " > ".join(map(str, route["wavelengths"])),
        "; ".join(route["converters"]),
    ]


def _measurer(scenario: Scenario) -> Callable[[Mapping[str, Any]], list[Cell]]:
    """Of a lightpath's working path, and then of its backup."""
    lengths = known_lengths(scenario)
    thz = cache(lambda number, slots: str(scenario.frequency_thz(number, slots)))

    def measured(route: Mapping[str, Any] | None, slots: int) -> list[Cell]:
        if not route:
            return ["", ""]
        known = [km for link in route["links"] if (km := lengths[link]) is not None]
        length = round(fsum(known), 3) if len(known) == len(route["links"]) else ""
        return [length, " > ".join([thz(number, slots) for number in route["wavelengths"]])]

    return lambda each: [*measured(each, slots := each.get("slots", 1)), *measured(each.get("backup"), slots)]


def _failure_rows(plan: Mapping[str, Any], scenario: Scenario) -> list[Sequence[Cell]]:
    analysis = Analyst(scenario, plan).every_failure(Run())
    return [table.columns_for(scenario), *(table.failure_row(scenario, each) for each in analysis.all)]


def plan_csv(plan: Mapping[str, Any], scenario: Scenario | None = None) -> str:
    """Lengths and frequencies need the scenario."""
    return csv_bytes(plan_rows(plan, scenario)).decode()


def failures_csv(plan: Mapping[str, Any], scenario: Scenario) -> str:
    return csv_bytes(_failure_rows(plan, scenario)).decode()


def plan_xlsx(plan: Mapping[str, Any], scenario: Scenario) -> bytes:
    # The bound on what is carried is an upper one.
    figures = [("figure", "value", "bound" if "carried" in plan["summary"] else "lower bound", "proof")]
    for name, value in plan["summary"].items():
        bound = plan.get("bounds", {}).get(name, {})
        figures.append((name, value, bound.get("value", ""), bound.get("reason", "")))
    if "rounding" in plan:
        figures.append(("rounding", "", "", plan["rounding"]))
    options = dict(plan.get("options", {}))
    if "keep" in options:
        options["keep"] = counted(len(options["keep"]), "lightpath")
    steps = work_order_length(plan)
    too_long = [[f"Its {steps:,} rows are too many for this workbook. Save the work order as CSV."]]
    bill = [materials.COLUMNS, *materials.material_rows(scenario, plan)] if "cost" in plan["summary"] else []
    return xlsx_bytes(
        {
            "Lightpaths": plan_rows(plan, scenario),
            "Summary": figures,
            "Options": [("option", "value"), *options.items()],
            "Failures": _failure_rows(plan, scenario),
            "Work order": work_order_rows(scenario, plan) if steps < _MOST_SHEET_ROWS else too_long,
            **({"Materials": bill} if bill else {}),
        }
    )
