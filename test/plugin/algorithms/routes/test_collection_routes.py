"""Collection routes, as a tool."""

import csv
from xml.etree import ElementTree

import pytest
from dropsite.algorithms.routes import calendar
from dropsite.bridge.steering import Steering
from kit import TEMPORARY, column, cures, headless, layer, line, opened, refusal, run, saved, shapes, street, words

TOOL = "collectionroutes"
LAYERS = dict.fromkeys(("ROUTES", "SCHEDULE", "LEFT_OUT"), TEMPORARY)


def road(**more):
    """Stops 1, 2 and 3 km from the depot, and a tip at 4 km. A kilometre takes two minutes."""
    stops = layer("Bins", [1000, 2000, 3000], kg=[400, 400, 400], code=["a", "b", "c"])
    places = {"STOPS": stops, "DEPOT": layer("Yard", [0], code=["y"]), "TIPS": layer("Tips", [4000], code=["t"])}
    return {**places, **LAYERS, "STOP_ID": "code", "LOAD": "kg", "TRUCK_CAPACITY": 800, **more}


def figures(found, *names):
    return [pytest.approx(found[name], rel=2e-3) for name in names]


def test_the_schedule_has_times_loads_and_a_break():
    found = run(TOOL, road(), START="7:30", BREAK=20, BREAK_TIMES="7:45-8:00", COST_PER_KM=2, COST_PER_HOUR=60)
    assert figures(found, "TRUCKS_USED", "DRIVING_TIME", "TOTAL_LENGTH", "TOTAL_TIME", "COST") == [
        1,
        20,
        10_000,
        66,
        86,
    ]
    steps = {name: column(found["SCHEDULE"], name) for name in ("kind", "arrive", "carried")}
    assert steps["kind"].count("tip") == 2
    assert steps["kind"][-2:] == ["tip", "depot"]
    assert steps["arrive"][0] == "07:30"
    assert steps["arrive"][-1] == "08:36"
    assert max(steps["carried"]) == 800
    assert steps["carried"][-1] == 0
    assert steps["kind"].count("break") == 1
    assert shapes(found["ROUTES"])[0].length() == pytest.approx(column(found["ROUTES"], "length")[0], rel=1e-3)
    assert found["STATUS"] == "feasible"
    assert "not proven" in found["SUMMARY"]
    assert found["BOUND"] <= 20


def test_without_tips_the_truck_unloads_at_the_depot():
    found = run(TOOL, road(TIPS=None))
    assert figures(found, "TOTAL_LENGTH", "TOTAL_TIME") == [8000, 16 + 6 + 20]


def test_visits_are_even_and_keep_off_rest_days():
    found = run(TOOL, road(LOAD=100), DAYS=7, REST_DAYS="Sat, Sun", VISITS="if(code = 'a', 5, 2)")
    visits = list(zip(column(found["SCHEDULE"], "stop_id"), column(found["SCHEDULE"], "day")))
    days = {code: tuple(day for own, day in visits if own == code) for code in "abc"}
    assert days["a"] == (1, 2, 3, 4, 5)
    assert {days["b"], days["c"]} <= {(1, 4), (1, 5), (2, 5)}
    assert {"Mon", "Fri"} < set(found["ROUTES"].styleManager().styles())


def test_the_truck_keeps_to_one_way_streets_and_its_size():
    corners = [(0, 0), (1000, 0), (1000, 500), (0, 500), (0, 0)]
    ways = [line(*corners), line((0, 0), (500, 0), (500, 500))]
    streets = layer("Streets", ways, highway=["residential"] * 2, oneway=["yes", "no"], maxweight=[None, "3.5"])
    found = run(TOOL, LAYERS, STOPS=layer("Bins", [(500, 500), (0, 100)]), DEPOT=layer("Yard", [0]), NETWORK=streets)
    assert figures(found, "TOTAL_LENGTH") == [3000]
    assert [own for own in column(found["SCHEDULE"], "stop_id") if own] == [1, 2]
    assert shapes(found["ROUTES"])[0].hausdorffDistance(shapes(streets)[0]) < 0.01


