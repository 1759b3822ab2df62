# ruff: noqa: RUF001
import json

import pytest
from playwright.sync_api import expect

from tests.browser.coding import press_run, results
from tests.browser.conftest import watched_page
from tests.browser.drawing import link, node, press_button
from tests.browser.driver import choose_files, open_example, open_tab, wait_for_state
from tests.released import ANSWER_LINK
from wavelane.classroom.exercises.authoring import make_exercise
from wavelane.classroom.exercises.course import COURSE
from wavelane.planning.options import Options


def click_nodes(page, names):
    for name in names:
        node(page, name).click()


def pick_slot(page, row, wavelength):
    """By keyboard: the first arrow lands on the first slot."""
    grid = page.get_by_role("application", name="on each fiber")
    grid.focus()
    for key in ["ArrowDown"] * (row + 1) + ["ArrowRight"] * (wavelength - 1) + ["Enter"]:
        page.keyboard.press(key)
    grid.blur()


def test_an_exercise_is_authored_solved_in_a_new_profile_and_marked(page, browser, site_url):
    open_example(page, "Star")
    page.get_by_role("tab", name="Exercises").click()
    press_button(page, "Create")
    page.get_by_label("Title").fill("<b>Homework</b>")
    page.get_by_label("Task").select_option("plan")
    press_button(page, "Make the exercise")
    exercise_link = page.get_by_label("Link", exact=True).input_value()
    page.keyboard.press("Escape")

    with watched_page(browser, site_url) as student:
        student.goto(exercise_link)
        expect(student.get_by_role("heading", name="<b>Homework</b>")).to_be_visible()
        wait_for_state(student, "ready")
        expect(student.get_by_test_id("wavelengths")).to_be_hidden()
        expect(student.get_by_text("Bottleneck")).to_have_count(0)
        click_nodes(student, "B")
        expect(student.get_by_text("The route is at A, which leads to H.")).to_be_visible()
        for route, row, wavelength in (("HB", 0, 1), ("HC", 0, 2), ("HC", 1, 1)):
            click_nodes(student, route)
            expect(student.get_by_text("Choose a wavelength for")).to_be_visible()
            pick_slot(student, row, wavelength)
        expect(student.get_by_text("Lightpath 1 and lightpath 3 both use λ1 on H–B")).to_be_visible()
        press_button(student, "One hop")
        pick_slot(student, 1, 2)
        expect(student.get_by_test_id("score")).to_have_text("100")
        student.reload()
        expect(student.get_by_test_id("score")).to_have_text("100")
        press_button(student, "Hand in")
        student.get_by_label("Your name").fill("Team 1")
        answer_link = student.get_by_label("Link", exact=True).input_value()

    press_button(page, "Mark")
    page.get_by_label("The exercise’s link").fill(exercise_link)
    page.get_by_label("The answers’ links").fill(f"{answer_link[:-20]}\n{answer_link}\n{ANSWER_LINK}")
    press_button(page, "Mark the answers")
    rows = page.get_by_role("table", name="Marks").locator("tbody tr")
    expect(rows).to_contain_text(["cut off or damaged", "Team 1 pasted, line 2100", "another exercise"])
    with page.expect_download() as saved:
        press_button(page, "Save as CSV")
    assert 'Team 1,"pasted, line 2",correct,100,2,6,1' in saved.value.path().read_text("utf-8-sig")
    press_button(page, "Course")
    page.get_by_role("tab", name="Lightpaths").click()


def test_a_file_opens_with_hints_undo_a_solution_and_a_way_back_from_edits(page):
    choose_files(page, {"exercise.json": json.dumps(COURSE["overload"].exercise.to_dict())})
    score = page.get_by_test_id("score")
    expect(score).to_have_text("0")
    press_button(page, "Hint")
    expect(page.get_by_role("list", name="Hints")).to_contain_text("the highest load is 4, on B–C")
    click_nodes(page, "BEC")
    expect(score).to_have_text("62")
    page.keyboard.press("ControlOrMeta+z")
    expect(score).to_have_text("37")

    page.get_by_role("tab", name="Network").click()
    node(page, "E").click()
    page.keyboard.press("Delete")
    page.get_by_role("tab", name="Exercises").click()
    press_button(page, "Restore the exercise’s scenario")
    expect(score).to_have_text("37")

    page.get_by_text("Worked solution", exact=True).click()
    press_button(page, "Load this solution")
    expect(score).to_have_text("100")
    press_button(page, "Next exercise")
    expect(page.get_by_text("Reroute one lightpath")).to_be_visible()
    page.get_by_role("tab", name="Lightpaths").click()


