import pytest
from playwright.sync_api import expect

from tests.browser.driver import ask_cpython, make_scenario, open_scenario, wait_for_state

LINE = [("A", "B"), ("B", "C"), ("C", "D")]


@pytest.fixture
def demands(page):
    open_scenario(page, make_scenario(LINE, [("A", "B", 1), ("B", "A", 2)]))
    page.get_by_role("tab", name="Demands").click()
    view = page.get_by_role("tabpanel")
    view.get_by_role("button", name="Matrix").click()
    yield view
    page.get_by_role("tab", name="Lightpaths").click()
    wait_for_state(page, "ready")


def cell(view, row, column):
    return view.get_by_role("gridcell").nth(4 * "ABCD".index(row) + "ABCD".index(column))


def expect_hops(page, hops):
    expect(page.get_by_test_id("hops")).to_have_text(str(hops))


def paste(target, text):
    target.evaluate(
        """(element, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            element.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }""",
        text,
    )


def test_typing_after_one_click_replaces_the_first_cell_too(page, demands):
    cell(demands, "A", "B").click()
    page.keyboard.type("4\n")
    expect_hops(page, 4)


def test_the_plan_follows_a_cell(page, demands):
    expect(cell(demands, "A", "B")).to_have_text("3")
    cell(demands, "A", "C").click()
    page.keyboard.press("ArrowRight")
    page.keyboard.type("12\n")
    expect(cell(demands, "D", "A")).to_have_text("12")
    expect_hops(page, 3 + 12 * 3)

    for text, message in [("1.5", "not a count"), ("200000", "past the limit")]:
        page.keyboard.type(f"{text}\n")
        expect(demands.get_by_role("alert")).to_contain_text(message)
        page.keyboard.press("Escape")
        expect(cell(demands, "B", "D")).to_have_text("")

    cell(demands, "B", "A").click()
    page.keyboard.press("Delete")
    expect_hops(page, 12 * 3)


def test_the_heads_stay_in_view_at_the_far_corner_of_a_large_matrix(page, demands):
    open_scenario(page, make_scenario([(f"N{at}", f"N{at + 1}") for at in range(99)], [("N0", "N1", 1)]))
    demands.get_by_role("grid").press("Control+End")
    for role in ("rowheader", "columnheader"):
        expect(demands.get_by_role(role, name="N99")).to_be_in_viewport()
    assert demands.get_by_role("gridcell").count() < 1000


def test_the_list_adds_changes_and_removes(page, demands):
    demands.get_by_role("button", name="List").click()
    demands.get_by_role("combobox", name="target").select_option("D")
    demands.get_by_role("button", name="Add").click()
    expect_hops(page, 3 + 3)
    demands.get_by_label("Count").fill("4")
    demands.get_by_label("Count").press("Enter")
    expect_hops(page, 3 + 4 * 3)
    demands.get_by_role("row").nth(2).click()
    demands.get_by_role("button", name="Remove").click()
    expect_hops(page, 1 + 4 * 3)


def test_traffic_is_cleared_generated_and_scaled(page, demands):
    demands.get_by_role("button", name="Clear").click()
    demands.get_by_role("button", name="One lightpath for every pair").click()
    expect_hops(page, 10)
    demands.get_by_role("button", name="Scale…").click()
    page.get_by_role("dialog").get_by_role("button", name="Scale").click()
    expect_hops(page, 20)

    demands.get_by_role("button", name="Generate…").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_label("Pattern").select_option("gravity")
    dialog.get_by_label("Seed").fill("7")
    dialog.get_by_role("button", name="Generate").click()
    parameters = {"lightpaths": 20, "seed": 7}
    made = ask_cpython(op="traffic", scenario=make_scenario(LINE, []), kind="gravity", parameters=parameters)
    for demand in made["scenario"]["demands"]:
        expect(cell(demands, demand["source"], demand["target"])).to_have_text(str(demand["lightpaths"]))


def test_a_pasted_block_fills_from_the_cell(page, demands):
    cell(demands, "A", "C").click()
    paste(demands.get_by_role("grid"), "1\t2\r\n\t4\r\n")
    expect_hops(page, 3 + 1 * 2 + 2 * 3 + 4 * 2)
    paste(demands.get_by_role("grid"), "7\t7\t7")
    expect(demands.get_by_role("alert")).to_contain_text("past the edge")
    expect(cell(demands, "A", "C")).to_have_text("1")


def test_a_pasted_table_replaces_the_demands(page, demands):
    paste(page.locator("body"), "A\tD\t2\nB\tC\t1\n")
    expect_hops(page, 7)
    demands.get_by_role("button", name="Paste…").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("textbox").fill("A\tNowhere\t5")
    dialog.get_by_role("button", name="Replace demands").click()
    expect(dialog.get_by_role("alert")).to_contain_text("Nowhere")
    dialog.get_by_role("textbox").fill("A\tC\t5")
    dialog.get_by_role("button", name="Replace demands").click()
    expect_hops(page, 10)
