"""Plans, comparisons and verdicts as text."""

from collections.abc import Iterator, Mapping
from typing import Any

from wavelane import Plan, Scenario, Violation
from wavelane.checker.rounding import rounding_note
from wavelane.checker.unchecked import UNCHECKED
from wavelane.cli.plan_tables import links_text, plan_tables
from wavelane.cli.table import Cell, table
from wavelane.model.choices import stated_choices
from wavelane.model.merit import cost_in_words
from wavelane.model.plan import gains_of, merit_of_plan
from wavelane.model.wording import counted, listed

_ROUNDING = "Links are rounded to whole kilometers. Unrounded, a plan at the bound may not be the shortest.\n"


def plan_report(scenario: Scenario, plan: Plan) -> str:
    """The long tables come first, so that the summary is what stays on the screen."""
    lines = [
        heading(scenario),
        f"Routing {plan.options['routing']}, {_settings(plan)}",
        f"Verified plan: {totals(plan.to_row())}",
        *_proof_lines(scenario, plan),
    ]
    if scenario.pinned:
        lines.append("To see what the pins cost against planning afresh, run 'compare' in place of 'solve'.")
    return "\n".join([*plan_tables(scenario, plan), "".join(f"{line}\n" for line in lines)])


def comparison_report(scenario: Scenario, plans: list[Plan], afresh: Plan | None = None) -> str:
    """`afresh` is the plan without the scenario's pins."""
    objective = plans[0].options["objective"]
    figures = ["carried"] * (plans[0].summary.carried is not None) + ["wavelengths", objective]
    named = [(plan.options["routing"], plan) for plan in plans]
    if afresh:
        named.append((f"{afresh.options['routing']}, no pins", afresh))
    rows: list[list[Cell]] = [
        [
            title,
            *[cell for name in figures for cell in (getattr(plan.summary, name), plan.gaps.get(name, ""))],
            plan.summary.converters,
            ("optimal in whole km" if plan.rounding else "optimal") if plan.optimal else "",
        ]
        for title, plan in named
    ]
    header = (
        "Routing",
        *[title for name in figures for title in (name.capitalize(), "Gap")],
        "Converters",
        "Proven",
    )
    bound = "bound" if "carried" in figures else "lower bound"
    return (
        f"{heading(scenario)}\nWith {_settings(plans[0])}\n\n{table(header, rows)}\n"
        f"A gap is the distance to the {bound}; for {objective}, the bound at that many wavelengths.\n"
        + (_ROUNDING if any(plan.rounding for plan in plans) else "")
        + (_cost_of_pins(min(plans, key=merit_of_plan), afresh) if afresh else "")
    )


def _cost_of_pins(pinned: Plan, afresh: Plan) -> str:
    if cost := cost_in_words(gains_of(pinned, afresh)):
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
    yield f"Valid plan: {totals(plan['summary'])}"
    options = plan.get("options", {})
    choices = [f"{name} {value}" for name, value in stated_choices(options).items()]
    choices += [f"channels {options['channels']}"] if options.get("channels") else []
    choices += [counted(len(options["keep"]), "kept lightpath")] if options.get("keep") else []
    yield f"Checked with {', '.join(choices)}"
    proofs = {"solver": "the solver's word, which cannot be checked here", "pins": "proven by the pins"}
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
        yield f"Optimal in {listed(list(plan.bounds))}, proven:"
    else:
        gaps = listed([f"{gap:,} in {name}" for name, gap in plan.gaps.items()])
        yield f"Gap to the bounds{' at the time limit' if plan.stopped == 'time-limit' else ''}: {gaps}."
    for bound in plan.bounds.values():
        yield f"  {bound.reason}"
        if bound.cut:
            yield f"    {links_text(scenario, bound.cut.links)}"
    if plan.rounding:
        yield f"  {plan.rounding}"


def heading(scenario: Scenario) -> str:
    sizes = [counted(len(scenario.nodes), "node"), counted(len(scenario.links), "link")]
    sizes.append(counted(scenario.lightpath_count, f"{scenario.traffic} lightpath"))
    sizes += [f"{len(scenario.pinned):,} pinned"] if scenario.pinned else []
    sizes += [counted(scenario.channels, "channel")] if scenario.channels else []
    return f"{scenario.name or 'Scenario'}: {', '.join(sizes)}"


def totals(summary: Mapping[str, int]) -> str:
    figures = [counted(summary[f"{thing}s"], thing) for thing in ("wavelength", "hop", "converter")]
    if "carried" in summary:
        figures.insert(0, f"{summary['carried']:,} carried")
    if "reserved" in summary:
        figures.append(counted(summary["reserved"], "backup wavelength-link"))
    return ", ".join(figures + ([f"{summary['km']:,} km"] if "km" in summary else []))
