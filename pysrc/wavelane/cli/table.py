"""Plain-text tables."""

from collections.abc import Iterable, Sequence

from wavelane.model.directions import inert

Cell = str | int | float
#: A longer cell sticks out. Otherwise one long route would pad every other row to its length.
_WIDEST_COLUMN = 200


def table(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> str:
    """Aligned columns: numbers to the right, text to the left."""
    body = list(rows)
    numeric = [any(not isinstance(row[at], str) for row in body) for at in range(len(header))]
    lines = [list(header), *([_text(cell) for cell in row] for row in body)]
    widths = [min(_WIDEST_COLUMN, max(map(len, column))) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    pattern = "  ".join(
        f"%{width if right else -width}s" for width, right in zip(widths, numeric, strict=True)
    )
    return "".join([(pattern % tuple(line)).rstrip() + "\n" for line in lines])


def _text(cell: Cell) -> str:
    if isinstance(cell, str):
        return inert(cell)
    return f"{cell:,}" if isinstance(cell, int) else f"{cell:,.2f}"
