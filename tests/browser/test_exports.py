import json
import struct
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from tests.browser.driver import (
    ask_cpython,
    cpython_plan,
    expect_title,
    link_to,
    make_scenario,
    open_scenario,
    wait_for_state,
)
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.model.documents import format_json
from wavelane.studies.plan_table import plan_csv

NSFNET = ask_cpython(op="example", name="nsfnet")["scenario"]
SVG = "{http://www.w3.org/2000/svg}"

COUNT_COLORS = """async (bytes) => {
  const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
  const context = new OffscreenCanvas(200, 200).getContext("2d");
  context.drawImage(image, 0, 0, 200, 200);
  return new Set(new Uint32Array(context.getImageData(0, 0, 200, 200).data.buffer)).size;
}"""


@pytest.fixture
def dialog(page, site_url):
    """A link also brings the default options and view, whatever the test before has left."""
    page.goto(link_to(NSFNET, site_url))
    expect_title(page, "NSFNET")
    page.get_by_role("button", name="Export").click()
    yield page.get_by_role("dialog")
    page.keyboard.press("Escape")


def saved(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_bytes()


def test_documents_are_the_engine_s(page, dialog):
    plan = cpython_plan(NSFNET)
    assert saved(page, "Plan: JSON").decode() == format_json(plan)
    assert saved(page, "Plan: CSV").decode() == plan_csv(plan, scenario_from_dict(NSFNET))
    assert json.loads(saved(page, "Scenario: JSON")) == NSFNET
    model = ask_cpython(op="model", scenario=NSFNET, options=plan["options"])["text"]
    assert saved(page, "Integer program: LP").decode() == model


def test_images_stand_alone(page, dialog):
    for figure, words in (("Map", "Load: 0"), ("Loads", "Bound: 13 wavelengths"), ("Grid", "λ13")):
        source = saved(page, f"{figure}: SVG").decode()
        image = ElementTree.fromstring(source)
        texts = ["".join(text.itertext()) for text in image.iter(f"{SVG}text")]
        assert words in texts
        assert any(NSFNET["nodes"][0]["name"] in text for text in texts)
        assert not any(page_only in source for page_only in ("var(", "oklab", "class="))

        png = saved(page, f"{figure}: PNG")
        assert struct.unpack(">II", png[16:24]) == (2 * int(image.get("width")), 2 * int(image.get("height")))
        assert page.evaluate(COUNT_COLORS, list(png)) > 20


def test_report_replaces_the_page_on_paper_and_is_light(page, dialog):
    page.evaluate("() => { window.print = () => {}; }")
    page.emulate_media(color_scheme="dark")
    dialog.get_by_role("button", name="Report: Print").click()
    page.emulate_media(media="print")
    try:
        report = page.locator(".report")
        expect(page.locator("main")).to_be_hidden()
        expect(report).to_contain_text("49 lightpaths must cross these 4 links")
        expect(report.locator("table").last.locator("tbody tr")).to_have_count(91)
        assert report.locator("svg > rect").first.get_attribute("fill") == "rgb(255, 255, 255)"
    finally:
        page.emulate_media(media="null", color_scheme="light")
        page.evaluate("dispatchEvent(new Event('afterprint'))")
    expect(report).to_have_count(0)


def test_a_stale_plan_is_marked_and_not_exported(page):
    open_scenario(page, make_scenario([("A", "B")], [("A", "B", 1)]))
    page.get_by_role("button", name="More options").click()
    # Without lengths there is no plan in kilometers, so the old plan stays.
    page.get_by_label("Second objective").select_option("km")
    page.keyboard.press("Escape")
    wait_for_state(page, "error")
    expect(page.get_by_test_id("proof")).to_contain_text("Out of date")
    page.get_by_role("button", name="Export").click()
    expect(page.get_by_role("button", name="Plan: CSV")).to_be_disabled()
    expect(page.get_by_role("button", name="Scenario: JSON")).to_be_enabled()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="More options").click()
    page.get_by_label("Second objective").select_option("hops")
    page.keyboard.press("Escape")
    wait_for_state(page, "ready")
