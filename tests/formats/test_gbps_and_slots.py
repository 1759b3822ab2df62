"""Gb/s, widths, modes and reach on their way in and out."""

import json
from base64 import b64encode
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wavelane
from tests.formats.test_importing import from_bytes
from tests.formats.test_keeping_rules import labels
from wavelane import Demand, InputError, Link, Mode, Node, Pin, Scenario
from wavelane.bridge import handle
from wavelane.examples.mode_tables import MODE_TABLES
from wavelane.formats.link import make_link
from wavelane.formats.plan_room import plan_room
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.writers import WRITERS, scenario_bytes
from wavelane.model import limits
from wavelane.planning.link_contents import LinkContents

LINE = "from,to,km\nA,B,900\nB,C,900\n"
FIXED = MODE_TABLES["fixed-rates"].modes
FLEXIBLE = Scenario(
    [Node("A"), Node("B"), Node("C", regenerates=False)],
    [Link("A", "B", 900), Link("B", "C", 900)],
    [Demand("A", "C", gbps=250.5), Demand("A", "B", 2, slots=3)],
    reach_km=1500,
    modes=[Mode("far", 2000, 1.5, 100, 4), Mode("any", gbps_per_slot=12.5)],
    guard_slots=1,
    pinned=[Pin("A", "C", (0, 1), (1, 9), mode="far", regenerators=("B",))],
)


def amounts(scenario):
    return [each.gbps or (each.lightpaths, each.slots) for each in scenario.demands]


@st.composite
def flexible_scenarios(draw):
    """On a ring of four, where a pin and its backup each pass a node that may regenerate them."""
    a, b, c, d = ring = draw(st.lists(labels, min_size=4, max_size=4, unique=True))
    fixed, elastic = draw(st.lists(labels, min_size=2, max_size=2, unique=True))
    real = st.floats(100, 1e4) | st.integers(100, 10_000)
    backup = Pin(a, c, (3, 2), regenerators=(d,))
    pins = [
        Pin(a, c, (0, 1), (1, 7), backup, slots=3, mode=elastic, regenerators=(b,)),
        Pin(b, c, (1,), slots=2),
    ]
    return Scenario(
        [Node(name, regenerates=name != a or draw(st.booleans())) for name in ring],
        [Link(name, ring[(at + 1) % 4], 50) for at, name in enumerate(ring)],
        [
            Demand(a, c, protection="dedicated", gbps=draw(real), max_hops=draw(st.sampled_from([None, 3]))),
            Demand(b, c, 2, slots=2),
            Demand(c, d, gbps=draw(st.sampled_from([0, 0.001, 1.234]))),
        ],
        draw(st.sampled_from(["duplex", "directed"])),
        pinned=pins[: draw(st.integers(0, 2))],
        reach_km=draw(st.none() | real),
        modes=[Mode(fixed, draw(real), draw(real), draw(real), 4), Mode(elastic, gbps_per_slot=draw(real))],
        guard_slots=draw(st.integers(0, 2)),
    )


@given(scenario=flexible_scenarios())
def test_every_way_out_and_in_keeps_the_scenario(scenario):
    for name in WRITERS:
        assert from_bytes(scenario_bytes(scenario, name)) == scenario, name
    assert wavelane.from_networkx(wavelane.to_networkx(scenario), on_notice=pytest.fail) == scenario
    link = make_link({"scenario": scenario_to_dict(scenario)}, "https://a.example/")
    assert wavelane.load(link) == scenario


@pytest.mark.parametrize("name", WRITERS)
def test_an_export_leaves_nothing_over_and_can_serve_as_traffic(read, name):
    data = scenario_bytes(FLEXIBLE, name)
    assert read(data) == FLEXIBLE
    assert not any(words in read.said for words in ("Did not use", "Took", "ignored"))
    joined = read(LINE, data)
    assert (joined.demands, joined.modes, joined.guard_slots) == (FLEXIBLE.demands, FLEXIBLE.modes, 1)
    assert amounts(read(LINE, data, capacity=50)) == [(6, 1), (2, 3)]


def test_a_table_of_nodes_renames_a_pins_regenerators(read, tmp_path):
    (tmp_path / "sites.csv").write_text("code,name,Regenerator\nA,Aarau,no\nB,Bern,yes\nC,Chur,\n", "utf-8")
    scenario = read(scenario_bytes(FLEXIBLE, "json"), nodes=tmp_path / "sites.csv")
    assert [node.regenerates for node in scenario.nodes] == [False, True, False]
    assert (scenario.pinned[0].regenerators, scenario.demands[0].gbps) == (("Bern",), 250.5)


def test_a_count_of_regenerators_is_not_an_answer(read, tmp_path):
    (tmp_path / "sites.csv").write_text("name,regenerators\nA,0\nB,12\nC,3\n", "utf-8")
    assert all(node.regenerates for node in read(LINE, nodes=tmp_path / "sites.csv").nodes)
    assert "Left unused: 'regenerators'" in read.said