def test_stops_that_cannot_be_served_are_listed_and_the_rest_routed():
    stops = layer("Bins", [1000, 2000, 200_000, None], kg=[400, 90_000, 1, 1], code=list("abcd"))
    found = run(TOOL, road(STOPS=stops))
    assert column(found["LEFT_OUT"], "reason") == ["too_heavy", "too_long", "unlocated"]
    assert found["UNSERVED"] == 3
    assert column(found["LEFT_OUT"], "kg") == [90_000, 1, 1]
    assert column(found["ROUTES"], "stops") == [1]
    assert "Far heavier than a truck carries: 1 stop is left out (id b)" in found["log"]


def test_with_nothing_to_route_every_output_is_still_written(tmp_path):
    papers = {"REPORT": tmp_path / "r.html", "SHEETS": tmp_path / "s.html", "GPX": tmp_path / "r.gpx"}
    found = run(TOOL, road(SHIFT=30, STOP_TIME=60), **papers)
    assert found["TRUCKS_USED"] == 0
    assert found["UNSERVED"] == 3
    assert all(own.exists() for own in papers.values())


@pytest.mark.parametrize(
    ("head", "factor", "more"), [("cost", 1, {}), ("seconds", 60, {}), ("x", 500, {"COST_UNIT": 1, "COST_FIELD": "x"})]
)
def test_a_table_is_matched_by_whichever_field_has_its_ids(head, factor, more, tmp_path):
    km = dict(zip("abcyt", (1, 2, 3, 0, 4)))
    rows = [f"{a},{b},{3 * abs(km[a] - km[b]) * factor}" for a in km for b in km]
    table = saved(tmp_path / "t.csv", "\n".join([f"from,to,{head}", *rows]))
    found = run(TOOL, road(STOP_ID=None), COST_TABLE=table, **more)
    assert found["DRIVING_TIME"] == pytest.approx(30)
    assert "names the stops by “code”" in found["log"]
    assert set(column(found["SCHEDULE"], "stop_id")) == {*"abc", None}


def test_a_table_is_checked_as_the_siting_tools_check_theirs(tmp_path):
    km = dict(zip("abcyt", (1, 2, 3, 0, 4)))
    rows = [f"{a},{b},0:{abs(km[a] - km[b]) * ((a, b) != ('a', 'c')):02}:00" for a in km for b in km]
    table = saved(tmp_path / "t.csv", "\n".join(["from,to,time", *rows]))
    assert "1 pair costs 0" in refusal(TOOL, road(STOP_ID=None), COST_TABLE=table)
    assert "its costs are durations" in refusal(TOOL, road(STOP_ID=None), COST_TABLE=table, COST_UNIT=1, ZERO_COST=0)


def test_half_a_table_holds_both_ways_and_a_tip_may_have_the_depots_id(tmp_path):
    table = saved(tmp_path / "t.csv", "from,to,minutes\ny,a,1\na,b,2\na,b,7\nb,y,4\nb,gone,1\n")
    stops, yard = layer("Bins", None, code=["a", "b"], kg=[1, 1]), layer("Yard", None, code=["y"])
    found = run(TOOL, LAYERS, STOPS=stops, DEPOT=yard, TIPS=yard, COST_TABLE=table)
    assert found["DRIVING_TIME"] == 7
    for caveat in ("hold for both", "1 row repeats a pair", "(gone)"):
        assert caveat in found["CAVEATS"]


