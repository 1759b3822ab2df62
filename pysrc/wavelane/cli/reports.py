"""Plans, comparisons and verdicts as text."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from wavelane import Plan, Scenario, Violation
from wavelane.cli.table import table
from wavelane.plan import Lightpath


def counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'' if count == 1 else 's'}"


def plan_report(scenario: Scenario, plan: Plan) -> str:
    """The long tables come first, so that the summary is what stays on the screen."""
    sections = []
    if plan.lightpaths:
        rows = [(index, *_lightpath_cells(lightpath)) for index, lightpath in enumerate(plan.lightpaths)]
        sections.append(table(("Lightpath", "Hops", "Wavelengths", "Converters at", "Route"), rows))
        sections.append(_load_table(scenario, plan))
    if converters := plan.converters_by_node:
        sections.append(table(("Node", "Converters"), converters.items()))
    if plan.unrouted:
        unrouted = [
            (f"{each.source} > {each.target}", each.lightpaths, each.reason) for each in plan.unrouted
        ]
        sections.append(table(("Unrouted", "Lightpaths", "Reason"), unrouted))
    sections.append(
        f"{_heading(scenario)}\n"
        f"Routing {plan.options['routing']}, assignment {plan.options['assignment']}\n"
        f"Verified plan: {_totals(asdict(plan.summary))}\n"
    )
    return "\n".join(sections)


def comparison_report(scenario: Scenario, plans: list[Plan]) -> str:
    rows = [
        (plan.options["routing"], plan.summary.wavelengths, plan.summary.hops, plan.summary.converters)
        for plan in plans
    ]
    heading = f"{_heading(scenario)}\nAssignment {plans[0].options['assignment']}\n\n"
    return heading + table(("Routing", "Wavelengths", "Hops", "Converters"), rows)


def verdict_report(document: Mapping[str, Any], violations: list[Violation]) -> str:
    if not violations:
        return f"Valid plan: {_totals(document['summary'])}\n"
    lines = [f"{violation.kind}: {violation.message}\n" for violation in violations]
    return "".join(lines) + f"Invalid plan: {counted(len(violations), 'violation')}\n"


def _heading(scenario: Scenario) -> str:
    sizes = [counted(len(scenario.nodes), "node"), counted(len(scenario.links), "link")]
    sizes.append(counted(scenario.lightpath_count, f"{scenario.traffic} lightpath"))
    return f"{scenario.name or 'Scenario'}: {', '.join(sizes)}"


def _totals(summary: Mapping[str, int]) -> str:
    return ", ".join(counted(summary[f"{thing}s"], thing) for thing in ("wavelength", "hop", "converter"))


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
