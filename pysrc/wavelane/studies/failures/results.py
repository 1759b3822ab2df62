"""The outcome of failure analysis. A lightpath is named by its position in the plan."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Restoration:
    """A new route for a lost lightpath, on spare wavelengths."""

    lightpath: int
    path: tuple[str, ...]
    links: tuple[int, ...]
    wavelengths: tuple[int, ...]

    def to_dict(self) -> dict[str, Any]:
        route = {"path": list(self.path), "links": list(self.links), "wavelengths": list(self.wavelengths)}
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

    @property
    def harm(self) -> tuple[int, int, int, int]:
        """Higher is worse."""
        return len(self.lost), -len(self.restorable), len(self.ended), len(self.switched)

    def to_row(self) -> dict[str, Any]:
        """The size of each group, or None where it is not known."""
        sizes = {name: len(getattr(self, name)) for name in ("lost", "switched", "ended")}
        return self._place() | sizes | {"restorable": len(self.restorable) if self.searched else None}

    def to_dict(self) -> dict[str, Any]:
        return self._place() | {
            "lost": list(self.lost),
            "switched": list(self.switched),
            "ended": list(self.ended),
            "restorable": [each.to_dict() for each in self.restorable],
            **({} if self.searched else {"searched": False}),
        }

    def _place(self) -> dict[str, Any]:
        return {name: at for name in ("link", "node", "risk") if (at := getattr(self, name)) is not None}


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
