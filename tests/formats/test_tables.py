import random

import pytest

import wavelane
from wavelane import Demand, Link
from wavelane.formats.spreadsheet import xlsx_bytes

NAMES = ["Zürich", "Genève", "Bern", "Basel", "Lugano"]
LINKS = [(0, 1, 224.5), (1, 2, 129.25), (2, 3, 69), (3, 0, 74.5), (0, 4, 1155), (4, 2, 160)]
DEMANDS = [(0, 1, 3), (0, 2, 1), (1, 4, 12), (2, 3, 2), (3, 4, 5)]
NETWORK = "source,target,km\n" + "".join(f"{NAMES[a]},{NAMES[b]},{km}\n" for a, b, km in LINKS)


def as_list(records, value_heading, rng):
    rows = [[NAMES[a], NAMES[b], value] for a, b, value in records]
    if rng.random() < 0.3:
        return rows
    header = [
        *rng.choice([("source", "target"), ("From", "To"), ("SRC", "DST"), ("Von", "Nach")]),
        value_heading,
    ]
    order = rng.sample(range(3), 3)
    return [[row[column] for column in order] for row in [header, *rows]]


def as_matrix(records, rng, named):
    cells = [[0] * len(NAMES) for _ in NAMES]
    for a, b, value in records:
        cells[a][b] = cells[b][a] = value
    if not named:
        return cells
    return [
        [rng.choice(["", "City"]), *NAMES],
        *[[name, *row] for name, row in zip(NAMES, cells, strict=True)],
    ]


def saved_somehow(rows, rng):
    """The table as some program or person might have saved it."""
    title = rng.choice([[], [], [["Swiss research backbone 2026"]], [["Plan, draft; do not share"], []]])
    if rng.random() < 0.1:
        return xlsx_bytes({"Sheet1": [*title, *[[None, *row] for row in rows]]})
    separator = rng.choice([",", ";", "\t", " ", "   "])
    decimal = "," if separator != "," and rng.random() < 0.6 else "."
    pad, quote = rng.choice(["", "", " "]), rng.choice(["", "", '"'])
    trailing = separator * rng.choice([0, 0, 1, 3])

    def cell(value):
        if isinstance(value, str):
            return f"{pad}{quote}{value}{quote}{pad}" if value else ""
        return pad + str(value).replace(".", decimal)

    lines = [*map("".join, title), *[separator.join(map(cell, row)) + trailing for row in rows]]
    for filler in rng.sample(["", "# checked, twice; ok", "  ", separator * 2], rng.randrange(3)):
        lines.insert(rng.randrange(len(lines) + 1), filler)
    end = rng.choice(["\n", "\r\n", "\r"])
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
    return (end.join(lines) + rng.choice(["", end])).encode(encoding)


def test_links_read_the_same_however_they_were_saved(read):
    expected = {(frozenset((NAMES[a], NAMES[b])), km) for a, b, km in LINKS}
    for seed in range(400):
        rng = random.Random(seed)
        rows = (
            as_list(LINKS, rng.choice(["km", "Length (km)"]), rng)
            if seed % 3
            else as_matrix(LINKS, rng, True)
        )
        data = saved_somehow(rows, rng)
        links = read(data).links
        assert {(frozenset((link.source, link.target)), link.km) for link in links} == expected, (seed, data)
        assert len(links) == len(LINKS)


def test_traffic_reads_the_same_however_it_was_saved(read):
    expected = tuple(Demand(NAMES[a], NAMES[b], count) for a, b, count in DEMANDS)
    for seed in range(400):
        rng = random.Random(seed)
        heading = rng.choice(["lightpaths", "Demand"])
        data = saved_somehow(
            as_list(DEMANDS, heading, rng) if seed % 2 else as_matrix(DEMANDS, rng, seed % 4), rng
        )
        scenario = read(NETWORK, data)
        assert (scenario.demands, scenario.traffic) == (expected, "duplex"), (seed, data)


