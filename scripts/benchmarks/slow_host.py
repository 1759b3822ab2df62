"""A static host like GitHub Pages (gzip, ten minutes of caching), behind one line of limited speed."""

import gzip
import mimetypes
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Lock, Thread
from time import monotonic, sleep

_CHUNK_BYTES = 32_768
_TYPES = {"js": "text/javascript", "mjs": "text/javascript", "wasm": "application/wasm"}
_ALREADY_PACKED = (".zip", ".whl", ".bin")


class _Line:
    """One budget of bytes a second, which all connections share."""

    def __init__(self, megabits: float) -> None:
        self._seconds_per_byte = 8 / (megabits * 1e6)
        self._free_at = 0.0
        self._lock = Lock()

    def carry(self, size: int) -> None:
        with self._lock:
            # Up to one chunk may be caught up, or every late wake-up would slow the line.
            start = max(self._free_at, monotonic() - _CHUNK_BYTES * self._seconds_per_byte)
            done = self._free_at = start + size * self._seconds_per_byte
        sleep(max(0, done - monotonic()))


@contextmanager
def serve_slowly(files: Mapping[str, bytes], megabits: float) -> Iterator[str]:
    """Serve `files`, given by path, and yield the address of their root."""
    line = _Line(megabits)
    bodies = {
        path: body if path.endswith(_ALREADY_PACKED) else gzip.compress(body, 6)
        for path, body in files.items()
    }

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_GET(self) -> None:
            path = self.path[1:] + ("index.html" if self.path.endswith("/") else "")
            if path not in bodies:
                return self.send_error(404)
            body = bodies[path]
            content_type = _TYPES.get(path.rpartition(".")[2]) or mimetypes.guess_type(path)[0]
            self.send_response(200)
            self.send_header("Content-Type", content_type or "application/octet-stream")
            self.send_header("Content-Length", str(len(body)))
            self.send_header("Cache-Control", "max-age=600")
            if not path.endswith(_ALREADY_PACKED):
                self.send_header("Content-Encoding", "gzip")
            self.end_headers()
            for start in range(0, len(body), _CHUNK_BYTES):
                chunk = body[start : start + _CHUNK_BYTES]
                line.carry(len(chunk))
                self.wfile.write(chunk)

        def handle(self) -> None:
            with suppress(ConnectionError):  # A page may close while it is still downloading.
                super().handle()

        def log_message(self, format: str, *args: object) -> None:
            """Keep request lines out of the results."""

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
