"""An exercise, and its document."""

from collections.abc import Mapping
from dataclasses import dataclass
from dataclasses import field as default
from functools import cached_property
from typing import Any

from wavelane.classroom.exercises.entries import Entry, read_entries, read_line, read_text
from wavelane.classroom.exercises.moves import papers_move
from wavelane.classroom.exercises.service import bare_network, pinned_entries
from wavelane.classroom.exercises.trails import follow
from wavelane.core.network import Network, Route
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.source import located
from wavelane.model import limits
from wavelane.model.documents import check_header, field
from wavelane.model.errors import InputError, shown
from wavelane.model.reach import Reach
from wavelane.model.scenario import Scenario
from wavelane.planning.options import Options

EXERCISE_FORMAT = "wavelane-exercise"
EXERCISE_VERSION = 2
RULES = ("conversion", "protection", "disjoint")
MOST_BY_HAND = 300
#: Each task, and the figures that its target may set, the most important first.
TASKS = {
    "route": ("wavelengths", "hops"),
    "assign": ("wavelengths", "converters"),
    "plan": ("wavelengths", "hops", "converters"),
    "move": (),
    "cut": ("wavelengths",),
    "protect": ("wavelengths", "hops"),
    "code": ("wavelengths", "hops"),
    "fit": ("carried",),
    "regenerate": ("regenerators",),
    "pack": ("slots",),
}
_LONGEST_TEXT = 10_000

Figures = dict[str, int]


@dataclass(frozen=True, kw_only=True)
class Exercise:
    #: Answers name it. It tells exercises apart, and proves nothing.
    id: str
    title: str
    text: str = ""
    task: str
    scenario: Scenario
    options: Options = default(default_factory=Options)
    #: A route for each lightpath to start from. In the tasks "assign" and "pack", they are locked.
    start: tuple[Entry, ...] = ()
    target: Figures = default(default_factory=dict)
    #: What the engine and the paper's method reached when the exercise was set.
    best: Figures = default(default_factory=dict)
    proven: bool = False
    paper: Figures = default(default_factory=dict)

    def __post_init__(self) -> None:
        if not self.title:
            raise InputError("title: must not be blank")
        check_task(self.task, self.network)
        if sum(all(each.wavelengths) for each in self.pinned.values()) == len(self.network.requests):
            raise InputError("scenario: every lightpath is pinned; add some to plan")
        if self.start or self.locks_routes or self.task == "move":
            self._check_start()
        if self.task == "move" and not papers_move(self.network, self.start_routes):
            raise InputError("task: Min-Hops has no move to make from these routes; choose another task")

    @cached_property
    def network(self) -> Network:
        return bare_network(self.scenario, known_task(self.task), self.options)

    @cached_property
    def pinned(self) -> dict[int, Entry]:
        return pinned_entries(self.scenario, self.network, self.options)

    @cached_property
    def widths(self) -> list[int]:
        return [self.scenario.demands[each.demand].slots for each in self.network.wanted]

    @cached_property
    def reach(self) -> Reach:
        return Reach(self.scenario, self.network.routes)

    @cached_property
    def given(self) -> list[Entry]:
        """Each lightpath as the student finds it."""
        start = self.start or [Entry()] * len(self.network.requests)
        return [self.pinned.get(at, entry) for at, entry in enumerate(start)]

    @cached_property
    def start_routes(self) -> list[Route]:
        pairs = zip(self.network.requests, self.start, strict=True)
        return [follow(self.network, ends, entry.links)[0] for ends, entry in pairs]

    @property
    def asks_routes(self) -> bool:
        return self.task in ("route", "plan", "move", "protect", "fit", "regenerate")

    @property
    def locks_routes(self) -> bool:
        return self.task in ("assign", "pack")

    @property
    def asks_wavelengths(self) -> bool:
        """Where it does not, the fullest fiber's load counts. Sharing shows only in the wavelengths."""
        if self.task == "fit":
            return not all(self.network.converts)
        return self.task in ("assign", "plan", "code", "pack") or "shared" in self.network.protection

    def _check_start(self) -> None:
        network = self.network
        if len(self.start) != len(network.requests):
            raise InputError(f"start: must hold a route for each of the {len(network.requests):,} lightpaths")
        for index, (route, (source, target)) in enumerate(
            zip(self.start_routes, network.requests, strict=True)
        ):
            if not route or len(route) != len(self.start[index].links) or network.head[route[-1]] != target:
                ends = f"{shown(network.names[source])} to {shown(network.names[target])}"
                raise InputError(f"start[{index}].links: are not a path from {ends}")

    @classmethod
    def from_dict(cls, document: Any) -> "Exercise":
        document = check_header(document, EXERCISE_FORMAT, EXERCISE_VERSION)
        field(document, "id", str, "")
        scenario_document = field(document, "scenario", dict, "")
        with located("scenario"):
            scenario = scenario_from_dict(scenario_document)
        task = known_task(field(document, "task", str, ""))
        if TASKS[task] and not read_figures(document, "target", task):
            raise InputError(f"target: must set at least one of {', '.join(TASKS[task])}")
        return cls(
            id=read_line(document, "id"),
            title=read_line(document, "title"),
            text=read_text(document, "text", _LONGEST_TEXT),
            task=task,
            scenario=scenario,
            options=_read_rules(field(document, "options", dict, "") if "options" in document else {}),
            start=read_entries(document, "start"),
            target=read_figures(document, "target", task),
            best=read_figures(document, "best", task),
            proven="proven" in document and field(document, "proven", bool, ""),
            paper=read_figures(document, "paper", task),
        )

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": EXERCISE_FORMAT,
            "version": self.scenario.version,
            **{key: getattr(self, key) for key in ("id", "title", "text", "task")},
            "options": {name: getattr(self.options, name) for name in RULES},
            **{key: getattr(self, key) for key in ("target", "best", "proven", "paper")},
            **({"start": [entry.to_dict() for entry in self.start]} if self.start else {}),
            "scenario": scenario_to_dict(self.scenario),
        }


def check_task(task: str, network: Network) -> None:
    if not network.requests:
        raise InputError("scenario: has no lightpath to plan; add demands first")
    if task not in ("cut", "code") and len(network.requests) > MOST_BY_HAND:
        raise InputError(
            f"task: {len(network.requests):,} lightpaths are too many to plan by hand "
            f"(the limit is {MOST_BY_HAND}); ask for a cut or for a router"
        )
    if task == "protect" and not network.protected:
        raise InputError("task: no lightpath here can have a backup, or none asks for one")
    if task not in ("protect", "code") and network.protected:
        raise InputError(
            "task: some demands ask for protection; ask for backups, or take their protection off"
        )


def known_task(task: str) -> str:
    if task not in TASKS:
        raise InputError(f"task: must be one of {', '.join(TASKS)}, not {shown(task)}")
    return task


def _read_rules(record: Mapping[str, Any]) -> Options:
    for name in record:
        if name not in RULES:
            raise InputError(f"options: {shown(name)} is not one of {', '.join(RULES)}")
    return Options.from_dict(record)


def read_figures(document: Mapping[str, Any], key: str, task: str) -> Figures:
    record = field(document, key, dict, "") if key in document else {}
    for name, value in record.items():
        if name not in TASKS[task]:
            raise InputError(f"{key}: {shown(name)} is not a figure of the task {task!r}")
        limits.check_whole(value, 0 if name in ("converters", "regenerators") else 1, 10**9, f"{key}.{name}")
    return {name: record[name] for name in TASKS[task] if name in record}
