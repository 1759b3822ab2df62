"""The choices that decide a simulation. They come from code, flags and links, so they validate themselves."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import Any

from wavelane.model import limits
from wavelane.model.errors import InputError, shown

CHOICES = {
    "routing": ("shortest", "k-shortest", "least-loaded", "least-spectrum"),
    "assignment": ("first-fit", "random", "most-used", "least-used"),
    "conversion": ("full", "none"),
    "rank": ("hops", "km"),
}
BY_USAGE = ("most-used", "least-used")
MAX_WAVELENGTHS = 1_000
MIN_ARRIVALS, MAX_ARRIVALS = 100, 1_000_000_000
MAX_K = 100
MIN_ERLANGS, MAX_ERLANGS = 0.000_001, 100_000
MAX_LOADS = 100
MAX_RATE = 10_000
MAX_HOLDING_CAP = 100
#: The lowest and the highest Gb/s that a request asks for.
Rates = tuple[int, int]


@dataclass(frozen=True)
class Settings:
    wavelengths: int
    arrivals: int = 100_000
    seed: int = 0
    routing: str = "shortest"
    k: int = 3
    assignment: str = "first-fit"
    conversion: str = "full"
    rank: str = "hops"
    gbps: Rates | None = None
    holding_cap: float | None = None

    def __post_init__(self) -> None:
        limits.check_whole(self.wavelengths, 1, MAX_WAVELENGTHS, "wavelengths")
        limits.check_whole(self.arrivals, MIN_ARRIVALS, MAX_ARRIVALS, "arrivals")
        limits.check_seed(self.seed)
        limits.check_whole(self.k, 1, MAX_K, "k")
        for name, choices in CHOICES.items():
            if (value := getattr(self, name)) not in choices:
                raise InputError(f"{name}: must be one of {', '.join(choices)}, not {shown(value)}")
        if self.holding_cap is not None:
            limits.check_positive(self.holding_cap, MAX_HOLDING_CAP, "holding_cap")

    @property
    def routes_per_pair(self) -> int:
        return 1 if self.routing == "shortest" else self.k


def checked_rates(gbps: object) -> Rates | None:
    """
    >>> checked_rates("25:100"), checked_rates([25, 100]), checked_rates(40)
    ((25, 100), (25, 100), (40, 40))
    """
    if gbps is None:
        return None
    ends: list[Any] = list(gbps) if isinstance(gbps, tuple | list) else [gbps]
    if isinstance(gbps, str):
        with suppress(ValueError):
            ends = [int(each) for each in gbps.split(":")]
    if (
        len(ends) in (1, 2)
        and all(type(each) is int for each in ends)
        and 1 <= ends[0] <= ends[-1] <= MAX_RATE
    ):
        return ends[0], ends[-1]
    raise InputError(
        f"gbps: must be a whole number from 1 to {MAX_RATE:,}, or a lower and a higher one such as 25:100, "
        f"not {shown(gbps)}"
    )


def checked_loads(erlangs: object) -> list[float]:
    is_several = isinstance(erlangs, Iterable) and not isinstance(erlangs, str | bytes)
    loads = list(islice(erlangs, MAX_LOADS + 1)) if is_several else [erlangs]  # type: ignore[call-overload]
    if not 1 <= len(loads) <= MAX_LOADS:
        raise InputError(f"erlangs: give from 1 to {MAX_LOADS} loads")
    return [_checked_load(load, "erlangs") for load in loads]


def load_range(first: object, last: object, step: object) -> list[float]:
    """
    >>> load_range(0.1, 0.3, 0.1)
    [0.1, 0.2, 0.3]
    """
    low, high = _checked_load(first, "first load"), _checked_load(last, "last load")
    gap = _checked_load(step, "step between loads")
    if high < low:
        raise InputError(f"last load: must be at least the first, {low:g}, not {high:g}")
    count = int((high - low) / gap + 1e-9) + 1
    if count > MAX_LOADS:
        raise InputError(f"{count:,} loads is past the limit of {MAX_LOADS}; take a larger step")
    return [round(low + index * gap, 9) for index in range(count)]


def _checked_load(load: object, place: str) -> float:
    if isinstance(load, bool) or not isinstance(load, int | float) or not MIN_ERLANGS <= load <= MAX_ERLANGS:
        raise InputError(
            f"{place}: must be a number from {MIN_ERLANGS:f} to {MAX_ERLANGS:,}, not {shown(load)}"
        )
    return float(load)
