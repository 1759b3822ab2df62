"""Traffic that stays in Gb/s, and the modes that it is given."""

from dataclasses import replace

from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft, Pair
from wavelane.formats.pins import with_pins
from wavelane.formats.readers.units import unit_named
from wavelane.formats.roles import COLUMN_ROLES, job_of
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.scenario import Mode, Scenario
from wavelane.model.wording import counted, listed

_LEAST_GBPS = 0.001


def with_chosen_modes(scenario: Scenario, decisions: Decisions) -> Scenario:
    """For a scenario whose traffic was not imported."""
    table = MODE_TABLES.get(choice := decisions.choose("modes", None))
    if not table or any(each.choice == "modes" for each in decisions.made):
        return scenario
    idle = "" if scenario.volumes else " No demand is in Gb/s, so none is planned in them."
    decisions.say(f"Took the modes {_names(table.modes)}.{idle}{_on_slots(scenario)}", "modes", choice)
    return with_pins(table.put_in(replace(scenario, pinned=())), scenario.pinned, decisions.say)


def modes_for(scenario: Scenario, draft: Draft, decisions: Decisions) -> Scenario | None:
    """The scenario with the modes for the draft's volumes. None if those are to become whole lightpaths."""
    brought = {key: draft.rules[key] for key in ("modes", "guard_slots") if key in draft.rules}
    has_modes = scenario.modes or "modes" in brought
    choice = decisions.choose("modes", "own" if has_modes and "capacity" not in decisions.chosen else "none")
    if choice == "none":
        if has_modes or "modes" in decisions.chosen:
            decisions.say("Turned the traffic into whole lightpaths, which have no mode.", "modes", choice)
        return None
    on_slots = _on_slots(scenario)
    if choice != "own":
        scenario = MODE_TABLES[choice].put_in(scenario)
    elif not has_modes:
        raise InputError(f"modes: the scenario has none of its own; choose {' or '.join(MODE_TABLES)}")
    elif not scenario.modes:
        scenario = replace(scenario, **brought)
    decisions.say(
        f"Kept the traffic in Gb/s, to be carried in the modes {_names(scenario.modes)}.{on_slots}",
        "modes",
        choice,
    )
    return scenario


def _on_slots(before: Scenario) -> str:
    is_changed = not before.is_flexible and {"channels", "unavailable"} & {*before.restrictions}
    return (
        " Channels now count slots, which are usually a quarter of a wavelength wide." if is_changed else ""
    )


def _names(modes: tuple[Mode, ...]) -> str:
    return listed([shown(mode.name) for mode in modes])


def in_gbps(records: list[Pair], draft: Draft, decisions: Decisions) -> list[Pair]:
    unit = unit_named(draft.unit)
    is_rate = job_of(unit) == "amount"
    if not is_rate:
        said = f"calls its unit {shown(draft.unit)}" if draft.unit else "names no unit"
        decisions.say(f"Took each volume as Gb/s; the file {said}.")
    elif unit != "gbps":
        decisions.say(f"Converted each volume from {draft.unit} to Gb/s.")
    kept, raised, widths = [], 0, 0
    for each in records:
        gbps = (each.value or 0) * (COLUMN_ROLES[unit].size if is_rate else 1)
        limits.check_real(gbps, 0, limits.MAX_GBPS, f"{each.place}: the traffic in Gb/s")
        raised, widths = raised + (0 < gbps < _LEAST_GBPS), widths + ("slots" in each.rules)
        rules = {key: value for key, value in each.rules.items() if key != "slots"}
        kept.append(each._replace(value=gbps and max(gbps, _LEAST_GBPS), rules=rules, in_gbps=True))
    if raised:
        decisions.say(f"Raised {counted(raised, 'volume')} to {_LEAST_GBPS} Gb/s, the least that is planned.")
    if widths:
        decisions.say(f"Did not use the slots of {counted(widths, 'demand')}, since the modes decide those.")
    return kept
