"""What failures do to the page's plan, and what each kind of protection costs."""

from wavelane.bridge.planning import rows_of
from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.core.run import Run
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.planning.options import Options
from wavelane.planning.solving import make_plan
from wavelane.studies.failures.analyst import Analyst


def _analyst(request: Json) -> Analyst:
    """The page's plans are the engine's own, so they have passed the checker."""
    return Analyst(scenario_from_dict(request["scenario"]), request["plan"])


def _failure(request: Json, emit: Emit) -> Json:
    analyst = _analyst(request)
    if "risk" in request:
        return analyst.strike(request["risk"]).to_dict()
    return (analyst.cut(request["link"]) if "link" in request else analyst.fail(request["node"])).to_dict()


def _rank_failures(request: Json, emit: Emit) -> Json:
    analysis = _analyst(request).every_failure(Run())
    cuts = sorted(analysis.risks + analysis.links, key=lambda failure: failure.harm, reverse=True)
    return {"rows": [failure.to_row() for failure in (*cuts, *analysis.nodes)]}


def _compare_protection(request: Json, emit: Emit) -> Json:
    """`choices` holds the options of each row."""
    scenario = scenario_from_dict(request["scenario"])
    plans = (make_plan(scenario, Options.from_dict(options), Run()) for options in request["choices"])
    return rows_of(
        plans, emit, lambda plan: {"worst_loss": Analyst(scenario, plan.to_dict()).worst_link_loss()}
    )


OPERATIONS: Operations = {
    "failure": _failure,
    "rank_failures": _rank_failures,
    "compare_protection": _compare_protection,
}
