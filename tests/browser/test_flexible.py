"""Reach, modes and slots: editing them, and what the page then shows."""

from playwright.sync_api import expect

from tests.browser.conftest import ROOT, watched_page
from tests.browser.drawing import map_of, node, overlapping_labels, press_button
from tests.browser.driver import make_scenario, open_scenario, open_tab, wait_for_state
from tests.browser.test_accessibility import faults_of
from wavelane.planning.link_contents import LinkContents


def line(demands):
    """Oslo to Rome is 2,000 km by Bonn, and the direct link is longer than any mode reaches."""
    scenario = make_scenario([("Oslo", "Bonn"), ("Bonn", "Rome"), ("Oslo", "Rome")], demands, name="Line")
    for each, km in zip(scenario["links"], (1000, 1000, 3500), strict=True):
        each["km"] = km
    return scenario


def enter(page, label, text):
    page.get_by_label(label, exact=True).fill(text)
    page.keyboard.press("Enter")


def expect_figures(page, **figures):
    for name, value in figures.items():
        expect(page.get_by_test_id(name)).to_have_text(str(value))
    wait_for_state(page, "ready")


def shared_link(page):
    press_button(page, "Share")
    field = page.get_by_label("Link", exact=True)
    expect(field).not_to_have_value("")
    address = field.input_value()
    page.keyboard.press("Escape")
    return address


def test_a_shorter_reach_brings_a_regenerator_into_a_plan_in_gbps_and_into_its_link(page, browser, site_url):
    page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
    open_scenario(page, line([("Oslo", "Rome", 4)]))
    expect(page.get_by_test_id("regenerators")).to_have_count(0)
    open_tab(page, "Demands")
    press_button(page, "Change the unit…")
    press_button(page, "Change the unit")
    expect_figures(page, cost=5, regenerators=0, wavelengths=8)
    expect(page.locator(".long-links")).to_have_text("Beyond reach: Oslo ↔ Rome")

    open_tab(page, "Network")
    press_button(page, "Reach and modes…")
    enter(page, "Reach of 400G", "1,5")
    expect(page.get_by_role("alert")).to_contain_text("Reach must be a number")
    assert faults_of(page, "Reach and modes") == []
    enter(page, "Reach of 100G", "1500")
    enter(page, "Reach of 400G", "1,500")
    expect_figures(page, cost=10, regenerators=1)
    expect(map_of(page).locator(".node:has(.regenerator)")).to_have_text("Bonn")
    assert overlapping_labels(page) == []

    with watched_page(browser, site_url) as other:
        other.goto(shared_link(page))
        expect_figures(other, cost=10, regenerators=1, wavelengths=8)
        press_button(other, "Reach and modes…")
        expect(other.get_by_label("Reach of 400G")).to_have_value("1500")
    press_button(page, "Undo")
    expect_figures(page, cost=5, regenerators=0)
    open_tab(page, "Lightpaths")


def test_a_pin_keeps_its_block_and_follows_the_names_of_its_mode_and_its_regenerator(page):
    modes = [{"name": "fast", "reach_km": 1500, "gbps_per_slot": 50}]
    open_scenario(
        page, line([]) | {"modes": modes, "demands": [{"source": "Oslo", "target": "Rome", "gbps": 1}]}
    )
    open_tab(page, "Demands")
    press_button(page, "Matrix")
    page.get_by_role("gridcell", name="1", exact=True).first.click()
    page.keyboard.type("112.5\n")
    expect_figures(page, wavelengths=3)
    open_tab(page, "Lightpaths")
    page.get_by_role("gridcell", name="fast").click()
    expect(page.locator(".route-detail")).to_contain_text("Bonn (regenerates)")
    press_button(page, "Pin")
    expect(page.get_by_test_id("pin-cost")).to_contain_text("costs nothing")
    open_tab(page, "Grid")
    page.get_by_role("application", name="Fibers by frequency").press("ArrowDown")
    expect(page.locator(".slot-status")).to_contain_text("Slots 1\N{EN DASH}3 (191.3625 THz) on Oslo ↔ Bonn")

    open_tab(page, "Network")
    press_button(page, "Reach and modes…")
    press_button(page, "Delete fast")
    enter(page, "Cost of fast", "0")
    expect(page.get_by_role("alert")).to_contain_text(["Cost must be", "needs a mode"])
    enter(page, "Name of fast", "quick")
    expect(page.get_by_label("Cost of quick")).to_have_value("1")
    expect(page.get_by_role("alert")).to_have_count(0)
    node(page, "Bonn").click()
    enter(page, "Node name", "Köln")
    expect(node(page, "Köln")).to_be_visible()
    wait_for_state(page, "ready")
    [pin] = LinkContents.from_link(shared_link(page), print).scenario.pinned
    assert (pin.mode, pin.slots, pin.regenerators) == ("quick", 3, ("Köln",))

    page.get_by_role("checkbox", name="Regenerates").uncheck()
    expect(page.locator(".broken-pins")).to_contain_text("'Köln', which cannot regenerate")
    press_button(page, "Release this pin")
    press_button(page, "112.5 Gb/s unrouted")
    expect(page.get_by_role("gridcell", name="Beyond reach")).to_be_visible()


def test_the_page_says_what_a_change_of_grid_does_to_channels_and_pins_and_that_a_reach_needs_lengths(page):
    open_scenario(page, make_scenario([("A", "B"), ("B", "C")], [("A", "C", 1)], channels=40))
    press_button(page, "Pin the plan")
    quarter = "slots of 12.5 GHz, so 40 will be a quarter"
    open_tab(page, "Network")
    press_button(page, "Reach and modes…")
    expect(page.locator(".mode-tables")).to_contain_text(quarter)
    enter(page, "Reach in km", "3,000")
    alert = page.get_by_role("alert")
    expect(alert).to_contain_text("A reach needs the length of every link, and 2 links have none.")
    press_button(page, "Enter lengths")
    enter(page, "Length in km", "1,200.5")
    expect(alert).to_contain_text("and B ↔ C has none.")
    for _ in range(2):
        alert.get_by_role("button", name="Undo").click()
    wait_for_state(page, "ready")

    open_tab(page, "Demands")
    press_button(page, "Change the unit…")
    warnings = page.get_by_role("dialog").locator(".warning-text")
    expect(warnings).to_contain_text([quarter, "Pins may not fit"])
    page.get_by_role("dialog").get_by_role("combobox", name="Unit").select_option("lightpaths")
    expect(warnings).to_have_count(1)
    page.get_by_label("Slots each").fill("2")
    expect(warnings).to_contain_text([quarter, "Pins may not fit"])
    press_button(page, "Change the unit")
    expect_figures(page, wavelengths=2)
    press_button(page, "Change the unit…")
    page.get_by_role("dialog").get_by_role("combobox", name="Unit").select_option("lightpaths")
    expect(warnings).to_contain_text(["wavelengths of 50 GHz, so 40 will be four times"])
    press_button(page, "Cancel")
    open_tab(page, "Lightpaths")
