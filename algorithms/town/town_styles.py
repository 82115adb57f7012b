"""How a town looks before there is a plan."""

from qgis.core import QgsProperty, QgsVectorLayer

from ... import compat
from ...i18n import tr
from ...layers.writing import symbols
from ...layers.writing.symbols import ALARM, GREY, INK, PAPER, SITE_COLOURS, area, marker, tint
from ..siting.layers.home_styles import home
from ..siting.layers.site_styles import todays_site

_HOME, _PEOPLE = "#7a5c3e", (0, 5, 20, 60)


def homes(layer: QgsVectorLayer) -> None:
    with symbols.legend(layer) as rule:
        for step, (low, high) in enumerate(zip(_PEOPLE, (*_PEOPLE[1:], None))):
            title = tr("{low} to {high} people", low=low, high=high) if high else tr("{low} people or more", low=low)
            condition = f'"people" >= {low}' + (f' AND "people" < {high}' if high else "")
            rule(home(layer, tint(_HOME, 0.3 + 0.22 * step), 0), title, condition)


def other_buildings(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, home(layer, "#e4e4e4", 0), tr("No home"))


def todays_sites(layer: QgsVectorLayer) -> None:
    with symbols.legend(layer) as rule:
        rule(todays_site(subject=True), tr("Today's site"), "coalesce(\"kind\", '') <> 'centre'")
        rule(marker("pentagon", INK, 3.4, PAPER, 0.2), tr("Recycling centre"), "\"kind\" = 'centre'")


def kind_names() -> dict[str, str]:
    return {"car park": tr("Car park"), "shop": tr("Shop"), "school": tr("School"), "kerbside": tr("Kerbside")}


def candidates(layer: QgsVectorLayer) -> None:
    """A colour for each kind. Those at the kerb are small, and shrink with the scale."""
    kinds = kind_names()
    with symbols.legend(layer) as rule:
        for (kind, title), colour in zip(kinds.items(), SITE_COLOURS):
            if kind != "kerbside":
                rule(marker("circle", colour, 2, PAPER, 0.2), title, f"\"kind\" = '{kind}'")
        rule(symbols.small_dot(tint(INK, 0.7), 0.9), kinds["kerbside"], '"dead_end" = 0')
        rule(symbols.small_dot(ALARM, 0.9), tr("Kerbside, in a dead end"), '"dead_end" = 1')


def boundary(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, area(PAPER, GREY, 0.5, opacity=0), tr("Boundary"))


def demand(layer: QgsVectorLayer) -> None:
    dot = marker("circle", tint(INK, 0.6), 1.2)
    dot.setDataDefinedSize(QgsProperty.fromExpression('min(4, 0.7 + 0.3 * sqrt("people"))'))
    symbols.plain(layer, dot)


def generated(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, marker("circle", PAPER, 2.4, INK, 0.4))


def screened(layer: QgsVectorLayer, accepted: bool) -> None:
    """Blue dots for the accepted, red crosses for the rest; on their outline where they are plots."""
    mark = marker("circle", SITE_COLOURS[0], 2.4, PAPER) if accepted else marker("cross2", ALARM, 2.2, ALARM, 0.5)
    if layer.geometryType() == compat.POLYGON_KIND:
        symbols.plain(layer, symbols.marked(area(PAPER, GREY), mark))
    elif layer.geometryType() == compat.POINT_KIND:
        symbols.plain(layer, mark)
