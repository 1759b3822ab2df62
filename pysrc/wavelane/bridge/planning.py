"""Plans, alone and side by side."""

from collections.abc import Callable, Iterable
from functools import partial

from wavelane.bridge.details import details_of
from wavelane.bridge.drafts import DraftSender
from wavelane.bridge.pins import broken_pins
from wavelane.bridge.protocol import Emit, Json, Operations
from wavelane.core.run import Run
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.model.errors import InputError
from wavelane.model.plan import Plan
from wavelane.planning.options import Options
from wavelane.planning.solving import make_plan, solve
from wavelane.planning.suggestions import suggest
from wavelane.planning.trade_off import trade_off


def _solve(request: Json, emit: Emit) -> Json:
    try:
        return _solved(request, emit)
    except InputError as error:
        if broken := broken_pins(request, str(error)):
            return {"broken_pins": broken}
        raise


def _solved(request: Json, emit: Emit) -> Json:
    scenario, options = scenario_from_dict(request["scenario"]), Options.from_dict(request["options"])

    def shown(plan: Plan) -> Json:
        return {"plan": (document := plan.to_dict()), "details": details_of(scenario, document)}

    drafts = DraftSender(lambda plan: emit({"type": "plan", **shown(plan)}))

    def on_progress(message: str) -> None:
        emit({"type": "progress", "message": message})
        drafts.send_if_due()

    return shown(make_plan(scenario, options, Run(on_progress=on_progress), drafts.offer))


def _check_options(request: Json, emit: Emit) -> Json:
    Options.from_dict(request["options"])
    return {}


def _compare(request: Json, emit: Emit) -> Json:
    scenario, options = scenario_from_dict(request["scenario"]), Options.from_dict(request["options"])
    own: dict[str, Json] = {"k-shortest": {"assignment": "first-fit", "k": options.k}}
    plans = (
        solve(scenario, routing=routing, **options.for_any_routing() | own.get(routing, {}))
        for routing in options.compared_routings(scenario)
    )
    return rows_of(plans, emit)


def _trade_off(against: str, request: Json, emit: Emit) -> Json:
    options = Options.from_dict(request["options"]).for_any_routing()
    return rows_of(trade_off(scenario_from_dict(request["scenario"]), against=against, **options), emit)


def _suggest(request: Json, emit: Emit) -> Json:
    return suggest(
        scenario_from_dict(request["scenario"]),
        on_progress=lambda message: emit({"type": "progress", "message": message}),
        **Options.from_dict(request["options"]).to_dict(),
    ).to_dict()


def rows_of(plans: Iterable[Plan], emit: Emit, more: Callable[[Plan], Json] = lambda _: {}) -> Json:
    """Sends all the rows so far after each plan."""
    rows = []
    for plan in plans:
        rows.append({**plan.to_row(), "options": plan.options, **more(plan)})
        emit({"type": "rows", "rows": rows})
    return {"rows": rows}


OPERATIONS: Operations = {
    "solve": _solve,
    "check_options": _check_options,
    "compare": _compare,
    "suggest": _suggest,
    "trade_off": partial(_trade_off, "length"),
    "converter_trade_off": partial(_trade_off, "converters"),
}
