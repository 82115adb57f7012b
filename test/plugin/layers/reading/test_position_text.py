"""Positions as one cell holds them."""

import math

import pytest
from dropsite.layers.reading import position_text as text


@pytest.mark.parametrize(
    ("cell", "degrees"),
    [
        ("52,51", 52.51),
        ("\u221252.51°", -52.51),
        ("52°30'36\"", 52.51),
        ("52º 30′ 36,0″ S", -52.51),
        ("W 052° 30.6'", -52.51),
        ("-0°30'", -0.5),
        ("52 30 36 N", 52.51),
        ("52:30:36", 52.51),
        ("北緯52度30分36秒", 52.51),
        ("52°30'36'' ю.ш.", -52.51),
        ("52°30' LS", -52.5),
    ],
)
def test_angles(cell, degrees):
    assert text.angle(cell) == pytest.approx(degrees)


@pytest.mark.parametrize("cell", [None, "", "inf", "52°75'", "52.510.1", "N 52 S", "2024-05-01", "Main St 5"])
def test_no_angles(cell):
    assert math.isnan(text.angle(cell))


@pytest.mark.parametrize(
    "cell",
    [
        "52.51, -13.25",
        "52.51 -13.25",
        "(52.51,-13.25)",
        "[52.51, -13.25, 40]",
        [52.51, -13.25],
        "52,51; -13,25",
        "52,51, -13,25",
        "52,51,-13,25",
        "52°30'36\", -13°15'",
        "5 Mill Lane\nOldtown\n(52.510, -13.250)",
        "geo:52.510,-13.250",
    ],
)
def test_pairs_whose_order_is_open(cell):
    assert text.pair(cell) == pytest.approx((52.51, -13.25, False))


@pytest.mark.parametrize(
    "cell",
    [
        "52°30'36\"N 13°15'0\"W",
        "13.25W, 52.51N",
        "N 52° 30.600 W 013° 15.000",
        "N52.51 W13.25",
        '{"lat": 52.51, "lon": -13.25}',
        {"longitude": "-13.25", "latitude": "52.51"},
    ],
)
def test_pairs_that_say_their_order(cell):
    assert text.pair(cell) == pytest.approx((-13.25, 52.51, True))


@pytest.mark.parametrize(
    ("cell", "epsg"),
    [
        ("point(1 2)", 0),
        ("SRID=25833;POINT (1 2)", 25833),
        ("0101000020E6100000000000000000F03F0000000000000040", 4326),
        ('{"coordinates": [1, 2], "type": "Point"}', 4326),
        ("{'type': 'Feature', 'geometry': {'type': 'Point', 'coordinates': (1, 2)}}", 4326),
    ],
)
def test_shapes(cell, epsg):
    shape = text.shape(cell)
    assert (shape.geometry.asWkt(), shape.epsg) == ("Point (1 2)", epsg)


@pytest.mark.parametrize(
    "cell", ["Point Pleasant", "POINT (north)", '{"coordinates": 3}', "{coordinates", "01" + "f" * 62, 7]
)
def test_no_shapes(cell):
    assert text.shape(cell) is None
