"""How the commands' times grow when the network and its traffic are ten times as large."""

import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import NamedTuple

import wavelane
from wavelane.cli.table import Cell, table
from wavelane.examples.generators import topology, with_traffic

_NODES = (100, 1_000)
_LIGHTPATHS_PER_NODE = 50
_NODES_PER_SECOND = 100
_COMMANDS = (
    "solve",
    "solve -o plan.json",
    "solve -o plan.csv",
    "solve -o plan.xlsx",
    "verify plan.json",
    "failures --plan plan.json",
)


class _Measure(NamedTuple):
    seconds: float
    size: int
    silence: float


def growth() -> str:
    rows: list[list[Cell]] = []
    for command, tenth, whole in zip(_COMMANDS, *map(_measure_each, _NODES), strict=True):
        ratios = whole.seconds / tenth.seconds, whole.size / tenth.size
        rows.append([command, tenth.seconds, whole.seconds, *ratios, max(tenth.silence, whole.silence)])
    return table(
        ("Command", "Seconds, a tenth", "Seconds", "Time ratio", "Output ratio", "Longest silence"), rows
    )


def _measure_each(nodes: int) -> list[_Measure]:
    network = topology("mesh", nodes=nodes, degree=10, seed=1)
    scenario = with_traffic(network, "random", lightpaths=nodes * _LIGHTPATHS_PER_NODE, seed=1)
    with TemporaryDirectory() as folder:
        wavelane.save(scenario, Path(folder, "scenario.json"))
        return [_measure(Path(folder), command, nodes / _NODES_PER_SECOND) for command in _COMMANDS]


def _measure(folder: Path, command: str, time_limit: float) -> _Measure:
    name, *flags = command.split()
    output = folder / (flags[-1] if "-o" in flags else "printed")
    flags += ["--time-limit", str(time_limit)] if name == "solve" else []
    arguments = [sys.executable, "-m", "wavelane", name, "scenario.json", *flags]
    moments = [perf_counter()]
    with (
        (folder / "printed").open("wb") as printed,
        subprocess.Popen(arguments, cwd=folder, stdout=printed, stderr=subprocess.PIPE) as process,
    ):
        moments += [perf_counter() for _ in process.stderr or ()]
    moments.append(perf_counter())
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, arguments)
    silence = max(after - before for before, after in pairwise(moments))
    return _Measure(moments[-1] - moments[0], output.stat().st_size, silence)