@pytest.mark.parametrize(
    ("text", "links"),
    [
        ("A,B\nB,C\n", "AB BC"),
        ("a,b\nc,d\nb,c\n", "ab cd bc"),
        ("s t 1\nt u 2\n", "st tu"),
        ("source,target\nA,B\n", "AB"),
        ("u,v\n1,2\n2,3\n", "12 23"),
        ("Mistä,Minne\nA,B\nB,C\nC,A\n", "AB BC CA"),
        ("Mistä;Minne;Pituus\nA;B;1\n", "AB"),
        ("```\nfrom,,to,km\nA,,B,1\nB,,C,2\nTotal,,,3\n```\n", "AB BC"),
        (",A,B,C,Total\nA,0,2,0,2\nB,2,0,3,5\nC,0,3,0,3\nTotal,2,5,3,10\n", "AB BC"),
        ('"A\nA",B,1\n', "A AB"),
        ("0 1\n1 2\n2 0\n", "01 12 20"),
        ("1 2 5\n2 3 5\n3 1 5\n", "12 23 31"),
        ("id,from,to\n7,A,B\n", "AB"),
        ("0 1 0\n1 0 1\n0 1 0\n", "12 23"),
        ("3\n0 7 999\n7 0 8\n999 8 0\n", "12 23"),
        (",1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", "12 23"),
        ("A,B,C\n0,1,0\n1,0,1\n0,1,0\n", "AB BC"),
        (";A;B;C\nA;;5;\nB;;;6\nC;;;\n", "AB BC"),
        ("A 0 1 0\nB 1 0 1\nC 0 1 0\n", "AB BC"),
        ("# comment\n4\n2\n1 2 100\n2 3 100\n", "12 23"),
        ("A\tB\t1\nB C 2\nC\tD 3\nD E\t4\n", "AB BC CD DE"),
    ],
)
def test_small_tables_are_told_apart(read, text, links):
    assert " ".join(link.source + link.target for link in read(text).links) == links


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1250", ("Łódź", "Poznań")),
        ("gbk", ("北京", "上海")),
        ("cp1251", ("Москва", "Казань")),
        ("cp1252", ("Málaga", "Tromsø")),
    ],
)
def test_a_code_page_is_recognized_and_named(read, encoding, names):
    assert read(f"from;to\n{names[0]};{names[1]}\n".encode(encoding)).links == (Link(*names),)
    assert "not Unicode" in read.said


@pytest.mark.parametrize(
    ("text", "km"),
    [
        ("A;B;1.234,5", 1234.5),
        ('A,B,"1,234.5"', 1234.5),
        ('A,B,"1,200"', 1200),
        ("A;B;1,200", 1.2),
        ("from,to,length (m)\nA,B,500", 0.5),
    ],
)
def test_numbers_in_local_styles(read, text, km):
    assert read(text).links[0].km == km


@pytest.mark.parametrize(
    ("network", "traffic", "message"),
    [
        ("A,B,1\nB,C,far\nC,A,3\n", None, "one.dat: line 2: the length must be a number, not 'far'"),
        ("A,B,far\nB,C,2\nC,A,3\n", None, "line 1: the length must be a number"),
        ("A,B,1\nB\nC,A,3\n", None, "line 2: needs a source and a target"),
        (
            "x,A,B,C,note\nA,0,1,2,ok\nB,1,0,3,ok\nC,2,3,0,ok\n",
            None,
            "line 1: looks like the head of a matrix",
        ),
        ("target,km\nA,5\nB,6\n", None, "line 1: needs a source and a target, but has 'km'"),
        ("Zürich,Genève\n".encode() + b"Bern,Basel\x92\n", None, "line 2: has a byte that is not UTF-8"),
        ("A,B,-4\n", None, "line 1: the length in km: must be a number from 0"),
        ("0 2 1\n5 0 1\n1 1 0\n", None, "line 1: '1' to '2' is 2 but the way back is 5"),
        ("4\n9\n1 2 100\n", None, "line 2: promises 9 links, but the file has 1"),
        ("Dear colleague,\nplease find the network attached to this mail.\n", None, "one.dat: line"),
        (
            NETWORK,
            "from,to,demand\nBern,Basle,1\n",
            "two.dat: line 2: there is no node 'Basle'.*did you mean 'Basel'",
        ),
        (NETWORK, "from,to,lightpaths\nBern,Basel,1.5\n", "line 2: lightpaths must be a whole number"),
        (NETWORK, "Bern,Basel,-1\n", "line 1: the traffic must be from 0"),
        (NETWORK, "1,9,1\n", "line 1: there is no node 9"),
        (NETWORK, "0,1,1\n1,0,1\n1,1,0\n", "traffic is for 3 nodes.*network has 5"),
        (NETWORK, NETWORK, "a list of links, not of demands"),
        (NETWORK, "from,to,lightpaths\nBern,Basel,999999\n", "past the limit"),
    ],
)
def test_what_is_wrong_is_named_with_its_line(read, network, traffic, message):
    with pytest.raises(wavelane.InputError, match=message):
        read(network, traffic)


def test_one_workbook_can_hold_links_and_demands(read):
    sheets = {
        "Notes": [["by the lab"]],
        "Demands": [["A", "C", 2]],
        "Links": [["A", "B", 1.234], ["B", "C", 9]],
    }
    scenario = read(xlsx_bytes(sheets))
    assert (scenario.links[0], scenario.demands) == (Link("A", "B", 1.234), (Demand("A", "C", 2),))
