"""The answer: a route and wavelengths for every lightpath."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from wavelane.model.merit import Merit
from wavelane.model.parts import optional

PLAN_FORMAT = "wavelane-plan"
PLAN_VERSION = 2
#: The proofs that need no weights.
WEIGHTLESS = ("solver", "pins", "reach", "width")


@dataclass(frozen=True, slots=True)
class Lightpath:
    """`path` names the nodes; `links` and `wavelengths` (from 1, the lowest slot of a block) hold one entry a hop."""

    source: str
    target: str
    path: tuple[str, ...]
    links: tuple[int, ...]
    wavelengths: tuple[int, ...]
    protection: str = "none"
    backup: "Lightpath | None" = None
    #: The name of its diverse group.
    diverse: str | None = optional()
    #: Its width, guard included, and its mode with the Gb/s that these can carry. A backup has the same.
    slots: int = optional(1)
    mode: str | None = optional()
    gbps: float | None = optional()
    #: The nodes where it is regenerated.
    regenerators: tuple[str, ...] = optional(())
    #: The position of the demand that it serves, where its pair asks for Gb/s under several sets of rules.
    demand: int | None = optional()

    @property
    def converters(self) -> tuple[str, ...]:
        """The nodes at which the wavelength changes without a regenerator."""
        waves = self.wavelengths
        if len(set(waves)) < 2:
            return ()
        changes = [self.path[hop] for hop in range(1, len(waves)) if waves[hop] != waves[hop - 1]]
        return tuple(node for node in changes if node not in self.regenerators)


@dataclass(frozen=True, slots=True)
class Unrouted:
    source: str
    target: str
    lightpaths: int
    reason: str
    #: A key of `reasons.CAUSES`, or None if its ends are not connected.
    cause: str | None = optional()
    #: The keys or options that stand in its way.
    rules: tuple[str, ...] | None = optional()
    #: For the cause "cut", a position in the plan's `full_cuts`.
    cut: int | None = optional()
    #: What is left out of a volume. `lightpaths` is then 0.
    gbps: float | None = optional()
    #: A link on its shortest path that is beyond its reach.
    link: int | None = optional()


@dataclass(frozen=True, slots=True)
class FullCut:
    """The links between `side` and the other nodes, none of which has a channel left (directed: outward)."""

    side: tuple[str, ...]
    links: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Unprotected:
    """A demand that is routed but has no backup, with the bridge, the node or the rules that are to blame."""

    source: str
    target: str
    lightpaths: int
    reason: str
    link: int | None = None
    node: str | None = None
    rules: tuple[str, ...] | None = optional()


@dataclass(frozen=True, slots=True)
class Summary:
    #: On a flexible grid, the highest slot in use.
    wavelengths: int
    hops: int
    converters: int
    #: Counted when kilometers are the second objective.
    km: int | None = optional()
    #: Backup wavelength-links, counted when protection was asked for. A shared one counts once.
    reserved: int | None = optional()
    #: The lightpaths in the plan, counted where there may be no room for all.
    carried: int | None = optional()
    #: And the Gb/s that they carry of the demands that are in Gb/s.
    carried_gbps: float | None = optional()
    #: Counted with a reach or with modes. Each run between regenerations costs two transponders.
    regenerators: int | None = optional()
    cost: float | None = optional()


@dataclass(frozen=True, slots=True, kw_only=True)
class Cut:
    """`lightpaths` must cross `links` between `side` and the other nodes (directed: from `side` outward)."""

    side: tuple[str, ...]
    links: tuple[int, ...]
    lightpaths: int
    #: Their widths together, on a flexible grid.
    slots: int | None = optional()


@dataclass(frozen=True, slots=True, kw_only=True)
class Bound:
    """No plan does better than `value`. Anyone can check each kind of proof but "solver"."""

    #: A whole number, except for a cost or for Gb/s.
    value: int
    proof: str
    weights: tuple[int, ...] = ()
    scale: int | None = None
    #: For shared protection: the link with whose failure the weights argue.
    failure: int | None = None
    cut: Cut | None = None
    reason: str = ""


@dataclass(frozen=True, kw_only=True)
class Plan:
    """What `solve` returns. `loads` has one entry a fiber, in link order (directed: there, then back)."""

    summary: Summary
    lightpaths: tuple[Lightpath, ...]
    unrouted: tuple[Unrouted, ...]
    unprotected: tuple[Unprotected, ...]
    loads: tuple[int, ...]
    #: By the name of the figure in `summary`. Each is for plans that are as good in the figures before it.
    bounds: dict[str, Bound]
    #: "time-limit" or "interrupted" if a search was cut short.
    stopped: str | None
    options: dict[str, Any]
    #: A note, where rounding links to whole kilometers may hide a shorter plan.
    rounding: str | None = None
    full_cuts: tuple[FullCut, ...] = ()
    #: The links that are beyond all reach.
    long_links: tuple[int, ...] = ()
    #: Of its document.
    version: int = 1

    def __repr__(self) -> str:
        return f"<Plan of {len(self.lightpaths)} lightpaths: {self.summary}>"

    @property
    def length(self) -> int:
        """The second objective: hops, or kilometers."""
        return self.summary.hops if self.summary.km is None else self.summary.km

    @property
    def rank(self) -> tuple[int, int, int]:
        """Wavelengths, length and converters. Of two plans that carry as much at one cost, the lower is better."""
        return self.summary.wavelengths, self.length, self.summary.converters

    @property
    def gaps(self) -> dict[str, int]:
        """How far each figure is from its bound."""
        return {
            name: round(abs(getattr(self.summary, name) - bound.value), 6)
            for name, bound in self.bounds.items()
        }

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no plan carries more, or as much at less cost, wavelengths or length."""
        summary, is_short = self.summary, any(each.cause and each.lightpaths for each in self.unrouted)
        needed = {"wavelengths", "hops" if summary.km is None else "km"}
        needed |= {name for name in ("carried_gbps", "cost") if getattr(summary, name) is not None}
        needed |= (
            {"carried"}
            if summary.carried is not None and (summary.carried_gbps is None or is_short)
            else set()
        )
        return needed <= self.bounds.keys() and not any(self.gaps.values())

    @property
    def converters_by_node(self) -> dict[str, int]:
        """Converters at each node that has any, most first."""
        paths = [path for each in self.lightpaths for path in (each, each.backup) if path]
        return dict(Counter(node for path in paths for node in path.converters).most_common())

    def to_row(self) -> dict[str, Any]:
        """The options and the figures, for putting plans side by side."""
        bounds = {name: bound.value for name, bound in self.bounds.items()}
        return {**self.options, **_document(self.summary), "bounds": bounds, **self._verdict()}

    def to_dict(self) -> dict[str, Any]:
        """The plan as its JSON document."""
        keys = ["regenerators"] * (self.summary.cost is not None)
        is_flexible = self.version > 1 and any(each.slots > 1 or each.mode for each in self.lightpaths)
        return {
            "format": PLAN_FORMAT,
            "version": self.version,
            "options": dict(self.options),
            "summary": _document(self.summary),
            **self._verdict(),
            **({"stopped": self.stopped} if self.stopped else {}),
            "bounds": {name: _bound_document(bound) for name, bound in self.bounds.items()},
            "lightpaths": [_lightpath_document(each, keys, is_flexible) for each in self.lightpaths],
            "unrouted": list(map(_document, self.unrouted)),
            **({"full_cuts": list(map(_document, self.full_cuts))} if self.full_cuts else {}),
            **({"unprotected": list(map(_document, self.unprotected))} if self.unprotected else {}),
            **({"long_links": list(self.long_links)} if self.long_links else {}),
            "loads": list(self.loads),
            "converters_by_node": self.converters_by_node,
        }

    def _verdict(self) -> dict[str, Any]:
        return {"optimal": self.optimal, **({"rounding": self.rounding} if self.rounding else {})}


