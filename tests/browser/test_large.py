"""What a large network or plan needs: an overview of the grid, and long work that leaves the page its turns."""

import pytest
from playwright.sync_api import expect

from tests.browser.drawing import map_of, press_button
from tests.browser.driver import make_scenario, open_scenario

CHAIN = make_scenario([(f"N{at}", f"N{at + 1}") for at in range(99)], [("N0", "N1", 150)])
# By this clock all work is slow, whatever the machine. `turn` counts the tasks that get in between.
SLOW_CLOCK = """() => {
  let time = performance.now();
  performance.now = () => (time += 25);
  window.turn = 0;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => Object.hasOwn(performance, "now") && port2.postMessage(++window.turn);
  port2.postMessage(0);
}"""
NOTE_TURNS = """([type, name]) => {
  const { prototype } = window[type];
  const original = prototype[name];
  window.turns = new Set();
  window.stopNoting = () => void (prototype[name] = original);
  prototype[name] = function (...values) {
    turns.add(turn);
    return original.apply(this, values);
  };
}"""


@pytest.fixture(autouse=True)
def _as_before(page):
    yield
    page.evaluate("delete performance.now")
    page.get_by_role("tab", name="Lightpaths").click()


def test_the_overview_shows_every_wavelength_and_moves_the_grid(page):
    open_scenario(page, CHAIN)
    page.get_by_role("tab", name="Grid").click()
    overview = page.get_by_role("slider", name="Overview of all wavelengths")
    expect(overview).to_have_attribute("aria-valuemax", "150")
    expect(overview).to_have_attribute("aria-valuenow", "1")
    size = overview.bounding_box()
    overview.click(position={"x": size["width"] - 2, "y": size["height"] - 2})
    expect(page.locator(".slot-overview")).to_contain_text("to λ150 of 150")
    grid = page.locator(".slot-grid canvas")
    corner = grid.bounding_box()
    grid.hover(position={"x": corner["width"] - 8, "y": corner["height"] - 8})
    expect(page.locator(".slot-status")).to_have_text("λ150 (198.80 THz) on N98 ↔ N99: free")
    overview.press("Home")
    expect(overview).to_have_attribute("aria-valuenow", "1")


def test_the_page_has_turns_while_a_network_is_laid_out(page):
    page.evaluate(SLOW_CLOCK)
    page.evaluate("""() => new MutationObserver((_, observer) => {
      window.wasTold = document.querySelector(".map").textContent.includes("Laying out");
      if (wasTold) observer.disconnect();
    }).observe(document.querySelector(".map"), { childList: true })""")
    open_scenario(page, CHAIN)
    expect(map_of(page).locator("[data-node]")).to_have_count(100)
    assert page.evaluate("wasTold")

    press_button(page, "Edit")
    undo = page.get_by_role("button", name="Undo")
    after_a_turn = page.get_by_role("button", name="Automatic layout").evaluate(
        """async (wand, undo) => {
          wand.click();
          const { port1, port2 } = new MessageChannel();
          await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
          return undo.title;
        }""",
        undo.element_handle(),
    )
    assert after_a_turn == "Undo open"
    expect(undo).to_have_attribute("title", "Undo automatic layout")


@pytest.mark.parametrize(
    ("kind", "call"),
    [
        ("PNG", ["OffscreenCanvasRenderingContext2D", "fillRect"]),
        ("SVG", ["XMLSerializer", "serializeToString"]),
    ],
)
def test_the_page_has_turns_while_the_grid_is_saved(page, kind, call):
    open_scenario(page, make_scenario([(f"N{at}", f"N{at + 1}") for at in range(20)], [("N0", "N20", 2)]))
    page.get_by_role("tab", name="Grid").click()
    page.evaluate(SLOW_CLOCK)
    page.evaluate(NOTE_TURNS, call)
    with page.expect_download():
        press_button(page, f"Save grid as {kind}")
    assert page.evaluate("() => (stopNoting(), turns.size)") > 10
