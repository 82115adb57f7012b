"""The place in a file's name."""

import pytest
from dropsite.algorithms.sources.provenance import place_in


@pytest.mark.parametrize(
    ("address", "place"),
    [
        ("/data/las_palmas.gpkg|layername=buildings", "Las Palmas"),
        ("/data/Köln-addresses-2021.csv", "Köln"),
        ("/data/homes.geojson", ""),
        ("/data/gis_osm_buildings_a_free_1.shp", ""),
        ("/tmp/processing/OUTPUT.gpkg", ""),
    ],
)
def test_the_place_is_what_is_left_of_a_files_name(address, place):
    assert place_in(address) == place
