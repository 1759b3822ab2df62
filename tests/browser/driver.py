"""What the browser tests do to the page, and the CPython answers they compare it with."""

import json
from itertools import combinations

from playwright.sync_api import Page, expect

from wavelane.bridge import handle


def ask_cpython(**request: object) -> dict:
    return json.loads(handle(json.dumps(request), lambda event: None))["result"]


def cpython_plan(scenario: dict, **options: str) -> dict:
    defaults = ask_cpython(op="catalog")["defaults"]
    return ask_cpython(op="solve", scenario=scenario, options=defaults | options)["plan"]


def make_scenario(links: list, demands: list, **extras: object) -> dict:
    """Build a scenario from (source, target) links and (source, target, lightpaths) demands."""
    names = dict.fromkeys(name for entry in links + demands for name in entry[:2])
    return {
        "format": "wavelane-scenario",
        "version": 1,
        "nodes": [{"name": name} for name in names],
        "links": [{"source": source, "target": target} for source, target in links],
        "demands": [
            {"source": source, "target": target, "lightpaths": count} for source, target, count in demands
        ],
        **extras,
    }


def chorded_ring(size: int, **extras: object) -> dict:
    """A ring with a few chords and a demand between every two nodes."""
    names = [f"N{index}" for index in range(size)]
    ring = [(names[index - 1], names[index]) for index in range(size)]
    chords = [(names[index], names[(index + 4) % size]) for index in range(0, size, 3)]
    return make_scenario(ring + chords, [(*pair, 1) for pair in combinations(names, 2)], **extras)


def wait_for_state(page: Page, state: str) -> None:
    expect(page.locator("html")).to_have_attribute("data-state", state)


def choose_files(page: Page, texts: dict[str, str]) -> None:
    files = [
        {"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in texts.items()
    ]
    page.get_by_test_id("open-file").set_input_files(files)


def open_scenario(page: Page, scenario: dict) -> None:
    choose_files(page, {"scenario.json": json.dumps(scenario)})
    wait_for_state(page, "ready")


def shown_summary(page: Page) -> dict[str, int]:
    return {key: int(page.get_by_test_id(key).inner_text()) for key in ("wavelengths", "hops", "converters")}


def assert_shows_summary(page: Page, plan: dict) -> None:
    assert shown_summary(page).items() <= plan["summary"].items()
