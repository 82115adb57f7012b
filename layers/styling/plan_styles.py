"""How a plan looks. Colour tells which site; shape tells a site's role, and why someone is not served."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from typing import Any

from qgis.core import QgsExpression, QgsProperty, QgsSymbol, QgsVectorLayer

from ... import compat
from ...i18n import tr
from . import symbols
from .palette import ALARM, GREY, INK, PAPER, SITE_COLOURS
from .symbols import area, marker, rule, tint

_SMALLEST_MM, _LARGEST_MM = 2.8, 7.0
Legend = dict[int, str]  # for each colour in use, the sites that have it


def _by_colour(legend: Legend, symbol: Callable[[str], QgsSymbol]) -> list[Any]:
    return [rule(symbol(SITE_COLOURS[number - 1]), sites, f'"colour" = {number}') for number, sites in legend.items()]


def site_name(layer: QgsVectorLayer) -> str:
    """An expression for a site's name, or its id where it has none."""
    index = layer.fields().lookupField("name")
    if index < 0:
        return 'to_string("site_id")'
    name = QgsExpression.quotedColumnRef(layer.fields()[index].name())
    return f"coalesce(nullif(to_string({name}), ''), to_string(\"site_id\"))"


def sites(layer: QgsVectorLayer, roles: Collection[str], most_served: float, extra: Collection[str]) -> None:
    """Labelled markers whose area grows with the demand served. `extra` names the optional fields present."""
    colours = ", ".join(f"'{colour}'" for colour in SITE_COLOURS)
    size = f'{_SMALLEST_MM} + {_LARGEST_MM - _SMALLEST_MM} * sqrt("served" / {float(most_served or 1)!r})'
    rules = []
    for role, shape, title in (
        ("new", "circle", tr("New site")),
        ("required", "diamond", tr("Required site")),
        ("existing", "square", tr("Existing site")),
    ):
        if role in roles:
            symbol = marker(shape, PAPER, 4, INK, 0.5)
            symbol.symbolLayer(0).setDataDefinedProperty(
                compat.FILL_COLOUR, QgsProperty.fromExpression(f'array_get(array({colours}), "colour" - 1)')
            )
            symbol.setDataDefinedSize(QgsProperty.fromExpression(f"({size}) * {0.85 if shape == 'square' else 1}"))
            rules.append(rule(symbol, title, f"\"role\" = '{role}'"))
    text = site_name(layer)
    if "fill" in extra:
        rules.append(rule(marker("circle", INK, 1.6, PAPER), tr("Full (95 % or more)"), '"fill" >= 0.95'))
        text += " || coalesce(' (' || round(100 * \"fill\") || ' %)', '')"
    if "stop" in extra:
        text = "\"stop\" || '. ' || " + text
    symbols.apply(layer, rules)
    symbols.label(layer, text)


def closed_sites(layer: QgsVectorLayer) -> None:
    """Crossed-out squares."""
    symbol = marker("square", PAPER, 3.4, INK, 0.4)
    cross = marker("cross2", ALARM, 3.2, ALARM, 0.6)
    symbol.appendSymbolLayer(cross.symbolLayer(0).clone())
    symbols.apply(layer, [rule(symbol, tr("Site to give up"))])
    symbols.label(layer, site_name(layer), size=8)


def unserved_titles() -> dict[str, str]:
    """Why someone is not served, in a legend's words."""
    return {
        "uncovered": tr("No open site in reach"),
        "full": tr("No room at the sites in reach"),
        "unreachable": tr("No candidate in reach"),
        "unlocated": tr("No usable position"),
    }


def assignments(layer: QgsVectorLayer, legend: Legend, tiers: Sequence[str], statuses: Collection[str]) -> None:
    """The served in their site's colour, paler with each tier; the others in black, red or white."""
    kind = layer.geometryType()

    def home(colour: str, outline: str | None = None, shape: str = "circle") -> QgsSymbol:
        if kind == compat.LINE_KIND:
            return symbols.line(colour, 0.5)
        dot = marker(shape, colour, 1.3 if shape == "circle" else 1.8, outline, 0.25)
        if kind != compat.POLYGON_KIND:
            return dot
        return area(colour, outline or colour) if shape == "circle" else symbols.marked(area(tint(GREY, 0.4)), dot)

    rules = []
    for tier, title in enumerate(tiers):
        strength = 1 - 0.55 * tier / max(1, len(tiers) - 1)
        colours = _by_colour(legend, lambda colour, strength=strength: home(tint(colour, strength)))  # type: ignore[misc]
        rules.append(rule(None, title, f'"tier" = {tier + 1}', colours))
    unserved = {
        "uncovered": home(tint(INK, 0.75)),
        "full": home(ALARM, INK, "triangle"),
        "unreachable": home(INK, INK, "cross2"),
        "unlocated": home(PAPER, INK),
    }
    titles = unserved_titles()
    rules += [rule(symbol, titles[key], f"\"status\" = '{key}'") for key, symbol in unserved.items() if key in statuses]
    symbols.apply(layer, rules)


def lines(layer: QgsVectorLayer, legend: Legend) -> None:
    """Thin lines in the site's colour."""
    symbols.apply(layer, _by_colour(legend, lambda colour: symbols.line(colour, 0.15, opacity=0.5)))


def service_areas(layer: QgsVectorLayer, legend: Legend) -> None:
    """A wash of the site's colour."""
    symbols.apply(layer, _by_colour(legend, lambda colour: area(colour, colour, 0.3, opacity=0.16)))


def tour(layer: QgsVectorLayer, depot: str) -> None:
    """A red line on a white one, with arrows; and a star where it leaves the depot."""
    symbol, dark = symbols.line(PAPER, 1.7), symbols.line(ALARM, 0.9)
    symbol.appendSymbolLayer(dark.symbolLayer(0).clone())
    symbol.appendSymbolLayer(symbols.along(marker("filled_arrowhead", ALARM, 4.6, PAPER, 0.2), every_mm=16))
    rules = [rule(symbol, tr("The truck's round"))]
    if depot:
        star = symbols.line(INK, 0)
        star.changeSymbolLayer(0, symbols.along(marker("star", ALARM, 7, INK), every_mm=None))
        rules.append(rule(star, tr("Depot"), f"\"from_id\" = '{depot}'"))
    symbols.apply(layer, rules)


def districts(layer: QgsVectorLayer) -> None:
    """Darker where fewer are served, with the share as a label."""
    steps = (0.0, 0.5, 0.75, 0.9, 1.0)
    rules = [
        rule(
            area(tint(ALARM, 1 - 0.3 * index), GREY, 0.4, opacity=0.3),
            tr("{low:%} to {high:%} served", low=low, high=high),
            f'"share" >= {low} AND "share" < {high if high < 1 else 2}',
        )
        for index, (low, high) in enumerate(zip(steps, steps[1:]))
    ]
    symbols.apply(layer, [*rules, rule(area(PAPER, GREY, 0.4, opacity=0), tr("No demand"), '"share" IS NULL')])
    symbols.label(layer, "round(100 * \"share\") || ' %'", size=12, placement=compat.LABEL_OVER)
