"""The table of lightpaths that Wavelane writes for a plan. It holds no network, but its rows can serve as traffic."""

import re

from wavelane.formats.draft import Draft
from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.layout import Layout
from wavelane.formats.readers.tables.lists import ListTable
from wavelane.formats.readers.tables.records import Records
from wavelane.formats.roles import UNUSED

#: The other sheets of its workbook.
PLAN_SHEETS = ("Summary", "Options", "Failures", "Work order")


def is_saved_plan(layout: Layout) -> bool:
    return {"lightpath", "source", "target", "hops", "route", "wavelengths"} <= set(layout.headings)


def is_work_order(cells: list[str]) -> bool:
    return cells[:4] == ["node", "action", "lightpath", "path"]


class SavedPlan(ListTable):
    def fit(self, role: str) -> float | None:
        return 8 if role == "demands" else None

    def refusal(self, role: str) -> str:
        return "is a plan's table of lightpaths, and holds no network; open the scenario that it was made for"

    def preset(self, role: str) -> dict[Column, str]:
        kept = ("source", "target", "protection")
        return {
            column: column.title.lower() if column.title.lower() in kept else UNUSED
            for column in self.columns
        }

    def draft_of(self, role: str, records: Records) -> Draft:
        draft, note = records.demands(), self.column_titled("note")
        draft.format, draft.notes = (
            "a plan's table of lightpaths",
            ["Took its lightpaths as demands, without their routes."],
        )
        # Below the lightpaths come the demands that fell short. The unprotected ones have been counted already.
        for at, row in enumerate(self.layout.body):
            if note and (short := re.match("([0-9]{1,9}) (unrouted|unprotected):", row.cell(note.at))):
                draft.demands[at] = draft.demands[at]._replace(
                    value=float(short[1]) * (short[2] == "unrouted")
                )
        return draft
