"""From buildings to demand."""

import pytest
from kit import TEMPORARY, box, column, layer, line, refusal, run, saved


def buildings():
    """Footprints of 100, 200, 20 and 100 m²."""
    outlines = [box(0, 0, 10, 10), box(20, 0, 40, 10), box(50, 0, 54, 5), box(500, 0, 510, 10)]
    return {
        "BUILDINGS": layer("Buildings", outlines, building=["house", "yes", "Garage", "house"], levels=[2, None, 1, 1])
    }


def test_people_for_each_building_and_their_waste():
    found = run(
        "estimatedemand", buildings(), PEOPLE=3, RECYCLABLE_SHARE=0.4, DAYS=7, KG_PER_M3=100, EXCLUDED=TEMPORARY
    )
    assert [column(found["OUTPUT"], name) for name in ("people", "waste_kg")] == [[3] * 3, [5.88] * 3]
    assert column(found["OUTPUT"], "waste_m3")[0] == pytest.approx(0.0588)
    assert column(found["EXCLUDED"], "reason") == ["garage or shed"]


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


def test_the_people_of_empty_areas_are_scaled_to_the_towns_total_too():
    census = layer("Census", [box(-5, -5, 100, 50), box(100, -5, 200, 50)], pop=[90, 10])
    given = {"CENSUS": census, "CENSUS_PEOPLE": "pop", "TOWN_TOTAL": 200, "EMPTY_AREAS": TEMPORARY, "KEEP_TOTAL": False}
    found = run("estimatedemand", buildings(), METHOD=2, **given)
    assert found["UNPLACED_PEOPLE"] == 20
    assert column(found["EMPTY_AREAS"], "unplaced") == [20]


def test_a_census_count_is_shared_out_by_floor_and_kept():
    census = layer("Census", [box(-5, -5, 100, 50), box(100, -5, 200, 50)], pop=[90, 7])
    found = run("estimatedemand", buildings(), CENSUS=census, CENSUS_PEOPLE="pop", EMPTY_AREAS=TEMPORARY)
    assert column(found["OUTPUT"], "people")[:2] == [45, 45]
    assert found["TOTAL_PEOPLE"] == 97
    assert column(found["EMPTY_AREAS"], "pop") == [7]
    assert "in no census area (1)" in found["log"]
    assert "CENSUS_PEOPLE" in refusal("estimatedemand", buildings(), METHOD=2)


def test_known_storeys_are_used_and_a_typical_household_is_marked_as_assumed():
    assert column(run("estimatedemand", buildings())["OUTPUT"], "people") == [5, 5, 2.5]
    assert "assumed to have 3 people" in run("estimatedemand", mixed(), BUILDINGS=layer("Homes", [0]))["CAVEATS"]


def mixed():
    outlines = [box(0, 0, 20, 20), box(30, 0, 90, 50), box(0, 30, 5, 35)]
    return {"BUILDINGS": layer("Buildings", outlines, building=["apartments", "factory", "shed"], n=[30, 2, 0])}


@pytest.mark.parametrize(
    ("given", "people"),
    [
        ({"METHOD": 1}, [10]),
        ({"METHOD": 1, "PEOPLE": "n"}, [10]),
        ({"PEOPLE": "$area / 100"}, [pytest.approx(4, rel=0.01)]),
        ({"PEOPLE": "n"}, [30, 2]),
        ({"SKIP_OUTBUILDINGS": False}, [3, 3, 3]),
    ],
)
def test_nobody_lives_in_a_factory_unless_a_field_says_so(given, people):
    assert column(run("estimatedemand", mixed(), **given)["OUTPUT"], "people") == people


def test_census_counts_that_cannot_live_there():
    def given(count, east):
        census = layer("Census", [box(-5, -5, 490, 30), box(490, -5, east, 30)], pop=[9, count])
        return {**buildings(), "CENSUS": census, "CENSUS_PEOPLE": "pop", "LEVELS": 1}

    assert run("estimatedemand", given(5, 3000))["CAVEATS"] == ""
    assert run("estimatedemand", given(40, 520))["CAVEATS"] == ""
    assert "far beyond" in run("estimatedemand", given(40, 3000))["CAVEATS"]
    assert "density is impossible" in refusal("estimatedemand", given(900, 520))


@pytest.mark.parametrize(
    ("side", "given", "words"),
    [
        (10, {"PEOPLE": 4000}, "density is impossible"),
        (900, {"METHOD": 1}, "larger than any home"),
        (900, {}, "Set PEOPLE"),
    ],
)
def test_figures_and_sizes_that_fit_no_building(side, given, words):
    assert words in refusal("estimatedemand", given, BUILDINGS=layer("Areas", [box(0, 0, side, side)]))


def test_spreading_keeps_each_areas_people_and_attributes():
    areas = layer("Areas", [box(0, 0, 100, 50), None, box(200, 0, 210, 10)], code=["a", "b", "c"], n=[8, 1, 3])
    found = run("estimatedemand", BUILDINGS=areas, PEOPLE="n", SPREAD=50)
    assert [column(found["OUTPUT"], name) for name in ("code", "people", "floor_m2")] == [
        ["a", "a", "c"],
        [4, 4, 3],
        [2500, 2500, 100],
    ]


@pytest.mark.parametrize(
    ("areas", "people", "named"),
    [
        ([(0, 100), (100, 200), (0, 200)], [4, 6, 10], "3 features (ids 1, 2, 3)"),
        ([(0, 100), (100, 200), (100, 200)], [4, 6, 6], "2 features (ids 2, 3)"),
        ([(0, 100), (100, 200), (0, 200)], [4, 6, 0], ""),
        ([(0, 100), (100, 200)], [4, 6], ""),
        ([(0, 101), (99, 200)], [4, 6], ""),
    ],
)
def test_census_areas_that_overlap_by_more_than_a_sliver(areas, people, named):
    census = layer("Census", [box(left, -50, right, 50) for left, right in areas], pop=people)
    given = {"BUILDINGS": layer("Homes", [50, 100, 150]), "CENSUS": census, "CENSUS_PEOPLE": "pop"}
    if named:
        assert f"overlap or are repeated in {named}" in refusal("estimatedemand", given)
    else:
        assert run("estimatedemand", given)["TOTAL_PEOPLE"] == pytest.approx(10)


def test_an_empty_census_area_is_listed_although_the_layer_has_a_stray_line(tmp_path):
    shapes = [box(-5, -5, 100, 50), box(100, -5, 200, 50), line((0, 90), (9, 90))]
    rows = [f'"{shape}",{people}' for shape, people in zip(shapes, (90, 7, 0))]
    census = str(saved(tmp_path / "census.csv", "\n".join(["WKT,pop", *rows])))
    given = {"CENSUS": census, "CENSUS_CRS": "EPSG:25833", "CENSUS_PEOPLE": "pop", "EMPTY_AREAS": TEMPORARY}
    found = run("estimatedemand", buildings(), METHOD=2, **given)
    assert list(map(int, column(found["EMPTY_AREAS"], "pop"))) == [7]


def test_the_people_of_buildings_set_their_shares_of_a_census_count():
    census = {"CENSUS": layer("Census", [box(-5, -5, 100, 50)], pop=[180]), "CENSUS_PEOPLE": "pop"}
    found = run("estimatedemand", census, BUILDINGS=layer("Homes", [10, 20], people=[80, 10]))
    assert column(found["OUTPUT"], "people") == [160, 20]
