"""What a broken street network is told."""

import pytest
from dropsite_engine import InputError
from street_maps import network, trip

GAPS = [[(x, 0), (x + 98, 0)] for x in range(0, 1000, 100)]
CROSSING = [*([(x, -50), (x, 350)] for x in (0, 99, 300)), *([(-50, y), (350, y)] for y in (0, 99, 300))]


@pytest.mark.parametrize(
    ("lines", "cure", "site", "metres"),
    [(GAPS, {"TOLERANCE": 2}, (950, 0), 940), (CROSSING, {"CROSSINGS": 0}, (300, 200), 490)],
)
def test_a_broken_network_stops_with_its_cure(lines, cure, site, metres):
    with pytest.raises(InputError) as error:
        network(lines, [(10, 0)], [site], crossings_join=None)
    assert error.value.cures[0] == cure
    assert (
        trip(lines, (10, 0), site, crossings_join="CROSSINGS" in cure, tolerance_m=cure.get("TOLERANCE", 0)) == metres
    )


def test_a_single_bridge_is_no_reason_to_stop():
    lines = [[(0, 0), (200, 0)], [(200, 0), (200, 100), (100, 100)], [(100, 100), (100, -100)]]
    assert trip(lines, (0, 0), (100, -100), crossings_join=None) == 600


def test_islands_are_a_caveat():
    notes = network([[(0, 0), (500, 0)], [(0, 900), (500, 900)]], [(0, 0)], [(1, 0)], crossings_join=None).notes
    assert any("separate parts" in str(note) and note.caveat for note in notes)
