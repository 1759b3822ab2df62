"""Channels, rules and pins survive every way out and in, and every change that an import makes."""

import json
from dataclasses import replace

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wavelane
from tests.formats.test_importing import from_bytes, names
from tests.released import RELEASES, text_of
from wavelane import Demand, Link, Node, Scenario
from wavelane.formats.link import make_link
from wavelane.formats.plan_room import plan_room
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.formats.writers import WRITERS, scenario_bytes
from wavelane.model import limits
from wavelane.model.documents import format_json
from wavelane.model.parts import Pin

LIVE = Scenario(
    [Node(name) for name in "ABCD"],
    [
        Link("C", "D", 4, risks=("duct",)),
        Link("A", "B", 9, channels=8),
        Link("B", "A", 1, unavailable=(1, 2)),
        Link("B", "C", 2),
        Link("A", "D", 3),
    ],
    [Demand("A", "C", 2, via=("B",), max_km=50), Demand("A", "D", 1, avoid=("B",), diverse="bank")],
    channels=40,
    pinned=[Pin("A", "C", (1, 3), (5, 5)), Pin("D", "A", (4,))],
    grid_start_thz=193.125,
)
labels = names | st.sampled_from(["a; b", "[1]", "x > y", "a, b", "-", "none", "1"])


@st.composite
def ruled_scenarios(draw):
    """On a ring, so that a pin and its backup are easy to find."""
    ring = draw(st.lists(labels, min_size=3, max_size=6, unique=True))
    links = [
        Link(
            *draw(st.permutations([name, ring[(at + 1) % len(ring)]])),
            km=draw(st.floats(0, 100)),
            channels=draw(st.none() | st.integers(20, 10_000)),
            unavailable=draw(st.lists(st.integers(10, 10_000), max_size=3)),
            risks=draw(st.lists(labels, max_size=2)) if at else (),
        )
        for at, name in enumerate(ring)
    ]
    demands = []
    for source, target, *others in draw(st.lists(st.permutations(ring), max_size=3)):
        cut = draw(st.integers(0, len(others)))
        rules = {
            "protection": "dedicated",
            "via": others[:cut],
            "avoid": others[cut:],
            "max_hops": draw(st.integers(1, 9)),
            "max_km": draw(st.floats(0, 1e4)),
            "diverse": draw(labels),
        }
        kept = {key: value for key, value in rules.items() if draw(st.booleans())}
        demands.append(Demand(source, target, draw(st.integers(0, 3)), **kept))
    around = tuple(range(len(ring) - 1, 0, -1))
    backup = Pin(*ring[:2], around, draw(st.sampled_from([(), (3,) * len(around)])))
    pins = [
        Pin(*ring[:2], (0,), (2,), backup, "dedicated"),
        Pin(ring[1], ring[2], (1,), diverse="pinned group"),
    ]
    demands += [Demand(*ring[:2], 1, "dedicated"), Demand(ring[1], ring[2], diverse="pinned group")]
    return Scenario(
        [Node(name) for name in ring],
        links,
        demands,
        draw(st.sampled_from(["duplex", "directed"])),
        channels=draw(st.sampled_from([None, 40])),
        pinned=pins[: draw(st.integers(0, 2))],
        grid_start_thz=draw(st.sampled_from([None, 193.10625])),
        grid_spacing_ghz=draw(st.sampled_from([None, 37.5, 100])),
    )


@pytest.mark.parametrize("name", WRITERS)
@given(scenario=ruled_scenarios())
def test_each_writer_round_trips(name, scenario):
    assert from_bytes(scenario_bytes(scenario, name)) == scenario


@given(scenario=ruled_scenarios())
def test_a_link_and_a_graph_round_trip(scenario):
    assert (
        wavelane.load(make_link({"scenario": scenario_to_dict(scenario)}, "https://a.example/")) == scenario
    )
    assert wavelane.from_networkx(wavelane.to_networkx(scenario), on_notice=pytest.fail) == scenario


@pytest.mark.parametrize("name", WRITERS)
def test_an_export_is_version_2_and_leaves_nothing_over(read, name):
    data = scenario_bytes(LIVE, name)
    assert read(data) == LIVE
    assert not any(words in read.said for words in ("Did not use", "Took", "ignored"))
    assert any(mark in data for mark in (b'version": 2', b"version,2", b'version">2'))


@pytest.mark.parametrize("name", WRITERS)
def test_a_scenario_without_rules_is_written_as_it_was_released(name):
    stored = RELEASES[0] / f"scenario{WRITERS[name].ending}"
    assert (
        scenario_bytes(wavelane.load(RELEASES[0] / "scenario.json"), name).decode().splitlines()
        == text_of(stored).splitlines()
    )


def pinned_lengths(scenario):
    return [[scenario.links[link].km for link in pin.links] for pin in scenario.pinned]


def test_pins_follow_links_that_another_program_has_reordered(read):
    graph = nx.parse_graphml(scenario_bytes(LIVE, "graphml"), force_multigraph=True)
    rows = scenario_bytes(LIVE, "csv").decode().splitlines()
    for text in ("\n".join(nx.generate_graphml(graph)), "\n".join([rows[0], *sorted(rows[1:])])):
        scenario = read(text)
        assert scenario.links != LIVE.links
        assert pinned_lengths(scenario) == [[9, 2], [3]]


