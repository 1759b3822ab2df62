"""Rules in other tools' files are honored, and what cannot be is named."""

import json

import pytest

import wavelane
from tests.formats.samples import GML, GNPY, N2P, SNDLIB, SNDLIB_XML
from wavelane import Demand
from wavelane.formats.rules import rules_of
from wavelane.formats.spreadsheet import xlsx_bytes

RING = 'from,to,km\nA,B,1\nB,C,1\nC,D,1\nD,"Ely, MN",1\n"Ely, MN",A,1\n'


@pytest.mark.parametrize(
    ("heading", "cell", "rules"),
    [
        ("channels", "40", {"channels": 40}),
        ("Number of wavelengths", "40.0", {"channels": 40}),
        ("Channels per fiber", "96", {"channels": 96}),
        ("Unavailable", '"1,2"', {"unavailable": (1, 2)}),
        ("Blocked channels", "7; 1 - 3", {"unavailable": (7, 1, 2, 3)}),
        ("SRLG", "12", {"risks": ("12",)}),
        ("Shared risks", "river duct | bridge", {"risks": ("river duct", "bridge")}),
        ("risk", "tunnel", {"risks": ("tunnel",)}),
        ("risks", "A->B duct", {"risks": ("A->B duct",)}),
        ("Risk", "high", {}),
        ("Risk", "3", {}),
        ("Channels used", "12", {}),
        ("Channel", "12", {}),
        ("channels", "unlimited", {}),
    ],
)
def test_a_column_of_a_link_list_gives_a_rule(read, heading, cell, rules):
    links = read(f"from,to,km,{heading}\nA,B,5,{cell}\nB,C,7,\n").links
    assert [(link.km, rules_of(link)) for link in links] == [(5, rules), (7, {})]
    assert (f"Left unused: '{heading}'" in read.said) == (not rules)


@pytest.mark.parametrize(
    ("heading", "cell", "rules"),
    [
        ("via", "b", {"via": ("B",)}),
        ("Via nodes", "A > Ely, MN > D > C", {"via": ("Ely, MN", "D")}),
        ("via", "A-B-C", {"via": ("B",)}),
        ("Avoid", "D, B", {"avoid": ("D", "B")}),
        ("Excluded nodes", "B D", {"avoid": ("B", "D")}),
        ("max_hops", "3", {"max_hops": 3}),
        ("Hop limit", "3", {"max_hops": 3}),
        ("maxKm", "800", {"max_km": 800}),
        ("Max length (mi)", "1000", {"max_km": 1609.344}),
        ("Diverse group", "7", {"diverse": "7"}),
        ("Diverse", "yes", {}),
        ("Include", "1", {}),
    ],
)
def test_a_column_of_a_demand_list_gives_a_rule(read, heading, cell, rules):
    demands = read(RING, f'from,to,{heading},lightpaths\nA,C,"{cell}",2\nA,C,,1\n').demands
    assert demands == ((Demand("A", "C", 2, **rules), Demand("A", "C")) if rules else (Demand("A", "C", 3),))


def test_two_spellings_are_one_risk_or_one_group(read):
    links = "from,to,risks\nA,B,old duct\nB,C,Old\u00a0duct\n"
    scenario = read(links, "from,to,diverse\nA,B,Bank\nB,C,bank\n")
    assert {link.risks for link in scenario.links} == {("old duct",)}
    assert {demand.diverse for demand in scenario.demands} == {"Bank"}
    assert "Took 'bank' as 'Bank'" in read.said


def test_a_rule_far_down_a_table_is_found(read):
    assert read(RING, "from,to,via\n" + "A,B,\n" * 300 + "A,C,B\n").demands[1] == Demand("A", "C", via=("B",))


def test_nodes_to_pass_are_matched_as_the_ends_are(read):
    assert read(RING, "from,to,via\n0,2,4;3\n").demands == (Demand("A", "C", via=("Ely, MN", "D")),)


@pytest.mark.parametrize(
    ("back", "traffic", "count"), [('"D; Ely, MN"', "duplex", 1), ("B", "directed", 2), ("", "directed", 2)]
)
def test_two_directions_are_one_demand_only_under_the_same_rules(read, back, traffic, count):
    scenario = read(RING, f'from,to,via\nA,C,"Ely, MN; D"\nC,A,{back}\n')
    assert (scenario.traffic, len(scenario.demands)) == (traffic, count)


def test_a_link_obeys_the_rules_of_both_its_arcs(read):
    [link] = read("from,to,km,channels,unavailable,risks\nA,B,1,40,1,x1\nB,A,1,8,2,x2\n").links
    assert rules_of(link) == {"channels": 8, "unavailable": (1, 2), "risks": ("x1", "x2")}
    assert "their link obeys both" in read.said


@pytest.mark.parametrize(
    ("network", "traffic", "role", "cause"),
    [
        ("from,to,km,channels\nA,B,1,C band\n", None, "channels", "line 2: channels must be a number"),
        ("from,to,km,unavailable\nA,B,1,9-2\n", None, "unavailable", "line 2: unavailable: must be a whole"),
        (RING, "from,to,via\nA,C,Cogent\n", "via", "line 2: via: there is no node 'Cogent'"),
        (RING, "from,to,via,avoid\nA,C,B,B\n", "via", "line 2: via: 'B' comes twice"),
        (RING, "from,to,count,avoid\nA,C,1,B,D\n", "avoid", "line 2: avoid: the row has more cells"),
        (RING, "from,to,max_hops\nA,C,2.5\n", "max_hops", "line 2: max_hops: must be a whole"),
    ],
)
def test_a_bad_rule_is_named_and_is_an_error_if_its_column_was_chosen(read, network, traffic, role, cause):
    assert read(network, traffic).restrictions == ()
    assert f"Did not use 1 value of '{role}', starting with {cause}" in read.said
    with pytest.raises(wavelane.InputError, match=cause):
        read(network, traffic, columns={role: role})