def test_the_plan_of_ones_own_router_is_the_answer_and_its_file_opens_again(blank_page, site_url):
    page = blank_page
    page.goto(site_url)
    page.get_by_role("tab", name="Exercises").click()
    page.get_by_role("button", name="Write your own router").click()
    page.get_by_text("Worked solution", exact=True).click()
    wait_for_state(page, "ready")
    # Until the student's code has run, any loads would be the optimizer's.
    expect(page.get_by_text("Bottleneck")).to_have_count(0)
    press_button(page, "Open this in the editor")
    expect(results(page)).to_be_visible()
    expect(page.locator(".map .load")).to_have_count(0)
    press_run(page)
    expect(results(page).get_by_role("table", name="Ranking")).to_be_visible()
    expect(page.locator(".map .highest").first).to_be_visible()
    page.get_by_role("tab", name="Exercises").click()
    expect(page.get_by_test_id("score")).to_have_text("100")
    press_button(page, "Hand in")
    page.get_by_label("Your name").fill("Team 1")
    with page.expect_download() as saved:
        press_button(page, "Save as a file")
    text = saved.value.path().read_text(encoding="utf-8")
    assert json.loads(text)["code"] == COURSE["router"].code
    page.keyboard.press("Escape")
    press_button(page, "Start over")
    expect(page.get_by_test_id("score")).to_have_text("0")
    choose_files(page, {"answer.json": text})
    expect(page.get_by_test_id("score")).to_have_text("100")


@pytest.fixture
def back_to_planning(page):
    """An exercise brings its own options and view, and the page is shared."""
    yield
    open_example(page, "Star")
    open_tab(page, "Lightpaths")
    press_button(page, "More options")
    page.get_by_label("Conversion", exact=True).select_option("full")
    press_button(page, "Done")
    wait_for_state(page, "ready")


@pytest.mark.usefixtures("back_to_planning")
def test_what_fits_is_solved_by_leaving_lightpaths_out(page):
    choose_files(page, {"exercise.json": json.dumps(COURSE["fit"].exercise.to_dict())})
    expect(page.get_by_text("room for 1")).to_be_visible()
    page.get_by_role("list", name="Lightpaths").get_by_role("button").nth(2).click()
    for route in ("B", "B", "C", "C", "EC", "D", "D"):
        click_nodes(page, route)
    expect(page.get_by_test_id("score")).to_have_text("100")
    expect(page.get_by_text("This carries 7 of 9 lightpaths, and no plan carries more.")).to_be_visible()


@pytest.mark.usefixtures("back_to_planning")
def test_the_grid_says_which_slots_are_closed(page):
    scenario = COURSE["fit"].exercise.scenario
    exercise = make_exercise(scenario, title="Closed", task="fit", options=Options(conversion="none"))
    choose_files(page, {"exercise.json": json.dumps(exercise.to_dict())})
    page.get_by_role("application", name="Wavelengths on each fiber").focus()
    for key in ("ArrowDown", "PageDown", "End"):
        page.keyboard.press(key)
    expect(page.locator(".slot-status")).to_have_text("λ2 on E ↔ C: unavailable")


@pytest.mark.usefixtures("back_to_planning")
def test_a_live_network_grows_around_its_pins(page):
    choose_files(page, {"exercise.json": json.dumps(COURSE["grow"].exercise.to_dict())})
    expect(page.get_by_test_id("score")).to_have_text("0")
    for route, row, wavelength in (("F", 3, 1), ("E", 2, 2), ("DEBC", 4, 1)):
        click_nodes(page, route)
        expect(page.get_by_text("Choose a wavelength for")).to_be_visible()
        pick_slot(page, row, wavelength)
    expect(page.get_by_test_id("score")).to_have_text("100")
    page.get_by_role("button", name="in service").first.click()
    click_nodes(page, "A")
    expect(page.get_by_text("Lightpath 1 is in service, and must stay.")).to_be_visible()


@pytest.mark.usefixtures("back_to_planning")
def test_regenerators_are_placed_and_a_spectrum_is_packed(page):
    choose_files(page, {"exercise.json": json.dumps(COURSE["regenerators"].exercise.to_dict())})
    score, verdict = page.get_by_test_id("score"), page.locator(".verdict")
    expect(page.get_by_text("The reach is 1,000 km.")).to_be_visible()
    click_nodes(page, "BCDB")
    expect(verdict).to_contain_text("Lightpath 1 runs 1,200 km from 'B' to 'D', past its reach")
    expect(page.locator(".map .note.tone-bad")).to_have_text(["600 km", "600 km"])
    link(page, "A", "B").press("Enter")
    lightpaths = page.get_by_role("list", name="Lightpaths").get_by_role("button")
    for at, clicks in enumerate(("EFDE", "BGB", "CDFCD")):
        lightpaths.nth(at).click()
        click_nodes(page, clicks)
    expect(score).to_have_text("100")
    expect(page.locator(".map .node .regenerator")).to_have_count(2)

    press_button(page, "Next exercise")
    for at, (row, slot) in enumerate(((0, 1), (0, 5), (1, 1), (2, 3), (2, 1), (3, 2))):
        expect(page.get_by_text(f"slots for lightpath {at + 1}.")).to_be_visible()
        pick_slot(page, row, slot)
    expect(verdict).to_contain_text("Lightpath 5 and lightpath 6 both use slot 2 on D–E")
    pick_slot(page, 3, 3)
    expect(verdict).to_have_text("With 6 slots, this is the proven optimum.")
