"""A student's work, and its document. It holds no score: marking works that out."""

from dataclasses import dataclass
from typing import Any

from wavelane.classroom.exercises.entries import Entry, read_entries, read_line, read_text
from wavelane.model import limits
from wavelane.model.documents import check_header, field, list_of

ANSWER_FORMAT = "wavelane-answer"
ANSWER_VERSION = 2
_LONGEST_CODE = 1_000_000


@dataclass(frozen=True, kw_only=True)
class Answer:
    exercise_id: str
    exercise_title: str = ""
    name: str = ""
    #: In the order of the demands. Those left out are as the exercise starts them.
    lightpaths: tuple[Entry, ...] = ()
    #: The nodes on one side of a cut.
    side: tuple[str, ...] = ()
    #: For the teacher to read. Marking never runs it.
    code: str = ""

    @classmethod
    def from_dict(cls, document: Any) -> "Answer":
        document = check_header(document, ANSWER_FORMAT, ANSWER_VERSION)
        exercise = field(document, "exercise", dict, "")
        field(exercise, "id", str, "exercise")
        side = list_of(document, "side", str, "") if "side" in document else []
        limits.check_count(len(side), limits.MAX_NODES, "nodes")
        return cls(
            exercise_id=read_line(exercise, "id", "exercise"),
            exercise_title=read_line(exercise, "title", "exercise"),
            name=read_line(document, "name"),
            lightpaths=read_entries(document, "lightpaths"),
            side=tuple(side),
            code=read_text(document, "code", _LONGEST_CODE),
        )

    def to_dict(self) -> dict[str, Any]:
        parts = {
            "name": self.name,
            "lightpaths": [entry.to_dict() for entry in self.lightpaths],
            "side": list(self.side),
            "code": self.code,
        }
        return {
            "format": ANSWER_FORMAT,
            "version": 2 if any(entry.regenerators for entry in self.lightpaths) else 1,
            "exercise": {"id": self.exercise_id, "title": self.exercise_title},
            **{key: value for key, value in parts.items() if value},
        }
