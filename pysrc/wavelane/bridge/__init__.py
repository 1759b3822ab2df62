"""The page's front: one JSON request in, one JSON response out, and JSON events on the way.

The page and the engine are built together, so this interface is internal.
"""

import gc
import json
from collections.abc import Callable

from wavelane.bridge import (
    catalog,
    contest,
    details,
    editing,
    exercises,
    exports,
    failures,
    files,
    pins,
    planning,
    simulation,
    steps,
)
from wavelane.model import limits
from wavelane.model.errors import WavelaneError
from wavelane.solvers.programs.highs import SolverNotLoadedError

#: The worker fetches these when they are first missed, and then asks again.
ON_DEMAND = ("charset_normalizer", "networkx", "openpyxl", "xlrd")
_PARTS = (
    catalog,
    contest,
    details,
    editing,
    exercises,
    exports,
    failures,
    files,
    pins,
    planning,
    simulation,
    steps,
)
_OPERATIONS = {name: operation for part in _PARTS for name, operation in part.OPERATIONS.items()}


def handle(request_json: str, emit: Callable[[str], None]) -> str:
    gc.set_threshold(limits.OBJECTS_BETWEEN_COLLECTIONS)
    request = json.loads(request_json)
    try:
        result = _OPERATIONS[request["op"]](request, lambda event: emit(json.dumps(event)))
    except WavelaneError as error:
        return json.dumps({"error": {"message": str(error)}})
    except SolverNotLoadedError:
        return json.dumps({"needs": "highs"})
    except ModuleNotFoundError as error:
        if error.name not in ON_DEMAND:
            raise
        return json.dumps({"needs": error.name})
    return json.dumps({"result": result})
