"""Where a list lies in its sheet: which rows are titles, which is the header, and which are data."""

import re
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from itertools import pairwise

from wavelane.formats.readers.tables.cells import Row, is_quantity
from wavelane.formats.readers.tables.headings import SOURCE, TARGET, heading_of
from wavelane.formats.readers.units import unit_named

SAMPLE_ROWS, MOST_COLUMNS = 200, 100
_MOST_TITLE_ROWS = 20
_MOST_BLOCKS = 10


@dataclass
class Layout:
    titles: list[Row]
    header: Row | None
    body: list[Row]
    #: Comments that have the shape of data, and footnotes.
    skipped: list[Row] = field(default_factory=list)

    @property
    def headings(self) -> list[str]:
        return [cell.casefold() for cell in self.header.cells] if self.header else []


def layouts_of(rows: list[Row], separator: str, known: Collection[str]) -> list[Layout]:
    """Usually one. `known` are nodes' names from elsewhere, which no heading can be."""
    end = _legend_start(rows)
    rows, legend = rows[:end], [row for row in rows[end:] if not row.is_comment]
    plain = [row for row in rows if not row.is_comment]
    distinct = dict.fromkeys(tuple(row.cells[:MOST_COLUMNS]) for row in plain[:SAMPLE_ROWS])
    mentions = Counter(cell for cells in distinct for cell in set(cells))
    mentions.update(cell for cell in list(mentions) if cell in known)
    starts = _block_starts(rows)
    if len(starts) > 2:  # Two headers may share their words.
        mentions.subtract(cell for start in starts[1:-1] for cell in set(rows[start].cells))
    layouts = [_layout(rows[start:end], separator, mentions) for start, end in pairwise(starts)]
    layouts[-1].skipped += legend
    return layouts


def _legend_start(rows: list[Row]) -> int:
    """Words below a table of numbers explain it, if they end in what would otherwise be its header."""
    end = len(rows)
    while end and not any(character.isdigit() for cell in rows[end - 1].cells for character in cell):
        end -= 1
    is_legend = 0 < end < len(rows) and all(map(is_quantity, rows[end - 1].cells)) and _names_a_kind(rows[-1])
    return end if is_legend and len(rows[end - 1].cells) > 1 else len(rows)


def _block_starts(rows: list[Row]) -> list[int]:
    """Nodes, links and demands may stand one below the other, each under its own header."""
    starts, header, filled = [0], None, 0
    for at, row in enumerate(rows):
        if any(cell[:1].isdigit() for cell in row.cells) or row.is_comment:
            filled += not row.is_comment and (header is not None or len(row.cells) > 2)
        elif (header is None or filled) and at < 20 * SAMPLE_ROWS * len(starts) and _names_a_kind(row):
            # A few figures above the first header are its titles.
            if (row.cells != header.cells if header else filled > 5) and len(starts) < _MOST_BLOCKS:
                starts.append(at - (len(rows[at - 1].cells) == 1))
            header, filled = row, 0
    return [*starts, len(rows)]


def _names_a_kind(row: Row) -> bool:
    """Whether it has words for both ends or for both coordinates, and no words that could well be names."""
    headings = [heading_of(cell) for cell in row.cells[:MOST_COLUMNS] if len(cell) > 1 or cell in "xy"]
    is_known = 2 * sum(each.meaning != "unknown" for each in headings) > len(headings)
    has_ends = {SOURCE, TARGET} <= {each.side for each in headings}
    meanings = {each.meaning for each in headings}
    return is_known and (has_ends or {"lon", "lat"} <= meanings or {"x", "y", "node"} <= meanings)