def test_a_limit_on_length_needs_lengths(read):
    assert read("from,to\nA,B\nB,C\n", "from,to,max km\nA,C,90\n").demands == (Demand("A", "C"),)
    assert "some links have no length" in read.said


def test_any_column_can_be_chosen_as_a_rule_or_as_none(read):
    link = read(
        "from,to,Trasse,channels\nA,B,Nord,4\n", columns={"Trasse": "risks", "channels": "unused"}
    ).links[0]
    assert rules_of(link) == {"risks": ("Nord",)}


def test_ranges_cannot_fill_the_memory(read):
    with pytest.raises(wavelane.InputError, match="line 502: is past the limit of 5,000,000 unavailable"):
        read("from,to,km,unavailable\n" + "A,B,1,1-10000\n" * 1000)


def test_a_graph_files_attributes_are_rules(read):
    link = read(GML.replace("distance", 'channels 8 risks "x" risks "y" distance')).links[0]
    assert rules_of(link) == {"channels": 8, "risks": ("x", "y")}
    assert "Took the number of channels of 1 link: 8." in read.said


@pytest.mark.parametrize(
    "text",
    [
        SNDLIB.replace("UNLIMITED", "2"),
        SNDLIB_XML.replace("</demand>", "<maxPathLength>2</maxPathLength></demand>"),
    ],
    ids=["native", "xml"],
)
def test_sndlibs_path_length_limits_the_hops(read, text):
    assert read(text).demands == (Demand("A", "C", 3, max_hops=2),)


@pytest.mark.parametrize(
    ("group", "name", "note"),
    [
        ('<srg id="7" nodes="" links="0 1"/>', "SRG 7", "the shared risks of 2 links"),
        (
            '<srg name="river" nodes="3" links="0 1"/>',
            "river",
            "Did not use the nodes of 1 shared risk group",
        ),
        ('<srg id="7" links="0 1 20"/>', "SRG 7", "Did not use the links outside the WDM layer"),
        (
            '<srg id="7"><link layerId="5" linkId="0"/><link layerId="5" linkId="1"/></srg>',
            "SRG 7",
            "2 links",
        ),
        ('<srgInfo><srg><linkEntry id="0"/><linkEntry id="1"/></srg></srgInfo>', "SRG 0", "2 links"),
        ('<srg id="7"><link layerId="6" linkId="0"/></srg>', None, "Did not use 1 shared risk group"),
    ],
)
def test_net2plans_groups_are_risks(read, group, name, note):
    scenario = read(
        N2P.replace('name="WDM"', 'name="WDM" id="5"').replace("</network>", group + "</network>")
    )
    assert [link.risks for link in scenario.links] == [(name,) if name else ()] * 2
    assert note in read.said


def services(*routes, groups=()):
    requests = [
        {
            "request-id": str(at),
            "source": "trx A",
            "destination": "trx C",
            "explicit-route-objects": {"route-object-include-exclude": hops},
        }
        for at, hops in enumerate(routes)
    ]
    return {
        "path-request": requests,
        "synchronization": [{"svec": {"request-id-number": ids}} for ids in groups],
    }


def hop(index, node, kind="STRICT", usage="include"):
    return {
        "index": index,
        "explicit-route-usage": f"route-{usage}-ero",
        "num-unnum-hop": {"node-id": node, "hop-type": kind},
    }


def test_gnpys_hops_are_passed_in_the_order_of_their_indexes(read):
    hops = [hop("10", "roadm D"), hop("9", "roadm Ely, MN", "LOOSE"), hop(0, "trx A"), hop(1, "roadm A")]
    scenario = read(RING, json.dumps(services([*hops, hop(11, "roadm B", usage="exclude")])))
    assert scenario.demands == (Demand("A", "C", via=("Ely, MN", "D"), avoid=("B",)),)
    assert "loose" not in read.said


def test_gnpys_loose_hops_and_amplifiers_are_named(read):
    hops = [hop(0, "amp", "LOOSE"), hop(1, "roadm B", "LOOSE"), hop(2, "trx C", "LOOSE")]
    assert read(json.dumps(json.loads(GNPY) | services(hops))).demands == (Demand("A", "C", via=("B",)),)
    assert "Took the loose hops of 1 request as strict" in read.said
    assert "path-request[0]: via: there is no node 'amp'" in read.said


def test_gnpys_disjoint_requests_are_diverse_unless_their_groups_overlap(read):
    groups = [["1", "0"], [0, 1, 2], ["2", "3"]]
    demands = read(RING, json.dumps(services([], [], [], [], groups=groups))).demands
    assert demands == (Demand("A", "C", 3, diverse="group 1: requests 0, 1, 2"), Demand("A", "C"))
    assert "only one group) of 1 request group: ['2', '3'] at synchronization[2]" in read.said


def test_gnpys_workbook_has_the_same_rules(read):
    header = ["route id", "Source", "Destination", "TRX type"]
    header += ["routing: disjoint from", "routing: path", "routing: is loose?"]
    rows = [["w", "A", "C", "T", "p", "A | B | C", "no"], ["p", "A", "C", "T", "w", "Ely, MN | D", ""]]
    demands = read(RING, xlsx_bytes({"Service": [header, *rows]})).demands
    assert [each.via for each in demands] == [("B",), ("Ely, MN", "D")]
    assert [each.diverse for each in demands] == ["group 1: requests w, p"] * 2
    assert "loose hops of 1 request as strict, starting at sheet 'Service', row 3" in read.said
    assert "Did not use" not in read.said
