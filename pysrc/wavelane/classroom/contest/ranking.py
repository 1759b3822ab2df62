"""Methods in order of merit, over one scenario or several."""

from collections.abc import Sequence
from typing import NotRequired, TypedDict

from wavelane.model.merit import Merit
from wavelane.model.plan import Plan

OWN_TITLE = "Your algorithm"


class Score(TypedDict):
    method: str
    #: Of the transponders, where there is a reach or there are modes.
    cost: NotRequired[float]
    wavelengths: int
    #: Hops, or kilometers.
    length: int
    converters: int


class Standing(Score):
    place: int
    #: On how many scenarios no method used fewer wavelengths.
    fewest_on: int


def score(method: str, plan: Plan) -> Score:
    wavelengths, length, converters = plan.rank
    figures = Score(method=method, wavelengths=wavelengths, length=length, converters=converters)
    if plan.summary.cost is not None:
        figures["cost"] = plan.summary.cost
    return figures


def standings(contests: Sequence[Sequence[Score]]) -> list[Standing]:
    """Totals, best first; equal totals share a place. Each contest lists the same methods in the same order."""
    fewest = [min(each["wavelengths"] for each in contest) for contest in contests]
    totals = [_total(scores, fewest) for scores in zip(*contests, strict=True)]
    for total in totals:
        total["place"] = 1 + sum(_merit(other) < _merit(total) for other in totals)
    return sorted(totals, key=_merit)


def _total(scores: Sequence[Score], fewest: list[int]) -> Standing:
    total = Standing(
        method=scores[0]["method"],
        wavelengths=sum(each["wavelengths"] for each in scores),
        length=sum(each["length"] for each in scores),
        converters=sum(each["converters"] for each in scores),
        place=0,
        fewest_on=sum(each["wavelengths"] == best for each, best in zip(scores, fewest, strict=True)),
    )
    if "cost" in scores[0]:
        total["cost"] = sum(each["cost"] for each in scores)
    return total


def _merit(figures: Score) -> Merit:
    return Merit(
        cost=figures.get("cost", 0),
        wavelengths=figures["wavelengths"],
        length=figures["length"],
        converters=figures["converters"],
    )
