"""Types of truck, all streams on one calendar, hours, and today's routes."""

import pytest
from dropsite.algorithms.routes import truck_types
from kit import TEMPORARY, column, layer, line, refusal, run, saved, street, words

TOOL = "collectionroutes"
TYPES = "type,count,kg,m3,lifts | crane,1,9000,,igloo | rear loader,1,9000,,wheeled"


def town(**fields):
    """Four stops along a road from the depot. A kilometre takes two minutes."""
    stops = layer("Bins", [1000, 2000, 3000, 4000], **fields)
    layers = dict.fromkeys(("ROUTES", "SCHEDULE", "LEFT_OUT"), TEMPORARY)
    return {"STOPS": stops, "DEPOT": layer("Yard", [0]), "TIME_LIMIT": 3, **layers}


def steps(found, *names):
    return [row[1:] for row in zip(*(column(found["SCHEDULE"], name) for name in ("kind", *names))) if row[0] == "stop"]


def test_each_truck_empties_what_it_lifts():
    found = run(TOOL, town(type=["Igloo", "wheeled", "igloo", "wheeled"]), TRUCK_TYPES=TYPES)
    assert column(found["ROUTES"], "type") == ["crane", "rear loader"]
    assert sorted(steps(found, "truck", "stop_id")) == [(1, 1), (1, 3), (2, 2), (2, 4)]
    assert "1 × crane, 1 × rear loader" in found["SUMMARY"]


def test_the_cheapest_truck_is_taken_and_owning_it_counts():
    types = "type,count,kg,m3,cost_year | large,,9000,,36500 | small,,500,,3650"
    found = run(TOOL, town(), TRUCK_TYPES=types, LOAD=400, COST_PER_KM=1, COST_PER_HOUR=0, DAYS=2, EVEN_OUT=0)
    assert column(found["ROUTES"], "type")[0] == "small"
    assert found["COST"] == pytest.approx(20 + 20, rel=2e-3)
    assert found["YEARLY_COST"] == pytest.approx(3650 + 20 * 365 / 2, rel=2e-3)


def test_a_truck_carries_one_stream_to_a_tip_that_takes_it_and_is_open():
    tips = layer("Tips", [500, 5000], name=["Works", "Mill"], streams=["Glass", "paper; card"], opens=["9:00", None])
    given = town(stream=["glass", "paper", "glass", "paper"])
    found = run(TOOL, given, TIPS=tips, EARLIEST="if(stream = 'glass', '08:00', '')")
    rows = list(zip(*(column(found["SCHEDULE"], name) for name in ("kind", "stream", "label", "arrive"))))
    assert {row[1:3] for row in rows if row[0] == "tip"} == {("glass", "Works"), ("paper", "Mill")}
    assert min(time for _, stream, _, time in rows if stream == "glass") >= "08:00"
    assert [time >= "09:00" for _, _, label, time in rows if label == "Works"] == [True]
    assert found["TRUCKS_USED"] == 1
    assert "no unloading site takes paper" in refusal(TOOL, given, TIPS=layer("Tips", [500], streams=["glass"]))


def test_hours_may_fall_after_midnight():
    found = run(TOOL, town(earliest=["01:00", None, None, None], latest=[None, "22:30", None, None]), START="22:00")
    times = dict(steps(found, "stop_id", "arrive"))
    assert (times[1], times[2][:3]) == ("01:00", "22:")


def test_skips_are_hauled_one_at_a_time_and_a_large_station_several_times():
    found = run(TOOL, town(volume=[1, 1, 1, 13]), TRUCK_TYPES="type,count,kg,m3,hauls | skip truck,1,,6,yes")
    assert sorted(stop for (stop,) in steps(found, "stop_id")) == [1, 2, 3, 4, 4, 4]
    assert column(found["ROUTES"], "trips") == [6]
    assert column(found["ROUTES"], "volume") == [pytest.approx(16)]


