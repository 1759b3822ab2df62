"""Redraws docs/pictures/ from the engine and the built site: `python -m scripts.pictures`."""

from base64 import b64decode

from playwright.sync_api import Locator, Page, expect, sync_playwright

from scripts.pictures.diagram import Diagram
from tests.browser.chromium import launch_chromium
from tests.browser.conftest import DIST, ROOT, watched_page
from tests.browser.driver import (
    ask_cpython,
    cpython_plan,
    make_scenario,
    open_example,
    open_tab,
    wait_for_state,
)
from tests.browser.server import serve

PICTURES = ROOT / "docs" / "pictures"
ONE_FIBER = make_scenario(
    ["AB"], [("A", "B", 3)], nodes=[{"name": "A", "x": 0, "y": 0}, {"name": "B", "x": 200, "y": 0}]
)


def draw_diagrams() -> None:
    detour, star, trap = (
        ask_cpython(op="example", name=name)["scenario"] for name in ("detour", "star", "trap")
    )
    tokens = (ROOT / "web" / "styles" / "tokens.css").read_text(encoding="utf-8")
    for name, scenario, options in [
        ("fiber", ONE_FIBER, {}),
        ("detour-shortest", detour, {"routing": "shortest"}),
        ("detour-optimal", detour, {}),
        ("star-converter", star, {}),
        ("star-no-converter", star, {"conversion": "none"}),
        ("trap", trap, {}),
    ]:
        svg = Diagram(scenario, cpython_plan(scenario, **options)).svg(tokens)
        (PICTURES / f"{name}.svg").write_text(svg, encoding="utf-8", newline="\n")


def take_screenshots(page: Page) -> None:
    wait_for_state(page, "ready")
    for button in page.get_by_role("button", name="Hide the welcome").all():
        button.click()
    page.get_by_role("tab", name="Grid").click()
    expect(page.locator(".land")).to_be_visible()
    photograph(page.locator("body"), "page")
    page.get_by_role("button", name="must cross").click()
    photograph(page.get_by_role("region", name="Network"), "cut")
    open_example(page, "West")
    open_tab(page, "Network")
    page.get_by_label("Channels", exact=True).fill("5")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="1 unrouted").click()
    wait_for_state(page, "ready")
    page.get_by_role("gridcell", name="Full cut").click()
    photograph(page.get_by_role("region", name="Network"), "full-cut")
    open_example(page, ask_cpython(op="example", name="eon-flexgrid")["scenario"]["name"])
    open_tab(page, "Grid")
    wait_for_state(page, "ready")
    photograph(page.locator("body"), "flexible-grid")


def photograph(part: Locator, name: str) -> None:
    page = part.page
    page.mouse.move(0, 0)
    page.wait_for_load_state("networkidle")
    # Playwright's own screenshot ends the animations, but only Chromium's can be WebP, a fraction of the size.
    page.screenshot(animations="disabled")
    request = {"format": "webp", "quality": 90, "clip": {**(part.bounding_box() or {}), "scale": 1}}
    shot = page.context.new_cdp_session(page).send("Page.captureScreenshot", request)
    (PICTURES / f"{name}.webp").write_bytes(b64decode(shot["data"]))


def main() -> None:
    if not (DIST / "index.html").exists():
        raise SystemExit(f"There is no site in {DIST}. Run `npm run build` first.")
    draw_diagrams()
    with (
        serve(DIST) as url,
        sync_playwright() as playwright,
        watched_page(launch_chromium(playwright), url) as page,
    ):
        page.goto(url)
        take_screenshots(page)
    for picture in sorted(PICTURES.iterdir()):
        print(f"{picture.name}: {picture.stat().st_size // 1000} KB")


if __name__ == "__main__":
    main()
