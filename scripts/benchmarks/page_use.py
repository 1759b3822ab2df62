"""How the running page answers: the wait for an edit's plan, and the longest task during a gesture."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import Page, expect

from tests.browser.drawing import center, map_of, press_button
from tests.browser.driver import wait_for_state
from wavelane.cli.table import Cell, table

_EDITS = 15
_STEPS = 30
_PATIENCE_MS = 300_000
_TIME_NEXT_EDIT = """() => {
  const root = document.documentElement;
  let pressedAt;
  addEventListener("keydown", (event) => (pressedAt = event.timeStamp), { capture: true, once: true });
  window.editTime = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      const isNew = performance.getEntriesByName("solve").at(-1).startTime > pressedAt;
      if (root.dataset.state !== "ready" || !isNew) return;
      observer.disconnect();
      requestAnimationFrame(() => resolve(performance.now() - pressedAt));
    });
    observer.observe(root, { attributeFilter: ["data-state"] });
  });
}"""
_WATCH_TASKS = """() => {
  window.tasks = [];
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: "longtask" });
}"""


def edit_times(page: Page) -> str:
    """From Enter in a cell of NSFNET's demand matrix to the frame that shows the finished plan."""
    wait_for_state(page, "ready")
    page.get_by_role("tab", name="Demands").click()
    press_button(page, "Matrix")
    times = []
    for edit in range(_EDITS):
        page.wait_for_timeout(1000)
        row = edit % 7
        page.get_by_role("tabpanel").get_by_role("gridcell").nth(15 * row + 1 + edit // 7).click()
        page.keyboard.type("2")
        page.evaluate(_TIME_NEXT_EDIT)
        page.keyboard.press("Enter")
        times.append(page.evaluate("window.editTime"))
    figures: list[Cell] = [round(figure(times)) for figure in (median, min, max)]
    return table(("Edit to plan", "Median (ms)", "Least", "Most", "Target"), [["NSFNET", *figures, 300]])


def longest_tasks(page: Page, files: list[Path]) -> str:
    # The quickest methods give a plan of the same size as the best.
    page.get_by_role("tab", name="Lightpaths").click()
    page.get_by_label("Routing", exact=True).select_option("shortest")
    page.get_by_label("Assignment", exact=True).select_option("first-fit")
    page.get_by_test_id("open-file").set_input_files(files)
    expect(page.locator(".map .node")).to_have_count(100, timeout=_PATIENCE_MS)
    expect(page.locator("html")).to_have_attribute("data-state", "ready", timeout=_PATIENCE_MS)
    page.evaluate(_WATCH_TASKS)
    gestures: list[tuple[str, str, Callable[[Page], None]]] = [
        ("Scroll the lightpath table", "Lightpaths", partial(_scroll, selector=".virtual-table")),
        ("Scroll the grid", "Grid", partial(_scroll, selector=".slot-grid")),
        ("Scroll the demand matrix", "Demands", partial(_scroll, selector=".matrix")),
        ("Drag a node", "Network", _drag_node),
        ("Pan the map", "Lightpaths", _pan),
    ]
    rows: list[list[Cell]] = []
    for title, view, gesture in gestures:
        page.get_by_role("tab", name=view).click()
        if view == "Demands":
            press_button(page, "Matrix")
        page.wait_for_timeout(1500)
        page.evaluate("tasks.length = 0")
        gesture(page)
        page.wait_for_timeout(1000)  # Saving the work follows a gesture, and counts.
        longest = page.evaluate("Math.max(0, ...tasks)")
        rows.append([title, str(round(longest)) if longest else "under 50", 100])
    return table(("100 nodes, 9,900 lightpaths", "Longest task (ms)", "Target"), rows)


def _scroll(page: Page, selector: str) -> None:
    page.mouse.move(*center(page.locator(selector)))
    for step in range(_STEPS):
        page.mouse.wheel(*((120, 0) if step % 3 == 2 else (0, 240)))
        page.wait_for_timeout(16)
    scrolled = "(view) => [view, ...view.querySelectorAll('*')].some((each) => each.scrollTop > 0)"
    if not page.locator(selector).evaluate(scrolled):
        raise RuntimeError(f"{selector} did not scroll")


def _drag_node(page: Page) -> None:
    _drag(page, None)


def _pan(page: Page) -> None:
    box = map_of(page).bounding_box()
    _drag(page, (box["x"] + 12, box["y"] + box["height"] / 2))


def _drag(page: Page, start: tuple[float, float] | None) -> None:
    """Drag from `start`, or else from a node, and make sure that the node has moved."""
    node = map_of(page).locator("[aria-label^='Node ']").last
    before = center(node)
    x, y = start or before
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 90, y + 40, steps=_STEPS)
    page.mouse.up()
    if center(node) == before:
        raise RuntimeError("The drag moved nothing")
