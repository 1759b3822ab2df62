"""The roles of sheets and columns: what is decided, what is asked, and the choices that overrule both."""

import json
import shlex
from base64 import b64encode

import pytest

import wavelane
from tests.browser.driver import ask_cpython
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.formats.spreadsheet import xlsx_bytes

LINKS = "from,to,km\nA,B,10\nB,C,20\n"
TWO_YEARS = {
    "Links": [["From", "To", "km"], ["A", "B", 10], ["B", "C", 20]],
    "Traffic 2027": [["From", "To", "Lightpaths"], ["A", "C", 2]],
    "Traffic 2030": [["From", "To", "Lightpaths"], ["A", "C", 5]],
}


def links_of(scenario):
    return [(link.source, link.target, link.km) for link in scenario.links]


def counts_of(scenario):
    return [demand.lightpaths for demand in scenario.demands]


@pytest.mark.parametrize(
    "table",
    [
        "#,from,to,loss per km,km\n1,A,B,0.2,10\n2,B,C,0.25,20\n",
        "Source port,Source,Target port,Target,Length\n1,A,2,B,10\n2,B,1,C,20\n",
        "Lengths in meters\nfrom,to,length\nA,B,10000\nB,C,20000\n",
        "from,to,length\n,,m\nA,B,10000\nB,C,20000\n",
        "from,to,length,unit\nA,B,10,km\nB,C,20000,m\n",
        "from,to,length\nA,B,10 km\nB,C,20000 m\n",
        "Source,,Target,,\nName,Port,Name,Port,km\nA,1,B,1,10\nB,2,C,1,20\n",
        "from,to,km\nA,B,10\nB,C,20\nTotal,,30\n",
        "A B {'length': 10}\nB C {'length': 20}\n",
        "links = [('A', 'B', 10),\n ('B', 'C', 20)]\n",
    ],
)
def test_headings_and_contents_give_one_network(read, table):
    assert links_of(read(table)) == [("A", "B", 10), ("B", "C", 20)]


def test_every_column_is_accounted_for(read):
    read("id,from,to,Length (mi),owner\n1,A,B,10,x\n2,B,C,20,y\n")
    assert "'from' as the source, 'to' as the target and 'Length (mi)' as the length in miles" in read.said
    assert "Left unused: 'id' and 'owner'." in read.said


@pytest.mark.parametrize(
    ("contents", "question"),
    [
        ("from,to,Length,Distance\nA,B,10,11\nB,C,20,23\n", "could be 'Length' or 'Distance'"),
        ("from,to,length\nA,B,81000\nB,C,92000\n", "large for km"),
        ("from\tto\tkm\nA\tB\t1,200\nB\tC\t20\n", "three decimals or be in thousands"),
        (xlsx_bytes(TWO_YEARS), "sheet 'Traffic 2027' or in sheet 'Traffic 2030'"),
    ],
    ids=["columns", "units", "decimals", "sheets"],
)
def test_each_flag_that_a_question_names_settles_it(command, tmp_path, contents, question):
    path = tmp_path / "net.dat"
    path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
    status, out, err = command("convert", path)
    assert (status, out) == (2, "")
    assert question in err
    answers = [
        command("convert", path, *shlex.split(flag)) for flag in err.split("choose with ")[1].split(" or ")
    ]
    assert [status for status, _, _ in answers] == [0, 0]
    assert answers[0][1] != answers[1][1]


def test_the_library_takes_the_commands_choices(read):
    table = "from,to,via,length\nA,B,C,10\nB,C,D,20\n"
    chosen = read(table, columns={"via": "target", "4": "m"})
    assert links_of(chosen) == [("A", "C", 0.01), ("B", "D", 0.02)]
    assert counts_of(read(xlsx_bytes(TWO_YEARS), sheets={"Traffic 2030": "demands"})) == [5]
    assert "Left sheet 'Traffic 2027' unused." in read.said
    assert links_of(read("0 5000\n5000 0\n", columns={"cells": "m"})) == [("1", "2", 5)]


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"columns": {"width": "km"}}, "there is no column 'width'"),
        ({"columns": {"km": "furlongs"}}, "must be one of source, target"),
        ({"columns": {"from": "source"}}, "write it as 'Links:1'"),
        ({"columns": {"Links:From": "target", "Links:To": "target"}}, "both chosen"),
        ({"sheets": {"Traffic": "demands"}}, "names no table"),
        ({"sheets": {"Traffic 2027": "demands", "Traffic 2030": "demands"}}, "the roles chosen"),
        ({"sheets": "Links"}, "must take names to roles"),
    ],
)
def test_a_choice_that_cannot_hold_is_refused(read, choices, message):
    with pytest.raises(wavelane.InputError, match=message):
        read(xlsx_bytes(TWO_YEARS), **{"sheets": {"Traffic 2030": "demands"}} | choices)


