"""What the rules mean for a route that is given, as in a pin or in a plan."""

from collections.abc import Sequence
from functools import cached_property

from wavelane.model.errors import shown
from wavelane.model.geography import MM_IN_KM, exact_lengths, millimeters
from wavelane.model.parts import Demand, Parts

#: One failure: ("link", 3), ("node", "Denver") or ("risk", "river duct").
Hazard = tuple[str, int | str]


def hazard_name(hazard: Hazard) -> str:
    return f"{hazard[0]} {shown(hazard[1])}"


def pair_of(scenario: Parts, source: str, target: str) -> tuple[str, str]:
    return (target, source) if scenario.traffic == "duplex" and target < source else (source, target)


class Routes:
    def __init__(self, scenario: Parts) -> None:
        self._scenario = scenario
        self._hazards: list[list[Hazard]] = [
            [("link", at), *[("risk", name) for name in link.risks]] for at, link in enumerate(scenario.links)
        ]

    @cached_property
    def millimeters(self) -> list[int]:
        return list(map(millimeters, exact_lengths(self._scenario)))

    def hazards(self, links: Sequence[int], inner_nodes: Sequence[str] = ()) -> dict[Hazard, None]:
        """The failures that hit a route, in its order."""
        found = [hazard for link in links for hazard in self._hazards[link]]
        return dict.fromkeys([*found, *[("node", name) for name in inner_nodes]])

    def breach(self, demand: Demand, nodes: Sequence[str], links: Sequence[int]) -> tuple[str, str] | None:
        """The first rule that a route between the demand's ends breaks, and how."""
        onward = iter(nodes if nodes[0] == demand.source else nodes[::-1])
        if missed := next((name for name in demand.via if name not in onward), None):
            return "via", f"does not pass {shown(missed)}{' in its turn' if missed in nodes else ''}"
        if passed := next((name for name in demand.avoid if name in nodes), None):
            return "avoid", f"passes {shown(passed)}"
        if demand.max_hops is not None and len(links) > demand.max_hops:
            return "max_hops", f"takes {len(links):,} hops, more than {demand.max_hops:,}"
        if demand.max_km is not None:
            length = sum([self.millimeters[link] for link in links])
            if length > millimeters(demand.max_km):
                return "max_km", f"takes {length / MM_IN_KM:,.10g} km, more than {demand.max_km:,.10g}"
        return None
