import io
import re
import sys
import threading

import pytest

import wavelane
from wavelane.cli import main, progress
from wavelane.cli.table import table


class Watched(io.StringIO):
    def __init__(self, is_terminal):
        super().__init__()
        self.isatty, self.ticked = lambda: is_terminal, threading.Event()

    def write(self, text):
        written = super().write(text)
        if " s] " in text:
            self.ticked.set()
        return written


@pytest.fixture
def stderr_of(monkeypatch):
    """Runs a command whose reading goes on, without a word, until progress has shown."""

    def run(arguments, is_terminal):
        stream, load = Watched(is_terminal), wavelane.load

        def slow_load(*files, **choices):
            assert stream.ticked.wait(60)
            progress.notice("read")
            return load(*files, **choices)

        monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
        monkeypatch.setattr(wavelane, "load", slow_load)
        monkeypatch.setattr(sys, "stderr", stream)
        assert main(arguments.split()) == 0
        return stream.getvalue()

    return run


@pytest.mark.parametrize(
    "arguments",
    [f"{name} star" for name in ("solve", "failures", "compare", "convert", "model")]
    + ["simulate star --wavelengths 2 --erlangs 1 --arrivals 1000"],
)
def test_every_command_shows_progress_while_a_step_is_silent(stderr_of, arguments):
    assert re.match(r"\[\d+ s\] Reading\n", stderr_of(arguments, is_terminal=False))


def test_on_a_terminal_a_note_starts_on_a_clean_line(stderr_of):
    assert re.match(
        r"(\r\[\d+ s\] Reading)+\r {13,}\rnote: read\n", stderr_of("convert star", is_terminal=True)
    )


def test_one_long_cell_does_not_widen_every_row():
    lines = table(("Route", "Hops"), [("x" * 5000, 1), ("y", 2)]).splitlines()
    assert lines[2:] == ["x" * 5000 + "     1", "y".ljust(200) + "     2"]
