"""Routes that a truck can drive."""

import re
from xml.etree import ElementTree

import processing
import pytest
from kit import TEMPORARY, box, column, cures, layer, line, opened, refusal, run, shapes, words
from osm_maps import OsmMap, place
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject
from road_law import RoadLaw

QUICK = {"TIME_LIMIT": 1, "ROUTES": TEMPORARY, "SCHEDULE": TEMPORARY, "LEFT_OUT": TEMPORARY}


def spots(*places):
    return layer(
        "Stops", [f"POINT({place(*at).partition(' ')[0].replace(',', ' ')})" for at in places], crs="EPSG:4326"
    )


def route(streets, *stops, **more):
    return run("collectionroutes", QUICK, NETWORK=streets, DEPOT=place(0, 0), STOPS=spots(*stops), **more)


def short_cut(path, way=(), **node):
    """From (0, 0) to (400, 0) it is 400 m through the node, and 1,000 m round."""
    made = OsmMap()
    made.way((0, 0), (50, 0), highway="residential")
    made.way((50, 0), (200, 0), (350, 0), **{"highway": "residential", **dict(way)})
    made.way((350, 0), (400, 0), highway="residential")
    made.way((0, 0), (0, 300), (400, 300), (400, 0), highway="residential")
    made.node(200, 0, **node)
    return made.save(path)


@pytest.mark.parametrize(
    ("way", "node"),
    [
        ({}, {"barrier": "bollard"}),
        ({}, {"barrier": "height_restrictor", "maxheight": 2.1}),
        ({}, {"barrier": "gate", "access": "private"}),
        ({}, {"maxweight": 7.5}),
        ({"highway": "track", "tracktype": "grade1"}, {}),
        ({"highway": "service", "service": "parking_aisle"}, {}),
        ({"maxaxleload": 2}, {}),
        ({"maxlength": 5}, {}),
    ],
)
def test_the_truck_goes_round(way, node, tmp_path):
    assert route(short_cut(tmp_path / "map.osm", way, **node), (400, 0))["TOTAL_LENGTH"] == pytest.approx(2000, abs=2)


@pytest.mark.parametrize(
    ("node", "metres"),
    [
        ({"barrier": "gate", "access": "private", "locked": "yes"}, 1000),
        ({"barrier": "bollard"}, 400),
        ({"barrier": "fence"}, 1000),
    ],
)
def test_people_walk_past_bollards_but_not_through_locked_gates(node, metres, tmp_path):
    streets = short_cut(tmp_path / "map.osm", {"highway": "footway"}, **node)
    found = run("costmatrix", DEMAND=spots((0, 0)), CANDIDATES=spots((400, 0)), NETWORK=streets)
    assert column(found["OUTPUT"], "cost") == [pytest.approx(metres, abs=1)]


def test_a_track_serves_its_own_stop_and_no_street_is_invented_across_a_gap(tmp_path):
    made = OsmMap()
    made.way((0, 0), (1500, 0), highway="residential")
    made.way((1500, 0), (1500, 300), highway="track")
    file = made.save(tmp_path / "map.osm")
    assert route(file, (1500, 300))["TOTAL_LENGTH"] == pytest.approx(3600, abs=3)
    (made := OsmMap()).way((0, 0), (10, 0), (100, 0), (390, 0), (400, 0), highway="residential")
    file.write_text(made.save(file).read_text().replace('<node id="3"', '<node id="33"'))
    assert column(route(file, (400, 0))["LEFT_OUT"], "reason") == ["unreachable"]


def no_left_turn(path, **tags):
    """To (200, 200) it is 400 m by the left turn and 1,000 m without. The way back is 400 m."""
    made = OsmMap()
    start, goal = (
        made.way((0, 0), (200, 0), highway="residential", name="Ash Road"),
        made.way((200, 0), (200, 200), highway="residential", name="Elm Road"),
    )
    made.way((200, 0), (500, 0), (500, 200), (200, 200), highway="residential", oneway="yes", name="Oak Road")
    made.area(20, 10, 10, 10, building="house")
    if tags:
        made.relation(("from", start), ("via", (200, 0)), ("to", goal), type="restriction", **tags)
    return made.save(path)


