# ruff: noqa: RUF001
"""The course: twelve short exercises, in order."""

from itertools import combinations

from wavelane.classroom.exercises.lesson import Lesson

_OVERLOAD = Lesson(
    id="overload",
    title="Shortest paths overload a link",
    summary="Spread the load with detours.",
    text="Lightpaths on one link need different wavelengths, and every link is built for the same number. "
    "So the fullest link sets the cost of the whole network. Shortest paths ignore that: here they all "
    "crowd onto one link. A detour costs hops, and can save wavelengths.",
    task="route",
    positions={"A": (0, 0), "B": (100, 0), "C": (240, 0), "D": (340, 0), "E": (170, 110)},
    links="AB BC CD BE EC",
    demands="AC AD BC BD",
    start="ABC ABCD BC BCD",
    steps=(
        "All four lightpaths use B–C, so shortest paths need 4 wavelengths.",
        "There are only two ways from B to C: straight, or through E. One of them must carry at least 2.",
        "Send any two lightpaths through E. Each gains one hop, so 8 hops become 10, and no link carries over 2.",
    ),
    paths="ABC ABCD BEC BECD",
)

_MOVE = Lesson(
    id="move",
    title="Make one Min-Hops move",
    summary="Apply the paper's rule once.",
    text="Min-Hops starts from shortest paths and repeats one move. It takes the fullest link, and tries "
    "the lightpaths on it, those with the fewest hops first. It accepts a short detour only if each link "
    "that the detour adds ends up with a lower load than the full link had. That test is why it cannot go "
    "around in circles.",
    task="move",
    positions={"A": (0, 0), "B": (150, 0), "C": (300, 0), "D": (0, 130), "E": (150, 130), "F": (300, 130)},
    links="AB BC DE EF AD BE CF",
    demands="AB AE BD AC BE2",
    start="AB ABE BAD ABC BE BE",
    steps=(
        "A–B is fullest, with load 4. A detour may only add links that then have load 3 or less.",
        "Lightpath 1 has the fewest hops, so it is tried first. Its detour A–D–E–B would raise B–E to 4: refused.",
        "Lightpath 2 is next. A–D–E raises A–D to 2 and D–E to 1, so it moves. The highest load is now 3.",
    ),
    paths="AB ADE BAD ABC BE BE",
)

_CUT = Lesson(
    id="cut",
    title="Find the cut that proves the bound",
    summary="Show that no plan can do better.",
    text="How can you know that a plan is the best? Split the nodes in two. Every lightpath with an end on "
    "each side must use one of the links between them, whatever its route. So one of those links carries at "
    "least the average, rounded up. Here, each pair of nodes wants one lightpath.",
    task="cut",
    positions={
        **{"A": (0, 0), "B": (120, 0), "C": (240, 0), "D": (360, 0)},
        **{"E": (0, 130), "F": (120, 130), "G": (240, 130), "H": (360, 130)},
    },
    links="AB BC CD EF FG GH AE BE CF CG DG DH",
    demands=" ".join(map("".join, combinations("ABCDEFGH", 2))),
    steps=(
        "A side of k nodes exchanges k × (8 − k) lightpaths with the rest: 7, 12, 15 or 16.",
        "Halves have the most, 16, but at least 3 links join them. That proves only 6.",
        "A, B and E are joined to the rest by B–C and E–F alone. 15 lightpaths on 2 links need 8 wavelengths.",
        "A plan with 8 exists, so 8 is the optimum.",
    ),
    side="ABE",
)

_CONTINUITY = Lesson(
    id="continuity",
    title="Wavelength continuity and the converter",
    summary="See why load is not the whole story.",
    text="Light keeps its wavelength from end to end, unless a converter in a node changes it. No link here "
    "carries more than two lightpaths, so two wavelengths look enough. First try one wavelength for each whole "
    "lightpath, and see what goes wrong. Then change a single hop.",
    task="assign",
    positions={"A": (0, -100), "B": (87, 50), "C": (-87, 50), "H": (0, 0)},
    links="HA HB HC",
    demands="AB AC BC",
    start="AHB AHC BHC",
    steps=(
        "Give lightpath 1 λ1. Lightpath 2 shares H–A with it, so it takes λ2.",
        "Lightpath 3 meets λ1 on H–B and λ2 on H–C. To keep one wavelength, it would need a third.",
        "Give it λ2 on H–B and λ1 on H–C. One converter at H saves a wavelength.",
    ),
    paths="AHB:1 AHC:2 BHC:21",
)

_TRADE_OFF = Lesson(
    id="trade-off",
    title="Hops against wavelengths",
    summary="Spend a spare wavelength well.",
    text="Each hop takes a port and a stretch of fiber, so the fewest wavelengths are not always the cheapest "
    "plan. This ring can do with 3 wavelengths, but only by long detours. You have 4. Send as few lightpaths "
    "the long way around as you must, and choose those that lose least by it.",
    task="route",
    positions={"A": (75, 0), "B": (225, 0), "C": (300, 130), "D": (225, 260), "E": (75, 260), "F": (0, 130)},
    links="AB BC CD DE EF FA",
    demands="AB3 AC FB FC",
    budget=4,
    steps=(
        "Shortest paths take 10 hops, and can put all six lightpaths on A–B. Two must go the other way.",
        "The other way costs F–C nothing, A–C and F–B 2 hops each, and A–B 4.",
        "Turn F–C and A–C around: 4 wavelengths and 12 hops.",
        "Turning F–B too gives 3 wavelengths and 14 hops. Neither plan is better in both.",
    ),
    paths="AB AB AB AFEDC FAB FEDC",
)

