"""The settings in a report's appendix."""

from kit import EAST, NORTH, layer, run, words


def test_a_time_is_shown_but_no_expression_that_quotes_a_name(tmp_path):
    run(
        "collectionroutes",
        STOPS=layer("Bins", [1000, 2000], owner=["Baron Plot", "Town"]),
        DEPOT=f"{EAST},{NORTH}",
        EARLIEST="if(owner = 'Baron Plot', '09:00', '08:00')",
        LATEST="'13:47'",
        TIME_LIMIT=2,
        REPORT=tmp_path / "r.html",
    )
    appendix = words(tmp_path / "r.html").partition("Appendix: settings and data")[2]
    assert "Baron Plot" not in appendix
    assert "13:47" in appendix
    assert "latitude" in appendix
