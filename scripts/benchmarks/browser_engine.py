"""Times the engine in the built site's own worker, in Chromium."""

import json
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

from tests.browser.chromium import launch_chromium
from tests.browser.driver import wait_for_state
from tests.browser.server import serve

_KEEP_FIRST_WORKER = """
window.Worker = class extends Worker {
  constructor(...args) { super(...args); window.firstWorker ??= this; }
};
"""
_ASK = """message => new Promise((resolve) => {
  const start = performance.now();
  firstWorker.onmessage = ({ data }) => data.type === "response" && resolve([data.json, performance.now() - start]);
  firstWorker.postMessage(message);
})"""
# The page starts a spare worker after its first plan.
_SETTLE_MS = 4000


def browser_plans(requests: list[str]) -> list[tuple[dict[str, Any], float]]:
    """Each request's plan, and the seconds until the worker answers. Loading and drawing are not counted."""
    with serve(Path("dist")) as url, sync_playwright() as playwright:
        page = launch_chromium(playwright).new_page(service_workers="block")
        page.add_init_script(_KEEP_FIRST_WORKER)
        page.goto(url)
        wait_for_state(page, "ready")
        page.wait_for_timeout(_SETTLE_MS)
        for part in ("library", "highs"):
            page.evaluate(_ASK, {"type": "load", "name": part})
        answers = [page.evaluate(_ASK, {"type": "request", "json": request}) for request in requests]
        return [(json.loads(text)["result"]["plan"], milliseconds / 1000) for text, milliseconds in answers]
