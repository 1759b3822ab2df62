"""What running code can reach. These pages block no request themselves, so only the site's own walls count."""

import json
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread

import pytest
from playwright.sync_api import expect

from tests.browser.coding import output, press_run, results, write_code
from tests.browser.conftest import PATIENCE_MS, watched_page
from tests.browser.driver import wait_for_state
from tests.browser.test_offline import visit_until_stored

WAYS_OUT = {"fetch", "xhr", "socket", "import", "worker"}
PROBES = """
import asyncio, json, js, networkx
from pyodide.ffi import to_js

OTHER = "OTHER_ORIGIN"

def first_event(target, *names):
    future = asyncio.Future()
    for name in names:
        setattr(target, "on" + name, lambda event: future.done() or future.set_result(event))
    return future

async def in_worker(expression):
    source = expression + ".catch(() => {}).then(() => postMessage(0))"
    worker = js.Worker.new(js.URL.createObjectURL(js.Blob.new(to_js([source]))))
    await first_event(worker, "message")

async def xhr():
    request = js.XMLHttpRequest.new()
    request.open("GET", f"http://{OTHER}/xhr", False)
    request.send()

async def databases():
    return [each.name for each in await js.indexedDB.databases()]

async def caches():
    return list(await js.caches.keys())

async def probe():
    found = {"origin": js.origin, "localStorage": hasattr(js, "localStorage")}
    for name, attempt in {
        "fetch": lambda: js.fetch(f"http://{OTHER}/fetch"),
        "xhr": xhr,
        "socket": lambda: first_event(js.WebSocket.new(f"ws://{OTHER}/socket"), "open", "error"),
        "import": lambda: in_worker(f"import('http://{OTHER}/import')"),
        "worker": lambda: in_worker(f"fetch('http://{OTHER}/worker')"),
        "databases": databases,
        "caches": caches,
    }.items():
        try:
            found[name] = str(await attempt())
        except Exception:
            found[name] = "refused"
    print(json.dumps(found))

probing = asyncio.ensure_future(probe())

def route(graph, requests):
    return [networkx.shortest_path(graph, *ends) for ends in requests]
"""
# A run's sandbox ends with the run, so its check is held back while the probes finish.
HOLD_THE_CHECK = """
const send = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message, ...rest) {
  if (!message?.json?.includes("own_judge")) send.call(this, message, ...rest);
};
"""
GIVE_FRAMES_THE_SITES_ORIGIN = """
const add = DOMTokenList.prototype.add;
DOMTokenList.prototype.add = function (...tokens) {
  add.call(this, ...tokens, ...(tokens.includes("allow-scripts") ? ["allow-same-origin"] : []));
};
"""
STORE_SOMETHING = """async () => {
  await caches.open("kept");
  await new Promise((resolve) => (indexedDB.open("kept").onsuccess = resolve));
}"""


@pytest.fixture
def other_origin():
    """A second server's address, and the paths that it was asked for."""
    asked = set()

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.add(self.path.lstrip("/"))
            self.send_error(404)

        def log_message(self, *_):
            """Keep request lines out of the test output."""

    with ThreadingHTTPServer(("127.0.0.1", 0), Recorder) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        yield f"127.0.0.1:{server.server_port}", asked
        server.shutdown()


def probe(context, site_url, address):
    context.set_default_timeout(PATIENCE_MS)
    context.add_init_script(HOLD_THE_CHECK)
    page = context.new_page()
    page.goto(site_url)
    wait_for_state(page, "ready")
    page.evaluate(STORE_SOMETHING)
    page.get_by_role("tab", name="Code").click()
    write_code(page, PROBES.replace("OTHER_ORIGIN", address))
    press_run(page)
    return json.loads(output(page).inner_text())


def test_running_code_reaches_no_other_origin_and_no_storage(browser, site_url, other_origin):
    address, asked = other_origin
    with browser.new_context() as context:
        found = probe(context, site_url, address)
    assert asked == set()
    walls = {"origin": "null", "localStorage": False, "databases": "refused", "caches": "refused"}
    assert walls.items() <= found.items()


def test_the_probes_get_through_without_the_walls(browser, site_url, other_origin):
    address, asked = other_origin
    with browser.new_context(bypass_csp=True) as context:
        context.add_init_script(GIVE_FRAMES_THE_SITES_ORIGIN)
        found = probe(context, site_url, address)
    assert asked == WAYS_OUT
    assert "kept" in found["databases"]
    assert "kept" in found["caches"]


def test_code_runs_offline(browser, site_url):
    with watched_page(browser, site_url, service_workers="allow") as page:
        visit_until_stored(page, site_url)
        page.context.set_offline(True)
        page.reload()
        page.get_by_role("tab", name="Code").click()
        wait_for_state(page, "ready")
        press_run(page)
        expect(results(page)).to_contain_text("Verified")
