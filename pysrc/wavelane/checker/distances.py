"""The checker's own shortest paths, in whole numbers: one path, or two disjoint ones as a flow of two units."""

from collections.abc import Container, Sequence
from heapq import heappop, heappush

from wavelane.model.scenario import Scenario


class Distances:
    """Where nodes must be disjoint, each is split into an entrance and an exit, with one edge between them."""

    def __init__(
        self,
        scenario: Scenario,
        costs: Sequence[int],
        *,
        node_disjoint: bool = False,
        without: Container[int | None] = (),
    ) -> None:
        self._position = {node.name: 2 * at for at, node in enumerate(scenario.nodes)}
        self._splits = int(node_disjoint)
        #: (start, end, cost) of each edge, which carries one unit.
        self._edges = [(at, at + 1, 0) for at in self._position.values()] if node_disjoint else []
        self._link_of = [-1] * len(self._edges)
        #: The links of the two paths that were found last.
        self.links_taken: set[int] = set()
        for at, link in enumerate(scenario.links):
            there, back = costs[2 * at : 2 * at + 2] if scenario.traffic == "directed" else [costs[at]] * 2
            one, other = self._position[link.source], self._position[link.target]
            if at not in without:
                self._edges += [(one + self._splits, other, there), (other + self._splits, one, back)]
                self._link_of += [at, at]
        self._leaving: list[list[tuple[int, int, int]]] = [[] for _ in range(2 * len(scenario.nodes))]
        self._entering: list[list[tuple[int, int, int]]] = [[] for _ in self._leaving]
        for edge, (start, end, cost) in enumerate(self._edges):
            self._leaving[start].append((end, cost, edge))
            self._entering[end].append((start, cost, edge))
        self._unreached = sum(costs) + 1
        self._source = -1
        self._least: list[int] = []
        self._edge_into: list[int] = []
        self._steps: list[int] = []

    def one_path(self, source: str, target: str) -> int:
        """0 if there is none. Quick when calls for one source come in a row."""
        if (start := self._position[source] + self._splits) != self._source:
            self._grow_tree(start)
        least = self._least[self._position[target]]
        return least if least < self._unreached else 0

    def two_paths(self, source: str, target: str) -> int:
        """0 if there are no two. The second takes the residual graph, whose costs the first made non-negative.

        It is sought from the target backward: those costs lead toward the source, so few points are visited.
        """
        first, least, goal = self.one_path(source, target), self._least, self._position[target]
        used, onward, point, self.links_taken = set(), {}, goal, set()
        while (edge := self._edge_into[point]) >= 0:
            used.add(edge)
            onward[self._edges[edge][0]] = edge
            point = self._edges[edge][0]
        queue, steps = [(0, 0, goal, -1)] if used else [], self._steps
        edge_out: dict[int, int] = {}
        while queue:
            distance, _, point, edge = heappop(queue)
            if point in edge_out:
                continue
            edge_out[point] = edge
            if point == self._source:
                while point != goal:
                    used ^= {edge := edge_out[point]}
                    point = sum(self._edges[edge][:2]) - point
                self.links_taken = {self._link_of[edge] for edge in used} - {-1}
                return 2 * first + distance
            if point in onward:
                ahead = self._edges[onward[point]][1]
                heappush(queue, (distance, steps[ahead], ahead, onward[point]))
            for start, cost, edge in self._entering[point]:
                if start not in edge_out and edge not in used:
                    heappush(
                        queue, (distance + cost + least[start] - least[point], steps[start], start, edge)
                    )
        return 0

    def _grow_tree(self, root: int) -> None:
        leaving = self._leaving
        least, edge_into, steps = ([value] * len(leaving) for value in (self._unreached, -1, 0))
        # Most points share their distance with others, so only the distances are queued.
        least[root], queue, points_at = 0, [0], {0: [root]}
        while queue:
            distance = heappop(queue)
            for point in points_at[distance]:
                for end, cost, edge in leaving[point] if distance == least[point] else ():
                    if (through := distance + cost) < least[end]:
                        least[end], edge_into[end], steps[end] = through, edge, steps[point] + 1
                        if through in points_at:
                            points_at[through].append(end)
                        else:
                            points_at[through] = [end]
                            heappush(queue, through)
        self._source, self._least, self._edge_into, self._steps = root, least, edge_into, steps