def merit_of_plan(plan: Plan) -> Merit:
    left_out = sum([each.lightpaths for each in plan.unrouted])
    gbps, summary = round(sum([each.gbps or 0 for each in plan.unrouted]), 6), plan.summary
    return Merit(left_out, gbps, summary.cost or 0, summary.wavelengths, plan.length, summary.converters)


def gains_of(before: Plan, after: Plan) -> dict[str, Any]:
    """By how much the second is better in each figure that they have, in the order of merit."""
    is_in_gbps = any(each.mode for each in before.lightpaths) or any(each.gbps for each in before.unrouted)
    names = (
        "carried",
        "carried_gbps" if is_in_gbps else "",
        "" if before.summary.cost is None else "cost",
        *("wavelengths", before.options["objective"], "converters", ""),
    )
    figures = zip(names, merit_of_plan(before), merit_of_plan(after), strict=True)
    return {name: round(old - new, 6) for name, old, new in figures if name}


def _document(record: Any) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in record.__slots__}
    return {
        name: list(value) if isinstance(value, tuple) else value
        for name, value in values.items()
        if value is not None
    }


def _bound_document(bound: Bound) -> dict[str, Any]:
    document = _document(bound)
    if bound.proof in WEIGHTLESS:
        del document["weights"]
    if bound.cut:
        document["cut"] = _document(bound.cut)
    return document


def _lightpath_document(lightpath: Lightpath, keys: list[str], is_flexible: bool) -> dict[str, Any]:
    document = {"source": lightpath.source, "target": lightpath.target, **_path_document(lightpath, keys)}
    for key in ("slots", "mode", "gbps", "demand") if is_flexible else ():
        if (value := getattr(lightpath, key)) is not None:
            document[key] = value
    if lightpath.backup:
        document |= {"protection": lightpath.protection, "backup": _path_document(lightpath.backup, keys)}
    if lightpath.diverse:
        document["diverse"] = lightpath.diverse
    return document


def _path_document(lightpath: Lightpath, keys: list[str]) -> dict[str, Any]:
    document = {
        "path": list(lightpath.path),
        "links": list(lightpath.links),
        "wavelengths": list(lightpath.wavelengths),
        "converters": list(lightpath.converters),
    }
    for key in keys:
        document[key] = list(getattr(lightpath, key))
    return document
