"""Prices on the fibers, turned into whole-number certificates. Any weights give a true bound."""

from collections.abc import Sequence
from math import gcd

from wavelane.core.commodities import Commodities
from wavelane.core.ledger import Ledger, LengthProof
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.plan import Bound

# Divisible by 1 to 16, so the small fractions that duals usually are survive rounding and then cancel.
_SCALE = 720_720 * 16


def wavelength_bound(commodities: Commodities, prices: Sequence[float]) -> Bound:
    highest = max(prices, default=0)
    if highest <= 0:
        return Bound(value=0, proof="weights", weights=(0,) * len(prices))
    _, *weights = _lowest_terms([0, *[round(_SCALE * price / highest) for price in prices]])
    value = commodities.network.capacity.least_for(weights, commodities.total_distance(weights, weights))
    return Bound(value=value, proof="weights", weights=tuple(weights))


def weightless_bound(network: Network) -> Bound:
    """A plan has room for its highest pin, and for its widest lightpath."""
    widths = [each.slots for each in network.wanted] if network.is_flexible and not network.spillway else []
    highest, widest = network.capacity.highest_pinned, max(widths, default=0)
    return Bound(value=widest, proof="width") if widest > highest else Bound(value=highest, proof="pins")


def length_proof(commodities: Commodities, prices: Sequence[float]) -> LengthProof:
    scale, *weights = _lowest_terms([_SCALE, *[round(_SCALE * price) for price in prices]])
    costs = [
        scale * length + weight for length, weight in zip(commodities.network.lengths, weights, strict=True)
    ]
    return LengthProof(
        tuple(weights), scale, commodities.total_distance(costs, weights), commodities.network.capacity
    )


def reweighed(ledger: Ledger, network: Network, run: Run) -> Ledger:
    """What the same weights prove about another choice of lightpaths."""
    fresh, commodities = (
        Ledger(carried=ledger.carried, carried_length=ledger.carried_length),
        Commodities(network),
    )
    tolls = [each.weights for each in (ledger.wavelengths, ledger.carried) if each]
    lengths = [ledger.carried_length, *[last.at(0) for last in ledger.length_proofs[-1:]]]
    prices = [[weight / (each.scale or 1) for weight in each.weights] for each in lengths if each]
    if network.shares:  # Its weights may count on a failure, so only the checker can value them again.
        fresh.wavelengths, tolls, prices = ledger.wavelengths, [], []
    for weights in tolls:
        if any(weights) and not run.must_stop():
            fresh.offer_wavelengths(wavelength_bound(commodities, weights))
    fresh.offer_wavelengths(weightless_bound(network))
    for each in ([0.0] * network.fiber_count, *filter(any, prices)):
        if not run.must_stop():
            fresh.length_proofs.append(length_proof(commodities, each))
    return fresh


def _lowest_terms(numbers: list[int]) -> list[int]:
    divisor = gcd(*numbers)
    return [number // divisor for number in numbers]
