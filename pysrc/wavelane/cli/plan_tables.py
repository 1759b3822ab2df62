"""The long tables of a plan's report."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from wavelane import Plan, Scenario
from wavelane.cli.figures import unit_of
from wavelane.cli.table import Cell, table
from wavelane.core.capacity import Capacity
from wavelane.model.geography import known_lengths
from wavelane.model.plan import Lightpath, Unprotected, Unrouted
from wavelane.studies import materials


def plan_tables(scenario: Scenario, plan: Plan) -> Iterator[str]:
    if plan.lightpaths:
        yield _lightpath_table(scenario, plan)
        yield _load_table(scenario, plan)
    if converters := plan.converters_by_node:
        yield table(("Node", "Converters"), converters.items())
    if plan.lightpaths and scenario.has_cost:
        header = [*map(str.capitalize, materials.COLUMNS)]
        yield _without_blanks(header, materials.material_rows(scenario, plan.to_dict()), "Mode")
    for title, demands in (("Unrouted", plan.unrouted), ("Unprotected", plan.unprotected)):
        if rows := [_shortfall(scenario, each) for each in demands]:
            yield _without_blanks((title, "Lightpaths", "Gb/s", "Reason"), rows, "Lightpaths", "Gb/s")
    if cuts := [links_text(scenario, cut.links) for cut in plan.full_cuts]:
        yield table(("Full cut", "Links"), enumerate(cuts, 1))


def links_text(scenario: Scenario, links: Iterable[int]) -> str:
    return ", ".join(f"{scenario.links[at].source} - {scenario.links[at].target}" for at in links)


def _without_blanks(header: Sequence[str], rows: Sequence[Sequence[Cell]], *optional: str) -> str:
    """Of the `optional` columns, only those in which some row has something."""
    kept = [at for at, title in enumerate(header) if title not in optional or any(row[at] for row in rows)]
    return table([header[at] for at in kept], ([row[at] for at in kept] for row in rows))


def _shortfall(scenario: Scenario, demand: Unrouted | Unprotected) -> list[Cell]:
    reason, gbps = demand.reason, None
    if isinstance(demand, Unrouted):
        gbps = demand.gbps
        reason += "" if demand.cut is None else f" (cut {demand.cut + 1})"
        reason += "" if demand.link is None else f" ({links_text(scenario, [demand.link])} is too long)"
    return [f"{demand.source} > {demand.target}", demand.lightpaths or "", gbps or "", reason]


def _lightpath_table(scenario: Scenario, plan: Plan) -> str:
    lengths = known_lengths(scenario)
    has_km = None not in lengths

    @cache
    def thz(wavelength: int, slots: int) -> str:
        """With two decimals at least, so that the column lines up."""
        value = scenario.frequency_thz(wavelength, slots)
        return max(f"{value:.2f}", str(value), key=len)

    def cells(path: Lightpath, working: Lightpath) -> list[Cell]:
        slots, converters = working.slots, path.converters
        waves = path.wavelengths if len(set(path.wavelengths)) > 1 else path.wavelengths[:1]
        if waves[1:] and (
            scenario.has_cost or scenario.is_flexible
        ):  # One for each stretch, to keep rows short.
            starts = {path.source, *converters, *path.regenerators}
            waves = tuple(low for node, low in zip(path.path, waves, strict=False) if node in starts)
        km = [round(sum([lengths[link] or 0 for link in path.links]))] if has_km else []
        mode: list[Cell] = [working.mode or "", working.gbps or ""] if scenario.volumes else []
        blocks = [f"{low}-{low + slots - 1}" for low in waves] if slots > 1 else map(str, waves)
        colors = " ".join(blocks), " ".join([thz(low, slots) for low in waves])
        regenerators = [", ".join(path.regenerators)] if scenario.has_cost else []
        return [
            len(path.links),
            *km,
            *mode,
            *colors,
            *regenerators,
            ", ".join(converters),
            " > ".join(path.path),
        ]

    rows: list[list[Cell]] = [
        [number if path is lightpath else "backup", *cells(path, lightpath)]
        for number, lightpath in enumerate(plan.lightpaths, 1)
        for path in (lightpath, lightpath.backup)
        if path
    ]
    header = ["Lightpath", "Hops", *["Km"] * has_km, *["Mode", "Gb/s"] * bool(scenario.volumes)]
    header += [f"{unit_of(scenario).title()}s", "THz", *["Regenerators at"] * scenario.has_cost]
    return table([*header, "Converters at", "Route"], rows)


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
    load = "Slots" if scenario.is_flexible else "Load"
    return table(
        ("Link", "From", "To", *[load, f"{load} back"][:ways], *["Usable", "% full"] * capacity.is_limited),
        rows,
    )
