"""OpenStreetMap files as homes, sites and streets, and their tags as fields."""

import osm_town
import pytest
from dropsite.algorithms.sources import osm_features
from dropsite.layers import tags
from kit import TEMPORARY, column, layer, read, refusal, run
from osgeo import gdal


@pytest.fixture
def village(tmp_path):
    return osm_town.write(tmp_path)


@pytest.mark.parametrize("converted", [False, True])
def test_each_parameter_takes_its_own_features(village, converted):
    if converted:
        gdal.VectorTranslate(str(village.with_suffix(".gpkg")), str(village))
        village = village.with_suffix(".gpkg")
    given = dict.fromkeys(("DEMAND", "EXISTING", "NETWORK"), village)
    found = run("evaluateplan", given, CAPACITY="coalesce(capacity, 10)")
    assert column(found["ASSIGNMENTS"], "building") == ["house", "apartments"]
    assert column(found["SITES"], "materials") == [None, "residual", None]
    assert column(found["SITES"], "capacity") == [40, 10, 60]
    assert "streets and paths are read: 1." in found["log"]
    assert found["log"].doubts == []


def test_candidates_must_be_picked_as_the_refusal_says(village):
    said = refusal("fewestsites", DEMAND=village, CANDIDATES=village)
    typed = said.partition("“")[2].partition("”")[0].replace("parking", "school")
    assert column(run("fewestsites", DEMAND=village, CANDIDATES=typed)["SITES"], "amenity") == ["school"]


def test_of_a_raw_layer_only_the_homes_and_the_collection_points_count(village):
    found = run("evaluateplan", DEMAND=f"{village}|layername=multipolygons", EXISTING=f"{village}|layername=points")
    assert column(found["ASSIGNMENTS"], "building") == ["house", "apartments"]
    assert len(column(found["SITES"], "site_id")) == 2


@pytest.mark.parametrize(
    ("columns", "kept"),
    [
        ({"amenity": ["school", "library"]}, 2),
        ({"amenity": ["recycling", "waste_disposal"]}, 2),
        ({"amenity": ["recycling", "parking"], "site_id": [1, 2]}, 2),
        ({"amenity": ["recycling", "parking"]}, 1),
        ({"fclass": ["recycling_glass", "bakery"]}, 1),
    ],
)
def test_only_evident_strangers_are_left_out(columns, kept):
    assert len(osm_features.only_sites(read(layer("Sites", [0, 9], osm_id=[1, 2], **columns)))) == kept


@pytest.mark.parametrize(
    ("levels", "storeys"),
    [("building:levels", [2, 5]), ("Building_Levels", [2, 5]), ('"building:levels" + "roof:levels"', [3, 5])],
)
def test_tags_serve_as_fields_and_add_no_column(village, levels, storeys):
    areas = {"BUILDINGS": f"{village}|layername=multipolygons", "METHOD": 1, "EXCLUDED": TEMPORARY}
    flat, found = run("estimatedemand", areas, LEVELS=1), run("estimatedemand", areas, LEVELS=levels)
    assert column(found["OUTPUT"], "people") == pytest.approx(
        [people * times for people, times in zip(column(flat["OUTPUT"], "people"), storeys)]
    )
    assert [found[name].fields().names() for name in ("OUTPUT", "EXCLUDED")] == [
        flat[name].fields().names() for name in ("OUTPUT", "EXCLUDED")
    ]
    assert column(found["EXCLUDED"], "reason") == ["not residential", "garage or shed", "no building", "no building"]
    assert found["log"].doubts == []


def test_an_unknown_name_lists_the_tags(village):
    assert "roof:levels" in refusal("estimatedemand", BUILDINGS=village, LEVELS="storeys")


def test_packing_keeps_quotes_and_backslashes():
    given = {"name": 'the "Old" yard\\', "a=>b": "c,d"}
    assert tags.unpacked(tags.packed(given)) == given
