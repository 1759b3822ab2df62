"""How long the search for restorations may go on. It is the one part of the analysis that outgrows the plan."""

from wavelane.core.run import Run

# A unit of work is about what it takes to free one slot. The least amount serves a usual network completely.
_LEAST_WORK = 5_000_000
_DEFAULT_WORK = 150_000_000
_WAVELENGTHS_PER_UNIT = 4_000


class Effort:
    """With a deadline, the time that is left. Without one, an amount of work. Without a run, no end."""

    def __init__(self, run: Run | None, wavelength_count: int) -> None:
        self._run = run
        self._weight = 1 + wavelength_count / _WAVELENGTHS_PER_UNIT
        self._work = 0

    def spend(self, work: int) -> None:
        self._work += work

    @property
    def is_over(self) -> bool:
        run, work = self._run, self._work * self._weight
        if not run or work < _LEAST_WORK:
            return False
        return run.must_stop() or (work >= _DEFAULT_WORK and not run.timed)
