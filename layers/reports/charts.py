"""A report's charts, by the Matplotlib that comes with QGIS."""

from __future__ import annotations

import io
import threading
from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.arrays import Floats
from ..styling.palette import GREY, INK, PAPER, SITE_COLOURS
from .page import embedded

_MARKERS = "osD^v<"
_drawing = threading.Lock()  # Matplotlib is not made for two threads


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


def chart(
    lines: Sequence[Line], x_title: str, y_title: str, limit: tuple[float, str] | None = None, from_zero: bool = True
) -> str:
    """One chart as a picture. `limit` marks a place on the x axis."""
    from matplotlib.backends.backend_svg import FigureCanvasSVG  # slow to load
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    with _drawing:
        figure = Figure(figsize=(8, 3.3), constrained_layout=True)
        axes = figure.add_subplot()
        for index, line in enumerate(lines):
            colour, marker = (
                SITE_COLOURS[index % len(SITE_COLOURS)],
                _MARKERS[index % len(_MARKERS)] if line.dots else "",
            )
            points = list(zip(line.x, line.y))
            lesser = [point for point, hollow in zip(points, line.hollow) if hollow]
            main = [point for point, hollow in zip(points, line.hollow) if not hollow] if lesser else points
            axes.plot(*zip(*main), color=colour, marker=marker, linewidth=2, label=_plain(line.title))
            if lesser:
                axes.plot(*zip(*lesser), linestyle="", marker=marker, markerfacecolor=PAPER, markeredgecolor=colour)
            if line.ringed is not None:
                axes.plot(*points[line.ringed], marker="o", markersize=15, markerfacecolor="none", markeredgecolor=INK)
            for point, note in {
                (round(x, 6), round(y, 6)): note for (x, y), note in reversed(list(zip(points, line.notes)))
            }.items():
                axes.annotate(_plain(note), point, xytext=(5, -11), textcoords="offset points", fontsize=8)
        if limit:
            axes.axvline(limit[0], color=GREY, linestyle="--")
            axes.annotate(_plain(limit[1]), (limit[0], 0), xytext=(4, 5), textcoords="offset points", color=INK)
        axes.set(xlabel=_plain(x_title), ylabel=_plain(y_title))
        axes.xaxis.set_major_locator(
            MaxNLocator(integer=all(x % 1 == 0 for line in lines for x in line.x), steps=[1, 2, 5, 10])
        )
        axes.set_ylim(bottom=0 if from_zero else None)
        axes.grid(color="#e4e4e4")
        axes.spines[["top", "right"]].set_visible(False)
        if 1 < len(lines) <= 12:
            axes.legend(frameon=False, fontsize=9)
        picture = io.BytesIO()
        FigureCanvasSVG(figure).print_figure(
            picture, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
        )
    return embedded("svg+xml", picture.getvalue())


def _plain(text: str) -> str:
    """Dollar signs would start a formula."""
    return text.replace("$", r"\$")
