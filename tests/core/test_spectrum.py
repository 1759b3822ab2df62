from tests.support.networks import sketch
from wavelane.core.network import Network
from wavelane.core.shared_spectrum import SharedSpectrum
from wavelane.core.spectrum import Spectrum

LINE = sketch("AB BC", "AC")


def crossed(conversion):
    spectrum = Spectrum(Network(LINE, conversion), 2)
    spectrum.flip([0, 1], [1, 2])
    return spectrum


def test_a_route_converts_where_it_may_and_else_opens_a_wavelength():
    assert crossed("full").take_along((0, 2)) == (2, 1)
    assert crossed("none").take_along((0, 2)) == (3, 3)


def test_backups_share_a_slot_only_without_a_risk_in_common():
    spectrum, taken = SharedSpectrum(Network(LINE, "none")), []
    spectrum.take([1], 1)
    for spectrum.risks in ((7,), (8,), (8, 9), (9,)):
        taken.append(spectrum.take_along((0, 2))[0])
    assert taken == [2, 2, 3, 2]
    spectrum.risks = ()
    assert spectrum.free_on_all([0]) & 0b1111 == 0b1001
