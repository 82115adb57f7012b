"""How a sweep's sites look."""

from __future__ import annotations

from qgis.core import QgsProperty, QgsVectorLayer

from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.palette import GREY, INK, PAPER, SITE_COLOURS
from ..layers.site_styles import todays_site


def sites(layer: QgsVectorLayer, labels: dict[int, str]) -> None:
    """A rule for each scenario, to be ticked in the layer panel; the last is on."""
    rules = []
    for number, label in labels.items():
        mark = symbols.marker("circle", SITE_COLOURS[number % len(SITE_COLOURS)], 4, INK, 0.4)
        rules.append(
            symbols.rule(
                mark,
                f"{number}: {label}" if label else str(number),
                f'"scenario" = {number} AND "role" != \'existing\'',
            )
        )
        rules[-1].setActive(number == max(labels))
    if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
        today = f'"scenario" = {max(labels)} AND "role" = \'existing\''
        rules.append(symbols.rule(todays_site(), tr("Today's site"), today))
    symbols.apply(layer, rules)


def frequency(layer: QgsVectorLayer, named_from: float) -> None:
    """Larger and darker the more often a site is chosen."""
    new = "\"role\" != 'existing'"
    rules = [
        symbols.rule(symbols.marker("circle", PAPER, 1.0, GREY, 0.2), tr("Never chosen"), f'{new} AND "share" = 0')
    ]
    for low, high in ((0, 0.25), (0.25, 0.5), (0.5, 0.75), (0.75, 1)):
        mark = symbols.marker("circle", symbols.tint(SITE_COLOURS[0], high), 1.5 + 2.5 * high, INK, 0.3)
        mark.setDataDefinedSize(QgsProperty.fromExpression('1.5 + 2.5 * "share"'))
        title = tr("In {low:%} to {high:%} of the scenarios", low=low, high=high)
        rules.append(symbols.rule(symbols.on_level(mark, 1), title, f'{new} AND "share" > {low} AND "share" <= {high}'))
    if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
        rules.append(symbols.rule(todays_site(), tr("Today's site"), f"NOT {new}"))
    symbols.apply(layer, rules)
    name = '"label"'
    symbols.label(
        layer,
        f"if({new} AND \"share\" > {named_from}, {name} || ': ' || round(100 * \"share\") || ' %', NULL)",
        size=8,
    )
