import csv
import io

import openpyxl
import pytest

import wavelane
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.formats.spreadsheet import xlsx_bytes
from wavelane.studies.plan_table import plan_csv


def read(text):
    assert text.startswith("\ufeff")
    return list(csv.DictReader(io.StringIO(text[1:], newline="")))


def test_a_row_for_each_lightpath():
    plan = wavelane.solve(wavelane.load("star"))
    rows = read(plan_csv(plan.to_dict()))
    assert [tuple(row["route"].split(" > ")) for row in rows] == [each.path for each in plan.lightpaths]
    assert [tuple(map(int, row["wavelengths"].split(" > "))) for row in rows] == [
        each.wavelengths for each in plan.lightpaths
    ]
    assert sum(int(row["hops"]) for row in rows) == plan.summary.hops
    assert sum(bool(row["converters"]) for row in rows) == plan.summary.converters == 1


def test_unrouted_demands_and_awkward_names_survive():
    names = ['Zürich, "HB"', "Island"]
    scenario = scenario_from_dict(
        {
            "format": "wavelane-scenario",
            "version": 1,
            "nodes": [{"name": name} for name in names],
            "links": [],
            "demands": [{"source": names[0], "target": names[1], "lightpaths": 2}],
        }
    )
    [row] = read(plan_csv(wavelane.solve(scenario).to_dict()))
    assert [row["source"], row["target"]] == names
    assert row["note"].startswith("2 unrouted: ")


@pytest.mark.parametrize("start", "=+-@\t\r")
def test_a_name_never_becomes_a_formula(start):
    name = f"{start}1+1"
    ends = {"source": name, "target": "B", "path": [name, "B"]}
    lightpath = ends | {"links": [0], "wavelengths": [1], "converters": []}
    [row] = read(plan_csv({"lightpaths": [lightpath], "unrouted": []}))
    assert (row["source"], row["target"], row["route"]) == (f"'{name}", "B", f"'{name} > B")


def test_in_a_workbook_a_name_is_neither_a_formula_nor_an_error():
    names = ["=1+1", "#N/A", "plain"]
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_bytes({"Names": [names]})))["Names"]
    assert [(cell.value, cell.data_type) for cell in sheet[1]] == [(name, "s") for name in names]
    assert [cell.quotePrefix for cell in sheet[1]] == [True, False, False]
