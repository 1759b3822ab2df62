"""axe-core on every view and the main dialogs, in light and dark, on a laptop and on a phone."""

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import ROOT
from tests.browser.driver import choose_files, chorded_ring, open_scenario, wait_for_state

LAPTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}
DIALOGS = {
    "Lightpaths": ["Share", "Recent", "Export", "More options", "Read more", "Examples", "Help"],
    "Network": ["Generate a topology"],
    "Demands": ["Generate", "Paste"],
}
FIND_VIOLATIONS = """async (options) => {
  const scope = document.querySelector("dialog[open]") ?? document;
  const { violations } = await axe.run(scope, { ...options, resultTypes: ["violations"] });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
}"""
FIND_OVERFLOW = """() => [document.documentElement, ...document.querySelectorAll("dialog[open]")]
  .filter((element) => element.scrollWidth > element.clientWidth)
  .map((element) => `${element.localName} scrolls sideways`)"""


@pytest.fixture(params=[LAPTOP, PHONE], ids=["laptop", "phone"])
def screen(page, request):
    page.evaluate((ROOT / "node_modules/axe-core/axe.min.js").read_text(encoding="utf-8"))
    open_scenario(page, chorded_ring(6, name="Ring", description="Too long for one line. " * 12))
    page.set_viewport_size(request.param)
    yield page
    page.keyboard.press("Escape")
    page.set_viewport_size(LAPTOP)
    page.get_by_role("tab", name="Lightpaths").click()
    wait_for_state(page, "ready")


def faults_of(page, place):
    faults = page.evaluate(FIND_OVERFLOW) + page.evaluate(FIND_VIOLATIONS, {})
    # The dark theme changes nothing but colors.
    page.emulate_media(color_scheme="dark")
    in_dark = page.evaluate(FIND_VIOLATIONS, {"runOnly": ["color-contrast", "link-in-text-block"]})
    page.emulate_media(color_scheme="light")
    return [f"{place}: {fault}" for fault in faults] + [f"{place}, dark: {fault}" for fault in in_dark]


def test_every_view(screen):
    tabs, faults = screen.get_by_role("tab").all(), []
    assert tabs
    for tab in tabs:
        tab.click()
        expect(screen.get_by_role("tabpanel").locator("progress")).to_have_count(0)
        faults += faults_of(screen, tab.inner_text())
    assert faults == []


def test_dialogs(screen):
    dialog, faults = screen.get_by_role("dialog"), []

    def check_and_close(place):
        expect(dialog).to_be_visible()
        faults.extend(faults_of(screen, place))
        screen.keyboard.press("Escape")
        expect(dialog).to_have_count(0)

    for tab, buttons in DIALOGS.items():
        screen.get_by_role("tab", name=tab).click()
        for button in buttons:
            screen.get_by_role("button", name=button).click()
            check_and_close(button)
    choose_files(screen, {"links.csv": "source,target,Length,Distance\nA,B,1,2\nB,A,1,2\nB,C,3,5\nC,B,3,5\n"})
    check_and_close("Import preview")
    assert faults == []


def test_channels_pins_and_rules(screen):
    scenario = chorded_ring(6, channels=2, version=2, pinned=[{"source": "N0", "target": "N1", "links": [1]}])
    scenario["links"][1] |= {"channels": 3, "unavailable": [2], "risks": ["duct"]}
    scenario["demands"][0] |= {"avoid": ["N3"]}
    open_scenario(screen, scenario)
    panel, faults = screen.get_by_role("tabpanel"), []

    def check_selected(tab, grid):
        screen.get_by_role("tab", name=tab).click()
        panel.get_by_role("grid", name=grid, exact=True).press("Home")
        faults.extend(faults_of(screen, grid))

    check_selected("Lightpaths", "Lightpaths")
    check_selected("Lightpaths", "Unrouted demands")
    panel.get_by_role("button", name="Where should I add a link?").click()
    expect(panel.locator(".offer").first).to_be_visible()
    faults += faults_of(screen, "Suggestions")
    panel.get_by_role("button", name="Links").click()
    panel.get_by_role("row", name="duct").click()
    faults += faults_of(screen, "A link")
    panel.get_by_role("button", name="Delete").click()
    expect(screen.get_by_role("alert")).to_contain_text("no longer fits")
    faults += faults_of(screen, "Broken pins")
    screen.get_by_role("button", name="Release this pin").click()
    screen.get_by_role("tab", name="Demands").click()
    panel.get_by_role("button", name="List").click()
    check_selected("Demands", "Demands")
    panel.get_by_role("button", name="Matrix").click()
    assert faults == []
