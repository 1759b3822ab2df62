"""Channels, pins, route rules and suggested links."""

import json
import re

import pytest
from playwright.sync_api import expect

import wavelane
from tests.browser.conftest import watched_page
from tests.browser.drawing import link, node, press_button, rename
from tests.browser.driver import (
    choose_files,
    make_scenario,
    open_scenario,
    open_tab,
    shown_summary,
    wait_for_state,
)
from wavelane.formats.link import read_link

CORNERS = {"A": (0, 0), "B": (100, 0), "C": (100, 100), "D": (0, 100)}


def square(*demands, **extras):
    """A ring of links with 100, 200, 300 and 400 km."""
    ends = ["AB", "BC", "CD", "DA"]
    return make_scenario([], list(demands), **extras) | {
        "nodes": [{"name": name, "x": x, "y": y} for name, (x, y) in CORNERS.items()],
        "links": [
            {"source": one, "target": other, "km": 100 * at} for at, (one, other) in enumerate(ends, 1)
        ],
    }


@pytest.fixture(autouse=True)
def back_to_the_lightpaths(page):
    yield
    open_scenario(page, square(("A", "B", 1)))
    open_tab(page, "Lightpaths")


def enter(page, label, text):
    page.get_by_label(label, exact=True).fill(text)
    page.keyboard.press("Enter")


def saved_text(page, item):
    press_button(page, "Export")
    with page.expect_download() as download:
        press_button(page, item)
    page.keyboard.press("Escape")
    return download.value.path().read_text("utf-8-sig")


def saved_scenario(page):
    return json.loads(saved_text(page, "Scenario: JSON"))


def lightpath_row(page, number):
    return page.get_by_role("grid", name="Lightpaths").get_by_role("row").nth(number)


def expect_figure(page, name, value):
    expect(page.get_by_test_id(name)).to_have_text(str(value))
    wait_for_state(page, "ready")


def test_a_planner_fills_widens_pins_and_grows_a_network_and_shares_it(page, browser, site_url):
    open_scenario(page, square(("A", "C", 5), ("A", "B", 1)))
    open_tab(page, "Network")
    enter(page, "Channels", "2")
    expect_figure(page, "carried", 4)
    expect(page.locator(".summary")).to_contain_text("4 of 6✓ at the bound")
    expect(page.get_by_test_id("proof")).to_contain_text("no plan carries more than 4 lightpaths")

    press_button(page, "2 unrouted")
    page.get_by_role("grid", name="Unrouted demands").get_by_role("row", name="A ↔ C").click()
    expect(page.locator(".why")).to_contain_text(re.compile(r"a full cut.*\(. ↔ ., . ↔ .\)"))
    expect(page.locator(".summary .change.good")).to_have_count(0)
    expect(page.locator(".map .shows-cut .cut-tick")).to_have_count(2)
    expect(page.locator(".map .fiber:not(.dimmed)")).to_have_count(2)
    expect(page.locator(".map .load.highest")).to_have_text(["2/2", "2/2"])

    press_button(page, "Where should I add a link?")
    offer = page.locator(".offer").first
    expect(offer).to_contain_text("Carries 2 more lightpaths")
    offer.get_by_role("button", name="Add").click()
    expect_figure(page, "carried", 6)

    open_tab(page, "Lightpaths")
    page.get_by_label("Only the").uncheck()
    press_button(page, "Pin the plan")
    expect(page.get_by_test_id("pin-cost")).to_have_text(
        "6 pinned. That costs nothing against planning afresh."
    )
    pinned = saved_scenario(page)["pinned"]

    open_tab(page, "Demands")
    press_button(page, "List")
    page.get_by_role("combobox", name="source").select_option("C")
    page.get_by_role("combobox", name="target").select_option("B")
    press_button(page, "Add")
    expect(page.locator(".summary")).to_contain_text("of 7")
    open_tab(page, "Lightpaths")
    wait_for_state(page, "ready")
    press_button(page, "Share")
    address = page.get_by_label("Link", exact=True).input_value()
    page.keyboard.press("Escape")

    with watched_page(browser, site_url) as colleague:
        colleague.goto(address)
        wait_for_state(colleague, "ready")
        assert shown_summary(colleague) == shown_summary(page)
        expect(colleague.get_by_role("img", name="pinned")).to_have_count(6)
        plan = json.loads(saved_text(colleague, "Plan: JSON"))
    assert wavelane.verify(wavelane.load(address), plan) == []
    assert read_link(address)["scenario"]["version"] == 2
    assert all(any(pin.items() <= each.items() for each in plan["lightpaths"]) for pin in pinned)


