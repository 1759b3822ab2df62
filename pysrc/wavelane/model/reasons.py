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
    "block": "no free block: every route has too few free slots, or not enough of them side by side",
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
    """`carried` is for a plan that leaves out some traffic that has a route."""
    if figure in ("carried", "carried_gbps"):
        return _carried_reason(bound, scenario, figure)
    if figure == "wavelengths":
        reason = _wavelength_reason(bound, scenario)
    elif figure == "cost":
        cheapest = " and the cheapest modes" if scenario.volumes else ""
        reason = f"Even with the fewest regenerators{cheapest}, any plan costs {bound.value:,.15g}."
    else:
        reason = _length_reason(bound, _spectrum(scenario, wavelengths), figure)
    terms = [] if carried is None else ["carries as much" if scenario.volumes else f"carries {carried:,}"]
    terms += ["costs no more"] * (scenario.has_cost and bound.proof in ("rule-weights", "width", "solver"))
    return reason.replace("any plan", f"any plan that {listed(terms)}") if terms else reason


def _spectrum(scenario: Scenario, count: int) -> str:
    return counted(count, "slot" if scenario.is_flexible else "wavelength")


def _carried_reason(bound: Bound, scenario: Scenario, figure: str) -> str:
    most = counted(bound.value, "lightpath") if figure == "carried" else f"{bound.value:,.15g} Gb/s"
    # Each of the two bounds takes what the plan has of the other kind of traffic as given.
    given = ""
    if scenario.volumes and scenario.lightpath_count:
        given = f", with as many lightpaths {'in modes' if figure == 'carried' else 'that have no mode'}"
    if not (weighted := sum(weight > 0 for weight in bound.weights)):
        return f"No plan can carry more than the {most} with a route{given}."
    link = None if bound.failure is None else scenario.links[bound.failure]
    plan = f"plan that survives a cut of {link.source} - {link.target}" if link else "plan"
    return f"Weights on {counted(weighted, 'fiber')} prove that no {plan} carries more than {most}{given}."


def _wavelength_reason(bound: Bound, scenario: Scenario) -> str:
    least = f"at least {_spectrum(scenario, bound.value)}"
    if bound.cut:
        links = "this link" if len(bound.cut.links) == 1 else f"these {len(bound.cut.links):,} links"
        way = " in one direction" if scenario.traffic == "directed" else ""
        paths = counted(bound.cut.lightpaths, "lightpath")
        wide = "" if bound.cut.slots is None else f" of {counted(bound.cut.slots, 'slot')} in all"
        if bound.failure is not None:
            return f"{paths}{wide} must cross {links}{way} even with one of them cut, so {least}."
        if bound.proof == "protected-weights":
            paths = f"{bound.cut.lightpaths:,} working and backup paths"
        return f"{paths}{wide} must cross {links}{way}, so {least}."
    if bound.proof == "pins":
        return f"A pinned lightpath holds {'slot' if scenario.is_flexible else 'wavelength'} {bound.value:,}."
    if bound.proof == "width":
        return f"However it is routed, any plan has a lightpath that is {least} wide."
    if bound.proof == "solver":
        return f"Branch and bound proves that any plan needs {least}."
    weighted = counted(sum(weight > 0 for weight in bound.weights), "fiber")
    if bound.failure is not None:
        link = scenario.links[bound.failure]
        return f"Weights on {weighted} prove that surviving a cut of {link.source} - {link.target} takes {least}."
    return f"Weights on {weighted} prove that any plan needs {least}."


def _length_reason(bound: Bound, spectrum: str, objective: str) -> str:
    length = counted(bound.value, "hop") if objective == "hops" else f"{bound.value:,} km"
    if bound.proof == "rule-weights" and not any(bound.weights):
        return f"Even on the shortest routes that are allowed, any plan takes {length}."
    if bound.proof != "solver" and not any(bound.weights):
        return f"Even {'shortest paths' if bound.proof == 'weights' else 'the shortest disjoint pairs'} take {length}."
    prover = "Branch and bound proves" if bound.proof == "solver" else "Weights on the fibers prove"
    return f"{prover} that with {spectrum} any plan takes at least {length}."