@pytest.mark.parametrize(
    ("tags", "metres"),
    [
        ({"restriction": "no_left_turn"}, 1000),
        ({"restriction__hgv": "no_left_turn"}, 1000),
        ({"restriction__conditional": "no_left_turn @ (Mo-Fr 07:00-09:00)"}, 1000),
        ({"restriction": "no_left_turn", "except": "bus;hgv"}, 400),
        ({"restriction__bicycle": "no_left_turn"}, 400),
    ],
)
def test_whom_a_restriction_binds(tags, metres, tmp_path):
    found = run(
        "costmatrix",
        DEMAND=spots((0, 0)),
        CANDIDATES=spots((200, 200)),
        NETWORK=no_left_turn(tmp_path / "map.osm", **tags),
        PROFILE=4,
    )
    assert column(found["OUTPUT"], "cost") == [pytest.approx(metres, abs=1)]


@pytest.mark.parametrize("divide", [{"waterway": "river"}, {"railway": "rail"}])
def test_no_container_is_carried_over_a_river_or_a_railway(divide, tmp_path):
    made = OsmMap()
    made.way((0, 0), (400, 0), highway="residential")
    made.way((-50, 20), (400, 0.001), (900, 20), name="Divide", **divide)
    made.way((-50, -20), (900, -20), tunnel="yes", **divide)
    made.way((20, -60), (30, -60), (30, -70), (20, -70), (20, -60), building="house")
    file = made.save(tmp_path / "map.osm")
    streets = run("importosm", FILE=file, STREETS=tmp_path / "streets.gpkg")["STREETS"]
    assert column(streets, "rule") == [None, "river" if "waterway" in divide else "railway"]
    for network in (file, streets):
        assert column(route(network, (100, 30), (100, -30))["LEFT_OUT"], "stop_id") == [1]
    as_given = run("costmatrix", DEMAND=spots((0, 0)), CANDIDATES=spots((0, 19)), NETWORK=streets, PROFILE=0)
    assert column(as_given["OUTPUT"], "cost") == [pytest.approx(19, abs=1)]
    assert not as_given["CAVEATS"]


def test_restrictions_hold_in_the_import_and_in_every_copy_and_edit_of_it(tmp_path):
    file = no_left_turn(tmp_path / "map.osm", restriction="no_left_turn")
    streets = run("importosm", FILE=file, STREETS=tmp_path / "streets.gpkg")["STREETS"]
    assert column(streets, "rule") == [None, None, None, "no_left_turn"]
    moved = processing.run(
        "native:reprojectlayer", {"INPUT": streets, "TARGET_CRS": "EPSG:3857", "OUTPUT": str(tmp_path / "copy.shp")}
    )
    cut = processing.run("native:splitlinesbylength", {"INPUT": streets, "LENGTH": 210, "OUTPUT": TEMPORARY})
    for network in (file, f"{file}|layername=lines", streets, moved["OUTPUT"], cut["OUTPUT"]):
        assert route(network, (200, 150))["TOTAL_LENGTH"] == pytest.approx(1400, abs=2)
    tour = run(
        "coveringtour",
        DEMAND=spots((200, 200)),
        CANDIDATES=spots((200, 200)),
        DEPOT=place(0, 0),
        NETWORK=streets,
        COUNT=1,
    )
    assert tour["TOUR_LENGTH"] == pytest.approx(1400, abs=2)


def test_the_planner_bans_a_turn_by_drawing_it(tmp_path):
    ends = [place(*at).partition(" ")[0].replace(",", " ") for at in ((120, 3), (197, 80))]
    turns = layer("Turns", [f"LINESTRING({', '.join(ends)})"], crs="EPSG:4326")
    given = {
        "DEMAND": spots((0, 0)),
        "CANDIDATES": spots((200, 200)),
        "NETWORK": no_left_turn(tmp_path / "map.osm"),
        "NO_TURNS": turns,
    }
    assert column(run("costmatrix", given, PROFILE=4)["OUTPUT"], "cost") == [pytest.approx(1000, abs=1)]
    assert column(run("costmatrix", given)["OUTPUT"], "cost") == [pytest.approx(400, abs=1)]


def block():
    return layer("Streets", [line((0, 0), (1000, 0), (1000, 100), (0, 100), (0, 0))], highway=["residential"])


