"""Where a route is regenerated. A regenerator is given by its position among the route's nodes."""

from collections.abc import Collection, Sequence
from itertools import accumulate, pairwise

from wavelane.model.errors import shown
from wavelane.model.geography import MM_IN_KM
from wavelane.model.modes import reach_of
from wavelane.model.parts import Mode, Parts
from wavelane.model.routes import Routes

#: On a route so far: its regenerators, and the millimeters since the last one and since the last place for one.
Signal = tuple[int, int, int]


def onward(signal: Signal, span: int, reach: int, regenerates: bool) -> Signal | None:
    """After one more link, to a node that `regenerates` or not. To regenerate as late as possible takes the fewest."""
    count, run, tail = signal
    if run + span > reach:
        count, run = count + 1, tail
    return (count, run + span, 0 if regenerates else tail + span) if run + span <= reach else None


class Reach:
    def __init__(self, scenario: Parts, routes: Routes) -> None:
        self._scenario, self._routes = scenario, routes
        self.regenerates = {node.name: node.regenerates for node in scenario.nodes}

    def fewest(
        self,
        nodes: Sequence[str],
        links: Sequence[int],
        reach: int,
        needed: Collection[int] = (),
        welcome: Collection[int] = (),
    ) -> tuple[int, ...] | None:
        """They include those `needed` and as many as may be of those `welcome`. None if the route is beyond reach."""
        along = [*accumulate([self._routes.millimeters[link] if reach else 0 for link in links], initial=0)]
        if along[-1] <= reach and not needed:
            return ()
        #: For each place that can be reached: the runs up to it, the unwelcome places among them, and the last.
        best, earliest = {0: (0, 0, 0)}, 0
        for at in range(1, len(nodes)):
            while along[at] - along[earliest] > reach:
                earliest += 1
            if self.regenerates[nodes[at]] or at == len(links):
                ways = [(*best[start][:2], -start) for start in range(earliest, at) if start in best]
                if ways:
                    runs, unwelcome, start = min(ways)
                    best[at] = runs + 1, unwelcome + (at not in welcome), -start
            if at in needed:
                earliest = at
        if (at := len(links)) not in best:
            return None
        places = []
        while at := best[at][2]:
            places.append(at)
        return tuple(places[::-1])

    def breach(
        self, nodes: Sequence[str], links: Sequence[int], regenerators: Sequence[object], mode: Mode | None
    ) -> tuple[str, str] | None:
        """What is wrong with these regenerators on a route: its kind, and the cause."""
        scenario, places = self._scenario, [0]
        if regenerators and not (scenario.reach_km or scenario.modes):
            return "regenerators", "has regenerators, but there is no reach and there are no modes"
        for name in regenerators:
            if name not in nodes[places[-1] + 1 : -1]:
                return "regenerators", f"is regenerated at {shown(name)}, which is not next on its way"
            places.append(nodes.index(name))
            if not self.regenerates[nodes[places[-1]]]:
                return "regenerators", f"is regenerated at {shown(name)}, which cannot regenerate"
        for start, end in pairwise([*places, len(links)]) if (reach := reach_of(scenario, mode)) else ():
            if (run := sum([self._routes.millimeters[link] for link in links[start:end]])) > reach:
                return "reach", (
                    f"runs {run / MM_IN_KM:,.10g} km from {shown(nodes[start])} to {shown(nodes[end])}, "
                    f"past its reach of {reach / MM_IN_KM:,.10g} km"
                )
        return None

    def long_links(self) -> tuple[int, ...]:
        """Those that no lightpath of the scenario could cross."""
        scenario = self._scenario
        kinds = {demand.gbps is None for demand in scenario.demands}
        usable = [None] * (True in kinds) + [*scenario.modes] * (False in kinds)
        if not all(reaches := [reach_of(scenario, mode) for mode in usable]) or not reaches:
            return ()
        return tuple(at for at, span in enumerate(self._routes.millimeters) if span > max(reaches))
