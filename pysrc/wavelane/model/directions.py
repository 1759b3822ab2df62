"""Characters that change the direction of text. In a name, they could reorder the figures printed after it."""

import re

DIRECTION_MARKS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_CODE = "u(?:061c|200[ef]|202[a-e]|206[6-9]|005c)"
_ESCAPE = re.compile(rf"\\{_CODE}")
_LOOKS_ESCAPED = re.compile(rf"\\(?={_CODE})")


def inert(text: str) -> str:
    """With each such character spelled out as its escape."""
    return text if text.isascii() else DIRECTION_MARKS.sub(_escape, text)


def escaped(text: str) -> str:
    """Inert, and so that `unescaped` gives it back even if it held such an escape already."""
    return inert(_LOOKS_ESCAPED.sub(_escape, text))


def unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda found: chr(int(found[0][2:], 16)), text)


def _escape(found: re.Match[str]) -> str:
    return f"\\u{ord(found[0]):04x}"
