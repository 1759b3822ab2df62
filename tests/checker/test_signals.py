"""The checker names each fault in reach, regenerators, blocks of slots and Gb/s. The plans here are written by hand."""

from copy import deepcopy
from dataclasses import replace

import pytest

import wavelane
from wavelane import Demand, InputError, Link, Mode, Node, Pin, Scenario

#: A ring. From A to C it is 20 km over B, and 30 km over D and E, of which D cannot regenerate.
RING = Scenario(
    [Node(name, regenerates=name != "D") for name in "ABCDE"],
    [Link(*ends, km=10) for ends in ("AB", "BC", "AD", "DE", "EC")],
    [Demand("A", "C", slots=3, protection="dedicated"), Demand("A", "B", gbps=250)],
    reach_km=20,
    modes=[Mode("fixed", gbps=100, slots=2), Mode("any", reach_km=10, cost=1.5, gbps_per_slot=50)],
    guard_slots=1,
)


def route(path, first, regenerators=""):
    ends = [{link.source, link.target} for link in RING.links]
    links = [ends.index(set(path[at : at + 2])) for at in range(len(path) - 1)]
    return {
        "path": [*path],
        "links": links,
        "wavelengths": [first] * len(links),
        "regenerators": [*regenerators],
    }


def lightpath(path, first, regenerators="", **keys):
    return {"source": path[0], "target": path[-1], **route(path, first, regenerators), **keys}


def document(lightpaths, wavelengths, hops, **keys):
    summary = {"wavelengths": wavelengths, "hops": hops, "converters": 0}
    return {"format": "wavelane-plan", "version": 2, "summary": summary, "lightpaths": lightpaths, **keys}


PLAN = document(
    [
        lightpath("ABC", 1, slots=3, backup=route("ADEC", 1, "E")),
        lightpath("AB", 4, slots=6, mode="any", gbps=250),
    ],
    9,
    6,
    loads=[9, 3, 3, 3, 3],
    optimal=True,
    bounds={
        "cost": {"value": 9, "proof": "reach"},
        "wavelengths": {"value": 9, "proof": "rule-weights", "weights": [1, 0, 0, 0, 0]},
        "hops": {"value": 6, "proof": "protected-weights", "weights": [0] * 5},
    },
)
PLAN["summary"] |= {"regenerators": 1, "cost": 9, "reserved": 9, "carried_gbps": 250}


def changed(plan, changes):
    """A key such as "lightpaths.0.slots" gets its value, or is deleted if that is None."""
    plan = deepcopy(plan)
    for place, value in changes.items():
        *steps, key = (int(step) if step.isdigit() else step for step in place.split("."))
        record = plan
        for step in steps:
            record = record[step]
        record[key] = value
        if value is None:
            del record[key]
    return plan


def found(scenario, plan):
    return "\n".join(f"{each.kind}: {each.message}" for each in wavelane.verify(scenario, plan, strict=True))


