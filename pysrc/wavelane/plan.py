"""The answer: a route and wavelengths for every lightpath."""

from collections import Counter
from dataclasses import asdict, dataclass
from typing import Any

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

    @property
    def converters(self) -> tuple[str, ...]:
        """The nodes at which the wavelength changes."""
        waves = self.wavelengths
        return tuple(self.path[hop] for hop in range(1, len(waves)) if waves[hop] != waves[hop - 1])


@dataclass(frozen=True, slots=True)
class Unrouted:
    source: str
    target: str
    lightpaths: int
    reason: str


@dataclass(frozen=True, slots=True)
class Summary:
    wavelengths: int
    hops: int
    converters: int


@dataclass(frozen=True, kw_only=True)
class Plan:
    """What `solve` returns. `loads` has one entry a fiber, in link order (directed: there, then back)."""

    summary: Summary
    lightpaths: tuple[Lightpath, ...]
    unrouted: tuple[Unrouted, ...]
    loads: tuple[int, ...]
    options: dict[str, Any]

    def __repr__(self) -> str:
        return f"<Plan of {len(self.lightpaths)} lightpaths: {self.summary}>"

    @property
    def converters_by_node(self) -> dict[str, int]:
        """Converters at each node that has any, most first."""
        return dict(Counter(node for each in self.lightpaths for node in each.converters).most_common())

    def to_dict(self) -> dict[str, Any]:
        """The plan as its JSON document."""
        return {
            "format": PLAN_FORMAT,
            "version": PLAN_VERSION,
            "options": dict(self.options),
            "summary": asdict(self.summary),
            "lightpaths": [_lightpath_document(lightpath) for lightpath in self.lightpaths],
            "unrouted": [asdict(demand) for demand in self.unrouted],
            "loads": list(self.loads),
            "converters_by_node": self.converters_by_node,
        }


def _lightpath_document(lightpath: Lightpath) -> dict[str, Any]:
    return {
        "source": lightpath.source,
        "target": lightpath.target,
        "path": list(lightpath.path),
        "links": list(lightpath.links),
        "wavelengths": list(lightpath.wavelengths),
        "converters": list(lightpath.converters),
    }
