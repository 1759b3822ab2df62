"""What a table, or one of its columns, can be taken for. These are the values of `--sheet` and `--column`."""

from typing import NamedTuple

from wavelane.formats.rules import DEMAND_RULES, LINK_RULES

UNUSED = "unused"
TABLE_ROLES = {"links": "Links", "demands": "Demands", "nodes": "Nodes", UNUSED: "Not used"}


class ColumnRole(NamedTuple):
    #: A table has one column at most for each job. The roles of one job differ in their unit.
    job: str
    title: str
    #: In kilometers, or in Gbit/s.
    size: float = 1


COLUMN_ROLES = {
    "source": ColumnRole("source", "source"),
    "target": ColumnRole("target", "target"),
    "km": ColumnRole("length", "length in km"),
    "m": ColumnRole("length", "length in meters", 0.001),
    "mi": ColumnRole("length", "length in miles", 1.609344),
    "ft": ColumnRole("length", "length in feet", 0.0003048),
    "lightpaths": ColumnRole("amount", "number of lightpaths"),
    "traffic": ColumnRole("amount", "traffic"),
    "volume": ColumnRole("amount", "bandwidth"),
    "tbps": ColumnRole("amount", "traffic in Tbit/s", 1e3),
    "gbps": ColumnRole("amount", "traffic in Gbit/s"),
    "mbps": ColumnRole("amount", "traffic in Mbit/s", 1e-3),
    "kbps": ColumnRole("amount", "traffic in kbit/s", 1e-6),
    "bps": ColumnRole("amount", "traffic in bit/s", 1e-9),
    "protection": ColumnRole("protection", "protection"),
    "channels": ColumnRole("channels", "number of channels"),
    "unavailable": ColumnRole("unavailable", "unavailable wavelengths"),
    "risks": ColumnRole("risks", "shared risks"),
    "via": ColumnRole("via", "nodes to pass"),
    "avoid": ColumnRole("avoid", "nodes to avoid"),
    "max_hops": ColumnRole("max_hops", "limit on hops"),
    "max_km": ColumnRole("max_km", "limit on length"),
    "diverse": ColumnRole("diverse", "diverse group"),
    "slots": ColumnRole("slots", "width in slots"),
    "name": ColumnRole("name", "name"),
    "code": ColumnRole("code", "code"),
    "lon": ColumnRole("across", "longitude"),
    "lat": ColumnRole("up", "latitude"),
    "x": ColumnRole("across", "x in a drawing"),
    "y": ColumnRole("up", "y in a drawing"),
    "converts": ColumnRole("converts", "ability to convert"),
    "regenerates": ColumnRole("regenerates", "ability to regenerate"),
    UNUSED: ColumnRole(UNUSED, "not used"),
}
#: The jobs that the columns of each kind of table can have.
JOBS = {
    "links": ("source", "target", "length", *LINK_RULES),
    "demands": ("source", "target", "amount", "protection", *DEMAND_RULES),
    "nodes": ("name", "code", "across", "up", "converts", "regenerates"),
}


def job_of(role: str) -> str:
    return COLUMN_ROLES[role].job if role else ""


def unit_title(role: str) -> str:
    """Such as "meters" or "Gbit/s"; nothing for a role with no unit."""
    return COLUMN_ROLES[role].title.partition(" in ")[2] if job_of(role) in ("length", "amount") else ""
