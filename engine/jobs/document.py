"""The job that writes an OpenDocument text. Its styles have names, so that a planner can change them all at once."""

from __future__ import annotations

import io
from typing import Any

import numpy as np
from odfdo import Cell, Column, Document, Element, Frame, Header, Paragraph, Row, Style, Table

from ..records.document import DocumentJob, Grid, Passage
from ..records.wire import Done
from .reporter import Reporter

_NAVY, _WIDTH_MM = "#0b2545", 180
_WITH_NEXT, _RIGHT = {"fo:keep-with-next": "always"}, {"fo:text-align": "end"}
_SMALL, _BOLD = {"fo:font-size": "8.5pt"}, {"fo:font-weight": "bold"}
_STYLES: dict[str, tuple[str, dict[str, str], dict[str, str]]] = {  # the name, and its paragraphs' and its text's look
    "title": ("Title", {"fo:margin-bottom": "3mm"}, {"fo:font-size": "19pt"} | _BOLD),
    "heading": (
        "Heading_20_1",
        {"fo:margin-top": "5mm", "fo:margin-bottom": "1.5mm"} | _WITH_NEXT,
        {"fo:font-size": "12pt", "fo:color": _NAVY} | _BOLD,
    ),
    "strong": ("Lead-in", _WITH_NEXT, _BOLD | {"fo:color": _NAVY}),
    "text": ("Text_20_body", {"fo:margin-bottom": "2mm"}, {}),
    "lead": ("Section_20_lead", {"fo:margin-bottom": "2mm"} | _WITH_NEXT, {}),
    "small": ("Caption", {"fo:margin-bottom": "2mm"}, _SMALL | {"fo:color": "#444444"}),
    "words": ("Table_20_Contents", {}, _SMALL),
    "figures": ("Table_20_Figures", _RIGHT, _SMALL),
    "head words": ("Table_20_Heading", _WITH_NEXT, _SMALL | _BOLD),
    "head figures": ("Table_20_Figures_20_Heading", _RIGHT, _SMALL | _BOLD),
}


def run(job: DocumentJob, reporter: Reporter) -> Done:
    document = Document("text")
    document.body.clear()
    document.meta.title = job.title
    _give_styles(document, job.language)
    images = [document.add_file(_named(image, f"{place}.png")) for place, image in enumerate(job.images)]
    for place, block in enumerate(job.blocks):
        document.body.append(_table(document, block, place) if isinstance(block, Grid) else _passage(block, images))
    document.save(job.path)
    return Done()


def _named(image: bytes, name: str) -> io.BytesIO:
    (file := io.BytesIO(image)).name = name
    return file


def _give_styles(document: Any, language: str) -> None:
    document.meta.language = language
    margins = {f"fo:margin-{side}": "15mm" for side in ("top", "bottom", "left", "right")}
    document.get_style("page-layout", "Mpm1").set_properties(margins)
    font = {"fo:font-family": "Arial", "fo:font-size": "10pt", "fo:language": language, "fo:country": "none"}
    for name, paragraph, text in _STYLES.values():
        style = Style("paragraph", name, display_name=name.replace("_20_", " "), parent_style="Standard")
        style.set_properties(paragraph, area="paragraph")
        style.set_properties(font | text, area="text")
        document.insert_style(style)
    cell, picture = Style("table-cell", "Cell"), Style("graphic", "Picture")
    cell.set_properties({"fo:padding": "0.6mm", "fo:border-bottom": "0.5pt solid #cccccc"})
    picture.set_properties({"style:vertical-pos": "middle", "style:vertical-rel": "text"})
    for style in (cell, picture):
        document.insert_style(style, automatic=True)


def _passage(passage: Passage, images: list[str]) -> Any:
    made = Header(1) if passage.style == "heading" else Paragraph()
    made.style = _STYLES[passage.style][0]
    if passage.style == "heading":
        made.set_attribute("text:is-list-header", "true")  # or the template would number it
    for part in passage.parts:
        if isinstance(part, str):
            made.append_plain_text(part)
        else:
            size = f"{part.width_mm:.1f}mm", f"{part.height_mm:.1f}mm"
            frame = Frame.image_frame(images[part.image], style="Picture", size=size, anchor_type="as-char")
            frame.svg_description = part.words
            made.append(frame)
    return made


def _table(document: Any, grid: Grid, place: int) -> Any:
    """A column's width goes by its longest word and its longest cell."""
    table, rows = Table(f"Table{place}"), [grid.head, *grid.rows] if grid.head else grid.rows
    longest = [max(len(word) for cell in column for word in ["", *cell.split(" ")]) for column in zip(*rows)]
    widths = 3 + np.maximum(longest, [min(max(map(len, column)), 45) for column in zip(*grid.rows)] or 0)
    for column, width in enumerate(widths / widths.sum() * _WIDTH_MM):
        style = Style("table-column", f"Table{place}.{column}", width=f"{width:.1f}mm")
        Element.append(table, Column(style=document.insert_style(style, automatic=True)))
    for number, cells in enumerate(rows):
        row, is_head = Row(), bool(grid.head) and not number
        for column, text in enumerate(cells):
            style = ("head " if is_head else "") + ("words" if column < grid.words else "figures")
            (cell := Cell(style="Cell")).append(Paragraph(text, style=_STYLES[style][0]))
            Element.append(row, cell)
        if is_head:
            (repeated := Element.from_tag("table:table-header-rows")).append(row)
        Element.append(table, repeated if is_head else row)
    return table
