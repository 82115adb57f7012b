"""Ends that touch another line, and the gaps that TOLERANCE may close."""

import pytest
from street_maps import network, trip

MAIN = [(0, 0), (400, 0)]


@pytest.mark.parametrize("short", [0, 0.04, -0.04])
def test_an_end_on_a_lines_middle_is_a_junction(short):
    assert trip([MAIN, [(100, 300), (100, short)]], (100, 50), (200, 0)) == 150 + abs(short) - short


def test_a_line_that_ends_on_itself():
    assert trip([[(0, 0), (300, 0), (300, 300), (100, 300), (100, 0)]], (100, 50), (50, 0)) == 100


def test_a_bridge_may_end_on_a_street_but_a_street_does_not_end_on_a_bridge():
    lines = [MAIN, [(100, 300), (100, 0)]]
    assert [trip(lines, (100, 50), (200, 0), level=level) for level in ([0, 1], [1, 0])] == [150, None]


@pytest.mark.parametrize("level", [0, [0, 0, 1, 0]])
def test_no_gap_is_closed_off_a_bridge(level):
    lines = [MAIN, [(100, 300), (100, 3)], [(100, 3), (100, -3)], [(100, -3), (100, -300)]]
    assert trip(lines, (100, 50), (200, 0), level=level, tolerance_m=5) is None


def test_a_street_that_stops_short_of_its_bridge_joins_that_alone():
    lines = [MAIN, [(100, 300), (100, 4)], [(100, 3), (100, -300)]]
    options = {"level": [0, 0, 1], "tolerance_m": 5}
    assert [trip(lines, (100, 50), site, **options) for site in ((100, -50), (200, 0))] == [100, None]


def test_no_gap_is_closed_across_a_dual_carriageway():
    lines = [MAIN, [(400, -3), (0, -3)], [(100, 300), (100, 1)]]
    assert [trip(lines, (100, 50), site, tolerance_m=5) for site in ((200, 0), (200, -3))] == [150, None]


@pytest.mark.parametrize("short", [0, 0.5])
def test_no_gap_is_closed_over_a_closed_link(short):
    lines = [MAIN, [(400 + short, 0), (404 - short, 0)], [(404, 0), (800, 0)]]
    is_open = [True, False, True]
    assert trip(lines, (300, 0), (500, 0), forward=is_open, backward=is_open, tolerance_m=5) is None


def test_a_dead_end_beside_a_motorway_does_not_join_it():
    assert (
        trip([MAIN, [(100, 300), (100, 2)]], (100, 50), (200, 0), joinable=[False, True], tolerance_m=5, max_snap_m=9)
        is None
    )


def test_all_arms_of_a_loosely_drawn_junction_join():
    arms = [[(-100, 0), (-1.5, 0)], [(0, 100), (-1, 0.5)], [(100, 0), (1.5, 0)], [(0, -100), (1, -0.5)]]
    costs = network(arms, [(-100, 0)], [arm[0] for arm in arms[1:]], tolerance_m=4).costs()
    assert costs.cost == pytest.approx([200] * 3, abs=2)


def test_an_overshoot_and_a_seam_between_map_sheets_are_gaps():
    assert trip([MAIN, [(100, 300), (100, -2)]], (100, 50), (200, 0), tolerance_m=3) == 154
    west, east = [[(0, y), (100, 0)] for y in (0, 300)], [[(101, 0), (200, y)] for y in (0, 300)]
    assert trip(west + east, (0, 0), (200, 0), tolerance_m=2) == 200


def test_a_near_miss_is_counted_in_a_network_of_one_piece():
    lines = [MAIN, [(0, 0), (0, 300), (100, 300), (100, 1.5)], [(300, 0), (300, 3)]]
    warnings = [str(note) for note in network(lines, [(0, 0)], [(1, 0)]).notes if note.caveat]
    assert [
        ("In 1 place " in text and "(100.00000,0.00000)" in text, "TOLERANCE to 2 m" in text) for text in warnings
    ] == [(True, True)]
    assert not any(note.caveat for note in network(lines, [(0, 0)], [(1, 0)], tolerance_m=2).notes)


def test_two_lines_that_end_together_short_of_a_street_have_a_gap_and_a_bend_beside_it_has_none():
    tip, bend = ([[(0, far), (200, 2)], [(200, 2), (400, far)]] for far in (150, 12))
    assert [trip([MAIN, *lines], (200, 2), (300, 0), tolerance_m=3) for lines in (tip, bend)] == [102, None]
