def assign(graph, routes):
    """Return a list of wavelengths, one a hop, for each route.

    A route is a list of hops (from, to, link). Wavelengths
    count from 1, and may change at a node only if
    graph.nodes[node]["converts"]. On a flexible grid, a route
    takes several slots: give the lowest.
    """
    directed = graph.graph["traffic"] == "directed"
    taken = set()
    result = [None] * len(routes)

    # Try another order, such as the longest routes first.
    for index in range(len(routes)):
        hops = routes[index]
        fibers = [(link, directed and a) for a, b, link in hops]
        width = graph.graph["slots"][index]  # 1 on a fixed grid
        needed = [(f, up) for f in fibers for up in range(width)]
        wave = 1
        while any((f, wave + up) in taken for f, up in needed):
            wave += 1
        taken.update((f, wave + up) for f, up in needed)
        result[index] = [wave] * len(hops)

    print("Wavelength-links in use:", len(taken))
    return result
