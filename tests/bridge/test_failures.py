from tests.browser.driver import ask_cpython, cpython_plan


def test_a_risk_is_ranked_among_the_links():
    west = ask_cpython(op="example", name="west")["scenario"]
    rows = ask_cpython(op="rank_failures", scenario=west, plan=cpython_plan(west))["rows"]
    cuts = rows[: -len(west["nodes"])]
    assert [row["risk"] for row in cuts if "risk" in row] == ["desert trench"]
    assert [row["lost"] for row in cuts] == sorted((row["lost"] for row in cuts), reverse=True)
