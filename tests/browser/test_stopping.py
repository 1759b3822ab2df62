import json

from playwright.sync_api import expect

from tests.browser.driver import (
    assert_shows_summary,
    choose_files,
    chorded_ring,
    cpython_plan,
    open_scenario,
    wait_for_state,
)

# The worker never hears of this scenario's solve, which so runs until it is interrupted on any machine.
NEVER_FINISH = """
const send = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message) {
  if (!message.json?.includes("Endless")) send.call(this, message);
};
"""


def test_endless_solve_can_be_stopped_or_replaced(blank_page, site_url):
    page = blank_page
    page.add_init_script(NEVER_FINISH)
    page.goto(site_url)
    wait_for_state(page, "ready")
    choose_files(page, {"endless.json": json.dumps(chorded_ring(9, name="Endless"))})
    expect(page.get_by_role("heading", name="Endless")).to_be_visible()
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("heading", name="Endless")).to_be_visible()

    page.get_by_role("button", name="Solve").click()
    expect(page.get_by_role("progressbar")).to_be_visible()
    open_scenario(page, chorded_ring(7))
    assert_shows_summary(page, cpython_plan(chorded_ring(7)))
