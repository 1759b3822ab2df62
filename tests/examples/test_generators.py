import networkx as nx
import pytest

import wavelane
from wavelane.examples.generators import scaled, topology, with_traffic


@pytest.mark.parametrize(
    ("kind", "sizes", "model"),
    [
        ("ring", {"nodes": 7}, nx.cycle_graph(7)),
        ("grid", {"rows": 2, "columns": 5}, nx.grid_2d_graph(2, 5)),
        ("torus", {"rows": 3, "columns": 4}, nx.grid_2d_graph(3, 4, periodic=True)),
    ],
)
def test_regular_topologies(kind, sizes, model):
    assert nx.is_isomorphic(wavelane.to_networkx(topology(kind, **sizes)), nx.MultiGraph(model))


@pytest.mark.parametrize("nodes", [4, 5, 12, 60])
def test_a_mesh_is_seeded_and_has_no_bridge(nodes):
    for seed in range(5):
        mesh = topology("mesh", nodes=nodes, degree=3, seed=seed)
        assert nx.is_k_edge_connected(nx.Graph(wavelane.to_networkx(mesh)), 2)
        assert len(mesh.links) >= round(nodes * 1.5)
        assert mesh == topology("mesh", nodes=nodes, degree=3, seed=seed)


def test_traffic_has_the_total_asked_for():
    ring = topology("ring", nodes=6)
    assert with_traffic(ring, "all-pairs", lightpaths=2).lightpath_count == 30
    for kind in ("random", "gravity"):
        one, same, other = (with_traffic(ring, kind, lightpaths=40, seed=seed) for seed in (1, 1, 2))
        assert (one.lightpath_count, one == same, one == other) == (40, True, False)


@pytest.mark.parametrize(("factor", "total"), [(2, 182), (1.5, 137), (0.1, 9)])
def test_scaling_scales_the_total(factor, total):
    assert scaled(wavelane.load("nsfnet"), factor).lightpath_count == total


def test_the_flexible_example_has_both_rates_and_regenerators():
    plan = wavelane.solve(wavelane.load("eon-flexgrid"))
    assert {each.mode for each in plan.lightpaths} == {"100G", "400G"}
    assert plan.summary.regenerators > 0


def test_scaling_multiplies_each_volume():
    eon = wavelane.load("eon-flexgrid")
    assert [each.gbps for each in scaled(eon, 1.5).demands] == [1.5 * each.gbps for each in eon.demands]
    assert scaled(eon, 0).demands == ()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: topology("ring", nodes=2), "nodes: must be a whole number from 3"),
        (lambda: topology("grid", rows=900, columns=900), "past the limit"),
        (lambda: topology("mesh", nodes=5, degree=9), "degree: must be a number from 2 to 4"),
        (lambda: with_traffic(topology("ring", nodes=1000), "all-pairs"), "past the limit"),
        (lambda: scaled(wavelane.load("nsfnet"), 10_000), "past the limit"),
    ],
)
def test_bad_parameters_are_named(make, message):
    with pytest.raises(wavelane.InputError, match=message):
        make()
