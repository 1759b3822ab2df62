"""The rows of a list, once its columns have their roles, as a draft."""

import re
from collections import Counter
from collections.abc import Iterator

from wavelane.formats.draft import Draft, DraftNode
from wavelane.formats.readers.tables.cells import Numbers, Row, is_number, is_quantity, saved
from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.layout import Layout
from wavelane.formats.readers.tables.rule_columns import NOTHING
from wavelane.formats.readers.tables.weighing import Reading
from wavelane.formats.readers.units import unit_named
from wavelane.formats.roles import COLUMN_ROLES, JOBS, UNUSED, job_of, unit_title
from wavelane.formats.rules import ALL_RULES, STOPS, Rules, items_in
from wavelane.model import limits
from wavelane.model.errors import InputError, shown
from wavelane.model.wording import counted

_YES, _NO = (
    ("yes", "y", "true", "1", "x", "ja", "si", "oui"),
    ("no", "n", "false", "0", "none", "-", "nein", "non"),
)
_PROTECTIONS = {
    **dict.fromkeys((*_NO, "unprotected"), "none"),
    **dict.fromkeys((*_YES, "protected", "1+1", "1:1"), "dedicated"),
}
_DEGREES = re.compile(
    r"(-?[0-9.,]+)\s*[°º]?\s*(?:([0-9.,]+)\s*['\u2032]\s*(?:([0-9.,]+)\s*(?:\"|″|'')\s*)?)?([NSEW]?)"
)


def set_amounts(draft: Draft, role: str) -> None:
    draft.amounts = "lightpaths" if role == "lightpaths" else "counts" if role == "traffic" else "volume"
    draft.unit = unit_title(role)