def test_each_type_has_its_own_depot_start_and_side():
    streets = layer("Streets", [line((0, 0), (5000, 0))], highway=["residential"], oneway=["no"])
    stops = layer("Bins", [(1000, 5), (4000, 5)], type=["igloo", "wheeled"])
    types = "type,count,kg,m3,lifts,depot,start,side | a,1,,,igloo,west,5:30,left | b,1,,,wheeled,East,14:00,"
    depots = layer("Yards", [0, 2500, 5000], name=["West", "Unused", "East"])
    found = run(TOOL, town(), STOPS=stops, DEPOT=depots, NETWORK=streets, TRUCK_TYPES=types)
    assert column(found["ROUTES"], "start") == ["05:30", "14:00"]
    assert [label for label in column(found["SCHEDULE"], "label") if label in ("West", "East")][0::3] == [
        "West",
        "East",
    ]
    assert "each truck type in the column “depot”" in refusal(TOOL, town(), DEPOT=depots)


def test_all_streams_of_a_container_plan_share_a_truck_and_a_calendar(tmp_path):
    streams = "stream,kg_year,kg_m3,days,reach,share | glass,365,300,14,100,0.5 | paper,730,100,7,100,0.5"
    plan = run("containerplan", street(), WEIGHT="people", STREAMS=streams, CONTAINERS=TEMPORARY, RADIUS=None)
    papers = {"REPORT": tmp_path / "r.html", "SHEETS": tmp_path / "s.html"}
    given = {"STOPS": plan["CONTAINERS"], "TRUCKS": 2, "TRUCK_CAPACITY": 9000, "REST_DAYS": "Sat Sun"}
    found = run(TOOL, town(), **given, **papers, COST_PER_KM=1, COST_PER_HOUR=50)
    assert (found["TRUCKS_USED"], found["CYCLE_DAYS"]) == (1, 14)
    assert {stream for (stream,) in steps(found, "stream")} == {"glass", "paper"}
    standing = sum(row["cost_year"] - row["lifts_year"] for row in plan["CONTAINERS"].getFeatures())
    assert found["YEARLY_COST"] == pytest.approx(standing + found["COST"] * 365 / 14)
    assert all("Week 2, Truck 1" in words(paper) for paper in papers.values())


def test_todays_routes_are_driven_by_the_same_rules(tmp_path):
    given = town(lorry=["A", "A", "A", "B"], turn=[2, 3, 1, 1], latest=["06:05", None, None, None])
    found = run(TOOL, given, TODAY_TRUCK="lorry", TODAY_ORDER="turn", REPORT=tmp_path / "r.html")
    assert [found[name] for name in ("TODAY_TRUCKS", "TODAY_LENGTH", "TODAY_TIME", "TOTAL_LENGTH")] == pytest.approx(
        [2, 16_000, 32 + 8 + 20, 8000], rel=2e-3
    )
    assert "The new routes need 1 truck fewer." in found["SUMMARY"]
    assert "The new routes save 8 km" in found["SUMMARY"]
    assert "1 visit comes too late. Where: Stop 1." in words(tmp_path / "r.html")
    assert "also need TODAY_DAY" in refusal(TOOL, given, TODAY_TRUCK="lorry", TODAY_ORDER="turn", DAYS=7)


def test_todays_times_are_held_against_the_hours_and_good_routes_are_kept(tmp_path):
    given = {**town(at=["06:02", "06:06", "06:10", "06:14"]), "TODAY_TRUCK": "'A'", "TODAY_ORDER": "at"}
    run(TOOL, given, COST_PER_KM=0, COST_PER_HOUR=60, REPORT=tmp_path / "r.html")
    assert "Keep today's routes" in words(tmp_path / "r.html")
    assert "What it takes" not in words(tmp_path / "r.html")
    assert "2 visits come too early." in run(TOOL, given, EARLIEST="06:08")["SUMMARY"]
    given = {**given, **town(at=["06:02", "06:06", "11:10", "13:14"])}
    assert "1 visit comes too late." in run(TOOL, given, LATEST="12:00")["SUMMARY"]
    summary = run(TOOL, given, SHIFT=440)["SUMMARY"]  # the last stop is within it, but the way home is not
    assert "1 route does not fit into the shift." in summary
    assert summary.startswith("Change today's routes.")


def test_a_stop_that_todays_routes_lack_is_named():
    summary = run(TOOL, town(lorry=["A", "A", None, "A"]), TODAY_TRUCK="lorry", TODAY_ORDER="$id")["SUMMARY"]
    assert "They lack 1 stop that the new routes have. Where: Stop 3." in summary


