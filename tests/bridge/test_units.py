import json

import pytest

from tests.browser.driver import ask_cpython, make_scenario
from wavelane.bridge import handle

LINE = make_scenario(["AB", "BC"], [("A", "C", 3), ("A", "B", 1)], traffic="duplex")
LINE["demands"][1]["protection"] = "dedicated"


def in_gbps(scenario, gbps, table="by-efficiency"):
    return ask_cpython(op="to_gbps", scenario=scenario, gbps=gbps, table=table)["scenario"]


def test_traffic_turns_into_gbps_and_back():
    there = in_gbps(LINE, 0.1)
    assert [each["gbps"] for each in there["demands"]] == [0.3, 0.1]
    assert (there["modes"][0]["name"], there["guard_slots"]) == ("BPSK", 1)
    assert ask_cpython(op="to_lightpaths", scenario=there, gbps=0.1, slots=1)["scenario"] == LINE


def test_the_scenarios_own_modes_and_volumes_stay():
    there = in_gbps(LINE, 100)
    assert in_gbps(there, 400, "fixed-rates") == there


def test_a_volume_gets_enough_lightpaths_of_the_width():
    back = ask_cpython(op="to_lightpaths", scenario=in_gbps(LINE, 100), gbps=200, slots=4)["scenario"]
    assert [(each["lightpaths"], each["slots"]) for each in back["demands"]] == [(2, 4), (1, 4)]


@pytest.mark.parametrize(("gbps", "slots", "place"), [(0, 1, "gbps"), (100, 1.5, "slots")])
def test_a_bad_number_is_refused_by_name(gbps, slots, place):
    request = {"op": "to_lightpaths", "scenario": in_gbps(LINE, 100), "gbps": gbps, "slots": slots}
    assert json.loads(handle(json.dumps(request), print))["error"]["message"].startswith(f"{place}: must be")
