"""A user's own algorithm on the command line. Only a flag can name its file: a link's options never do."""

import sys
from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from wavelane.classroom.contest.algorithm import SIGNATURES, Algorithm, CodeError
from wavelane.classroom.contest.judging import contest_options, given_routes, judge, rivals
from wavelane.classroom.contest.ranking import OWN_TITLE, Score, score, standings
from wavelane.classroom.contest.seeded_set import seeded_set
from wavelane.cli.figures import figure_name
from wavelane.cli.table import Cell, table
from wavelane.formats.source import Source
from wavelane.model.errors import InputError, InvalidPlanError
from wavelane.model.scenario import Scenario
from wavelane.model.wording import counted
from wavelane.planning.options import Options

_FUNCTIONS = {"routing": "route", "assignment": "assign"}


def is_python_file(flag: object) -> bool:
    return isinstance(flag, str) and flag.lower().endswith(".py")


def own_methods(arguments: Namespace, seed: int) -> dict[str, Any]:
    """The functions that `--routing` and `--assignment` name. A file that both name is run once."""
    paths = {option: path for option in _FUNCTIONS if is_python_file(path := getattr(arguments, option))}
    algorithms = {path: _load(path, seed) for path in dict.fromkeys(paths.values())}
    functions = {option: getattr(algorithms[path], _FUNCTIONS[option]) for option, path in paths.items()}
    for option, function in functions.items():
        if function is None:
            raise InputError(f"{paths[option]}: must define {SIGNATURES[_FUNCTIONS[option]]} for --{option}")
    return functions


def rankings(path: str, scenario: Scenario, options: Options, over_set: bool) -> dict[str, Any]:
    """The document that `compare --algorithm --json` prints."""
    options = contest_options(scenario, options)
    algorithm = _load(path, options.seed)
    document = {
        "format": "wavelane-ranking",
        "version": 1,
        "ranks": "routing" if algorithm.route else "assignment",
        "options": options.to_dict(),
        "standings": standings([_scores(algorithm, scenario, options)]),
    }
    if over_set:
        document["seeded_set"] = _over_set(_load(path, options.seed), *seeded_set(options))
    return document


def rankings_report(scenario: Scenario, document: dict[str, Any]) -> str:
    options = document["options"]
    shared = "assignment" if document["ranks"] == "routing" else "routing"
    unit = figure_name(scenario, "wavelengths")
    report = (
        f"{scenario.name or 'Scenario'}: every plan verified. "
        f"Built-in methods use {shared} {options[shared]}; conversion {options['conversion']}.\n\n"
        + _table(document["standings"], {"length": options["objective"], "wavelengths": unit})
    )
    if over_set := document.get("seeded_set"):
        report += (
            f"\nTotals over {counted(len(over_set['scenarios']), 'scenario')}, seed {options['seed']}\n\n"
        )
        report += _table(over_set["standings"], {"length": "hops"}, "fewest_on")
    return report


def _load(path: str, seed: int) -> Algorithm:
    return Algorithm.from_source(Source.open(path).text, path, seed)


def _scores(algorithm: Algorithm, scenario: Scenario, options: Options) -> list[Score]:
    given = None if algorithm.route else given_routes(scenario, options)
    plan = judge(scenario, options, algorithm.answer(scenario, options, given), given)
    return [score(OWN_TITLE, plan), *(score(*rival) for rival in rivals(scenario, options, given))]


def _over_set(algorithm: Algorithm, scenarios: list[Scenario], options: Options) -> dict[str, Any]:
    contests = []
    for scenario in scenarios:
        try:
            contests.append(_scores(algorithm, scenario, options))
        except (CodeError, InvalidPlanError):
            print(f"note: it failed on the seeded set's {scenario.name}", file=sys.stderr)
            raise
    listed = [
        {"name": scenario.name, "scores": scores}
        for scenario, scores in zip(scenarios, contests, strict=True)
    ]
    return {"standings": standings(contests), "scenarios": listed}


def _table(rows: Sequence[dict[str, Cell]], titles: dict[str, str], *more: str) -> str:
    keys = [
        key
        for key in ("place", "method", "cost", "wavelengths", "length", "converters", *more)
        if key in rows[0]
    ]
    header = [titles.get(key, key).replace("_", " ").capitalize() for key in keys]
    return table(header, [[row[key] for key in keys] for row in rows])