class Records:
    def __init__(self, layout: Layout, reading: Reading, numbers: Numbers, separator: str) -> None:
        self.layout, self.reading, self._numbers, self._separator = layout, reading, numbers, separator
        #: What an empty length or amount stands for. Without one, an empty amount is an error.
        self.blank: float | None = None
        #: What a known kind of table reads besides the columns that have roles.
        self.also_used: dict[Column, str] = {}
        self._rule_columns = {role: column for column, role in reading.roles.items() if role in ALL_RULES}
        #: The places of the rows that run on past the headings.
        self._long_rows: set[str] = set()

    def links(self, counts: list[Row]) -> Draft:
        draft = self._draft("DeepRMSA" if len(counts) == 2 else "a link list")
        length, places = self.reading.column_for("length"), dict[str, str]()
        for row, source, target in self._ends():
            has_length = length and row.cell(length.at)
            km = self._quantity(row, length, "the length") if length and has_length else self.blank
            draft.add_link(source, target, km, row.place, self._rules(row, draft))
            places.setdefault(source, row.place)
            places.setdefault(target, row.place)
        names = list(places)
        if all(re.fullmatch("[0-9]{1,9}", name) for name in names):
            names = (
                _counted_nodes(counts, names, len(draft.links))
                if len(counts) == 2
                else sorted(names, key=int)
            )
        for name in names:
            draft.add_node(DraftNode(name, places.get(name, "line 1")))
        draft.aliases = dict(self.reading.aliases)
        return draft

    def demands(self) -> Draft:
        draft = self._draft("a demand list")
        amount, protection = map(self.reading.column_for, ("amount", "protection"))
        set_amounts(draft, self.reading.roles[amount] if amount else "lightpaths")
        if not amount:
            draft.notes.append("Found no column of amounts, so each row is one lightpath.")
        for row, source, target in self._ends():
            volume = 1.0
            if amount:
                is_blank = not row.cell(amount.at)
                volume = self.blank if self.blank and is_blank else self._quantity(row, amount, "the traffic")
            given = saved(row.cell(protection.at), f"{row.place}: the protection") if protection else ""
            kind = _PROTECTIONS.get(given.lower(), given.lower())
            if (
                kind == "dedicated" != given.lower()
                and (note := f"Took {shown(given)} as dedicated protection.") not in draft.notes
            ):
                draft.notes.append(note)
            draft.add_demand(source, target, volume, row.place, kind, self._rules(row, draft))
        return draft

    def nodes(self) -> Draft:
        draft = self._draft("a table of nodes")
        name, code, across, up, converts, regenerates = map(self.reading.column_for, JOBS["nodes"])
        if not (name or code) or bool(across) != bool(up):
            raise InputError(
                f"{self.layout.body[0].place}: a table of nodes needs names, and both coordinates or none"
            )
        for row in self._rows():
            label, key = (
                saved(row.cell(each.at), f"{row.place}: the name") if each else "" for each in (name, code)
            )
            if not (label or key):
                raise InputError(f"{row.place}: needs a node's name, but holds {shown(' '.join(row.cells))}")
            node = DraftNode(key or label, row.place, label)
            if across and up and (row.cell(across.at) or row.cell(up.at)):
                node.position = self._coordinate(row, across), self._coordinate(row, up)
                node.geographic = self.reading.roles[across] == "lon"
            node.converts, node.regenerates = _is_able(row, converts), _is_able(row, regenerates)
            draft.add_node(node)
        return draft

    def _rules(self, row: Row, draft: Draft) -> Rules:
        rules: dict[str, object] = {}
        for key, column in self._rule_columns.items():
            cell, what = row.cell(column.at), f"{row.place}: {key}"
            if cell.lower() in NOTHING and not (key in STOPS and cell in self.reading.known):
                continue
            try:
                saved(cell, what)
                if row.place in self._long_rows:
                    raise InputError(
                        f"{what}: the row has more cells than headings; put quotes around a list"
                    )
                if key == "max_km":
                    unit = column.unit if job_of(column.unit) == "length" else "km"
                    rules[key] = self._numbers.quantity(cell, unit, what)
                elif key in ("channels", "max_hops", "slots"):
                    rules[key] = self._numbers.number(cell, what)
                else:
                    rules[key] = items_in(cell, what, self.reading.known) if key in STOPS else cell
            except InputError as error:
                draft.drop_rule(key, str(error))
        return rules

    def _draft(self, kind: str) -> Draft:
        draft = Draft(kind, is_typed=True)
        if skipped := self.layout.skipped:
            example = f"{skipped[0].place}, {shown(' '.join(skipped[0].cells))}"
            draft.notes.append(
                f"Skipped {counted(len(skipped), 'row')} as comments, starting with {example}."
            )
        return draft

    def _rows(self) -> Iterator[Row]:
        """In text, a cell too many may be half of a number or of a name, which shifts all the cells after it."""
        header, body = self.layout.header, self.layout.body
        usual = Counter(len(row.cells) for row in body).most_common(1)[0][0]
        width = len(header.cells) if header else max(3, usual)
        for row in body:
            is_long = (
                self._separator and len(row.cells) > width and not (header and row.width == header.width > 0)
            )
            if is_long and not self._ends_in_remark(row, width):
                raise InputError(
                    f"{row.place}: has {len(row.cells)} cells, more than the {'headings' if header else 'other rows'}; "
                    "put quotes around a name or a number that holds the separator"
                )
            if is_long and self._separator != " ":
                self._long_rows.add(row.place)
            yield row

    def _ends_in_remark(self, row: Row, width: int) -> bool:
        """Whether the last number stands where it should, and only unused text follows."""
        extra = row.cells[width:]
        if self._separator == " ":
            return extra[0].startswith("#") or all(map(unit_named, extra))
        last = max((column.at for column in self.reading.columns[:width] if column.is_numeric), default=-1)
        is_last_used = all(
            column.at <= last or role in (UNUSED, *ALL_RULES) for column, role in self.reading.roles.items()
        )
        return (
            is_last_used and is_quantity(row.cells[last]) and not any(map(is_number, row.cells[last + 1 :]))
        )

    def _ends(self) -> Iterator[tuple[Row, str, str]]:
        assert self.reading.ends
        _, one, other = self.reading.ends
        for row in self._rows():
            source, target = (saved(row.cell(end.at), f"{row.place}: a node's name") for end in (one, other))
            if not source or not target:
                raise InputError(
                    f"{row.place}: needs a source and a target, but holds {shown(' '.join(row.cells))}"
                )
            if source[0] in "([{" and source[-1] not in ")]}" and row.cells[-1].rstrip(",;")[-1:] in ")]}":
                raise InputError(
                    f"{row.place}: looks like a program's code; save the rows as CSV, without brackets"
                )
            yield row, source, target

    def _quantity(self, row: Row, column: Column, what: str) -> float:
        unit = unit_named(row.cell(column.units_column.at)) if column.units_column else ""
        return self._numbers.quantity(
            row.cell(column.at), self.reading.roles[column], f"{row.place}: {what}", unit
        )

    def _coordinate(self, row: Row, column: Column) -> float:
        cell, what = row.cell(column.at), f"{row.place}: the {COLUMN_ROLES[self.reading.roles[column]].title}"
        if is_number(cell) or not (found := _DEGREES.fullmatch(cell[:60])):
            is_plain = self.reading.roles[column] in ("lon", "lat") and re.fullmatch(
                r"-?[0-9]+[.,][0-9]+", cell[:40]
            )
            return float(cell.replace(",", ".")) if is_plain else self._numbers.number(cell, what)
        size = sum(
            abs(self._numbers.number(part or "0", what)) / 60**at
            for at, part in enumerate(found.groups()[:3])
        )
        return -size if cell[0] == "-" or found[4] in ("S", "W") else size


def _is_able(row: Row, column: Column | None) -> bool:
    answer = row.cell(column.at).lower() if column else ""
    if answer not in (*_YES, *_NO, "full", ""):
        raise InputError(f"{row.place}: {column} must be yes or no, not {shown(answer)}")
    return answer not in _NO


def _counted_nodes(counts: list[Row], names: list[str], link_count: int) -> list[str]:
    nodes, links = (row.whole_number or 0 for row in counts)
    limits.check_count(nodes, limits.MAX_NODES, "nodes")
    if links not in (link_count, 2 * link_count, link_count / 2):
        raise InputError(f"{counts[1].place}: promises {links:,} links, but the file has {link_count:,}")
    first = 0 if "0" in names else 1
    return [str(number) for number in range(first, first + nodes)]
