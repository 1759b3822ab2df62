"""Sections II and III of the paper, step by step, with no shortcuts and none of the engine's code.

A route is a list of nodes and a list of links. The only thing kept between steps is the table of
minimum-hop paths, which the paper takes as given.
"""

from collections import Counter


class PaperRouting:
    def __init__(self, scenario):
        self.directed = scenario.traffic == "directed"
        number = {node.name: index for index, node in enumerate(scenario.nodes)}
        self.ends = [(number[link.source], number[link.target]) for link in scenario.links]
        self.neighbors = {node: [] for node in number.values()}
        for link, (a, b) in enumerate(self.ends):
            self.neighbors[a].append((b, link))
            self.neighbors[b].append((a, link))
        self.shortest = {node: self.minimum_hop_paths(node) for node in number.values()}
        self.routes = [
            self.shortest[number[demand.source]][number[demand.target]]
            for demand in scenario.demands
            for _ in range(demand.lightpaths)
        ]
        self.refusals = 0

    def minimum_hop_paths(self, source):
        paths = {source: ([source], [])}
        frontier = dict(paths)
        while frontier:
            longer = sorted(
                ([*nodes, neighbor], [*links, link])
                for nodes, links in frontier.values()
                for neighbor, link in self.neighbors[nodes[-1]]
                if neighbor not in paths
            )
            frontier = {nodes[-1]: (nodes, links) for nodes, links in reversed(longer)}
            paths.update(frontier)
        return paths

    def fibers(self, route):
        nodes, links = route
        return [(link, self.directed and self.ends[link][0] != nodes[hop]) for hop, link in enumerate(links)]

    def moves(self):
        """Each move as (lightpath, link L, the links of the new route)."""
        while move := self.first_move():
            lightpath, link, route = move
            self.routes[lightpath] = route
            yield lightpath, link, tuple(route[1])

    def first_move(self):
        through = {}
        for lightpath, route in enumerate(self.routes):
            for fiber in self.fibers(route):
                through.setdefault(fiber, []).append(lightpath)
        load = Counter({fiber: len(lightpaths) for fiber, lightpaths in through.items()})
        for fiber in sorted(load, key=lambda fiber: (-load[fiber], fiber)):  # steps 1 and 17
            for lightpath in sorted(through[fiber], key=lambda at: len(self.routes[at][1])):  # steps 2 and 16
                if route := self.reroute(self.routes[lightpath], fiber, load):
                    return lightpath, fiber[0], route
        return None

    def reroute(self, route, fiber, load):
        nodes, links = route  # step 3
        x = links.index(fiber[0])
        k = x  # step 4
        while k >= 0:
            nhbrs = self.neighbors_off_route(route, k)  # step 5
            nhbrs.sort(key=lambda each: len(self.shortest[each[0]][nodes[x + 1]][1]))
            while nhbrs:  # step 6
                m, link = nhbrs.pop(0)  # steps 7 and 8b
                p_nodes, p_links = self.shortest[m][nodes[x + 1]]
                new = without_loops(
                    nodes[: k + 1] + p_nodes + nodes[x + 2 :], [*links[:k], link, *p_links, *links[x + 1 :]]
                )
                if self.lowers_load(route, new, fiber, load):  # step 8
                    return new  # step 8a
            k -= 1  # step 9
        k = x + 1  # step 10
        while k < len(nodes):
            nhbrs = self.neighbors_off_route(route, k)  # step 11
            nhbrs.sort(key=lambda each: len(self.shortest[nodes[x]][each[0]][1]))
            while nhbrs:  # step 12
                m, link = nhbrs.pop(0)  # steps 13 and 14b
                p_nodes, p_links = self.shortest[nodes[x]][m]
                new = without_loops(nodes[:x] + p_nodes + nodes[k:], [*links[:x], *p_links, link, *links[k:]])
                if self.lowers_load(route, new, fiber, load):  # step 14
                    return new  # step 14a
            k += 1  # step 15
        return None

    def neighbors_off_route(self, route, k):
        nodes, links = route
        return sorted((node, link) for node, link in self.neighbors[nodes[k]] if link not in links)

    def lowers_load(self, old, new, fiber, load):
        before, after = self.fibers(old), self.fibers(new)
        passed = fiber not in after and all(load[f] + 1 < load[fiber] for f in after if f not in before)
        self.refusals += not passed
        return passed


def without_loops(nodes, links):
    for end, node in enumerate(nodes):
        start = nodes.index(node)
        if start < end:
            return without_loops(nodes[:start] + nodes[end:], links[:start] + links[end:])
    return nodes, links


def paper_assignment(fibers_of):
    """A list of wavelengths for each list of fibers."""
    nwr = max(Counter(fiber for fibers in fibers_of for fiber in fibers).values())
    assigned = set()
    result = [{} for _ in fibers_of]
    routes = sorted(range(len(fibers_of)), key=lambda r: -len(fibers_of[r]))
    for wave_num in range(1, nwr + 1):  # steps 1 and 5
        for r in list(routes):  # steps 2 and 4
            if sum((wave_num, fiber) in assigned for fiber in fibers_of[r]) == 0:  # step 3
                for fiber in fibers_of[r]:
                    assigned.add((wave_num, fiber))
                    result[r][fiber] = wave_num
                routes.remove(r)
    for r in routes:  # steps 6 and 10
        while left := [fiber for fiber in fibers_of[r] if fiber not in result[r]]:  # step 9
            w = min(range(1, nwr + 1), key=lambda w: sum((w, fiber) in assigned for fiber in left))  # step 7
            for fiber in left:  # step 8
                if (w, fiber) not in assigned:
                    assigned.add((w, fiber))
                    result[r][fiber] = w
    return [tuple(result[r][fiber] for fiber in fibers) for r, fibers in enumerate(fibers_of)]
