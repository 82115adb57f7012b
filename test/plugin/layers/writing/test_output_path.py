"""What an output may touch."""

import sqlite3
from contextlib import closing

import processing
import pytest
from dropsite.layers.writing import databases
from dropsite.layers.writing.output_writer import Staging
from kit import Log, column, headless, refusal, run, saved, street
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer

PLOTS = "code,lon,lat\na,15.0013,52.3503\nb,15.0036,52.3503\n"


def stored(folder, name, *layers):
    """Layers in one file."""
    for number, layer in enumerate(layers):
        settings = {"LAYER_NAME": layer.name().lower(), "OUTPUT": str(folder / f"{number}.gpkg")}
        single = processing.run("native:savefeatures", {"INPUT": layer, **settings})["FILE_PATH"]
        gdal.VectorTranslate(str(folder / name), single, accessMode="update" if number else None)
    return folder / name


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if not path.name.endswith(("-wal", "-shm"))}


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return {name for (name,) in database.execute("select table_name from gpkg_contents")} - {"layer_styles"}


@pytest.mark.parametrize(
    ("source", "output"),
    [
        ("delimitedtext://file://{}/plots.csv?xField=lon&yField=lat&crs=EPSG:4326", "plots.csv"),
        ("{}/plots.csv", "link.csv"),
        ("{}/plots.csv", "plots.shp"),
        ("{}/town.gpkg|layerid=1", "town.gpkg|layername=plots"),
        ("{}/town.gpkg|layername=plots", "town.gpkg|layername=PLOTS"),
        ("{}/shapes.shp", "shapes.shp|layername=chosen"),
        ("{}/shapes.shp", "shapes.dbf"),
        ("{}/book.xlsx", "book.xlsx|layername=chosen"),
    ],
)
def test_no_output_touches_an_input(source, output, tmp_path):
    given = street()
    stored(tmp_path, "town.gpkg", given["DEMAND"], given["CANDIDATES"])
    stored(tmp_path, "shapes.shp", given["CANDIDATES"])
    gdal.VectorTranslate(str(tmp_path / "book.xlsx"), str(saved(tmp_path / "plots.csv", PLOTS)))
    saved(tmp_path / "plots.prj", QgsProject.instance().crs().fromEpsgId(4326).toWkt())
    (tmp_path / "link.csv").symlink_to(tmp_path / "plots.csv")
    before, log = contents(tmp_path), Log()
    message = refusal("fewestsites", given, CANDIDATES=source.format(tmp_path), SITES=f"{tmp_path}/{output}", log=log)
    assert message.startswith("SITES")
    assert "Searching" not in log
    assert contents(tmp_path) == before


def test_a_layer_of_the_project_is_known_by_its_file(tmp_path):
    path = saved(tmp_path / "plots.csv", PLOTS)
    plots = QgsVectorLayer(f"{path.as_uri()}?xField=lon&yField=lat&crs=EPSG:4326", "Plots", "delimitedtext")
    assert "belongs to the input CANDIDATES" in refusal("fewestsites", street(), CANDIDATES=plots, SITES=path)


def test_the_other_layers_of_a_geopackage_stay_and_so_do_its_permissions(tmp_path):
    given = street()
    master = stored(tmp_path, "master.gpkg", given["DEMAND"], given["CANDIDATES"])
    master.chmod(0o600)
    found = run("fewestsites", given, SITES=master)
    assert tables(master) == {"homes", "plots", "master"}
    assert column(found["SITES"], "site_id") == ["a", "b", "c"]
    assert master.stat().st_mode & 0o777 == 0o600


def test_a_second_run_replaces_its_table_and_its_style(tmp_path):
    given = street()
    town = stored(tmp_path, "town.gpkg", given["DEMAND"], given["CANDIDATES"])
    places = {"DEMAND": f"{town}|layername=homes", "CANDIDATES": f"{town}|layername=plots"}
    for count in (1, 2):
        found = headless("maxcoverage", **places, RADIUS=100, COUNT=count, SITES=f"{town}|layername=sites")
        assert len(column(found["SITES"], "site_id")) == count
    assert tables(town) == {"homes", "plots", "sites"}
    with closing(sqlite3.connect(town)) as database:
        styles = database.execute("select styleName from layer_styles where f_table_name = 'sites'").fetchall()
    assert len(styles) == len(set(styles)) > 0


def test_tables_that_joined_a_geopackage_are_taken_back_after_a_failure(tmp_path):
    town, made = tmp_path / "town.gpkg", tmp_path / "made.gpkg"
    run("maxcoverage", street(), COUNT=1, SITES=f"{town}|layername=sites")
    run("maxcoverage", street(), COUNT=3, SITES=f"{made}|layername=sites")
    with pytest.raises(PermissionError), databases.merged(made, town):
        raise PermissionError
    assert column(f"{town}|layername=sites", "site_id") == ["a"]


def test_a_run_clears_what_a_killed_run_left_and_spares_a_living_one(tmp_path):
    (tmp_path / ".dropsite-0123abcd").mkdir()
    saved(tmp_path / ".dropsite-0123abcd" / "sites.gpkg", "half")
    living = Staging(tmp_path)
    run("fewestsites", street(), SITES=tmp_path / "sites.gpkg")
    assert [path for path in tmp_path.glob(".dropsite-*") if path.is_dir()] == [living.folder]
    living.remove()
