"""An exercise of the course, as it is written down, with its worked solution."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from wavelane.classroom.exercises.answer import Answer
from wavelane.classroom.exercises.authoring import make_exercise
from wavelane.classroom.exercises.entries import Entry
from wavelane.classroom.exercises.exercise import Exercise
from wavelane.model.scenario import Demand, Link, Node, Pin, Scenario
from wavelane.planning.options import Options
from wavelane.planning.solving import solve


@dataclass(frozen=True, kw_only=True)
class Lesson:
    """Nodes are letters. A path is written "ABC", with wavelengths "ABC:12", and with a backup "ABC/ADC".

    One that is regenerated at B is "ABC@B". A lightpath that is left out is written as its source alone.
    A number after a link is its kilometers, and after a demand its lightpaths, or in the task "pack" its width.
    """

    #: Answers name it, so neither it nor the problem may change once published.
    id: str
    title: str
    summary: str
    text: str
    task: str
    positions: dict[str, tuple[int, int]]
    links: str
    demands: str
    start: str = ""
    protection: str | None = None
    #: The target is then the fewest hops within this many wavelengths.
    budget: int | None = None
    conversion: str = "full"
    channels: int | None = None
    unavailable: dict[str, tuple[int, ...]] = field(default_factory=dict)
    pinned: str = ""
    reach_km: int | None = None
    cannot_regenerate: str = ""
    steps: tuple[str, ...]
    paths: str = ""
    side: str = ""
    code: str = ""

    @cached_property
    def exercise(self) -> Exercise:
        scenario = Scenario(
            tuple(
                Node(letter, x=x, y=y, regenerates=letter not in self.cannot_regenerate)
                for letter, (x, y) in self.positions.items()
            ),
            tuple(
                Link(ends[0], ends[1], int(ends[2:] or 0) or None, unavailable=self.unavailable.get(ends, ()))
                for ends in self.links.split()
            ),
            tuple(map(self._demand, self.demands.split())),
            name=self.title,
            channels=self.channels,
            pinned=tuple(map(self._pin, self.pinned.split())),
            reach_km=self.reach_km,
        )
        target = None
        if self.budget:
            target = {
                "wavelengths": self.budget,
                "hops": solve(scenario, wavelength_budget=self.budget).summary.hops,
            }
        made = make_exercise(
            scenario,
            title=self.title,
            text=self.text,
            task=self.task,
            options=Options(conversion=self.conversion),
            start=self._entries(self.start),
            target=target,
        )
        return replace(made, id=self.id)

    @property
    def solution(self) -> Answer:
        return replace(self.answer(self.paths), side=tuple(self.side), code=self.code)

    def answer(self, paths: str) -> Answer:
        return Answer(exercise_id=self.id, exercise_title=self.title, lightpaths=self._entries(paths))

    def _entries(self, paths: str) -> tuple[Entry, ...]:
        return tuple(map(self._entry, paths.split()))

    def _demand(self, written: str) -> Demand:
        demand = Demand(written[0], written[1], int(written[2:] or 1), self.protection)
        return replace(demand, lightpaths=1, slots=demand.lightpaths) if self.task == "pack" else demand

    def _pin(self, written: str) -> Pin:
        nodes, entry = written.partition(":")[0], self._entry(written)
        return Pin(nodes[0], nodes[-1], entry.links, entry.wavelengths)

    def _entry(self, written: str) -> Entry:
        working, _, backup = written.partition("/")
        working, _, regenerators = working.partition("@")
        nodes, _, digits = working.partition(":")
        known = [set(ends[:2]) for ends in self.links.split()]
        links = tuple(known.index(set(hop)) for hop in pairwise(nodes))
        wavelengths = tuple(map(int, digits.ljust(len(links), digits[-1:] or "0")))
        return Entry(links, wavelengths, self._entry(backup) if backup else None, tuple(regenerators))
