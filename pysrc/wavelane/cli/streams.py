"""Standard output and standard error, either of which may be closed or full."""

import errno
import os
import sys
from typing import Any, TextIO

from wavelane.cli.progress import progress_line
from wavelane.model.directions import inert
from wavelane.model.errors import InputError


def emit(result: str | bytes) -> None:
    """Print a result. Raises `BrokenPipeError` if its reader (`head`, say) has left."""
    if sys.stdout is None:
        return
    try:
        with progress_line.making_way():
            if isinstance(result, str):
                sys.stdout.write(inert(result))
            else:
                sys.stdout.buffer.write(result)
            sys.stdout.flush()
    except OSError as error:
        _discard(sys.stdout)
        if error.errno in (errno.EPIPE, errno.EINVAL):  # Windows gives the second.
            raise BrokenPipeError from None
        raise InputError(f"standard output: cannot be written: {error.strerror}") from None


class Remarks:
    """Stands for standard error. A note that nobody can read must not end the work."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        try:
            self._stream.write(inert(text))
            self._stream.flush()
        except OSError:
            _discard(self._stream)
        return len(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


class RemarksBesideProgress(Remarks):
    def write(self, text: str) -> int:
        with progress_line.making_way(ends_line=text[-1:] in ("", "\n")):
            return super().write(text)


def _discard(stream: TextIO) -> None:
    """Without this, Python complains when it flushes at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
