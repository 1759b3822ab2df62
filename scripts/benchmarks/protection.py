"""What dedicated and shared protection cost, in wavelengths and in time."""

import wavelane
from scripts.benchmarks.instances import parser_with_folder, read_instances, timed
from wavelane.cli.table import Cell, table


def main() -> None:
    instances = read_instances(parser_with_folder(__doc__).parse_args().folder, "real")
    scenarios = {name: wavelane.load(name) for name in ("nsfnet", "eon", "cost239")}
    scenarios |= {each.name: each.load() for each in instances if each.name in ("Finland", "brasil")}
    wavelane.solve(scenarios["eon"], routing="exact")  # Loads HiGHS, so that no row pays for that.
    rows: list[list[Cell]] = []
    for name, scenario in scenarios.items():
        for protection in ("none", "dedicated", "shared"):
            plan, seconds = timed(lambda: wavelane.solve(scenario, protection=protection))  # noqa: B023
            wavelengths, hops, converters = plan.rank
            figures = [
                wavelengths,
                plan.bounds["wavelengths"].value,
                hops,
                plan.bounds["hops"].value,
                converters,
            ]
            rows.append([name, protection, *figures, plan.summary.reserved or 0, seconds])
    print(
        table(
            ("Network", "Protection", "W", "Bound", "Hops", "Bound", "Converters", "Reserved", "Seconds"),
            rows,
        )
    )


if __name__ == "__main__":
    main()