def test_ids_that_fit_the_stops_in_two_ways_are_not_guessed(tmp_path):
    table = saved(tmp_path / "t.csv", "id;depot;1;2\ndepot;0;1;9\n1;9;0;1\n2;1;9;0\n")
    given = {"STOPS": layer("Bins", None, id=[2, 1], kg=[5, 5]), "DEPOT": layer("Yard", None, name=["Yard"])}
    assert "fit both “id” and “$id”" in refusal(TOOL, LAYERS, **given, COST_TABLE=table)
    assert run(TOOL, LAYERS, **given, COST_TABLE=table, STOP_ID="$id")["DRIVING_TIME"] == 3


def test_a_depot_that_reaches_no_stop_is_refused(tmp_path):
    table = saved(tmp_path / "t.csv", "id;depot;1;2\ndepot;0;;\n1;;0;1\n2;;9;0\n")
    given = {"STOPS": layer("Bins", None, kg=[5, 5]), "DEPOT": layer("Yard", None, name=["Yard"])}
    assert "No stop has a way from the depot and back" in refusal(TOOL, LAYERS, **given, COST_TABLE=table)


def test_a_matrix_serves_layers_without_positions(tmp_path):
    table = saved(tmp_path / "t.csv", "id;depot;1;2\ndepot;0;1;9\n1;9;0;1\n2;1;9;0\n")
    stops, depot = layer("Bins", None, kg=[1, 1]), layer("Yard", None, name=["Yard"])
    found = run(TOOL, LAYERS, STOPS=stops, DEPOT=depot, COST_TABLE=table)
    assert found["DRIVING_TIME"] == 3
    assert column(found["SCHEDULE"], "stop_id")[1:3] == [1, 2]


def test_a_container_plans_visits_loads_and_cost_carry_over(tmp_path):
    streams = "stream,kg_year,kg_m3,days,reach,share | glass,365,300,14,100,0.5 | paper,730,100,3.5,100,0.5"
    given = {**street(), "WEIGHT": "people", "STREAMS": streams, "CONTAINERS": TEMPORARY, "RADIUS": None}
    planned = run("containerplan", given)["CONTAINERS"]
    base = {
        **LAYERS,
        "STOPS": planned,
        "DEPOT": layer("Yard", [0]),
        "DAYS": 14,
        "COST_PER_HOUR": 50,
        "TRUCK_CAPACITY": 9000,
    }
    assert "Set STREAM to one of glass, paper" in refusal(TOOL, base, STREAM="oil")
    found, rows = run(TOOL, base, STREAM="Paper"), [row for row in planned.getFeatures() if row["stream"] == "paper"]
    people = {row["site_id"]: row["people"] for row in rows}
    assert sorted(filter(None, column(found["SCHEDULE"], "stop_id"))) == sorted([*people] * 4)
    assert sum(column(found["ROUTES"], "load")) == pytest.approx(2 * 14 * sum(people.values()))
    assert found["YEARLY_COST"] is None, "the kilometres have no price"
    found = run(TOOL, base, STREAM="Paper", COST_PER_KM=1)
    standing = sum(column(planned, "cost_year")) - sum(row["lifts_year"] for row in rows)
    assert found["YEARLY_COST"] == pytest.approx(standing + found["COST"] * 365 / 14)


def test_each_visit_takes_what_has_gathered_since_the_last():
    found = run(TOOL, road(VISITS=2, TRUCK_CAPACITY=1200), DAYS=7)
    assert max(column(found["SCHEDULE"], "carried")) <= 1200
    loads = [
        load for load, kind in zip(*(column(found["SCHEDULE"], name) for name in ("load", "kind"))) if kind == "stop"
    ]
    assert sorted(loads) == pytest.approx([800 * 3 / 7] * 3 + [800 * 4 / 7] * 3, abs=0.1)


def test_no_routes_have_no_cost():
    assert "cost" not in run(TOOL, road(SHIFT=30, STOP_TIME=60, DAYS=7, COST_PER_HOUR=50))["SUMMARY"]


