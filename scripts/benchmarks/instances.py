"""The min-RWA instances, and what the benchmarks measure them with."""

import sys
from argparse import ArgumentParser
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from time import perf_counter
from typing import TypeVar

import wavelane
from scripts.benchmarks.published import FIGURES, GROUPS
from wavelane.cli.table import Cell

Result = TypeVar("Result")
_FOLDER = "a clone of https://github.com/HUST-Smart/DNILS-RWA, or a folder of its .net and .trf files"


@dataclass(frozen=True)
class Instance:
    name: str
    network: Path
    traffic: Path
    reference: dict[str, int]

    def load(self) -> wavelane.Scenario:
        return wavelane.load(self.network, self.traffic)


def read_instances(folder: Path, group: str) -> list[Instance]:
    """The group's files may lie at any depth. `Y.3.20_seed=1.trf` counts as `Y.3.20.1.trf`, and `z` as `Z`."""
    files = {path.name.lower().replace("_seed=", "."): path for path in sorted(folder.rglob("*"))}

    def find(name: str) -> Path:
        if name.lower() not in files:
            sys.exit(f"There is no {name} in or under {folder}, which should be {_FOLDER}.")
        return files[name.lower()]

    return [
        Instance(name, find(f"{network}.net"), find(f"{name}.trf"), dict(zip(FIGURES, figures, strict=True)))
        for network, instances in GROUPS[group].items()
        for name, figures in instances.items()
    ]


def parser_with_folder(description: str | None) -> ArgumentParser:
    parser = ArgumentParser(description=description)
    parser.add_argument("folder", type=Path, help=_FOLDER)
    return parser


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    started = perf_counter()
    result = work()
    return result, perf_counter() - started


def with_total(rows: list[list[Cell]]) -> list[list[Cell]]:
    columns = list(zip(*rows, strict=True))[1:]
    return [*rows, ["total", *[sum(column) for column in columns]]]


def in_new_process(work: Callable[..., Result], *arguments: object) -> Result:
    """So that its peak memory is its own."""
    context = get_context("spawn" if sys.platform == "win32" else "forkserver")
    with ProcessPoolExecutor(1, context) as pool:
        return pool.submit(work, *arguments).result()


def peak_megabytes() -> int | str:
    if sys.platform == "win32":
        return "unknown"
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (
        2**20 if sys.platform == "darwin" else 2**10
    )
