"""From buildings to demand."""

import pytest
from kit import TEMPORARY, box, column, layer, refusal, run


def buildings():
    """Footprints of 100, 200, 20 and 100 m²."""
    outlines = [box(0, 0, 10, 10), box(20, 0, 40, 10), box(50, 0, 54, 5), box(500, 0, 510, 10)]
    return {
        "BUILDINGS": layer("Buildings", outlines, building=["house", "yes", "Garage", "house"], levels=[2, None, 1, 1])
    }


def test_people_for_each_building_and_their_waste():
    found = run("estimatedemand", buildings(), RECYCLABLE_SHARE=0.4, DAYS=7, KG_PER_M3=100, EXCLUDED=TEMPORARY)
    assert [column(found["OUTPUT"], name) for name in ("people", "waste_kg")] == [[3] * 3, [5.88] * 3]
    assert (column(found["OUTPUT"], "waste_m3")[0], column(found["EXCLUDED"], "reason")) == (
        pytest.approx(0.0588),
        ["garage or shed"],
    )


def test_people_by_floor_area_with_filters():
    found = run(
        "estimatedemand",
        buildings(),
        METHOD=1,
        LEVELS="levels",
        SKIP_OUTBUILDINGS=False,
        MIN_AREA=30,
        EXCLUDE="$id = 4",
    )
    assert column(found["OUTPUT"], "people") == [5, 5]
    assert "too small (1), by the condition (1)" in found["log"]


def test_a_census_count_is_shared_out_and_kept():
    census = layer("Census", [box(-5, -5, 100, 50), box(100, -5, 200, 50)], pop=[90, 7])
    found = run("estimatedemand", buildings(), METHOD=2, CENSUS=census, CENSUS_PEOPLE="pop", EMPTY_AREAS=TEMPORARY)
    assert (column(found["OUTPUT"], "people"), found["UNPLACED_PEOPLE"], column(found["EMPTY_AREAS"], "pop")) == (
        [30, 60],
        7,
        [7],
    )
    assert "in no census area (1)" in found["log"]
    assert "CENSUS_PEOPLE" in refusal("estimatedemand", buildings(), METHOD=2)
