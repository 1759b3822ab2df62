"""Runs the user's code, and reports its failures by its own lines."""

import linecache
import random
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from traceback import TracebackException
from types import ModuleType
from typing import Any

from wavelane.core.network import Route
from wavelane.core.run import Run
from wavelane.model.errors import InputError, WavelaneError
from wavelane.model.scenario import Scenario
from wavelane.planning import user_functions
from wavelane.planning.options import Options

SIGNATURES = {"route": "route(graph, requests)", "assign": "assign(graph, routes)"}
_MODULE = "own_algorithm"


class CodeError(WavelaneError):
    """The user's code raised an exception. The message is its traceback, and `line` is where it ended."""

    def __init__(self, message: str, line: int | None) -> None:
        super().__init__(message)
        self.line = line


@dataclass(frozen=True)
class Algorithm:
    route: user_functions.RoutingFunction | None
    assign: user_functions.AssignmentFunction | None

    @classmethod
    def from_source(cls, source: str, filename: str, seed: int = 0) -> "Algorithm":
        """Runs the file. `random` is seeded before that and before each call, so that a run can be repeated."""
        linecache.cache[filename] = (len(source), None, source.splitlines(keepends=True), filename)
        module = sys.modules[_MODULE] = ModuleType(_MODULE)
        module.__file__ = filename
        with _running(filename, seed):
            exec(compile(source, filename, "exec"), vars(module))
        functions = [vars(module).get(name) for name in SIGNATURES]
        if not any(map(callable, functions)):
            raise InputError(f"{filename}: must define {' or '.join(SIGNATURES.values())}, or both")
        return cls(*(_guarded(each, filename, seed) if callable(each) else None for each in functions))

    def answer(self, scenario: Scenario, options: Options, given: list[Route] | None) -> dict[str, Any]:
        """What the functions return, as plain data. Without `route`, wavelengths go on the `given` routes."""
        network = options.network(scenario)
        answer: dict[str, Any] = {}
        routes = given or []
        if self.route:
            routes = user_functions.as_router(self.route)(network, Run())
            answer["paths"] = [network.names_of(route) for route in routes]
        if self.assign:
            layout = user_functions.as_assigner(self.assign)(network, routes, Run())
            # A layout names a block by its highest slot.
            answer["wavelengths"] = [
                [slot - network.width(path, route) + 1 for slot in slots]
                for path, (route, slots) in enumerate(zip(*layout, strict=True))
            ]
        return answer


def _guarded(function: Any, filename: str, seed: int) -> Callable[[Any, Any], Any]:
    def call(graph: Any, items: Any) -> Any:
        with _running(filename, seed):
            # A generator runs the user's code only as it is read.
            result = _read_out(function(graph, items))
            return [_read_out(item) for item in result] if isinstance(result, list) else result

    call.__name__ = filename
    return call


def _read_out(value: Any) -> Any:
    return list(value) if isinstance(value, Iterator) else value


@contextmanager
def _running(filename: str, seed: int) -> Iterator[None]:
    random.seed(seed)
    try:
        yield
    except (Exception, SystemExit) as error:
        report = TracebackException.from_exception(error)
        _keep_own_frames(report, filename)
        line = report.stack[-1].lineno if report.stack else None
        if isinstance(error, SyntaxError) and error.filename == filename:
            line = error.lineno
        raise CodeError("".join(report.format()).rstrip(), line) from None


def _keep_own_frames(report: TracebackException, filename: str) -> None:
    report.stack[:] = [frame for frame in report.stack if frame.filename == filename]
    for related in (report.__cause__, report.__context__, *(report.exceptions or ())):
        if related:
            _keep_own_frames(related, filename)
    # What a library raised and caught on the way is not the user's concern.
    if report.__context__ and not report.__context__.stack:
        report.__context__ = None
    if report.__cause__ and not report.__cause__.stack:
        report.__cause__ = None