_CONVERTERS = Lesson(
    id="converters",
    title="Place the fewest converters",
    summary="Make one converter do the work of two.",
    text="With two wavelengths, lightpaths that share a link must take opposite ones. Three lightpaths that "
    "each meet the other two cannot, so one of them has to convert. Converters are costly. Find all such "
    "circles of conflict before you place any: the paper's greedy method does not, and pays for it.",
    task="assign",
    positions={
        **{"A": (0, 0), "B": (100, 0), "C": (200, 0), "D": (300, 0), "E": (400, 0)},
        **{"F": (150, -85), "G": (150, -170), "H": (250, 85), "I": (250, 170)},
    },
    links="AB BC CD DE BF CF FG CH DH HI",
    demands="AE AG DG BI EI",
    start="ABCDE ABFG DCFG BCHI EDHI",
    steps=(
        "Lightpaths 1, 2 and 3 meet on A–B, F–G and C–D. Lightpaths 1, 4 and 5 meet on B–C, H–I and D–E.",
        "Only lightpath 1 is in both circles, so a single converter must be on it.",
        "It must change between A–B and C–D, and between B–C and D–E. Only C is in both stretches.",
        "Give lightpath 1 λ1 up to C and λ2 after it. Then 2 and 4 take λ2, and 3 and 5 take λ1.",
    ),
    paths="ABCDE:1122 ABFG:2 DCFG:1 BCHI:2 EDHI:1",
)

_PROTECTION = Lesson(
    id="protection",
    title="Protect against a cut",
    summary="Find a backup for every lightpath.",
    text="Fibers get dug up. With dedicated protection, each lightpath has a backup that shares no link with "
    "it, so no single cut can take both. The backup holds a wavelength all the time, and adds to the load. "
    "Beware of taking the shortest path first and looking for a backup afterward.",
    task="protect",
    positions={
        **{"A": (0, 0), "B": (110, 0), "C": (250, 0), "D": (360, 0)},
        **{"E": (60, -100), "F": (190, -100), "G": (170, 100), "H": (300, 100)},
    },
    links="AB BC CD AE EF FC BG GH HD",
    demands="AD BC",
    protection="dedicated",
    steps=(
        "The shortest path for A–D is A–B–C–D. It is a trap: a backup can get to C through F, and no further.",
        "Leave B–C out. A–E–F–C–D and A–B–G–H–D share no link, and take 4 hops each.",
        "For B–C, the direct link works, with B–A–E–F–C as its backup. That makes 13 hops and a highest load of 2.",
    ),
    paths="AEFCD/ABGHD BC/BAEFC",
)

_FIT = Lesson(
    id="fit",
    title="What fits",
    summary="Carry the most when the fibers are full.",
    text="A real fiber has only so many channels. Here each has two, and on E–C one of them is out of use. "
    "Not all nine lightpaths fit, so choose which to carry, and leave the others with no route. Every node "
    "converts, so only the loads count. First come, first served does badly.",
    task="fit",
    positions={"A": (0, 0), "B": (100, 0), "C": (240, 0), "D": (340, 0), "E": (170, 110)},
    links="AB BC CD BE EC",
    demands="AD AC AB2 BC3 CD2",
    channels=2,
    unavailable={"EC": (2,)},
    steps=(
        "Every lightpath must use A–B, or C–D, or one of B–C and E–C. These have room for 2, 2 and 3.",
        "So no plan carries more than 7. To reach that, each lightpath may use up only one of the 7 places.",
        "A–D needs three of them and A–C two. Leave those out, and send one B–C through E.",
    ),
    paths="A A AB AB BC BC BEC CD CD",
)

_GROW = Lesson(
    id="grow",
    title="Grow a live network",
    summary="Add lightpaths without moving any.",
    text="The first three lightpaths are in service. Moving one, or changing its wavelength, would cut off its "
    "customers, so they are pinned. Add the other three around them. A link with room is not enough: a "
    "lightpath needs the same wavelength free on all its links.",
    task="plan",
    positions={"A": (0, 0), "B": (150, 0), "C": (300, 0), "D": (0, 130), "E": (150, 130), "F": (300, 130)},
    links="AB BC DE EF AD BE CF",
    demands="AE AB EF2 DE AC",
    conversion="none",
    channels=2,
    pinned="ABE:2 AB:1 EF:2",
    steps=(
        "The pins fill A–B, so A–C must go by way of D and E. Plan it first, since it has the least choice.",
        "The second E–F takes λ1 and fills that link. So A–C runs A–D–E–B–C, on λ1, because B–E has λ2 in use.",
        "That leaves λ2 for D–E. Had D–E taken λ1, there would be room for A–C, but no common wavelength.",
        "That makes 10 hops. Planned afresh, A–E would run through D, and 8 would do. The pins cost 2 hops.",
    ),
    paths="ABE:2 AB:1 EF:2 EF:1 DE:2 ADEBC:1",
)