def test_todays_days_may_be_named():
    given = town(days=["Mon Thu", "Mon Thu", "mon", "Sunday"], visits=[2, 2, 2, 1])
    found = run(TOOL, given, TODAY_TRUCK="'A'", TODAY_ORDER="$id", TODAY_DAY="days", REST_DAYS="Sun")
    assert found["TODAY_LENGTH"] == pytest.approx(6000 + 4000 + 8000, rel=2e-3)
    assert "1 route is on a rest day. 1 stop gets too few visits." in found["SUMMARY"]


def test_todays_uneven_visits_overflow_and_the_report_has_the_whole_cost(tmp_path):
    plan = {"site_id": [1, 2, 3, 4], "stream": ["paper"] * 4, "days": [3.5] * 4, "fill": [0.8, 0.8, 0.8, 0.4]}
    plan |= {"waste_kg": [10] * 4, "waste_m3": [1] * 4, "cost_year": [300] * 4, "lifts_year": [100] * 4}
    given = town(today=["Mon Thu", "Mon Thu", "Mon Tue", "Mon Tue"], **plan)
    given |= {"TODAY_TRUCK": "'Old Blue'", "TODAY_ORDER": "$id", "TODAY_DAY": "today", "REST_DAYS": "Sun"}
    prices = {"COST_PER_KM": 1, "COST_PER_HOUR": 0, "CURRENCY": "€"}
    found = run(TOOL, given, TRUCK_CAPACITY=900, REPORT=tmp_path / "r.html", **prices)
    assert "The visits to 2 stops are not evenly spaced. 1 stop overflows between two visits." in found["SUMMARY"]
    report = " ".join(words(tmp_path / "r.html").split())
    assert "less its cost of emptying these stops € 800" in report
    assert "Cost of a kilometre € 1 " in report
    assert "Rest days Sunday" in report


@pytest.mark.parametrize(
    ("types", "told"),
    [
        ("type,count,kg | crane,1,9000", "the column “m3” is missing"),
        ("type,count,kg,m3 | crane,1.5,9000,", "in row 1 (crane), the column count is “1.5”"),
        ("type,count,kg,m3,shift | crane,1,9000,,8", "The shift is in minutes, so write 480"),
        ("type,count,kg,m3,side | crane,1,9000,,near", "Write right, left or either"),
        ("type,count,kg,m3,cost_km | a,1,9000,,1 | b,1,9000,,", "in row 2 (b), the column cost_km is empty"),
        ("type,count,kg,m3 | crane,1,,", "the size of “crane” is needed"),
        ("type,count,kg,m3,lifts | crane,1,9000,,igloo", "no type of truck can empty 3 features"),
    ],
)
def test_a_table_that_cannot_work_is_refused(types, told):
    assert told in refusal(TOOL, town(type=["igloo", "skip", "skip", "skip"]), LOAD=900, TRUCK_TYPES=types)


def test_a_table_as_a_spreadsheet_saves_it(tmp_path):
    text = "Our trucks;;;;\n\nType;Count;KG;M3;Lifts\ncrane;1;9000;7,5;Igloo\n;;;;\nrear loader;1;9000;;wheeled\n"
    found = run(TOOL, town(type=["igloo", "wheeled"] * 2), TRUCK_TYPES=saved(tmp_path / "t.csv", text))
    assert column(found["ROUTES"], "type") == ["crane", "rear loader"]


def test_the_typical_rows_survive_the_editor():
    form = truck_types.FORM
    cells = form.as_cells(form.layer_of(form.typical))
    assert form.as_cells(form.layer_of(cells)) == cells
    assert [row[:4] for row in cells] == [list(row[:4]) for row in form.typical]


@pytest.mark.slow
def test_semarang_is_served_by_its_own_trucks(data):
    found = run(
        TOOL,
        town(),
        STOPS=data / "routes/semarang/koordinat_tps_2.xlsx",
        VOLUME="Volume (m³)",
        DEPOT="110.425,-7.0612 [EPSG:4326]",
        TIPS="110.3565,-7.0232 [EPSG:4326]",
        SHIFT=420,
        TRUCK_TYPES="type,count,kg,m3,hauls | skip truck,18,,6,yes | dump truck,5,,8,no",
    )
    assert found["UNSERVED"] == 0
    assert len(set(steps(found, "stop_id"))) == 66


def test_a_misspelt_column_stops_the_run_and_a_column_of_remarks_does_not():
    assert "If it means “shift”" in refusal(TOOL, town(), TRUCK_TYPES="type,count,kg,m3,shfit | van,1,900,9,240")
    found = run(TOOL, town(), TRUCK_TYPES="type,count,kg,m3,remarks | van,1,900,9,old")
    assert "“remarks”" in found["CAVEATS"]


