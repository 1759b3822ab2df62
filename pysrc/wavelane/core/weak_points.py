"""The bridges and cut nodes that leave a demand without a second path."""

Exits = list[list[tuple[int, int, int]]]


class WeakPoints:
    def __init__(self, out: Exits, link_count: int) -> None:
        """Sorts the links into blocks, in which every two lie on a cycle (Hopcroft and Tarjan, 1973)."""
        self._block = [0] * link_count
        self._bridges: set[int] = set()
        self._depth: dict[int, int] = {}
        for root in range(len(out)):
            if root not in self._depth:
                self._search(out, root)
        #: If so, every two nodes that have a path have two disjoint ones.
        self.is_one_block = len(set(self._block)) == 1 and not self._bridges

    def bridge_on(self, links: list[int]) -> int | None:
        return next((link for link in links if link in self._bridges), None)

    def cut_node_on(self, links: list[int]) -> int | None:
        """The position on a loop-free path of the first node that no other path avoids."""
        return next(
            (at for at in range(1, len(links)) if self._block[links[at]] != self._block[links[at - 1]]), None
        )

    def _search(self, out: Exits, root: int) -> None:
        depth, reach = self._depth, {root: 0}
        depth[root] = 0
        open_links: list[int] = []
        trail = [(root, -1, iter(out[root]))]
        while trail:
            node, link_in, exits = trail[-1]
            for neighbor, arc, _ in exits:
                if neighbor not in depth:
                    depth[neighbor] = reach[neighbor] = len(trail)
                    open_links.append(arc >> 1)
                    trail.append((neighbor, arc >> 1, iter(out[neighbor])))
                    break
                if arc >> 1 != link_in and depth[neighbor] < depth[node]:
                    open_links.append(arc >> 1)
                    reach[node] = min(reach[node], depth[neighbor])
            else:
                trail.pop()
                if trail:
                    parent = trail[-1][0]
                    reach[parent] = min(reach[parent], reach[node])
                    if reach[node] > depth[parent]:
                        self._bridges.add(link_in)
                    link = -1
                    while reach[node] >= depth[parent] and link != link_in:
                        link = open_links.pop()
                        self._block[link] = link_in
