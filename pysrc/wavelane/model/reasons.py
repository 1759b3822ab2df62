"""A plan's reasons in words. The checker writes them again, so stored plans depend on this wording."""

from collections.abc import Sequence

from wavelane.model.parts import ROUTE_RULES
from wavelane.model.plan import Bound
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted, listed

NO_PATH = "no path: its ends are in separate parts of the network"
#: Why a lightpath is left out although its ends are connected.
CAUSES = {
    "rules": "no route obeys its {rules}",
    "undecided": "no route was found that obeys its {rules}, though one may exist",
    "diverse": "no route was found that keeps clear of the others in its diverse group",
    "cut": "a full cut: every route crosses one of a set of links that have no channel left",
    "wavelength": "no common wavelength: some routes have room, but not on one wavelength throughout",
    "block": "no free block: some routes have room, but not in enough adjacent slots",
    "room": "no route with room was found under its {rules}",
}
#: The keys and options that a reason can name.
RULE_NAMES = (
    *ROUTE_RULES,
    "diverse",
    "risks",
    "pinned",
    "reach_km",
    "modes",
    "protection",
    "routing",
    "conversion",
    "converter_budget",
)


def unrouted_reason(cause: str | None, rules: Sequence[str] = ()) -> str:
    return CAUSES[cause].format(rules=_rules(rules)) if cause else NO_PATH


def _rules(names: Sequence[str]) -> str:
    kind = "rule" if set(names) <= set(RULE_NAMES[: RULE_NAMES.index("protection")]) else "setting"
    return f"{kind}{'s' * (len(names) != 1)} {listed([repr(name) for name in names])}"


def no_backup_reason(scenario: Scenario, culprit: int | str | Sequence[str]) -> str:
    """The culprit is a link's position, a node's name, or a list of rules."""
    if not isinstance(culprit, int | str):
        return f"no two disjoint paths were found under its {_rules(culprit)}"
    if isinstance(culprit, str):
        return f"every path passes the node {culprit}"
    link = scenario.links[culprit]
    return f"every path crosses the bridge {link.source} - {link.target}"


def bound_reason(
    scenario: Scenario, figure: str, bound: Bound, wavelengths: int, carried: int | None = None
) -> str:
    """`carried` is for a plan that leaves out some lightpaths that have a route."""
    if figure == "carried":
        most, weighted = counted(bound.value, "lightpath"), sum(weight > 0 for weight in bound.weights)
        if not weighted:
            return f"No plan can carry more than the {most} with a route."
        link = None if bound.failure is None else scenario.links[bound.failure]
        plan = f"plan that survives a cut of {link.source} - {link.target}" if link else "plan"
        return f"Weights on {counted(weighted, 'fiber')} prove that no {plan} carries more than {most}."
    if figure == "wavelengths":
        reason = _wavelength_reason(bound, scenario)
    else:
        reason = _length_reason(bound, wavelengths, figure)
    return reason if carried is None else reason.replace("any plan", f"any plan that carries {carried:,}")


def _wavelength_reason(bound: Bound, scenario: Scenario) -> str:
    least = f"at least {counted(bound.value, 'wavelength')}"
    if bound.cut:
        links = "this link" if len(bound.cut.links) == 1 else f"these {len(bound.cut.links):,} links"
        way = " in one direction" if scenario.traffic == "directed" else ""
        paths = counted(bound.cut.lightpaths, "lightpath")
        if bound.failure is not None:
            return f"{paths} must cross {links}{way} even with one of them cut, so {least}."
        if bound.proof == "protected-weights":
            paths = f"{bound.cut.lightpaths:,} working and backup paths"
        return f"{paths} must cross {links}{way}, so {least}."
    if bound.proof == "pins":
        return f"A pinned lightpath holds wavelength {bound.value:,}."
    if bound.proof == "solver":
        return f"Branch and bound proves that any plan needs {least}."
    weighted = counted(sum(weight > 0 for weight in bound.weights), "fiber")
    if bound.failure is not None:
        link = scenario.links[bound.failure]
        return f"Weights on {weighted} prove that surviving a cut of {link.source} - {link.target} takes {least}."
    return f"Weights on {weighted} prove that any plan needs {least}."


def _length_reason(bound: Bound, wavelengths: int, objective: str) -> str:
    length = counted(bound.value, "hop") if objective == "hops" else f"{bound.value:,} km"
    if bound.proof == "rule-weights" and not any(bound.weights):
        return f"Even on the shortest routes that are allowed, any plan takes {length}."
    if bound.proof != "solver" and not any(bound.weights):
        return f"Even {'shortest paths' if bound.proof == 'weights' else 'the shortest disjoint pairs'} take {length}."
    prover = "Branch and bound proves" if bound.proof == "solver" else "Weights on the fibers prove"
    return f"{prover} that with {counted(wavelengths, 'wavelength')} any plan takes at least {length}."
