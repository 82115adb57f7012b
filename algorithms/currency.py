"""The currency of prices for which the planner has named none."""

from __future__ import annotations

import re
from functools import cache
from pathlib import Path

from osgeo import ogr
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale

from ..bridge import log
from ..layers.plane import Plane
from ..reports.page import UNKNOWN_CURRENCY
from .run import Run

_SIGNS = {"EUR": "€", "IDR": "Rp"}


def of(run: Run, plane: Plane | None) -> str:
    """That in the name of the prices' field; else the one of the town's country, which is then a caveat."""
    codes = set(_by_country().values())
    if named := [
        word
        for word in re.findall(r"[_ (]([A-Z]{3})(?![A-Z(])", run.text("SITE_COST").upper())
        if word in codes - {"ALL"}
    ]:
        return str(named[-1])
    code = _by_country().get(_country_at(*plane.degrees(plane.origin[None])[0])) if plane else None
    if code is None:
        log.caveat("The currency of the prices is not known. Set CURRENCY to name it.")
        return UNKNOWN_CURRENCY
    log.caveat("Prices are assumed to be in {code}. Set CURRENCY to name another currency.", code=code)
    return _SIGNS.get(code, code)


def are_alike(*signs: str) -> bool:
    return len({_SIGNS.get(sign.strip().upper()[:3], sign.strip()).upper() for sign in signs}) == 1


def agrees(run: Run, known: str) -> bool:
    """Whether the run's prices are in the currency of an earlier result. Unless it names another, they are."""
    if known and known != UNKNOWN_CURRENCY and not run.has("CURRENCY"):
        run.settle("CURRENCY", known)
        log.caveat("Prices are assumed to be in {code}. Set CURRENCY to name another currency.", code=known)
    return known in ("", UNKNOWN_CURRENCY) or are_alike(known, run.text("CURRENCY"))


@cache
def _by_country() -> dict[str, str]:
    every = QLocale.matchingLocales(QLocale.Language.AnyLanguage, QLocale.Script.AnyScript, QLocale.Country.AnyCountry)
    return {
        one.name()[-2:]: code
        for one in every
        if (code := one.currencySymbol(QLocale.CurrencySymbolFormat.CurrencyIsoCode))
    }


def _country_at(longitude: float, latitude: float) -> str:
    """By the world map that comes with QGIS. Its coasts are coarse, so the nearest country counts."""
    file = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    if not (file.is_file() and abs(latitude) <= 90):
        return ""
    world, spot = ogr.Open(str(file)), ogr.CreateGeometryFromWkt(f"POINT({longitude} {latitude})")
    (countries := world.GetLayerByName("countries")).SetSpatialFilter(spot.Buffer(0.2))
    return str(min(((one.geometry().Distance(spot), one.GetField("iso_a2")) for one in countries), default=(0, ""))[1])
