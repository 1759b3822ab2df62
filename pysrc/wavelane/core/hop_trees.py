"""Breadth-first trees, each grown when it is first needed."""

from wavelane.core.weak_points import Exits


class HopTrees:
    def __init__(self, out: Exits) -> None:
        self._out = out
        self._trees: dict[int, list[int]] = {}
        self._depths: dict[int, list[int]] = {}

    def arcs_into(self, source: int) -> list[int]:
        arc_into = self._trees.get(source)
        if arc_into is None:
            arc_into = self._trees[source] = [-1] * len(self._out)
            depths = self._depths[source] = [0] * len(self._out)
            queue = [source]
            for node in queue:
                for neighbor, arc, _ in self._out[node]:
                    if arc_into[neighbor] < 0 and neighbor != source:
                        arc_into[neighbor], depths[neighbor] = arc, depths[node] + 1
                        queue.append(neighbor)
        return arc_into

    def distance(self, source: int, target: int) -> int:
        """In hops; 0 if there is no path."""
        self.arcs_into(source)
        return self._depths[source][target]

    def least_backup_hops(self, pairs: list[tuple[int, int]]) -> int:
        """Each is at least as long as the shortest path, and with its working path closes a cycle."""
        cycles = {source: self._least_cycle(source) for source in {source for source, _ in pairs}}
        return sum([max(hops := self.distance(*pair), cycles[pair[0]] - hops) for pair in pairs])

    def _least_cycle(self, source: int) -> int:
        """Its hops, or one fewer: where two branches of a breadth-first search first meet."""
        branch = {neighbor: arc for neighbor, arc, _ in self._out[source]}
        queue = list(branch) if len(branch) == len(self._out[source]) else []  # Parallel links are a cycle.
        for node in queue:
            for neighbor, _, _ in self._out[node]:
                if neighbor not in branch and neighbor != source:
                    branch[neighbor] = branch[node]
                    queue.append(neighbor)
                elif branch.get(neighbor, branch[node]) != branch[node]:
                    return 2 * self.distance(source, node) + 1
        return 2