def test_pins_follow_the_removal_of_an_edge():
    graph = wavelane.to_networkx(LIVE)
    graph.remove_edge("C", "D")
    assert pinned_lengths(wavelane.from_networkx(graph)) == [[9, 2], [3]]
    graph.remove_edge("B", "C")
    with pytest.raises(wavelane.InputError, match=r"pinned\[0\].links\[1\]: its link was deleted"):
        wavelane.from_networkx(graph)


def test_merging_links_unpins_only_what_used_them(read):
    scenario = read(scenario_bytes(LIVE, "graphml"), parallel_links="merge")
    assert pinned_lengths(scenario) == [[3]]
    assert "Unpinned 1 lightpath that would no longer fit, starting with pinned[0]" in read.said


@pytest.mark.parametrize("name", WRITERS)
def test_new_traffic_keeps_the_network_and_the_pins_that_it_asks_for(read, name):
    scenario = read(scenario_bytes(LIVE, name), "from,to,lightpaths\nA,C,3\n")
    assert scenario == replace(LIVE, demands=[Demand("A", "C", 3)], pinned=LIVE.pinned[:1])
    assert "pinned[1]: is one too many" in read.said


def test_a_scenario_as_traffic_brings_its_rules_but_not_its_pins(read):
    scenario = read("from,to,km\na,b,1\nb,c,1\nc,d,1\n", scenario_bytes(LIVE, "json"))
    assert [(each.via, each.avoid) for each in scenario.demands] == [(("b",), ()), ((), ("b",))]
    assert "without its 2 pins" in read.said


def test_a_table_of_nodes_renames_them_in_rules_and_pins(read, tmp_path):
    (tmp_path / "sites.csv").write_text("code,name\nD,Davos\nC,Chur\nB,Bern\nA,Aarau\n", encoding="utf-8")
    scenario = read(scenario_bytes(LIVE, "json"), nodes=tmp_path / "sites.csv")
    text = json.dumps(scenario_to_dict(replace(LIVE, nodes=LIVE.nodes[::-1])))
    for name in ("Aarau", "Bern", "Chur", "Davos"):
        text = text.replace(f'"{name[0]}"', f'"{name}"')
    assert scenario_to_dict(scenario) == json.loads(text)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",8,", ",0,", "line 13: channels: must be a whole number from 1"),
        ("1; 2", "1; two", "line 14: unavailable: must list wavelengths"),
        (",B,,50", ",Z,,50", "line 17: via: there is no node 'Z'"),
        (",B,,50", ",B,B,50", "line 17: via: 'B' comes twice"),
        ("1; 3", "1; 0", r"pinned\[0\].links\[1\]: link 0 does not touch 'B'"),
        ("duct,,,,,0", "duct,,,,,1", "two links have 1 as their 'link'"),
        ("193.125", "193.12", "grid_start_thz: 193.12 is off the ITU grid"),
    ],
)
def test_a_bad_rule_in_wavelanes_own_table_is_an_error(read, old, new, message):
    with pytest.raises(wavelane.InputError, match=message):
        read(scenario_bytes(LIVE, "csv").decode().replace(old, new))


def test_a_graphs_attributes_are_rules_only_where_they_can_be():
    graph, notices = nx.Graph([(1, 2, {"channels": 8}), (2, 3, {"channels": [0, 1]})]), []
    scenario = wavelane.from_networkx(graph, [(1, 3, 2, {"via": [2]})], on_notice=notices.append)
    assert ([link.channels for link in scenario.links], scenario.demands[0].via) == ([8, None], ("2",))
    assert notices == ["Did not use 'channels' of 1 link: [0, 1] at '2' to '3'."]
    with pytest.raises(wavelane.InputError, match=r"demands\[0\]: there is no rule 'vai'"):
        wavelane.from_networkx(graph, [(1, 3, 2, {"vai": [2]})])


def test_a_rules_heading_may_have_a_space(read):
    assert read(scenario_bytes(LIVE, "csv").replace(b"max_km", b"Max km")) == LIVE


@pytest.mark.parametrize("kind", ["kept", "cut off"])
def test_a_plan_has_room_for_what_is_kept_and_what_is_left_out(monkeypatch, kind):
    monkeypatch.setattr(limits, "USUAL_ROOM", limits.Room(0, 2, 5))
    ends, group = {"source": "A", "target": "B"}, "[{" * 100
    scenario = Scenario(
        [Node("A"), Node("B")], [Link("A", "B")] * 2000, [Demand("A", "B", 50, diverse=group)]
    )
    path = {"path": ["A", "B"], "links": [0], "wavelengths": [1], "converters": []}
    lightpaths = [ends | path | {"backup": path, "diverse": group}] * 50
    cut = {"side": ["A"], "links": list(range(2000))}
    kept = {"options": {"keep": lightpaths}, "lightpaths": lightpaths}
    text = format_json(kept if kind == "kept" else {"unrouted": [ends] * 50, "full_cuts": [cut] * 50})
    room = plan_room(scenario)
    assert len(text) <= room.bytes
    assert text.count("{") <= room.json_objects
    assert text.count("{") + text.count("[") <= room.json_containers