@pytest.mark.parametrize(("rule", "metres"), [(None, 2200), (2, 1000)])
def test_the_truck_goes_round_the_block_and_stops_at_the_kerb(rule, metres):
    found = run(
        "collectionroutes",
        QUICK,
        NETWORK=block(),
        DEPOT=layer("Depot", [0]),
        STOPS=layer("Stops", [(500, -30)]),
        U_TURNS=rule,
    )
    assert found["TOTAL_LENGTH"] == pytest.approx(metres)
    assert shapes(found["ROUTES"])[0].length() == pytest.approx(metres)
    assert found["DRIVING_TIME"] == pytest.approx(metres / 1000 / 20 * 60 + (1.5 if rule else 0))


def test_a_side_loader_serves_the_two_sides_of_a_street_apart():
    given = {**QUICK, "NETWORK": block(), "DEPOT": layer("Depot", [0]), "STOPS": layer("Stops", [(500, -5), (510, 5)])}
    assert run("collectionroutes", given)["TOTAL_LENGTH"] == pytest.approx(2200)
    assert run("collectionroutes", given, SIDE=1)["TOTAL_LENGTH"] == pytest.approx(4400)
    assert "needs the streets" in refusal("collectionroutes", given, SIDE=1, NETWORK=None)


def with_steps():
    streets = layer(
        "Streets", [line((0, 0), (300, 0), (2000, 0)), line((300, 0), (300, 400))], highway=["residential", "steps"]
    )
    return {"DEMAND": layer("Homes", [(300, 150), (300, 380)]), "NETWORK": streets, "COUNT": 1}


def test_a_plot_that_no_truck_gets_to_is_left_out_and_named():
    plots = layer("Plots", [(300, 300), (300, 5)], name=["top of the steps", "at the kerb"])
    found = run("maxcoverage", with_steps(), CANDIDATES=plots)
    assert column(found["SITES"], "site_id") == [2]
    assert "top of the steps (1)" in found["CAVEATS"]
    assert column(run("maxcoverage", with_steps(), CANDIDATES=plots, TRUCK_REACH=-1)["SITES"], "site_id") == [1]
    assert "chosen by hand" in run("maxcoverage", with_steps(), CANDIDATES=plots, REQUIRED="$id = 1")["CAVEATS"]
    assert cures("maxcoverage", with_steps(), CANDIDATES=layer("Plots", [(300, 300)])) == [{"TRUCK_REACH": -1}]
    routes = run("collectionroutes", QUICK, NETWORK=with_steps()["NETWORK"], DEPOT=layer("Depot", [0]), STOPS=plots)
    assert column(routes["LEFT_OUT"], "reason") == ["off_street"]


def test_a_large_plot_counts_from_its_edge_also_as_a_stop():
    sites = run("maxcoverage", with_steps(), CANDIDATES=layer("Plots", [box(250, 20, 350, 220)]))["SITES"]
    found = run("collectionroutes", QUICK, NETWORK=with_steps()["NETWORK"], DEPOT=layer("Depot", [0]), STOPS=sites)
    assert found["UNSERVED"] == 0


def test_an_imported_recycling_centre_counts_from_its_edge(tmp_path):
    made = OsmMap()
    made.way((0, 0), (1500, 0), highway="residential")
    made.area(20, 10, 10, 10, building="house")
    made.area(100, 10, 200, 200, amenity="recycling", recycling_type="centre")
    town = run("importosm", FILE=made.save(tmp_path / "map.osm"), STREETS=TEMPORARY, EXISTING=TEMPORARY)
    found = run("collectionroutes", QUICK, NETWORK=town["STREETS"], DEPOT=place(0, 0), STOPS=town["EXISTING"])
    assert found["UNSERVED"] == 0


def test_streets_that_have_lost_their_rules_are_refused():
    streets = layer(
        "Streets", [line((0, 0), (99, 0)), line((99, 0), (101, 0))], highway=["residential"] * 2, rule=[None, "bollard"]
    )
    given = {"NETWORK": streets, "DEPOT": layer("Depot", [0]), "STOPS": layer("Stops", [50])}
    assert "“other_tags” with their details is missing" in refusal("collectionroutes", QUICK, **given)


