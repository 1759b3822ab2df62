"""The table of lightpaths that Wavelane writes for a plan. It holds no network, but its rows can serve as traffic."""

import re

from wavelane.formats.draft import Draft
from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.layout import Layout
from wavelane.formats.readers.tables.lists import ListTable
from wavelane.formats.readers.tables.records import Records
from wavelane.formats.roles import UNUSED
from wavelane.formats.rules import NO_RULES

#: The other sheets of its workbook.
PLAN_SHEETS = ("Summary", "Options", "Failures", "Work order", "Materials")
_EXPORTS: dict[tuple[str, ...], str] = {
    ("node", "action", "lightpath", "path"): "work order",
    ("node", "mode", "transponders", "regenerators"): "bill of materials",
}
_SHORTFALL = re.compile(r"(?:([0-9]{1,9})|([0-9]{1,9}(?:\.[0-9]+)?) Gb/s) (unrouted|unprotected):")


def is_saved_plan(layout: Layout) -> bool:
    return {"lightpath", "source", "target", "hops", "route", "wavelengths"} <= set(layout.headings)


def export_headed(cells: list[str]) -> str:
    """What it is, if it is one of a plan's tables that hold neither a network nor traffic."""
    return _EXPORTS.get(tuple(cells[:4]), "")


class SavedPlan(ListTable):
    def fit(self, role: str) -> float | None:
        return 8 if role == "demands" else None

    def refusal(self, role: str) -> str:
        return "is a plan's table of lightpaths, and holds no network; open the scenario that it was made for"

    def preset(self, role: str) -> dict[Column, str]:
        kept = {title: title for title in ("source", "target", "protection", "slots")} | {"gb/s": "gbps"}
        return {column: kept.get(column.title.lower(), UNUSED) for column in self.columns}

    def draft_of(self, role: str, records: Records) -> Draft:
        records.blank = 1
        draft, note, rate = (
            records.demands(),
            self.column_titled("note"),
            records.reading.column_for("amount"),
        )
        draft.format, draft.amounts, draft.unit = "a plan's table of lightpaths", "lightpaths", ""
        draft.notes = ["Took its lightpaths as demands, without their routes."]
        for at, (row, demand) in enumerate(zip(self.layout.body, draft.demands, strict=True)):
            # Below the lightpaths come the demands that fell short. The unprotected ones have been counted already.
            if note and (short := _SHORTFALL.match(row.cell(note.at))):
                amount = float(short[1] or short[2]) * (short[3] == "unrouted")
                draft.demands[at] = demand._replace(value=amount, in_gbps=bool(short[2]))
                if amount and short[1] and records.reading.column_for("slots") and not demand.rules:
                    draft.notes.append(f"Took the unrouted lightpaths at {row.place} as 1 slot wide.")
            elif rate and row.cell(rate.at):
                draft.demands[at] = demand._replace(rules=NO_RULES, in_gbps=True)
        if rate:
            draft.notes.append(
                "A pair's Gb/s are what its lightpaths can carry, which may be more than it asked for."
            )
        return draft
