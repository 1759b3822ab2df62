import json

import pytest

import wavelane
from tests.support.networks import random_scenario

DOCUMENT = {
    "format": "wavelane-scenario",
    "version": 1,
    "nodes": [{"name": "A"}, {"name": "Zürich"}],
    "links": [{"source": "A", "target": "Zürich"}],
    "demands": [{"source": "A", "target": "Zürich", "lightpaths": 1}],
}


def demand(count):
    return {"demands": [{"source": "A", "target": "Zürich", "lightpaths": count}]}


@pytest.fixture
def load(tmp_path):
    def load_text(text, encoding="utf-8", **options):
        (tmp_path / "net.json").write_bytes(text.encode(encoding))
        return wavelane.load(tmp_path / "net.json", **options)

    return load_text


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 3}, "version: 3 is newer"),
        ({"traffic": "both"}, "traffic: must be 'duplex' or 'directed'"),
        ({"nodes": [{"name": "A"}, {"name": "A"}]}, "nodes[1].name: 'A' is already nodes[0]"),
        ({"nodes": [{"name": "A\x1b[2J"}]}, "nodes[0].name: 'A\\x1b[2J' holds a control character"),
        ({"nodes": [{"name": 7}]}, "nodes[0].name: must be text"),
        ({"nodes": ["A"]}, "nodes[0]: must be an object"),
        ({"nodes": [{"name": "A", "lon": 3}]}, "nodes[0].lat: must be a number from -90 to 90"),
        ({"nodes": [{"name": "A", "x": float("nan"), "y": 0}]}, "nodes[0].x: must be a number"),
        ({"nodes": [{"name": str(n)} for n in range(1001)]}, "1,001 nodes is past the limit of 1,000"),
        ({"links": DOCUMENT["links"] * 5001}, "5,001 links is past the limit of 5,000"),
        ({"links": [{"source": "A", "target": "Q"}]}, "links[0].target: there is no node named 'Q'"),
        ({"links": [{"source": "A", "target": "A"}]}, "links[0]: is a self-loop"),
        ({"links": [{"source": ["A"], "target": "A"}]}, "links[0].source: must be a node's name"),
        ({"links": [{"source": "A"}]}, "links[0].target: is missing"),
        (demand(-1), "demands[0].lightpaths: must be a whole number, 0 or more, not -1"),
        (demand(1.5), "demands[0].lightpaths: must be a whole number, 0 or more, not 1.5"),
        (demand(True), "demands[0].lightpaths: must be a whole number, 0 or more, not true"),
        (demand(200_001), "200,001 lightpaths is past the limit of 200,000"),
    ],
)
def test_a_bad_value_is_named_with_its_place(load, change, message):
    with pytest.raises(wavelane.InputError) as raised:
        load(json.dumps(DOCUMENT | change))
    assert f"net.json: {message}" in str(raised.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"format":\n oops}', "line 2, column 2: not valid JSON"),
        ('{"a": 1, "a": 2}', "'a' appears twice"),
        ("[" * 100_000, "nested too deeply"),
        ("[" + "9" * 5000 + "]", "too many digits"),
        (" \n", "the file is empty"),
        (" " * 20_000_001, "larger than the limit of 20 MB"),
    ],
    ids=range(6),
)
def test_a_broken_file_is_explained(load, text, message):
    with pytest.raises(wavelane.InputError, match=message):
        load(text)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_any_marked_encoding_reads_the_same(load, encoding):
    assert load(json.dumps(DOCUMENT, ensure_ascii=False), encoding).nodes[1].name == "Zürich"


def test_a_misspelled_key_is_noticed(load):
    notices = []
    load(json.dumps(DOCUMENT | {"trafic": "directed"}), on_notice=notices.append)
    assert notices == ["ignored the unknown key 'trafic' in the scenario"]


@pytest.mark.parametrize("scenario", [wavelane.load("eon"), wavelane.load("star"), random_scenario(1)])
def test_a_saved_scenario_loads_unchanged(tmp_path, scenario):
    wavelane.save(scenario, tmp_path / "saved.json")
    assert wavelane.load(tmp_path / "saved.json") == scenario
