"""Measures the built site in Chromium: its start, the wait after an edit, and its longest tasks."""

import os
from pathlib import Path

from playwright.sync_api import sync_playwright

from scripts.benchmarks.instances import parser_with_folder
from scripts.benchmarks.page_start import start_up
from scripts.benchmarks.page_use import edit_times, longest_tasks
from tests.browser.chromium import launch_chromium
from tests.browser.server import serve


def main() -> None:
    parser = parser_with_folder(__doc__)
    parser.add_argument("--rounds", type=int, default=3, help="first visits to time; 0 skips the start")
    arguments = parser.parse_args()
    site = Path(os.environ.get("WAVELANE_DIST") or "dist")
    files = [arguments.folder / name for name in ("Y.4.1.net", "Y.4.100.1.trf")]
    for needed in (site / "index.html", *files):
        if not needed.exists():
            parser.error(f"{needed} is missing")
    with sync_playwright() as playwright:
        if arguments.rounds:
            print(start_up(playwright, site, arguments.rounds), flush=True)
        with serve(site) as url, launch_chromium(playwright) as browser:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(url)
            print(edit_times(page), flush=True)
            print(longest_tasks(page, files))


if __name__ == "__main__":
    main()
