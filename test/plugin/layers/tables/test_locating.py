"""Which columns of a table are its positions, in which order and in which CRS."""

import pytest
from kit import EAST, NORTH, box, column, cures, degrees, layer, refusal, run, saved, shapes, street
from qgis.core import QgsCoordinateReferenceSystem

PLACES = [(15.0012, 52.3504), (15.0031, 52.3517), (15.0058, 52.3509)]
METRES = [(EAST + 82, NORTH + 14), (EAST + 211, NORTH + 159), (EAST + 395, NORTH + 70)]


def table(path, header, row, places=PLACES):
    rows = (f"{n};{row.format(x=x, y=y)}" for n, (x, y) in enumerate(places, 1))
    return saved(path, "\n".join([f"n;{header}", *rows]))


def positions(homes, sites, **more):
    found = run("evaluateplan", DEMAND=homes, EXISTING=sites, **more)["ASSIGNMENTS"]
    return [(round(shape.asPoint().x(), 4), round(shape.asPoint().y(), 4)) for shape in shapes(found)]


@pytest.mark.parametrize(
    "written",
    [
        ("lon;lat", "{x};{y}"),
        ("LATITUD;LONGITUD", "{y};{x}"),
        ("Breitengrad;Längengrad", "{y};{x}"),
        ("위도;경도", "{y};{x}"),
        ("stop_lat;stop_lon", "{y};{x}"),
        ("x;y", "{x};{y}"),
        ("kde", "POINT({x} {y})"),
        ("kde", "SRID=4326|POINT({x} {y})"),
        ("geo_point_2d", "{y}, {x}"),
        ("lon_lat", "({x} {y})"),
        ("shape", '"{{""type"": ""Point"", ""coordinates"": [{x}, {y}]}}"'),
    ],
    ids=str,
)
def test_a_table_that_tells_its_positions(written, tmp_path):
    path = table(
        tmp_path / "t.csv", written[0], f'"{written[1].replace("|", ";")}"' if "|" in written[1] else written[1]
    )
    assert positions(path, path) == PLACES


def test_decimal_commas_and_minutes_and_seconds(tmp_path):
    for header, row in (("lat;lon", "52,35;15,01"), ("lat;lon", "52°21'N;15°00'36″E"), ("place", "52°21'N 15°0.6'E")):
        path = table(tmp_path / "t.csv", header, row, PLACES[:1])
        assert positions(path, path) == [(15.01, 52.35)]


@pytest.mark.parametrize("row", ["{x}, {y}", "{y}, {x}"])
def test_another_layer_settles_the_order_of_a_pair(row, tmp_path):
    assert positions(table(tmp_path / "t.csv", "gps", row), degrees(*PLACES)) == PLACES
    assert positions(table(tmp_path / "t.csv", "gps", row), table(tmp_path / "u.csv", "lon;lat", "{x};{y}")) == PLACES


def test_an_order_that_nothing_settles_stops_the_run_with_a_cure_for_each(tmp_path):
    path = table(tmp_path / "t.csv", "gps", "{y}, {x}")
    _, latitude_first = cures("evaluateplan", DEMAND=path, EXISTING=path)
    assert positions(path, path, **latitude_first) == PLACES


@pytest.mark.parametrize("written", [("gps", "{x}, {y}"), ("gps", "{y}, {x}"), ("lon;lat", "{y};{x}")])
def test_a_latitude_is_never_beyond_90(written, tmp_path):
    places = [(127.0312, 37.5011), (127.0334, 37.5023)]
    path = table(tmp_path / "t.csv", *written, places)
    assert positions(path, path) == places


def test_a_failed_geocoding_does_not_turn_degrees_into_metres(tmp_path):
    path = table(tmp_path / "t.csv", "x;y", "{x};{y}", [*PLACES, (0, 0)])
    assert run("evaluateplan", DEMAND=path, EXISTING=degrees(*PLACES))["COVERED"] == 3


def test_columns_without_a_telling_name_are_asked_for(tmp_path):
    path = table(tmp_path / "t.csv", "a;b", "{y};{x}")
    assert "Name them in DEMAND_POSITION" in refusal("evaluateplan", DEMAND=path, EXISTING=degrees(*PLACES))
    assert positions(path, degrees(*PLACES), DEMAND_POSITION="b, a") == PLACES


@pytest.mark.parametrize("written", [("x;y", "{x};{y}"), ("UTMY;UTMX", "{y};{x}"), ("kde", "POINT Z ({x} {y} 0)")])
@pytest.mark.parametrize(("one", "other"), [("DEMAND", "EXISTING"), ("EXISTING", "DEMAND")])
def test_metres_are_assumed_to_be_in_the_crs_of_another_layer(written, one, other, tmp_path):
    given = {one: table(tmp_path / "t.csv", *written, METRES[:1]), other: layer("Known", [(82, 44)])}
    found = run("evaluateplan", given)
    assert round(found["MAX_COST"]) == 30
    assert "assumed to be in EPSG:25833" in found["CAVEATS"]


def test_metres_beside_degrees_need_their_crs(tmp_path):
    given = {"DEMAND": degrees(*PLACES), "EXISTING": table(tmp_path / "t.csv", "x;y", "{x};{y}", METRES)}
    assert "Set EXISTING_CRS" in refusal("evaluateplan", given)
    assert run("evaluateplan", given, EXISTING_CRS=25833)["COVERED"] == 3
    saved(tmp_path / "t.prj", QgsCoordinateReferenceSystem("EPSG:25833").toWkt())
    assert run("evaluateplan", given)["COVERED"] == 3


def test_a_layer_with_a_wrong_crs_is_given_the_right_one():
    sites = layer("Sites", [(82, 44)], crs="EPSG:3857")
    assert run("evaluateplan", DEMAND=layer("Homes", [(82, 14)]), EXISTING=sites, EXISTING_CRS=25833)["COVERED"] == 1


def test_a_table_of_areas_gives_its_shapes_and_not_its_middles(tmp_path):
    districts = saved(tmp_path / "t.csv", f"name;x;y;outline\nAll;{EAST};{NORTH};{box(-9, -9, 2100, 9)}")
    found = run("fewestsites", street(), DISTRICTS=districts, BY_DISTRICT="TEMPORARY_OUTPUT")
    assert column(found["BY_DISTRICT"], "n_demand") == [6]
