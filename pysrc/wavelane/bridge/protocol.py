"""The shape of an operation."""

from collections.abc import Callable
from typing import Any

Json = dict[str, Any]
Emit = Callable[[Json], None]
Operations = dict[str, Callable[[Json, Emit], Json]]
