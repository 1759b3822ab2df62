"""Sorts the lightpaths that a failure hits into lost, switched and ended, and has the lost restored."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import chain, zip_longest
from operator import attrgetter
from typing import Any

from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.choices import posed_by
from wavelane.model.modes import from_millionths, millionths
from wavelane.model.scenario import Scenario
from wavelane.studies.failures.effort import Effort
from wavelane.studies.failures.holdings import Holdings, Slot
from wavelane.studies.failures.restoration import Restorer
from wavelane.studies.failures.results import Failure, FailureAnalysis, Restoration
from wavelane.studies.failures.ruled import Ruled


class Analyst:
    """Takes a valid plan's document."""

    def __init__(self, scenario: Scenario, plan: Mapping[str, Any]) -> None:
        conversion = "none" if plan.get("options", {}).get("conversion") == "none" else "full"
        posed = posed_by(scenario, plan.get("options", {}))
        self._network = network = Network(posed.without_traffic(), conversion)
        self._ruled = Ruled(network, scenario, plan)
        self._risks: defaultdict[str, list[int]] = defaultdict(list)
        for at, link in enumerate(scenario.links):
            for risk in link.risks:
                self._risks[risk].append(at)
        lightpaths = plan["lightpaths"]
        self._ends = [(network.index[each["source"]], network.index[each["target"]]) for each in lightpaths]
        self._gbps = [millionths(each.get("gbps", 0)) for each in lightpaths if scenario.volumes]
        self._has_volumes = bool(scenario.volumes)
        self._holdings = Holdings(network, plan)
        self._users: list[list[int]] = [[] for _ in range(network.fiber_count)]
        self._backup_users: list[list[int]] = [[] for _ in range(network.fiber_count)]
        for users, paths in (
            (self._users, self._holdings.working),
            (self._backup_users, self._holdings.backups),
        ):
            for lightpath, (fibers, _) in enumerate(paths):
                for fiber in fibers:
                    users[fiber].append(lightpath)
        self._contested = self._contested_slots([each["path"][1:-1] for each in lightpaths])

    def every_failure(self, run: Run | None = None) -> FailureAnalysis:
        """With a run, restorations are sought for the worst failures first, for as long as its effort lasts."""
        effort = Effort(run, len(self._holdings.numbers))
        kinds = (
            [self._sorted(link=link) for link in range(len(self._network.scenario.links))],
            [self._sorted(node=node) for node in self._network.names],
            [self._sorted(risk=risk) for risk in self._risks],
        )
        turns = [each for row in zip_longest(*map(_ranked, kinds)) for each in row if each]
        done: dict[int, Failure] = {}
        for failure in turns:
            if run:
                run.progress(f"Restoring: {len(done):,} of {len(turns):,} failures")
            done[id(failure)] = self._with_restorations(failure, effort)
        return FailureAnalysis(*[_ranked(done[id(each)] for each in kind) for kind in kinds])

    def cut(self, link: int) -> Failure:
        return self._with_restorations(self._sorted(link=link), Effort(None, 0))

    def fail(self, node: str) -> Failure:
        return self._with_restorations(self._sorted(node=node), Effort(None, 0))

    def strike(self, risk: str) -> Failure:
        return self._with_restorations(self._sorted(risk=risk), Effort(None, 0))

    def worst_link_loss(self) -> int:
        """The most lightpaths that one cut loses. This needs no restoration, so it is quick."""
        links = range(len(self._network.scenario.links))
        return max((len(self._sorted(link=link).lost) for link in links), default=0)

    def _sorted(self, link: int | None = None, node: str | None = None, risk: str | None = None) -> Failure:
        """Of two backups that need one shared slot, the earlier gets it."""
        dark, backups = self._dark(link, node, risk), self._holdings.backups
        failed = -1 if node is None else self._network.index[node]
        hit_backups = {user for fiber in dark for user in self._backup_users[fiber]}
        lost, switched, ended = [], [], []
        claimed: set[Slot] = set()
        for lightpath in sorted({user for fiber in dark for user in self._users[fiber]}):
            contested = self._contested.get(lightpath, ())
            if failed in self._ends[lightpath]:
                ended.append(lightpath)
            elif backups[lightpath][0] and lightpath not in hit_backups and claimed.isdisjoint(contested):
                claimed.update(contested)
                switched.append(lightpath)
            else:
                lost.append(lightpath)
        return Failure(
            link=link,
            node=node,
            risk=risk,
            lost=tuple(lost),
            switched=tuple(switched),
            ended=tuple(ended),
            restorable=(),
            searched=not lost,
            lost_gbps=from_millionths(sum([self._gbps[at] for at in lost])) if self._has_volumes else None,
        )

    def _contested_slots(self, inner_nodes: list[list[str]]) -> dict[int, list[Slot]]:
        """For each lightpath, the slots that a node's failure may make it need together with another.

        In a valid plan no link's or risk's failure does that.
        """
        index, contested = self._network.index, defaultdict(list)
        sharing = set(chain.from_iterable(self._holdings.sharers.values()))
        passes = {each: sum([1 << index[node] for node in inner_nodes[each]]) for each in sharing}
        for slot, sharers in self._holdings.sharers.items():
            once = twice = 0
            for each in sharers:
                once, twice = once | passes[each], twice | once & passes[each]
            for each in sharers:
                if passes[each] & twice:
                    contested[each].append(slot)
        return contested

    def _with_restorations(self, failure: Failure, effort: Effort) -> Failure:
        if failure.searched or effort.is_over:
            return failure
        holdings, dead, found = self._holdings, {*failure.lost, *failure.ended}, list[Restoration]()
        effort.spend(holdings.hops_of(dead) + self._network.fiber_count)
        restorer = Restorer(
            holdings.spectrum_without(dead, self._dark(failure.link, failure.node, failure.risk)), effort
        )
        for lightpath in failure.lost:
            if effort.is_over:
                return failure
            if rules := self._ruled.rules.get(lightpath):
                restored = restorer.restore_ruled(rules, self._ruled.barred(lightpath, failure, found))
            else:
                restored = restorer.restore(*self._ends[lightpath])
            if restored:
                route, held = restored
                links = tuple([arc >> 1 for arc in route])
                wavelengths = tuple([holdings.numbers[at - 1] for at in held])
                path = self._network.names_of(route)
                regenerators = tuple([path[at] for at in rules.regenerators(route)]) if rules else ()
                found.append(Restoration(lightpath, path, links, wavelengths, regenerators))
        return replace(failure, restorable=tuple(found), searched=True)

    def _dark(self, link: int | None, node: str | None, risk: str | None) -> set[int]:
        """The fibers that a failure darkens, in both directions."""
        network = self._network
        if node is not None:
            arcs = [arc for _, arc, _ in network.out[network.index[node]]]
        else:
            arcs = [2 * each for each in (self._risks[str(risk)] if link is None else [link])]
        return {network.fiber_of[way] for arc in arcs for way in (arc, arc ^ 1)}


def _ranked(failures: Iterable[Failure]) -> tuple[Failure, ...]:
    return tuple(sorted(failures, key=attrgetter("harm"), reverse=True))
