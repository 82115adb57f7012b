"""The HTML reports."""

import pytest
from kit import box, layer, run, street, words

HOSTILE = "<script>alert('{x} $a$ [% 1 %]')</script>"


@pytest.mark.parametrize(
    ("tool", "settings", "expected"),
    [
        (
            "fewestsites",
            {},
            ["With 3 new sites, 100 % of the demand is served within 100 m", "Before and after", "proven optimal"],
        ),
        ("maxcoverage", {"COUNT": 1}, ["Who is left out", "no open site is in reach: 2 demand points"]),
        ("capacitatedcoverage", {"COUNT": 1, "CAPACITY": 2, "INNER_RADII": 50}, ["Filled", "Served within 50 m"]),
        ("shortesttravel", {"COUNT": 1, "RADIUS": None}, ["100 % of the demand is served."]),
        ("coveringtour", {"COUNT": 2}, ["the truck's round", "Stop"]),
        ("evaluateplan", {}, ["Today's 1 site serves 16.7 %", "Coverage by distance"]),
        ("comparescenarios", {"COUNTS": "0-4"}, ["What more sites buy", "Hamming", "stop paying after 3"]),
        ("comparescenarios", {"MODEL": 4, "COUNTS": 2, "BETAS": "0, 1"}, ["Coverage against the round"]),
        ("underservedregions", {}, ["Where a site is needed first"]),
    ],
)
def test_a_report_is_one_offline_page_in_which_names_stay_text(tool, settings, expected, tmp_path):
    layers = {
        "EXISTING": layer(HOSTILE, [2010], name=[HOSTILE]),
        "STUDY_AREA": layer("Town", [box(-50, -100, 2100, 100)]),
    }
    run(tool, {**street(), **layers, "CANDIDATE_ID": None}, **settings, REPORT=tmp_path / "report.html")
    text = words(tmp_path / "report.html")
    assert [phrase for phrase in [*expected, HOSTILE, "Settings"] if phrase not in text] == []
    assert "data:image/png" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_a_report_needs_no_geometry(tmp_path):
    tables = {
        "DEMAND": layer("Homes", n=[1]),
        "CANDIDATES": layer("Plots", n=[1]),
        "COST_TABLE": layer("Costs", demand_id=[1], site_id=[1], cost=[3]),
    }
    run("fewestsites", tables, REPORT=tmp_path / "report.html")
    assert "With 1 new site" in words(tmp_path / "report.html")
