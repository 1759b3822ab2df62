"""What a method is given besides the network: chance, a clock and the caller's callbacks."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from math import inf
from random import Random
from time import monotonic

from wavelane.core.ledger import Ledger
from wavelane.core.network import Route, Wavelengths
from wavelane.model.merit import Merit
from wavelane.model.trace import TraceEvent

#: A step of a stage may take this much of what is left. The steps after it serve lesser aims, but must not starve.
MOST = 0.7
_SECONDS_BETWEEN_REPORTS = 0.2


@dataclass
class Run:
    """Without a deadline a search counts its effort in work, so that the same seed gives the same plan."""

    random: Random = field(default_factory=lambda: Random(0))
    deadline: float = inf
    should_stop: Callable[[], bool] | None = None
    on_progress: Callable[[str], None] | None = None
    on_trace: Callable[[TraceEvent], None] | None = None
    #: Receives each better set of routes, with their wavelengths if the search has them.
    on_better: Callable[[list[Route], list[Wavelengths] | None], object] | None = None
    ledger: Ledger = field(default_factory=Ledger)
    #: Where channels are limited, routes that are known to fit. A search may start from them.
    fitting_routes: list[Route] = field(default_factory=list)
    #: So many wavelengths are as good as fewer.
    wavelength_budget: int = 0
    #: Why some search was cut short, if one was.
    stopped: str | None = None
    #: While this is set, a search works for another: its plans are not reported, and this is told as its progress.
    aside: str = ""
    activity: str = ""
    _last_report: float = 0.0

    @property
    def wavelength_floor(self) -> int:
        """The count below which a search need not look."""
        return max(self.ledger.wavelengths.value, self.wavelength_budget)

    @property
    def timed(self) -> bool:
        """Whether the caller gave time to spend, in place of the default amount of work."""
        return self.deadline < inf

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - monotonic())

    def is_proven(self, merit: Merit) -> bool:
        """Whether the bounds so far leave no room for fewer wavelengths or less length."""
        count = merit.wavelengths
        return count <= self.wavelength_floor and merit.length <= self.ledger.length(count).value

    def must_stop(self) -> bool:
        if self.stopped == "interrupted" or (self.should_stop and self.should_stop()):
            self.stopped = "interrupted"
            return True
        if monotonic() >= self.deadline:
            self.stopped = "time-limit"
            return True
        return False

    @contextmanager
    def share(self, fraction: float = MOST) -> Iterator[None]:
        """Give the work inside only a part of the time that is left."""
        whole = self.deadline
        self.deadline = min(whole, monotonic() + fraction * self.seconds_left)
        try:
            yield
        finally:
            self.deadline = whole

    def better(self, routes: list[Route], wavelengths: list[Wavelengths] | None = None) -> None:
        if self.on_better and not self.aside:
            self.on_better(routes, wavelengths)

    def progress(self, message: str) -> None:
        """Tell the caller what is going on. Cheap to call often: most calls are dropped."""
        self.activity = message
        if self.on_progress and monotonic() - self._last_report >= _SECONDS_BETWEEN_REPORTS:
            self._last_report = monotonic()
            self.on_progress(self.aside or message)