def test_an_edit_that_breaks_a_pin_loses_nothing(page):
    pins = [{"source": "A", "target": "B", "links": [0]}, {"source": "A", "target": "C", "links": [3, 2]}]
    open_scenario(page, square(("A", "B", 1), ("A", "C", 1), pinned=pins, version=2))
    open_tab(page, "Network")
    link(page, "A", "B").click()
    page.keyboard.press("Delete")
    alert = page.get_by_role("alert").filter(has_text="1 pinned lightpath no longer fits")
    expect(alert).to_contain_text("A ↔ B: its link was deleted.")
    press_button(page, "Undo delete link")
    expect_figure(page, "hops", 3)
    press_button(page, "Redo")
    rename(page, "C", "Coast")
    expect(node(page, "Coast")).to_be_visible()

    page.reload()
    expect(alert).to_be_visible()
    moved = {"source": "A", "target": "Coast", "links": [2, 1]}
    assert saved_scenario(page)["pinned"] == [pins[0] | {"links": [None]}, moved]
    press_button(page, "Release this pin")
    expect_figure(page, "hops", 5)
    assert saved_scenario(page)["pinned"] == [moved]
    press_button(page, "Release all")
    assert saved_scenario(page)["version"] == 1


def test_a_traffic_file_breaks_pins_as_its_preview_says(page):
    pins = [{"source": "A", "target": "B", "links": [0]}]
    open_scenario(page, square(("A", "B", 1), pinned=pins, version=2))
    choose_files(page, {"traffic.csv": "source,target,lightpaths\nA,C,1\n"})
    expect(page.get_by_role("dialog")).to_contain_text("1 pinned lightpath will no longer fit")
    page.get_by_role("dialog").get_by_role("button", name="Open", exact=True).click()
    expect(page.get_by_role("list", name="Broken pins")).to_contain_text("A ↔ B: it is one too many")
    press_button(page, "Release this pin")
    expect_figure(page, "hops", 2)


def test_suggestions_give_way_to_a_network_without_their_nodes(page):
    open_scenario(page, square(("A", "C", 4)))
    open_tab(page, "Network")
    press_button(page, "Links")
    press_button(page, "Where should I add a link?")
    expect(page.locator(".offer").first).to_contain_text("Saves ")
    open_scenario(page, make_scenario(["XY"], [("X", "Y", 1)]))
    expect(node(page, "X")).to_be_visible()
    expect(page.locator(".offer")).to_have_count(0)


def test_a_lightpath_is_routed_by_hand_pinned_and_released(page):
    open_scenario(page, square(("A", "B", 1), ("B", "C", 1)))
    open_tab(page, "Lightpaths")
    expect(lightpath_row(page, 1)).to_contain_text(re.compile("100.*191.35 THz"))
    lightpath_row(page, 1).click()
    press_button(page, "Route by hand")
    node(page, "C").click()
    expect(page.get_by_role("group", name="Route by hand")).to_contain_text("at A, which leads to B and D")
    for name in "DCB":
        node(page, name).click()
    press_button(page, "Pin this route")
    expect(page.get_by_test_id("pin-cost")).to_contain_text("costs 1 wavelength against")
    expect(page.locator(".route-detail")).to_contain_text("900 km")
    press_button(page, "Release")
    expect_figure(page, "hops", 2)

    node(page, "C").click()
    expect(page.get_by_label("Only the 1 at C: 1 dropped")).to_be_checked()
    press_button(page, "Pin this one")
    expect(page.get_by_role("button", name="Release this one")).to_be_enabled()
    assert saved_scenario(page)["pinned"] == [
        {"source": "B", "target": "C", "links": [1], "wavelengths": [1]}
    ]
    assert "C,drop,2,working,B,1,1,191.35" in saved_text(page, "Work order: CSV")


