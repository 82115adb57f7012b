"""A plan as layers."""

import pytest
from kit import TEMPORARY, column, run, shapes, street


def test_every_output_of_a_plan():
    found = run("maxcoverage", street(), COUNT=2, WEIGHT="people", LINES=TEMPORARY, SERVICE_AREAS=TEMPORARY)
    values = {
        "STATUS": "optimal",
        "OBJECTIVE": 12,
        "BOUND": 12,
        "GAP": 0,
        "SITE_COUNT": 2,
        "COVERED": 12,
        "MAX_COST": 70,
        "UNREACHABLE": 1,
    }
    assert {name: found[name] for name in values} == values
    assert (found["COVERED_SHARE"], found["MEAN_COST"]) == pytest.approx((12 / 21, (3 * 70 + 9 * 50) / 12))
    sites, homes = found["SITES"], found["ASSIGNMENTS"]
    assert [column(sites, name) for name in ("site_id", "role", "n_demand", "served", "price")] == [
        ["b", "c"],
        ["new"] * 2,
        [2, 1],
        [7, 5],
        [2, 4],
    ]
    assert column(homes, "status") == ["uncovered", "uncovered", "served", "served", "served", "unreachable"]
    assert column(homes, "site_id") == [None, None, "b", "b", "c", None]
    assert column(homes, "cost") == [None, None, 70, 50, 50, None]
    assert column(homes, "nearest") == [250, 200, 70, 50, 50, 1350]
    assert column(homes, "people") == [1, 2, 3, 4, 5, 6]
    assert [shape.length() for shape in shapes(found["LINES"])] == [70, 50, 50]
    assert [shape.area() for shape in shapes(found["SERVICE_AREAS"])] == pytest.approx([31416] * 2, rel=0.002)
    assert "A reach of 1,350 m would serve them" in found["log"]
    assert "proven optimal" in found["log"].lines[-2 if found["log"].lines[-1].startswith("Results") else -1]
