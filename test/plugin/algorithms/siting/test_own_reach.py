"""DEMAND_RADIUS."""

import pytest
from kit import TEMPORARY, column, layer, line, refusal, run, shapes, street, words

OWN = 'if("people" = 6, 1400, if("people" = 1, 50, NULL))'


@pytest.mark.parametrize(
    "tool", ["fewestsites", "maxcoverage", "capacitatedcoverage", "shortesttravel", "coveringtour", "rollout"]
)
@pytest.mark.parametrize("streets", [False, True])
def test_each_home_has_its_own_and_the_others_the_usual(tool, streets, tmp_path):
    network = {"NETWORK": layer("Streets", [line((0, 0), (2000, 0))])} if streets else {}
    found = run(
        tool,
        street(),
        DEMAND_RADIUS=OWN,
        COUNT=3,
        COUNTS="3",
        SERVICE_AREAS=TEMPORARY,
        REPORT=tmp_path / "r.html",
        **network,
    )
    assert column(found["ASSIGNMENTS"], "status") == ["unreachable", *["served"] * 5]
    assert column(found["ASSIGNMENTS"], "reach") == [50, 100, 100, 100, 100, 1400]
    assert "within their own reach (50 m to 1,400 m)" in words(tmp_path / "r.html")
    first, *_, last = shapes(found["ASSIGNMENTS"])
    assert [any(area.intersects(home) for area in shapes(found["SERVICE_AREAS"])) for home in (first, last)] == [
        False,
        True,
    ]


def test_a_cost_table_has_the_pairs_within_it():
    assert column(run("costmatrix", street(), DEMAND_RADIUS=OWN)["OUTPUT"], "demand_id") == [2, 3, 3, 4, 5, 6]


def test_scenarios_vary_only_the_usual_reach():
    found = run("comparescenarios", street(), DEMAND_RADIUS=OWN, COUNTS="3", RADII="10, 100", SCENARIOS=TEMPORARY)
    assert column(found["SCENARIOS"], "covered") == [1, 5]


def test_candidates_along_streets_are_within_a_homes_own():
    homes, road = layer("Homes", [(0, 60), (1000, 60)], far=[100, 50]), layer("Streets", [line((0, 0), (1000, 0))])
    found = run("generatecandidates", DEMAND=homes, NETWORK=road, METHOD=2, RADIUS=200, SPACING=20, DEMAND_RADIUS="far")
    assert [round(spot.asPoint().x()) % 10_000 for spot in shapes(found["OUTPUT"])] == [0, 20, 40, 60, 80]


def test_a_reach_of_nothing_is_refused():
    assert "Homes: DEMAND_RADIUS" in refusal("fewestsites", street(), DEMAND_RADIUS='"people" - 1')
