"""The street that a place is named for."""

from kit import TEMPORARY, column, layer, line, run, street


def test_a_site_is_not_named_for_a_street_that_is_far_away():
    streets = layer("Streets", [line((80, 10), (100, 10))], name=["Mill Lane"])
    found = run("fewestsites", street(), MAP_STREETS=streets, SITES=TEMPORARY)
    assert dict(zip(column(found["SITES"], "site_id"), column(found["SITES"], "street")))["a"] == "Mill Lane"
    assert column(found["SITES"], "street").count("Mill Lane") == 1