def test_crowded_stops_get_a_close_up(tmp_path):
    stops = layer("Stops", [*((x, y) for x in range(0, 400, 50) for y in range(0, 500, 50)), (9000, 0)])
    run("collectionroutes", QUICK, DEPOT=layer("Depot", [0]), STOPS=stops, SHEETS=tmp_path / "sheets.html")
    assert re.search(r"Stops \d+ to \d+", words(tmp_path / "sheets.html"))


def test_the_driver_gets_directions_a_mark_for_reversing_and_waypoints(tmp_path):
    made = OsmMap()
    made.way((0, 0), (200, 0), (400, 0), highway="residential", name="Ash <b>Road")
    made.way((200, 0), (200, 300), highway="residential", name="Elm Close")
    found = route(made.save(tmp_path / "map.osm"), (205, 100), SHEETS=tmp_path / "sheets.html", GPX=tmp_path / "r.gpx")
    directions = column(found["SCHEDULE"], "directions")
    assert directions[1] == "Follow Ash <b>Road (200 m). Turn left into Elm Close (100 m)"
    assert (
        directions[2] == "Follow Elm Close (200 m). Reverse to turn round, then follow Elm Close (300 m). "
        "Turn right into Ash <b>Road (200 m)"
    )
    assert column(found["ROUTES"], "reversing") == [1]
    assert "▲ Reverse to turn round, then follow Elm Close" in words(tmp_path / "sheets.html")
    assert "Ash <b>Road" in words(tmp_path / "sheets.html")
    assert [point.tag.partition("}")[2] for point in ElementTree.parse(tmp_path / "r.gpx").getroot()] == [
        "wpt",
        "rte",
        "trk",
    ]


def test_a_tip_far_outside_the_imported_town_is_reached(tmp_path):
    made = OsmMap()
    for x in range(0, 4000, 500):
        made.way((x, 0), (x + 500, 0), highway="unclassified")
    made.way((3000, 0), (3000, 100), highway="footway")
    made.area(20, 10, 10, 10, building="house")
    streets = run("importosm", FILE=made.save(tmp_path / "map.osm"), STREETS=TEMPORARY)["STREETS"]
    assert set(column(streets, "highway")) == {"unclassified"}
    assert route(streets, (30, 5), TIPS=place(4000, 0))["TOTAL_LENGTH"] == pytest.approx(8000, abs=5)


def in_degrees(shape, crs):
    (shape := QgsGeometry(shape)).transform(
        QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance())
    )
    return [(point.x(), point.y()) for point in shape.vertices()]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("file", "town"), [("aalborg.osm.pbf", ""), ("liechtenstein.osm.pbf", "Vaduz"), ("north-bayreuth.osm.gz", "")]
)
def test_routes_in_real_towns_keep_the_law(file, town, data, tmp_path):
    layers = run("importosm", FILE=data / "osm" / file, PLACE=town, STREETS=TEMPORARY, CANDIDATES=TEMPORARY)
    plots = shapes(layers["CANDIDATES"])
    crs, some = layers["CANDIDATES"].crs(), [shape.asWkt() for shape in plots[:: 1 + len(plots) // 120]]
    depot, stops = (layer("Places", part, crs=crs.authid()) for part in (some[-1:], some[:-1]))
    found = run(
        "collectionroutes",
        QUICK,
        NETWORK=layers["STREETS"],
        DEPOT=depot,
        STOPS=stops,
        LOAD=300,
        TRUCK_CAPACITY=9500,
        TIME_LIMIT=3,
    )
    assert found["UNSERVED"] <= 0.05 * len(some)
    assert 10 < found["TOTAL_LENGTH"] / 1000 / (found["DRIVING_TIME"] / 60) < 36
    law = RoadLaw(data / "osm" / file, tmp_path)
    for drive in opened(found["ROUTES"]).getFeatures():
        kerbs, metres = {"stop": [], "depot": [], "tip": []}, 0
        for step in opened(found["SCHEDULE"]).getFeatures(f"truck = {drive['truck']}"):
            metres = min(metres + step["length"], drive.geometry().length())
            kerbs.get(step["kind"], []).extend(in_degrees(drive.geometry().interpolate(metres), crs))
        assert law.faults(in_degrees(drive.geometry(), crs), kerbs["stop"], kerbs["depot"] + kerbs["tip"]) == []
