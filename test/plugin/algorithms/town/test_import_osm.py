"""From an OpenStreetMap file to the layers of a plan."""

import pytest
from faults import At
from kit import TEMPORARY, column, headless, layer, opened, refusal, run, shapes, words
from osm_maps import OsmMap, two_towns

ALL = dict.fromkeys(("HOMES", "STREETS", "CANDIDATES", "EXISTING", "DISTRICTS", "BOUNDARY", "EXCLUDED"), TEMPORARY)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return two_towns().save(tmp_path_factory.mktemp("osm") / "region.osm")


@pytest.fixture(scope="module")
def aby(file):
    return run("importosm", ALL, FILE=file, PLACE="aby", SPACING=40)


def rows(source, *names):
    return list(zip(*(column(source, name) for name in names)))


def test_people_come_from_flats_storeys_and_floor_area(aby):
    assert rows(aby["HOMES"], "basis", "people") == [
        ("house", 2.6),
        ("storeys", pytest.approx(50, abs=0.2)),
        ("flats", 22),
        ("footprint", 5),
        ("house", 2.6),
    ]
    assert column(aby["EXCLUDED"], "reason") == ["garage or shed", "no type, on landuse=industrial", "not residential"]
    assert "no type, on landuse=industrial (1)" in aby["SUMMARY"]
    assert aby["PLACE_NAME"] == "Åby"


def test_neighbouring_containers_are_one_site_and_the_margins_count(aby):
    assert rows(aby["EXISTING"], "materials", "containers") == [("glass_bottles;paper", 2), (None, 1)]
    assert column(aby["DISTRICTS"], "name") == ["East", "West"]
    assert aby["BOUNDARY"].crs().authid() == "EPSG:32632"


def test_streets_keep_the_tags_that_the_profiles_read(aby):
    assert rows(aby["STREETS"], "name", "maxspeed", "other_tags")[:-1] == [
        ("Ring Road", None, None),
        ("Blind Lane", "30", None),
        ("Weak Street", None, '"maxweight"=>"3.5"'),
    ]


def test_candidates_are_public_plots_and_kerbs_that_a_truck_reaches(aby):
    listed = rows(aby["CANDIDATES"], "kind", "name", "street", "dead_end")
    assert set(listed) == {
        ("shop", "Netto", "Ring Road", None),
        ("car park", None, "Ring Road", None),
        ("kerbside", None, "Ring Road", 0),
        ("kerbside", None, "Blind Lane", 1),
    }
    junction = shapes(aby["STREETS"])[1].interpolate(0)
    for kerb in aby["CANDIDATES"].getFeatures("kind = 'kerbside'"):
        away = kerb.geometry().distance(junction)
        assert away >= 12
        assert kerb["reverse_m"] == pytest.approx(away * kerb["dead_end"], abs=1.5)


def test_a_total_a_polygon_an_extent_and_the_whole_file(file):
    square = layer("Area", ["POLYGON((9 50, 9.0013 50, 9.0013 50.001, 9 50.001, 9 50))"], crs="EPSG:4326")
    by_area = run("importosm", ALL, FILE=file, AREA=square, TOTAL_PEOPLE=100, MARGIN=0)
    assert by_area["HOME_COUNT"] == 2
    assert sum(column(by_area["HOMES"], "people")) == pytest.approx(100)
    assert run("importosm", ALL, FILE=file, EXTENT="9,9.0013,50,50.001 [EPSG:4326]")["HOME_COUNT"] == 2
    assert run("importosm", ALL, FILE=file)["HOME_COUNT"] == 6


def test_a_place_without_an_outline_and_streets_without_buildings_are_caveats(file):
    warnings = run("importosm", ALL, FILE=file, PLACE="Eastby")["log"].doubts
    assert "has no containers here" in warnings[0]
    assert "circle of 500 m" in warnings[1]
    assert "no home along them" in warnings[2]
    assert "Empty Road" in warnings[2]


def test_a_file_that_an_editor_saved(tmp_path):
    assert run("importosm", ALL, FILE=two_towns().save(tmp_path / "edits.osm", order=-1))["HOME_COUNT"] == 6


def test_a_whole_world_as_the_extent_is_the_whole_file(file):
    assert run("importosm", ALL, FILE=file, EXTENT="-180,180,-90,90 [EPSG:4326]")["HOME_COUNT"] == 6


def test_storeys_come_from_parts_and_shelters_and_castles_are_no_homes(tmp_path):
    made = OsmMap()
    made.area(0, 0, 40, 20, building="apartments")
    made.area(0, 0, 20, 20, building__part="yes", building__levels=12)
    made.area(20, 0, 20, 20, building__part="yes", building__levels=4)
    made.area(100, 0, 20, 10, building="yes", wall="no")
    made.area(200, 0, 40, 40, building="yes", historic="castle")
    made.area(290, -10, 100, 100, landuse="residential")
    made.area(300, 0, 20, 10, building="yes")
    found = run("importosm", ALL, FILE=made.save(tmp_path / "town.osm"))
    assert rows(found["HOMES"], "basis", "people") == [("storeys", pytest.approx(160, abs=0.5)), ("house", 2.6)]
    assert column(found["EXCLUDED"], "reason") == ["garage or shed", "not residential"]


