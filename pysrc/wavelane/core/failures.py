"""The single failures, numbered: the links, then the nodes, then the shared risks."""

from collections.abc import Sequence

from wavelane.model.scenario import Scenario

#: The failures that would call a shared backup into use. A path that shares nothing has none.
Risks = tuple[int, ...]


class Failures:
    def __init__(self, scenario: Scenario, tail: list[int]) -> None:
        self._tail, self._first_node = tail, len(scenario.links)
        #: The links that each failure hits.
        self.links = [[link] for link in range(len(scenario.links))] + [[] for _ in scenario.nodes]
        for arc, node in enumerate(tail):
            self.links[self._first_node + node].append(arc >> 1)
        #: The shared risks of each link that has any.
        self.shared: dict[int, list[int]] = {}
        numbers: dict[str, int] = {}
        for at, link in enumerate(scenario.links):
            for name in dict.fromkeys(link.risks):
                if numbers.setdefault(name, len(self.links)) == len(self.links):
                    self.links.append([])
                self.links[numbers[name]].append(at)
                self.shared.setdefault(at, []).append(numbers[name])

    def hitting(self, route: Sequence[int], nodes_fail: bool = False) -> Risks:
        risks = [arc >> 1 for arc in route]
        if self.shared:
            risks += dict.fromkeys(risk for link in risks for risk in self.shared.get(link, ()))
        if nodes_fail:
            risks += [self._first_node + self._tail[arc] for arc in route[1:]]
        return tuple(risks)
