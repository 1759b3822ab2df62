"""What is asked for one lightpath, beyond its ends."""

from typing import NamedTuple

from wavelane.core.carriers import Carrier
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
    #: With a reach or with modes: the ways to run it, the narrowest first. With a backup there is only one.
    carriers: tuple[Carrier, ...] = ()


class Request(NamedTuple):
    #: The position of its demand.
    demand: int
    #: What it gets, and why if that is less than it asked for.
    protection: str
    denial: Unprotected | None = None
    terms: Terms | None = None
    #: The position of its pin, and the wavelengths and the regenerators that this gives for each path.
    pin: int | None = None
    held: tuple[tuple[int, ...], ...] = ()
    regenerators: tuple[tuple[int, ...], ...] = ()
    #: The least width that it can have.
    slots: int = 1
    #: Its share of a volume, in millionths.
    gbps: int = 0
    #: What is lost if it is left out, against the others.
    worth: int = 1

    @property
    def carriers(self) -> tuple[Carrier, ...]:
        return self.terms.carriers if self.terms else ()

    def with_carriers(self, *carriers: Carrier) -> "Request":
        assert self.terms
        slots = next((each for each in carriers if each.most >= 0), carriers[0]).slots
        return self._replace(terms=self.terms._replace(carriers=carriers), slots=slots)
