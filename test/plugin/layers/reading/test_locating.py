"""Which columns of a table are its positions, in which order and in which CRS."""

from itertools import permutations

import pytest
from dropsite.layers.reading import table_file
from dropsite.layers.reading.locating import Input, Locator
from kit import EAST, NORTH, Heard, Log, box, column, degrees, headless, layer, refusal, run, saved, street
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsVectorLayer,
)

PLACES = [(15.0012, 52.3504), (15.0031, 52.3517), (15.0058, 52.3509)]
METRES = [(EAST + 82, NORTH + 14), (EAST + 211, NORTH + 159), (EAST + 395, NORTH + 70)]
HOMES = "lon;lat", "{x};{y}"


def table(path, header, row, places=PLACES):
    return saved(
        path, "\n".join([f"n;{header}", *(f"{n};{row.format(x=x, y=y)}" for n, (x, y) in enumerate(places, 1))])
    )


def located(folder, *tables, measured=True):
    """For each table, given as its header, its row and perhaps its places: its points and its log."""
    inputs = []
    for number, written in enumerate(tables):
        made, _ = table_file.read_table(table_file.TableFile(table(folder / f"t{number}.csv", *written)), "", Log())
        made.parameter = f"T{number}"
        inputs.append(Input(made))
    locator, logs = Locator(inputs, QgsCoordinateTransformContext(), measured), [Heard() for _ in inputs]
    layers = [locator.located(own, log) for own, log in zip(inputs, logs)]
    return [([tuple(shape.asPoint()) for shape in own.geometries], log) for own, log in zip(layers, logs)]


@pytest.mark.parametrize(
    "written",
    [
        ("geo_point_2d", "{y}, {x}"),
        ("kde", "{x} {y}"),
        ("kde", "({y}, {x})"),
        ("kde", "[{x}, {y}]"),
        ("kde", "[{y}, {x}]"),
        ("kde", "{y}N {x}E"),
        ("kde", "{y}N {x}O"),
        ("kde", "SRID=4326;POINT({x} {y})".join('""')),
        ("kde", '{{"type": "Point", "coordinates": [{x}, {y}]}}'),
        ("Широта;Долгота", "{y};{x}"),
        ("Enlem;Boylam", "{y};{x}"),
        ("stop_lat;note;stop_lon", "{y};;{x}"),
        ("Latitude (N);Longitude (E)", "{y}°;{x}°"),
        ("ერთი;ორი", "{x};{y}"),
        ("ერთი;ორი", "{y};{x}"),
        ("a;b;c;d", "0.1234;{y};{x};17.2512"),
        ("lon;lat;kde", ";;{y}, {x}"),
        ("x;y;kde", "{x}e5;{y}e5;{y}, {x}"),
    ],
    ids=str,
)
def test_positions_near_the_homes_need_no_warning(written, tmp_path):
    for tables in permutations([written, HOMES]):
        assert [(points, log.caveats) for points, log in located(tmp_path, *tables)] == [(PLACES, [])] * 2


@pytest.mark.parametrize(
    "written",
    [
        ("x;y", "{x};{y}"),
        ("x;y", "{y};{x}"),
        ("X좌표;Y좌표", "{y};{x}"),
        ("kde", "POINT({x} {y})"),
        ("kde", "POINT({y} {x})"),
    ],
    ids=str,
)
def test_the_homes_settle_the_order_and_the_crs(written, tmp_path):
    for rank, tables in enumerate(permutations([written, HOMES])):
        assert located(tmp_path, *tables)[rank][0] == PLACES


@pytest.mark.parametrize("written", [("gps", "{y}, {x}"), ("a;b", "{y};{x}")])
def test_an_order_that_nothing_bears_out_stops_the_run(written, tmp_path):
    with pytest.raises(QgsProcessingException, match="Set T0_POSITION"):
        located(tmp_path, written)


@pytest.mark.parametrize("written", [("gps", "{x}, {y}"), ("gps", "{y}, {x}"), ("lon;lat", "{y};{x}")])
def test_a_latitude_is_never_beyond_90(written, tmp_path):
    places = [(127.0312, 37.5011), (127.0334, 37.5023)]
    assert located(tmp_path, (*written, places))[0][0] == places


