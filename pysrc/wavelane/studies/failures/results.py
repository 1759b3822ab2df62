"""The outcome of failure analysis. A lightpath is named by its position in the plan."""

from dataclasses import dataclass
from typing import Any

from wavelane.model.parts import optional


@dataclass(frozen=True, slots=True)
class Restoration:
    """A new route for a lost lightpath, on spare wavelengths. It keeps its width and its mode."""

    lightpath: int
    path: tuple[str, ...]
    links: tuple[int, ...]
    wavelengths: tuple[int, ...]
    #: The nodes where the new route must be regenerated.
    regenerators: tuple[str, ...] = optional(())

    def to_dict(self) -> dict[str, Any]:
        route = {"path": list(self.path), "links": list(self.links), "wavelengths": list(self.wavelengths)}
        route |= {"regenerators": list(self.regenerators)} if self.regenerators else {}
        return {"lightpath": self.lightpath, **route}


@dataclass(frozen=True, slots=True, kw_only=True)
class Failure:
    """The failure of one `link`, `node` or shared `risk`. Each lightpath that it hits is lost, switched or ended."""

    link: int | None
    node: str | None
    risk: str | None = None
    lost: tuple[int, ...]
    switched: tuple[int, ...]
    #: These end at the failed node, so no plan could save them.
    ended: tuple[int, ...]
    #: Some of the lost. They can all be set up together.
    restorable: tuple[Restoration, ...]
    #: False where the effort ran out before restorations were sought. Then `restorable` is empty.
    searched: bool = True
    #: What the lost could carry together, where there are demands in Gb/s.
    lost_gbps: float | None = optional()

    @property
    def harm(self) -> tuple[float, ...]:
        """Higher is worse."""
        return self.lost_gbps or 0, len(self.lost), -len(self.restorable), len(self.ended), len(self.switched)

    def to_row(self) -> dict[str, Any]:
        """The size of each group, or None where it is not known."""
        sizes = {name: len(getattr(self, name)) for name in ("lost", "switched", "ended")}
        return self._heading() | sizes | {"restorable": len(self.restorable) if self.searched else None}

    def to_dict(self) -> dict[str, Any]:
        return self._heading() | {
            "lost": list(self.lost),
            "switched": list(self.switched),
            "ended": list(self.ended),
            "restorable": [each.to_dict() for each in self.restorable],
            **({} if self.searched else {"searched": False}),
        }

    def _heading(self) -> dict[str, Any]:
        names = ("link", "node", "risk", "lost_gbps")
        return {name: value for name in names if (value := getattr(self, name)) is not None}


@dataclass(frozen=True, slots=True)
class FailureAnalysis:
    """What `failures` returns: the failures of links, nodes and shared risks, each with the most harmful first."""

    links: tuple[Failure, ...]
    nodes: tuple[Failure, ...]
    risks: tuple[Failure, ...] = ()

    def __repr__(self) -> str:
        return f"<FailureAnalysis of {len(self.links)} links and {len(self.nodes)} nodes>"

    @property
    def all(self) -> tuple[Failure, ...]:
        return self.risks + self.links + self.nodes

    def to_dict(self) -> dict[str, Any]:
        """The analysis as its JSON document."""
        return {
            "format": "wavelane-failures",
            "version": 1,
            "links": [failure.to_dict() for failure in self.links],
            "nodes": [failure.to_dict() for failure in self.nodes],
            **({"risks": [failure.to_dict() for failure in self.risks]} if self.risks else {}),
        }
