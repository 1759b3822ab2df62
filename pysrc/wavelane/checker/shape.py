"""Whether a document has a plan's keys and types, so that the other checks can read it."""

from collections.abc import Mapping
from typing import Any

from wavelane.documents import check_header, field, list_of, records
from wavelane.plan import PLAN_FORMAT, PLAN_VERSION


def check_shape(document: Any) -> Mapping[str, Any]:
    plan = check_header(document, PLAN_FORMAT, PLAN_VERSION)
    summary = field(plan, "summary", dict, "")
    for key in ("wavelengths", "hops", "converters"):
        field(summary, key, int, "summary")
    for place, lightpath in records(plan, "lightpaths"):
        field(lightpath, "source", str, place)
        field(lightpath, "target", str, place)
        list_of(lightpath, "path", str, place)
        list_of(lightpath, "links", int, place)
        list_of(lightpath, "wavelengths", int, place)
    for place, demand in records(plan, "unrouted") if "unrouted" in plan else ():
        field(demand, "source", str, place)
        field(demand, "target", str, place)
        if "lightpaths" in demand:
            field(demand, "lightpaths", int, place)
    return plan
