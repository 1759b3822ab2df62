"""Close the highest wavelength, find its pieces other places, and repeat."""

from collections.abc import Iterator

from wavelane.core.network import Layout
from wavelane.solvers.assignment.ejection import Ejection

# How fast weights grow. Far above the floor, speed counts. The last wavelengths of a large network yield only to a
# patient search, so with a time limit, the first part of it has no haste but that.
_HASTE_PER_WAVELENGTH, _USUAL_HASTE, _MOST_HASTE = 10, 30, 300
_PATIENT_UNTIL = 0.75
_MOVES_PER_PIECE_BETWEEN_FADES, _LEAST_MOVES_BETWEEN_FADES = 20, 10_000


def close_wavelengths(search: Ejection, floor: int, patience: float) -> Iterator[Layout]:
    """Each layout has a wavelength fewer than the last. The search must start with no piece waiting.

    It gives up when the part `patience` of the effort has passed without fewer pieces waiting.
    """
    effort, waiting, moves = search.effort, search.waiting, 0
    between_fades = max(
        int(_LEAST_MOVES_BETWEEN_FADES / search.mean_width),
        _MOVES_PER_PIECE_BETWEEN_FADES * len(search.options),
    )
    patient_until = _PATIENT_UNTIL if effort.run.timed else 0
    while (count := search.board.wavelength_count) > max(1, floor) and not effort.over:
        effort.activity = f"{count} {search.network.unit}, trying {count - 1}; the bound is {floor}"
        for piece, wavelength in enumerate(search.wavelengths):
            if wavelength == count:
                search.eject(piece)
        search.board.resize(count - 1)
        haste = min(_MOST_HASTE, int(_HASTE_PER_WAVELENGTH * (count - 1 - floor) / search.mean_width))
        fewest = len(waiting) + 1
        while waiting:
            if len(waiting) < fewest:
                fewest, last_chance = len(waiting), effort.spent + patience
            if effort.over or effort.spent > last_chance:
                return
            search.haste = haste if effort.spent < patient_until else haste + _USUAL_HASTE
            search.move_next()
            if (moves := moves + 1) % between_fades == 0:
                search.fade()
        yield search.layout()
        if search.network.is_flexible:  # No block need end on the next slot down.
            search.board.resize(max(floor, *search.wavelengths))
