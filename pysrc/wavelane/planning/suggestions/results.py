"""What `suggest` returns."""

from dataclasses import dataclass, field
from typing import Any

from wavelane.model.plan import Plan, merit_of_plan
from wavelane.model.scenario import Link, Scenario


@dataclass(frozen=True, kw_only=True)
class Suggestion:
    """One more link. `scenario` has it as its last, and `plan` is for that scenario."""

    link: Link
    #: None where the scenario has no lengths.
    km: float | None
    #: The position of the link that it runs beside, if its ends have one already.
    doubles: int | None
    #: In the order of merit: how many more are "carried", and how many fewer "wavelengths", "hops" or "km", and
    #: "converters" it takes. With Gb/s or a reach, "carried_gbps" and "cost" follow "carried". The first that is
    #: not 0 is above 0.
    gain: dict[str, float]
    scenario: Scenario = field(repr=False)
    plan: Plan = field(repr=False)

    def to_dict(self) -> dict[str, Any]:
        link = self.link
        extras = {"km": link.km, "channels": link.channels, "risks": list(link.risks) or None}
        return {
            "link": {"source": link.source, "target": link.target}
            | {key: value for key, value in extras.items() if value is not None},
            "km": self.km,
            "doubles": self.doubles,
            "gain": dict(self.gain),
            **_figures(self.plan),
        }


@dataclass(frozen=True, kw_only=True)
class Suggestions:
    """Alternatives, the best first: each gain is that of one link alone, against `plan`."""

    plan: Plan
    links: tuple[Suggestion, ...]
    #: How many links were solved.
    tried: int
    #: Whether `should_stop` ended the search.
    interrupted: bool

    def to_dict(self) -> dict[str, Any]:
        return {
            "format": "wavelane-suggestions",
            "version": 1,
            "options": dict(self.plan.options),
            "before": _figures(self.plan),
            "suggestions": [each.to_dict() for each in self.links],
            "tried": self.tried,
            "interrupted": self.interrupted,
        }


def _figures(plan: Plan) -> dict[str, Any]:
    summary = {**plan.to_dict()["summary"], "carried": len(plan.lightpaths)}
    merit = merit_of_plan(plan)
    gbps = {"left_out_gbps": merit.left_out_gbps} if merit.left_out_gbps else {}
    return {"summary": summary, "left_out": merit.left_out, **gbps, "optimal": plan.optimal}
