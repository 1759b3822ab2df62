import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import Browser, Page, Route, expect, sync_playwright

from tests.browser.chromium import launch_lightest
from tests.browser.driver import wait_for_state
from tests.browser.server import serve

ROOT = Path(__file__).parents[2]
DIST = ROOT / (os.environ.get("WAVELANE_DIST") or "dist")
# Only a guard against hanging: Python takes a while to start on a busy machine.
PATIENCE_MS = 120_000
THROW_ON_POLICY_VIOLATION = """
addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) => {
  throw new Error(`${violatedDirective} blocked ${blockedURI} in ${sourceFile}`);
});
"""

expect.set_options(timeout=PATIENCE_MS)


@pytest.fixture(scope="session")
def site_url() -> Iterator[str]:
    if not (DIST / "index.html").exists():
        pytest.fail(f"There is no site in {DIST}. Run `npm run build` first.", pytrace=False)
    with serve(DIST) as url:
        yield url


@pytest.fixture(scope="session")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield launch_lightest(playwright)


@contextmanager
def watched_page(browser: Browser, site_url: str, service_workers: str = "block") -> Iterator[Page]:
    """A page in a new profile that fails on an uncaught error, a breach of the Content-Security-Policy, or
    any request outside the site. A service worker would hide requests from the tests, so it is opt-in.
    """
    faults = []

    def refuse(route: Route) -> None:
        faults.append(f"requested {route.request.url}")
        route.abort()

    viewport = {"width": 1366, "height": 768}
    with browser.new_context(viewport=viewport, service_workers=service_workers) as context:
        context.add_init_script(THROW_ON_POLICY_VIOLATION)
        context.set_default_timeout(PATIENCE_MS)
        context.route(lambda url: not url.startswith(site_url), refuse)
        context.on("weberror", lambda uncaught: faults.append(str(uncaught.error)))
        yield context.new_page()
    assert faults == []


@pytest.fixture
def blank_page(browser: Browser, site_url: str) -> Iterator[Page]:
    """A page that has not visited the site yet."""
    with watched_page(browser, site_url) as page:
        yield page


@pytest.fixture(scope="session")
def page(browser: Browser, site_url: str) -> Iterator[Page]:
    """The running site, shared because Python is slow to start. Each test opens its own scenario."""
    with watched_page(browser, site_url) as page:
        page.goto(site_url)
        wait_for_state(page, "ready")
        yield page
