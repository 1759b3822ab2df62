"""Sheets to tables: what kind each one is."""

from collections.abc import Collection
from dataclasses import replace

from wavelane.formats.decisions import Decisions
from wavelane.formats.readers.tables.cells import Sheet, is_quantity
from wavelane.formats.readers.tables.gnpy_workbook import (
    GnpyServices,
    GnpyTopology,
    is_gnpy_services,
    is_gnpy_topology,
)
from wavelane.formats.readers.tables.layout import layouts_of
from wavelane.formats.readers.tables.lists import ListTable
from wavelane.formats.readers.tables.matrices import MatrixTable
from wavelane.formats.readers.tables.padding import without_padding
from wavelane.formats.readers.tables.saved_plan import PLAN_SHEETS, SavedPlan, export_headed, is_saved_plan
from wavelane.formats.readers.tables.squares import find_matrix
from wavelane.formats.readers.tables.table import Origin, Table, Unusable
from wavelane.formats.source import Source
from wavelane.model.errors import InputError


def tables_in(
    source: Source, sheets: list[Sheet], decisions: Decisions, known: Collection[str]
) -> list[Table]:
    tables: list[Table] = []
    names = set(known)
    for sheet in sheets:
        origin = Origin(source, sheet, decisions, is_alone=len(sheets) == 1)
        try:
            if sheet.title in PLAN_SHEETS and any(isinstance(each, SavedPlan) for each in tables):
                raise InputError("it belongs to the plan")
            found = _tables(origin, names)
        except InputError as error:
            found = [Unusable(origin, str(error))]
        tables += found
        names.update(*(table.names() for table in found))
    lists = {each.origin.sheet.title: each for each in tables if isinstance(each, ListTable)}
    if is_gnpy_topology({title: each.layout for title, each in lists.items()}):
        for table in (lists["Nodes"], lists["Links"]):
            tables[tables.index(table)] = GnpyTopology(table.origin, table.layout, table.positions)
    return tables


def _tables(origin: Origin, known: Collection[str]) -> list[Table]:
    sheet = origin.sheet
    if sheet.is_hidden and not sheet.rows:
        raise InputError("it is hidden")
    plain = [row for row in sheet.rows if not row.is_comment]
    if not any(len(row.cells) > 1 for row in plain):
        place = f"{plain[0].place}: " if plain else ""
        raise InputError(f"{place}is in no format that Wavelane reads; a table needs at least two columns")
    first = plain[0].cells
    if export := export_headed(first):
        raise InputError(f"is a plan's {export}; open the scenario that it was made for")
    if (
        len(plain) == 1
        and not first[0]
        and len(names := list(filter(None, first))) > 2
        and not any(map(is_quantity, names))
    ):
        raise InputError(f"{plain[0].place}: has the headings of a table, but no rows below them")
    rows, positions = without_padding(sheet.rows, origin.notes)
    if matrix := find_matrix(rows):
        return [MatrixTable(origin, matrix)]
    layouts = layouts_of(rows, sheet.separator, known)
    tables: list[Table] = []
    for block, layout in enumerate(layouts, 1):
        kind = SavedPlan if is_saved_plan(layout) else GnpyServices if is_gnpy_services(layout) else ListTable
        tables.append(
            kind(replace(origin, block=block, is_alone=False) if layouts[1:] else origin, layout, positions)
        )
    return tables
