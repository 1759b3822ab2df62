"""The terminal's front. Exit status: 0 done; 1 a plan is invalid or incomplete; 2 bad input."""

import gc
import io
import os
import sys
import threading
from collections.abc import Sequence
from contextlib import redirect_stderr
from typing import TextIO, cast

from wavelane.cli.arguments import build_parser
from wavelane.cli.progress import progress_line
from wavelane.cli.streams import Remarks, RemarksBesideProgress, emit
from wavelane.model import limits
from wavelane.model.errors import InputError, WavelaneError
from wavelane.solvers.programs import SOLVER_THREAD

_INTERRUPTED = 130
_PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # A narrow code page must not lose the result.
    if argv is None:
        gc.set_threshold(limits.OBJECTS_BETWEEN_COLLECTIONS)
    stderr = sys.stderr or io.StringIO()
    with (
        progress_line.shown_on(cast(TextIO, Remarks(stderr))),
        redirect_stderr(cast(TextIO, RemarksBesideProgress(stderr))),
    ):
        status = _run(argv)
    if argv is None and any(thread.name == SOLVER_THREAD for thread in threading.enumerate()):
        os._exit(status)  # The result is out; a normal exit would wait for an interrupted HiGHS.
    return status


def _run(argv: Sequence[str] | None) -> int:
    try:
        try:
            arguments = build_parser().parse_args(argv)
        finally:
            emit("")  # What --help has printed may still be in the buffer.
        status: int = arguments.command(arguments)
    except WavelaneError as error:
        print(f"wavelane: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        print("wavelane: interrupted", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        return _PIPE_CLOSED
    return status
