"""Shorten the routes of a layout without opening a wavelength."""

from collections.abc import Iterator
from functools import cache

from wavelane.core.network import Layout
from wavelane.core.rules import Rules
from wavelane.solvers.assignment.any_routes import AnyRoutes
from wavelane.solvers.assignment.board import Option
from wavelane.solvers.assignment.ejection import Ejection

_LONGEST_CHAIN = 20
_IDLE_ROUNDS = 30


def shorten_routes(search: Ejection, menu: AnyRoutes, enough: int) -> Iterator[Layout]:
    """Each layout is shorter than the last. The menu's prices must be in proportion to length."""
    network, effort = search.network, search.effort

    @cache
    def least_length(rules: Rules) -> float:
        effort.spend(len(network.tail))
        return rules.cheapest(network.lengths, below=0)[0]

    def is_detoured(piece: int) -> bool:
        path = search.path_of[piece]
        if not search.options[piece].toll or path not in menu.partners:
            return bool(search.options[piece].toll)
        both = search.route_of(path) + search.route_of(menu.partners[path])
        return network.length(both) > least_length(menu.rules[path])

    whole = [pieces[0] for pieces in search.paths if len(pieces) == 1]
    length = sum([network.length(option.route) for option in search.options])
    idle = 0
    while length > enough and idle < _IDLE_ROUNDS and not effort.over:
        effort.activity = f"{search.board.wavelength_count} {network.unit}, shortening the routes: {length}"
        effort.run.random.shuffle(whole)
        before = length
        for piece in whole:
            if length <= enough or effort.over:
                break
            if is_detoured(piece):
                length -= _try_shorter(search, menu, piece)
        idle += 1
        if length < before:
            idle = 0
            yield search.layout()


def _try_shorter(search: Ejection, menu: AnyRoutes, first: int) -> int:
    """Force one path onto a shorter route and follow the ejections. Returns the length saved."""
    waiting, options, tolls, length = search.waiting, search.options, search.tolls, search.network.length
    original: dict[int, tuple[Option, int]] = {}
    search.journal = original
    search.eject(first)
    for step in range(_LONGEST_CHAIN):
        if not waiting or search.effort.over or search.tolls > tolls:
            break
        # The first must gain, and the others may spend what has been gained, so a finished chain never loses.
        menu.highest_toll = options[waiting[0]].toll + (tolls - search.tolls if step else -1)
        search.move_next()
    search.journal = None
    saved = sum([length(option.route) - length(options[at].route) for at, (option, _) in original.items()])
    is_kept = not waiting and saved >= 0
    final = {at: (options[at], search.wavelengths[at]) for at in original} if is_kept else original
    for piece in final:
        search.withdraw(piece)
    for piece, (option, _) in final.items():
        search.reroute(piece, option)
    for piece, (option, wavelength) in final.items():
        search.weights[piece] = search.first_weight(option)
        search.put(piece, wavelength)
    return saved if is_kept else 0