def test_a_failed_geocoding_does_not_turn_degrees_into_metres(tmp_path):
    assert "EPSG:4326" in located(tmp_path, ("x;y", "{x};{y}", [*PLACES, (0, 0)]))[0][1].log


@pytest.mark.parametrize(
    "written",
    [
        ("a;b", "{x};{y}", [(15, 52), (15, 53), (16, 52)]),
        ("a;b", "{x};{y}", [(15.01, 52.35), (15.02, 52.36)]),
        ("a;b", "{x};{y}", [(0.1234, 0.2345), (0.1345, 0.2456)]),
        ("a;b", "{x};{y}", [(3.1234, 40.2345), (15.1345, 52.2456), (70.9876, 8.7654)]),
        ("a;b", "{x};{y}", [(41_000, 23_500), (38_200, 26_100)]),
        ("15.0004;52.3512", "{x};{y}"),
        ("cost;people", "{x};{y}"),
        ("people_x;people_y", "{x};{y}"),
        ("Länge;Breite", "{x};{y}", [(1.2, 0.8), (1.4, 1.1)]),
        ("location", "{x},{y}", [(15, 52), (15, 53)]),
        ("position", "{x}, {y}", [(1, 2), (3, 4)]),
    ],
    ids=str,
)
def test_other_numbers_are_no_positions(written, tmp_path):
    assert (located(tmp_path, written)[0][0], located(tmp_path, written, HOMES)[0][0]) == ([], [])


def test_a_cost_table_needs_no_positions(tmp_path):
    homes = table(tmp_path / "homes.csv", "a;b", "{y};{x}")
    sites = table(tmp_path / "sites.csv", "east;north", "{x};{y}", METRES)
    costs = layer("Costs", demand_id=[1, 2, 3], site_id=[1, 1, 2], cost=[4, 5, 6])
    found = run("shortesttravel", DEMAND=homes, CANDIDATES=sites, COST_TABLE=costs, COUNT=2)
    assert (column(found["ASSIGNMENTS"], "cost"), found["ASSIGNMENTS"].isSpatial()) == ([4, 5, 6], False)


@pytest.mark.parametrize(
    "written", [("x;y", "{x};{y}"), ("X;Y", "{y};{x}"), ("a;b", "{y};{x}"), ("kde", "POINT Z ({x} {y} 0)")]
)
@pytest.mark.parametrize(("one", "other"), permutations(["DEMAND", "EXISTING"]))
def test_metres_take_the_crs_of_the_layer_that_they_lie_near(written, one, other, tmp_path):
    given = {one: table(tmp_path / "t.csv", *written, METRES[:1]), other: layer("Known", [(82, 44)])}
    found = run("evaluateplan", given)
    assert (round(found["MAX_COST"]), found["SITES"].crs().authid()) == (30, "EPSG:25833")
    assert "EPSG:25833" in found["log"]


@pytest.mark.parametrize(
    ("one", "other", "written"),
    [("EXISTING", "DEMAND", ("shape", "POINT({x} {y})")), ("DEMAND", "EXISTING", ("a;b", "{x};{y}"))],
)
def test_metres_beside_degrees_need_their_crs(one, other, written, tmp_path):
    given = {one: table(tmp_path / "t.csv", *written, METRES), other: degrees(*PLACES)}
    message = refusal("evaluateplan", given)
    assert (f"Set {one}_CRS" in message, "EPSG:25833" in message) == (True, True)
    found = run("evaluateplan", given, **{f"{one}_CRS": QgsCoordinateReferenceSystem("EPSG:25833")})
    assert (found["MAX_COST"] < 5, found["log"].doubts) == (True, [])


@pytest.mark.parametrize("written", [("x_epsg25833;y_epsg25833", "{x};{y}"), ("x;y;srid", "{x};{y};25833")])
def test_a_table_that_states_its_crs(written, tmp_path):
    found = run("evaluateplan", DEMAND=degrees(*PLACES), EXISTING=table(tmp_path / "t.csv", *written, METRES))
    assert (found["MAX_COST"] < 5, "in EPSG:25833" in found["log"]) == (True, True)


