"""Passes on the best plan so far, seldom enough that building and sending it costs the search little."""

from collections.abc import Callable
from math import inf
from time import monotonic

from wavelane.model.plan import Plan
from wavelane.planning.solving import Draft

_QUIET_SECONDS = 0.6
_REST_PER_WORK = 6


class DraftSender:
    def __init__(self, send: Callable[[Plan], None]) -> None:
        self._send = send
        self._due = inf
        self._waiting: Draft | None = None

    def offer(self, build: Draft) -> None:
        # The quiet time starts with the first draft: a search that then ends at once should not build two plans.
        self._waiting, self._due = build, self._due if self._due < inf else monotonic() + _QUIET_SECONDS
        self.send_if_due()

    def send_if_due(self) -> None:
        started = monotonic()
        if self._waiting and started >= self._due:
            plan, self._waiting = self._waiting(), None
            if plan:
                self._send(plan)
            self._due = monotonic() + _REST_PER_WORK * (monotonic() - started)
