"""Which of a pair's demands each of its lightpaths serves, where they ask for different things."""

from collections import defaultdict
from collections.abc import Mapping, Sequence


class Matching:
    """Kuhn's algorithm: an item that finds its places full makes others move on to other places of theirs."""

    def __init__(self, room: Mapping[int, int]) -> None:
        self.room = dict(room)
        self.place_of: dict[int, int] = {}
        self.choices: dict[int, Sequence[int]] = {}
        self._holders: defaultdict[int, list[int]] = defaultdict(list)

    def add(self, item: int, choices: Sequence[int]) -> bool:
        """`choices` are in order of preference. False if there is no room, and then nothing has moved."""
        self.choices[item] = choices
        comer, queue = dict.fromkeys(choices, item), list(choices)
        free = next((place for place in queue if self.room[place]), None)
        for full in queue:
            for holder in self._holders[full] if free is None else ():
                for place in self.choices[holder]:
                    if place not in comer:
                        comer[place] = holder
                        queue.append(place)
                        free = place if self.room[place] and free is None else free
        if free is None:
            return False
        self.room[free] -= 1
        while free is not None:
            mover, taken = comer[free], free
            if (free := self.place_of.get(mover)) is not None:
                self._holders[free].remove(mover)
            self.place_of[mover] = taken
            self._holders[taken].append(mover)
        return True
