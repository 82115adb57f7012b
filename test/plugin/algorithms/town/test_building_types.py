"""Who lives where, by OpenStreetMap's types and tags."""

import pytest
from dropsite.algorithms.sources.building_types import HOME, NO_BUILDING, OTHER_USE, OUTBUILDING, read_uses
from kit import box, layer, read


@pytest.mark.parametrize(
    ("columns", "uses"),
    [
        ({"building": ["Warehouse", "house;retail", "shed;garage"]}, [OTHER_USE, HOME, OUTBUILDING]),
        ({"building": [None, "trullo", "no"]}, [HOME, HOME, NO_BUILDING]),
        ({"building": [None, "yes"], "landuse": ["residential", None]}, [NO_BUILDING, HOME]),
        ({"building": [None, "yes"], "osm_id": [1, 2]}, [NO_BUILDING, HOME]),
        ({"building": [None, None], "osm_id": [1, 2], "natural": ["water", None]}, [NO_BUILDING, HOME]),
        ({"building": [None, "Block A"], "landuse": ["R2", "R2"]}, [HOME, HOME]),
        ({"osm_id": [1, 2], "fclass": ["building"] * 2, "type": [None, "church"]}, [HOME, OTHER_USE]),
        ({"osm_id": [1, 2], "fclass": ["forest", "residential"]}, [NO_BUILDING, HOME]),
        ({"type": ["public", "school", "garage"]}, [HOME, OTHER_USE, OUTBUILDING]),
        ({"building": ["yes", "apartments"], "shop": ["bakery"] * 2}, [OTHER_USE, HOME]),
        ({"building": ["yes"] * 2, "amenity": ["cafe", "school"], "building_levels": ["4"] * 2}, [HOME, OTHER_USE]),
        ({"building": ["yes"] * 2, "amenity": ["nursing_home", None], "shop": [None, "vacant"]}, [HOME, HOME]),
        ({"building": ["church", "yes"], "building:use": ["residential", "industrial"]}, [HOME, OTHER_USE]),
        ({"other_tags": ['"building"=>"yes","office"=>"company"', '{"building": "yes"}']}, [OTHER_USE, HOME]),
    ],
)
def test_uses_of_areas(columns, uses):
    assert read_uses(read(layer("Areas", [box(0, 0, 9, 9)] * len(uses), **columns)))[0].tolist() == uses


def test_an_address_point_is_a_home():
    cells = ['"addr:housenumber"=>"4"', '"building"=>"house"', '"natural"=>"tree"']
    assert read_uses(read(layer("Points", [0, 1, 2], other_tags=cells)))[0].tolist() == [HOME, HOME, NO_BUILDING]
