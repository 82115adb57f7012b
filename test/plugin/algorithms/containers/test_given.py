"""Container plans that stay put, or are set by hand. A box holds 80 people at 10 days for 88 a year, or 40 at 20."""

import pytest
from kit import TEMPORARY, column, cures, layer, refusal, run, saved, words

TOOL = "containerplan"


def town(share=0.7, **more):
    """Groups of 30, 35 and 31 people, 1 km apart. The first has a second plot, which is dearer than any other."""
    return {
        "DEMAND": layer("Homes", [0, 1000, 2000], people=[30, 35, 31]),
        "WEIGHT": "people",
        "CANDIDATES": layer("Plots", [0, 1000, 2000, 60], rent=[0, 0, 5, 20]),
        "SITE_COST": "rent",
        "STREAMS": f"stream,kg_year,kg_m3,days,reach,share | glass,365,1000,10 20,100,{share}",
        "CONTAINER_TYPES": "type,litres,area_m2,price,years,upkeep,lift_cost | box,1000,2,100,10,5,2",
        **dict.fromkeys(("CONTAINERS", "CHANGES"), TEMPORARY),
        **more,
    }


def given(tmp_path, *rows):
    return {"GIVEN_CONTAINERS": saved(tmp_path / "given.csv", "\n".join(["Site_ID;Stream;Type;Count;Days", *rows]))}


def test_a_banned_site_is_made_up_for_nearby_although_far_away_is_cheaper():
    draft = run(TOOL, town(0.6))
    assert column(draft["SITES"], "site_id") == [1, 2]
    found = run(TOOL, town(0.6), START_PLAN=draft["SITES"], BANNED="$id = 1")
    assert dict(zip(column(found["SITES"], "site_id"), column(found["SITES"], "site_no"))) == {2: 1, 4: 3}
    assert "now costs 20 more a year" in found["SUMMARY"]
    assert "nearby" in found["SUMMARY"]
    assert column(run(TOOL, town(0.6), BANNED="$id = 1")["SITES"], "site_id") == [2, 3]


def test_where_nothing_near_will_do_a_far_site_comes():
    draft = run(TOOL, town(0.6))
    found = run(TOOL, town(0.6), START_PLAN=draft["SITES"], BANNED="$id = 2")
    assert column(found["CHANGES"], "change") == ["went", "came"]
    assert "nearby" not in found["SUMMARY"]


def test_the_plans_own_containers_cost_the_same_and_break_no_rule():
    draft = run(TOOL, town())
    found = run(TOOL, town(), GIVEN_CONTAINERS=draft["CONTAINERS"], START_PLAN=draft["SITES"])
    assert found["YEARLY_COST"] == pytest.approx(draft["YEARLY_COST"])
    assert found["BREACH_COUNT"] == 0
    assert found["STATUS"] == "feasible"
    assert column(found["CHANGES"], "change") == []
    assert "optimal" not in found["SUMMARY"]


def test_edited_containers_are_priced_and_checked_as_they_stand(tmp_path):
    found = run(
        TOOL, town(**given(tmp_path, "1;Glass;box;7;10", ";;;;", "2;glass;BOX;1;30")), REPORT=tmp_path / "r.html"
    )
    assert found["YEARLY_COST"] == pytest.approx(7 * 88 + 15 + 2 * 365 / 30)
    assert found["STATUS"] == "infeasible"
    assert found["BREACH_COUNT"] == 3
    for breach in ("they reach 105 %", "Only 67.7 % have glass within reach", "more space than there is: 2 · plot 1"):
        assert breach in words(tmp_path / "r.html")


def test_todays_containers_are_used_first_and_can_be_taken_away(tmp_path):
    today = layer("Today", [0, 0, 1000], litres=[1000] * 3, code=["A", "A", "B"])
    found = run(TOOL, town(0.3, EXISTING=today, EXISTING_ID="code", **given(tmp_path, "A;glass;box;1;20")))
    assert found["INVESTMENT"] == 0
    assert found["YEARLY_COST"] == pytest.approx(5 + 2 * 365 / 20)
    assert "More of today's sites close than MAY_CLOSE allows: B" in found["SUMMARY"]


def test_containers_set_at_one_site_outlast_a_ban_elsewhere():
    draft, by_hand = run(TOOL, town(0.6)), "stream,type,count,days,site_id | glass,box,2,20,2"
    found = run(TOOL, town(0.6), START_PLAN=draft["SITES"], BANNED="$id = 1", SITE_CONTAINERS=by_hand)
    assert dict(zip(column(found["CONTAINERS"], "site_id"), column(found["CONTAINERS"], "count"))) == {2: 2, 4: 1}
    assert column(found["CHANGES"], "change") == ["moved", "refitted"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (["1;paper;box;1;10"], "“stream” is not known in 1 feature"),
        (["1;glass;box;1.5;10"], "“count” is not a whole number"),
        (["1;glass;box;1;"], "“days” needs the days"),
        (["1;glass;box;1;10", "1;glass;box;1;20"], "differs from another row"),
        (["9;glass;box;1;10"], "no open candidate site"),
    ],
)
def test_a_faulty_row_is_named(tmp_path, rows, said):
    assert said in refusal(TOOL, town(**given(tmp_path, *rows)))


def test_a_container_at_a_new_place_needs_that_as_an_added_site():
    rows = layer("Edited", [1030], site_id=[""], stream=["glass"], type=["box"], count=[1], days=[10])
    (cure,) = cures(TOOL, town(GIVEN_CONTAINERS=rows))
    assert run(TOOL, town(GIVEN_CONTAINERS=rows), **cure)["COVERED"] == 35
