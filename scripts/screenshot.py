"""Writes docs/screenshot.png from the built site: `python -m scripts.screenshot`."""

from playwright.sync_api import expect, sync_playwright

from tests.browser.chromium import launch_chromium
from tests.browser.conftest import DIST, ROOT, watched_page
from tests.browser.driver import wait_for_state
from tests.browser.server import serve

PICTURE = ROOT / "docs" / "screenshot.png"


def main() -> None:
    if not (DIST / "index.html").exists():
        raise SystemExit(f"There is no site in {DIST}. Run `npm run build` first.")
    with (
        serve(DIST) as url,
        sync_playwright() as playwright,
        watched_page(launch_chromium(playwright), url) as page,
    ):
        page.goto(url)
        wait_for_state(page, "ready")
        page.get_by_role("tab", name="Grid").click()
        expect(page.get_by_role("heading", name="NSFNET")).to_be_visible()
        expect(page.locator(".land")).to_be_visible()
        page.mouse.move(0, 0)
        page.wait_for_load_state("networkidle")
        page.screenshot(path=PICTURE, animations="disabled")
    print(f"Wrote {PICTURE} ({PICTURE.stat().st_size // 1000} KB)")


if __name__ == "__main__":
    main()
