"""Gather shared backups on fewer slots. No route changes, and nothing is ejected."""

from itertools import groupby
from operator import itemgetter

from wavelane.core.figures import merit_of
from wavelane.core.network import Layout, Network
from wavelane.core.run import Run
from wavelane.solvers.assignment.board import HIGHEST_STAKE
from wavelane.solvers.assignment.effort import Effort
from wavelane.solvers.assignment.ejection import Ejection

_LEAST_WORK, _MOST_WORK, _WORK_SHARED_BY_PATHS = 150, 1_000, 400_000


class _Gathering(Ejection):
    #: Any free place is then cheaper than an ejection, and each piece has one: the place that it has just left.
    least_weight = HIGHEST_STAKE


def gather_backups(network: Network, layout: Layout, run: Run) -> Layout:
    """Working paths move too, at random, which frees other wavelengths for the backups."""
    paths = network.free_paths
    work = min(_MOST_WORK, _LEAST_WORK + _WORK_SHARED_BY_PATHS // paths)
    search = _Gathering(network, layout.wavelength_count, Effort(run, paths, work))
    search.effort.activity = "Gathering the backups"
    if not search.load(
        [
            (tuple([arc for arc, _ in hops]), wavelength)
            for wavelength, hops in groupby(zip(*path, strict=True), itemgetter(1))
        ]
        for path in zip(*layout, strict=True)
    ):
        return layout
    pieces = [piece for own in search.paths for piece in own]
    while pieces and not search.effort.over:
        search.eject(pieces[run.random.randrange(len(pieces))])
        search.move_next()
    return min(layout, search.layout(), key=lambda each: merit_of(network, each))