@pytest.mark.parametrize(
    ("links", "nodes"),
    [
        ("from,to\nBRN,CHR\n", "code,name,lat,lon\nBRN,Bern,46.5,7.25\nCHR,Chur,46.75,9.5\n"),
        ("from,to\nbern,CHUR\n", "City;Longitude;Latitude\nBern;7,25;46,5\nChur;9,5;46,75\n"),
        ("0 1\n1 0\n", "name,lat,lon\nBern,46°30'N,7°15'E\nChur,46°45'N,9°30'E\n"),
    ],
    ids=["by code", "by name", "by position"],
)
def test_a_table_of_nodes_names_and_places_them(command, tmp_path, links, nodes):
    for name, text in (("one", links), ("two", nodes), ("three", "from,to,count\nBern,Chur,2\n")):
        (tmp_path / name).write_text(text, encoding="utf-8")
    _, out, _ = command(
        "convert", tmp_path / "one", "--nodes", tmp_path / "two", "--demands", tmp_path / "three"
    )
    scenario = json.loads(out)
    assert scenario["nodes"] == [
        {"name": "Bern", "lon": 7.25, "lat": 46.5},
        {"name": "Chur", "lon": 9.5, "lat": 46.75},
    ]
    assert scenario["demands"] == [{"source": "Bern", "target": "Chur", "lightpaths": 2}]


def test_tables_may_stand_one_below_the_other(read):
    scenario = read(f"name,lon,lat\nA,1.5,2\nB,3,4\nC,5,6\n\n{LINKS}\nsource,target,lightpaths\nA,C,3\n")
    assert (scenario.nodes[0].lon, len(scenario.links), counts_of(scenario)) == (1.5, 2, [3])


def test_a_table_above_the_links_needs_no_known_header(read):
    ring = [f"N{at},N{(at + 1) % 6},{at + 3}" for at in range(6)]
    places = [f"N{at},{at},{at * at}" for at in range(6)]
    for lines in (["Node,x,y", *places, "from,to,km", *ring], [*ring, "NODES", "name,lon,lat", *places]):
        scenario = read("\n".join(lines))
        assert (len(scenario.links), scenario.nodes[2].x or scenario.nodes[2].lon) == (6, 2)


def test_a_legend_below_numbers_is_skipped_and_meters_are_offered(read):
    table = "0 1 36000 1\n1 2 41000 3\n2 0 52000 2\n0 3 77000 2\n\nFrom Node To Node Length Spans\n"
    with pytest.raises(wavelane.InputError, match="--column 3=m "):
        read(table)
    assert [link.km for link in read(table, columns={"3": "m"}).links] == [36, 41, 52, 77]
    assert "Skipped 1 row" in read.said


def test_a_legend_in_the_words_of_a_header_starts_no_table(read):
    rows = "".join(f"{node} {node + 1} {36000 + node * 5000} 2\n" for node in range(7))
    table = f"8\n7\n{rows}\n//\nNumber of Nodes\nSourceNode DestinationNode LinkLength(m) NumberOfSections\n"
    assert [link.km for link in read(table, columns={"3": "m"}).links] == list(range(36, 67, 5))


def test_a_choice_does_not_hide_why_a_table_cannot_be_read(read):
    with pytest.raises(wavelane.InputError, match="a header but no rows"):
        read("source,target,length\n", columns={"length": "m"})


@pytest.mark.parametrize(
    "table",
    [
        "source,bandwidth,destination\nA,1,B\nA,1,C\nA,1,B\n",
        "s,d\n" + "A,B\nB,B\nC,A\nA,B\nC,C\nB,C\n" * 3,
    ],
)
def test_a_list_of_requests_is_no_network(read, table):
    with pytest.raises(wavelane.InputError, match="holds only traffic"):
        read(table)
    assert read(table, sheets={"one.dat": "links"}).links


def test_the_letter_of_an_end_may_also_head_the_amount(read):
    scenario = read("A,B\nB,C\n", "s,d,D\nA,B,40\nB,C,7\n")
    assert [demand.lightpaths for demand in scenario.demands] == [40, 7]


