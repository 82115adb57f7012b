"""How a container plan looks. Each stream has a colour, and its own place in a ring around the site."""

import math
import re
from collections.abc import Sequence

from qgis.core import QgsExpression, QgsMarkerSymbol, QgsVectorLayer

from ... import compat
from ...i18n import tr
from ...layers.writing import symbols
from ...layers.writing.symbols import (
    ALARM,
    GREY,
    INK,
    NEW_SITE,
    NEWLY_SERVED,
    PAPER,
    SERVED_TODAY,
    SITE_COLOURS,
    marker,
    rule,
)
from ..siting.layers.home_styles import home
from ..siting.layers.site_styles import Crowd

_USUAL = (  # as on the containers of most of Europe
    (r"glas|vidr|verre|vetro", "#009e73"),
    (r"pap|card|cart", "#0b4fa8"),
    (r"pack|plast|envas|emball", "#f0d000"),
    (r"organ|bio|food", "#8a5a1e"),
    (r"resid|rest", "#444444"),
)
_SIZE = "clamp(0.75, 190 / sqrt(@map_scale), 2.8)"  # of a stream's dot
_NAMED_BELOW = 4000
_NUMBERED_MM = 6  # the room on the map between new sites from which they show their number


def colours(streams: Sequence[str]) -> list[str]:
    """A different one for each, as far as there are any."""
    found: list[str] = []
    for name in streams:
        usual = [colour for words, colour in _USUAL if re.search(words, name, re.IGNORECASE)]
        found.append(next((spare for spare in (*usual, *SITE_COLOURS[3:]) if spare not in found), GREY))
    return found


def _has(field: str, stream: str) -> str:
    return f"strpos(';' || coalesce(\"{field}\", '') || ';', {QgsExpression.quotedString(f';{stream};')}) > 0"


def _dot(place: int, count: int, colour: str) -> QgsMarkerSymbol:
    dot, angle = marker("circle", colour, 2.4, PAPER, 0.1), math.tau * place / count
    away = 0.5 / math.sin(math.pi / count) if count > 1 else 0
    symbols.follow(dot.symbolLayer(0), compat.SIZE, symbols.on_the_map(_SIZE))
    offset = f"array({away * math.sin(angle):.3f} * {_SIZE}, {-away * math.cos(angle):.3f} * {_SIZE})"
    symbols.follow(dot.symbolLayer(0), compat.OFFSET, symbols.on_the_map(offset))
    symbols.follow(dot.symbolLayer(0), compat.STROKE_STYLE, "if(@map_scale < 25000, 'solid', 'no')")
    return symbols.on_level(dot, 1)


def sites(layer: QgsVectorLayer, streams: Sequence[str], crowd: Crowd, only: str = "") -> None:
    """A dot for each stream, or for `only` one. From nearer by, a new site lies on a ring and today's on a square."""
    count = 1 if only else len(streams)
    rules = [
        rule(_dot(place % count, count, colour), tr("Container for {stream}", stream=name), _has("streams", name))
        for place, (name, colour) in enumerate(zip(streams, colours(streams)))
        if only in ("", name)
    ]
    shown = _has("streams", only) if only else '"streams" IS NOT NULL'
    across = 1.45 + (count > 1) / math.sin(math.pi / max(count, 2))
    for shape, colour, title, role in (
        ("circle", NEW_SITE, tr("New site"), "!="),
        ("square", GREY, tr("Today's site"), "="),
    ):
        plate = marker(shape, PAPER, 3, colour, 0.35)
        size = f"if(@map_scale < 25000, {across * (0.88 if shape == 'square' else 1):.2f} * {_SIZE}, 0)"
        symbols.follow(plate.symbolLayer(0), compat.SIZE, symbols.on_the_map(size))
        rules.append(rule(plate, title, f"\"role\" {role} 'existing' AND {shown}"))
    symbols.apply(layer, rules)
    number, text = '"site_no"', '"label"'
    words = f"if(@map_scale < {_NAMED_BELOW}, {text}, if({crowd.with_room(_NUMBERED_MM)}, {number}, NULL))"
    symbols.label(layer, f"if({number} IS NOT NULL AND {shown}, {words}, NULL)", size=7.5, colour=NEW_SITE, away_mm=0.4)


def homes(layer: QgsVectorLayer, streams: Sequence[str]) -> None:
    """By whether they have all of `streams`, some or none. Paler than usual, so that the sites stand out."""
    has, had = (" AND ".join(_has(field, name) for name in streams) for field in ("streams", "had"))
    what = streams[0] if len(streams) == 1 else tr("every stream")
    some = '"streams" IS NOT NULL' if len(streams) > 1 else "FALSE"
    classes = (
        (SERVED_TODAY, tr("Has {what} today", what=what), f"{has} AND {had}"),
        (symbols.tint(NEWLY_SERVED, 0.5), tr("Gets {what}", what=what), f"{has} AND NOT ({had})"),
        *([("#f5c08a", tr("Has only some streams"), f"NOT ({has}) AND {some}")] if len(streams) > 1 else []),
        (ALARM, tr("Has no stream") if len(streams) > 1 else tr("Left out"), f"NOT ({has}) AND NOT ({some})"),
    )
    symbols.apply(
        layer, [rule(home(layer, colour, int(place > 0)), *rest) for place, (colour, *rest) in enumerate(classes)]
    )


def fills(layer: QgsVectorLayer, streams: Sequence[str], most: float) -> None:
    """From close by: each stream's fill beside its dot. One that overflows is marked at any scale."""
    over = marker("triangle", ALARM, 3.4, INK, 0.2)
    dots = [
        rule(_dot(place, len(streams), colour), name, f'"stream" = {QgsExpression.quotedString(name)}')
        for place, (name, colour) in enumerate(zip(streams, colours(streams)))
    ]
    symbols.apply(
        layer, [*dots, rule(symbols.on_level(over, 2), tr("Still overflows"), f'"fill" > {most * (1 + 1e-6)}')]
    )
    text = """"count" || ' ' || "stream" || coalesce(' ' || round(100 * "fill") || ' %', '')"""
    symbols.label(layer, f"if(@map_scale < {_NAMED_BELOW // 2}, {text}, NULL)", size=7, away_mm=2.5)


def overflow(layer: QgsVectorLayer) -> None:
    classes = (
        ("emptyings", "#56b4e9", tr("Cheapest cure: more emptyings")),
        ("containers", "#7b4fa3", tr("Cheapest cure: more containers")),
        ("both", "#e69f00", tr("Cheapest cure: both")),
        ("none", ALARM, tr("No cure on the spot")),
    )
    symbols.apply(
        layer,
        [
            rule(marker("triangle", colour, 3, INK, 0.2), title, f"\"cure\" = '{cure}'")
            for cure, colour, title in classes
        ],
    )
    text = """"stream" || ' ' || round(100 * "fill_today") || ' %'"""
    symbols.label(layer, f"if(@map_scale < {_NAMED_BELOW}, {text}, NULL)", size=7)
