import pytest

import wavelane
from tests.support.networks import sketch

SCENARIO = sketch("AB BC AB", "AC AB AD")


def valid_plan():
    return {
        "format": "wavelane-plan",
        "version": 1,
        "summary": {"wavelengths": 2, "hops": 3, "converters": 1},
        "lightpaths": [
            {"source": "A", "target": "C", "path": ["A", "B", "C"], "links": [0, 1], "wavelengths": [1, 2]},
            {"source": "B", "target": "A", "path": ["B", "A"], "links": [2], "wavelengths": [1]},
        ],
        "unrouted": [{"source": "A", "target": "D", "lightpaths": 1, "reason": "no path"}],
    }


def kinds(plan, scenario=SCENARIO):
    return {violation.kind for violation in wavelane.verify(scenario, plan)}


def test_a_valid_plan_passes():
    assert kinds(valid_plan()) == set()


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"links": [0]}, {"clash"}),
        ({"links": [1]}, {"link"}),
        ({"links": [-1]}, {"link"}),
        ({"links": [3]}, {"link"}),
        ({"wavelengths": [0]}, {"wavelength"}),
        ({"wavelengths": []}, {"lengths"}),
        ({"wavelengths": [3]}, {"total"}),
        ({"path": ["A", "B"]}, {"ends"}),
        ({"path": list("BABA"), "links": [2, 0, 2], "wavelengths": [3, 3, 4]}, {"loop"}),
        ({"target": "C", "path": ["B", "C"], "links": [1]}, {"missing", "surplus"}),
        ({"converters": ["B"]}, {"total"}),
    ],
)
def test_names_what_is_wrong_with_a_lightpath(change, expected):
    plan = valid_plan()
    plan["lightpaths"][1].update(change)
    assert kinds(plan) == expected


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"unrouted": []}, {"missing"}),
        ({"unrouted": [{"source": "A", "target": "D"}, {"source": "A", "target": "B"}]}, {"unrouted"}),
        ({"summary": {"wavelengths": 2, "hops": 3, "converters": 0}}, {"total"}),
        ({"loads": [1, 1, 0]}, {"total"}),
        ({"converters_by_node": {"A": 1}}, {"total"}),
    ],
)
def test_names_what_is_wrong_with_the_whole(change, expected):
    assert kinds(valid_plan() | change) == expected


def test_directed_traffic_has_a_fiber_each_way():
    plan = valid_plan()
    plan["lightpaths"][1]["links"] = [0]
    assert kinds(plan, sketch("AB BC AB", "AC BA AD", "directed")) == set()
    assert kinds(plan, sketch("AB BC AB", "AC AB AD", "directed")) == {"missing", "surplus"}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 3}, "version: 3 is newer"),
        ({"format": "wavelane-scenario"}, "format: must be 'wavelane-plan'"),
        ({"lightpaths": [{"source": "A"}]}, r"lightpaths\[0\].target: is missing"),
        ({"summary": {"wavelengths": True}}, "summary.wavelengths: must be a whole number"),
    ],
)
def test_what_is_not_a_plan_is_bad_input(change, message):
    with pytest.raises(wavelane.InputError, match=message):
        wavelane.verify(SCENARIO, valid_plan() | change)
