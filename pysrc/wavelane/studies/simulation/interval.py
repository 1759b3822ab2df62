"""A 95% confidence interval for blocking, from consecutive batches of one run.

Blocked arrivals come in bursts, so they say less than as many independent trials would. The spread between
the batches measures how much less, and Wilson's interval is taken on that smaller, effective number of trials
(Kish, 1965; Korn and Graubard, 1998). With many blocked arrivals this is the usual batch-means interval.
"""

from math import fsum, sqrt
from typing import NamedTuple

FEWEST_BATCHES, MOST_BATCHES = 4, 20
#: The network forgets its state within about one holding time, so batches this long are nearly independent.
HOLDING_TIMES_PER_BATCH = 5
# Student's t at 97.5%, from 4 batches to 20.
_T = (
    *(3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201),
    *(2.179, 2.160, 2.145, 2.131, 2.120, 2.110, 2.101, 2.093),
)
_BURSTS_TO_MEASURE = 10


class Batch(NamedTuple):
    arrivals: float
    blocked: float


def batch_sizes(arrivals: int, erlangs: float) -> list[int]:
    count = max(FEWEST_BATCHES, min(MOST_BATCHES, int(arrivals / (HOLDING_TIMES_PER_BATCH * erlangs))))
    return [(arrivals + index) // count for index in range(count)]


def confidence_interval(batches: list[Batch], wavelengths: int) -> tuple[float, float]:
    arrivals, blocked = map(sum, zip(*batches, strict=True))
    share = blocked / arrivals
    trials = arrivals / _burstiness(batches, arrivals, blocked, wavelengths)
    t = _T[len(batches) - FEWEST_BATCHES]
    pull = t * t / trials
    middle = (share + pull / 2) / (1 + pull)
    half = sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull)
    return middle - half if blocked else 0.0, middle + half if blocked < arrivals else 1.0


def bandwidth_blocking(
    batches: list[Batch], blocked: int, largest: float, wavelengths: int
) -> tuple[float, float, float]:
    """The share and its interval, from batches of bandwidth.

    A trial is as large as the mean blocked request; or as the largest request, if none was blocked.
    """
    asked, lost = map(sum, zip(*batches, strict=True))
    trial = lost / blocked if blocked else largest
    trials = [Batch(each.arrivals / trial, each.blocked / trial) for each in batches]
    return lost / asked, *confidence_interval(trials, wavelengths)


def _burstiness(batches: list[Batch], arrivals: float, blocked: float, wavelengths: int) -> float:
    """The variance of the count of blocked arrivals, over what independent trials would give."""
    # A link of W wavelengths at utilization r has about (1 + r) / (1 - r). Where blocking is rare, r is
    # below 1 - 2 / sqrt(W), so sqrt(W) stands in while there are too few bursts to measure.
    assumed = sqrt(wavelengths)
    if blocked in (0, arrivals):
        return assumed
    share = blocked / arrivals
    misses = [batch.blocked - share * batch.arrivals for batch in batches]
    variance = fsum(miss * miss for miss in misses) * len(batches) / (len(batches) - 1)
    return max(variance / (blocked * (1 - share)), assumed if blocked < _BURSTS_TO_MEASURE * assumed else 1.0)
