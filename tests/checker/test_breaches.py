"""The checker names a breach of each rule. Each plan here is made for a scenario that lacks the rule."""

from dataclasses import replace

import pytest

import wavelane
from wavelane import Demand, InputError, Link, Node, Pin, Scenario

#: A to C over B is the short way, and over D and E the long one.
RING = Scenario(
    [Node(name) for name in "ABCDE"],
    [Link(*ends, km=10) for ends in ("AB", "BC", "AD", "DE", "EC")],
    [Demand("A", "C", 2)],
)


def with_rules(**rules):
    return replace(RING, demands=[Demand("A", "C", 2, **rules)])


def with_links(**changes):
    return replace(RING, links=[replace(link, **changes) for link in RING.links])


def found(scenario, document):
    return {each.kind: each.message for each in wavelane.verify(scenario, document)}


@pytest.mark.parametrize(
    ("scenario", "kind", "words"),
    [
        (replace(RING, channels=1), "channels", "2"),
        (with_links(channels=1), "channels", "2"),
        (with_links(unavailable=[2]), "unavailable", "2"),
        (with_rules(via=["D"]), "via", "does not pass 'D'"),
        (with_rules(avoid=["B"]), "avoid", "passes 'B'"),
        (with_rules(max_hops=1), "max_hops", "takes 2 hops, more than 1"),
        (with_rules(max_km=15), "max_km", "takes 20 km, more than 15"),
        (with_rules(diverse="core"), "diverse", "are diverse in 'core', but both fail with link"),
        (replace(RING, pinned=[Pin("A", "C", [2, 3, 4])]), "pinned", "pinned[0]: no lightpath"),
        (replace(RING, pinned=[Pin("C", "A", [1, 0], [3, 3])]), "pinned", "pinned[0]: no lightpath"),
    ],
)
def test_a_breach_is_named(scenario, kind, words):
    assert words in found(scenario, wavelane.solve(RING, routing="shortest", bounds=False))[kind]


def test_a_shared_risk_defeats_a_backup_and_a_diverse_pair():
    assert (
        "risk 'duct'"
        in found(with_links(risks=["duct"]), wavelane.solve(RING, protection="dedicated"))["survival"]
    )
    diverse = with_rules(diverse="core")
    risky = replace(diverse, links=with_links(risks=["duct"]).links)
    assert "risk 'duct'" in found(risky, wavelane.solve(diverse))["diverse"]


def test_the_options_of_a_plan_bind_it():
    document = wavelane.solve(RING, routing="shortest", bounds=False).to_dict()
    kept = [{"source": "A", "target": "C", "links": [2, 3, 4]}]
    for options, kind in (({"channels": 1}, "channels"), ({"keep": kept}, "pinned")):
        assert kind in found(RING, {**document, "options": options})


def test_a_false_claim_about_what_fits_is_found():
    crowded = replace(RING, demands=[Demand("A", "C", 5)])
    document = wavelane.solve(crowded, channels=1).to_dict()
    assert found(crowded, document) == {}
    roomy = {**document, "options": {"channels": 2}}
    assert "full" in found(crowded, roomy)["unrouted"]
    assert "says at most 2, but its weights prove only 4" in found(crowded, roomy)["bound"]
    assert "has a path" in found(crowded, {**document, "options": {}})["unrouted"]


def test_rules_that_can_be_met_are_no_excuse():
    plan = wavelane.solve(with_rules(max_hops=1))
    assert "has a path" in found(with_rules(max_hops=2), plan)["unrouted"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (
            {"pinned": [Pin("A", "C", [0, 1], [1, 1]), Pin("C", "A", [1, 0], [2, 1])]},
            r"pinned\[1\].wavelengths\[1\]: pinned\[0\] holds",
        ),
        ({"pinned": [Pin("A", "C", [0, 4])]}, r"pinned\[0\].links\[1\]: link 4 does not touch 'B'"),
        (
            {"pinned": [Pin("A", "C", [0, 1], [], Pin("C", "A", [2, 3, 4]))]},
            "must have the source and the target",
        ),
        ({"pinned": [Pin("A", "C", [0, 1])] * 3}, r"pinned\[2\]: is one too many"),
        ({"pinned": [Pin("A", "C", [0, 1], [3, 3])], "channels": 2}, "3 is past the 2 channels"),
        (
            {"demands": [Demand("A", "C", via=["B"], avoid=["B"])]},
            r"demands\[0\].avoid\[0\]: 'B' is also in its via",
        ),
        (
            {"demands": [Demand("A", "C", avoid=["B"])], "pinned": [Pin("A", "C", [0, 1])]},
            "breaks the rule avoid",
        ),
    ],
)
def test_contradictory_input_is_refused_with_its_place(changes, message):
    with pytest.raises(InputError, match=message):
        replace(RING, **changes)
