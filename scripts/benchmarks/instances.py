"""The min-RWA instances, read from a folder that holds them and their reference.tsv."""

import csv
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

Result = TypeVar("Result")


@dataclass(frozen=True)
class Instance:
    name: str
    network: Path
    reference: dict[str, int]

    def load(self) -> wavelane.Scenario:
        return wavelane.load(self.network, self.network.with_name(f"{self.name}.trf"))


def read_instances(folder: Path, group: str) -> list[Instance]:
    with (folder / "reference.tsv").open(encoding="utf-8") as file:
        return [
            Instance(
                row["instance"],
                folder / row["network"],
                {key: int(value) for key, value in row.items() if value and value.isdigit()},
            )
            for row in csv.DictReader(file, delimiter="\t")
            if row["set"] == group
        ]


def parser_with_folder(description: str | None) -> ArgumentParser:
    parser = ArgumentParser(description=description)
    parser.add_argument("folder", type=Path, help="the min-RWA .net and .trf files, with reference.tsv")
    return parser


def timed(work: Callable[[], Result]) -> tuple[Result, float]:
    started = perf_counter()
    result = work()
    return result, perf_counter() - started


def in_new_process(work: Callable[..., Result], *arguments: object) -> Result:
    """So that its peak memory is its own."""
    with ProcessPoolExecutor(1, get_context("forkserver")) as pool:
        return pool.submit(work, *arguments).result()


def peak_megabytes() -> int:
    import resource  # Not on Windows, where the tests import this module.

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (
        2**20 if sys.platform == "darwin" else 2**10
    )