def test_a_time_for_one_stream_holds_for_that_stream_alone():
    given = town(stream=["glass", "glass", "paper", "paper"])
    schedule = run(TOOL, given, EARLIEST="Glass 9:30", SCHEDULE=TEMPORARY)["SCHEDULE"]
    assert min(stop["arrive"] for stop in schedule.getFeatures("kind = 'stop' AND stream = 'glass'")) >= "09:30"
    assert "names “glas”, but no stop has that" in refusal(TOOL, given, EARLIEST="glas 9:30")


def planned(**more):
    """A container plan with three skips at one site, which are emptied once a week."""
    fields = {"site_id": [1], "stream": ["paper"], "type": ["skip"], "count": [3], "days": [7], "waste_kg": [900]}
    stops = layer("Plan", [1000], **fields, waste_m3=[9], cost_year=[500], lifts_year=[200], **more)
    return {**town(), "STOPS": stops, "TRUCK_TYPES": "type,count,kg,m3,hauls | hook,1,8 t,7,yes"}


def test_each_skip_of_a_site_is_hauled_alone():
    found = run(TOOL, planned())
    assert steps(found, "load") == [(300,)] * 3
    assert found["TOTAL_LENGTH"] == pytest.approx(6000, rel=2e-3)


@pytest.mark.parametrize(("currency", "of_containers"), [(None, 300), ("EUR", 300), ("CHF", 0)])
def test_costs_in_different_currencies_are_never_added(currency, of_containers, tmp_path):
    prices = {"COST_PER_KM": 1, "COST_PER_HOUR": 0, "CURRENCY": currency}
    found = run(TOOL, planned(currency=["€"]), **prices, REPORT=tmp_path / "r.html")
    assert found["YEARLY_COST"] == pytest.approx(of_containers + 6 * 365 / 7, rel=2e-3)
    assert (currency or "€") in words(tmp_path / "r.html")


def test_the_whole_system_has_the_sites_and_the_streams_that_are_not_routed():
    rows = {"site_id": [1, 1], "stream": ["paper", "glass"], "days": [7, 7], "waste_kg": [90, 90], "waste_m3": [1, 1]}
    stops = layer("Plan", [1000, 1000], **rows, cost_year=[500, 400], lifts_year=[200, 100], site_year=[30, 30])
    found = run(TOOL, town(), STOPS=stops, STREAM="paper", TRUCK_CAPACITY=900, COST_PER_KM=1, COST_PER_HOUR=0)
    assert found["YEARLY_COST"] == pytest.approx(960 - 200 + 2 * 365 / 7, rel=2e-3)


def test_one_truck_for_several_types_of_container_is_marked_as_assumed():
    rows = {"site_id": [1, 2], "stream": ["paper"] * 2, "days": [7, 7], "waste_kg": [90, 90], "waste_m3": [1, 1]}
    stops = layer("Plan", [1000, 2000], **rows, type=["wheeled", "underground"])
    assert "assumed to lift every type" in run(TOOL, town(), STOPS=stops, TRUCK_CAPACITY=900)["CAVEATS"]


def test_a_container_plan_with_an_empty_cost_is_refused():
    rows = {"site_id": [1, 2], "stream": ["paper"] * 2, "days": [7, 7], "waste_kg": [90, 90], "waste_m3": [1, 1]}
    stops = layer("Plan", [1000, 2000], **rows, cost_year=[500, None], lifts_year=[200, 100])
    assert "“cost_year” is empty" in refusal(TOOL, town(), STOPS=stops, TRUCK_CAPACITY=900)


def test_a_stream_whose_only_tip_is_cut_off_stops_the_run():
    tips = layer("Tips", [500, (500, 9000)], streams=["glass", "paper"])
    given = {**town(stream=["glass", "paper"] * 2), "NETWORK": layer("Road", [line((0, 0), (4000, 0))])}
    assert "unloading site in row 2 of TIPS and back, and 2 stops have no other" in refusal(TOOL, given, TIPS=tips)


def test_tonnes_in_the_column_of_kg_are_named():
    assert "If that is tonnes, write 9500" in refusal(TOOL, town(), LOAD=400, TRUCK_TYPES="type,count,kg,m3 | a,1,9.5,")
