"""Starts Chromium. As a module, it exits with status 0 if that works, which is how set-up checks."""

import shutil
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from playwright.sync_api import Browser, BrowserContext, Error, Playwright, sync_playwright

#: Chromium's engine without the browser around it, whose interface starts anew for each profile.
HEADLESS_SHELL = "chromium-headless-shell"
COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", HEADLESS_SHELL)
#: Most of the tests' workers end before optimizing Python's WebAssembly has paid off.
_OPTIMIZE_LATER = "--js-flags=--wasm-tiering-budget=200000000"
Started = TypeVar("Started")


def launch_chromium(playwright: Playwright) -> Browser:
    return _first_that_starts(playwright.chromium.launch)


def launch_lightest(playwright: Playwright) -> Browser:
    """For the tests, which open many profiles. Benchmarks and pictures prefer the browser that a user has."""
    return _first_that_starts(partial(playwright.chromium.launch, args=[_OPTIMIZE_LATER]), HEADLESS_SHELL)


def launch_profile(playwright: Playwright, folder: str) -> BrowserContext:
    """Chromium with its profile and caches on disk, as a user has it."""
    return _first_that_starts(partial(playwright.chromium.launch_persistent_context, folder))


def _first_that_starts(launch: Callable[..., Started], *preferred: str) -> Started:
    """Use the first Chromium on PATH that starts, then an installed Chrome or Edge, or else Playwright's own."""
    choices = [{"executable_path": path} for path in map(shutil.which, (*preferred, *COMMANDS)) if path]
    for choice in [*choices, {"channel": "chrome"}, {"channel": "msedge"}]:
        try:
            return launch(**choice)
        except Error:
            continue  # Ubuntu ships a stub named chromium-browser that only asks for a snap.
    return launch()


if __name__ == "__main__":
    with sync_playwright() as started:
        launch_lightest(started).close()
