"""Time from navigation to the first live plan, beside a bare page that only calls `loadPyodide()`."""

from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import BrowserContext, Playwright

from scripts.benchmarks.slow_host import serve_slowly
from tests.browser.chromium import launch_profile
from wavelane.cli.table import Cell, table

_MEGABITS = 20
_REPEATS = 3
_PYODIDE = Path(__file__).parents[2] / "node_modules" / "pyodide"
_BARE_PAGE = b"""<!doctype html><script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
document.documentElement.dataset.state = "ready";
</script>"""
_NOTE_WHEN_READY = """
window.readyAt = new Promise((resolve) => {
  const check = () => document.documentElement.dataset.state === "ready" && resolve(performance.now());
  new MutationObserver(check).observe(document, { subtree: true, attributeFilter: ["data-state"] });
});
"""


def start_up(playwright: Playwright, site: Path, rounds: int) -> str:
    files = _files(site, "site") | _files(_PYODIDE, "bare") | {"bare/index.html": _BARE_PAGE}
    first: dict[str, list[float]] = {"bare": [], "site": []}
    repeat: dict[str, list[float]] = {"bare": [], "site": []}
    with serve_slowly(files, _MEGABITS) as url:
        for name in ["bare", "site"] * rounds:
            # A profile on disk, because a private window's cache is too small for Pyodide.
            with TemporaryDirectory() as folder, launch_profile(playwright, folder) as profile:
                profile.add_init_script(_NOTE_WHEN_READY)
                first[name].append(_visit(profile, f"{url}{name}/", stays_until_stored=name == "site"))
                repeat[name] += [_visit(profile, f"{url}{name}/") for _ in range(_REPEATS)]
    rows: list[list[Cell]] = []
    for title, seconds, target in ((f"First, at {_MEGABITS} Mbit/s", first, 1.3), ("Repeat", repeat, 0.3)):
        bare, ours = median(seconds["bare"]), median(seconds["site"])
        rows.append([title, f"{bare:.2f}", f"{ours:.2f}", f"{ours / bare:.2f}", str(target)])
    return table(("Visit", "Bare Pyodide (s)", "First plan (s)", "Ratio", "Target"), rows)


def _files(folder: Path, name: str) -> dict[str, bytes]:
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {f"{name}/{path.relative_to(folder).as_posix()}": path.read_bytes() for path in paths}


def _visit(profile: BrowserContext, url: str, stays_until_stored: bool = False) -> float:
    with profile.new_page() as page:
        page.wait_for_timeout(1000)  # Lets the browser finish starting, or closing the last page.
        page.goto(url, wait_until="commit")
        seconds = float(page.evaluate("window.readyAt")) / 1000
        if stays_until_stored:
            page.evaluate("navigator.serviceWorker.ready.then(() => {})")
        return seconds
