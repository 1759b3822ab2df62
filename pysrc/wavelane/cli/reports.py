"""Plans, comparisons and verdicts as text."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from wavelane import Plan, Scenario, Violation
from wavelane.checker.rounding import rounding_note
from wavelane.checker.unchecked import UNCHECKED
from wavelane.cli.figures import (
    amount,
    figure_name,
    figure_of,
    figure_title,
    totals,
    traffic_in_words,
    unit_of,
)
from wavelane.cli.plan_tables import links_text, plan_tables
from wavelane.cli.table import Cell, table
from wavelane.model.choices import stated_choices
from wavelane.model.geography import known_lengths
from wavelane.model.merit import cost_in_words
from wavelane.model.plan import gains_of, merit_of_plan
from wavelane.model.wording import counted, listed

_ROUNDING = "Links are rounded to whole kilometers. Unrounded, a plan at the bound may not be the shortest.\n"
_PROOFS = {
    "solver": "the solver's word, which cannot be checked here",
    "pins": "proven by the pins",
    "reach": "proven by each demand's cheapest way within reach",
    "width": "proven by the widest lightpath",
}


def plan_report(scenario: Scenario, plan: Plan) -> str:
    """The long tables come first, so that the summary is what stays on the screen."""
    lines = [
        heading(scenario),
        f"Routing {_routing(plan)}, {_settings(plan)}",
        f"Verified plan: {totals(scenario, plan.to_row())}",
        *_proof_lines(scenario, plan),
        *_long_link_lines(scenario, plan.long_links),
    ]
    if scenario.pinned:
        lines.append("To see what the pins cost against planning afresh, run 'compare' in place of 'solve'.")
    return "\n".join([*plan_tables(scenario, plan), "".join(f"{line}\n" for line in lines)])


def comparison_report(scenario: Scenario, plans: list[Plan], afresh: Plan | None = None) -> str:
    """`afresh` is the plan without the scenario's pins."""
    objective = plans[0].options["objective"]
    firsts = ["carried"] * bool(scenario.lightpath_count or not scenario.volumes) + ["carried_gbps", "cost"]
    figures = [name for name in firsts if any(getattr(plan.summary, name) is not None for plan in plans)]
    figures += ["wavelengths", objective]
    counts = ["regenerators"] * scenario.has_cost + ["converters"]
    named = [(_routing(plan), plan) for plan in plans]
    if afresh:
        named.append((f"{afresh.options['routing']}, no pins", afresh))
    rows: list[list[Cell]] = [
        [
            title,
            *[cell for name in figures for cell in (figure_of(scenario, plan, name), _gap(plan, name))],
            *[getattr(plan.summary, name) for name in counts],
            ("optimal in whole km" if plan.rounding else "optimal") if plan.optimal else "",
        ]
        for title, plan in named
    ]
    header = (
        "Routing",
        *[title for name in figures for title in (figure_title(scenario, name), "Gap")],
        *map(str.capitalize, counts),
        "Proven",
    )
    bound = "bound" if figures[0].startswith("carried") else "lower bound"
    return (
        f"{heading(scenario)}\nWith {_settings(plans[0])}\n\n{table(header, rows)}\n"
        f"A gap is the distance to the {bound}; for {objective}, the bound at that many {unit_of(scenario)}s.\n"
        + "".join(f"{line}\n" for line in _long_link_lines(scenario, plans[0].long_links))
        + (_ROUNDING if any(plan.rounding for plan in plans) else "")
        + (_cost_of_pins(scenario, min(plans, key=merit_of_plan), afresh) if afresh else "")
    )


def _gap(plan: Plan, name: str) -> Cell:
    gap = plan.gaps.get(name)
    return "" if gap is None else gap if gap % 1 else int(gap)


def _cost_of_pins(scenario: Scenario, pinned: Plan, afresh: Plan) -> str:
    if cost := cost_in_words(gains_of(pinned, afresh)).replace("wavelength", unit_of(scenario)):
        return f"Against planning afresh, the pins cost {cost}.\n"
    return "Planning afresh found no better plan than with the pins.\n"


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
    yield f"Valid plan: {totals(scenario, plan['summary'])}"
    options = plan.get("options", {})
    choices = [f"{name} {value}" for name, value in stated_choices(options).items()]
    choices += [f"channels {options['channels']}"] if options.get("channels") else []
    choices += [f"reach {amount(options['reach'])} km"] if options.get("reach") else []
    choices += [counted(len(options["keep"]), "kept lightpath")] if options.get("keep") else []
    yield f"Checked with {', '.join(choices)}"
    for name, bound in plan.get("bounds", {}).items():
        proof = _PROOFS.get(bound["proof"], "proven by its weights")
        yield f"Bound on {figure_name(scenario, name)}: {amount(bound['value'])}, {proof}"
    yield from _long_link_lines(scenario, plan.get("long_links", ()))
    if note := rounding_note(scenario, plan):
        yield note


def _routing(plan: Plan) -> str:
    return f"{plan.options['routing']}" + (f" (k = {plan.options['k']})" if "k" in plan.options else "")


def _long_link_lines(scenario: Scenario, links: Sequence[int]) -> Iterator[str]:
    if links:
        lengths = known_lengths(scenario)
        named = [f"{links_text(scenario, [at])} ({amount(round(lengths[at] or 0, 1))} km)" for at in links]
        yield f"Beyond all reach, and so not used: {', '.join(named)}."


def _settings(plan: Plan) -> str:
    conversion = ", no conversion" if plan.options["conversion"] == "none" else ""
    kind, disjoint = plan.options["protection"], plan.options["disjoint"]
    protection = "" if kind == "none" else f", {kind} {disjoint}-disjoint protection"
    return f"assignment {plan.options['assignment']}{conversion}{protection}"


def _proof_lines(scenario: Scenario, plan: Plan) -> Iterator[str]:
    if not plan.bounds or not plan.lightpaths:
        return
    if plan.optimal:
        yield f"Optimal in {listed([figure_name(scenario, name) for name in plan.bounds])}, proven:"
    else:
        gaps = listed([f"{amount(gap)} in {figure_name(scenario, name)}" for name, gap in plan.gaps.items()])
        yield f"Gap to the bounds{' at the time limit' if plan.stopped == 'time-limit' else ''}: {gaps}."
    for bound in plan.bounds.values():
        yield f"  {bound.reason}"
        if bound.cut:
            yield f"    {links_text(scenario, bound.cut.links)}"
    if plan.rounding:
        yield f"  {plan.rounding}"


def heading(scenario: Scenario) -> str:
    sizes = [counted(len(scenario.nodes), "node"), counted(len(scenario.links), "link")]
    sizes += traffic_in_words(scenario.lightpath_count, scenario.total_gbps, f"{scenario.traffic} ")
    sizes += [f"{len(scenario.pinned):,} pinned"] if scenario.pinned else []
    sizes += (
        [counted(scenario.channels, "slot" if scenario.is_flexible else "channel")]
        if scenario.channels
        else []
    )
    sizes += [counted(len(scenario.modes), "mode")] if scenario.modes else []
    sizes += [f"reach {amount(scenario.reach_km)} km"] if scenario.reach_km else []
    return f"{scenario.name or 'Scenario'}: {', '.join(sizes)}"
