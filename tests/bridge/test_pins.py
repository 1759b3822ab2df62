import json
from base64 import b64encode

import pytest

from tests.browser.driver import ask_cpython, cpython_plan, make_scenario
from wavelane.bridge import handle

OPTIONS = ask_cpython(op="catalog")["defaults"]
RING = [("A", "B"), ("B", "C"), ("C", "D"), ("D", "A")]
PIN = {"source": "A", "target": "C", "links": [0, 1], "wavelengths": [2, 2]}


def ring(*pinned, rules=None, **extras):
    scenario = make_scenario(RING, [("A", "C", 2)], pinned=list(pinned), **extras)
    scenario["demands"][0] |= rules or {}
    return scenario


@pytest.mark.parametrize(
    ("scenario", "options", "position", "cause"),
    [
        (ring(PIN | {"links": [0, None]}), {}, 0, "its link was deleted"),
        (ring(PIN | {"backup": {"links": [None, 2]}}), {}, 0, "on its backup, its link was deleted"),
        (ring(PIN | {"target": "link 3 (x)"}), {}, 0, "there is no node named 'link 3 (x)'"),
        (ring(PIN, channels=1), {}, 0, "wavelength 2 is past the 1 channel of the link ('A' to 'B')"),
        (
            ring(PIN, PIN),
            {},
            1,
            "the pinned lightpath from A to C holds wavelength 2 on the link ('A' to 'B') too",
        ),
        (ring(PIN, rules={"avoid": ["B"]}), {}, 0, "it breaks the rule avoid of its demand: it passes 'B'"),
        (
            ring(PIN | {"wavelengths": [1, 2]}),
            {"conversion": "none"},
            0,
            "its wavelengths change at 'B', which cannot convert",
        ),
    ],
)
def test_a_solve_names_the_broken_pins(scenario, options, position, cause):
    answer = ask_cpython(op="solve", scenario=scenario, options=OPTIONS | options)
    assert answer == {"broken_pins": [{"position": position, "cause": cause}]}


def test_a_pin_that_finds_no_wavelength_is_named_as_broken():
    routes = [("A", "B", [0, 1]), ("B", "C", [1, 2]), ("A", "C", [0, 2])]
    pins = [{"source": source, "target": target, "links": links} for source, target, links in routes]
    star = make_scenario(["AH", "BH", "CH"], [(*route[:2], 1) for route in routes], channels=2, pinned=pins)
    [broken] = ask_cpython(op="solve", scenario=star, options=OPTIONS | {"conversion": "none"})["broken_pins"]
    assert broken["cause"].startswith("no room was found")


@pytest.mark.parametrize(("keys", "options"), [({}, {"objective": "km"}), ({"reach_km": 100}, {})])
def test_another_fault_is_not_blamed_on_the_pins(keys, options):
    request = {"op": "solve", "scenario": ring(PIN) | keys, "options": OPTIONS | options}
    assert "has no length" in json.loads(handle(json.dumps(request), print))["error"]["message"]


@pytest.mark.parametrize(
    ("figures", "cost"),
    [
        ({}, "nothing"),
        ({"wavelengths": 2, "hops": 6}, "1 wavelength"),
        ({"carried": 1, "hops": 2}, "1 carried lightpath"),
        ({"hops": 3, "converters": 1}, "nothing"),
    ],
)
def test_the_cost_of_pins_follows_the_order_of_merit(figures, cost):
    afresh = {"carried": 2, "wavelengths": 1, "hops": 4, "converters": 0}
    answer = ask_cpython(op="pin_cost", scenario=ring(PIN), options=OPTIONS, figures=afresh | figures)
    assert answer == {"afresh": afresh, "cost": cost}


def read(name, text, scenario):
    files = [{"name": name, "base64": b64encode(text.encode()).decode()}]
    return ask_cpython(op="read", files=files, scenario=scenario)


def test_new_traffic_is_said_to_break_pins_and_not_to_release_them():
    def said(row):
        reading = read("traffic.csv", f"source,target,lightpaths\n{row}\n", ring(PIN))
        return [each["text"] for each in reading["decisions"]]

    *usual, warning = said("A,B,1")
    assert usual == said("A,C,1")
    assert warning.startswith("1 pinned lightpath will no longer fit.")


def test_a_plans_file_says_how_its_options_change_the_scenario():
    def notices(**options):
        plan = cpython_plan(ring(), **options)
        return read("plan.json", json.dumps(plan), ring())["contents"]["notices"]

    assert notices() == []
    assert notices(channels=3, keep=[PIN]) == [
        "The scenario now has 3 channels, as the plan was made with.",
        "The scenario now pins 1 lightpath, which the plan had to keep.",
    ]


def draw(links, rules=None, **click):
    scenario = ring({"source": "A", "target": "C", "links": links}, rules=rules)
    return ask_cpython(op="draw_route", scenario=scenario, options=OPTIONS, click=click)


def test_clicks_draw_a_route_and_take_it_back():
    assert draw([], node="D") == {"links": [3], "nodes": ["A", "D"], "arrives": False, "fault": None}
    assert draw([3], link=2) == {"links": [3, 2], "nodes": ["A", "D", "C"], "arrives": True, "fault": None}
    assert draw([3, 2], node="A")["links"] == []


def test_a_drawn_route_is_held_to_its_demands_rules():
    assert (
        draw([3], {"via": ["B"]}, node="C")["fault"]
        == "it breaks the rule via of its demand: it does not pass 'B'"
    )


def in_gbps(*pinned):
    modes = [{"name": "far", "gbps_per_slot": 25}, {"name": "near", "reach_km": 50, "gbps": 400, "slots": 4}]
    scenario = ring(*pinned, modes=modes, guard_slots=1)
    links = [link | {"km": 100} for link in scenario["links"]]
    return scenario | {"links": links, "demands": [{"source": "A", "target": "C", "gbps": 90}]}


def test_a_drawn_route_takes_its_width_from_its_mode_and_is_held_to_its_reach():
    def drawn(mode):
        scenario = in_gbps({"source": "A", "target": "C", "links": [0, 1], "mode": mode})
        found = ask_cpython(op="draw_route", scenario=scenario, options=OPTIONS, click={}, gbps=90)
        return found["slots"], found["fault"]

    assert drawn("far") == (5, None)
    assert drawn("near") == (5, "it runs 100 km from 'A' to 'B', past its reach of 50 km")
