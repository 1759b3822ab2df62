import csv
import io
import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.driver import chorded_ring, cpython_plan, make_scenario, open_scenario, wait_for_state

MESH = chorded_ring(7)
#: A ring, and E at the end of a bridge.
KITE = make_scenario(["AB", "BC", "CD", "DA", "DE"], [("A", "B", 1), ("C", "D", 1), ("A", "E", 1)])


@pytest.fixture(autouse=True)
def _defaults_afterward(page):
    yield
    page.get_by_role("tab", name="Lightpaths").click()
    protect(page, "none")
    page.get_by_label("Routing", exact=True).select_option("optimize")
    wait_for_state(page, "ready")


def protect(page, protection):
    page.get_by_label("Protection", exact=True).select_option(protection)
    wait_for_state(page, "ready")


def expect_counts(page, **counts):
    for name, count in counts.items():
        expect(page.get_by_test_id(name)).to_have_text(str(count))


def saved(page, button):
    page.get_by_role("button", name="Export").click()
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    page.keyboard.press("Escape")
    return download.value.path().read_text("utf-8-sig")


def test_a_cut_loses_nothing_once_protected_and_the_link_keeps_it(page, blank_page):
    def crossing(**options):
        return sum(2 in each["links"] for each in cpython_plan(MESH, **options)["lightpaths"])

    open_scenario(page, MESH)
    page.get_by_role("tab", name="Failures").click()
    page.locator('[data-link="2"]').click()
    assert crossing() > 0
    expect_counts(page, lost=crossing(), switched=0)

    costs = page.get_by_role("table", name="The cost of protection")
    dedicated = costs.get_by_role("row", name="Dedicated")
    figures = cpython_plan(MESH, protection="dedicated")["summary"]
    cells = [figures["wavelengths"], figures["hops"], figures["reserved"], figures["converters"], 0]
    expect(dedicated.get_by_role("cell")).to_have_text([re.compile(rf"^{cell}\b") for cell in cells])
    dedicated.get_by_role("button", name="Dedicated").click()
    wait_for_state(page, "ready")
    switched = crossing(protection="dedicated")
    expect_counts(page, lost=0, switched=switched, restorable=0)
    expect(page.locator(".hop[stroke-dasharray]").first).to_be_attached()

    blank_page.goto(page.url)
    wait_for_state(blank_page, "ready")
    expect_counts(blank_page, lost=0, switched=switched)

    page.locator('[data-link="2"]').press("Enter")
    expect(page.get_by_test_id("lost")).to_have_count(0)
    page.locator('[data-node="0"]').click()
    expect_counts(page, ended=6)


def test_backups_show_on_the_map_in_the_grid_and_in_the_csv(page):
    open_scenario(page, KITE)
    protect(page, "shared")
    plan = cpython_plan(KITE, protection="shared")
    expect(page.get_by_role("grid", name="Unprotected demands")).to_contain_text("D ↔ E")
    page.get_by_role("grid", name="Lightpaths", exact=True).get_by_text("A ↔ B").click()
    expect(page.locator(".route-detail")).to_contain_text("shared backup · 3 hops")
    expect(page.locator(".hop[stroke-dasharray]")).to_have_count(3)

    # Both backups cross B-C, the grid's second row.
    page.get_by_role("tab", name="Grid").click()
    backup = plan["lightpaths"][0]["backup"]
    wavelength = backup["wavelengths"][backup["links"].index(1)]
    for key in ["ArrowDown"] * 2 + ["ArrowRight"] * (wavelength - 1):
        page.get_by_role("application", name="Fibers by wavelength").press(key)
    expect(page.locator(".slot-status")).to_contain_text("shared by the backups of lightpaths 1, 2")

    rows = list(csv.DictReader(io.StringIO(saved(page, "Plan: CSV"))))
    assert [row["backup route"] for row in rows] == ["A > D > C > B", "C > B > A > D", "", ""]
    assert rows[-1]["note"].startswith("1 unprotected")
    assert saved(page, "Failures: CSV").count("\nlink ") == 5


def test_a_demand_s_protection_replaces_the_routing_in_one_step_and_survives_edits(page):
    open_scenario(page, KITE)
    routing = page.get_by_label("Routing", exact=True)
    routing.select_option("min-hops")
    page.get_by_role("tab", name="Demands").click()
    page.get_by_role("button", name="List").click()
    page.get_by_role("grid", name="Demands").press("Home")
    page.get_by_role("combobox", name="Protection").select_option("dedicated")
    page.get_by_role("button", name="Change", exact=True).click()
    expect(page.get_by_text("cannot give this protection")).to_be_visible()
    wait_for_state(page, "ready")
    expect_counts(page, reserved=3)

    page.get_by_role("button", name="Matrix").click()
    page.get_by_role("button", name="Scale…").click()
    page.get_by_role("button", name="Scale", exact=True).click()
    expect_counts(page, reserved=6)
    first = json.loads(saved(page, "Scenario: JSON"))["demands"][0]
    assert first == {"source": "A", "target": "B", "lightpaths": 2, "protection": "dedicated"}

    page.get_by_role("tab", name="Lightpaths").click()
    expect(routing.locator('[value="min-hops"]')).to_be_disabled()
    for _ in range(2):
        page.get_by_role("button", name="Undo").click()
    expect(routing).to_have_value("min-hops")


def test_a_matrix_edit_keeps_each_protection_of_a_pair(page):
    pair = {"source": "A", "target": "B"}
    protected = pair | {"lightpaths": 2, "protection": "dedicated"}
    open_scenario(page, KITE | {"demands": [pair | {"lightpaths": 1}, protected]})
    page.get_by_role("tab", name="Demands").click()
    page.get_by_role("button", name="Matrix").click()
    page.get_by_role("gridcell").nth(1).click()
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("5\n")
    assert json.loads(saved(page, "Scenario: JSON"))["demands"] == [pair | {"lightpaths": 3}, protected]