def test_mislabelled_degrees_yield_only_to_a_projected_layer(tmp_path):
    sites = table(tmp_path / "t.csv", "lon;lat", "{y};{x}")
    assert run("evaluateplan", DEMAND=layer("Homes", [(82, 14)]), EXISTING=sites)["MAX_COST"] < 5
    assert "not swapped" in refusal("evaluateplan", DEMAND=degrees(*PLACES), EXISTING=sites)
    assert run("evaluateplan", DEMAND=degrees(*PLACES), EXISTING=sites, EXISTING_POSITION="lat, lon")["MAX_COST"] < 1


def test_each_input_has_its_own_columns_and_crs_in_qgis_process(tmp_path):
    found = headless(
        "evaluateplan",
        DEMAND=table(tmp_path / "homes.csv", "x;y;door 1;door 2", "1;2;{x};{y}", METRES),
        DEMAND_POSITION="door 1, door 2",
        DEMAND_CRS="25833",
        EXISTING=table(tmp_path / "sites.csv", "old;new", "1.2345 2.3456;{x} {y}"),
        EXISTING_POSITION="new: lon lat",
        REPORT=tmp_path / "report.html",
    )
    assert found["MAX_COST"] < 5


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({}, "Name them in DEMAND_POSITION"),
        ({"DEMAND_POSITION": "a, z"}, "no field “z” for DEMAND_POSITION"),
        ({"DEMAND_POSITION": "a"}, "no positions in “a”"),
        ({"DEMAND_CRS": "EPSG:0"}, "is no known CRS"),
    ],
)
def test_what_the_planner_is_asked(given, words, tmp_path):
    assert words in refusal("fewestsites", street(), DEMAND=table(tmp_path / "t.csv", "a;b", "3;4"), **given)


def test_a_layer_is_given_the_crs_that_it_lacks():
    found = run("evaluateplan", DEMAND=degrees(*PLACES, crs=""), DEMAND_CRS="EPSG:4326", EXISTING=degrees(*PLACES))
    assert found["MAX_COST"] == 0


def test_a_loaded_file_with_wkt_is_read_as_by_its_path(tmp_path):
    sites = QgsVectorLayer(str(saved(tmp_path / "t.csv", "name,WKT\nCañada,POINT(15.5 52.5)\n", "cp1252")), "Sites")
    found = run("evaluateplan", DEMAND=degrees((15.5, 52.5)), EXISTING=sites)
    assert (found["MAX_COST"], column(found["SITES"], "name")) == (0, ["Cañada"])


def test_areas_come_from_the_column_of_shapes(tmp_path):
    outline = box(0, 0, 700, 700).replace(",", " " * 70_000 + ",")
    area = saved(tmp_path / "area.csv", f"lon;lat;outline\n15;52.35;{outline}\n")
    found = run("underservedregions", STUDY_AREA=area, EXISTING=layer("Today", [(10, 10)]), COUNT=1)
    assert (found["REGION_COUNT"], "positions are read from “outline”" in found["log"]) == (1, True)


@pytest.mark.parametrize("header", ["a;b", "długość;szerokość"])
def test_round_degrees_that_are_written_finely_need_a_layer_near_them(header, tmp_path):
    places = [(15.0, 52.35), (15.01, 52.35)]
    written = (header, "{x:.4f};{y:.4f}", places)
    assert (located(tmp_path, written, HOMES)[0][0], located(tmp_path, written)[0][0]) == (places, [])


@pytest.mark.parametrize(
    ("last", "rows"),
    [("Razem;;;9", 2), ("ИТОГО:;;;9", 2), ("Yhteensä;;;9", 2), ("합계;;;9", 2), ("Suma;15,0021;52,3511;9", 3)],
)
def test_a_total_is_no_place(last, rows, tmp_path):
    path = saved(tmp_path / "bins.csv", f"name;lon;lat;n\na;15,0011;52,3511;4\nb;15,0031;52,3511;5\n{last}")
    assert len(table_file.read_table(table_file.TableFile(path), "", Log())[0]) == rows