def test_route_rules_outlast_other_edits(page):
    open_scenario(page, square(("A", "B", 1), ("A", "B", 1)))
    open_tab(page, "Demands")
    press_button(page, "List")
    page.get_by_role("grid", name="Demands").get_by_role("row").nth(1).click()
    page.get_by_text("Route rules", exact=True).click()
    page.get_by_label("Via").select_option("C")
    expect_figure(page, "hops", 3 + 1)
    enter(page, "Max hops", "none")
    expect(page.get_by_text("Max hops must be a whole number")).to_be_visible()
    enter(page, "Max hops", "2")
    press_button(page, "1 unrouted")
    expect(page.get_by_role("grid", name="Unrouted demands")).to_contain_text(re.compile("Rule.*max_hops"))
    press_button(page, "Undo")

    open_tab(page, "Demands")
    press_button(page, "Matrix")
    page.get_by_role("gridcell").nth(1).click()
    page.keyboard.type("4\n")
    expect_figure(page, "hops", 2 * 3 + 2)
    open_tab(page, "Network")
    rename(page, "C", "Coast")
    expect(node(page, "Coast")).to_be_visible()
    plain = {"source": "A", "target": "B", "lightpaths": 3}
    assert saved_scenario(page)["demands"] == [plain | {"lightpaths": 1, "via": ["Coast"]}, plain]
    node(page, "Coast").click()
    page.keyboard.press("Delete")
    expect(page.get_by_text("Coast is gone from the route rules of 1 demand")).to_be_visible()
    assert saved_scenario(page)["version"] == 1


def test_a_links_channels_and_risks_reach_every_view(page):
    open_scenario(page, square(("A", "B", 1), ("A", "D", 1), channels=6, version=2))
    open_tab(page, "Network")
    link(page, "A", "B").click()
    page.get_by_text("Channels and risks").click()
    for label, text in (("Its channels", "4"), ("Unavailable", "1-2"), ("Shared risks", "duct, <b>")):
        enter(page, label, text)
    expect(page.get_by_role("button", name="Take out duct, <b>")).to_be_visible()
    link(page, "D", "A").click()
    enter(page, "Shared risks", "duct, <b>")
    expect(page.get_by_role("button", name="Take out duct, <b>")).to_be_visible()
    wait_for_state(page, "ready")
    ruled = {"channels": 4, "unavailable": [1, 2], "risks": ["duct, <b>"]}
    assert saved_scenario(page)["links"][0].items() >= ruled.items()

    open_tab(page, "Loads")
    expect(page.get_by_role("row", name="D ↔ A")).to_contain_text("2 of 6")
    expect(page.get_by_role("row", name="A ↔ B")).to_contain_text("0 of 2")

    open_tab(page, "Grid")
    press_button(page, "Set the frequencies…")
    enter(page, "Grid start in THz", "193.1")
    press_button(page, "Done")
    grid, status = page.get_by_role("application", name="Fibers by wavelength"), page.locator(".slot-status")
    grid.press("ArrowDown")
    expect(status).to_have_text("λ1 (193.10 THz) on A ↔ B: unavailable")
    grid.press("End")
    expect(status).to_have_text("λ6 (193.35 THz) on A ↔ B: past the end")

    open_tab(page, "Failures")
    page.get_by_role("row", name="Risk “duct, <b>”").click()
    expect(page.get_by_test_id("lost")).to_have_text("2")
    expect(page.locator(".map .break")).to_have_count(2)

    open_tab(page, "Blocking")
    expect(page.get_by_role("form", name="Simulation").get_by_label("Wavelengths")).to_have_value("6")

    open_tab(page, "Steps")
    expect(page.get_by_role("tabpanel")).to_contain_text(
        "cannot honor the scenario's 'channels' and 'unavailable'"
    )
    press_button(page, "Open a copy without channels, pins and rules")
    expect(page.locator(".steps-waiting")).to_have_count(0)
    assert saved_scenario(page)["links"] == square()["links"]


def test_a_method_that_cannot_honor_pins_gives_way_and_says_so(page):
    open_scenario(page, square(("A", "C", 2)))
    routing = page.get_by_label("Routing", exact=True)
    routing.select_option("min-hops")
    wait_for_state(page, "ready")
    press_button(page, "Pin the plan")
    expect(page.get_by_text("“Optimize”, because “Min-Hops” cannot honor pins")).to_be_visible()
    expect(routing.get_by_role("option", name="Min-Hops (not with pins)")).to_be_disabled()
    open_tab(page, "Compare")
    expect(page.get_by_role("tabpanel")).to_contain_text("Nagatsu, Min-Hops, and Exact cannot honor pins.")
    press_button(page, "Export")
    press_button(page, "Integer program: LP")
    expect(page.get_by_role("dialog").get_by_role("status")).to_contain_text("cannot honor 'pinned'")
    page.keyboard.press("Escape")
