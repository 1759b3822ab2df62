"""A plain static host that serves the site under a sub-path, as GitHub Pages does."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from typing import ClassVar

SUB_PATH = "/courses/optical/"


class SubPathHandler(SimpleHTTPRequestHandler):
    # The system's table may lack these, or on Windows get them wrong, and then the browser refuses the file.
    extensions_map: ClassVar = {
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".css": "text/css",
        ".wasm": "application/wasm",
    }

    def handle(self) -> None:
        with suppress(ConnectionError):  # A page may close while it downloads.
            super().handle()

    def do_GET(self) -> None:
        if self.path.startswith(SUB_PATH):
            self.path = "/" + self.path.removeprefix(SUB_PATH)
            super().do_GET()
        else:
            self.send_error(404)

    def log_message(self, format: str, *args: object) -> None:
        """Keep request lines out of the test output."""


class Server(ThreadingHTTPServer):
    # Past the default of 5 waiting connections, Windows and macOS refuse the next; a browser opens more.
    request_queue_size = 128


@contextmanager
def serve(folder: Path) -> Iterator[str]:
    """Serve `folder` on a free port and yield the site's address."""
    with Server(("127.0.0.1", 0), partial(SubPathHandler, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()
