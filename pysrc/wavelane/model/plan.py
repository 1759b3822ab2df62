"""The answer: a route and wavelengths for every lightpath."""

from collections import Counter
from dataclasses import asdict, dataclass, field
from typing import Any

from wavelane.model.merit import Merit

PLAN_FORMAT = "wavelane-plan"
PLAN_VERSION = 1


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


@dataclass(frozen=True, slots=True)
class Unprotected:
    """A demand that is routed but has no backup, with the bridge or the node that is to blame."""

    source: str
    target: str
    lightpaths: int
    reason: str
    link: int | None = None
    node: str | None = None


@dataclass(frozen=True, slots=True)
class Summary:
    wavelengths: int
    hops: int
    converters: int
    #: Counted when kilometers are the second objective.
    km: int | None = field(default=None, repr=False)
    #: Backup wavelength-links, counted when protection was asked for. A shared one counts once.
    reserved: int | None = field(default=None, repr=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Cut:
    """`lightpaths` must cross `links` between `side` and the other nodes (directed: from `side` outward)."""

    side: tuple[str, ...]
    links: tuple[int, ...]
    lightpaths: int


@dataclass(frozen=True, slots=True, kw_only=True)
class Bound:
    """No plan does better than `value`. Anyone can check a proof by weights, but not "solver"."""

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
    #: By the name of the figure in `summary`. The bound on length is for plans of no more wavelengths.
    bounds: dict[str, Bound]
    #: "time-limit" or "interrupted" if a search was cut short.
    stopped: str | None
    options: dict[str, Any]
    #: A note, where rounding links to whole kilometers may hide a shorter plan.
    rounding: str | None = None

    def __repr__(self) -> str:
        return f"<Plan of {len(self.lightpaths)} lightpaths: {self.summary}>"

    @property
    def length(self) -> int:
        """The second objective: hops, or kilometers."""
        return self.summary.hops if self.summary.km is None else self.summary.km

    @property
    def rank(self) -> tuple[int, int, int]:
        """Wavelengths, length and converters. Lower is better."""
        return Merit(self.summary.wavelengths, self.length, self.summary.converters)[:3]

    @property
    def gaps(self) -> dict[str, int]:
        """How far each figure is above its bound."""
        return {name: getattr(self.summary, name) - bound.value for name, bound in self.bounds.items()}

    @property
    def optimal(self) -> bool:
        """Whether wavelengths and length are both proven to be the least possible."""
        return len(self.bounds) > 1 and not any(self.gaps.values())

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
            "version": PLAN_VERSION,
            "options": dict(self.options),
            "summary": _document(self.summary),
            **self._verdict(),
            **({"stopped": self.stopped} if self.stopped else {}),
            "bounds": {name: _bound_document(bound) for name, bound in self.bounds.items()},
            "lightpaths": [_lightpath_document(lightpath) for lightpath in self.lightpaths],
            "unrouted": [asdict(demand) for demand in self.unrouted],
            **({"unprotected": list(map(_document, self.unprotected))} if self.unprotected else {}),
            "loads": list(self.loads),
            "converters_by_node": self.converters_by_node,
        }

    def _verdict(self) -> dict[str, Any]:
        return {"optimal": self.optimal, **({"rounding": self.rounding} if self.rounding else {})}


def _document(record: Any) -> dict[str, Any]:
    values = {name: getattr(record, name) for name in record.__slots__}
    return {
        name: list(value) if isinstance(value, tuple) else value
        for name, value in values.items()
        if value is not None
    }


def _bound_document(bound: Bound) -> dict[str, Any]:
    document = _document(bound)
    if bound.proof == "solver":
        del document["weights"]
    if bound.cut:
        document["cut"] = _document(bound.cut)
    return document


def _lightpath_document(lightpath: Lightpath) -> dict[str, Any]:
    document = {"source": lightpath.source, "target": lightpath.target, **_path_document(lightpath)}
    if lightpath.backup:
        document |= {"protection": lightpath.protection, "backup": _path_document(lightpath.backup)}
    return document


def _path_document(lightpath: Lightpath) -> dict[str, Any]:
    return {
        "path": list(lightpath.path),
        "links": list(lightpath.links),
        "wavelengths": list(lightpath.wavelengths),
        "converters": list(lightpath.converters),
    }