def test_the_estimate_for_vaduz_is_near_its_people(data):
    found = run("importosm", FILE=data / "osm/liechtenstein.osm.pbf", PLACE="Vaduz")
    assert 1 < found["PEOPLE"] / 5750 < 1.6


def test_a_file_and_its_import_have_the_same_homes_and_sites(tmp_path):
    made = two_towns()
    made.node(57, -5, amenity="recycling", recycling__glass="yes", recycling__glass_bottles="yes")
    made.node(150, -5, amenity="waste_disposal")
    made.node(250, -5, amenity="recycling", access="private")
    made.area(300, -40, 20, 20, amenity="recycling", recycling_type="centre")
    file = made.save(tmp_path / "town.osm")
    town = run("importosm", ALL, FILE=file)
    assert rows(town["EXISTING"], "materials", "containers", "kind") == [
        ("glass;glass_bottles;paper", 3, "container"),
        (None, 1, "container"),
        ("residual", 1, "container"),
        (None, 1, "centre"),
    ]
    direct = run("evaluateplan", DEMAND=file, EXISTING=file)
    assert column(direct["ASSIGNMENTS"], "osm_id") == column(town["HOMES"], "osm_id")
    assert len(column(direct["SITES"], "site_id")) == town["SITE_COUNT"]

    streams = "stream,kg_year,kg_m3,days,reach,share | glass,23,300,14,200,0.1 | residual,150,110,7,200,0.1"
    for today in (town["EXISTING"], file):
        given = {"DEMAND": town["HOMES"], "CANDIDATES": town["CANDIDATES"], "EXISTING": today, "STREAMS": streams}
        plan = run("containerplan", given, CONTAINERS=TEMPORARY, TIME_LIMIT=2)
        assert sorted(rows(plan["CONTAINERS"], "stream", "count", "bought")) == [("glass", 2, 0), ("residual", 1, 0)]


def test_what_is_refused(file, tmp_path):
    (roads := OsmMap()).way((0, 0), (90, 0), highway="residential")
    for name, content in (("empty.pbf", b""), ("cut.osm", file.read_bytes()[:-300]), ("page.osm", b"<html>")):
        (tmp_path / name).write_bytes(content)
    for parameters, expected in (
        ({"FILE": file, "PLACE": "Ahby"}, "The file has: Åby, "),
        ({"FILE": file, "PLACE": "Åby", "EXTENT": "9,10,50,51 [EPSG:4326]"}, "only one of"),
        ({"FILE": file, "EXTENT": "19,20,50,51 [EPSG:4326]"}, "nothing in the area"),
        ({"FILE": tmp_path / "empty.pbf"}, "empty.pbf: the file is empty"),
        ({"FILE": tmp_path / "cut.osm"}, "cut short"),
        ({"FILE": tmp_path / "page.osm"}, "no OpenStreetMap file"),
        ({"FILE": roads.save(tmp_path / "roads.osm")}, "no buildings here"),
    ):
        assert expected in refusal("importosm", ALL, **parameters)
    assert "Cancelled" in refusal("importosm", ALL, FILE=file, log=At("Reading", lambda log: log.cancel()))


def with_a_square(path):
    """The way round is 1,100 m. The square has a corner to walk around."""
    made = OsmMap()
    made.way((0, 0), (70, 0), highway="residential")
    made.way((140, 0), (210, 0), highway="residential")
    made.way((0, 0), (0, 445), (210, 445), (210, 0), highway="residential")
    made.way((70, 0), (105, 10), (140, 0), (140, 60), (70, 60), (70, 0), highway="pedestrian", area="yes")
    made.area(-2, -12, 10, 10, building="house")
    return made.save(path)


@pytest.mark.parametrize("way", ["imported", "", "|layername=lines"])
def test_a_square_is_crossed_on_foot_but_not_by_car(way, tmp_path):
    file = with_a_square(tmp_path / "map.osm")
    streets = run("importosm", ALL, FILE=file)["STREETS"] if way == "imported" else f"{file}{way}"
    ends = {
        name: layer(name, [f"POINT({9 + x / 71_696} 50)"], crs="EPSG:4326")
        for name, x in (("DEMAND", 0), ("CANDIDATES", 210))
    }
    costs = [column(run("costmatrix", ends, NETWORK=streets, PROFILE=profile)["OUTPUT"], "cost") for profile in (1, 3)]
    assert costs == [[pytest.approx(212.8, abs=0.5)], [pytest.approx(1100, abs=2)]]


def test_aalborg_from_the_file_to_a_report_in_one_model(data, tmp_path):
    outputs = {f"plan:{name}": tmp_path / file for name, file in (("Sites", "s.gpkg"), ("Report", "r.html"))}
    headless("osmtoplan", FILE=data / "osm/aalborg.osm.pbf", TOTAL_PEOPLE=20_000, **outputs)
    report = " ".join(words(tmp_path / "r.html").split())
    assert all(
        part in report for part in ("Aalborg ·", "Open 10 new collection sites", "20,000 residents", "© OpenStreetMap")
    )
    assert all(site["street"] for site in opened(tmp_path / "s.gpkg").getFeatures("role = 'new'"))
    (tmp_path / "cut.pbf").write_bytes((data / "osm/aalborg.osm.pbf").read_bytes()[:300_000])
    assert "cut short" in refusal("importosm", ALL, FILE=tmp_path / "cut.pbf")