@pytest.mark.parametrize(
    ("traffic", "kept", "note"),
    [
        ("from,to,Gb/s\nA,C,150\nA,C,0.1\nC,A,120\n", [150.1], "the larger"),
        ("from,to,Mbit/s\nA,C,2500\nA,B,0.2\n", [2.5, 0.001], "Raised 1 volume to 0.001 Gb/s"),
        ("from,to,rate\n-,-,Tb/s\nA,C,1.2\n", [1200], "Converted each volume from Tbit/s"),
        ("from,to,rate\nA,C,40\n", [40], "the file names no unit"),
        (",A,B,C\nA,0,0,7\nB,0,0,0\nC,7,0,0\n", [7], "the file names no unit"),
        ("from,to,gbps,slots\nA,C,400,6\n", [400], "Did not use the slots of 1 demand"),
        ("from,to,lightpaths\nA,C,3\n", [(3, 1)], "No demand is in Gb/s"),
    ],
)
def test_traffic_stays_in_gbps_on_request(read, traffic, kept, note):
    scenario = read(LINE, traffic, modes="fixed-rates", traffic="duplex")
    assert (amounts(scenario), scenario.modes) == (kept, FIXED)
    assert note in read.said


def test_by_default_volumes_become_lightpaths_unless_the_network_has_modes(read):
    traffic, network = "from,to,Gb/s\nA,C,300\n", scenario_bytes(FLEXIBLE.without_traffic(), "json")
    plain = read(LINE, traffic)
    assert (amounts(plain), plain.version, "mode" in read.said) == ([(3, 1)], 1, False)
    assert amounts(read(network, traffic)) == [300]
    assert amounts(read(network, traffic, modes="none")) == [(3, 1)]
    assert amounts(read(network, traffic, capacity=200)) == [(2, 1)]
    with pytest.raises(InputError, match="modes: the scenario has none of its own"):
        read(LINE, traffic, modes="own")
    with pytest.raises(InputError, match="line 2: the traffic in Gb/s: must be a number from 0 to"):
        read(LINE, "from,to,Gb/s\nA,C,400000000000\n", modes="fixed-rates")


@pytest.mark.parametrize("name", ["json", "graphml"])
def test_another_table_replaces_a_scenarios_modes_and_the_pins_in_them(read, name):
    scenario = read(scenario_bytes(FLEXIBLE, name), modes="fixed-rates")
    assert scenario == replace(FLEXIBLE, modes=FIXED, guard_slots=0, pinned=())
    assert "Unpinned 1 lightpath" in read.said


@pytest.mark.parametrize(
    ("traffic", "expected"),
    [
        ("from,to,slots\nA,C,4\nA,C,4\nA,C,6\n", [(2, 4), (1, 6)]),
        ("from;to;lightpaths;Number of slots\nA;C;3;4\nA;B;2;\n", [(3, 4), (2, 1)]),
        ("src,dst,bitrate (Gb/s),FSUs\nA,C,400,6\nA,B,100,1\n", [(1, 6), (1, 1)]),
        ("from,to,lightpaths,slot\nA,C,1,4\n", [(1, 1)]),
    ],
)
def test_a_column_of_slots_gives_widths(read, traffic, expected):
    assert amounts(read(LINE, traffic)) == expected


def test_in_a_table_of_links_slots_are_channels(read):
    assert read("from,to,km,slots\nA,B,5,320\nB,C,7,\n").link_channels == [320, None]


def test_a_list_of_demands_in_json_may_give_gbps(read):
    demands = [
        {"source": 0, "target": 1, "gbps": 250},
        {"source": 0, "target": 1, "lightpaths": 1, "slots": 2},
    ]
    text = json.dumps({"nodes": [0, 1], "links": [{"source": 0, "target": 1}], "demands": demands})
    assert amounts(read(text)) == [(3, 1), (1, 2)]
    assert amounts(read(text, modes="by-efficiency")) == [(1, 2), 250]


