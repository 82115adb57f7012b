"""A report's charts, as SVG. They are drawn here since not every QGIS has Matplotlib."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape

from ..engine.arrays import Floats
from ..engine.messages import number
from ..layers.writing.symbols import GREY, INK, PAPER, SITE_COLOURS

_WIDE, _HALF, _HEIGHT = 680, 335, 230  # in pixels, at the size that they have in print
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 14, 28, 38
_LETTER, _ROW = 6.6, 16  # the room for a letter, and for a line of text
_TICKS, _MOST_IN_KEY = 6, 12


@dataclass(frozen=True)
class Line:
    """A curve, or with `dots` a line through marked points. `notes` label the points, and `hollow` ones are lesser."""

    title: str
    x: Sequence[float] | Floats
    y: Sequence[float] | Floats
    dots: bool = True
    notes: Sequence[str] = ()
    hollow: Sequence[bool] = ()
    ringed: int | None = None
    colour: str = ""


def chart(
    lines: Sequence[Line], x_title: str, y_title: str, limit: tuple[float, str] | None = None, half: bool = False
) -> str:
    """Lines over an axis that starts at 0. `limit` marks a place on the x axis, and a `half` chart is half as wide."""
    width, all_x = _HALF if half else _WIDE, [float(x) for line in lines for x in line.x]
    low, high = min(all_x), max(all_x) if max(all_x) > min(all_x) else min(all_x) + 1
    x_ticks = [tick for tick in _ticks(low, high, whole=not any(x % 1 for x in all_x)) if low <= tick <= high]
    y_ticks = _ticks(0, max(float(y) for line in lines for y in line.y) or 1, whole=False)
    floor = _HEIGHT - _BOTTOM

    def at(x: float, y: float) -> tuple[float, float]:
        across = _LEFT + 6 + (width - _LEFT - _RIGHT - 6) * (x - low) / (high - low)
        return round(across, 1), round(floor - (floor - _TOP) * y / y_ticks[-1], 1)

    parts = [_text(0, 12, y_title, "start"), _text((width + _LEFT) / 2, _HEIGHT - 5, x_title)]
    for tick in y_ticks:
        y = at(low, tick)[1]
        parts += [_path([(_LEFT, y), (width - _RIGHT, y)], "#e0e0e0" if tick else GREY, 1)]
        parts += [_text(_LEFT - 5, y + 4, number(tick), "end")]
    parts += [_text(at(tick, 0)[0], floor + 15, number(tick)) for tick in x_ticks]
    if limit:
        x = at(limit[0], 0)[0]
        parts += [_path([(x, floor), (x, _TOP)], GREY, 1, dashed=True), _text(x + 4, floor - 5, limit[1], "start")]
    colours = [line.colour or SITE_COLOURS[index % len(SITE_COLOURS)] for index, line in enumerate(lines)]
    for line, colour in zip(lines, colours):
        parts += _drawn(line, [at(x, y) for x, y in zip(line.x, line.y)], colour, width)
    x, y = float(_LEFT), _HEIGHT
    for line, colour in zip(lines, colours) if 1 < len(lines) <= _MOST_IN_KEY else ():
        room = 36 + _LETTER * len(line.title)
        x, y = (x, y) if x + room <= width and y > _HEIGHT else (_LEFT, y + _ROW)
        parts += [_path([(x, y - 7), (x + 16, y - 7)], colour, 3), _text(x + 21, y - 3, line.title, "start")]
        x += room
    return _svg(width, y, parts)


def bars(titles: Sequence[str], shares: Sequence[float], texts: Sequence[str], colours: Sequence[str]) -> str:
    """A bar for each share, from 0 to 1."""
    left = min(_WIDE / 2, 10 + _LETTER * max(map(len, titles)))
    parts = []
    for row, (title, share, text, colour) in enumerate(zip(titles, shares, texts, colours)):
        y, end = 12 + 22 * row, left + (_WIDE - left - 60) * share
        parts += [_path([(left, y), (end, y)], colour, 15), _text(left - 8, y + 4, title, "end")]
        parts += [_text(end + 6, y + 4, text, "start")]
    return _svg(_WIDE, 2 + 22 * len(titles), parts)


def _drawn(line: Line, points: list[tuple[float, float]], colour: str, width: int) -> list[str]:
    hollow = list(line.hollow) or [False] * len(points)
    parts = [_path([point for point, lesser in zip(points, hollow) if not lesser], colour, 2)]
    if line.dots:
        parts += [_circle(point, 3.5, PAPER if lesser else colour, colour) for point, lesser in zip(points, hollow)]
    if line.ringed is not None:
        parts.append(_circle(points[line.ringed], 9, "none", INK))
    notes = dict(reversed(list(zip(points, line.notes))))
    return parts + [_text(x, y + 16, note, "end" if x > width - 50 else "start") for (x, y), note in notes.items()]


def _ticks(low: float, high: float, whole: bool) -> list[float]:
    """Round figures that span the two."""
    power = 10.0 ** math.floor(math.log10((high - low) / _TICKS))
    step = max(float(whole), next(size * power for size in (1, 2, 5, 10) if size * power * _TICKS >= high - low))
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step - 1e-9) + 1)]


def _path(points: Sequence[tuple[float, float]], colour: str, width: float, dashed: bool = False) -> str:
    places, dashes = " ".join(f"{x},{y}" for x, y in points), ' stroke-dasharray="4 3"' if dashed else ""
    return f'<polyline points="{places}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def _circle(point: tuple[float, float], radius: float, fill: str, stroke: str) -> str:
    return f'<circle cx="{point[0]}" cy="{point[1]}" r="{radius}" fill="{fill}" stroke="{stroke}"/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    plain = "".join(filter(str.isprintable, words))
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(plain)}</text>'


def _svg(width: float, height: float, parts: list[str]) -> str:
    look = f'font-family="Segoe UI, Helvetica, Arial, sans-serif" font-size="12" fill="{INK}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" {look}>{"".join(parts)}</svg>'