def test_the_plan_that_is_tampered_with_is_valid():
    assert found(RING, PLAN) == ""


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (
            {"lightpaths.1.wavelengths": [3]},
            "clash: lightpaths[0] and lightpaths[1] both hold slot 3 on link 0",
        ),
        ({"lightpaths.0.wavelengths": [5, 5]}, "clash: lightpaths[1] and lightpaths[0] both hold slot 5"),
        ({"options": {"channels": 8}}, "channels: lightpaths[1]: uses slot 9 on link 0, which has 8 slots"),
        (
            {"options": {"reach": 19}},
            "reach: lightpaths[0]: runs 20 km from 'A' to 'C', past its reach of 19",
        ),
        ({"lightpaths.0.backup.regenerators": []}, "reach: lightpaths[0].backup: runs 30 km"),
        ({"lightpaths.1": lightpath("ADECB", 4, "EC", slots=6, mode="any")}, "past its reach of 10 km"),
        ({"lightpaths.0.backup.regenerators": ["D"]}, "is regenerated at 'D', which cannot regenerate"),
        (
            {"lightpaths.0.regenerators": ["E"]},
            "regenerators: lightpaths[0]: is regenerated at 'E', which is not",
        ),
        ({"lightpaths.0.regenerators": ["B", "B"]}, "is regenerated at 'B', which is not next"),
        ({"lightpaths.1.slots": 5}, "capacity: 'A' to 'B': 250 Gb/s demanded, 50 Gb/s too few planned"),
        (
            {"lightpaths.1.gbps": 300},
            "capacity: lightpaths[1].gbps: says 300, but 6 slots of 'any' carry 250",
        ),
        ({"lightpaths.1.mode": "fixed"}, "capacity: lightpaths[1]: the mode 'fixed' cannot run in 6 slots"),
        ({"lightpaths.1.mode": "other"}, "mode: lightpaths[1].mode: there is no mode named 'other'"),
        ({"lightpaths.1.demand": 0}, "mode: lightpaths[1].demand: must tell which volume"),
        (
            {"lightpaths.0.mode": "fixed"},
            "surplus: lightpaths[0]: has a mode, but 'A' to 'C' demands no Gb/s",
        ),
        ({"lightpaths.0.gbps": 100}, "mode: lightpaths[0].gbps: is only for a lightpath that has a mode"),
        ({"lightpaths.0.slots": 2}, "slots: lightpaths[0]: is 2 slots wide, but its demand asks for 3"),
        ({"summary.wavelengths": 4}, "total: summary.wavelengths: says 4, but the lightpaths give 9"),
        ({"summary.regenerators": 0}, "total: summary.regenerators: says 0"),
        ({"summary.cost": 8.5}, "total: summary.cost: says 8.5"),
        ({"summary.carried_gbps": 300}, "total: summary.carried_gbps: says 300"),
        ({"summary.reserved": 3}, "total: summary.reserved: says 3"),
        ({"loads": [2, 1, 1, 1, 1]}, "total: loads"),
        ({"long_links": [2]}, "total: long_links"),
        (
            {"options": {"protection": "dedicated"}},
            "unprotected: 'A' to 'B': 1 lightpaths lack their protection",
        ),
        (
            {
                "options": {"protection": "dedicated"},
                "unprotected": [{"source": "A", "target": "B", "lightpaths": 1, "rules": ["modes"]}],
            },
            "0 lightpaths can have no backup, but unprotected lists 1",
        ),
        ({"unrouted": [{"source": "A", "target": "B", "gbps": 50}]}, "does not lack so many Gb/s"),
        (
            {
                "lightpaths.1": None,
                "unrouted": [{"source": "A", "target": "B", "gbps": 250, "cause": "rules"}],
            },
            "unrouted: unrouted[0]: 'A' to 'B' has a path",
        ),
        (
            {"lightpaths.0": None, "unrouted": [{"source": "A", "target": "C", "cause": "rules", "link": 0}]},
            "unrouted: unrouted[0]: link 0 is not beyond its reach",
        ),
        ({"bounds.cost": None}, "optimal: is claimed, but the plan meets no bound on cost"),
        ({"bounds.cost": PLAN["bounds"]["hops"]}, "which cannot bound a cost"),
        ({"bounds.hops.proof": "width"}, "has a proof by width, which can only bound wavelengths"),
        ({"bounds.wavelengths": {"value": 7, "proof": "width"}}, "its widths prove only 6"),
        ({"bounds.wavelengths.proof": "protected-weights"}, "its weights prove only 3"),
        (
            {"bounds.wavelengths.cut": {"side": ["A"], "links": [0, 2], "lightpaths": 2}},
            "its cut does not count the 6 slots",
        ),
    ],
)
def test_tampering_is_named(changes, words):
    assert words in found(RING, changed(PLAN, changes))


def test_an_unavailable_slot_within_a_block_is_named():
    links = [replace(link, unavailable=[12, 7]) for link in RING.links]
    assert (
        found(replace(RING, links=links), PLAN)
        == "unavailable: lightpaths[1]: uses slot 7 on link 0, where it is unavailable"
    )


def test_more_than_is_needed_is_valid_but_proves_less():
    plan = changed(PLAN, {"lightpaths.0.regenerators": ["B"], "lightpaths.0.wavelengths": [1, 4]})
    plan["lightpaths"].append(lightpath("AB", 10, slots=3, mode="fixed"))
    bare = document(plan["lightpaths"], 12, 7, options={"conversion": "none"})
    assert found(RING, bare) == ""
    bare |= {"bounds": PLAN["bounds"]}
    faults = found(RING, changed(bare, {"summary.cost": 13, "bounds.cost.value": 13}))
    assert "bounds.cost: says at least 13, but its fewest runs prove only 9" in faults
    # At that cost the volume could go the long way around.
    assert "bounds.wavelengths: says at least 9, but its weights prove only 3" in faults


