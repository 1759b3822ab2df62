"""Whatever bears on the plan and is not used is named."""

import json
from dataclasses import replace

import networkx as nx
import pytest

import wavelane
from tests.formats.samples import FLEX_NET_SIM, GML, GNPY, GRAPHML, N2P, NODE_LINK, SNDLIB, SNDLIB_XML
from wavelane import Demand, Link, Node, Scenario
from wavelane.formats.writers import WRITERS, scenario_bytes

OWN = Scenario(
    [Node("A", lon=1, lat=2, x=3, y=4), Node("B", converts=False)],
    [Link("A", "B", 5), Link("A", "B")],
    [Demand("A", "B", 50, "shared")],
    name="own",
    description="Every field is set.",
)
OWN_CSV = "record,name,source,target,km,lightpaths\nnode,A\nnode,B\nlink,,A,B,5\ndemand,,A,B,,2\n"
REQUEST = '"source": "trx A",'
HOP = '{"route-object-include-exclude": [{"label-hop": 7}]}'
# Each row puts one thing in front of a piece of a sample, and gives the note that it must add.
ADDITIONS = [
    (
        GNPY,
        '"path-request"',
        '"synchronization": [{"svec": {"request-id-number": ["w", "p"]}}],',
        "the disjointness (its ids do not name one request each) of 1 request group: ['w', 'p']",
    ),
    (
        GNPY,
        REQUEST,
        f'"explicit-route-objects": {HOP},',
        "the other route constraints of 1 request: [{'label-hop': 7}]",
    ),
    (GNPY, REQUEST, '"priority": 2,', "'priority' of 1 request: 2 at path-request[0]"),
    (GNPY, '"path_bandwidth"', '"effective-freq-slot": [{"N": 0, "M": 4}],', "the fixed frequency slots"),
    (GNPY, '"length"', '"design_bands": [{"f_min": 191}],', "the frequency bands of 1 element"),
    (GNPY, '"length"', '"loss_coef": 0.2,', "losses and gains of 1 element"),
    (GNPY, '{"uid"', '{"uid": "spare", "type": "Fiber"},', "1 unconnected element: 'spare'"),
    (
        GNPY,
        '{"from_node"',
        '{"from_node": "roadm C", "to_node": "amp"},',
        "1 dead-end or merging line: 'amp'",
    ),
    (GNPY, '{"from_node"', '{"from_node": "trx A", "to_node": "roadm B"},', "another ROADM of 1 transceiver"),
    (GNPY, "Edfa", "Regenerating", "the unknown type of 1 element: 'RegeneratingEdfa'"),
    (SNDLIB, "UNLIMITED", "0 #", "line 12: max_hops: must be a whole number from 1"),
    (SNDLIB, " 250.00", "0", "the routing unit of 1 demand: '10'"),
    (SNDLIB, "0.00 0.00 0.00 0.00 ( )", "8", "the installed capacity of 1 link: '80.00' at line 9"),
    (
        SNDLIB,
        "DEMANDS",
        "ADMISSIBLE_PATHS (\nD1 (\nP (\nL1 L2 )\nQ ( L1 ) )\n)\n",
        "2 admissible paths, such as 'L1 L2'",
    ),
    (SNDLIB_XML, "</demand>", "<maxPathLength>few</maxPathLength>", "1 value of 'max_hops'"),
    (
        SNDLIB_XML,
        "</demand>",
        "<admissiblePaths><admissiblePath><linkId>L</linkId></admissiblePath></admissiblePaths>",
        "1 admissible path: 'L'",
    ),
    (
        SNDLIB_XML,
        "</link>",
        "<preInstalledModule><capacity>40</capacity></preInstalledModule>",
        "the installed capacity of 1 link: '40'",
    ),
    (N2P, "</network>", '<srg links="20"/><srg nodes="2"/>', "2 shared risk groups, the first at line 6"),
    (N2P, "</network>", '<srgInfo><srg><nodeEntry id="1"/></srg></srgInfo>', "1 shared risk group"),
    (N2P, "<demand ", '<sourceRouting><route id="7"/></sourceRouting>', "1 existing route at line 5"),
    (N2P, "<demand ", '<route backupRoutes="8"/>', "the backups of 1 existing route"),
    (N2P, "<demand ", '<multicastDemand ingressNodeId="2"/>', "1 multicast demand"),
    (N2P, "<demand ", '<novelty size="2"/>', "1 other element: 'novelty'"),
    (N2P, "<demand ", '<link originNodeId="9" destinationNodeId="2"/>', "1 anycast link"),
    (N2P, "<demand ", '<demand ingressNodeId="2" egressNodeId="9" offeredTraffic="1"/>', "1 anycast demand"),
    (
        N2P,
        "</network>",
        '<layer name="OTN"><demand/></layer>',
        "2 other layers, with 1 link and 1 demand: 'IP', 'OTN'",
    ),
    (N2P, "lengthInKm", 'isUp="false" ', "the failed state ('isUp') of 1 arc"),
    (N2P, "lengthInKm", 'capacity="40" ', "the capacity of 1 arc: '40'"),
    (
        N2P,
        "offeredTraffic",
        'intendedRecoveryType="PROTECTION_REVERT" ',
        "the protection or restoration of 1 demand",
    ),
    (GML, "distance", "srlg 1 srlg 2 ", "'srlg' of 1 link: ['1', '2'] at line 4"),
    (GML, "distance", "weight 7 ", "'weight' of 1 link"),
    (GML, "target 2", 'label "80 km" ', "the number in the label of 1 link: '80 km'"),
    (GML, "Longitude", 'converts "partly" ', "'converts' of 1 node: 'partly'"),
    (GML, "node", "demand [ source 0 target 1 ] ", "'demand' of the network"),
    (GRAPHML, "</node>", '<data key="ports">8</data>', "'ports' of 1 node: '8' at line 4"),
    (
        GRAPHML,
        "<graph ",
        '<key id="slots" for="edge"><default>80</default></key>',
        "'slots' of 3 arcs, such as '80'",
    ),
    (GRAPHML, 'source="n0"', 'directed="false" ', "'directed' of 1 link"),
    (NODE_LINK, '"graph"', '"channels": 40,', "'channels' of the network: 40."),
    (NODE_LINK, '"graph"', '"demands": [[0, 1, 5]],', "'demands' of the network"),
    (NODE_LINK, '"dist"', '"y2030": 9,', "'y2030' of 1 link"),
    (FLEX_NET_SIM, '"length"', '"slots": {"C": 320},', "'slots' of 1 arc: {'C': 320} at links[0]"),
    (OWN_CSV, "\ndemand", ",3", "'lightpaths' of 1 link: '3' at line 4"),
    (OWN_CSV.replace("paths", "paths,via"), "\ndemand", ",,C", "'via' of 1 link: 'C'"),
]


