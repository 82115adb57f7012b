"""How a plan's homes look: by what the plan does for them, or as a second style by their site."""

from collections.abc import Collection, Sequence

from qgis.core import QgsSymbol, QgsVectorLayer

from .... import compat
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.symbols import ALARM, INK, NEWLY_SERVED, SERVED_TODAY, SITE_COLOURS, area, tint
from ..facts import PlanFacts
from .site_styles import year_colours

# A home is far smaller than a pixel on a city's map, so it has an outline. One of over a pixel takes twice the time.
_OUTLINE_MM, _DOT_MM = 0.22, (0.4, 0.5)  # a dot's least size on each level


def home(layer: QgsVectorLayer, colour: str, level: int) -> QgsSymbol:
    """Higher levels are drawn on top."""
    kind = layer.geometryType()
    if kind == compat.LINE_KIND:
        symbol = symbols.line(colour, 0.5)
    elif kind == compat.POLYGON_KIND:
        symbol = area(colour, colour, _OUTLINE_MM)
        symbol.symbolLayer(0).setPenJoinStyle(symbols.ROUND)
    else:
        symbol = symbols.small_dot(colour, _DOT_MM[level])
    return symbols.on_level(symbol, level)


def outcomes(layer: QgsVectorLayer, plan: PlanFacts, present: Collection[tuple[str, str]]) -> None:
    """Grey if served today, blue or in its year's colour if newly, and warm if left out.

    `present` are the pairs of outcome and status.
    """
    classes = (
        ("today", "served", SERVED_TODAY, tr("Served today")),
        ("new", "served", NEWLY_SERVED, tr("Newly served")),
        ("nearer", "served", NEWLY_SERVED, tr("Gets a new site")),
        ("lost", "", "#8e1b6b", tr("Served today, but no longer")),
        ("left out", "uncovered", ALARM if plan.is_audit else "#f0a500", tr("Left out: no site in reach")),
        ("left out", "unreachable", ALARM, tr("Left out: no candidate site in reach")),
        ("left out", "full", "#cc79a7", tr("Left out: no room at the sites in reach")),
        ("left out", "unlocated", INK, tr("Left out: off the streets, or no position")),
    )
    with symbols.legend(layer) as rule:
        for kind, status, colour, title in classes:
            condition = f"\"outcome\" = '{kind}'" + (f" AND \"status\" = '{status}'" if status else "")
            if kind == "new" and (years := year_colours(plan)):
                for year, dark in years.items():
                    symbol = home(layer, tint(dark, 0.5), level=1)
                    rule(symbol, tr("Served from year {n}", n=year), f'{condition} AND "year" = {year}')
            elif any(kind == found and status in ("", why) for found, why in present):
                rule(home(layer, colour, level=int(kind != "today")), title, condition)


def catchments(layer: QgsVectorLayer, tiers: Sequence[str]) -> None:
    """The served in their site's colour, paler with each tier; the others dark."""
    with symbols.legend(layer) as rule:
        for tier, title in enumerate(tiers):
            strength = 1 - 0.55 * tier / max(1, len(tiers) - 1)
            symbol = _in_its_colour(home(layer, tint(SITE_COLOURS[0], strength), 0), strength)
            rule(symbol, tr("{tier}, a colour for each site", tier=title), f'"tier" = {tier + 1}')
        rule(home(layer, tint(INK, 0.85), 1), tr("Left out"), "\"status\" != 'served'")


def _in_its_colour(symbol: QgsSymbol, strength: float = 1.0) -> QgsSymbol:
    for part in (compat.FILL_COLOUR, compat.STROKE_COLOUR):
        symbols.follow(symbol.symbolLayer(0), part, symbols.catchment_colour(strength))
    return symbol


def lines(layer: QgsVectorLayer) -> None:
    line = _in_its_colour(symbols.line(SITE_COLOURS[0], 0.15, opacity=0.5))
    symbols.plain(layer, line, tr("Trip to a site, with a colour for each site"))


def service_areas(layer: QgsVectorLayer) -> None:
    wash = _in_its_colour(area(SITE_COLOURS[0], SITE_COLOURS[0], 0.5))
    wash.setOpacity(0.2)
    symbols.plain(layer, wash, tr("Area served, with a colour for each site"))
