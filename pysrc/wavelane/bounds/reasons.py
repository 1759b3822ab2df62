"""Each bound in one sentence."""

from wavelane.plan import Bound
from wavelane.wording import counted


def wavelength_reason(bound: Bound, directed: bool) -> str:
    least = f"at least {counted(bound.value, 'wavelength')}"
    if bound.cut:
        links = "this link" if len(bound.cut.links) == 1 else f"these {len(bound.cut.links):,} links"
        way = " in one direction" if directed else ""
        return f"{counted(bound.cut.lightpaths, 'lightpath')} must cross {links}{way}, so {least}."
    if bound.proof == "solver":
        return f"Branch and bound proves that any plan needs {least}."
    weighted = counted(sum(weight > 0 for weight in bound.weights), "fiber")
    return f"Weights on {weighted} prove that any plan needs {least}."


def length_reason(bound: Bound, wavelengths: int, objective: str) -> str:
    length = counted(bound.value, "hop") if objective == "hops" else f"{bound.value:,} km"
    if bound.proof == "weights" and not any(bound.weights):
        return f"Even shortest paths take {length}."
    prover = "Branch and bound proves" if bound.proof == "solver" else "Weights on the fibers prove"
    return f"{prover} that with {counted(wavelengths, 'wavelength')} any plan takes at least {length}."
