"""The manual's worked pages, followed as a reader would."""

import json
import re
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize(("page", "lines"), [("own-network.md", 20), ("flexible-grid.md", 7)])
def test_each_command_prints_what_the_page_shows(command, tmp_path, monkeypatch, page, lines):
    monkeypatch.chdir(tmp_path)
    shown = []
    for kind, block in re.findall(
        r"```(console|json)\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL
    ):
        if kind == "json":
            scenario = json.loads(Path("grown.json").read_text("utf-8"))
            scenario["demands"].append(json.loads(block))
            Path("grown.json").write_text(json.dumps(scenario), "utf-8")
        for step in block.split("$ ")[1:]:
            (program, *arguments), *said = map(str.split, step.splitlines())
            printed = Path(*arguments).read_text("utf-8") if program == "cat" else command(*arguments)[1]
            shown += [(" ".join(line), " ".join(printed.split())) for line in said]
    assert len(shown) > lines
    assert [line for line, printed in shown if line not in printed] == []
