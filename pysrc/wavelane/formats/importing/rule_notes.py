"""Says which rules an import took, and which it could not."""

from collections.abc import Iterable

from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft
from wavelane.formats.roles import COLUMN_ROLES
from wavelane.formats.rules import Rules
from wavelane.formats.unused import brief
from wavelane.model.errors import InputError, shown
from wavelane.model.wording import counted


def settle_faults(draft: Draft, keys: Iterable[str], decisions: Decisions) -> None:
    for key in keys:
        if causes := draft.faults.pop(key, None):
            if key in draft.firm_rules:
                raise InputError(causes[0])
            decisions.say(
                f"Did not use {counted(len(causes), 'value')} of {shown(key)}, starting with {causes[0]}."
            )


def say_rules(draft: Draft, thing: str, rules: Iterable[Rules], decisions: Decisions) -> None:
    taken: dict[str, list[object]] = {}
    for each in rules:
        for key in each.keys() - draft.firm_rules if each else ():
            taken.setdefault(key, []).append(each[key])
    for key, values in sorted(taken.items()):
        title = f"the {COLUMN_ROLES[key].title}" if key in COLUMN_ROLES else shown(key)
        things = "the network" if thing == "network" else counted(len(values), thing)
        example = brief(list(values[0]) if isinstance(values[0], tuple) else values[0])
        decisions.say(f"Took {title} of {things}{', such as' if values[1:] else ':'} {example}.")
