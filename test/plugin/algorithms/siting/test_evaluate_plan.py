"""The audit of today's sites."""

from kit import TEMPORARY, box, column, layer, run, street


def test_the_audit():
    given = street()
    districts = layer(
        "Wards", [box(-10, -10, 200, 10), box(200, -10, 3000, 10), box(0, 50, 9, 59)], ward=["west", "east", "park"]
    )
    settings = {
        "DEMAND": given["DEMAND"],
        "EXISTING": given["CANDIDATES"],
        "EXISTING_ID": "code",
        "WEIGHT": "people",
        "RADIUS": 100,
    }
    found = run(
        "evaluateplan",
        settings,
        LOAD="people * 2",
        CAPACITY=12,
        BANDS="50, 100",
        DISTRICTS=districts,
        BY_BAND=TEMPORARY,
        BY_DISTRICT=TEMPORARY,
    )
    assert [column(found["SITES"], name) for name in ("site_id", "served", "sole", "load")] == [
        list("abc"),
        [3, 7, 5],
        [3, 4, 5],
        [6, 14, 10],
    ]
    assert found["COVERED"] == 15
    assert found["SITE_COUNT"] == 0
    assert column(found["ASSIGNMENTS"], "status")[5] == "uncovered"
    assert column(found["BY_BAND"], "weight") == [11, 4, 6]
    assert column(found["BY_DISTRICT"], "ward") == ["west", "east", "park"]
    assert column(found["BY_DISTRICT"], "share") == [1, 0.6, None]
    assert "1 site gets more load than it holds: b" in found["log"]
