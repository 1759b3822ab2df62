"""Columns that hold a rule. Only a heading that says nothing else makes one, since a wrong rule changes the plan."""

import re
from collections.abc import Iterable
from functools import lru_cache

from wavelane.formats.readers.tables.headings import words_of

_WAVES = "(channels|wavelengths|lambdas|waves)"
_MOST = "(max|maximum|limit)"
_HEADINGS = {
    "channels": f"((max|maximum|usable|total|number|num|no|nr|fiber|fibre|link|wdm|dwdm) )?{_WAVES}( fiber| fibre)?"
    f"|(channel|wavelength|lambda)s? (capacity|limit|count)|capacity {_WAVES}",
    "unavailable": f"unavailable|(unavailable|blocked|excluded) {_WAVES}|{_WAVES} unavailable",
    "risks": "((shared )?risks?( link)?( groups?)?|srl?gs?)( ids?| names?)?",
    "via": "(route )?via( nodes?)?|must pass( through)?|waypoints?|include nodes?|nodes to pass",
    "avoid": "(must )?avoid( nodes?)?|excluded? nodes?|nodes to avoid",
    "max_hops": f"{_MOST}( number)? hops?( count)?|hops? {_MOST}",
    "max_km": f"{_MOST}( length| distance)? (km|mi|miles)|{_MOST} distance|(km|distance) {_MOST}"
    f"|(length|distance) {_MOST} (km|mi|miles)",
    "diverse": "(diverse|diversity|disjoint)( group)?( id| name)?",
    "slots": "((number|num|no|nr|n|required|requested|total) )?((frequency|freq|spectrum|spectral) )?(slots|fsus?)"
    "( required| requested)?|(width|size|bandwidth) (slots|fsus?)|slots? count",
}
#: What a cell says when it asks for nothing.
NOTHING = frozenset(("", "-", "\u2013", "\u2014", "none", "n/a", "unlimited", "inf"))
#: Cells that grade their row, and do not name a risk or a group.
_GRADE = "yes|no|y|n|x|true|false|(very )?(low|medium|med|moderate|high)|critical|0[.,][0-9]+|.*%"


@lru_cache(4096)
def rule_headed(title: str) -> str:
    text = " ".join(word for word in words_of(title) if word not in ("of", "in", "per", "#", "/"))
    return next((key for key, pattern in _HEADINGS.items() if re.fullmatch(pattern, text)), "")


def rule_in(title: str, cells: Iterable[str]) -> str:
    """The role of a column with this heading and these cells, or nothing."""
    rule, text = rule_headed(title), title.lower()
    said = {cell.lower() for cell in cells} - NOTHING if rule else set()
    if rule in ("risks", "diverse"):
        # A risk of 3 is a score, and 0 beside 1 is a no.
        is_score = text == "risk" or (said <= {"0", "1"} and "0" in said and not text.startswith("sr"))
        said = {cell for cell in said if not re.fullmatch(_GRADE + "|[0-9.,]+" * is_score, cell)}
    return rule if said else ""
