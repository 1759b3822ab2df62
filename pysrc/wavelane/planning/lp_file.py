"""The integer program in the CPLEX LP format, which HiGHS, Gurobi, CBC, GLPK and SCIP all read."""

import json
import re
from collections.abc import Iterable, Mapping

from wavelane.core.commodities import Commodities
from wavelane.core.network import Network
from wavelane.core.run import Run
from wavelane.model.errors import InputError
from wavelane.model.wording import listed
from wavelane.planning.methods import ROUTING, refused
from wavelane.solvers.assignment.one_pass import assign_first_fit
from wavelane.solvers.programs.flow_model import FlowModel, check_size
from wavelane.solvers.programs.highs import UNBOUNDED
from wavelane.solvers.routing.optimizer import Optimizer

#: Some solvers read no long lines. The first has a shallower indent, and so room for one more character.
_LINE = re.compile(r"(?:^\S.{0,198}|\S.{0,197})(?<! )(?= |$)")


def lp_text(network: Network) -> str:
    if not network.requests:
        raise InputError("there is no lightpath to route, so the integer program is empty")
    if network.protected:
        raise InputError(
            "protection: the integer program has no backups, so it cannot be written for a protected plan"
        )
    if keys := refused(ROUTING, "exact", network.scenario.restrictions):
        raise InputError(
            f"the integer program cannot honor {listed(list(map(repr, keys)))}, so it cannot be written"
        )
    check_size(Commodities(network), 1)
    run = Run()
    optimizer = Optimizer(network, run)
    optimizer.balance()
    enough = assign_first_fit(network, optimizer.best.routes(), run).wavelength_count
    layered = not all(network.converts)
    check_size(optimizer.commodities, enough if layered else 1)
    model = FlowModel(optimizer.commodities, enough, layered)
    names = model.column_names()

    def terms(entries: Mapping[int, float]) -> str:
        return " ".join(f"{value:+.0f} {names[column]}" for column, value in entries.items())

    # No plan with `enough` wavelengths is this long, so one wavelength outweighs any saving in length.
    weight = enough * sum(network.lengths) + 1
    lines = [
        f"\\ Wavelane: minimize {weight} x wavelengths (W) + {network.objective}.",
        # One wavelength weighs so much that a solver's usual gap covers many hops or kilometers.
        f"\\ Solve it with a relative gap of 0, or at most {0.5 / ((enough + 1) * weight):.1e} "
        "(HiGHS: mip_rel_gap; Gurobi: MIPGap).",
        "\\ With its default gap, a solver may call a longer plan optimal.",
        *(
            ["\\ Links are rounded to whole kilometers, and to at least 1."]
            if network.objective == "km"
            else []
        ),
        "\\ x_sS_aA: lightpaths from node S on arc A. Link i has the arcs 2i (source to target) and 2i + 1.",
        *[f"\\ node {index}: {json.dumps(name)[:200]}" for index, name in enumerate(network.names)],
        "Minimize",
        *_wrapped(f"cost: {terms({model.wavelengths_column: weight, **dict(enumerate(model.lengths))})}"),
        "Subject To",
    ]
    for name, row in model.rows():
        relation = "=" if row.lower == row.upper else ">=" if row.upper == UNBOUNDED else "<="
        lines += _wrapped(
            f"{name}: {terms(row.entries)} {relation} {row.upper if relation == '<=' else row.lower}"
        )
    lines += ["Bounds", *[f" 0 <= {name} <= {upper}" for name, upper in zip(names, model.upper, strict=True)]]
    return "\n".join([*lines, "General", *_wrapped(" ".join(names)), "End", ""])


def _wrapped(text: str) -> Iterable[str]:
    first, *others = _LINE.findall(text)
    return [f" {first}", *[f"  {line}" for line in others]]
