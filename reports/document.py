"""A page as an OpenDocument text, for a planner to edit in Word or LibreOffice."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ..bridge import trip
from ..engine.records.document import DocumentJob, Grid, Passage, Picture
from ..i18n import language
from ..layers.writing.output_formats import for_xml
from . import maps
from .html_file import frame_words
from .page import Page, Section, Table, View, paragraph

_SYMBOL_MM = 4.0


def write(page: Page, drawn: Mapping[str, maps.Drawn], path: Path) -> None:
    """`drawn` has the layers that the views name."""
    writer = _Writer(page, drawn)
    blocks = [*writer.first_sheet(), *(block for section in page.sections for block in writer.section(section))]
    blocks.append(_text("small", paragraph(page.paper.credit, frame_words()["made"])))
    trip.run(DocumentJob(str(path), for_xml(page.paper.title), language(), blocks, writer.images))


def _text(style: str, words: str) -> Passage:
    return Passage(style, [for_xml(words)])


def _grid(table: Table) -> Grid:
    rows = [[for_xml(str(cell)) for cell in row] for row in table.rows]
    return Grid(list(map(for_xml, table.head)), rows, table.words)


class _Writer:
    def __init__(self, page: Page, drawn: Mapping[str, maps.Drawn]) -> None:
        self._page, self._drawn = page, drawn
        self.images: list[bytes] = []

    def first_sheet(self) -> Iterator[Passage | Grid]:
        page, words = self._page, frame_words()
        yield _text("strong", " · ".join(filter(None, (page.paper.title, page.decision and words["decision"]))))
        yield _text("title", page.decision or page.finding)
        for head, text in page.points.items():
            yield from (_text("strong", head), _text("text", text)) if text else ()
        yield from (_text("text", line) for line in page.lead.splitlines())
        if page.figures:
            figures, captions = zip(*page.figures)
            yield _grid(Table(figures, [captions], len(figures)))
        if page.caveats:
            yield _text("small", f"\n{words['caveats']}. {page.caveats}")
        if view := page.overview:
            yield Passage("text", [self._map(view, 0.8 * maps.overview_mm(view))])
            for inset in view.insets:
                yield Passage("small", [self._map(inset, maps.INSET_MM), " " + for_xml(inset.caption)])
            yield self._legend([view])
            yield _text("small", view.caption)

    def section(self, section: Section) -> Iterator[Passage | Grid]:
        yield _text("heading", section.title)
        style = "lead" if section.views or section.charts or section.table else "text"
        yield from (_text(style, line) for line in section.text.splitlines())
        for view in section.views:
            yield Passage("text", [self._map(view, maps.HALF_MM if section.views[1:] else 0.95 * maps.PAGE_MM)])
            yield _text("small", view.caption)
        if section.views:
            yield self._legend(section.views)
        width_mm = maps.HALF_MM if section.charts[1:] and not section.wide else maps.PAGE_MM
        charts = [self._picture(*maps.chart_as_png(svg, width_mm), width_mm, section.title) for svg in section.charts]
        if charts:
            yield Passage("text", charts)
        if section.table:
            yield _grid(section.table)

    def _picture(self, png: bytes, shape: float, width_mm: float, words: str) -> Picture:
        self.images.append(png)
        return Picture(len(self.images) - 1, width_mm, width_mm * shape, for_xml(words))

    def _map(self, view: View, width_mm: float) -> Picture:
        png = maps.draw(view, self._page.paper.crs, self._drawn[view.layers], width_mm)
        return self._picture(png, view.shape, width_mm, view.caption or self._page.finding)

    def _legend(self, views: Sequence[View]) -> Passage:
        parts: list[str | Picture] = []
        for place, (symbol, words) in enumerate(maps.legend(views, self._page.paper.crs, self._drawn)):
            gap = "\n" if place % 3 == 2 else "    "
            parts += [self._picture(symbol, 0.87, _SYMBOL_MM, ""), for_xml(f" {words}{gap}")]
        return Passage("small", parts)
