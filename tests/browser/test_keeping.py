"""Each way that work could be lost."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import watched_page
from tests.browser.drawing import node, press_button
from tests.browser.driver import (
    ask_cpython,
    assert_shows_summary,
    choose_files,
    chorded_ring,
    cpython_plan,
    expect_title,
    link_to,
    open_example,
    open_scenario,
    open_tab,
    set_title,
    shown_summary,
    wait_for_state,
)
from tests.browser.meddling import on_next, visit_with_tricks
from tests.released import ANSWER_LINK
from wavelane.classroom.exercises.course import COURSE
from wavelane.classroom.exercises.sharing import link_contents_of
from wavelane.model.limits import MAX_FILE_BYTES
from wavelane.planning.link_contents import LinkContents

RING = chorded_ring(9, name="Variant A")
COUNT_SOLVES = """{
  window.solves = 0;
  const send = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message) {
    if (message.json && JSON.parse(message.json).op === "solve") window.solves++;
    send.call(this, message);
  };
}"""
IS_STORED = """(start) => new Promise((resolve) => {
  indexedDB.open("wavelane").onsuccess = ({ target }) => {
    const keys = target.result.transaction("kept").objectStore("kept").getAllKeys();
    keys.onsuccess = () => resolve(keys.result.some((key) => key.startsWith(start)));
  };
})"""


@pytest.fixture
def page(blank_page, site_url):
    blank_page.add_init_script(COUNT_SOLVES)
    visit_with_tricks(blank_page, site_url)
    return blank_page


def reload(page):
    page.reload()
    wait_for_state(page, "ready")


def open_version(page, work, version):
    press_button(page, "Recent")
    entry = page.get_by_role("listitem").filter(has=page.get_by_role("button", name=f"{work} edited"))
    entry.get_by_text("earlier version").click()
    entry.get_by_role("button", name=version).first.click()


def test_cleared_traffic_a_former_name_and_a_copy_outlast_a_reload(page):
    open_tab(page, "Demands")
    address = page.url
    # As when the reload comes before the database has written the edit.
    page.evaluate("() => { IDBObjectStore.prototype.put = () => {}; }")
    press_button(page, "Clear")
    # As when the address changes during the reload: the browser takes the old one, without its state.
    page.add_init_script(
        "if (location.hash && !sessionStorage.raced) "
        f"history.replaceState(null, '', sessionStorage.raced = {json.dumps(address)})"
    )
    reload(page)
    expect(page.get_by_test_id("hops")).to_have_text("0")
    # More small edits than there is room for versions.
    open_tab(page, "Network")
    for step in range(32):
        page.get_by_label("Description").fill(f"Step {step}")
        page.keyboard.press("Enter")
        expect(page.locator(".description p")).to_have_text(f"Step {step}")
        page.evaluate("dispatchEvent(new Event('visibilitychange'))")
    open_version(page, "NSFNET", "91 lightpaths")
    expect(page.get_by_test_id("hops")).to_have_text("195")

    open_scenario(page, RING)
    set_title(page, "Variant B")
    press_button(page, "Recent")
    press_button(page, "Save a copy")
    expect(page.get_by_role("button", name="Variant B (copy) edited")).to_be_visible()
    page.goto("about:blank")
    page.go_back()
    expect_title(page, "Variant B")
    open_version(page, "Variant B", "Variant A")
    expect_title(page, "Variant A")
    press_button(page, "Recent")
    expect(page.locator(".reopen > :first-child")).to_have_text(
        ["Variant A", "Variant B", "Variant B (copy)", "NSFNET", "NSFNET"]
    )


def test_a_stopped_plan_a_slow_one_and_a_files_outlast_a_reload_unsolved(page, browser, site_url):
    on_next(page, "solve", "hang after a draft")
    choose_files(page, {"ring.json": json.dumps(RING)})
    expect(page.get_by_text("Best so far")).to_be_visible()
    press_button(page, "Stop")
    assert page.evaluate(IS_STORED, "plan")
    reload(page)
    expect(page.get_by_text("Stopped. This is the best plan so far.")).to_be_visible()
    assert_shows_summary(page, cpython_plan(RING))
    assert page.evaluate("solves") == 0

    # Each look at the clock finds a minute gone.
    page.evaluate("() => { let now = performance.now(); performance.now = () => (now += 60_000); }")
    press_button(page, "Solve again")
    expect(page.get_by_text("Best so far")).to_have_count(0)
    assert page.evaluate(IS_STORED, "plan")
    reload(page)
    expect(page.get_by_text("Kept in this browser.")).to_be_visible()
    assert page.evaluate("solves") == 0

    # A plan that solving with its own options would not give.
    plan = cpython_plan(RING, routing="shortest", assignment="first-fit") | {"options": {}}
    assert plan["summary"] != cpython_plan(RING)["summary"]
    choose_files(page, {"plan.json": json.dumps(plan | {"summary": plan["summary"] | {"hops": 1}})})
    expect(page.get_by_role("alert")).to_contain_text("summary.hops: says 1")
    choose_files(
        page, {"plan.json": json.dumps(plan).ljust(MAX_FILE_BYTES + 1)}
    )  # Only a plan may be so large.
    expect(page.get_by_text("From a file, and verified.")).to_be_visible()
    assert page.evaluate(IS_STORED, "plan")
    reload(page)
    assert_shows_summary(page, plan)

    press_button(page, "Share")
    expect(page.get_by_label("Include the plan")).to_be_checked()
    with watched_page(browser, site_url) as other:
        other.goto(page.get_by_label("Link", exact=True).input_value())
        expect(other.get_by_text("From a link, and verified.")).to_be_visible()
        assert_shows_summary(other, plan)
        press_button(other, "Solve again")
        wait_for_state(other, "ready")
        expect(other.get_by_text("From a link")).to_have_count(0)
        assert_shows_summary(other, cpython_plan(RING))


def test_figures_show_their_change_and_a_baseline_outlasts_a_reload(page):
    figure = page.locator(".summary .figure").first
    open_example(page, "Detour")
    wait_for_state(page, "ready")
    expect(figure).to_have_text("2")
    page.get_by_label("Routing", exact=True).select_option("shortest")
    expect(figure).to_have_text("2 → 4")
    press_button(page, "Keep as baseline")
    expect(figure).to_have_text("4")
    page.get_by_label("Routing", exact=True).select_option("min-hops")
    open_tab(page, "Loads")
    reload(page)
    expect(figure).to_have_text("4 → 2")
    expect(page.get_by_role("row", name="B ↔ C")).to_contain_text("4 → 2")
    press_button(page, "Drop the baseline")
    expect(figure).to_have_text("2")


def test_an_attempt_is_resumed_from_the_course_and_from_the_teachers_link(page, site_url):
    exercise, score = COURSE["overload"].exercise, page.get_by_test_id("score")
    link = link_contents_of(exercise).link(site_url)
    page.goto(link)
    expect(score).to_have_text("0")
    for name in "BEC":
        node(page, name).click()
    expect(score).to_have_text("62")
    page.goto("about:blank")
    page.goto(link)
    expect(score).to_have_text("62")

    open_example(page, "Star")
    lesson = page.locator(".lessons").get_by_role("button", name=exercise.title)
    expect(lesson).to_contain_text("62 of 100")
    lesson.click()
    expect(score).to_have_text("62")
    press_button(page, "Recent")
    expect(page.locator(".reopen > :first-child")).to_have_text([exercise.title])


def test_an_answer_that_the_first_release_saved_is_named_and_resumed(blank_page, site_url):
    page, fragment = blank_page, ANSWER_LINK.partition("#")[2]
    extras = LinkContents.from_link(ANSWER_LINK).extras
    answer = {"id": "a", "fragment": fragment, "title": "Untitled, 4 nodes", "savedAt": 1, "kind": "opened"}
    edited = [
        {
            **answer,
            "id": f"e{at}",
            "fragment": link_to(chorded_ring(5, name=f"Net {at}"), "")[1:],
            "kind": "edited",
        }
        for at in range(29)
    ]
    saved = {"format": "wavelane-saved-work", "version": 1, "entries": [*edited, answer]}
    page.goto(site_url + "catalog.json")
    page.evaluate("text => { localStorage['wavelane-saved-work-v1'] = text }", json.dumps(saved))
    page.goto(site_url)
    choose_files(page, {"exercise.json": json.dumps(extras["exercise"])})
    mark = ask_cpython(op="review_answer", **extras)["mark"]
    assert mark["score"] > 0
    expect(page.get_by_test_id("score")).to_have_text(str(mark["score"]))
    open_scenario(page, RING)
    press_button(page, "Recent")
    expect(page.locator(".reopen")).to_have_count(31)
    expect(page.locator(".reopen").nth(1)).to_contain_text(extras["exercise"]["title"])


def test_back_and_forward_go_through_the_scenarios_and_an_edit_is_no_step(page):
    open_scenario(page, RING)
    set_title(page, "Variant B")
    open_example(page, "Star")
    wait_for_state(page, "ready")
    for move, title in [
        ("back", "Variant B"),
        ("back", "NSFNET"),
        ("forward", "Variant B"),
        ("forward", "Star"),
    ]:
        page.evaluate(f"history.{move}()")
        expect_title(page, title)
    press_button(page, "Recent")
    expect(page.locator(".reopen > :first-child")).to_have_text(["Star", "Variant B"])


def test_no_failure_of_the_address_stops_a_save(blank_page, site_url):
    page = blank_page
    page.goto(site_url)
    open_scenario(page, RING)
    summary, address = shown_summary(page), page.url
    page.evaluate(
        "() => { history.replaceState = () => { throw new DOMException('Too often', 'SecurityError'); }; }"
    )
    set_title(page, "Variant B")
    open_tab(page, "Code")
    page.locator(".cm-content").press_sequentially("# mine")
    assert page.url == address
    reload(page)
    expect_title(page, "Variant B")
    expect(page.locator(".cm-content")).to_contain_text("# mine")
    assert shown_summary(page) == summary
