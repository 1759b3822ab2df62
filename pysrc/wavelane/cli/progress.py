"""Notes and progress on standard error. Progress is one rewritten line on a terminal, an occasional line in a log.

A thread keeps it going, so that no step has to report for the command to show that it is alive.
"""

import shutil
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TextIO

_QUIET_SECONDS = 0.8
_SECONDS_BETWEEN_REDRAWS = 0.2
_SECONDS_BETWEEN_LOG_LINES = 1.0
_SECONDS_THAT_A_DETAIL_HOLDS = 5.0


def notice(message: str) -> None:
    print(f"note: {message}", file=sys.stderr)


class _ProgressLine:
    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._stream = sys.stderr
        self._width = 0
        self._detail = "", 0.0
        self._step = ""
        self._is_mid_line = False

    def detail(self, message: str) -> None:
        self._detail = message, monotonic() + _SECONDS_THAT_A_DETAIL_HOLDS

    def begin(self, step: str) -> None:
        """The step shows whenever there is no recent detail."""
        self._step, self._detail = step, ("", 0.0)

    @contextmanager
    def shown_on(self, stream: TextIO) -> Iterator[None]:
        self._stream, self._is_mid_line, done = stream, False, threading.Event()
        self.begin("Reading")
        ticker = threading.Thread(target=self._tick, args=(done,), daemon=True)
        ticker.start()
        try:
            yield
        finally:
            done.set()
            ticker.join()
            self._erase()

    @contextmanager
    def making_way(self, *, ends_line: bool = True) -> Iterator[None]:
        """For whatever else is printed. A line that is left open, such as a prompt, is not broken into."""
        with self._lock:
            self._erase()
            yield
            self._is_mid_line = not ends_line

    def _tick(self, done: threading.Event) -> None:
        started, pause = monotonic(), _QUIET_SECONDS
        while not done.wait(pause):
            pause = _SECONDS_BETWEEN_REDRAWS if self._stream.isatty() else _SECONDS_BETWEEN_LOG_LINES
            with self._lock:
                (detail, until), now = self._detail, monotonic()
                if not self._is_mid_line and not done.is_set():
                    self._draw(f"[{now - started:.0f} s] {detail if now < until else self._step}")

    def _draw(self, line: str) -> None:
        if self._stream.isatty():
            line = line[: shutil.get_terminal_size().columns - 1]
            self._stream.write("\r" + line.ljust(self._width))
            self._width = len(line)
        else:
            self._stream.write(line + "\n")

    def _erase(self) -> None:
        if self._width:
            self._stream.write("\r" + " " * self._width + "\r")
            self._width = 0


progress_line = _ProgressLine()
