"""A report's charts, as SVG. They are drawn here since not every QGIS has Matplotlib."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from html import escape
from itertools import cycle

import numpy as np

from ..engine.arrays import Floats, Mask
from ..i18n import number, percent
from ..layers.writing.output_formats import for_xml
from ..layers.writing.symbols import ALARM, GREY, INK, PAPER, SITE_COLOURS

WHOLE, HALF = (680, 230), (335, 230)  # charts across a page and half of it, in pixels at their size in print
_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 14, 28, 38
_LETTER, ROW = 6.6, 16  # the room for a letter, and for a line of text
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


class Chart:
    """Lines over an axis that starts at 0."""

    def __init__(self, lines: Sequence[Line], size: tuple[float, float] = WHOLE) -> None:
        self._lines, self._size = lines, size
        all_x = [float(x) for line in lines for x in line.x]
        self._low, self._high = min(all_x), max(all_x) if max(all_x) > min(all_x) else min(all_x) + 1
        fitting = (size[0] - _LEFT - _RIGHT) / (_LETTER * (len(number(round(self._high))) + 1))
        self._x_ticks = _ticks(self._low, self._high, not any(x % 1 for x in all_x), min(fitting, _TICKS))
        self._y_ticks = _ticks(0, max(float(y) for line in lines for y in line.y) or 1, whole=False)

    def at(self, x: float, y: float) -> tuple[float, float]:
        across = _LEFT + 6 + (self._size[0] - _LEFT - _RIGHT - 6) * (x - self._low) / (self._high - self._low)
        floor = self._size[1] - _BOTTOM
        return round(across, 1), round(floor - (floor - _TOP) * y / self._y_ticks[-1], 1)

    def svg(self, x_title: str, y_title: str, limit: tuple[float, str] | None = None) -> str:
        """`limit` marks a place on the x axis."""
        (width, height), at = self._size, self.at
        floor = height - _BOTTOM
        parts = [_text(0, 12, y_title, "start"), _text((width + _LEFT) / 2, height - 5, x_title)]
        for tick in self._y_ticks:
            y = at(0, tick)[1]
            parts += [_path([(_LEFT, y), (width - _RIGHT, y)], GREY, 0.3 if tick else 1)]
            parts += [_text(_LEFT - 5, y + 4, number(tick), "end")]
        parts += [_text(at(x, 0)[0], floor + 15, number(x)) for x in self._x_ticks if self._low <= x <= self._high]
        if limit:
            x = at(limit[0], 0)[0]
            parts += [_path([(x, floor), (x, _TOP)], GREY, 1, dashed=True), _text(x + 4, floor - 5, limit[1], "start")]
        x, y = float(_LEFT), height
        for line, usual in zip(self._lines, cycle(SITE_COLOURS)):
            colour = line.colour or usual
            parts += _drawn(line, list(map(at, line.x, line.y)), colour, width)
            if line.title and 1 < len(self._lines) <= _MOST_IN_KEY:
                room = 36 + _LETTER * len(line.title)
                x, y = (x, y) if x + room <= width and y > height else (_LEFT, y + ROW)
                parts += [_path([(x, y - 7), (x + 16, y - 7)], colour, 3), _text(x + 21, y - 3, line.title, "start")]
                x += room
        return _svg(width, y, parts)


def bars(shares: Sequence[tuple[str, float, str]], written: Callable[[float], str] = percent) -> str:
    """A bar for each title, share from 0 to 1, and colour."""
    width = WHOLE[0]
    left = min(width / 2, 10 + _LETTER * max(len(title) for title, _, _ in shares))
    parts = []
    for row, (title, share, colour) in enumerate(shares):
        y, end = 12 + 22 * row, left + (width - left - 60) * share
        parts += [_path([(left, y), (end, y)], colour, 15), _text(left - 8, y + 4, title, "end")]
        parts += [_text(end + 6, y + 4, written(share), "start")]
    return _svg(width, 2 + 22 * len(shares), parts)


def timeline(title: str, day: Floats, value: Floats, is_strong: Mask, marks: Floats, top: float = 0) -> str:
    """Dots over the days since 1970, and `marks` beneath. Those beyond the `top`, if there is one, stand at it."""
    width, height = WHOLE[0], 135
    ticks = _ticks(0, top or float(value[is_strong | ~is_strong.any()].max()) or 1, whole=False, steps=3)
    first, days, floor = day[0], max(day[-1] - day[0], 1), height - 28

    def across(days_since: Floats) -> Floats:
        return np.round(_LEFT + (width - _LEFT - _RIGHT) * (days_since - first) / days, 1)

    def up(amount: Floats) -> Floats:
        return np.round(floor - (floor - _TOP + 6) * np.clip(amount / (top or ticks[-1]), 0, 1), 1)

    parts = [_text(0, 12, title, "start")]
    for tick in (tick for tick in ticks if tick <= (top or tick)):
        y = float(up(np.array(tick)))
        parts += [_path([(_LEFT, y), (width - _RIGHT, y)], "#dddddd", 1), _text(_LEFT - 5, y + 4, number(tick), "end")]
    for share, anchor in ((0, "start"), (0.5, "middle"), (1, "end")):
        when = first + share * days
        parts.append(_text(float(across(when)), height - 4, str(np.datetime64(int(when), "D")), anchor))
    for rows, colour in ((~is_strong, "#b5b5b5"), (is_strong, SITE_COLOURS[0])):
        dots = "".join(f"M{x} {y}h0" for x, y in zip(across(day[rows]), up(value[rows])))
        size = 2.2 if len(day) > 150 else 4
        parts.append(f'<path d="{dots}" stroke="{colour}" stroke-width="{size}" stroke-linecap="round"/>')
    parts += [_path([(x, floor + 3), (x, floor + 10)], ALARM, 1.5) for x in across(marks)]
    return _svg(width, height, parts)


def _drawn(line: Line, points: list[tuple[float, float]], colour: str, width: float) -> list[str]:
    hollow = list(line.hollow) or [False] * len(points)
    parts = [_path([point for point, lesser in zip(points, hollow) if not lesser], colour, 2)]
    if line.dots:
        parts += [_circle(point, 3.5, PAPER if lesser else colour, colour) for point, lesser in zip(points, hollow)]
    if line.ringed is not None:
        parts.append(_circle(points[line.ringed], 9, "none", INK))
    notes = dict(reversed(list(zip(points, line.notes))))
    return parts + [_text(x, y + 16, note, "end" if x > width - 50 else "start") for (x, y), note in notes.items()]


def _ticks(low: float, high: float, whole: bool, steps: float = _TICKS) -> list[float]:
    """Round figures that span the two, in about so many `steps` at most."""
    power = 10.0 ** math.floor(math.log10((high - low) / steps))
    step = max(float(whole), next(size * power for size in (1, 2, 5, 10) if size * power * steps >= high - low))
    return [index * step for index in range(math.floor(low / step), math.ceil(high / step - 1e-9) + 1)]


def _path(points: Sequence[tuple[float, float]], colour: str, width: float, dashed: bool = False) -> str:
    places, dashes = " ".join(f"{x},{y}" for x, y in points), ' stroke-dasharray="4 3"' if dashed else ""
    return f'<polyline points="{places}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def _circle(point: tuple[float, float], radius: float, fill: str, stroke: str) -> str:
    return f'<circle cx="{point[0]}" cy="{point[1]}" r="{radius}" fill="{fill}" stroke="{stroke}"/>'


def _text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(for_xml(words))}</text>'


def _svg(width: float, height: float, parts: list[str]) -> str:
    look = f'font-family="Segoe UI, Helvetica, Arial, sans-serif" font-size="12" fill="{INK}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" {look}>{"".join(parts)}</svg>'
