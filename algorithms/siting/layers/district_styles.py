"""How a plan's districts look: as the subject, or as context."""

from qgis.core import QgsVectorLayer

from .... import compat
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.symbols import ALARM, GREY, NEWLY_SERVED, PAPER, area, tint

_SHORT = "#9c1c1c"


def shares(layer: QgsVectorLayer) -> None:
    steps = (0.0, 0.5, 0.75, 0.9, 1.0)
    with symbols.legend(layer) as rule:
        for index, (low, high) in enumerate(zip(steps, steps[1:])):
            fill = area(tint(ALARM, 1 - 0.3 * index), GREY, 0.4, opacity=0.3)
            title = tr("{low:%} to {high:%} served", low=low, high=high)
            rule(fill, title, f'"share" >= {low} AND "share" < {high if high < 1 else 2}')
        rule(area(PAPER, GREY, 0.4, opacity=0), tr("No homes"), '"share" IS NULL')
    symbols.label(layer, "round(100 * \"share\") || ' %'", size=12, placement=compat.LABEL_OVER)


def verdicts(layer: QgsVectorLayer, context: bool = False) -> None:
    """Those that fall short of their floor are red. As `context`, the others are only outlined and named."""
    passing = area(NEWLY_SERVED, GREY, 0.25, opacity=0 if context else 0.15)
    failing = symbols.on_level(area(_SHORT, _SHORT, 0.5, opacity=0.1 if context else 0.25), 1)
    with symbols.legend(layer) as rule:
        rule(passing, tr("District that meets its minimum"), '"meets" = 1')
        rule(failing, tr("District below its minimum"), '"meets" = 0')
    share = "coalesce('\\n' || round(100 * \"share\", 1) || ' %', '')"
    text = f'"label" || if("meets" = 1 AND {context}, \'\', {share})'
    symbols.label(layer, text, size=8, placement=compat.LABEL_OVER, colour="#555555")


def outlines(layer: QgsVectorLayer, name_field: str = "label") -> None:
    if "meets" in layer.fields().names():
        verdicts(layer, context=True)
        return
    symbols.plain(layer, symbols.border(), tr("District"))
    symbols.label(layer, f'"{name_field}"', size=8, placement=compat.LABEL_OVER, colour="#555555")
