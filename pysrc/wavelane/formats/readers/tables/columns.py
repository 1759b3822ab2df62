"""What is known of one column before it has a role: its heading, and what its first cells are like."""

import re
from functools import cached_property
from itertools import pairwise

from wavelane.formats.readers.tables.cells import is_quantity
from wavelane.formats.readers.tables.headings import heading_of
from wavelane.formats.readers.tables.layout import MOST_COLUMNS, SAMPLE_ROWS, Layout
from wavelane.formats.readers.tables.rule_columns import rule_in
from wavelane.formats.readers.units import split_unit, unit_named
from wavelane.model.errors import shown

_FRACTION = re.compile(r"[-+]?[0-9]*[.,][0-9]*[1-9][0-9]*|-[0-9.,]+")


class Column:
    def __init__(self, at: int, number: int, title: str, cells: list[str]) -> None:
        """`at` is its position in the rows, and `number` that in the file, from 1."""
        self.at, self.number, self.title, self.cells = at, number, title, cells
        self.meaning, self.side, self.unit, _ = heading_of(title)
        self.values = {cell for cell in cells if cell}
        #: The role that it would have as a rule of links or of demands.
        self.rule = ""
        filled = [cell for cell in cells if cell]
        self.numbers = sum(map(is_quantity, filled))
        self.is_numeric = 2 * self.numbers > len(filled)
        #: Fractions, and numbers with units: no names of nodes.
        self.is_measure = self.is_numeric and any(
            _FRACTION.fullmatch(cell) or split_unit(cell)[1] for cell in filled
        )
        self.is_unique = len(self.values) == len(cells)
        #: The units that its cells carry, or that the next column gives them.
        self.cell_unit = (
            next(filter(None, (split_unit(cell)[1] for cell in filled)), "") if self.is_numeric else ""
        )
        self.units_column: Column | None = None
        self.shares_title = False

    def __str__(self) -> str:
        if not self.title:
            return f"column {self.number}"
        return shown(self.title) + f" (column {self.number})" * self.shares_title

    @cached_property
    def wholes(self) -> list[int]:
        """Its cells, if all are whole numbers."""
        return (
            list(map(int, self.cells))
            if all(re.fullmatch("[0-9]{1,18}", cell) for cell in self.cells)
            else []
        )

    @property
    def rises(self) -> bool:
        return len(self.wholes) > 1 and all(one < other for one, other in pairwise(self.wholes))

    @property
    def counts_rows(self) -> bool:
        return self.rises and self.wholes[0] <= 1 and self.wholes[-1] - self.wholes[0] < len(self.wholes)


def columns_of(layout: Layout, positions: list[int]) -> list[Column]:
    sample, header = layout.body[:SAMPLE_ROWS], layout.header
    width = max(len(row.cells) for row in (*layout.body, *([header] if header else [])))
    columns = [
        Column(at, positions[at] + 1, header.cell(at) if header else "", [row.cell(at) for row in sample])
        for at in range(min(width, len(positions), MOST_COLUMNS))
    ]
    for column in columns:
        column.shares_title = bool(header and header.cells.count(column.title) > 1)
        # Rules are sparse, so their first cells may all be empty.
        column.rule = rule_in(column.title, (row.cell(column.at) for row in layout.body))
    for units in columns:
        if units.values and all(map(unit_named, units.values)):
            numeric = [column for column in columns if column.is_numeric and not column.unit]
            fitting = [
                column for column in numeric if column.meaning in ("length", "rate", "traffic", "value")
            ]
            for column in (
                fitting if len(fitting) == 1 else [each for each in numeric if each.at == units.at - 1]
            ):
                column.units_column, column.cell_unit = units, unit_named(max(units.cells, key=bool))
    return columns
