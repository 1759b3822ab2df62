"""Times the engine in the built site's own worker, in Chromium."""

from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

import wavelane
from tests.browser.chromium import launch_chromium
from tests.browser.driver import open_scenario, shown_summary, wait_for_state
from tests.browser.server import serve
from wavelane.formats.scenario_json import scenario_to_dict

_LAST_SOLVE_MS = "performance.getEntriesByName('solve').at(-1).duration"


def browser_plans(scenarios: list[wavelane.Scenario]) -> list[tuple[dict[str, Any], float]]:
    """Each plan's summary, and the seconds from the page's request to the worker's answer.

    The first scenario is solved once beforehand, so that loading HiGHS is not counted.
    """
    with serve(Path("dist")) as url, sync_playwright() as playwright:
        page = launch_chromium(playwright).new_page()
        page.goto(url)
        wait_for_state(page, "ready")
        results = []
        for scenario in [scenarios[0], *scenarios]:
            open_scenario(page, scenario_to_dict(scenario))
            results.append((shown_summary(page), page.evaluate(_LAST_SOLVE_MS) / 1000))
        return results[1:]
