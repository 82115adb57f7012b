"""Candidates and existing sites as one list."""

from kit import column, layer, run, street


def test_ids_that_clash_between_candidates_and_existing_sites_are_told_apart():
    found = run("fewestsites", street(), CANDIDATE_ID=None, EXISTING=layer("Today", [2010]))
    assert column(found["SITES"], "site_id") == ["1", "2", "3", "E1"]
