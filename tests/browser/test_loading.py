import pytest
from playwright.sync_api import expect

from tests.browser.driver import (
    ask_cpython,
    assert_shows_summary,
    cpython_plan,
    wait_for_state,
)

DEFAULT = ask_cpython(op="example", name=ask_cpython(op="catalog")["examples"][0]["id"])["scenario"]


def test_map_shows_while_python_downloads(blank_page, site_url):
    blank_page.context.route("**/*.wasm", lambda route: None)  # Never answered.
    blank_page.goto(site_url)
    expect(blank_page.locator(".map .node")).to_have_count(len(DEFAULT["nodes"]))
    expect(blank_page.get_by_role("progressbar", name="Downloading Python")).to_be_visible()
    wait_for_state(blank_page, "loading")


@pytest.mark.parametrize("name", ["pyodide.asm.wasm", "catalog.json"])
def test_failed_download_is_named_and_can_be_retried(blank_page, site_url, name):
    blank_page.context.route(f"**/{name}", lambda route: route.fulfill(status=503), times=1)
    blank_page.goto(site_url)
    wait_for_state(blank_page, "error")
    expect(blank_page.get_by_role("alert")).to_contain_text(name)
    blank_page.get_by_role("button", name="Retry").click()
    wait_for_state(blank_page, "ready")
    assert_shows_summary(blank_page, cpython_plan(DEFAULT))
