"""The proofs found so far in one run. "Length" is the second objective: hops or kilometers."""

from dataclasses import dataclass, field

from wavelane.core.capacity import Capacity
from wavelane.model.plan import Bound


@dataclass(frozen=True)
class LengthProof:
    """Weights w with `distance` = dist(scale x length + w). They give a bound for any wavelength count."""

    weights: tuple[int, ...]
    scale: int
    distance: int
    capacity: Capacity

    def at(self, wavelengths: int) -> Bound:
        value = -((self.capacity.supply(self.weights, wavelengths) - self.distance) // self.scale)
        return Bound(value=value, proof="weights", weights=self.weights, scale=self.scale)


@dataclass
class Ledger:
    wavelengths: Bound = field(default_factory=lambda: Bound(value=0, proof="weights"))
    #: Where channels are limited, the weights that prove how many lightpaths fit.
    carried: Bound | None = None
    #: And the weights that bound the length of any choice of that many lightpaths.
    carried_length: Bound | None = None
    length_proofs: list[LengthProof] = field(default_factory=list)
    #: Branch and bound's least length for plans of at most so many wavelengths.
    solver_lengths: dict[int, int] = field(default_factory=dict)
    #: The wavelength counts at which no weights can give a better length bound.
    settled: set[int] = field(default_factory=set)
    #: Those at which the search for such weights has had its turn, whether or not it ended.
    attempted: set[int] = field(default_factory=set)

    def offer_wavelengths(self, bound: Bound) -> None:
        """Keep the higher bound; of two equal ones, the one that is easier to see."""

        def merit(each: Bound) -> tuple[int, bool, bool, int]:
            size = len(each.cut.links) if each.cut else 0
            return each.value, each.cut is not None, bool(each.weights), -size

        self.wavelengths = max(self.wavelengths, bound, key=merit)

    def merge(self, other: "Ledger") -> None:
        self.offer_wavelengths(other.wavelengths)
        self.carried, self.carried_length = other.carried, other.carried_length
        self.length_proofs += other.length_proofs
        self.solver_lengths.update(other.solver_lengths)

    def length(self, wavelengths: int) -> Bound:
        bounds = [proof.at(wavelengths) for proof in self.length_proofs]
        bounds += [
            Bound(value=value, proof="solver")
            for cap, value in self.solver_lengths.items()
            if cap >= wavelengths
        ]
        return max(bounds, key=lambda bound: bound.value, default=Bound(value=0, proof="weights"))
