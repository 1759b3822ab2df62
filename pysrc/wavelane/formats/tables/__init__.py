"""Link lists, demand lists and matrices, from text or from a workbook."""

from dataclasses import replace

from wavelane.errors import InputError
from wavelane.formats.decisions import Decisions
from wavelane.formats.draft import Draft
from wavelane.formats.tables.cells import Row, Table
from wavelane.formats.tables.lists import read_list
from wavelane.formats.tables.matrices import find_matrix, read_matrix


def read_table(rows: list[Row], decimal_comma: bool, role: str, decisions: Decisions) -> Draft:
    """`role` is "network", "traffic", or "either" to learn what the table says of itself."""
    if not any(len(row.cells) > 1 for row in rows):
        place = f"{rows[0].place}: " if rows else ""
        raise InputError(f"{place}is in no format that Wavelane reads; a table needs at least two columns")
    margin = min(next(at for at, cell in enumerate(row.cells) if cell) for row in rows if len(row.cells) > 1)
    if margin:
        rows = [replace(row, cells=row.cells[margin:] or row.cells) for row in rows]
    table = Table(rows, decimal_comma, decisions)
    matrix = find_matrix(table)
    return read_matrix(table, matrix, role) if matrix else read_list(table, role)
