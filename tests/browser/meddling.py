"""Makes the site's real workers misbehave on cue, so that no test depends on how fast the machine is."""

from playwright.sync_api import Page, Route

from tests.browser.conftest import DIST
from tests.browser.driver import wait_for_state

_TAG_REQUESTS = """
const send = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (message) {
  const op = message.json && JSON.parse(message.json).op;
  const trick = window.tricks?.[op];
  if (trick) delete window.tricks[op];
  send.call(this, { ...message, trick });
};
"""
_PLAY_TRICKS = """
{
  let trick;
  const send = self.postMessage.bind(self);
  addEventListener("message", (event) => {
    if (event.data.type !== "request") return;
    // A hang waits for the request that is made again once HiGHS has loaded.
    if (!trick?.startsWith("hang")) trick = event.data.trick;
    if (trick === "raise") Object.assign(event.data, { json: '{"op": "no such operation"}' });
    if (!trick?.startsWith("need ")) return;
    event.stopImmediatePropagation();
    send({ type: "response", json: JSON.stringify({ needs: trick.slice(5) }) });
  });
  self.postMessage = (message) => {
    if (message.type !== "response" || !trick?.startsWith("hang")) return send(message);
    const { result } = JSON.parse(message.json);
    if (!result) return send(message);
    const { plan } = result;
    if (plan && trick === "hang after a draft") send({ type: "event", json: JSON.stringify({ type: "plan", plan }) });
    for (;;);
  };
}
"""


def visit_with_tricks(page: Page, site_url: str) -> None:
    def prepend(route: Route) -> None:
        script = (DIST / route.request.url.removeprefix(site_url)).read_text(encoding="utf-8")
        route.fulfill(body=_PLAY_TRICKS + script, content_type="text/javascript")

    page.add_init_script(_TAG_REQUESTS)
    page.context.route("**/assets/worker-*.js", prepend)
    page.goto(site_url)
    wait_for_state(page, "ready")


def on_next(page: Page, op: str, trick: str) -> None:
    """`trick` is "hang", "hang after a draft", "raise", or "need" and a package's name."""
    page.evaluate("([op, trick]) => { window.tricks = { ...window.tricks, [op]: trick } }", [op, trick])
