"""What is asked for one lightpath, beyond its ends."""

from typing import NamedTuple

from wavelane.model.plan import Unprotected
from wavelane.model.scenario import Demand


class Terms(NamedTuple):
    """What restricts a request's routes."""

    #: Its rules.
    demand: Demand
    #: The arcs of its working path and of its backup, as far as they are pinned.
    pinned: tuple[tuple[int, ...], ...] = ()
    #: Paths that are known to meet these terms. The witnesses of a diverse group keep clear of each other.
    witness: tuple[tuple[int, ...], ...] = ()
    #: Its place in its diverse group, whose members each need routes of their own.
    member: int = 0


class Request(NamedTuple):
    #: The position of its demand.
    demand: int
    #: What it gets, and why if that is less than it asked for.
    protection: str
    denial: Unprotected | None = None
    terms: Terms | None = None
    #: The position of its pin, and the wavelengths that this gives for each path.
    pin: int | None = None
    held: tuple[tuple[int, ...], ...] = ()
