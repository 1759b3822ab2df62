"""How much one ejection search may do. A unit of work is about what it takes to price one hop."""

from time import monotonic

from wavelane.core.run import Run

_WORK_BETWEEN_POLLS = 1_000
_LEAST_POLLS = 200
_WORK_PER_STEP = 30
_WAVELENGTHS_PER_UNIT = 200
#: Work grows with the lightpaths up to here, and then the default wait has reached a few seconds.
_MOST_DEFAULT_LIGHTPATHS = 4_000


class Effort:
    """Without a deadline, `work` for each lightpath. With one, the time that is left."""

    def __init__(self, run: Run, lightpaths: int, work: int) -> None:
        self.run = run
        #: The fraction of the effort that is spent, as of the last poll.
        self.spent = 0.0
        self.over = run.must_stop()
        self.activity = "Assigning wavelengths"
        if run.timed:  # a limit that only small cases reach: they have long stalled by then
            self._budget = work * lightpaths * (1 + lightpaths // 5)
        else:
            self._budget = work * min(lightpaths, _MOST_DEFAULT_LIGHTPATHS)
        self._work = self._next_poll = 0
        self._seconds = max(1e-9, run.seconds_left)
        self._started = monotonic()

    def spend(self, hops: int, wavelength_count: int = 0) -> None:
        self._work += (_WORK_PER_STEP + hops) * (1 + wavelength_count // _WAVELENGTHS_PER_UNIT)
        if self._work >= self._next_poll:
            self._next_poll = self._work + min(_WORK_BETWEEN_POLLS, self._budget // _LEAST_POLLS)
            self.spent = self._work / self._budget
            if self.run.timed:
                self.spent = max(self.spent, (monotonic() - self._started) / self._seconds)
            self.run.progress(self.activity)
            self.over = self.run.must_stop() or self.spent >= 1
