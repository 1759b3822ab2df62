from tests.browser.driver import ask_cpython, make_scenario

LINE = [("A", "B"), ("B", "C")]


def lightpath(path, links, wavelengths):
    return {"source": path[0], "target": path[-1], "links": links, "wavelengths": wavelengths}


def details(scenario, *lightpaths):
    summary = {"wavelengths": max(max(each["wavelengths"]) for each in lightpaths)}
    return ask_cpython(op="details", scenario=scenario, plan={"summary": summary, "lightpaths": lightpaths})


def test_a_plain_scenario_has_only_frequencies():
    found = details(make_scenario(LINE, [("A", "C", 1)]), lightpath("ABC", [0, 1], [2, 2]))
    assert found == {"km": None, "pins": None, "channels": None, "capacities": None, "thz": [191.35, 191.4]}


def test_a_route_has_a_length_only_if_all_its_links_have():
    scenario = make_scenario([*LINE, ("C", "A")], [("A", "C", 2)])
    scenario["links"][0]["km"], scenario["links"][1]["km"] = 10.4, 20.4
    protected = lightpath("AC", [2], [1]) | {"backup": {"links": [0, 1], "wavelengths": [2, 2]}}
    assert details(scenario, lightpath("ABC", [0, 1], [1, 1]), protected)["km"] == [[31], [None, 31]]


def test_each_direction_has_its_links_usable_channels():
    scenario = make_scenario(LINE, [("A", "B", 1)], traffic="directed", grid_spacing_ghz=100)
    scenario["links"][0] |= {"channels": 3, "unavailable": [2, 2, 9]}
    found = details(scenario, lightpath("AB", [0], [1]))
    assert (found["channels"], found["capacities"]) == ([3, None], [2, 2, None, None])
    assert found["thz"] == [191.4, 191.5, 191.6]


def test_each_pin_is_found_once_whichever_way_it_runs():
    pinned = [{"source": "A", "target": "C", "links": [0, 1]}, lightpath("CBA", [1, 0], [3, 1])]
    lightpaths = [lightpath("ABC", [0, 1], wavelengths) for wavelengths in ([1, 3], [2, 2], [3, 1])]
    assert details(make_scenario(LINE, [("A", "C", 3)], pinned=pinned), *lightpaths)["pins"] == [1, 0, None]


def test_pins_on_one_route_are_told_apart_by_their_width_on_a_grid_of_slots():
    pinned = [{"source": "A", "target": "B", "links": [0], "slots": slots} for slots in (2, 3)]
    scenario = make_scenario(LINE, [("A", "B", 1)] * 2, pinned=pinned)
    scenario["demands"][0]["slots"], scenario["demands"][1]["slots"] = 3, 2
    found = details(
        scenario, lightpath("AB", [0], [1]) | {"slots": 3}, lightpath("AB", [0], [4]) | {"slots": 2}
    )
    assert (found["pins"], found["thz"][:2]) == ([1, 0], [191.35, 191.3625])
