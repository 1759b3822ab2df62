import json
from pathlib import Path

import pytest

import wavelane
from wavelane.formats.link import make_link
from wavelane.formats.scenario_json import scenario_to_dict

TEMPLATES = Path(__file__).parents[3] / "web/features/code/templates"
ROUTING, ASSIGNMENT = TEMPLATES / "routing.py", TEMPLATES / "assignment.py"


@pytest.fixture
def script(tmp_path):
    def write(source):
        path = tmp_path / "mine.py"
        path.write_text(source, encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize("example", ["nsfnet", "star", "nsfnet-reach", "eon-flexgrid"])
@pytest.mark.parametrize("conversion", ["full", "none"])
def test_the_templates_give_valid_plans_and_print_to_standard_error(command, example, conversion):
    flags = ("--routing", ROUTING, "--assignment", ASSIGNMENT, "--conversion", conversion)
    status, out, err = command("solve", example, *flags, "--json")
    assert status == 0
    assert wavelane.verify(wavelane.load(example), json.loads(out)) == []
    assert "Highest load" in err
    assert "Wavelength-links" in err


@pytest.mark.parametrize(
    ("flag", "template", "rival"),
    [("--routing", ROUTING, "Min-Hops"), ("--assignment", ASSIGNMENT, "Greedy")],
)
def test_a_ranking_holds_what_solve_gives(command, flag, template, rival):
    ranking = json.loads(command("compare", "nsfnet", "--algorithm", template, "--json")[1])
    rows = {
        row["method"]: (row["wavelengths"], row["length"], row["converters"]) for row in ranking["standings"]
    }
    assert list(rows.values()) == sorted(rows.values())
    for method, value in (("Your algorithm", template), (rival, rival.lower())):
        plan = json.loads(command("solve", "nsfnet", flag, value, "--json")[1])
        assert rows[method] == tuple(plan["summary"].values())


@pytest.mark.parametrize(
    ("flag", "template", "rival", "flags"),
    [
        ("--routing", ROUTING, "k shortest paths, first fit", ("--routing", "k-shortest")),
        ("--assignment", ASSIGNMENT, "First fit", ()),
    ],
)
def test_a_ranking_on_a_flexible_grid_holds_what_solve_gives(command, flag, template, rival, flags):
    ranking = json.loads(command("compare", "eon-flexgrid", "--algorithm", template, "--json")[1])
    rows = {row["method"]: (row["cost"], row["wavelengths"]) for row in ranking["standings"]}
    for method, chosen in (
        ("Your algorithm", (flag, template)),
        (rival, (*flags, "--assignment", "first-fit")),
    ):
        summary = json.loads(command("solve", "eon-flexgrid", *chosen, "--json")[1])["summary"]
        assert rows[method] == (summary["cost"], summary["wavelengths"])


def test_under_a_reach_the_template_avoids_long_links_and_loses_on_cost(command):
    """Three links of NSFNET are longer than this."""
    flags = ("--reach", 2_000, "--algorithm", ROUTING, "--json")
    *others, own = json.loads(command("compare", "nsfnet", *flags)[1])["standings"]
    assert own["method"] == "Your algorithm"
    assert all(own["cost"] > each["cost"] for each in others)


def test_the_seed_fixes_the_set_and_the_codes_own_chance(command, script):
    path = script(
        "import random, networkx as nx\n"
        "def route(graph, requests):\n"
        "    return (random.choice(list(nx.all_shortest_paths(graph, *ends))) for ends in requests)\n"
    )
    first, again, other = (
        json.loads(
            command("compare", "star", "--algorithm", path, "--seeded-set", "--seed", seed, "--json")[1]
        )
        for seed in (1, 1, 2)
    )
    assert first == again
    assert first["seeded_set"] != other["seeded_set"]
    assert "Totals over 8 scenarios" in command("compare", "star", "--algorithm", path, "--seeded-set")[1]


@pytest.mark.parametrize(
    ("source", "line", "ending"),
    [
        ("def route(graph, requests)\n    pass", 1, "SyntaxError"),
        ("\nimport nowhere", 2, "ModuleNotFoundError"),
        ("import networkx\ndef route(graph, requests):\n    networkx.dijkstra_path(graph, 1, 2)", 3, "Node"),
        ("def route(graph, requests):\n    return (graph.nodes[ends] for ends in requests)", 2, "KeyError"),
        ("def route(graph, requests):\n    raise SystemExit(0)", 2, "SystemExit"),
    ],
)
def test_a_traceback_shows_only_the_users_own_lines(command, script, source, line, ending):
    path = script(source)
    status, out, err = command("solve", "star", "--routing", path)
    assert (status, out) == (1, "")
    assert f'File "{path}", line {line}' in err
    assert err.count('File "') == 1
    assert source.splitlines()[line - 1].strip() in err
    assert ending in err.splitlines()[-1]


@pytest.mark.parametrize(
    ("source", "status", "message"),
    [
        ("x = 1", 2, "must define route(graph, requests) or assign(graph, routes)"),
        ("def route(graph, requests): pass", 1, "not None"),
        ("def route(graph, requests): return dict.fromkeys(requests)", 1, "not a dict"),
        ("def route(graph, requests): return [[a, 'H'] for a, b in requests]", 1, "its path runs from"),
        ("def assign(graph, routes): return [[1, 1]] * 3", 1, "both hold wavelength 1"),
    ],
)
def test_a_wrong_answer_is_explained_and_not_ranked(command, script, source, status, message):
    outcome = command("compare", "star", "--algorithm", script(source))
    assert outcome[:2] == (status, "")
    assert message in outcome[2]


def test_the_graph_says_where_wavelengths_may_change(command, script):
    path = script("def assign(graph, routes): print('converts:', graph.nodes['H']['converts'])")
    assert "converts: True" in command("solve", "star", "--assignment", path)[2]
    assert "converts: False" in command("solve", "star", "--assignment", path, "--conversion", "none")[2]


def test_a_link_cannot_make_code_run(command, script, tmp_path):
    trace = tmp_path / "ran"
    path = script(f"open({str(trace)!r}, 'w').close()")
    scenario = scenario_to_dict(wavelane.load("star"))
    for name in ("solve", "compare"):
        for option in ("routing", "assignment", "algorithm"):
            link = make_link({"scenario": scenario, "options": {option: str(path)}}, "https://example.org/")
            assert command(name, link)[0] == 2
        link = make_link(
            {"scenario": scenario, "extras": {"code": path.read_text(encoding="utf-8")}},
            "https://example.org/",
        )
        assert command(name, link)[0] == 0
    assert command("link", "star", "--site", "https://example.org/", "--routing", path)[0] == 2
    assert not trace.exists()
    command("solve", "star", "--routing", path)
    assert trace.exists()
