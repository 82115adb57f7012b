"""What a column's name says about the positions in it, in many languages."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

# Whatever these columns hold, they are the position.
LONGITUDE = ("longitude", "lon", "long", "lng", "longitud", "längengrad", "bujur", "經度", "经度", "経度")
LATITUDE = ("latitude", "lat", "latitud", "breitengrad", "lintang", "緯度", "纬度")
X, Y = ("x", "easting", "xcoord", "x_coord"), ("y", "northing", "ycoord", "y_coord")


def _plain(name: str) -> str:
    """Lower case without accents, and "_" between words, digits and scripts."""
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).casefold()
    name = unicodedata.normalize("NFC", re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name)))
    return "_".join(re.findall(r"[a-zøłđı]+|\d+|[^\0-\x7f\s°]+", name))


def _words(*lists: str) -> re.Pattern[str]:
    """Matches one of these as a word of a name, also with "utm" or "coord" stuck to it."""
    words = "|".join(sorted(map(_plain, " ".join(lists).split()), key=len, reverse=True))
    stuck = "(?:utm|gk|rd|gps|geo|wgs|etrs|pos|point|[ck]oord[a-z]*?|cor|wert)?"
    return re.compile(f"(?<![a-zа-яα-ω]){stuck}({words}){stuck}(?![a-zа-яα-ω])")


# For x and then y: the words for degrees, and those that leave the unit open or may mean a length or a width.
_AXES = [
    (
        _words(
            *LONGITUDE,
            "longitudine longitudo laengengrad lengtegraad lengdegrad længdegrad laengdegrad pituusaste pikkuskraad "
            "ilguma boylam долгота довгота 경도 kinh_độ ลองจิจูด الطول",
        ),
        _words(
            *X[:2],
            "east rechtswert rechts ostwert ost oost øst este leste länge laenge lengte längd długość délka dĺžka "
            "hosszúság dužina dolžina garums дължина μήκος itä אורך",
        ),
    ),
    (
        _words(
            *LATITUDE,
            "latitudine latitudo lattitude breedtegraad breddegrad leveysaste laiuskraad platuma enlem широта 위도 "
            "vĩ_độ ละติจูด العرض",
        ),
        _words(
            *Y[:2],
            "north hochwert hoch nordwert nord noord norte breite breedte bredd szerokość šířka šírka szélesség "
            "širina platums ширина πλάτος pohjoinen רוחב",
        ),
    ),
]
_PLACE = re.compile(
    r"geo|[ck]oord|coörd|gps|wkt|shape|posi[tczç]|lo[ck]a[tlc]|ubica|point|punt|punkt|standort|lat_?l|lo?ng?_?lat|"
    r"(?<![a-z])(xy|yx|pos)(?![a-z])|wspołrz|souradn|suradn|konum|координат|좌표|위치|위경도|[座坐][標标]|位置|[经經経][纬緯]度"
)
_X_FIRST = re.compile(r"(?:lon|long|longitude|lng)_?lat|(?<![a-z])x_?y(?![a-z])")
_Y_FIRST = re.compile(r"(?:lat|latitude)_?(?:lon|lng)|(?<![a-z])y_?x(?![a-z])|geo_point_2_d|위경도")
_QUANTITY = re.compile(
    r"(?<![a-z])([fo]?id|objectid|code|zip|postcode|phone|year|people|persons|pop|population|residents|households|"
    r"einwohner|weight|load|demand|costs?|price|budget|income|value|capacity|volume|litres|kg|tonnes|area|size|share|"
    r"rate|ratio|density|score|count|total|distance|duration|time)(?![a-z])"
)


class Axis(NamedTuple):
    """`number` is 0 for x and 1 for y. The two columns of a position have the same `rest`."""

    number: int
    degrees: bool
    rest: str


def axis(name: str) -> Axis | None:
    """The one coordinate that this name speaks of."""
    plain = _plain(name)
    for degrees in (True, False):
        found = [(number, word) for number in (0, 1) if (word := _AXES[number][not degrees].search(plain))]
        if found:
            number, word = found[0]
            return Axis(number, degrees, plain[: word.start(1)] + plain[word.end(1) :]) if len(found) == 1 else None
    return None


def is_place(name: str) -> bool:
    """Whether it is a name for a whole position."""
    return _PLACE.search(_plain(name)) is not None


def x_first(name: str) -> bool | None:
    """The order that a name such as "lon_lat" gives."""
    plain = _plain(name)
    return True if _X_FIRST.search(plain) else False if _Y_FIRST.search(plain) else None


def is_quantity(name: str) -> bool:
    """Whether it is a name for numbers that are no coordinates."""
    return _QUANTITY.search(_plain(name)) is not None and not is_place(name)