def _layout(rows: list[Row], separator: str, mentions: Counter[str]) -> Layout:
    plain = [row for row in rows if not row.is_comment]
    sample = [row for row in plain[:SAMPLE_ROWS] if len(row.cells) > 1] or plain[-1:]
    sample = sample[len(sample) // 2 :]
    width = max(2, Counter(len(row.cells) for row in sample).most_common(1)[0][0])
    numeric = [
        2 * sum(is_quantity(row.cell(at)) for row in sample) > len(sample)
        for at in range(min(width, MOST_COLUMNS))
    ]

    def fits(row: Row) -> bool:
        return all(
            is_quantity(cell) for cell, wanted in zip(row.cells, numeric, strict=False) if wanted and cell
        )

    def is_data(row: Row) -> bool:
        again = [cell for cell in row.cells[:MOST_COLUMNS] if cell and mentions[cell] > 1]
        if len(row.cells) < 2 or len(again) > 1:
            return len(again) > 1 and (len(row.cells) <= width or fits(row))
        has_numbers = len(row.cells) > 2 and all(map(is_quantity, row.cells[2:]))
        return fits(row) and (
            len(row.cells) == width or has_numbers or bool(again and len(row.cells) < width)
        )

    # Headings with spaces in them cannot be told apart in a table that spaces separate.
    candidates = [row for row in plain[:_MOST_TITLE_ROWS] if separator != " " or len(row.cells) <= width]
    header = max(reversed(candidates), key=lambda row: _header_merit(row, mentions), default=None)
    if header and _header_merit(header, mentions) >= (False, 2):
        first = plain.index(header) + 1
        below = plain[first : first + 1]
        if "" in header.cells and below and _header_merit(below[0], mentions) >= (False, 2):
            header, first = _with_groups(below[0], header), first + 1
    else:
        first = next((at for at, row in enumerate(plain[:_MOST_TITLE_ROWS]) if is_data(row)), 0)
        first += (separator == " " or not any(numeric)) and _stands_apart(plain[first:SAMPLE_ROWS], mentions)
        header = plain[first - 1] if first and len(plain[first - 1].cells) == width else None
    titles = [row for row in plain[:first] if not header or row.place != header.place]
    if header and plain[first:] and all(cell in ("", "-") or unit_named(cell) for cell in plain[first].cells):
        units = plain[first]  # A second row of headings.
        cells = [
            f"{header.cell(at)} {units.cell(at).strip('-')}".strip()
            for at in range(max(width, len(header.cells)))
        ]
        header, first = replace(header, cells=cells), first + 1
    start = rows.index(plain[first]) if plain[first:] else len(rows)
    layout = Layout(titles + [row for row in rows[:start] if row.is_comment], header, [])
    header = layout.header = header or _commented_header(rows[:start], width, mentions)
    above = rows.index(plain[first - 1]) + 1 if first else 0
    names = {cell for row in plain[first:] for cell in row.cells if cell[:1] == "#"}
    for row in rows[above:]:
        if not row.is_comment:
            layout.body += [row] if not header or row.cells != header.cells else []
        elif len(row.cells) == width and fits(row) and any(mentions[cell] for cell in row.cells):
            is_name = row.cells[0] in names or (re.fullmatch("#[0-9]+", row.cells[0]) and not numeric[0])
            (layout.body if is_name else layout.skipped).append(row)
    while len(layout.body) > 1 and _is_footnote(layout.body[-1], numeric, separator, mentions):
        layout.skipped.append(layout.body.pop())
    return _aligned(layout)


def _header_merit(row: Row, mentions: Counter[str]) -> tuple[bool, int]:
    """Whether it names both ends, and how many of its headings are known. Nodes' names do not count."""
    cells = [cell for cell in row.cells[:MOST_COLUMNS] if cell]
    known = [cell for cell in cells if heading_of(cell)[:2] not in (("", 0), ("unknown", 0), ("other", 0))]
    # "source,target,2030" is a header, but "Site A,Site B,5" is not.
    has_plain_ends = sum(heading_of(cell).is_plain_end for cell in known) > 1
    has_words = any(len(cell) > 1 for cell in known) or len(known) > 2
    if (
        any(mentions[cell] > 1 for cell in known)
        or not has_words
        or (any(map(is_quantity, cells)) and not has_plain_ends)
    ):
        return False, 0
    return {SOURCE, TARGET} <= {heading_of(cell).side for cell in known}, len(known)


def _stands_apart(rows: list[Row], mentions: Counter[str]) -> bool:
    """With no numbers to tell a heading from a link, it is a row whose names never come again, as others do."""
    names = {cell for row in rows[1:] for cell in row.cells[:2]}
    is_new = all(mentions[cell] == 1 and not is_quantity(cell) for cell in rows[0].cells[:2])
    return is_new and 2 < len(names) <= len(rows)


def _with_groups(header: Row, above: Row) -> Row:
    """Headings may repeat under wider ones: "Name" and "Port" under "Source", and again under "Target"."""
    cells, group = [], ""
    for at in range(max(len(header.cells), len(above.cells))):
        group, cell = above.cell(at) or group, header.cell(at)
        cells.append(f"{group} {cell}".strip() if header.cells.count(cell) > 1 or not cell else cell)
    return replace(header, cells=cells)


def _commented_header(above: list[Row], width: int, mentions: Counter[str]) -> Row | None:
    """`# from to km`, or `#,from,to,km` where the first column numbers the rows."""
    for row in reversed([row for row in above[-_MOST_TITLE_ROWS:] if row.is_comment]):
        cells = row.cells[1:] if len(row.cells) > width and not row.cells[0].strip("#%/") else row.cells
        header = replace(row, cells=[cells[0].lstrip("#%/ ") or cells[0], *cells[1:]])
        if len(cells) == width and _header_merit(header, mentions) >= (False, 2):
            return header
    return None


def _is_footnote(row: Row, numeric: list[bool], separator: str, mentions: Counter[str]) -> bool:
    words, width = " ".join(row.cells).split(), len(numeric)
    if (
        all(numeric)
        and len(words) > 2
        and not any(character.isdigit() for word in words for character in word)
    ):
        return True
    is_prose = len(row.cells) > width and not any(map(is_quantity, row.cells[:width]))
    has_shape = is_prose if separator == " " else len(row.cells) == 1 and len(words) > 1
    return has_shape and not any(mentions[cell] > 1 for cell in row.cells)


def _aligned(layout: Layout) -> Layout:
    """R, and pandas with spaces, write no heading over the rows' numbers."""
    header, sample = layout.header, layout.body[:SAMPLE_ROWS]
    if not header or not heading_of(header.cells[0]).side or header.width > len(header.cells):
        return layout
    is_longer = all(len(row.cells) == len(header.cells) + 1 for row in sample)
    starts = [row.cells[0] for row in sample if not is_quantity(row.cell(1))]
    if is_longer and starts in ([str(first + at) for at in range(len(sample))] for first in (0, 1)):
        layout.header = replace(header, cells=["", *header.cells])
    return layout
