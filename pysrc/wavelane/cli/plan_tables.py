"""The long tables of a plan's report."""

from collections.abc import Iterable, Iterator
from functools import cache

from wavelane import Plan, Scenario
from wavelane.cli.table import Cell, table
from wavelane.core.capacity import Capacity
from wavelane.model.geography import known_lengths
from wavelane.model.grid import frequency_thz
from wavelane.model.plan import Lightpath, Unprotected, Unrouted


def plan_tables(scenario: Scenario, plan: Plan) -> Iterator[str]:
    if plan.lightpaths:
        yield _lightpath_table(scenario, plan)
        yield _load_table(scenario, plan)
    if converters := plan.converters_by_node:
        yield table(("Node", "Converters"), converters.items())
    for title, demands in (("Unrouted", plan.unrouted), ("Unprotected", plan.unprotected)):
        if rows := [(f"{each.source} > {each.target}", each.lightpaths, _reason(each)) for each in demands]:
            yield table((title, "Lightpaths", "Reason"), rows)
    if cuts := [links_text(scenario, cut.links) for cut in plan.full_cuts]:
        yield table(("Full cut", "Links"), enumerate(cuts, 1))


def links_text(scenario: Scenario, links: Iterable[int]) -> str:
    return ", ".join(f"{scenario.links[at].source} - {scenario.links[at].target}" for at in links)


def _reason(demand: Unrouted | Unprotected) -> str:
    cut = demand.cut if isinstance(demand, Unrouted) else None
    return demand.reason if cut is None else f"{demand.reason} (cut {cut + 1})"


def _lightpath_table(scenario: Scenario, plan: Plan) -> str:
    lengths = known_lengths(scenario)
    has_km = None not in lengths

    @cache
    def thz(wavelength: int) -> str:
        """With two decimals at least, so that the column lines up."""
        value = frequency_thz(wavelength, scenario.grid_start_thz, scenario.grid_spacing_ghz)
        return max(f"{value:.2f}", str(value), key=len)

    def cells(path: Lightpath) -> list[Cell]:
        converters = path.converters
        waves = path.wavelengths if converters else path.wavelengths[:1]
        km = [round(sum([lengths[link] or 0 for link in path.links]))] if has_km else []
        colors = " ".join(map(str, waves)), " ".join(map(thz, waves))
        return [len(path.links), *km, *colors, ", ".join(converters), " > ".join(path.path)]

    rows: list[list[Cell]] = [
        [number if path is lightpath else "backup", *cells(path)]
        for number, lightpath in enumerate(plan.lightpaths, 1)
        for path in (lightpath, lightpath.backup)
        if path
    ]
    return table(
        ("Lightpath", "Hops", *["Km"] * has_km, "Wavelengths", "THz", "Converters at", "Route"), rows
    )


def _load_table(scenario: Scenario, plan: Plan) -> str:
    """Under directed traffic, a link is as full as its fuller fiber."""
    ways, capacity = 1 + (scenario.traffic == "directed"), Capacity(scenario)
    rows: list[list[Cell]] = []
    for at, (link, room) in enumerate(zip(scenario.links, capacity.rooms()[::ways], strict=True)):
        loads = plan.loads[ways * at : ways * (at + 1)]
        rows.append([at, link.source, link.target, *loads])
        if scenario.link_channels[at]:
            rows[-1] += [room, 100 * max(loads) // room if room else 100]
        elif capacity.is_limited:
            rows[-1] += ["", ""]
    return table(
        ("Link", "From", "To", *["Load", "Load back"][:ways], *["Usable", "% full"] * capacity.is_limited),
        rows,
    )