def test_the_headings_of_a_matrix_are_no_demand(read):
    with pytest.raises(wavelane.InputError, match="line 1: has the headings of a table, but no rows"):
        read(LINKS, ",A,B,C\n")


def test_rows_of_several_kinds_are_not_one_list(read):
    with pytest.raises(wavelane.InputError, match="rows of several kinds, 'site', 'link'"):
        read("site,0,25,70\nsite,1,40,90\nsite,2,9,9\nlink,0,1,260\nlink,1,2,100\n")


def test_numbers_around_a_matrix_are_its_names_unless_they_are_distances_on_a_line(read):
    rows = [" ".join([str(at), *row.split()]) for at, row in enumerate(ring_matrix("0").split("\n"), 1)]
    assert len(read("\n".join(["0 1 2 3 4 5 6 7 8", *rows])).links) == 8
    line = "\n".join(" ".join(str(abs(row - column)) for column in range(7)) for row in range(7))
    assert len(read(line).nodes) == 7


def test_a_matrix_may_hold_no_lengths(read):
    assert read(ring_matrix("0")).links[0].km == 7
    assert "Every filled cell is 7. If that is no length, pass --column cells=unused." in read.said
    assert read(ring_matrix("0"), columns={"cells": "unused"}).links[0].km is None


def test_two_spellings_can_be_kept_apart(read):
    table = "from,to\nBern,Chur\nchur,Thun\n"
    assert (len(read(table).nodes), len(read(table, spellings="keep").nodes)) == (3, 4)


def test_directions_of_different_lengths_are_named(read):
    assert links_of(read("from,to,km\nA,B,10\nB,A,12\n")) == [("A", "B", 10)]
    assert "the two directions differ, on 1 link: 'A - B'" in read.said


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_plans_table_is_known_for_what_it_is(command, tmp_path, ending):
    path = tmp_path / f"plan.{ending}"
    command("solve", "nsfnet", "-o", path)
    with pytest.raises(wavelane.InputError, match="is a plan's table of lightpaths"):
        wavelane.load(path)
    assert wavelane.load("nsfnet", path).demands == wavelane.load("nsfnet").demands


def test_gnpys_services_are_rounded_up_one_by_one_and_their_rules_kept(read):
    header = ["route id", "Source", "Destination", "TRX type", "routing: disjoint from", "path bandwidth"]
    rows = [[1, "A", "C", "Voyager", "", 150], [2, "A", "C", "Voyager", 1, 50]]
    demands = read(LINKS, xlsx_bytes({"Service": [header, *rows]})).demands
    assert [(each.lightpaths, each.diverse) for each in demands] == [(2, "group 1: requests 2, 1"), (1, None)]
    assert "1 other lightpath may share links with the group" in read.said


def dropped_on(example, text):
    file = {"name": "file.txt", "base64": b64encode(text.encode()).decode()}
    return ask_cpython(op="read", files=[file], scenario=scenario_to_dict(wavelane.load(example)))


def ring_matrix(empty):
    return "\n".join(
        " ".join(
            "0" if row == column else "7" if (row - column) % 8 in (1, 7) else empty for column in range(8)
        )
        for row in range(8)
    )


def test_a_matrix_as_large_as_the_open_network_need_not_be_its_traffic():
    assert dropped_on("ring", ring_matrix("2"))["is_traffic"]
    marked = dropped_on("ring", ring_matrix("999"))
    assert (marked["is_traffic"], marked["questions"]) == (False, [])
    assert "could hold the" in dropped_on("ring", ring_matrix("0"))["questions"][0]["text"]


def test_the_page_is_told_of_menus_and_not_of_flags():
    file = {"name": "file.txt", "base64": b64encode(b"from,to,lightpaths\nA,B,2\n").decode()}
    assert "give it the role 'Links'" in ask_cpython(op="read", files=[file])["error"]


def test_nodes_dropped_on_their_network_move_them():
    names = [node.name for node in wavelane.load("star").nodes]
    result = dropped_on(
        "star", "name,lon,lat\n" + "".join(f"{name},{at}.5,50\n" for at, name in enumerate(names))
    )
    assert [node["lon"] for node in result["scenario"]["nodes"]] == [0.5, 1.5, 2.5, 3.5]
    assert len(result["scenario"]["demands"]) == 3