_REGENERATORS = Lesson(
    id="regenerators",
    title="Place regenerators",
    summary="Keep every run within reach, at the least cost.",
    text="Light fades and picks up noise on its way. Before it has run further than its reach, a regenerator "
    "in a node must receive it and send it afresh. That takes two transponders, the costliest parts of a "
    "network, for each lightpath that is regenerated. H has no room for any. Wavelengths do not count here, "
    "and the shortest route is not always the cheapest.",
    task="regenerate",
    positions={
        **{"A": (0, 0), "B": (120, 0), "C": (240, 0), "D": (360, 0)},
        **{"E": (150, -100), "F": (280, -100), "G": (170, 100), "H": (280, 100)},
    },
    links="AB600 BC600 CD600 AE900 EF500 FD450 AG1050 BG500 GH400 HD500",
    demands="AD AG BF",
    reach_km=1_000,
    cannot_regenerate="H",
    steps=(
        "The shortest route for A–D is A–B–C–D, 1,800 km. No two of its links fit in one run, so it takes 2.",
        "A–E–F–D is 50 km longer, but it splits at E into 900 and 950 km. That takes 1.",
        "The link A–G alone is beyond reach, and a regenerator needs a node. Go through B, and regenerate there.",
        "B–G–H–D–F would split at H into 900 and 950 km, but H cannot regenerate. So B–F takes 2, and all take 4.",
    ),
    paths="AEFD@E ABG@B BCDF@CD",
)

_PACK = Lesson(
    id="pack",
    title="Pack a spectrum",
    summary="Fit blocks of several widths into the fewest slots.",
    text="A flexible grid cuts the spectrum into narrow slots, and a faster signal takes more of them. A "
    "lightpath's slots must be next to each other, and the same on all its links. So free slots are of no use "
    "if they lie in gaps that are too narrow. Taking the lowest free place for each block in turn leaves such "
    "gaps here, even if the widest go first.",
    task="pack",
    positions={"A": (0, 60), "B": (100, 0), "C": (200, 60), "D": (300, 0), "E": (400, 60)},
    links="AB BC CD DE",
    demands="AB3 AD2 BC4 CD2 CE2 DE4",
    start="AB ABCD BC CD CDE DE",
    steps=(
        "B–C, C–D and D–E each carry 6 slots. To do with 6, none of them may have a gap.",
        "On B–C, lightpath 2 must leave 4 adjacent slots, so it lies at an edge. On D–E, so does lightpath 5.",
        "Those two meet on C–D, so they take opposite edges: give lightpath 2 slots 5–6, and lightpath 5 slots 1–2.",
        "Lightpath 4 fits between them, and lightpaths 1, 3 and 6 take what is left on their links.",
    ),
    paths="AB:1 ABCD:5 BC:1 CD:3 CDE:1 DE:3",
)

_ROUTER_CODE = '''import networkx as nx


def route(graph, requests):
    """Shortest paths that avoid full links, each rerouted a few times."""
    load = {frozenset(link): 0 for link in graph.edges()}
    paths = [[] for _ in requests]

    def carry(path, change):
        for link in nx.utils.pairwise(path):
            load[frozenset(link)] += change

    def cost(start, end, attributes):
        return 1000 + load[frozenset((start, end))] ** 2

    for _ in range(5):
        for index, (source, target) in enumerate(requests):
            carry(paths[index], -1)
            paths[index] = nx.shortest_path(graph, source, target, weight=cost)
            carry(paths[index], +1)
    return paths
'''

_ROUTER = Lesson(
    id="router",
    title="Write your own router",
    summary="Turn what you have learned into Python.",
    text="Thirty-six lightpaths are too many to route by hand. In a grid, most pairs have several shortest "
    "paths, and a router that always takes the first one crowds a few links. Write one that looks at the loads. "
    "Early choices are made blind, so it may pay to come back to them.",
    task="code",
    positions={letter: (130 * (at % 3), 110 * (at // 3)) for at, letter in enumerate("ABCDEFGHI")},
    links="AB BC DE EF GH HI AD DG BE EH CF FI",
    demands=" ".join(map("".join, combinations("ABCDEFGHI", 2))),
    steps=(
        "Shortest paths take 72 hops over 12 links. To reach 6 wavelengths, every link must carry exactly 6.",
        "So let each hop cost much, and add the square of the link's load: of the shortest paths, the emptiest wins.",
        "Then take each lightpath out in turn and route it again, now that the others are known.",
    ),
    code=_ROUTER_CODE,
)

COURSE = {
    lesson.id: lesson
    for lesson in (
        _OVERLOAD,
        _MOVE,
        _CUT,
        _CONTINUITY,
        _TRADE_OFF,
        _CONVERTERS,
        _PROTECTION,
        _FIT,
        _GROW,
        _ROUTER,
        _REGENERATORS,
        _PACK,
    )
}
