"""From buildings to demand, and from nothing or from plots to candidates."""

from itertools import combinations

import pytest
from kit import TEMPORARY, box, column, layer, line, refusal, run, shapes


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


@pytest.mark.parametrize(("method", "count", "mean"), [(0, 2, None), (1, 2, 20), (3, 2, None)])
def test_two_hamlets_get_a_candidate_each(method, count, mean):
    found = run("generatecandidates", DEMAND=layer("Homes", [0, 40, 5000, 5040]), METHOD=method, COUNT=2)
    assert column(found["OUTPUT"], "n_demand") == [2] * count
    assert found["MEAN_DISTANCE"] == pytest.approx(mean or {0: 20, 3: (141.42 + 116.62) / 2}[method], abs=0.01)


def test_sampled_candidates_are_homes_and_repeat_with_their_seed(town):
    first, again, other = (
        run("generatecandidates", DEMAND=town["buildings"], COUNT=12, SAMPLE_SIZE=300, SEED=seed) for seed in (1, 1, 2)
    )
    places = [[shape.asWkt(2) for shape in shapes(found["OUTPUT"])] for found in (first, again, other)]
    assert places[0] == places[1] != places[2]
    assert len(set(places[0]) & {shape.centroid().asWkt(2) for shape in shapes(town["buildings"])}) == 12


def test_candidates_along_streets_keep_their_spacing_and_stay_near_homes():
    found = run(
        "generatecandidates",
        DEMAND=layer("Homes", [(0, 9), (400, 9)]),
        METHOD=2,
        NETWORK=layer("Roads", [line((0, 0), (3000, 0))]),
        SPACING=100,
        RADIUS=250,
    )
    assert len(shapes(found["OUTPUT"])) == 7
    assert min(a.distance(b) for a, b in combinations(shapes(found["OUTPUT"]), 2)) == pytest.approx(100)


def test_each_rejection_has_all_its_reasons():
    plots = layer(
        "Plots",
        [box(0, 50, 20, 60), box(100, 70, 110, 80), box(300, 10, 320, 30), None],
        name=["good", "bad", "wet", "lost"],
    )
    rules = {
        "ROADS": layer("Roads", [line((0, 0), (900, 0))]),
        "SETBACK_1": layer("Wells", [(110, 85)]),
        "SETBACK_1_DISTANCE": 10,
        "SETBACK_2": layer("Rivers", [box(340, -99, 360, 99)]),
    }
    found = run("screencandidates", rules, CANDIDATES=plots, ACCEPTED=TEMPORARY, REJECTED=TEMPORARY)
    assert (
        column(found["ACCEPTED"], "name"),
        column(found["ACCEPTED"], "area_m2"),
        column(found["ACCEPTED"], "road_m"),
    ) == (["good"], [200], [50])
    assert column(found["REJECTED"], "reasons") == [
        "smaller than 200 m²; more than 50 m from a road; within 10 m of Wells",
        "within 30 m of Rivers",
        "no usable position",
    ]
