"""The frequencies of the wavelengths, on the grid of ITU-T G.694.1."""

from math import ceil

from wavelane.model import limits
from wavelane.model.errors import InputError, shown

_ANCHOR_GHZ, _RASTER_GHZ = 193_100, 6.25
#: The usual 96 channels of the C band run from here to 196.1 THz.
_USUAL_START_GHZ, USUAL_SPACING_GHZ = 191_350, 50
SLOT_GHZ = 12.5


def check_grid(start_thz: float | None, spacing_ghz: float | None) -> None:
    if spacing_ghz is not None and limits.check_real(spacing_ghz, 1, 1_000, "grid_spacing_ghz") % SLOT_GHZ:
        raise InputError(
            f"grid_spacing_ghz: must be a multiple of 12.5, such as 50, not {shown(spacing_ghz)}"
        )
    if start_thz is not None:
        steps = (1_000 * limits.check_real(start_thz, 150, 250, "grid_start_thz") - _ANCHOR_GHZ) / _RASTER_GHZ
        if abs(steps - round(steps)) > 1e-6:
            nearest = (_ANCHOR_GHZ + round(steps) * _RASTER_GHZ) / 1_000
            raise InputError(
                f"grid_start_thz: {shown(start_thz)} is off the ITU grid; the nearest on it is {nearest}"
            )


def frequency_thz(
    wavelength: float, start_thz: float | None = None, spacing_ghz: float | None = None
) -> float:
    """
    >>> frequency_thz(1), frequency_thz(96), frequency_thz(1, spacing_ghz=100), frequency_thz(2, 193.1, 12.5)
    (191.35, 196.1, 191.4, 193.1125)
    """
    spacing = spacing_ghz or USUAL_SPACING_GHZ
    usual = _ANCHOR_GHZ + ceil((_USUAL_START_GHZ - _ANCHOR_GHZ) / spacing) * spacing
    return round((start_thz or usual / 1_000) + (wavelength - 1) * spacing / 1_000, 5)
