"""Tables with one link, one demand or one node a row, DeepRMSA's among them."""

from collections.abc import Collection
from functools import cached_property
from typing import Any

from wavelane.formats.decisions import some_of
from wavelane.formats.draft import Draft
from wavelane.formats.readers.tables.columns import Column, columns_of
from wavelane.formats.readers.tables.ends import SURE
from wavelane.formats.readers.tables.layout import MOST_COLUMNS, Layout
from wavelane.formats.readers.tables.records import Records
from wavelane.formats.readers.tables.squares import refuse_broken_matrix
from wavelane.formats.readers.tables.table import Origin, Table, first_rows
from wavelane.formats.readers.tables.weighing import Reading
from wavelane.formats.roles import COLUMN_ROLES, JOBS, UNUSED, job_of
from wavelane.formats.rules import DEMAND_RULES, LINK_RULES
from wavelane.model import limits
from wavelane.model.errors import InputError
from wavelane.model.wording import listed

#: How far a column of each meaning speaks for links, or against them. Links have a bandwidth and channels too.
_LEANS = {"length": 2, "count": -2, "traffic": -2, "rate": -1, "channels": -1, "protection": -1}
_ROW_KINDS = {"link", "edge", "arc"}
_CHOSEN_LEANS = {
    "length": 4,
    "amount": -4,
    "protection": -4,
    **dict.fromkeys(LINK_RULES, 4),
    **dict.fromkeys(DEMAND_RULES, -4),
}
_RULE_LEANS = {"unavailable": 1, "risks": 1, **dict.fromkeys(DEMAND_RULES, -1)}


