import re

import pytest
from playwright.sync_api import expect

from tests.browser.driver import (
    ask_cpython,
    chorded_ring,
    cpython_plan,
    open_scenario,
    shown_summary,
    wait_for_state,
)

DEFAULTS = ask_cpython(op="catalog")["defaults"]


def example(name):
    return ask_cpython(op="example", name=name)["scenario"]


def show(page, view):
    page.get_by_role("tab", name=view).click()


def column(page, position):
    return page.locator(f"[role=gridcell]:nth-child({position})")


@pytest.fixture(autouse=True)
def default_view_and_routing(page):
    yield
    show(page, "Lightpaths")
    page.get_by_label("Routing", exact=True).select_option(DEFAULTS["routing"])
    wait_for_state(page, "ready")


def test_proof_is_told_in_words_and_selects_its_cut(page):
    open_scenario(page, example("nsfnet"))
    proof = page.get_by_test_id("proof")
    expect(proof).to_contain_text("Optimal")
    proof.get_by_role("button", name="49 lightpaths must cross these 4 links, so at least 13").click()
    show(page, "Loads")
    expect(page.locator("[role=row].marked")).to_have_count(4)

    page.get_by_label("Routing", exact=True).select_option("shortest")
    wait_for_state(page, "ready")
    expect(proof).not_to_contain_text("Optimal")
    expect(page.locator(".summary")).to_contain_text(f"bound 13, +{shown_summary(page)['wavelengths'] - 13} ")


def test_selection_is_shared_between_views(page):
    scenario = chorded_ring(6, traffic="directed")
    open_scenario(page, scenario)
    lightpaths = cpython_plan(scenario)["lightpaths"]
    link = scenario["links"][1]
    users = [number for number, each in enumerate(lightpaths, 1) if 1 in each["links"]]

    show(page, "Loads")
    page.get_by_role("row", name=f"{link['source']} → {link['target']}").click()
    show(page, "Lightpaths")
    expect(column(page, 1)).to_have_text([str(number) for number in users])
    page.get_by_label(f"Only the {len(users)} on").uncheck()
    expect(page.locator("[role=row].marked")).to_have_count(len(users))

    # The third row of the grid is the second link, from its source.
    chosen = next(each for each in lightpaths if each["path"][:2] == [link["source"], link["target"]])
    number, wavelength = lightpaths.index(chosen) + 1, chosen["wavelengths"][0]
    show(page, "Grid")
    grid = page.get_by_role("application", name="Fibers by wavelength")
    for key in ["ArrowDown"] * 3 + ["ArrowRight"] * (wavelength - 1) + ["Enter"]:
        grid.press(key)
    expect(page.locator(".slot-status")).to_contain_text(f"lightpath {number},")
    show(page, "Lightpaths")
    expect(page.get_by_role("row", selected=True).get_by_role("gridcell").first).to_have_text(str(number))

    show(page, "Grid")
    grid.click(position={"x": 100, "y": 10})
    show(page, "Lightpaths")
    expect(column(page, 1)).to_have_text(
        [str(number) for number, each in enumerate(lightpaths, 1) if 1 in each["wavelengths"]]
    )


def test_lightpaths_sort_and_filter(page):
    scenario = chorded_ring(9)
    open_scenario(page, scenario)
    matching = [
        each for each in cpython_plan(scenario)["lightpaths"] if "N2" in (each["source"], each["target"])
    ]
    hops = sorted(str(len(each["links"])) for each in matching)
    page.get_by_label("Filter lightpaths").fill("n2")
    for order in (hops, hops[::-1]):
        page.get_by_role("columnheader").get_by_role("button", name="Hops").click()
        expect(column(page, 3)).to_have_text(order)
    page.get_by_label("Filter lightpaths").fill("Atlantis")
    expect(page.get_by_text("No lightpath matches")).to_be_visible()
    show(page, "Loads")  # Forgets the filter.


def test_a_point_of_the_curve_or_a_method_loads_its_plan(page):
    open_scenario(page, example("detour"))
    show(page, "Compare")
    page.get_by_role("button", name="Optimize: 3 wavelengths, 9 hops").click()
    wait_for_state(page, "ready")
    assert shown_summary(page).items() >= {"wavelengths": 3, "hops": 9}.items()
    expect(page.get_by_text("budget of 3 wavelengths")).to_be_visible()

    page.get_by_role("table").get_by_role("button", name="Shortest path").click()
    wait_for_state(page, "ready")
    assert shown_summary(page).items() >= {"wavelengths": 4, "hops": 8}.items()
    expect(page.get_by_role("button", name="Clear budget")).to_have_count(0)


def test_a_point_of_the_converter_curve_loads_its_plan(page):
    open_scenario(page, example("star"))
    show(page, "Compare")
    page.get_by_role("button", name="0 converters: 3 wavelengths, 6 hops").click()
    expect(page.get_by_text("budget of 0 converters")).to_be_visible()
    wait_for_state(page, "ready")
    assert shown_summary(page).items() >= {"wavelengths": 3, "converters": 0}.items()
    page.get_by_role("button", name="Clear budget").click()
    expect(page.get_by_test_id("wavelengths")).to_have_text("2")


def test_more_options(page):
    open_scenario(page, example("star"))
    page.get_by_role("button", name="Converters").click()
    expect(page.get_by_role("grid", name="Converters by node").get_by_role("row")).to_have_count(2)
    page.get_by_role("button", name="More options").click()
    dialog = page.get_by_role("dialog")
    for conversion, wavelengths in (("none", "3"), ("full", "2")):
        dialog.get_by_label("Conversion").select_option(conversion)
        expect(page.get_by_test_id("wavelengths")).to_have_text(wavelengths)

    dialog.get_by_label("Time limit").fill("-1")
    dialog.get_by_label("Time limit").press("Enter")
    expect(dialog).to_contain_text(re.compile("Time limit must be above 0"))
    wait_for_state(page, "ready")
    dialog.get_by_role("button", name="Done").click()
    show(page, "Loads")  # Forgets that converters were listed.
