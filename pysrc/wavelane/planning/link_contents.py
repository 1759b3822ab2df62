"""What a share link opens: a scenario, the options and a view of the page."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from wavelane.formats.link import make_link, read_link
from wavelane.formats.scenario_json import scenario_from_dict, scenario_to_dict
from wavelane.formats.source import located
from wavelane.model.documents import field
from wavelane.model.scenario import Scenario
from wavelane.planning.options import Options

DEFAULT_VIEW = "lightpaths"
#: The ids of the page's views. A link that names another opens the default.
VIEWS = (
    "network",
    "demands",
    "lightpaths",
    "loads",
    "spectrum",
    "compare",
    "failures",
    "steps",
    "exercises",
    "code",
    "blocking",
)


@dataclass(frozen=True)
class LinkContents:
    scenario: Scenario
    options: Options
    view: str = DEFAULT_VIEW
    #: What views add, each under its own key. Whoever uses a part validates it.
    extras: dict[str, Any] | None = None
    #: As the link has it, for `read_plan`.
    plan: Any = None

    def __post_init__(self) -> None:
        """The page shows and edits channels, pins and the reach in the scenario."""
        object.__setattr__(self, "scenario", self.options.posed(self.scenario))
        object.__setattr__(self, "options", replace(self.options, channels=None, keep=None, reach=None))

    @classmethod
    def from_link(cls, link: str, notice: Callable[[str], None] = lambda _: None) -> "LinkContents":
        contents = {"options": {}, "view": DEFAULT_VIEW, **read_link(link)}
        with located("in the link"):
            return cls(
                scenario_from_dict(field(contents, "scenario", dict, ""), notice),
                Options.from_dict(field(contents, "options", dict, "")),
                field(contents, "view", str, ""),
                field(contents, "extras", dict, "") if "extras" in contents else None,
                contents.get("plan"),
            )

    def to_dict(self) -> dict[str, Any]:
        return {
            "scenario": scenario_to_dict(self.scenario),
            "options": self.options.to_dict(),
            "view": self.view,
            "extras": self.extras,
            "plan": self.plan,
        }

    def link(self, site: str) -> str:
        return make_link(self.to_dict(), site)
