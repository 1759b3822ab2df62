"""The commands and their flags."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from importlib.metadata import version
from typing import NoReturn

from wavelane.cli import commands, grading, simulation
from wavelane.cli.contest import is_python_file
from wavelane.cli.failures import failures
from wavelane.cli.reading import add_reading_flags
from wavelane.cli.suggesting import suggest
from wavelane.examples import EXAMPLES
from wavelane.formats.writers import WRITERS
from wavelane.model.choices import CHOICES
from wavelane.planning import methods
from wavelane.planning.link_contents import VIEWS
from wavelane.planning.trade_off import AGAINST


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"wavelane: {message} (see '{self.prog} --help')\n")


def build_parser() -> ArgumentParser:
    parser = _Parser(prog="wavelane", description="Plan routes and wavelengths in a WDM optical network.")
    parser.add_argument("--version", action="version", version=f"wavelane {version('wavelane')}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(
        name: str, command: Callable[[Namespace], int], summary: str, file: str = "FILE"
    ) -> ArgumentParser:
        # Abbreviated flags would stop working as soon as a later flag began the same way.
        subparser = subparsers.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        subparser.set_defaults(command=command)
        subparser.add_argument(
            "file", metavar=file, help=f"a file, a share link, or an example: {', '.join(EXAMPLES)}"
        )
        add_reading_flags(subparser)
        return subparser

    solve = add("solve", commands.solve, "print a verified plan")
    _add_plan_options(solve, takes_code=True)
    _add_json(solve)
    solve.add_argument("-o", "--output", metavar="FILE", help="also save the plan, as .json, .csv or .xlsx")
    solve.add_argument("--work-order", metavar="FILE", help="also save what each node must do, as .csv")
    solve.add_argument(
        "--materials", metavar="FILE", help="also save each node's transponders and regenerators, as .csv"
    )

    verify = add("verify", commands.verify, "check a plan against its scenario", "SCENARIO")
    verify.add_argument("plan", metavar="PLAN", help="a plan as 'solve --json' prints it")
    verify.add_argument("--strict", action="store_true", help="also fail on any claim that cannot be checked")

    compare = add("compare", commands.compare, "put the routing methods side by side")
    _add_ranking(compare)
    trade_off = add("trade-off", commands.trade_off, "show what more wavelengths save in hops or converters")
    trade_off.add_argument(
        "--against", choices=AGAINST, default=AGAINST[0], help=f"what to save (default: {AGAINST[0]})"
    )
    for side_by_side in (compare, trade_off):
        _add_search_options(side_by_side)
        _add_json(side_by_side)

    suggesting = add("suggest", suggest, "propose the new or doubled links that help most")
    suggesting.add_argument("--count", metavar="N", type=int, default=3, help="at most so many (default: 3)")
    _add_routing(suggesting, takes_code=False)
    _add_search_options(suggesting)
    _add_budgets(suggesting)
    _add_json(suggesting)

    ranking = add("failures", failures, "rank link, node and risk failures by the lightpaths they lose")
    ranking.add_argument("--plan", metavar="FILE", help="analyze this plan, in place of solving")
    _add_plan_options(ranking)
    _add_json(ranking)

    simulation.add_flags(add("simulate", simulation.simulate, "measure blocking under dynamic traffic"))

    link = add("link", commands.link, "print a share link")
    link.add_argument("--site", metavar="URL", required=True, help="where the page is served")
    link.add_argument(
        "--view", metavar="NAME", choices=VIEWS, help=f"the page's view to open: {', '.join(VIEWS)}"
    )
    _add_plan_options(link)

    model = add("model", commands.model, "print or save the integer program as an .lp file")
    _add_model_options(model)
    model.add_argument("-o", "--output", metavar="FILE", help="write to this file")

    convert = add("convert", commands.convert, "print or save a scenario, as JSON by default")
    convert.add_argument(
        "--to", choices=sorted(WRITERS), help="the format (default: by the output file's ending)"
    )
    convert.add_argument("-o", "--output", metavar="FILE", help="write to this file")
    _add_service_options(convert)
    for with_frequencies in (solve, link, convert):
        _add_grid(with_frequencies)

    grading.add_arguments(
        subparsers.add_parser("grade", help=grading.SUMMARY, description=grading.SUMMARY, allow_abbrev=False)
    )
    return parser


def _add_ranking(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("your own algorithm", "The file runs with all your rights.")
    group.add_argument("--algorithm", metavar="FILE.py", help="rank its route or assign function")
    group.add_argument("--seeded-set", action="store_true", help="also rank it over generated scenarios")
    group.add_argument(
        "--routing", metavar="NAME", choices=list(methods.ROUTING), help="for a file that only assigns"
    )


def _add_method(
    parser: ArgumentParser, option: str, names: list[str], default: str, takes_code: bool
) -> None:
    choices = ", ".join(names) + (", or your own FILE.py" if takes_code else "")

    def method(text: str) -> str:
        if text in names or (takes_code and is_python_file(text)):
            return text
        raise ArgumentTypeError(f"invalid choice: {text!r} (choose from {choices})")

    parser.add_argument(f"--{option}", metavar="NAME", type=method, help=f"{choices} (default: {default})")


def _add_routing(parser: ArgumentParser, takes_code: bool) -> None:
    _add_method(parser, "routing", list(methods.ROUTING), methods.DEFAULT_ROUTING, takes_code)
    parser.add_argument("--k", metavar="N", type=int, help="the routes that k-shortest tries (default: 5)")


def _add_choice(parser: ArgumentParser, option: str, summary: str) -> None:
    choices = CHOICES[option]
    parser.add_argument(f"--{option}", choices=choices, help=f"{summary} (default: {choices[0]})")


def _add_model_options(parser: ArgumentParser) -> None:
    _add_choice(parser, "conversion", "whether nodes may change a lightpath's wavelength")
    _add_choice(parser, "objective", "what to save after wavelengths")


def _add_service_options(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--channels",
        metavar="N",
        type=int,
        help="wavelengths, or slots, on each fiber whose link does not say otherwise",
    )
    parser.add_argument("--keep", metavar="PLAN", help="pin the lightpaths of this plan, and plan the rest")
    parser.add_argument("--reach", metavar="KM", type=float, help="the longest run without regeneration")


def _add_grid(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("the frequency grid (ITU-T G.694.1)").add_argument
    add("--grid-start", metavar="THZ", type=float, help="of wavelength 1 (default: 191.35)")
    add(
        "--grid-spacing",
        metavar="GHZ",
        type=float,
        help="between wavelengths (default: 50; between slots, 12.5)",
    )


def _add_search_options(parser: ArgumentParser, takes_code: bool = False) -> None:
    _add_method(parser, "assignment", list(methods.ASSIGNMENT), methods.DEFAULT_ASSIGNMENT, takes_code)
    _add_model_options(parser)
    _add_service_options(parser)
    _add_choice(parser, "protection", "a backup for each lightpath whose demand does not say otherwise")
    _add_choice(parser, "disjoint", "what a backup may not have in common with its working path")
    parser.add_argument("--time-limit", metavar="SECONDS", type=float, help="search this long at most")
    parser.add_argument("--seed", metavar="N", type=int, help="for random choices (default: 0)")


def _add_budgets(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--wavelength-budget", metavar="N", type=int, help="spend up to N wavelengths to save hops"
    )
    parser.add_argument("--converter-budget", metavar="N", type=int, help="use at most N converters")


def _add_plan_options(parser: ArgumentParser, takes_code: bool = False) -> None:
    """No flag has a default here, so that a link's own options hold where none is given."""
    _add_routing(parser, takes_code)
    _add_search_options(parser, takes_code)
    _add_budgets(parser)
    parser.add_argument(
        "--no-bounds", dest="bounds", action="store_false", default=None, help="skip the lower bounds"
    )


def _add_json(parser: ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")
