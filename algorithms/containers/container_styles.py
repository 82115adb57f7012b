"""How a container plan looks. Each stream has a colour, and its own place in a ring around the site."""

import math
import re
from collections.abc import Sequence

from qgis.core import QgsExpression, QgsMarkerSymbol, QgsVectorLayer

from ... import compat
from ...i18n import term, tr
from ...layers.writing import symbols
from ...layers.writing.symbols import ALARM, GREY, INK, NEW_SITE, PAPER, SERVED_TODAY, marker
from ..siting.layers.home_styles import home
from ..siting.layers.site_styles import with_room

_USUAL = (  # as on the containers of most of Europe
    (r"glas|vidr|verre|vetro", "#009e73"),
    (r"pap|card|cart", "#0b4fa8"),
    (r"pack|plast|envas|emball", "#f0d000"),
    (r"organ|bio|food", "#8a5a1e"),
    (r"resid|rest", "#444444"),
)
_SPARE = ("#56b4e9", "#7b4fa3", "#e69f00", "#8fd175", "#1b5e5a", "#c9bb1f")
_SIZE = "clamp(0.75, 190 / sqrt(@map_scale), 2.8)"  # of a stream's dot
_NEAR = "@map_scale < 25000"
_NAMED_BELOW = 4000
_ALWAYS_NUMBERED = 40
_GETS, _HAS_SOME, _HAS_NONE = "#8d949d", "#f3b6c6", "#c2185b"  # no stream has any of these colours
_NUMBERED_MM = 2.5  # the room on the map between new sites from which they show their number


def colours(streams: Sequence[str]) -> list[str]:
    """A different one for each, as far as there are any."""
    found: list[str] = []
    for name in streams:
        usual = [colour for words, colour in _USUAL if re.search(words, name, re.IGNORECASE)]
        found.append(next((spare for spare in (*usual, *_SPARE) if spare not in found), GREY))
    return found


def _has(field: str, stream: str) -> str:
    return f"strpos(';' || coalesce(\"{field}\", '') || ';', {QgsExpression.quotedString(f';{stream};')}) > 0"


def _dot(place: int, count: int, colour: str) -> QgsMarkerSymbol:
    dot, angle = marker("circle", colour, 2.4, PAPER, 0.1, sized=_SIZE), math.tau * place / count
    away = 0.5 / math.sin(math.pi / count) if count > 1 else 0
    offset = f"array({away * math.sin(angle):.3f} * {_SIZE}, {-away * math.cos(angle):.3f} * {_SIZE})"
    symbols.follow(dot.symbolLayer(0), compat.OFFSET, symbols.on_the_map(offset))
    symbols.follow(dot.symbolLayer(0), compat.STROKE_STYLE, f"if({_NEAR}, 'solid', 'no')")
    return symbols.on_level(dot, 1)


def _plate(shape: str, colour: str, across: float) -> QgsMarkerSymbol:
    plate = marker(shape, PAPER, 3, colour, 0.35, sized=f"{across:.2f} * {_SIZE}")
    symbols.follow(plate.symbolLayer(0), compat.STROKE_WIDTH, f"if({_NEAR}, 0.35, 0.15)")
    return plate


def sites(layer: QgsVectorLayer, streams: Sequence[str], spacing_m: float, only: str = "") -> None:
    """A dot for each stream, or for `only` one. A new site lies on a ring, and from nearer by today's on a square."""
    count = 1 if only else len(streams)
    shown = _has("streams", only) if only else '"streams" IS NOT NULL'
    across = 1.45 + (count > 1) / math.sin(math.pi / max(count, 2))
    with symbols.legend(layer) as rule:
        for place, (name, colour) in enumerate(zip(streams, colours(streams))):
            if only in ("", name):
                title = tr("Container for {stream}", stream=name)
                rule(_dot(place % count, count, colour), title, _has("streams", name))
        rule(_plate("circle", NEW_SITE, across), tr("New site"), f"\"role\" != 'existing' AND {shown}")
        square = _plate("square", GREY, 0.88 * across)
        rule(square, tr("Today's site"), f"\"role\" = 'existing' AND {shown} AND {_NEAR}")
    number, text = '"site_no"', '"label"'
    has_room = f"{number} <= {_ALWAYS_NUMBERED} OR {with_room(spacing_m, _NUMBERED_MM)}"
    words = f"if(@map_scale < {_NAMED_BELOW}, {text}, if({has_room}, {number}, NULL))"
    priority = f"10 - min(9, log10(coalesce({number}, 1)) * 3)"
    expression = f"if({number} IS NOT NULL AND {shown}, {words}, NULL)"
    symbols.label(layer, expression, size=7, colour=NEW_SITE, priority=priority, away_mm=0.2)


def homes(layer: QgsVectorLayer, streams: Sequence[str]) -> None:
    """By whether they have all of `streams`, some or none. Paler than usual, so that the sites stand out."""
    has, had = (" AND ".join(_has(field, name) for name in streams) for field in ("streams", "had"))
    titles = tr("Has every stream today"), tr("Gets every stream"), tr("No container in reach")
    if len(streams) == 1:
        titles = tr("Served today"), tr("Newly served"), tr("Left out")
    with symbols.legend(layer) as rule:
        rule(home(layer, symbols.tint(SERVED_TODAY, 0.7), 0), titles[0], f"{has} AND {had}")
        rule(home(layer, _GETS, 1), titles[1], f"{has} AND NOT ({had})")
        if len(streams) > 1:
            rule(home(layer, _HAS_SOME, 1), tr("Only some streams in reach"), f'NOT ({has}) AND "streams" IS NOT NULL')
        rule(home(layer, _HAS_NONE, 1), titles[2], '"streams" IS NULL' if streams[1:] else f"NOT ({has})")


def fills(layer: QgsVectorLayer, streams: Sequence[str], most: float) -> None:
    """From close by: each stream's fill beside its dot. One that overflows is marked at any scale."""
    over = marker("triangle", ALARM, 3.4, INK, 0.2)
    with symbols.legend(layer) as rule:
        for place, (name, colour) in enumerate(zip(streams, colours(streams))):
            rule(_dot(place, len(streams), colour), term(name), f'"stream" = {QgsExpression.quotedString(name)}')
        rule(symbols.on_level(over, 2), tr("Still overflows"), f'"fill" > {most * (1 + 1e-6)}')
    text = """"count" || ' ' || "stream" || coalesce(' ' || round(100 * "fill") || ' %', '')"""
    symbols.label(layer, f"if(@map_scale < {_NAMED_BELOW // 2}, {text}, NULL)", size=7, away_mm=2.5)


def overflow(layer: QgsVectorLayer) -> None:
    classes = (
        ("emptyings", "#56b4e9", tr("Cheapest remedy: more emptyings")),
        ("containers", "#7b4fa3", tr("Cheapest remedy: more containers")),
        ("both", "#e69f00", tr("Cheapest remedy: more emptyings and containers")),
        ("none", ALARM, tr("No remedy at this site")),
    )
    with symbols.legend(layer) as rule:
        for cure, colour, title in classes:
            rule(marker("triangle", colour, 3, INK, 0.2), title, f"\"cure\" = '{cure}'")
    text = """"stream" || ' ' || round(100 * "fill_today") || ' %'"""
    symbols.label(layer, f"if(@map_scale < {_NAMED_BELOW}, {text}, NULL)", size=7)
