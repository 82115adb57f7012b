"""Plots against the rules."""

from kit import TEMPORARY, box, column, layer, line, run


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
    assert column(found["ACCEPTED"], "name") == ["good"]
    assert column(found["ACCEPTED"], "area_m2") == [200]
    assert column(found["ACCEPTED"], "road_m") == [50]
    assert column(found["REJECTED"], "reasons") == [
        "smaller than 200 m²; more than 50 m from a road; within 10 m of Wells",
        "within 30 m of Rivers",
        "no usable position",
    ]


def test_only_roads_for_vehicles_give_access():
    lines = [line((x, 5), (x + 50, 5)) for x in (0, 200, 400)]
    roads = layer("Roads", lines, highway=["residential", "motorway", "footway"])
    found = run("screencandidates", CANDIDATES=layer("Plots", [10, 210, 410]), ROADS=roads, MAX_ROAD_DISTANCE=10)
    assert found["ACCEPTED_COUNT"] == 1
