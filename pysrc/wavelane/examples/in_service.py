"""A made-up network that already carries traffic, between real cities."""

from wavelane.model.scenario import Demand, Link, Node, Pin, Scenario

_TRENCH = ("desert trench",)


def west() -> Scenario:
    nodes = (
        Node("Seattle", -122.33, 47.61),
        Node("San Francisco", -122.42, 37.77),
        Node("Los Angeles", -118.24, 34.05),
        Node("Boise", -116.20, 43.62),
        Node("Las Vegas", -115.14, 36.17),
        Node("Phoenix", -112.07, 33.45),
        Node("Salt Lake City", -111.89, 40.76),
        Node("Albuquerque", -106.65, 35.08),
        Node("Denver", -104.99, 39.74),
    )
    links = (
        Link("Seattle", "San Francisco", 1300),
        Link("Seattle", "Boise", 800),
        Link("Boise", "Salt Lake City", 550),
        Link("San Francisco", "Salt Lake City", 1180, unavailable=(3,)),
        Link("San Francisco", "Los Angeles", 620),
        Link("Los Angeles", "Las Vegas", 430, risks=_TRENCH),
        Link("Los Angeles", "Phoenix", 600, risks=_TRENCH),
        Link("Las Vegas", "Salt Lake City", 680),
        Link("Las Vegas", "Phoenix", 480, channels=4),
        Link("Salt Lake City", "Denver", 840),
        Link("Phoenix", "Albuquerque", 680),
        Link("Albuquerque", "Denver", 720),
    )
    demands = (
        Demand("Seattle", "San Francisco", 2),
        Demand("Seattle", "Denver", 2),
        Demand("San Francisco", "Los Angeles", 3),
        Demand("San Francisco", "Denver", 3),
        Demand("Los Angeles", "Denver", 3),
        Demand("Phoenix", "Denver", 2),
        Demand("Las Vegas", "Phoenix", 2),
        Demand("Las Vegas", "Albuquerque", via=("Denver",)),
        Demand("Los Angeles", "Salt Lake City", 2, diverse="bank"),
    )
    pinned = (
        Pin("Seattle", "San Francisco", (0,), (1,)),
        Pin("Seattle", "Denver", (1, 2, 9), (1, 1, 1)),
        Pin("San Francisco", "Los Angeles", (4,), (1,)),
        Pin("San Francisco", "Denver", (4, 5, 7, 9), (2, 2, 2, 2)),
        Pin("Los Angeles", "Denver", (6, 10, 11), (1, 1, 1)),
    )
    description = (
        "A network in service, with 8 channels, pinned lightpaths and route rules. "
        "The cities are real; the links and the traffic are made up."
    )
    return Scenario(nodes, links, demands, name="West", description=description, channels=8, pinned=pinned)
