"""A scenario's sizes and a plan's figures in words."""

from collections.abc import Mapping
from typing import Any

from wavelane import Plan, Scenario
from wavelane.model.plan import merit_of_plan
from wavelane.model.wording import counted


def amount(value: float) -> str:
    """A cost, a rate or a length, with only the decimals that it has."""
    return f"{value:,.15g}"


def unit_of(scenario: Scenario) -> str:
    return "slot" if scenario.is_flexible else "wavelength"


def figure_name(scenario: Scenario, key: str) -> str:
    """For a key of a plan's summary."""
    return {"wavelengths": f"{unit_of(scenario)}s", "carried_gbps": "carried Gb/s"}.get(key, key)


def figure_title(scenario: Scenario, key: str) -> str:
    name = figure_name(scenario, key)
    return name[0].upper() + name[1:]


def figure_of(scenario: Scenario, plan: Plan, key: str) -> float:
    """The summary counts what is carried only where something may be left out."""
    if key == "carried_gbps":
        return round(scenario.total_gbps - merit_of_plan(plan).left_out_gbps, 6)
    return len(plan.lightpaths) if key == "carried" else getattr(plan.summary, key)


def traffic_in_words(lightpaths: int, gbps: float, kind: str = "") -> list[str]:
    counts = [counted(lightpaths, f"{kind}lightpath")] if lightpaths or not gbps else []
    return counts + ([f"{amount(gbps)} {kind}Gb/s"] if gbps else [])


def totals(scenario: Scenario, summary: Mapping[str, Any]) -> str:
    """In the order of merit."""
    unit, figures = unit_of(scenario), []
    if "carried" in summary and (scenario.lightpath_count or "carried_gbps" not in summary):
        figures.append(f"{summary['carried']:,} carried")
    if "carried_gbps" in summary:
        figures.append(f"{amount(summary['carried_gbps'])} Gb/s carried")
    if "cost" in summary:
        figures += [f"cost {amount(summary['cost'])}", counted(summary["regenerators"], "regenerator")]
    figures += [counted(summary["wavelengths"], unit), counted(summary["hops"], "hop")]
    figures.append(counted(summary["converters"], "converter"))
    if "reserved" in summary:
        figures.append(counted(summary["reserved"], f"backup {unit}-link"))
    return ", ".join(figures + ([f"{summary['km']:,} km"] if "km" in summary else []))