class ListTable(Table):
    def __init__(self, origin: Origin, layout: Layout, positions: list[int]) -> None:
        super().__init__(origin, layout.titles)
        self.layout, self.positions = layout, positions
        if not layout.body:
            raise InputError(
                f"{(layout.header or layout.titles[-1]).place}: the table has a header but no rows"
            )
        if len(layout.body) > limits.MAX_LIGHTPATHS:
            limit = f"{limits.MAX_LINKS:,} links or {limits.MAX_LIGHTPATHS:,} demands"
            raise InputError(f"{len(layout.body):,} rows is past the limit of {limit}")
        self.columns = columns_of(layout, positions)
        self.place = (layout.header or layout.body[0]).place
        self.counts = [row for row in layout.titles if row.whole_number is not None]
        #: Once it is read: each column's role, and what else was taken from the columns with none.
        self._roles: dict[Column, str] = {}
        self._also_used: dict[Column, str] = {}
        self._known: Collection[str] = ()
        refuse_broken_matrix(layout, self.columns)

    def columns_named(self, name: str) -> list[str]:
        numbered = [each for each in self.columns if str(each.number) == name]
        titled = [each for each in self.columns if each.title and each.title.casefold() == name.casefold()]
        return [str(each.number) for each in numbered or titled]

    def learn(self, known: Collection[str]) -> None:
        self._known = known
        vars(self).pop("_as_links", None)

    def column_titled(self, title: str) -> Column | None:
        return next((each for each in self.columns if each.title.casefold() == title), None)

    def preset(self, role: str) -> dict[Column, str]:
        """The roles that a known kind of table gives its columns."""
        return {}

    def fit(self, role: str) -> float | None:
        ends, meanings = self._as_links.ends, {each.meaning for each in self.columns if not each.side}
        is_sure, jobs = bool(ends and ends.merit >= SURE), set(map(job_of, self.columns_chosen.values()))
        if role == "nodes":
            return self._fit_as_nodes(is_sure, meanings, jobs)
        if not ends or (jobs & set(JOBS["nodes"]) and not self.chosen):
            return None
        figures = {
            each.meaning
            for each in self.columns
            if each not in (ends.source, ends.target) and self._chosen_roles.get(each) != UNUSED
            if each.numbers or each.meaning in ("protection", "other")
            if not each.counts_rows or each.at > ends.source.at
        }
        leans = [_LEANS.get(each, 0) for each in figures - {""}] + [2 * (len(self.counts) == 2), 0]
        leans += [_RULE_LEANS.get(each.rule, 0) for each in self.columns]
        lean = max(leans) + min(leans) + sum(_CHOSEN_LEANS.get(job, 0) for job in jobs)
        fit = self.fit_by_titles(role, lean - _signs_of_requests(ends.source, ends.target))
        # A list that has only figures of other kinds is about equipment.
        is_foreign = role == "demands" and "other" in figures and not min(leans) and not self.is_titled(role)
        return fit if fit is None else fit - (not is_sure) * (2 if role == "links" else 1) - is_foreign

    def refusal(self, role: str) -> str:
        if role == "nodes":
            return f"{self.place}: is not a table of nodes: it needs a column that names one node in each row"
        if not self._as_links.ends:
            header, blamed = self.layout.header, [each for each in self.columns if each.meaning in _LEANS]
            if header and blamed:
                return f"{self.place}: needs a source and a target, but has {blamed[0]} for one"
            return (
                f"{self.place}: is in no format that Wavelane reads; as a list it needs two columns of nodes"
            )
        return self.misfit(role, "list")

    def names(self) -> set[str]:
        if (self.fit("nodes") or 0) > 0 or not self._as_links.ends:
            return {
                row.cell(each.at)
                for each in self.columns
                if each.is_unique and not each.is_measure
                for row in self.layout.body[: limits.MAX_NODES]
            }
        return self._as_links.ends.source.values | self._as_links.ends.target.values

    def pairs(self) -> set[frozenset[str]]:
        ends = self._as_links.ends
        return set(map(frozenset, zip(ends.source.cells, ends.target.cells, strict=True))) if ends else set()

    def read(self, role: str, known: Collection[str]) -> Draft:
        self._refuse_mixed_rows()
        reading = self._weighed(role, known)
        self._roles = reading.roles
        if role != "nodes" and not reading.ends:
            raise InputError(f"{self.place}: needs a source and a target")
        for text, answers in reading.doubts:
            flags = [self.column_flag(str(column.number), answer) for column, answer in answers]
            keys = [f"{self.key}:{column.number}" for column, _ in answers]
            self.decisions.ask(f"{self.source.name}: {self.place}: {text}", flags, *keys)
        records = Records(self.layout, reading, self.begin_reading(), self.origin.sheet.separator)
        draft = self.draft_of(role, records)
        draft.firm_rules.update(self._chosen_roles.values())
        self._also_used = records.also_used | {
            column.units_column: "unit"
            for column, given in self._roles.items()
            if column.units_column and given != UNUSED
        }
        draft.columns = self._account()
        return draft

    def draft_of(self, role: str, records: Records) -> Draft:
        if role == "links":
            return records.links(self.counts)
        return records.nodes() if role == "nodes" else records.demands()

    def preview(self, role: str) -> dict[str, Any]:
        roles = self._chosen_roles | self._roles
        columns = [
            {
                "key": f"{self.key}:{each.number}",
                "title": each.title[:60],
                "number": each.number,
                "role": roles.get(each, UNUSED),
                "other_use": self._also_used.get(each),
            }
            for each in self.columns
        ]
        body = self.layout.body
        return super().preview(role) | {
            "columns": columns,
            "rows": first_rows(body, len(columns)),
            "row_count": len(body),
        }

    @property
    def _chosen_roles(self) -> dict[Column, str]:
        return {each: role for each in self.columns if (role := self.columns_chosen.get(str(each.number)))}

    @cached_property
    def _as_links(self) -> Reading:
        """A first reading, for its ends."""
        return self._weighed("links", self._known, strict=False)

    def _weighed(self, role: str, known: Collection[str], strict: bool = True) -> Reading:
        chosen = self._chosen_roles
        jobs = list(map(job_of, chosen.values()))
        for column, given in chosen.items() if strict else ():
            if given != UNUSED and job_of(given) not in JOBS[role]:
                raise InputError(f"{column} cannot be the {COLUMN_ROLES[given].title} in a table of {role}")
            if given != UNUSED and jobs.count(job_of(given)) > 1:
                raise InputError(
                    f"{column} and another column were both chosen as the {COLUMN_ROLES[given].title}"
                )
        preset = {
            column: given
            for column, given in self.preset(role).items()
            if job_of(given) not in jobs or given == UNUSED
        }
        reading = Reading(self.columns, preset | chosen, self.title_units, known)
        return {"links": reading.as_links, "demands": reading.as_demands, "nodes": reading.as_nodes}[role]()

    def _fit_as_nodes(self, has_ends: bool, meanings: set[str], jobs: set[str]) -> float | None:
        if self.chosen == "nodes" or jobs & set(JOBS["nodes"]):
            return 8
        ends = self._as_links.ends
        is_headed = bool(ends and ends.source.side and ends.target.side)
        if is_headed or not any(each.is_unique and not each.is_measure for each in self.columns):
            return None
        is_placed = {"lon", "lat"} <= meanings or {"x", "y"} <= meanings or {"length", "lat"} <= meanings
        if (
            is_placed
            or meanings & {"converts", "regenerates"}
            or (self.is_titled("nodes") and not (has_ends and self.origin.is_alone))
        ):
            return 5
        if not has_ends and "code" in meanings and meanings & {"name", "node"}:
            return 3
        has_two_figures = not self.layout.header and sum(each.is_numeric for each in self.columns[1:]) == 2
        return 1 if has_two_figures and not has_ends and not (ends and self.columns[0].is_numeric) else -1

    def _refuse_mixed_rows(self) -> None:
        """Some programs start each row with its kind, and give each kind columns of its own."""
        first = self.columns[0]
        kinds = dict.fromkeys(row.cell(0) for row in self.layout.body)
        is_tag = not _ROW_KINDS.isdisjoint(map(str.lower, kinds)) and first not in self._chosen_roles
        if is_tag and 1 < len(kinds) < min(5, len(self.layout.body)):
            raise InputError(
                f"{self.place}: {first} marks rows of several kinds, {some_of(kinds)}; "
                "put each kind in a table of its own, under its own headings"
            )

    def _account(self) -> str:
        used = {column: COLUMN_ROLES[role].title for column, role in self._roles.items() if role != UNUSED}
        used |= self._also_used
        taken = [f"{each} as the {used[each]}" for each in self.columns if each in used]
        left = [str(each) for each in self.columns if each not in used and (each.values or each.title)]
        if len(self.columns) == MOST_COLUMNS:
            left.append("all later columns")
        return f"In {self.label}, took {listed(taken)}." + (f" Left unused: {listed(left)}." if left else "")


def _signs_of_requests(source: Column, target: Column) -> int:
    """Requests drawn at random often repeat a pair, and often join a node to itself. Links seldom do either."""
    pairs = list(zip(source.cells, target.cells, strict=True))
    loops = sum(one == other for one, other in pairs)
    return (4 * len(set(pairs)) < 3 * len(pairs)) + (loops > max(2, len(pairs) // 10))
