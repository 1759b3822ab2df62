"""From an answer, which is data and is not trusted, to a verified plan; and the plans that it is up against."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from random import Random
from time import monotonic

from wavelane.core.network import Route
from wavelane.core.run import Run
from wavelane.model.errors import InputError, InvalidPlanError
from wavelane.model.plan import Plan
from wavelane.model.scenario import Scenario
from wavelane.planning import methods, user_functions
from wavelane.planning.checked_plan import checked_plan
from wavelane.planning.options import Options
from wavelane.planning.solving import make_plan

#: Stands for the method's name in a plan's options.
OWN = "own"
_HONORED = ("risks", "reach_km", "modes", "slots", "gbps")


def contest_options(scenario: Scenario, options: Options) -> Options:
    """The options that every method in a ranking shares."""
    options.posed(scenario).check_honored(_HONORED, "a contest for your own algorithm")
    if options.protections_in(scenario):
        raise InputError("your own algorithm finds no backup paths; turn protection off to run it")
    return replace(options, wavelength_budget=None, converter_budget=None, bounds=False)


def given_routes(scenario: Scenario, options: Options) -> list[Route]:
    """The chosen routing's routes, for an algorithm that only assigns wavelengths."""
    return options.router()(options.network(scenario), _new_run(options))


def judge(scenario: Scenario, options: Options, answer: object, given: list[Route] | None) -> Plan:
    """Raises `InvalidPlanError` with the checker's message. Routes that are `given` cannot be replaced."""
    if not isinstance(answer, dict) or ("paths" if given is None else "wavelengths") not in answer:
        raise InvalidPlanError("the code gave no answer")
    network, run = options.network(scenario), _new_run(options)
    routes = user_functions.routes_from(network, answer["paths"]) if given is None else given
    names = {"routing": OWN} if given is None else {}
    if "wavelengths" in answer:
        layout = user_functions.layout_from(network, routes, answer["wavelengths"])
        names["assignment"] = OWN
    else:
        layout = options.assigner()(network, routes, run)
    plan = checked_plan(network, layout, options, run)
    return replace(plan, options=plan.options | names)


def rivals(scenario: Scenario, options: Options, given: list[Route] | None) -> Iterator[tuple[str, Plan]]:
    """Each built-in routing by its title; or with `given` routes, each built-in assignment. All honor the scenario."""
    if given is None:
        for name in options.compared_routings(scenario):
            title, chosen = methods.ROUTING[name].title, replace(options, routing=name, k=None)
            if name == "k-shortest":  # As it is published.
                title, chosen = f"{title}, first fit", replace(chosen, k=options.k, assignment="first-fit")
            yield title, make_plan(scenario, chosen, Run())
    else:
        for name, method in methods.ASSIGNMENT.items():
            if not methods.refused(methods.ASSIGNMENT, name, options.posed(scenario).restrictions):
                yield method.title, _plan_on(given, scenario, replace(options, assignment=name))


def _plan_on(routes: list[Route], scenario: Scenario, options: Options) -> Plan:
    network, run = options.network(scenario), _new_run(options)
    return checked_plan(network, options.assigner()(network, list(routes), run), options, run)


def _new_run(options: Options) -> Run:
    return Run(Random(options.seed), monotonic() + (options.time_limit or inf))
