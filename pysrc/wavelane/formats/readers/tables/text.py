"""Text to rows, whatever separates the cells."""

import csv
import re
import shlex
from heapq import merge

from wavelane.formats.readers.tables.cells import MOST_CELLS, Row, Sheet, trimmed
from wavelane.formats.readers.tables.headings import heading_of
from wavelane.formats.readers.tables.literals import literal_rows
from wavelane.formats.readers.tables.rule_columns import rule_headed
from wavelane.formats.source import numbered_lines
from wavelane.formats.spreadsheet import unguarded
from wavelane.model import limits
from wavelane.model.errors import InputError

# In order of trust: names often hold spaces, and numbers commas.
_SEPARATORS = ("\t", ";", "|", ",", " ")
_COMMENT = re.compile(r"\s*(#|//|%|```)")
_DECIMAL_COMMA = re.compile(r"(?<!\S)[0-9.]+,[0-9]+(?!\S)")
_SAMPLE_LINES = 60
_LONGEST_LINE = 300_000


def text_sheet(text: str) -> Sheet:
    lines = numbered_lines(text)
    plain = [(number, line) for number, line in lines if not _COMMENT.match(line)]
    limits.check_count(len(plain), limits.MAX_ROWS, "rows")
    for number, line in plain:
        if len(line) > _LONGEST_LINE:
            raise InputError(f"line {number}: is longer than the limit of {_LONGEST_LINE:,} characters")
    if rows := literal_rows(plain):
        return Sheet(rows, separator=",")
    separator = _separator([line[:1000] for _, line in plain[:_SAMPLE_LINES]])
    comments = [(number, line[:1000]) for number, line in lines if _COMMENT.match(line)][: limits.MAX_LINKS]
    rows, cell_count = [], 0
    for number, line in merge(_joined(plain, separator) if '"' in text else plain, comments):
        cells = _cells(line, separator)
        width = len(cells)
        cell_count += len(trimmed(cells))
        if cell_count > MOST_CELLS:
            raise InputError(f"line {number}: is past the limit of {MOST_CELLS:,} cells")
        if cells:
            rows.append(Row(f"line {number}", cells, bool(_COMMENT.match(line)), width))
    return Sheet(rows, separator=separator)


def _joined(lines: list[tuple[int, str]], separator: str) -> list[tuple[int, str]]:
    """A spreadsheet writes a cell with a line break over two lines, in quotes."""
    joined: list[tuple[int, str]] = []
    for number, line in lines:
        before = joined[-1][1] if joined else ""
        if (
            line.count('"') % 2
            and before.count('"') % 2
            and before.rpartition('"')[0][-1:] in ("", separator)
        ):
            joined[-1] = joined[-1][0], f"{before} {line}"
        else:
            joined.append((number, line))
    return joined


def _separator(lines: list[str]) -> str:
    widths = {
        separator: [len(trimmed(_cells(line, separator))) for line in lines] for separator in _SEPARATORS
    }
    # Titles come first, so later lines count for more.
    scores = {
        separator: sum(weight for weight, width in enumerate(each, 1) if width > 1)
        for separator, each in widths.items()
    }
    body = lines[len(lines) // 2 :]
    if all(len(line.split()) > 2 and "," not in _DECIMAL_COMMA.sub("", line) for line in body):
        scores[","] = 0  # Every comma is a decimal comma.
    is_even = len(set(widths[" "])) == 1 < len(set(widths["\t"]))
    if (
        is_even
        and any(" " in line.strip() for line in lines[1:])
        and not any("\t\t" in line for line in lines)
    ):
        scores["\t"] = 0  # Tabs and spaces are mixed.
    best = max(scores.values())
    likely = [separator for separator in _SEPARATORS if 2 * scores[separator] > best] or [" "]
    # A rule's cell may hold a list, with a separator of its own.
    return next((each for each in likely if each != " " and _heads_a_rule(lines, each)), likely[0])


def _heads_a_rule(lines: list[str], separator: str) -> bool:
    rows = (_cells(line, separator) for line in lines)
    return any(any(map(rule_headed, row)) and any(heading_of(cell).side for cell in row) for row in rows)


def _cells(line: str, separator: str) -> list[str]:
    if '"' not in line:
        cells = line.split(None if separator == " " else separator)
    elif separator == " ":
        lexer = shlex.shlex(line, posix=True)
        lexer.whitespace_split, lexer.quotes, lexer.escape, lexer.commenters = True, '"', "", ""
        cells = list(lexer) if line.count('"') % 2 == 0 and len(line) < 20_000 else line.split()
    else:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        except csv.Error:
            cells = [line]
    if separator == " " and ("(" in line or "[" in line):  # A unit belongs to its heading.
        cells = re.sub("\n(?=[([])", " ", "\n".join(cells)).split("\n")
    return [unguarded(cell) if cell[:1] == "'" else cell for cell in map(str.strip, cells)]