@pytest.mark.parametrize(
    ("sample", "piece", "addition", "note"), ADDITIONS, ids=[row[3] for row in ADDITIONS]
)
def test_what_is_not_used_is_named_and_changes_nothing(read, sample, piece, addition, note):
    scenario = read(sample)
    assert note not in read.said
    assert read(sample.replace(piece, addition + piece, 1)) == scenario
    assert note in read.said


@pytest.mark.parametrize(
    ("sample", "piece", "addition"),
    [
        (GNPY, '"path_bandwidth"', '"trx_mode": [null], "effective-freq-slot": [{"N": null, "M": null}],'),
        (N2P, "lengthInKm", 'isUp="true" capacity="0.0" nominalColor="-1" '),
        (SNDLIB_XML, "</demand>", "<routingUnit>1</routingUnit><maxPathLength>UNLIMITED</maxPathLength>"),
        (GML, "Longitude", 'Country "Peru" Internal 1 color "red" '),
    ],
    ids=range(4),
)
def test_what_asks_for_nothing_gets_no_note(read, sample, piece, addition):
    read(sample)
    said = read.said
    read(sample.replace(piece, addition + piece, 1))
    assert read.said == said


@pytest.mark.parametrize("name", WRITERS)
def test_an_export_reopens_with_nothing_left_over(read, name):
    assert read(scenario_bytes(OWN, name)) == OWN
    assert not any(words in read.said for words in ("Did not use", "Took", "ignored"))


def own_document(**changes):
    return json.loads(scenario_bytes(OWN, "json")) | changes


@pytest.mark.parametrize("header", [{}, {"format": None, "version": None}], ids=["own", "node-link"])
def test_many_unknown_keys_share_a_note(read, header):
    read(json.dumps(own_document(**header, **{f"key{at}": at for at in range(13)})))
    assert "3 more" in read.said
    assert all(read.said.count(f"'key{at}'") == 1 for at in range(13))


def test_an_unknown_key_is_named_for_each_list_that_has_it(read):
    document = own_document(owner="us")
    for link in document["links"]:
        link["owner"] = "them"
    read(json.dumps(document))
    assert "'owner' in the scenario" in read.said
    assert "'owner' in links[0] and 1 more" in read.said


def test_a_scenario_without_its_format_keeps_converters_and_protection(read):
    document = own_document()
    del document["format"]
    assert read(json.dumps(document)) == OWN
    document["demands"][0]["protection"] = "1+1"
    assert read(json.dumps(document)) == replace(OWN, demands=[Demand("A", "B", 50)])
    assert "'protection' of 1 demand: '1+1'" in read.said


def test_lightpaths_and_volumes_are_not_mixed(read):
    demands = [{"from": "A", "to": "B", "lightpaths": 1}, {"from": "A", "to": "B", "volume": 400}]
    with pytest.raises(wavelane.InputError, match=r"demands\[1\]: the demands mix 'lightpaths', 'volume'"):
        read(json.dumps(own_document(format=None, demands=demands)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (OWN_CSV.replace(",,2", ",,1,200"), "line 5: has more cells than there are headings"),
        (OWN_CSV.replace("lightpaths", "lightpaths,km"), "line 1: the heading 'km' appears twice"),
    ],
    ids=["cell", "heading"],
)
def test_a_scenario_table_loses_no_cell(read, text, message):
    with pytest.raises(wavelane.InputError, match=message):
        read(text)


def test_a_comma_that_could_mark_thousands_is_named(read):
    assert read(OWN_CSV.replace("5", '"1,200"')).links[0].km == 1.2
    assert "'1,200' at line 4 is 1.2" in read.said


@pytest.mark.parametrize("cell", ["1,234.5", "1.234,5", "1\u00a0234,5"])
def test_a_scenario_table_may_mark_thousands(read, cell):
    assert read(OWN_CSV.replace("5", f'"{cell}"')).links[0].km == 1234.5


def test_a_networkx_graph_can_have_its_other_attributes_named():
    notices = []
    wavelane.from_networkx(wavelane.to_networkx(OWN), on_notice=notices.append)
    wavelane.from_networkx(nx.Graph([(1, 2, {"weight": 7})]), on_notice=notices.append)
    assert notices == ["Did not use 'weight' of 1 link: 7 at '1' to '2'."]


@pytest.mark.parametrize(("top", "choices"), [(900, {}), (60, {"positions": "drawing"})])
def test_net2plans_y_points_up(read, top, choices):
    text = N2P.replace('name="A"', f'name="A" xCoord="3" yCoord="{top}"')
    upper, lower, _ = read(text.replace('name="B"', 'name="B" xCoord="3" yCoord="20"'), **choices).nodes
    assert upper.y < lower.y
