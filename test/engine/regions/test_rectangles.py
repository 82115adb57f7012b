"""The shapes that a region may have."""

from dropsite_engine.regions.rectangles import shapes


def test_the_papers_shapes():
    assert sorted(set(shapes(7).prod(axis=1))) == [49, 50, 52, 54]
    assert shapes(7).max() == 13
