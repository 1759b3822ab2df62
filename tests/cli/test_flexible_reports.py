"""What the commands say and save of reach, slots and Gb/s."""

import csv
import json
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

import wavelane
from wavelane import Demand, Link, Mode, Node, Scenario

#: From A to C, 300 Gb/s cost 6 in "far", and 4.5 in one "near" that is regenerated at B. The direct link is too long.
LINE = Scenario(
    [Node(name) for name in "ABCD"],
    [Link("A", "B", 600), Link("B", "C", 600), Link("A", "C", 5000), Link("C", "D", 100)],
    [Demand("A", "C", gbps=300), Demand("C", "D", 2, slots=3)],
    reach_km=2000,
    modes=[Mode("near", 1000, 1.125, 400, 6), Mode("far", 2000, 1, 100, 4)],
)


@pytest.fixture
def run(command, tmp_path, monkeypatch):
    """The status, and the output with its notes, in which each run of spaces is one."""
    monkeypatch.chdir(tmp_path)
    wavelane.save(LINE, "line.json")

    def squeezed(line):
        status, *texts = command(*line.split())
        return status, " ".join(" ".join(texts).split())

    return squeezed


def rows_in(path):
    return list(csv.DictReader(Path(path).read_text("utf-8-sig").splitlines()))


def test_solve_and_verify_state_the_figures_and_their_bounds(run):
    status, text = run("solve line.json -o plan.json")
    assert status == 0
    for words in (
        "1 2 1,200 near 400 1-6 191.38125 B A > B > C",
        "2 duplex lightpaths, 300 duplex Gb/s, 2 modes, reach 2,000 km",
        "cost 8.5, 1 regenerator, 6 slots, 4 hops",
        "Optimal in cost, slots and hops",
        "Beyond all reach, and so not used: A - C (5,000 km).",
    ):
        assert words in text
    status, text = run("verify line.json plan.json --strict")
    assert (status, "Bound on cost: 8.5, proven by each demand's cheapest" in text) == (0, True)


def test_the_paper_sees_none_of_it(run):
    text = " ".join(
        run(f"{name} star")[1] for name in ("solve", "compare", "trade-off", "suggest", "failures")
    )
    assert [
        word for word in ("slot", "regenerat", "cost", "gb/s", "reach", "mode") if word in text.lower()
    ] == []


def test_the_saved_tables_show_blocks_modes_and_regenerators(run):
    run("solve line.json -o plan.csv --work-order order.csv --materials bill.csv")
    first = rows_in("plan.csv")[0]
    shown = [first[key] for key in ("THz", "slots", "GHz", "mode", "Gb/s", "regenerators")]
    assert shown == ["191.38125 > 191.38125", "6", "75.0", "near", "400", "B"]
    [at_b] = [row for row in rows_in("order.csv") if row["node"] == "B"]
    assert [at_b[key] for key in ("action", "in THz", "slots", "mode")] == [
        "regenerate",
        "191.38125",
        "6",
        "near",
    ]
    assert [",".join(row.values()) for row in rows_in("bill.csv")] == [
        *("A,near,1,0,1.125", "B,near,0,1,2.25", "C,,2,0,2", "C,near,1,0,1.125", "D,,2,0,2"),
        "total,,6,1,8.5",
    ]
    assert "is a plan's bill of materials" in run("solve bill.csv")[1]
    assert (
        "--work-order names this file too" in run("solve line.json --work-order a.csv --materials a.csv")[1]
    )


def test_the_bill_counts_backups_and_agrees_with_the_summary(run):
    run(
        "solve nsfnet --reach 3000 --protection dedicated --routing shortest --assignment first-fit -o plan.xlsx"
    )
    book = openpyxl.load_workbook("plan.xlsx")
    summary, (_, *rows, total) = {row[0]: row[1] for row in book["Summary"].values}, book["Materials"].values
    assert total[2:] == (4 * 91, summary["regenerators"], summary["cost"])
    assert total[2:] == tuple(sum(row[at] for row in rows) for at in (2, 3, 4))
    assert next(book["Lightpaths"].values)[-2:] == ("regenerators", "backup regenerators")


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_what_is_left_out_is_counted_and_comes_back_from_the_table(run, ending):
    status, text = run(f"solve line.json --channels 5 -o plan.{ending}")
    assert status == 1
    assert "it leaves out 1 lightpath and 200 Gb/s" in text
    assert "100 Gb/s carried" in text
    again = wavelane.load("line.json", f"plan.{ending}")
    assert set(again.demands) == set(LINE.demands)


def test_a_volume_beyond_reach_names_the_link(run):
    wavelane.save(replace(LINE, demands=LINE.demands[:1]), "line.json")
    status, text = run("solve line.json --reach 500")
    assert status == 1
    assert "Unrouted Gb/s Reason" in text
    assert "A > C 300 no route obeys its rule 'reach_km' (A - C is too long)" in text
    assert "it leaves out 300 Gb/s" in text
    assert "no traffic" not in text


def test_compare_and_failures_have_the_new_columns(run):
    text = run("compare line.json")[1]
    assert "Routing Cost Gap Slots Gap Hops Gap Regenerators Converters Proven" in text
    assert "k-shortest 8.50 0 6 0 4 0 1 0 optimal" in text
    assert "The worst link failure loses 1 lightpath (400 Gb/s)." in run("failures line.json")[1]


def test_suggest_finds_the_link_that_spares_a_regenerator(run):
    nodes = [Node("A", x=0, y=0), Node("B", x=300, y=400), Node("C", x=600, y=0)]
    links = [Link("A", "B", 600), Link("B", "C", 600)]
    wavelane.save(Scenario(nodes, links, LINE.demands[:1], modes=LINE.modes), "bend.json")
    assert "A - C new 720 2.25 (-2.25) 6 1 (-1)" in run("suggest bend.json")[1]
    assert "A - C new 720 200 (+100)" in run("suggest bend.json --channels 5")[1]


def test_reach_and_k_reach_the_plan_the_scenario_and_the_link(run, command):
    flags = "star --routing k-shortest --k 2"
    assert "Routing k-shortest (k = 2)" in run(f"solve {flags}")[1]
    link = command("link", *flags.split(), "--site", "https://a.example/")[1].strip()
    assert run(f"solve {link} --routing shortest")[0] == 0
    assert run("solve star --k 2") == (2, "wavelane: --k: needs routing 'k-shortest'")
    assert run("solve nsfnet --reach 0")[1].startswith("wavelane: --reach: must be a number from 0.001")
    assert json.loads(run("convert nsfnet --reach 3000")[1])["reach_km"] == 3000
