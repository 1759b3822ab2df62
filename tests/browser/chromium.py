"""Starts Chromium. As a module, it exits with status 0 if that works, which is how set-up checks."""

import shutil

from playwright.sync_api import Browser, Error, Playwright, sync_playwright

COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def launch_chromium(playwright: Playwright) -> Browser:
    """Use the first Chromium on PATH that starts, or else Playwright's own."""
    for executable in filter(None, map(shutil.which, COMMANDS)):
        try:
            return playwright.chromium.launch(executable_path=executable)
        except Error:
            continue  # Ubuntu ships a stub named chromium-browser that only asks for a snap.
    return playwright.chromium.launch()


if __name__ == "__main__":
    with sync_playwright() as started:
        launch_chromium(started).close()
