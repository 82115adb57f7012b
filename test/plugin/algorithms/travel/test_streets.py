"""Travel along streets."""

import pytest
from kit import TEMPORARY, at, box, column, layer, line, refusal, run, shapes, street
from qgis.core import QgsGeometry
from ring_road import DETOUR, DIRECT, both_ways, ring


def test_curves_barriers_and_tolerance():
    arc = layer("Roads", [f"CIRCULARSTRING({at(0)}, {at(50, 50)}, {at(100)})"], kind="CompoundCurve")
    assert both_ways(arc) == pytest.approx([157.08] * 2, abs=0.1)
    assert both_ways(ring(), BARRIERS=layer("Works", [box(40, -5, 60, 5)])) == [DETOUR] * 2
    gap = layer("Roads", [line((0, 0), (49, 0)), line((51, 0), (100, 0))])
    assert both_ways(gap) == []
    assert both_ways(gap, TOLERANCE=2) == [DIRECT] * 2


def test_points_far_from_any_street_are_marked_and_counted():
    found = run("fewestsites", street(), NETWORK=layer("Roads", [line((0, 0), (700, 0))]))
    assert column(found["ASSIGNMENTS"], "status")[5] == "unlocated"
    assert found["UNLOCATED"] == 1
    assert "within 500 m, and is left out" in found["CAVEATS"]


def test_the_river_stops_a_walk_but_not_a_straight_line(town):
    river = shapes(town["river"])[0]
    bridges = QgsGeometry.unaryUnion([shape for shape in shapes(town["streets"]) if shape.intersects(river)])
    settings = {
        "DEMAND": town["buildings"],
        "EXISTING": town["containers"],
        "RADIUS": 200,
        "LINES": TEMPORARY,
        "SERVICE_AREAS": TEMPORARY,
    }
    crow, walk = (
        run("evaluateplan", settings),
        run("evaluateplan", settings, NETWORK=town["streets"], FOLLOW_ROUTES=True),
    )
    swum = [
        home
        for home, way in zip(column(crow["LINES"], "demand_id"), shapes(crow["LINES"]))
        if way.intersects(river) and way.distance(bridges) > 150
    ]
    assert len(swum) > 20
    assert "uncovered" in {column(walk["ASSIGNMENTS"], "status")[home - 1] for home in swum[:10]}
    water = river.difference(bridges.buffer(1, 4))
    assert not any(way.intersects(water) for way in shapes(walk["LINES"]))
    assert [way.length() for way in shapes(walk["LINES"])] == pytest.approx(column(walk["LINES"], "cost"))
    assert sum(area.intersection(river).area() for area in shapes(walk["SERVICE_AREAS"])) < 0.4 * sum(
        area.intersection(river).area() for area in shapes(crow["SERVICE_AREAS"])
    )


def beside(**tags):
    """A street along y = 0, and a line with these tags that leaves it at x = -900 and runs along y = 50."""
    columns = {"highway": ["residential"] * 2} | {
        key: ["residential" if key == "highway" else None, value] for key, value in tags.items()
    }
    return layer("Roads", [line((-2000, 0), (900, 0)), line((-900, 0), (-900, 50), (900, 50))], **columns)


NO_DOORS = [{"highway": "motorway", "oneway": "no"}, {"tunnel": "yes"}, {"bridge": "viaduct"}, {"oneway": "yes"}]


@pytest.mark.parametrize(
    ("tags", "metres"),
    [*((tags, 140) for tags in NO_DOORS), ({"access": "private"}, 1960), ({"tunnel": "building_passage"}, 1960)],
)
def test_a_home_joins_the_nearest_street_that_has_doors(tags, metres):
    places = {"DEMAND": layer("Homes", [(0, 40)]), "CANDIDATES": layer("Plots", [100])}
    found = run("costmatrix", places, NETWORK=beside(**tags), PROFILE=3)
    assert column(found["OUTPUT"], "cost") == pytest.approx([metres])


@pytest.mark.parametrize("tags", [*NO_DOORS, {"access": "private"}, {}])
def test_candidates_stand_only_on_ordinary_public_streets(tags):
    found = run(
        "generatecandidates", DEMAND=layer("Homes", [(0, 40)]), NETWORK=beside(**tags), METHOD=2, PROFILE=3, SPACING=40
    )
    assert {round(shape.asPoint().y()) % 1000 for shape in shapes(found["OUTPUT"])} == ({0} if tags else {0, 50})


def test_homes_serve_themselves_on_a_private_road_also_from_the_cache(tmp_path):
    homes = layer("Homes", [(x, 140) for x in (0, 400, 800)])
    settings = {"NETWORK": beside(access="private"), "PROFILE": 1, "RADIUS": 100, "COST_CACHE": tmp_path}
    settings["TRUCK_REACH"] = -1
    drawn = {"LINES": TEMPORARY, "FOLLOW_ROUTES": True, "SERVICE_AREAS": TEMPORARY}
    for reused in (False, True):
        found = run("fewestsites", {**settings, **drawn}, DEMAND=homes, CANDIDATES=homes)
        assert column(found["ASSIGNMENTS"], "cost") == [0] * 3
        assert ("are reused" in found["log"]) == reused
        assert [area.contains(home) for area, home in zip(shapes(found["SERVICE_AREAS"]), shapes(homes))] == [True] * 3


def test_one_way_tags_strand_nobody_in_las_palmas(data):
    layers = {
        key: f"{data}/towns/las_palmas.gpkg|layername={name}"
        for key, name in (("DEMAND", "buildings"), ("EXISTING", "candidates"), ("NETWORK", "roads"))
    }
    assert column(run("evaluateplan", layers, PROFILE=3)["ASSIGNMENTS"], "nearest").count(None) == 15


def test_barriers_without_streets_stop_the_run():
    river = layer("River", [line((50, -99), (50, 99))])
    assert "BARRIERS" in refusal("fewestsites", street(), BARRIERS=river)


def test_nobody_crosses_a_river_to_reach_a_street():
    waters = layer(
        "Map", [line((0, 0), (900, 0)), line((-999, 30), (1999, 30))], highway=["path", None], waterway=[None, "river"]
    )
    found = run(
        "evaluateplan", DEMAND=layer("Homes", [(50, 10), (50, 60)]), EXISTING=layer("Bins", [0]), NETWORK=waters
    )
    assert column(found["ASSIGNMENTS"], "status") == ["served", "unlocated"]


@pytest.mark.parametrize(
    ("homes", "bare"), [([(x, y) for x in range(0, 600, 50) for y in (9, 309)], False), ([(0, 9), (600, 9)], True)]
)
def test_streets_without_homes_along_them_are_a_caveat(homes, bare):
    lines = [line((0, 0), (600, 0)), line((0, 0), (0, 300)), line((0, 300), (600, 300))]
    roads = layer("Roads", lines, highway=["residential", "primary", "residential"], name=["Low", "Link", "High"])
    plots = layer("Plots", [(0, -5), (0, 320), (600, 320)])
    found = run("fewestsites", DEMAND=layer("Homes", homes), CANDIDATES=plots, NETWORK=roads)
    assert ("no home along them, such as High" in found["CAVEATS"]) == bare
