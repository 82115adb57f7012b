"""Sites that fill up."""

import pytest
from kit import column, layer, refusal, run, street, words


def test_capacity_tiers_and_bins():
    settings = {
        "COUNT": 1,
        "WEIGHT": "people",
        "LOAD": "people / 10",
        "CAPACITY": 0.3,
        "INNER_RADII": "45",
        "BIN_SIZE": 0.1,
    }
    found = run("capacitatedcoverage", street(), **settings)
    assert column(found["ASSIGNMENTS"], "status")[:4] == ["served", "served", "full", "uncovered"]
    assert column(found["ASSIGNMENTS"], "tier")[:3] == [2, 1, None]
    assert [column(found["SITES"], name)[0] for name in ("load", "capacity", "fill", "bins")] == pytest.approx(
        [0.3, 0.3, 1, 3]
    )
    assert "the capacity to add in brackets: a (0.3)" in found["log"]


def test_existing_sites_have_a_capacity_too():
    settings = {**street(), "COUNT": 0, "CAPACITY": "price", "EXISTING": layer("Today", [90], bins=[2])}
    assert "Today: CAPACITY “price” names a field that this layer lacks" in refusal("capacitatedcoverage", settings)
    assert run("capacitatedcoverage", settings, EXISTING_CAPACITY="bins")["COVERED"] == 2


def test_a_block_that_fits_no_site_does_not_find_them_full():
    homes = layer("Homes", [0, 90], name=["flats", "hut"], people=[25, 2])
    settings = {"DEMAND": homes, "DEMAND_ID": "name", "WEIGHT": "people", "CAPACITY": 20, "COUNT": 2}
    plots = layer("Plots", [30, 80], code=["a", "b"])
    summary = run("capacitatedcoverage", settings, CANDIDATES=plots, CANDIDATE_ID="code")["SUMMARY"]
    assert "too much for any one site. Split it, or add 5 to the capacity of site a, or 7 to that of site b." in summary
    assert "are full" not in summary


def test_the_headline_also_tells_who_is_served_if_each_home_goes_to_the_nearest(tmp_path):
    given = {"DEMAND": layer("Homes", [0, 10]), "CANDIDATES": layer("Plots", [5, 90]), "CAPACITY": 1, "COUNT": 2}
    found = run("capacitatedcoverage", given, REPORT=tmp_path / "report.html")
    assert found["COVERED"] == 2
    assert found["COVERED_NEAREST"] == 1
    assert "uses its nearest site" in found["SUMMARY"]
    assert "uses its nearest site" in words(tmp_path / "report.html").split("What it costs")[0]
