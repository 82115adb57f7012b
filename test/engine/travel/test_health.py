"""What a broken street network is told."""

import pytest
from street_maps import network


@pytest.mark.parametrize(
    ("lines", "cure"),
    [
        ([[(x, 0), (x + 98, 0)] for x in range(0, 1000, 100)], "Set TOLERANCE to 2 m"),
        (
            [*([(x, -50), (x, 350)] for x in (0, 99, 300)), *([(-50, y), (350, y)] for y in (0, 99, 300))],
            "Split with lines",
        ),
    ],
)
def test_a_broken_network_is_told_its_cure(lines, cure):
    assert any(cure in str(note) and note.warning for note in network(lines, [(0, 0)], [(1, 0)]).notes)