@pytest.mark.parametrize(
    ("pin", "is_kept"),
    [
        (Pin("B", "A", [0], [4], slots=6, mode="any"), True),
        (Pin("B", "A", [0], [4], slots=5, mode="any"), False),
        (Pin("A", "B", [0], mode="fixed"), False),
        (Pin("C", "A", [1, 0], backup=Pin("C", "A", [4, 3, 2], regenerators=["E"])), True),
        (Pin("A", "C", [0, 1], regenerators=["B"]), False),
    ],
)
def test_a_pin_keeps_its_width_its_mode_and_its_regenerators(pin, is_kept):
    faults = found(replace(RING, pinned=[pin]), PLAN)
    assert faults == "" if is_kept else "pinned: pinned[0]: no lightpath" in faults


@pytest.mark.parametrize(("second", "is_valid"), [(3, False), (4, True)])
def test_shared_blocks_may_not_overlap_under_one_failure(second, is_valid):
    demands = [Demand("A", "C", slots=3), Demand("A", "B", slots=2), Demand("D", "E", slots=2)]
    lightpaths = [
        lightpath("ABC", 1, slots=3, backup=route("ADEC", 1, "E")),
        lightpath("AB", 4, slots=2, backup=route("ADECB", second, "E")),
        lightpath("DE", 6, slots=2, backup=route("DABCE", 6, "B")),
    ]
    faults = found(
        replace(RING, demands=demands), document(lightpaths, 7, 15, options={"protection": "shared"})
    )
    assert faults == "" if is_valid else "both need slot 3 on link 2 when link 0 fails" in faults


@pytest.mark.parametrize(("channels", "is_blocked"), [(4, True), (5, False)])
def test_no_free_block_is_an_excuse_only_if_there_is_none(channels, is_blocked):
    line = replace(
        RING, links=RING.links[:2], demands=[Demand("A", "C", slots=3), Demand("A", "B")], channels=channels
    )
    unrouted = [{"source": "A", "target": "C", "lightpaths": 1, "cause": "block"}]
    faults = found(line, document([lightpath("AB", 2)], 2, 1, unrouted=unrouted))
    assert faults == "" if is_blocked else "is said to lack a free block of 3 slots" in faults


def test_weights_bound_the_gbps_that_fit():
    line = replace(RING, links=RING.links[:1], demands=RING.demands[1:], channels=3)
    unrouted = [{"source": "A", "target": "B", "lightpaths": 0, "gbps": 150, "cause": "room"}]
    bounds = {"carried_gbps": {"value": 100, "proof": "weights", "weights": [1]}}
    plan = document([lightpath("AB", 1, slots=3, mode="fixed")], 3, 1, unrouted=unrouted, bounds=bounds)
    plan["summary"]["carried_gbps"] = 100
    assert found(line, plan) == ""
    assert "says at most 100, but its weights prove only 200" in found(replace(line, channels=5), plan)


def test_a_walk_that_turns_aside_to_be_regenerated_is_no_route():
    nodes = [Node(name, regenerates=name == "R") for name in "ABCR"]
    spur = Scenario(
        nodes, [Link("A", "B", 8), Link("B", "C", 8), Link("B", "R", 1)], [Demand("A", "C")], reach_km=10
    )
    plan = document(
        [], 0, 0, unrouted=[{"source": "A", "target": "C", "cause": "rules", "rules": ["reach_km"]}]
    )
    assert found(spur, plan) == ""
    assert "has a path" in found(replace(spur, links=[*spur.links, Link("R", "C", 10)]), plan)


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("lightpaths.1.slots", 10**30),
        ("lightpaths.1.slots", 0),
        ("lightpaths.1.mode", ["any"]),
        ("lightpaths.1.gbps", float("nan")),
        ("lightpaths.1.demand", "1"),
        ("lightpaths.0.backup.regenerators", [3]),
        ("summary.cost", 10**400),
        ("bounds.cost.value", True),
        ("bounds.hops.weights", [10**400] * 5),
    ],
)
def test_a_bad_value_is_refused_with_its_place(place, value):
    with pytest.raises(InputError, match=place.split(".")[-1]):
        wavelane.verify(RING, changed(PLAN, {place: value}))


def test_huge_blocks_are_not_gone_through_slot_by_slot():
    wide = [lightpath("AB", at * 10**400, slots=200_000, mode="any") for at in range(1, 2_001)]
    plan = document([PLAN["lightpaths"][0], *wide], 2_000 * 10**400 + 199_999, 2_005)
    assert found(RING, plan) == ""
