"""What a method is given besides the network: the caller's callbacks."""

from collections.abc import Callable
from dataclasses import dataclass
from time import monotonic

from wavelane.trace import TraceEvent

_SECONDS_BETWEEN_REPORTS = 0.2


@dataclass
class Run:
    on_progress: Callable[[str], None] | None = None
    on_trace: Callable[[TraceEvent], None] | None = None
    _last_report: float = 0.0

    def progress(self, message: str) -> None:
        """Tell the caller what is going on. Cheap to call often: most calls are dropped."""
        if self.on_progress and monotonic() - self._last_report >= _SECONDS_BETWEEN_REPORTS:
            self._last_report = monotonic()
            self.on_progress(message)
