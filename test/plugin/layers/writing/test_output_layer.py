"""Our columns beside the input's."""

import pytest
from kit import column, layer, run, street


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_input_columns_named_like_ours_are_kept_under_another_name(suffix, tmp_path):
    homes = layer("Homes", [0, 50], fid=[5, 5], COST=["p", "q"], site_id=[8, 9], cost_in=[1, 2])
    found = run("fewestsites", street(), DEMAND=homes, ASSIGNMENTS=tmp_path / f"out.{suffix}")["ASSIGNMENTS"]
    kept = [list(map(str, column(found, name))) for name in ("site_id", "fid_in", "COST_in2", "site_id_in", "cost_in")]
    assert kept == [["a", "a"], ["5", "5"], ["p", "q"], ["8", "9"], ["1", "2"]]


def test_one_runs_output_is_the_next_ones_input(tmp_path):
    first = run("maxcoverage", street(), COUNT=1, SITES=tmp_path / "s.gpkg", ASSIGNMENTS=tmp_path / "a.gpkg")
    second = run(
        "maxcoverage",
        street(),
        COUNT=1,
        DEMAND=first["ASSIGNMENTS"],
        EXISTING=first["SITES"],
        WEIGHT="people",
        SITES=tmp_path / "t.gpkg",
    )
    assert list(zip(column(second["SITES"], "site_id"), column(second["SITES"], "role"))) == [
        ("c", "new"),
        ("a", "existing"),
    ]
    assert column(second["ASSIGNMENTS"], "status_in")[4] == "uncovered"


def test_a_material_in_packed_tags_leaves_the_candidates_columns_in_place():
    bins = layer("Bins", [2000], other_tags=['"recycling:glass"=>"yes"'])
    found = run("fewestsites", street(), EXISTING=bins, MATERIALS=["recycling:glass"], MATERIAL="glass")
    assert column(found["SITES"], "code") == ["a", "b", "c", None]
