"""Plans, comparisons and verdicts as text."""

from collections.abc import Iterator, Mapping
from typing import Any

from wavelane import Plan, Scenario, Violation
from wavelane.checker.rounding import rounding_note
from wavelane.checker.unchecked import UNCHECKED
from wavelane.cli.table import Cell, table
from wavelane.model.choices import stated_choices
from wavelane.model.plan import Lightpath
from wavelane.model.wording import counted

_ROUNDING = "Links are rounded to whole kilometers. Unrounded, a plan at the bound may not be the shortest.\n"


def plan_report(scenario: Scenario, plan: Plan) -> str:
    """The long tables come first, so that the summary is what stays on the screen."""
    sections = []
    if plan.lightpaths:
        rows = [
            (number if path is lightpath else "backup", *_lightpath_cells(path))
            for number, lightpath in enumerate(plan.lightpaths, 1)
            for path in (lightpath, lightpath.backup)
            if path
        ]
        sections.append(table(("Lightpath", "Hops", "Wavelengths", "Converters at", "Route"), rows))
        sections.append(_load_table(scenario, plan))
    if converters := plan.converters_by_node:
        sections.append(table(("Node", "Converters"), converters.items()))
    for title, demands in (("Unrouted", plan.unrouted), ("Unprotected", plan.unprotected)):
        if demands:
            listed = [(f"{each.source} > {each.target}", each.lightpaths, each.reason) for each in demands]
            sections.append(table((title, "Lightpaths", "Reason"), listed))
    sections.append(
        f"{heading(scenario)}\n"
        f"Routing {plan.options['routing']}, {_settings(plan)}\n"
        f"Verified plan: {totals(plan.to_row())}\n"
        + "".join(f"{line}\n" for line in _proof_lines(scenario, plan))
    )
    return "\n".join(sections)


def comparison_report(scenario: Scenario, plans: list[Plan]) -> str:
    objective = plans[0].options["objective"]
    rows: list[list[Cell]] = [
        [
            plan.options["routing"],
            plan.summary.wavelengths,
            plan.gaps.get("wavelengths", ""),
            plan.length,
            plan.gaps.get(objective, ""),
            plan.summary.converters,
            ("optimal in whole km" if plan.rounding else "optimal") if plan.optimal else "",
        ]
        for plan in plans
    ]
    header = ("Routing", "Wavelengths", "Gap", objective.capitalize(), "Gap", "Converters", "Proven")
    return (
        f"{heading(scenario)}\nWith {_settings(plans[0])}\n\n{table(header, rows)}\n"
        f"A gap is the distance to the lower bound; for {objective}, the bound at that many wavelengths.\n"
        + (_ROUNDING if any(plan.rounding for plan in plans) else "")
    )


def verdict_report(scenario: Scenario, plan: Mapping[str, Any], found: list[Violation], strict: bool) -> str:
    """`found` holds the violations or, if there are none, the claims that could not be checked."""
    lines = [f"{each.kind}: {each.message}" for each in found]
    if any(each.kind != UNCHECKED for each in found):
        lines.append(f"Invalid plan: {counted(len(found), 'violation')}")
    elif found and strict:
        lines.append(f"Unproven plan: {counted(len(found), 'claim')} could not be checked")
    else:
        lines = [*_confirmed_lines(scenario, plan), *lines]
    return "".join(f"{line}\n" for line in lines)


def _confirmed_lines(scenario: Scenario, plan: Mapping[str, Any]) -> Iterator[str]:
    yield f"Valid plan: {totals(plan['summary'])}"
    choices = stated_choices(plan.get("options", {}))
    yield f"Checked with {', '.join(f'{name} {value}' for name, value in choices.items())}"
    proofs = {"solver": "the solver's word, which cannot be checked here"}
    for name, bound in plan.get("bounds", {}).items():
        yield f"Bound on {name}: {bound['value']:,}, {proofs.get(bound['proof'], 'proven by its weights')}"
    if note := rounding_note(scenario, plan):
        yield note


def _settings(plan: Plan) -> str:
    conversion = ", no conversion" if plan.options["conversion"] == "none" else ""
    kind, disjoint = plan.options["protection"], plan.options["disjoint"]
    protection = "" if kind == "none" else f", {kind} {disjoint}-disjoint protection"
    return f"assignment {plan.options['assignment']}{conversion}{protection}"


def _proof_lines(scenario: Scenario, plan: Plan) -> Iterator[str]:
    if not plan.bounds or not plan.lightpaths:
        return
    if plan.optimal:
        yield f"Optimal in wavelengths and {plan.options['objective']}, proven:"
    else:
        gaps = " and ".join(f"{gap:,} in {name}" for name, gap in plan.gaps.items())
        yield f"Gap to the bounds{' at the time limit' if plan.stopped == 'time-limit' else ''}: {gaps}."
    for bound in plan.bounds.values():
        yield f"  {bound.reason}"
        if bound.cut:
            links = [scenario.links[index] for index in bound.cut.links]
            yield "    " + ", ".join(f"{link.source} - {link.target}" for link in links)
    if plan.rounding:
        yield f"  {plan.rounding}"


def heading(scenario: Scenario) -> str:
    sizes = [counted(len(scenario.nodes), "node"), counted(len(scenario.links), "link")]
    sizes.append(counted(scenario.lightpath_count, f"{scenario.traffic} lightpath"))
    return f"{scenario.name or 'Scenario'}: {', '.join(sizes)}"


def totals(summary: Mapping[str, int]) -> str:
    figures = [counted(summary[f"{thing}s"], thing) for thing in ("wavelength", "hop", "converter")]
    if "reserved" in summary:
        figures.append(counted(summary["reserved"], "backup wavelength-link"))
    return ", ".join(figures + ([f"{summary['km']:,} km"] if "km" in summary else []))


def _lightpath_cells(lightpath: Lightpath) -> tuple[int, str, str, str]:
    converters = lightpath.converters
    wavelengths = lightpath.wavelengths if converters else lightpath.wavelengths[:1]
    route = " > ".join(lightpath.path)
    return len(lightpath.links), " ".join(map(str, wavelengths)), ", ".join(converters), route


def _load_table(scenario: Scenario, plan: Plan) -> str:
    directed = scenario.traffic == "directed"
    rows: list[tuple[str | int, ...]] = [
        (
            index,
            link.source,
            link.target,
            *(plan.loads[2 * index : 2 * index + 2] if directed else [plan.loads[index]]),
        )
        for index, link in enumerate(scenario.links)
    ]
    return table(("Link", "From", "To", "Load", *(["Load back"] if directed else [])), rows)
