"""What a plan is asked for: kinds of lightpaths, and volumes in Gb/s."""

from typing import NamedTuple

from wavelane.checker.connections import Pair
from wavelane.checker.ruled_distances import Wish
from wavelane.model.pins import Pinned
from wavelane.model.scenario import Demand, Mode


class Wanted(NamedTuple):
    """A kind of lightpath."""

    pair: Pair
    #: What it must get.
    protection: str
    #: Its demand, if that has rules or this is pinned.
    demand: Demand | None = None
    pinned: Pinned | None = None
    slots: int = 1
    #: In millimeters, or 0.
    reach: int = 0
    mode: Mode | None = None
    #: The position of the demand in Gb/s that it serves.
    volume: int | None = None

    def alone(self) -> "Wanted":
        return self if self.protection == "none" else self._replace(protection="none")

    def wishes(self) -> list[Wish]:
        """Its working path and, if it must have one, its backup."""
        demand, paths = self.demand or Demand(*self.pair), self.pinned.pin.paths if self.pinned else ()
        pinned = [Wish(demand, path.links, runs=1 + len(path.regenerators)) for path in paths]
        return [*pinned, *[Wish(demand, reach=self.reach)] * 2][: 1 + (self.protection != "none")]


class Volume(NamedTuple):
    """Gb/s are in millionths."""

    gbps: int
    #: What its pins leave of that, and their number.
    rest: int
    pins: int
    #: What each of its other lightpaths must obey, in whatever mode.
    kind: Wanted
    #: A kind for each mode that has a route, or may have one; with a backup, if any mode has two.
    ways: list[Wanted]
    #: Whether any of those was found.
    is_routed: bool
    #: Whether it asks for backups where there are none, and where that could not be decided.
    is_unprotected: bool
    is_perhaps_unprotected: bool
