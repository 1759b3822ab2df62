"""Each pin is kept, and each lightpath obeys the rules of the demand that it serves."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from wavelane.checker.connections import Pair
from wavelane.checker.lightpaths import protection_of
from wavelane.checker.problem import Problem
from wavelane.checker.violation import Violation
from wavelane.checker.wanted import Wanted
from wavelane.model.errors import shown
from wavelane.model.matching import Matching
from wavelane.model.routes import Hazard, hazard_name, pair_of
from wavelane.model.scenario import PROTECTIONS, Demand, Pin
from wavelane.model.wording import counted

Record = Mapping[str, Any]
#: A dedicated backup will do for a shared one.
_WILL_DO = {"none": PROTECTIONS, "shared": ("shared", "dedicated"), "dedicated": ("dedicated",)}
#: A pair, with one of its volumes or with None for its other demands.
_Client = tuple[Pair, int | None]


class Service:
    """A plan does not say which of a pair's demands a lightpath serves. It is valid if they can be matched at all."""

    def __init__(self, problem: Problem, lightpaths: Sequence[Record]) -> None:
        self._problem, self._lightpaths = problem, lightpaths
        is_flexible, volumes = problem.scenario.is_flexible, [each.kind for each in problem.volumes.values()]
        pairs = {wanted.pair for wanted in (*problem.wanted, *volumes) if wanted.demand or is_flexible}
        pairs |= problem.ruled_out.keys()
        self._kinds = [wanted for wanted in problem.wanted if wanted.pair in pairs] + volumes
        # A volume takes any number of lightpaths.
        self._matching = Matching(
            {at: problem.wanted[each] or len(lightpaths) for at, each in enumerate(self._kinds)}
        )
        self._free: defaultdict[_Client, list[int]] = defaultdict(list)
        pins = defaultdict(list)
        for at, wanted in enumerate(self._kinds):
            client = wanted.pair, wanted.volume
            if pin := wanted.pinned and wanted.pinned.pin:
                pins[client, *_course(wanted.pair, pin.source, pin.links, pin.wavelengths)].append(at)
            else:
                self._free[client].append(at)
        clients: dict[int, _Client] = {}
        #: The lightpaths that serve nothing.
        self._spare: dict[int, _Client] = {}
        for index, each in enumerate(lightpaths if pairs else ()):
            if (pair := pair_of(problem.scenario, each["source"], each["target"])) in pairs:
                client = clients[index] = pair, problem.volume_of(each)
                links, held = _course(pair, each["source"], each["links"], each["wavelengths"])
                if not self._add(
                    index, pins.get((client, links, held), []) + pins.get((client, links, ()), [])
                ):
                    self._spare[index] = client
        # Only now, so that every pin that can be served is.
        for index, choices in self._matching.choices.items():
            self._matching.choices[index] = [*choices, *self._fitting(index, self._free[clients[index]])]
        # Kinds that had no room for one lightpath have none for the next, which a long search would only confirm.
        full = set()
        for index in sorted(self._spare, key=lambda index: "diverse" not in lightpaths[index]):
            if (kinds := tuple(self._matching.choices[index])) not in full and self._matching.add(
                index, kinds
            ):
                del self._spare[index]
            else:
                full.add(kinds)

    def demand_of(self, index: int) -> Demand | None:
        """None also for a demand with no rules."""
        at = self._matching.place_of.get(index)
        return None if at is None else self._kinds[at].demand

    def violations(self) -> Iterator[Violation]:
        for at, wanted in enumerate(self._kinds):
            if wanted.pinned and self._matching.room[at]:
                ends = f"{shown(wanted.pinned.pin.source)} to {shown(wanted.pinned.pin.target)}"
                yield Violation(
                    "pinned", f"pinned[{wanted.pinned.position}]: no lightpath from {ends} keeps it"
                )
        for index, client in self._spare.items():
            unserved = [self._kinds[at] for at in self._free[client] if self._matching.room[at]]
            for wanted in (unserved + self._problem.ruled_out_kinds[client[0]])[:1]:
                if objection := self._objection(index, wanted):
                    yield Violation(objection[0], f"lightpaths[{index}]{objection[1]}")
        taken: dict[tuple[str, Hazard], int] = {}
        for index, lightpath in enumerate(self._lightpaths):
            if index not in self._matching.place_of and "diverse" not in lightpath:
                continue
            group = (demand := self.demand_of(index)) and demand.diverse
            if lightpath.get("diverse", group) != group and index not in self._spare:
                yield Violation(
                    "diverse", f"lightpaths[{index}].diverse: is not the name that its demand gives"
                )
            for hazard in self._problem.routes.hazards(lightpath["links"]) if group else ():
                if (other := taken.setdefault((str(group), hazard), index)) != index:
                    both = f"lightpaths[{other}] and lightpaths[{index}] are diverse in {shown(group)}"
                    yield Violation("diverse", f"{both}, but both fail with {hazard_name(hazard)}")

    def _add(self, index: int, kinds: list[int]) -> bool:
        return self._matching.add(index, self._fitting(index, kinds))

    def _fitting(self, index: int, kinds: list[int]) -> list[int]:
        """Those with the lightpath's own diverse name come first."""
        label = self._lightpaths[index].get("diverse")
        return sorted(
            (at for at in kinds if not self._objection(index, self._kinds[at])),
            key=lambda at: ((demand := self._kinds[at].demand) and demand.diverse) != label,
        )

    def _objection(self, index: int, wanted: Wanted) -> tuple[str, str] | None:
        lightpath, (_, protection, demand, pinned) = self._lightpaths[index], wanted[:4]
        if (pinned or wanted.volume is None) and (slots := lightpath.get("slots", 1)) != wanted.slots:
            return "slots", f": is {counted(slots, 'slot')} wide, but its demand asks for {wanted.slots:,}"
        if protection_of(self._problem, lightpath) not in _WILL_DO[protection]:
            return "unprotected", f": lacks the {protection} backup that its demand is to have"
        if pinned:
            given, paths = (
                self._problem.scenario.pinned[pinned.position],
                (lightpath, lightpath.get("backup")),
            )
            if pinned.pin.mode != lightpath.get("mode") or not all(
                map(_is_kept, pinned.pin.paths, given.paths, paths)
            ):
                return "pinned", ": is not the pinned one"
        for place, path in (
            (("", lightpath), (".backup", lightpath.get("backup"))) if demand and demand.has_rules else ()
        ):
            if (
                path
                and demand
                and (breach := self._problem.routes.breach(demand, path["path"], path["links"]))
            ):
                return breach[0], f"{place}: {breach[1]}"
        return None


def _course(pair: Pair, source: str, *hops: Sequence[int]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(each if source == pair[0] else each[::-1]) for each in hops)


def _is_kept(pin: Pin, given: Pin, path: Any) -> bool:
    """`pin` has its regenerators filled in, but only those that were given are binding."""
    if given.regenerators and set(given.regenerators) != set(path.get("regenerators", ())):
        return False
    links, held = _course((pin.source, pin.target), path["path"][0], path["links"], path["wavelengths"])
    return links == pin.links and pin.wavelengths in ((), held)
