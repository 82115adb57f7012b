"""How a sweep's sites look."""

from __future__ import annotations

from qgis.core import QgsProperty, QgsVectorLayer

from ...i18n import tr
from . import symbols
from .palette import GREY, INK, PAPER, SITE_COLOURS
from .plan_styles import site_name


def sites(layer: QgsVectorLayer, labels: dict[int, str]) -> None:
    """A rule for each scenario, to be ticked in the layer panel; the last is on."""
    rules = []
    for number, label in labels.items():
        mark = symbols.marker("circle", SITE_COLOURS[number % len(SITE_COLOURS)], 4, INK, 0.4)
        rules.append(symbols.rule(mark, f"{number}: {label}" if label else str(number), f'"scenario" = {number}'))
        rules[-1].setActive(number == max(labels))
    symbols.apply(layer, rules)


def frequency(layer: QgsVectorLayer, named_from: float) -> None:
    """Larger and darker the more often a site is chosen."""
    new = "\"role\" != 'existing'"
    rules = [
        symbols.rule(symbols.marker("circle", PAPER, 1.4, GREY, 0.2), tr("Never chosen"), f'{new} AND "share" = 0')
    ]
    for low, high in ((0, 0.25), (0.25, 0.5), (0.5, 0.75), (0.75, 1)):
        mark = symbols.marker("circle", symbols.tint(SITE_COLOURS[0], high), 2 + 4 * high, INK, 0.3)
        mark.setDataDefinedSize(QgsProperty.fromExpression('2 + 4 * "share"'))
        title = tr("In {low:%} to {high:%} of the scenarios", low=low, high=high)
        rules.append(symbols.rule(mark, title, f'{new} AND "share" > {low} AND "share" <= {high}'))
    if "existing" in layer.uniqueValues(layer.fields().indexOf("role")):
        rules.append(symbols.rule(symbols.marker("square", GREY, 3, INK), tr("Existing site"), f"NOT {new}"))
    symbols.apply(layer, rules)
    symbols.label(
        layer,
        f"if({new} AND \"share\" > {named_from}, {site_name(layer)} || ' (' || round(100 * \"share\") || ' %)', NULL)",
        size=8,
    )
