"""GNPy's workbooks: the sheets Nodes and Links, and a sheet of services, which may be a workbook of its own."""

from wavelane.formats.draft import Draft
from wavelane.formats.readers.gnpy import CHANNEL_GBPS
from wavelane.formats.readers.gnpy_rules import keep_apart, name_loose_hops
from wavelane.formats.readers.tables.columns import Column
from wavelane.formats.readers.tables.layout import Layout
from wavelane.formats.readers.tables.lists import ListTable
from wavelane.formats.readers.tables.records import Records
from wavelane.formats.roles import UNUSED
from wavelane.formats.unused import Unused
from wavelane.model.wording import counted

_USUAL_KM = 80


def is_gnpy_topology(layouts: dict[str, Layout]) -> bool:
    """`layouts` are a workbook's lists, by the titles of their sheets."""
    nodes, links = (layouts[title].headings if title in layouts else [] for title in ("Nodes", "Links"))
    if not {"city", "type"} <= set(nodes) or not {"node a", "node z"} <= set(links):
        return False
    return {row.cell(nodes.index("type")).upper() for row in layouts["Nodes"].body} <= {
        "ROADM",
        "ILA",
        "FUSED",
        "",
    }


def is_gnpy_services(layout: Layout) -> bool:
    headings = set(layout.headings)
    return {"source", "destination", "route id"} <= headings and bool(
        {"path bandwidth", "trx type"} & headings
    )


class GnpyTopology(ListTable):
    def preset(self, role: str) -> dict[Column, str]:
        """The first distance is eastward. A second one, for the way back, is not used."""
        column = self.column_titled({"links": "distance (km)", "nodes": "city"}.get(role, "?"))
        return {column: "km" if role == "links" else "name"} if column else {}

    def draft_of(self, role: str, records: Records) -> Draft:
        length = records.reading.column_for("length")
        records.blank = _USUAL_KM if length else None
        draft = super().draft_of(role, records)
        draft.format, draft.one_way_links = f"the {role} of a GNPy workbook", False
        if length and (blanks := sum(not row.cell(length.at) for row in self.layout.body)):
            draft.notes.append(
                f"Took {counted(blanks, 'span')} with no distance as {_USUAL_KM} km, as GNPy does."
            )
        if role == "nodes" and (kind := self.column_titled("type")):
            for node, row in zip(draft.nodes, self.layout.body, strict=True):
                node.is_passive = row.cell(kind.at).upper() != "ROADM"
            records.also_used[kind] = "kind of site"
        return draft


class GnpyServices(ListTable):
    def fit(self, role: str) -> float | None:
        return 8 if role == "demands" else super().fit(role) if self.chosen else None

    def preset(self, role: str) -> dict[Column, str]:
        """Its other figures, such as the count of channels, are about the line system."""
        roles = {
            "source": "source",
            "destination": "target",
            "path bandwidth": "gbps" if role == "demands" else UNUSED,
            "routing: path": "via" if role == "demands" else UNUSED,
        }
        return {column: roles.get(column.title.casefold(), UNUSED) for column in self.columns}

    def draft_of(self, role: str, records: Records) -> Draft:
        if role != "demands":
            return super().draft_of(role, records)
        records.blank = 1e-3  # A request that states no bandwidth is one lightpath.
        draft = records.demands()
        draft.format, draft.traffic, draft.separate_demands = "GNPy services", "duplex", True
        draft.demands = [each._replace(value=each.value or records.blank) for each in draft.demands]
        draft.capacity = CHANNEL_GBPS if draft.unit == "Gbit/s" else None
        ids, rivals, kinds = map(self._cells, ("route id", "routing: disjoint from", "routing: is loose?"))
        routed = zip(draft.demands, kinds, strict=True)
        name_loose_hops(
            draft, [each.place for each, kind in routed if "via" in each.rules and kind.lower() != "no"]
        )
        groups = [
            (demand.place, [own, *map(str.strip, others.split("|"))])
            for demand, own, others in zip(draft.demands, ids, rivals, strict=True)
            if others
        ]
        keep_apart(draft, ids, groups, unused := Unused())
        draft.notes += unused.notes()
        for title, use in (
            ("route id", "request's id"),
            ("routing: disjoint from", "requests to keep clear of"),
        ):
            if groups and (column := self.column_titled(title)):
                records.also_used[column] = use
        return draft

    def _cells(self, title: str) -> list[str]:
        column = self.column_titled(title)
        return [row.cell(column.at) if column else "" for row in self.layout.body]
