import networkx as nx


def route(graph, requests):
    """Return a list of nodes for each (source, target).

    graph is a networkx MultiGraph. Fewest wavelengths wins.
    """
    load = {}

    def fiber(a, b):
        if graph.graph["traffic"] == "directed":
            return a, b
        return min(a, b), max(a, b)

    def cost(a, b, links):
        km = min(link.get("km", 0) for link in links.values())
        if reach and km > reach:
            return None  # Too long for this lightpath.
        # Load only breaks ties here. Try other costs, or a
        # second pass that moves paths off the fullest fiber.
        return 1 + 0.02 * load.get(fiber(a, b), 0)

    paths = []
    for index, (source, target) in enumerate(requests):
        slots = graph.graph["slots"][index]  # 1 on a fixed grid
        reach = graph.graph["reach_km"][index]  # or None
        path = nx.shortest_path(graph, source, target, cost)
        for a, b in nx.utils.pairwise(path):
            load[fiber(a, b)] = load.get(fiber(a, b), 0) + slots
        paths.append(path)

    print("Highest load:", max(load.values(), default=0))
    return paths