def test_a_graph_may_hold_modes_and_another_tools_words_are_noted():
    graph, notices = nx.path_graph(3), []
    graph.graph |= {"modes": FIXED, "reach_km": "far"}
    scenario = wavelane.from_networkx(graph, [(0, 2, None, {"gbps": 400})], on_notice=notices.append)
    assert (amounts(scenario), scenario.modes, scenario.reach_km) == ([400], FIXED, None)
    assert notices == ["Did not use 'reach_km' of the network: 'far'."]


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("csv", ",250.5,", ",lots,", "line 15: the traffic must be a number, not 'lots'"),
        ("csv", "demand,,A,C,,,", "demand,,A,C,,2,", "line 15: has both lightpaths and gbps"),
        ("csv", ",12.5,", ",fast,", "line 9: gbps_per_slot must be a number"),
        ("csv", "mode,any", "mode,far", r"modes\[1\].name: 'far' is already"),
        ("csv", "reach_km,1500", "reach_km,1.500", "line 6: reach_km: '1.500' could have three decimals"),
        ("node-link", '"duplex"', '"Duplex"', "traffic: must be 'duplex' or 'directed'"),
        ("csv", "reach_km,1500", "reach_km,-1", "reach_km: must be a number from 0.001"),
        ("graphml", '"cost"', '"price"', r"modes\[0\]: a mode has no 'price'"),
        ("json", '"gbps": 250.5', '"gbps": 250.5, "lightpaths": 1', "lightpaths: cannot stand beside 'gbps'"),
        ("json", '"gbps": 250.5', '"gbps": 250.5, "slots": 2', "the modes decide its"),
        ("json", '"gbps": 250.5', '"gbps": "250"', r"demands\[0\].gbps: must be a number"),
        ("json", '"modes"', '"unused"', "needs the scenario's 'modes'"),
        ("json", '"modes": [', '"modes": [7,', r"modes\[0\]: must be an object"),
        ("json", '"name": "any", ', "", r"modes\[1\].name: is missing"),
        ("json", '"guard_slots": 1', '"guard_slots": 0.5', "guard_slots: must be a whole number"),
        ("json", '"regenerates": false', '"regenerates": "no"', "regenerates: must be true or false"),
    ],
)
def test_a_mistake_in_wavelanes_own_file_is_named(read, name, old, new, message):
    with pytest.raises(InputError, match=message):
        read(scenario_bytes(FLEXIBLE, name).decode().replace(old, new))


def test_a_document_may_spell_whole_numbers_as_floats_and_its_unknown_keys_are_noted():
    document, notices = scenario_to_dict(FLEXIBLE), []
    document["guard_slots"] = 1.0
    document["modes"][0] |= {"slots": 4.0, "baud": 32}
    assert scenario_from_dict(document, notices.append) == FLEXIBLE
    assert notices == ["ignored the unknown key 'baud' in modes[0]"]


def test_a_links_reach_goes_into_its_scenario():
    contents = {"scenario": scenario_to_dict(wavelane.load("nsfnet")), "options": {"reach": 3000}}
    opened = LinkContents.from_link(make_link(contents, "https://a.example/"))
    assert (opened.scenario.reach_km, opened.options.reach) == (3000, None)


def test_a_plans_reach_goes_into_the_open_scenario_with_a_notice():
    scenario = Scenario(FLEXIBLE.nodes, FLEXIBLE.links, [Demand("A", "C")])
    plan = json.dumps(wavelane.solve(scenario, reach=1000).to_dict())
    files = [{"name": "plan.json", "base64": b64encode(plan.encode()).decode()}]
    request = {"op": "read", "files": files, "scenario": scenario_to_dict(scenario)}
    opened = json.loads(handle(json.dumps(request), print))["result"]["contents"]
    assert opened["scenario"]["reach_km"] == 1000
    assert opened["notices"] == ["The scenario now has a reach of 1,000 km, as the plan was made with."]


def test_a_plan_in_gbps_has_room_for_all_its_lightpaths(monkeypatch):
    monkeypatch.setattr(limits, "USUAL_ROOM", limits.Room(2000, 20, 40))
    modes = [Mode("[{" * 100, 1000, gbps=10, slots=1)]
    scenario = Scenario(FLEXIBLE.nodes, FLEXIBLE.links, [Demand("A", "C", gbps=500)], modes=modes)
    text, room = json.dumps(wavelane.solve(scenario, routing="shortest").to_dict()), plan_room(scenario)
    assert len(text) <= room.bytes
    assert text.count("{") + text.count("[") <= room.json_containers


def test_the_preview_offers_the_modes_that_there_are():
    def menu(network, **choices):
        files = [{"name": "traffic.csv", "base64": b64encode(b"from,to,Gb/s\nA,C,300\n").decode()}]
        request = {"op": "read", "files": files, "scenario": scenario_to_dict(network), "choices": choices}
        result = json.loads(handle(json.dumps(request), print))["result"]
        [decision] = [each for each in result["decisions"] if each["choice"] == "modes"]
        return decision["value"], "own" in decision["values"], result["scenario"]["demands"][0].get("gbps")

    plain = Scenario(FLEXIBLE.nodes, FLEXIBLE.links)
    assert menu(plain) == ("none", False, None)
    assert menu(plain, modes="fixed-rates") == ("fixed-rates", False, 300)
    assert menu(FLEXIBLE.without_traffic()) == ("own", True, 300)


@pytest.mark.parametrize(("name", "is_told"), [("west", True), ("nsfnet", False), ("eon-flexgrid", False)])
def test_a_table_of_modes_says_when_channels_become_slots(name, is_told):
    notes = []
    wavelane.load(name, modes="fixed-rates", on_notice=notes.append)
    assert any("Channels now count slots" in note for note in notes) == is_told
