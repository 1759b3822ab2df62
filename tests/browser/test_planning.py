import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.driver import (
    ask_cpython,
    assert_shows_summary,
    choose_files,
    chorded_ring,
    cpython_plan,
    make_scenario,
    open_example,
    open_scenario,
    shown_summary,
    wait_for_state,
)
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.planning.link_contents import LinkContents
from wavelane.planning.options import Options

CATALOG = ask_cpython(op="catalog")

# By their methods, because on a busy machine a plan is slow enough to be kept, and is not asked for again.
RECORD_PLANS = """
window.plans = {};
window.Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    this.addEventListener("message", ({ data }) => {
      const plan = data.type === "response" && JSON.parse(data.json).result?.plan;
      if (plan) plans[`${plan.options.routing} ${plan.options.assignment}`] = data.json;
    });
  }
};
"""


def test_every_method_gives_the_same_plan_as_cpython(blank_page, site_url):
    page = blank_page
    page.add_init_script(RECORD_PLANS)
    page.goto(site_url)
    for traffic in ("duplex", "directed"):
        scenario = chorded_ring(11, traffic=traffic)
        open_scenario(page, scenario)
        for stage in ("routing", "assignment"):
            for method in [each for each in CATALOG[stage] if each["name"] != "k-shortest"]:
                page.get_by_label(stage.title(), exact=True).select_option(method["name"])
                wait_for_state(page, "ready")
                expected = cpython_plan(scenario, **{stage: method["name"]})
                methods = "{routing} {assignment}".format(**expected["options"])
                plan = json.loads(page.evaluate("methods => plans[methods]", methods))["result"]["plan"]
                if method["name"] == "exact":  # Each build of HiGHS picks its own among equal optima.
                    assert (plan["bounds"], plan["optimal"]) == (expected["bounds"], True)
                else:
                    assert plan == expected
                assert_shows_summary(page, plan)
            page.get_by_label(stage.title(), exact=True).select_option(CATALOG["defaults"][stage])
    # The baseline is offered only with a reach or on a flexible grid, and brings first fit with it.
    scenario["demands"][0]["slots"] = 3
    open_scenario(page, scenario)
    page.get_by_label("Routing", exact=True).select_option("k-shortest")
    wait_for_state(page, "ready")
    plan = json.loads(page.evaluate("plans['k-shortest first-fit']"))["result"]["plan"]
    assert plan == cpython_plan(scenario, routing="k-shortest", assignment="first-fit")


@pytest.mark.parametrize("example", CATALOG["examples"], ids=lambda example: example["id"])
def test_example_is_solved(page, example):
    open_example(page, example["title"])
    wait_for_state(page, "ready")
    assert_shows_summary(page, cpython_plan(ask_cpython(op="example", name=example["id"])["scenario"]))


def test_net_and_trf_open_together(page):
    choose_files(page, {"line.trf": "2\n0 2\n2 0\n", "line.net": "3 4\n0 1\n1 0\n1 2\n2 1\n"})
    wait_for_state(page, "ready")
    assert shown_summary(page) == {"wavelengths": 1, "hops": 4, "converters": 0}


def test_dropped_file_opens(page):
    page.evaluate(
        """(text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "dropped.json"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        json.dumps(make_scenario([("A", "B")], [("A", "B", 7)])),
    )
    wait_for_state(page, "ready")
    assert shown_summary(page)["wavelengths"] == 7


def test_bad_file_is_explained_and_leaves_the_plan(page):
    scenario = chorded_ring(7)
    open_scenario(page, scenario)
    broken = scenario | {"links": [{"source": "N0", "target": "Atlantis"}]}
    choose_files(page, {"broken.json": json.dumps(broken)})
    wait_for_state(page, "error")
    expect(page.get_by_role("alert")).to_contain_text("Atlantis")
    assert_shows_summary(page, cpython_plan(scenario))
    page.get_by_role("alert").get_by_role("button", name="Dismiss").click()
    wait_for_state(page, "ready")


def test_oversized_file_is_refused(page, tmp_path):
    huge = tmp_path / "huge.json"
    huge.write_bytes(b" " * (CATALOG["limits"]["file_bytes"] + 1))
    page.get_by_test_id("open-file").set_input_files(huge)
    expect(page.get_by_role("alert")).to_contain_text("huge.json is larger than the limit")


def test_unrouted_demands_are_listed(page):
    open_scenario(page, make_scenario([("A", "B")], [("A", "B", 1), ("A", "Island", 2)]))
    expect(page.get_by_test_id("proof")).to_contain_text("2 unrouted")
    expect(page.get_by_role("grid", name="Unrouted demands")).to_contain_text("A ↔ Island")


def test_a_note_on_rounding_stands_beside_optimal(blank_page, site_url):
    scenario = make_scenario(["AD", "AB", "BC", "CD"], [("A", "D", 1)])
    for link, km in zip(scenario["links"], (2.4, 0, 0, 0.1), strict=True):
        link["km"] = km
    blank_page.goto(LinkContents(scenario_from_dict(scenario), Options(objective="km")).link(site_url))
    wait_for_state(blank_page, "ready")
    expect(blank_page.locator(".summary")).to_contain_text(re.compile(r"Optimal.*up to 2\.3 km shorter"))
