from math import inf

import pytest

from tests.support.networks import sketch
from wavelane.core.network import Network
from wavelane.core.rules import rules_of

# Two ways from A to C and two from C to E, and one long way around C.
BOWTIE = sketch("AC AB BC CE CD DE AF FG GH HI IE", "AE")


def names(network, route):
    return "".join(network.names_of(route)) if route else ""


@pytest.mark.parametrize(("disjoint", "backup"), [("link", "ABCDE"), ("node", "AFGHIE")])
def test_a_path_keeps_off_its_partner(disjoint, backup):
    network = Network(BOWTIE, protection="dedicated", disjoint=disjoint)
    [rules] = rules_of(network)
    working = rules.cheapest_path(network.lengths)
    assert names(network, working) == "ACE"
    assert names(network, rules.cheapest_path(network.lengths, rules.barred(working))) == backup
    assert rules.cheapest(network.lengths)[0] == 2 + len(backup) - 1


def test_a_partner_that_is_a_trap_leaves_no_path():
    network = Network(sketch("AB BC CD AE EC BF FD", "AD"), protection="dedicated")
    [rules] = rules_of(network)
    assert rules.cheapest_path(network.lengths, (0, 2, 4)) == ()
    assert rules.cheapest(network.lengths)[0] == 6


def test_a_route_is_built_only_below_the_cost_asked_for():
    network = Network(BOWTIE)
    [rules] = rules_of(network)
    assert rules.cheapest(network.lengths, below=2) == (2, ())
    assert names(network, rules.cheapest(network.lengths, below=inf)[1]) == "ACE"
