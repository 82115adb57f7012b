"""How collection routes look: a colour for each day, or within one day for each truck."""

from collections.abc import Mapping, Sequence
from itertools import cycle

import numpy as np
from qgis.core import QgsLineSymbol, QgsVectorLayer

from ... import compat
from ...i18n import tr
from ...layers.writing import symbols
from ...layers.writing.input_styles import NAMED_BELOW
from ...layers.writing.symbols import ALARM, INK, NEW_SITE, PAPER, SITE_COLOURS, marker

_WIDTH = "clamp(0.3, 90 / sqrt(@map_scale), 0.9)"
_NARROWEST, _WIDER, _WIDEST = 0.55, 0.5, 2.6  # times that: the last day, each one before it, and the first at most
_WARNING = "#ffc400"
_NUMBERED_BELOW = 12_000


def _way(colour: str, lane: int = 0, breadth: float = 1) -> QgsLineSymbol:
    """With arrows, which each `lane` spaces differently so that they show where routes share a street."""
    line, arrow = symbols.line(colour, 0.6), marker("filled_arrowhead", colour, 3, sized=f"1.2 + 2.4 * {_WIDTH}")
    symbols.follow(line.symbolLayer(0), compat.STROKE_WIDTH, symbols.on_the_map(f"{breadth:.2f} * {_WIDTH}"))
    line.appendSymbolLayer(symbols.along(arrow, every_mm=22 + 3 * (lane % 4)))
    return line


def _colour(place: int) -> str:
    return SITE_COLOURS[place % len(SITE_COLOURS)]


def routes(layer: QgsVectorLayer, days: Mapping[int, str], trucks: Mapping[int, Sequence[int]], only: int = 0) -> None:
    """`days` have their names, and `trucks` their numbers on each. With `only`, that day alone."""
    with symbols.legend(layer) as rule:
        if only or len(days) == 1:
            day = only or next(iter(days))
            for n in (truck - 1 for truck in trucks[day]):
                rule(_way(_colour(n), n), tr("Truck {n}", n=n + 1), f'"day" = {day} AND "truck" = {n + 1}')
        else:
            # Each day is narrower than the one before, which so shows beneath it where they share a street.
            groups = _by_weekday(days) if len(days) > 7 else {name: [day] for day, name in days.items()}
            breadths = np.linspace(min(_WIDEST, 1 + _WIDER * (len(groups) - 1)), _NARROWEST, len(groups))
            for n, (name, group) in enumerate(groups.items()):
                way = symbols.on_level(_way(_colour(n), n, breadths[n]), n)
                rule(way, name, f'"day" IN ({", ".join(map(str, group))})')


def _by_weekday(days: Mapping[int, str]) -> dict[str, list[int]]:
    """Under their names, without the weeks."""
    groups = ([day for day in days if (day - 1) % 7 == place] for place in range(7))
    return {", ".join(dict.fromkeys(days[day].partition(",")[0] for day in own)): own for own in groups if own}


def one_route(layer: QgsVectorLayer) -> None:
    """For a driver, with a colour for each trip."""
    with symbols.legend(layer) as rule:
        for n in range(layer.featureCount()):
            rule(_way(_colour(n)), tr("Trip {n}", n=n + 1), f'"trip" = {n + 1}')


def driven_streets(layer: QgsVectorLayer) -> None:
    """Only their names, at the scales at which the streets beneath have none."""
    symbols.plain(layer, symbols.line(PAPER, 0.01))
    name = f'if(@map_scale >= {NAMED_BELOW}, "name", NULL)'
    symbols.label(layer, name, size=6, placement=compat.LABEL_ALONG, colour=INK, bold=False, overrun_mm=8)


def reversing(layer: QgsVectorLayer) -> None:
    symbols.plain(layer, marker("triangle", _WARNING, 3.6, INK, 0.3), tr("Reverse here"))


def schedule(layer: QgsVectorLayer, tips: bool, numbered: bool, only: int = 0, always: bool = False) -> None:
    """Stops as dots, `numbered` from close by or `always`; the depot and the `tips` stand out."""
    dot = marker("circle", PAPER, 1.6, NEW_SITE, 0.25, sized=f"2.4 * {_WIDTH}")
    day = f' AND "day" = {only}' if only else ""
    symbols.follow(dot.symbolLayer(0), compat.STROKE_WIDTH, symbols.on_the_map(f"0.4 * {_WIDTH}"))
    with symbols.legend(layer) as rule:
        rule(dot, tr("Stop"), f"\"kind\" = 'stop'{day}")
        rule(symbols.on_level(marker("star", PAPER, 6, INK, 0.5), 2), tr("Depot"), f"\"kind\" = 'depot'{day}")
        if tips:
            diamond = symbols.on_level(marker("diamond", INK, 4.4, PAPER), 1)
            rule(diamond, tr("Unloading site"), f"\"kind\" = 'tip'{day}")
    layer.setLabelsEnabled(False)
    if numbered:
        near = "TRUE" if always else f"@map_scale < {_NUMBERED_BELOW}"
        symbols.label(layer, f'if({near}{day}, "stop_no", NULL)', size=7, colour=NEW_SITE, away_mm=0.2)


def left_out(layer: QgsVectorLayer, reasons: Mapping[str, str]) -> None:
    shapes = ("triangle", "square", "pentagon", "circle", "hexagon", "diamond", "octagon", "star")
    with symbols.legend(layer) as rule:
        for shape, (code, why) in zip(cycle(shapes), reasons.items()):
            title = tr("Left out: {why}", why=why)
            rule(marker(shape, ALARM, 3.2, INK, 0.2), title, f"\"reason\" = '{code}'")
