"""Tables for spreadsheets, in which users' text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from wavelane.model.directions import escaped, inert, unescaped
from wavelane.model.errors import InputError

Rows = Iterable[Sequence[object]]
# A spreadsheet would run these as formulas. A name that only looks guarded is guarded again, so that it comes back.
_NEEDS_GUARD = re.compile(r"'*\s*[=+\-@\t\r]")


def csv_bytes(rows: Rows) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_guarded(cell) for cell in row] for row in rows)
    # Without the mark, Excel reads UTF-8 in the system's own encoding.
    return text.getvalue().encode("utf-8-sig", "replace")


def _guarded(cell: object) -> object:
    if not isinstance(cell, str):
        return cell
    return escaped(f"'{cell}" if _NEEDS_GUARD.match(cell) else cell)


def unguarded(cell: str) -> str:
    return unescaped(cell[1:] if cell.startswith("'") and _NEEDS_GUARD.match(cell, 1) else cell)


def xlsx_bytes(sheets: dict[str, Rows]) -> bytes:
    """The first row of each sheet is its header."""
    import openpyxl

    book, file = openpyxl.Workbook(write_only=True), io.BytesIO()
    try:
        for title, rows in sheets.items():
            _fill(book.create_sheet(title), rows)
        book.save(file)
    except OSError as error:
        # openpyxl keeps a sheet in a temporary file, and prints a traceback at exit if one is left open.
        with suppress(Exception):
            book.worksheets[-1].close()
        raise InputError(f"the workbook's temporary files cannot be written: {error.strerror}") from None
    return file.getvalue()


def _fill(sheet: Any, rows: Rows) -> None:
    from openpyxl.cell import WriteOnlyCell

    sheet.freeze_panes = "A2"
    for column in "ABCDEFGHIJKLMNOPQ":
        sheet.column_dimensions[column].width = 18

    def cell_for(value: object) -> object:
        """A plain value is twice as quick to write, but openpyxl takes "=A1" for a formula and "#N/A" for an error."""
        if not isinstance(value, str):
            return value
        if not value:
            return None
        is_guarded = bool(_NEEDS_GUARD.match(value))
        if not is_guarded and not value.startswith("#"):
            return inert(value)
        cell = WriteOnlyCell(sheet, inert(value))
        cell.data_type = "s"
        cell.quotePrefix = is_guarded  # Keeps it text when the cell is edited, too.
        return cell

    for row in rows:
        sheet.append([cell_for(value) for value in row])
    sheet.close()
