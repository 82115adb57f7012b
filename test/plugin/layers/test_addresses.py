"""The street that a place is named for."""

from kit import TEMPORARY, column, layer, line, run, street


def test_a_site_is_not_named_for_a_street_that_is_far_away():
    streets = layer("Streets", [line((80, 10), (100, 10))], name=["Mill Lane"])
    found = run("fewestsites", street(), MAP_STREETS=streets, SITES=TEMPORARY)
    assert column(found["SITES"], "site_id") == ["a", "b", "c"]
    assert [name or "" for name in column(found["SITES"], "street")] == ["Mill Lane", "Mill Lane", ""]