def test_a_plans_sites_and_a_citys_list_are_stops():
    sites = run("capacitatedcoverage", street(), COUNT=2, CAPACITY=9, LOAD="people")["SITES"]
    found = run(TOOL, LAYERS, STOPS=sites, DEPOT=layer("Yard", [0]), TRUCK_CAPACITY=99)
    assert column(found["ROUTES"], "load") == [sum(column(sites, "load"))]
    listed = layer("Bins", [1000, 2000, 3000], materials=["glass;paper", "paper", "Glass"])
    found = run(TOOL, LAYERS, STOPS=listed, DEPOT=layer("Yard", [0]), STREAM="glass")
    assert sorted(filter(None, column(found["SCHEDULE"], "stop_id"))) == [1, 3]


def test_fields_of_visits_are_found_and_new_sites_take_any_stream():
    stops = layer(
        "Sites",
        [100, 200, 300],
        role=["existing", "existing", "new"],
        materials=["glass", None, None],
        Visits=[2, 1, 1],
    )
    found = run(TOOL, LAYERS, STOPS=stops, DEPOT=layer("Yard", [0]), STREAM="glass", DAYS=2)
    assert sorted(filter(None, column(found["SCHEDULE"], "stop_id"))) == [1, 1, 3]
    assert column(found["LEFT_OUT"], "stop_id") == [2]


def test_containers_that_overflow_over_the_rest_days_are_on_page_one(tmp_path):
    figures = {"days": [3.5, 7.0], "fill": [0.8, 0.8], "waste_kg": [9, 9], "waste_m3": [1, 1]}
    stops = layer("Containers", [100, 200], site_id=["a", "b"], stream=["paper"] * 2, **figures)
    given = {"STOPS": stops, "DEPOT": layer("Yard", [0]), "DAYS": 7, "REPORT": tmp_path / "r.html"}
    assert "(id a)" in run(TOOL, given, REST_DAYS="Thu-Sun")["log"]
    assert "1 stop overflows between two visits" in words(tmp_path / "r.html").partition("Day by day")[0]
    assert "overflow" not in run(TOOL, given, REST_DAYS="Sun")["SUMMARY"]


def test_the_papers_through_qgis_process(tmp_path):
    with (stops := tmp_path / "bins.csv").open("w", newline="") as file:
        csv.writer(file).writerows(
            [("name", "lon", "lat", "load"), ("Mill <&>", 13.41, 52.5, 7), ("Quay", 13.42, 52.5, 5)]
        )
    files = {
        name: tmp_path / file
        for name, file in (("REPORT", "r.html"), ("SHEETS", "s.html"), ("GPX", "r.gpx"), ("ROUTES", "r.shp"))
    }
    found = headless(TOOL, STOPS=stops, DEPOT="13.4,52.5 [EPSG:4326]", DAYS=2, VISITS=2, COST_PER_KM=10, **files)
    assert found["TRUCKS_USED"] == 1
    assert opened(files["ROUTES"]).featureCount() == 2
    assert "1 truck empties 2 stops" in words(files["REPORT"])
    assert words(files["SHEETS"]).count("Mill <&>") == 2
    assert "Day 2 · Truck 1" in words(files["SHEETS"])
    root = ElementTree.parse(files["GPX"]).getroot()
    assert [len(root.findall(f"{{*}}{kind}")) for kind in ("rte", "trk")] == [2, 2]
    assert {float(own.get("lon")) for own in root.iterfind(".//{*}trkpt")} == {13.4, 13.41, 13.42}


