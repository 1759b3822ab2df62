import csv
import io
import json
from collections import Counter
from dataclasses import replace

import openpyxl
import pytest

import wavelane
from wavelane import Demand, Link, Node, Scenario, bridge
from wavelane.formats.scenario_json import scenario_to_dict
from wavelane.studies.plan_table import plan_rows, plan_xlsx
from wavelane.studies.work_order import work_order_rows

TRIANGLE = Scenario(
    [Node("A"), Node("=B"), Node("C")],
    [Link("A", "=B", 0.1), Link("C", "=B", 0.2), Link("A", "C")],
    [Demand("A", "C", 3)],
    grid_start_thz=193.1,
    grid_spacing_ghz=100,
)
BACKUP = {"path": ["A", "C"], "links": [2], "wavelengths": [2], "converters": []}
WORKING = {"source": "A", "target": "C", "path": ["A", "=B", "C"], "links": [0, 1]}
PLAN = {
    "summary": {"wavelengths": 3, "hops": 5, "converters": 1, "carried": 2},
    "options": {"keep": [{"source": "A", "target": "C", "links": [0, 1]}]},
    "lightpaths": [
        WORKING | {"wavelengths": [1, 3], "converters": ["=B"]},
        WORKING | {"wavelengths": [2, 2], "converters": [], "protection": "shared", "backup": BACKUP},
    ],
    "unrouted": [{"source": "A", "target": "C", "lightpaths": 1, "reason": "a full cut", "cut": 0}],
    "full_cuts": [{"side": ["A"], "links": [0, 2]}],
}
ORDER = """\
node,action,lightpath,path,from,in link,in wavelength,in THz,to,out link,out wavelength,out THz
A,add,1,working,,,,,'=B,0,1,193.1
A,add,2,working,,,,,'=B,0,2,193.2
A,add,2,shared backup,,,,,C,2,2,193.2
'=B,pass,2,working,A,0,2,193.2,C,1,2,193.2
'=B,convert,1,working,A,0,1,193.1,C,1,3,193.3
C,drop,1,working,'=B,1,3,193.3,,,,
C,drop,2,working,'=B,1,2,193.2,,,,
C,drop,2,shared backup,A,2,2,193.2,,,,
"""


def workbook():
    return openpyxl.load_workbook(io.BytesIO(plan_xlsx(PLAN, TRIANGLE)))


def test_the_page_gets_each_nodes_list():
    request = {"op": "work_order", "scenario": scenario_to_dict(TRIANGLE), "plan": PLAN}
    text = json.loads(bridge.handle(json.dumps(request), print))["result"]["text"]
    assert text.removeprefix("\ufeff").splitlines() == ORDER.splitlines()


def test_lengths_and_frequencies_follow_the_released_columns():
    header, *rows = (row[12:] for row in plan_rows(PLAN, TRIANGLE))
    assert header == ["note", "km", "THz", "backup km", "backup THz"]
    assert rows == [
        ["", 0.3, "193.1 > 193.3", "", ""],
        ["", 0.3, "193.2 > 193.2", "", "193.2"],
        ["1 unrouted: a full cut (links: 0, 2)", "", "", "", ""],
    ]


def test_a_link_with_no_km_is_measured_on_the_globe():
    placed = replace(TRIANGLE, nodes=[Node("A", 0, 0), Node("=B"), Node("C", 1, 0)])
    assert list(plan_rows(PLAN, placed))[2][-2] == 111.195


def test_the_workbook_has_the_work_order_as_text_and_numbers():
    book = workbook()
    assert book.sheetnames == ["Lightpaths", "Summary", "Options", "Failures", "Work order"]
    row = book["Work order"][6]
    assert [cell.value for cell in row] == ["=B", "convert", 1, "working", "A", 0, 1, 193.1, "C", 1, 3, 193.3]
    assert row[0].data_type == "s"
    assert list(book["Options"].values)[1] == ("keep", "1 lightpath")
    assert book["Summary"]["C1"].value == "bound"


def test_a_work_order_too_long_for_a_sheet_says_so(monkeypatch):
    monkeypatch.setattr("wavelane.studies.plan_table._MOST_SHEET_ROWS", 8)
    [[text]] = workbook()["Work order"].values
    assert text.startswith("Its 8 rows are too many for this workbook")


def test_what_leaves_one_node_arrives_at_the_next():
    scenario = wavelane.load("nsfnet")
    plan = wavelane.solve(scenario, protection="dedicated", routing="shortest", bounds=False)
    _, *rows = work_order_rows(scenario, plan.to_dict())
    sent = Counter((row[0], *row[2:4], *row[8:]) for row in rows if row[8])
    assert sent == Counter((row[4], *row[2:4], row[0], *row[5:8]) for row in rows if row[4])
    assert sent.total() == plan.summary.hops
    assert sum(row[1] == "convert" for row in rows) == plan.summary.converters


def test_the_command_saves_a_work_order_that_is_no_network(command, tmp_path):
    order, book = tmp_path / "order.csv", tmp_path / "plan.xlsx"
    assert command("solve", "star", "--work-order", order, "-o", book)[0] == 0
    rows = csv.DictReader(order.read_text(encoding="utf-8-sig").splitlines())
    assert Counter(row["action"] for row in rows) == {"add": 3, "drop": 3, "pass": 2, "convert": 1}
    assert "is a plan's work order" in command("solve", order)[2]
    assert wavelane.load("star", book).lightpath_count == 3


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["net.csv"], "is an input, and writing would destroy it; choose another name for --work-order"),
        (["plan.csv", "-o", "./plan.csv"], "-o names this file too"),
        (["order.xlsx"], "--work-order writes .csv, not .xlsx"),
    ],
)
def test_a_work_order_replaces_nothing_that_is_needed(command, tmp_path, monkeypatch, flags, message):
    monkeypatch.chdir(tmp_path)
    wavelane.save(wavelane.load("star"), "net.csv")
    status, _, error = command("solve", "net.csv", "--work-order", *flags)
    assert (status, [path.name for path in tmp_path.iterdir()]) == (2, ["net.csv"])
    assert message in error
