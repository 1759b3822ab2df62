from pathlib import Path

from playwright.sync_api import expect

import wavelane
from tests.browser.driver import chorded_ring, open_scenario
from wavelane.formats.scenario_json import scenario_from_dict
from wavelane.planning.link_contents import LinkContents
from wavelane.studies.simulation.results import points_csv


def test_a_curve_is_drawn_saved_and_stopped(page):
    scenario = chorded_ring(7)
    open_scenario(page, scenario)
    page.get_by_role("tab", name="Blocking").click()
    form, results = page.get_by_role("form", name="Simulation"), page.locator(".blocking-results")
    simulate = form.get_by_role("button", name="Simulate", exact=True)
    expect(form.get_by_label("Last load")).not_to_have_attribute("placeholder", "")
    typed = {"Wavelengths": "4", "Arrivals": "2,000", "First load": "0.1", "Last load": "20.1", "Step": "10"}
    for label, text in typed.items():
        form.get_by_label(label).fill(text)
    form.get_by_label("Series 2 routing").select_option("least-loaded")
    form.get_by_label("Series 2 assignment").select_option("random")
    simulate.click()
    expect(results.get_by_role("status")).to_have_text("Done.")
    expect(results.locator(".chart .interval")).to_have_count(4)
    expect(results.locator(".chart .limit")).to_have_count(2)

    with page.expect_download() as saved:
        results.get_by_role("button", name="Save CSV").click()
    shared = {"wavelengths": 4, "arrivals": 2_000, "erlangs": [0.1, 10.1, 20.1]}
    points = [
        point
        for methods in ({}, {"routing": "least-loaded", "assignment": "random", "conversion": "none"})
        for point in wavelane.simulate(scenario_from_dict(scenario), **shared, **methods).points
    ]
    assert Path(saved.value.path()).read_bytes() == points_csv(points)

    form.get_by_label("Arrivals").fill("lots")
    simulate.click()
    expect(form.get_by_role("alert")).to_contain_text("arrivals: must be a whole number")
    expect(results.get_by_role("status")).to_contain_text("The settings have changed")
    expect(results.locator("tbody tr")).to_have_count(3)

    for label, text in {"Arrivals": "300000", "Step": "0.25"}.items():
        form.get_by_label(label).fill(text)
    simulate.click()
    expect(results.locator("tbody tr").nth(1)).to_contain_text("0.35")
    form.get_by_role("button", name="Stop").click()
    expect(results.get_by_role("status")).to_contain_text("Stopped after")
    expect(results.locator("tbody tr").nth(1)).to_contain_text("0.35")
    assert LinkContents.from_link(page.url).extras["blocking"]["step"] == "0.25"
    page.get_by_role("tab", name="Lightpaths").click()


def test_requests_in_gbps_report_their_bandwidth_too(page):
    scenario = chorded_ring(5) | {"version": 2, "channels": 40, "modes": [{"name": "M", "gbps_per_slot": 25}]}
    scenario["links"] = [link | {"km": 100 + 70 * at} for at, link in enumerate(scenario["links"])]
    open_scenario(page, scenario)
    page.get_by_role("tab", name="Blocking").click()
    form, results = page.get_by_role("form", name="Simulation"), page.locator(".blocking-results")
    typed = {"Slots": "20", "Arrivals": "2000", "First load": "30", "Last load": "30", "Step": "1"}
    for label, text in (typed | {"Gb/s a request": "25:100", "Holding cap": "2"}).items():
        form.get_by_label(label).fill(text)
    form.get_by_label("Rank by").select_option("km")
    form.get_by_role("button", name="Remove series 2").click()
    form.get_by_role("button", name="Simulate", exact=True).click()
    expect(results.get_by_role("status")).to_have_text("Done.")

    settings = {"wavelengths": 20, "arrivals": 2_000, "gbps": (25, 100), "holding_cap": 2, "rank": "km"}
    points = wavelane.simulate(scenario_from_dict(scenario), erlangs=30, **settings).points
    share = f"{points[0].bandwidth_blocking:#.3g}"
    expect(results.locator("tbody")).to_contain_text(f"Gb/s: {share}")
    results.get_by_label("Draw the blocked share of").select_option("bandwidth")
    expect(results.locator(".chart")).to_contain_text(f": {share} (")
    with page.expect_download() as saved:
        results.get_by_role("button", name="Save CSV").click()
    assert Path(saved.value.path()).read_bytes() == points_csv(points)
    page.get_by_role("tab", name="Lightpaths").click()