def test_stop_keeps_the_routes_so_far():
    (log := Steering(False)).stop_requested = True
    stops = layer("Bins", [(x * 37 % 900, x * 91 % 700) for x in range(200)])
    found = run(TOOL, LAYERS, log=log, STOPS=stops, DEPOT=layer("Yard", [0]), TIME_LIMIT=100_000)
    assert sum(column(found["ROUTES"], "stops")) == 200


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"VISITS": 3, "DAYS": 3, "REST_DAYS": "2"}, "Bins: VISITS is more than the 2 working days in 3 features"),
        ({"VISITS": 1.5, "DAYS": 3}, "Bins: VISITS is not a whole number"),
        ({"REST_DAYS": "9", "DAYS": 7}, "REST_DAYS has 9, but the cycle has the days 1 to 7"),
        ({"REST_DAYS": "Sun", "DAYS": 6}, "DAYS must be whole weeks"),
        ({"REST_DAYS": "never"}, "REST_DAYS “never” is not a list of days"),
        ({"BREAK": 480}, "BREAK must be 0 or more, and shorter than SHIFT"),
        ({"COST_PER_KM": "1,2"}, "COST_PER_KM must be a number, with a decimal point"),
        ({"START": "early"}, "START “early” is not a time of day"),
        ({"LOAD": "tons"}, "Bins: there is no field “tons” for LOAD"),
        ({"TRUCK_CAPACITY": 0}, "TRUCK_CAPACITY must be more than 0"),
    ],
)
def test_refusals(change, told):
    assert told in refusal(TOOL, road(**change))


def test_days_and_times_as_planners_write_them():
    assert [calendar.listed_days(text, 14) for text in ("6-7", "Sat-Sun", "Sundays", "")] == [
        [6, 7],
        [6, 7, 13, 14],
        [7, 14],
        [],
    ]
    times = ("6", "06:30", "6.30", "6.5", "630", "10:15 pm", "0", "22h00")
    assert [calendar.time_of_day(text, "START") for text in times] == [360, 390, 390, 390, 390, 1335, 0, 1320]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda: {"TRUCK_CAPACITY": None}, "TRUCK_CAPACITY"),
        (lambda: {"STOPS": layer("Bins", [1000, 2000], kg=[400, None], code=["a", "b"])}, "“kg” is empty"),
        (lambda: {"DEPOT": "52.35,15.0 [EPSG:4326]"}, "swapped"),
        (lambda: {"SHIFT": 8}, "write 480"),
    ],
)
def test_what_would_give_wrong_routes_stops_the_run(change, words):
    assert words in refusal(TOOL, road(**change()))


def test_a_table_in_metres_is_not_taken_for_minutes():
    metres = dict(zip("abcyt", (1000, 2000, 3000, 0, 4000)))
    start, end, cost = zip(*((a, b, abs(metres[a] - metres[b])) for a in metres for b in metres))
    given = road(STOP_ID=None, COST_TABLE=layer("Drives", from_id=start, to_id=end, cost=cost))
    cure = cures(TOOL, given)[0]
    assert run(TOOL, given, **cure)["TOTAL_LENGTH"] == pytest.approx(10_000, rel=2e-3)


def test_more_trucks_than_stops_cost_no_memory():
    assert run(TOOL, road(), TRUCKS=2_000_000_000)["TRUCKS_USED"] == 1


def test_stops_have_their_names():
    stops = layer("Bins", [1000, 2000], place=["Mill Yard", "Old Fort"], note=["x", "y"])
    given = {**LAYERS, "STOPS": stops, "DEPOT": layer("Yard", [0])}
    assert {"Mill Yard", "Old Fort"} < set(column(run(TOOL, given)["SCHEDULE"], "label"))
    assert {"x", "y"} < set(column(run(TOOL, given, STOP_NAME="note")["SCHEDULE"], "label"))


@pytest.mark.parametrize("field", ["stream", "streams", "materials"])
def test_a_stream_takes_its_kin_and_lists_and_a_stop_without_one_is_left_out(field):
    stops = layer("Bins", [100, 200, 300, 400, 500], **{field: ["glass", "paper; Glass", "glass_bottles", None, "oil"]})
    found = run(TOOL, LAYERS, STOPS=stops, DEPOT=layer("Yard", [0]), STREAM="glass")
    assert sorted(filter(None, column(found["SCHEDULE"], "stop_id"))) == [1, 2, 3]
    assert column(found["LEFT_OUT"], "stop_id") == [4]
