"""On how many fibers each wavelength is in use."""

from wavelane.core.spectrum import lowest


class Usage:
    """Mask `k` holds binary digit `k` of every count, so a choice never loops over the wavelengths."""

    def __init__(self) -> None:
        self._digits: list[int] = []

    def add(self, mask: int, place: int = 0) -> None:
        """Count each wavelength of the mask 2 ** `place` times."""
        digits = self._digits
        while mask:
            digits += [0] * (place + 1 - len(digits))
            digits[place], mask = digits[place] ^ mask, digits[place] & mask
            place += 1

    def most_used(self, among: int) -> int:
        for digit in reversed(self._digits):
            among = among & digit or among
        return among

    def take_most_used(self, free: int, hops: int) -> int:
        return self._take_lowest(self.most_used(free), hops)

    def take_least_used(self, free: int, hops: int) -> int:
        for digit in reversed(self._digits):
            free = free ^ (free & digit) or free
        return self._take_lowest(free, hops)

    def _take_lowest(self, tied: int, hops: int) -> int:
        wavelength = lowest(tied)
        for place in range(hops.bit_length()):
            if hops >> place & 1:
                self.add(1 << wavelength - 1, place)
        return wavelength
