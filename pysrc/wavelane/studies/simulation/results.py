"""What a simulation found."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

from wavelane.formats.spreadsheet import csv_bytes
from wavelane.model.errors import WavelaneError
from wavelane.model.parts import optional


@dataclass(frozen=True)
class Point:
    """Blocking at one load, with its 95% confidence interval and all that is needed to make it again."""

    erlangs: float
    blocking: float
    low: float
    high: float
    blocked: int
    arrivals: int
    #: The arrivals that came before these, and were not counted.
    warm_up: int
    wavelengths: int
    routing: str
    k: int
    assignment: str
    conversion: str
    seed: int
    #: The rest stay out of JSON and CSV where they are not in use.
    rank: str = optional("hops")
    #: The range of the requests' Gb/s, if one was given.
    gbps_low: int | None = optional()
    gbps_high: int | None = optional()
    holding_cap: float | None = optional()
    #: On a flexible grid: the share of the requested "Gb/s" or "slots" that was blocked, and its interval.
    bandwidth_blocking: float | None = optional()
    bandwidth_low: float | None = optional()
    bandwidth_high: float | None = optional()
    bandwidth_unit: str | None = optional()


@dataclass(frozen=True)
class Simulation:
    """A point for each load, in the order given."""

    points: tuple[Point, ...]
    notices: tuple[str, ...] = ()
    #: "interrupted" if loads are missing, or the last has fewer arrivals than were asked for.
    stopped: str | None = None

    @property
    def blocking(self) -> float:
        """The share of arrivals that was blocked, if there is one load."""
        if len(self.points) != 1:
            raise WavelaneError(f"blocking: there are {len(self.points)} loads, not one; read `points`")
        return self.points[0].blocking

    def to_dict(self) -> dict[str, Any]:
        points = records(self.points)
        return {
            "format": "wavelane-simulation",
            "version": 1,
            **(points[0] if len(points) == 1 else {}),
            "confidence": 0.95,
            "points": points,
            "notices": list(self.notices),
            **({"stopped": self.stopped} if self.stopped else {}),
        }


def records(points: Sequence[Point]) -> list[dict[str, Any]]:
    columns = _columns(points)
    return [{name: getattr(point, name) for name in columns} for point in points]


def points_csv(points: Sequence[Point]) -> bytes:
    return csv_bytes([_columns(points), *[list(each.values()) for each in records(points)]])


def _columns(points: Sequence[Point]) -> list[str]:
    return [
        each.name
        for each in fields(Point)
        if each.repr or any(getattr(point, each.name) != each.default for point in points)
    ]
