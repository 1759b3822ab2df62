"""The answer: a route and wavelengths for every lightpath."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from wavelane.model.merit import Merit
from wavelane.model.parts import optional

PLAN_FORMAT = "wavelane-plan"
PLAN_VERSION = 2


@dataclass(frozen=True, slots=True)
class Lightpath:
    """`path` names the nodes; `links` and `wavelengths` (from 1) hold one entry a hop."""

    source: str
    target: str
    path: tuple[str, ...]
    links: tuple[int, ...]
    wavelengths: tuple[int, ...]
    protection: str = "none"
    backup: "Lightpath | None" = None
    #: The name of its diverse group.
    diverse: str | None = optional()

    @property
    def converters(self) -> tuple[str, ...]:
        """The nodes at which the wavelength changes."""
        waves = self.wavelengths
        if len(set(waves)) < 2:
            return ()
        return tuple(self.path[hop] for hop in range(1, len(waves)) if waves[hop] != waves[hop - 1])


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
    wavelengths: int
    hops: int
    converters: int
    #: Counted when kilometers are the second objective.
    km: int | None = optional()
    #: Backup wavelength-links, counted when protection was asked for. A shared one counts once.
    reserved: int | None = optional()
    #: The lightpaths in the plan, counted where there may be no room for all.
    carried: int | None = optional()


@dataclass(frozen=True, slots=True, kw_only=True)
class Cut:
    """`lightpaths` must cross `links` between `side` and the other nodes (directed: from `side` outward)."""

    side: tuple[str, ...]
    links: tuple[int, ...]
    lightpaths: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Bound:
    """No plan does better than `value`. Anyone can check each kind of proof but "solver"."""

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
        """Wavelengths, length and converters. Of two plans that carry as many lightpaths, the lower is better."""
        return self.summary.wavelengths, self.length, self.summary.converters

    @property
    def gaps(self) -> dict[str, int]:
        """How far each figure is from its bound."""
        return {name: abs(getattr(self.summary, name) - bound.value) for name, bound in self.bounds.items()}

    @property
    def optimal(self) -> bool:
        """Whether it is proven that no plan carries more, or as many with fewer wavelengths or less length."""
        return len(self.bounds) > 1 + (self.summary.carried is not None) and not any(self.gaps.values())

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
        return {
            "format": PLAN_FORMAT,
            "version": self.version,
            "options": dict(self.options),
            "summary": _document(self.summary),
            **self._verdict(),
            **({"stopped": self.stopped} if self.stopped else {}),
            "bounds": {name: _bound_document(bound) for name, bound in self.bounds.items()},
            "lightpaths": [_lightpath_document(lightpath) for lightpath in self.lightpaths],
            "unrouted": list(map(_document, self.unrouted)),
            **({"full_cuts": list(map(_document, self.full_cuts))} if self.full_cuts else {}),
            **({"unprotected": list(map(_document, self.unprotected))} if self.unprotected else {}),
            "loads": list(self.loads),
            "converters_by_node": self.converters_by_node,
        }

    def _verdict(self) -> dict[str, Any]:
        return {"optimal": self.optimal, **({"rounding": self.rounding} if self.rounding else {})}


def merit_of_plan(plan: Plan) -> Merit:
    left_out = sum([each.lightpaths for each in plan.unrouted])
    return Merit(left_out, plan.summary.wavelengths, plan.length, plan.summary.converters)


def gains_of(before: Plan, after: Plan) -> dict[str, int]:
    """By how much the second is better in each figure, in the order of merit."""
    names = ("carried", "wavelengths", before.options["objective"], "converters")
    figures = zip(names, merit_of_plan(before), merit_of_plan(after), strict=False)
    return {name: old - new for name, old, new in figures}


def _document(record: Any) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in record.__slots__}
    return {
        name: list(value) if isinstance(value, tuple) else value
        for name, value in values.items()
        if value is not None
    }


def _bound_document(bound: Bound) -> dict[str, Any]:
    document = _document(bound)
    if bound.proof in ("solver", "pins"):
        del document["weights"]
    if bound.cut:
        document["cut"] = _document(bound.cut)
    return document


def _lightpath_document(lightpath: Lightpath) -> dict[str, Any]:
    document = {"source": lightpath.source, "target": lightpath.target, **_path_document(lightpath)}
    if lightpath.backup:
        document |= {"protection": lightpath.protection, "backup": _path_document(lightpath.backup)}
    if lightpath.diverse:
        document["diverse"] = lightpath.diverse
    return document


def _path_document(lightpath: Lightpath) -> dict[str, Any]:
    return {
        "path": list(lightpath.path),
        "links": list(lightpath.links),
        "wavelengths": list(lightpath.wavelengths),
        "converters": list(lightpath.converters),
    }
