import gzip
import json

import pytest
from playwright.sync_api import expect

from tests.browser.driver import (
    ask_cpython,
    assert_shows_summary,
    choose_files,
    chorded_ring,
    cpython_plan,
    open_scenario,
    wait_for_state,
)
from tests.browser.meddling import on_next, visit_with_tricks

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


def test_first_plan_needs_neither_the_library_nor_highs(blank_page, site_url):
    for pattern in ("**/python_stdlib.zip", "**/*.whl", "**/highs*"):
        blank_page.context.route(pattern, lambda route: route.abort())
    blank_page.goto(site_url)
    wait_for_state(blank_page, "ready")
    assert_shows_summary(blank_page, cpython_plan(DEFAULT))


@pytest.mark.parametrize("fault", ["missing", "rejected"])
def test_python_starts_plainly_when_the_snapshot_fails(blank_page, site_url, fault):
    def spoil(route):
        if fault == "missing":
            route.fulfill(status=404)
        else:
            memory = gzip.decompress(route.fetch().body())
            # Padded to the expected size with the gzip header's comment field, so that Pyodide itself gets it.
            packed = gzip.compress(bytes(4) + memory[4:4096] + bytes(len(memory) - 4096))
            comment = b"x" * (len(route.fetch().body()) - len(packed) - 1) + b"\0"
            route.fulfill(body=packed[:3] + b"\x10" + packed[4:10] + comment + packed[10:])

    blank_page.context.route("**/snapshot.bin", spoil, times=1)
    with blank_page.expect_console_message(lambda message: "without its snapshot" in message.text) as warning:
        blank_page.goto(site_url)
    assert {"missing": "404", "rejected": "magic number"}[fault] in warning.value.text
    wait_for_state(blank_page, "ready")
    assert_shows_summary(blank_page, cpython_plan(DEFAULT))


def test_wheels_load_on_demand_and_a_failed_one_can_be_tried_again(blank_page, site_url):
    page = blank_page
    visit_with_tricks(page, site_url)
    page.context.route("**/et_xmlfile*", lambda route: route.fulfill(status=503), times=1)
    on_next(page, "read", "need openpyxl")
    choose_files(page, {"ring.json": json.dumps(chorded_ring(5))})
    expect(page.get_by_role("alert")).to_contain_text("Could not download et_xmlfile")

    for size, package in ((5, "openpyxl"), (6, "networkx")):
        on_next(page, "read", f"need {package}")
        with page.context.expect_event("request", lambda request, package=package: package in request.url):
            open_scenario(page, chorded_ring(size))
        assert_shows_summary(page, cpython_plan(chorded_ring(size)))
