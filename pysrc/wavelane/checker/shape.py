"""Whether a document has a plan's keys and types, so that the other checks can read it."""

from collections.abc import Mapping
from typing import Any

from wavelane.model import limits
from wavelane.model.choices import OPTION_NAMES
from wavelane.model.documents import check_header, field, list_of, records
from wavelane.model.errors import InputError, shown
from wavelane.model.plan import PLAN_FORMAT, PLAN_VERSION, WEIGHTLESS, Bound, Cut
from wavelane.model.reasons import CAUSES, RULE_NAMES
from wavelane.model.scenario import check_protection

Record = Mapping[str, Any]
_PROOFS = ("weights", "protected-weights", "rule-weights", *WEIGHTLESS)
_BOUNDED = ("carried", "carried_gbps", "cost", "wavelengths", "hops", "km")
_PLAIN_KEYS = {"source", "target", "path", "links", "wavelengths", "converters", "protection", "backup"}
_FRACTIONAL = ("carried_gbps", "cost")
#: Far past any true figure or useful weight, and far short of what would overflow a float.
_HUGE = 1e100


def check_shape(document: Any) -> Record:
    plan = check_header(document, PLAN_FORMAT, PLAN_VERSION)
    summary = field(plan, "summary", dict, "")
    for key in ("wavelengths", "hops", "converters"):
        field(summary, key, int, "summary")
    for place, lightpath in records(plan, "lightpaths"):
        field(lightpath, "source", str, place)
        field(lightpath, "target", str, place)
        _check_path(lightpath, place)
        check_protection(lightpath.get("protection", "none"), f"{place}.protection")
        if not _PLAIN_KEYS.issuperset(lightpath):
            _check_optional(lightpath, place, diverse=str, mode=str, demand=int, gbps=float)
            limits.check_whole(
                lightpath.get("slots", 1), 1, limits.MAX_SLOTS + limits.MAX_CHANNELS, f"{place}.slots"
            )
        if "backup" in lightpath:
            _check_path(field(lightpath, "backup", dict, place), f"{place}.backup")
    for key in ("unrouted", "unprotected"):
        for place, demand in records(plan, key) if key in plan else ():
            _check_shortfall(demand, place, needs_culprit=key == "unprotected")
    for place, cut in records(plan, "full_cuts") if "full_cuts" in plan else ():
        list_of(cut, "side", str, place)
        list_of(cut, "links", int, place)
    _check_optional(plan, "", options=dict, optimal=bool, bounds=dict)
    for name in bounds_in(plan):
        _figure(summary, name, name, "summary")
    # Any program may note its own options, but a bound is about all of them.
    for name in plan.get("options", ()) if plan.get("bounds") else ():
        if name not in OPTION_NAMES:
            raise InputError(f"options: there is no option {shown(name)}, so the bounds cannot be checked")
    return plan


def bounds_in(plan: Record) -> dict[str, Bound]:
    bounds = {}
    for name in plan.get("bounds", ()):
        if name not in _BOUNDED:
            raise InputError(f"bounds: {shown(name)} is not {', '.join(_BOUNDED[:-1])} or km")
        bounds[name] = _bound(field(plan["bounds"], name, dict, "bounds"), name, f"bounds.{name}")
    return bounds


def _check_optional(record: Record, place: str, **kinds: type) -> None:
    for key, kind in kinds.items():
        if key in record:
            _amount(record, key, place) if kind is float else field(record, key, kind, place)


def _figure(record: Record, key: str, name: str, place: str) -> Any:
    return (
        _amount(record, key, place)
        if name in _FRACTIONAL and key in record
        else field(record, key, int, place)
    )


def _amount(record: Record, key: str, place: str) -> Any:
    if type(value := record[key]) not in (int, float) or not 0 <= value < _HUGE:
        raise InputError(f"{place}.{key}: must be a number from 0 to {_HUGE:g}, not {shown(value)}")
    return value


def _check_path(path: Record, place: str) -> None:
    list_of(path, "path", str, place)
    list_of(path, "links", int, place)
    list_of(path, "wavelengths", int, place)
    if "regenerators" in path:
        list_of(path, "regenerators", str, place)


def _check_shortfall(demand: Record, place: str, needs_culprit: bool) -> None:
    field(demand, "source", str, place)
    field(demand, "target", str, place)
    _check_optional(demand, place, lightpaths=int, link=int, node=str, cause=str, cut=int, gbps=float)
    if demand.get("cause", "cut") not in CAUSES:
        raise InputError(f"{place}.cause: must be one of {', '.join(CAUSES)}, not {shown(demand['cause'])}")
    for name in list_of(demand, "rules", str, place) if "rules" in demand else ():
        if name not in RULE_NAMES:
            raise InputError(f"{place}.rules: there is no rule {shown(name)}")
    if (count := demand.get("lightpaths", 0)) < 0:
        raise InputError(f"{place}.lightpaths: must be 0 or more, not {shown(count)}")
    if needs_culprit and not {"link", "node", "rules"} & demand.keys():
        raise InputError(f"{place}: must name the link, the node or the rules to blame")


def _bound(record: Record, name: str, place: str) -> Bound:
    value, proof = _figure(record, "value", name, place), field(record, "proof", str, place)
    if proof not in _PROOFS:
        raise InputError(f"{place}.proof: must be one of {', '.join(_PROOFS)}, not {shown(proof)}")
    _check_optional(record, place, scale=int, failure=int, cut=dict)
    weights = () if proof in WEIGHTLESS else tuple(list_of(record, "weights", int, place))
    if max([*weights, record.get("scale", 1)]) >= _HUGE:
        raise InputError(f"{place}: its weights and its scale must be below {_HUGE:g}")
    return Bound(
        value=value,
        proof=proof,
        weights=weights,
        scale=record.get("scale"),
        failure=record.get("failure"),
        cut=_cut(record["cut"], f"{place}.cut") if "cut" in record else None,
    )


def _cut(record: Record, place: str) -> Cut:
    return Cut(
        side=tuple(list_of(record, "side", str, place)),
        links=tuple(list_of(record, "links", int, place)),
        lightpaths=field(record, "lightpaths", int, place),
        slots=field(record, "slots", int, place) if "slots" in record else None,
    )
