"""What a finished plan says about its capacities."""

from dropsite_engine import capacitated_coverage
from samples import one_site


def test_the_log_says_how_much_room_is_missing_and_where():
    plan = capacitated_coverage(one_site([2, 3, 4], 5).but(site_ids=["Mill"]), 1)
    assert "4 more capacity is needed, most of it at these sites: Mill (4)" in str(plan.notes[0])
