"""Ids that were written differently."""

from dropsite.layers.ids import Matcher


def test_ids_match_where_that_is_unambiguous():
    assert Matcher([7, 8]).rows([7.0, "7", "007", " 7.0 ", 9, None]) == [0, 0, 0, 0, Matcher.MISSING, Matcher.MISSING]
    assert Matcher(["7", "007", "A1"]).rows(["7", "007", "07", 7, "a1"]) == [
        0,
        1,
        Matcher.AMBIGUOUS,
        Matcher.AMBIGUOUS,
        2,
    ]
