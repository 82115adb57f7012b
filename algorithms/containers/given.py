"""Containers that the planner has set by hand."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...bridge.cures import Cure
from ...engine.arrays import Ints, finite_rows
from ...engine.containers import ContainerType, Given, Stream
from ...layers.ids import SITE_ID
from ...layers.input_layer import InputLayer
from ...layers.number_columns import numbers_of
from ...layers.positions import wgs84
from ...layers.writing.output_layer import points
from .. import small_tables
from ..places.material_lists import name_of
from ..run import Run
from ..siting.earlier import Earlier
from ..siting.study import Study
from ..tool import Tool

COLUMNS = ("stream", "type", "count", "days")
_MOST_CONTAINERS, _MOST_DAYS = 1000, 3650


def declare(tool: Tool) -> None:
    help = (
        "The containers of an earlier run, after you have edited them. The tool then only prices and checks this "
        "plan. Each row needs site_id, stream, type, count and days."
    )
    tool.add_table("GIVEN_CONTAINERS", "Containers to check as they stand", help, optional=True, advanced=True)
    help = (
        "The listed sites get exactly these containers. An example is “stream, type, count, days, site_id | glass, "
        "wheeled, 2, 14, 17”. The columns lon and lat can also identify the site."
    )
    tool.add_text("SITE_CONTAINERS", "Containers set by hand at some sites", help, advanced=True)


def read(
    run: Run, study: Study, streams: Sequence[Stream], types: Sequence[ContainerType]
) -> tuple[Given | None, list[int]]:
    """Also the sites that SITE_CONTAINERS names."""
    whole, some = run.has("GIVEN_CONTAINERS"), run.has("SITE_CONTAINERS")
    if not (whole or some):
        return None, []
    shape = len(streams), len(study.sites)
    given = Given(np.full(shape[1], whole), np.zeros((*shape, len(types)), int), np.full(shape, np.nan))
    for layer in ([run.afresh("GIVEN_CONTAINERS")] if whole else []) + ([_typed(run)] if some else []):
        if missing := [name for name in (SITE_ID, *COLUMNS) if layer.find(name) is None]:
            raise layer.error(
                "this layer lacks the {n:column|columns} {names}. It has: {fields}.",
                n=len(missing),
                names=missing,
                fields=layer.choices(),
            )
        filled = [
            row
            for row, cells in enumerate(layer.rows)
            if any(str(cells[layer.find(name) or 0] or "").strip() for name in COLUMNS)
        ]
        _put(given, rows := _located(layer.only(filled), study), streams, types)
    return given, rows.site.tolist() if some else []


def _typed(run: Run) -> InputLayer:
    title = run.tool.parameterDefinition("SITE_CONTAINERS").description()
    text = run.text("SITE_CONTAINERS")
    layer = small_tables.layer_of(title, small_tables.from_line(text) or [[text]])
    if layer.find("lon") is not None and layer.find("lat") is not None:
        layer.decimal, layer.crs = ".", wgs84()
        xy = np.transpose([numbers_of(layer, layer.column(layer.index(name, name)), name) for name in ("lon", "lat")])
        layer.geometries = list(points(xy))
    return layer


def _located(layer: InputLayer, study: Study) -> Earlier:
    """A row that is as the plan to keep has it was not edited, so there only the feature ids can have shifted."""
    rows, start = Earlier.of(layer, study.frame, study.sites), study.history and study.history.start
    unedited = set(zip(start.words(SITE_ID), start.site.tolist())) if start else set()
    is_edited = np.array([pair not in unedited for pair in zip(rows.words(SITE_ID), rows.site.tolist())], bool)
    layer.refuse(
        (rows.by_id >= 0) & (rows.site != rows.by_id) & is_edited & (layer.parameter == "GIVEN_CONTAINERS"),
        "site_id and the position do not name the same site in {features}. Move the points onto their site, or "
        "clear site_id. If the candidates were edited, give the earlier sites as START_PLAN too.",
    )
    places = np.unique(study.plane.degrees(rows.xy[(rows.site < 0) & finite_rows(rows.xy)]), axis=0)
    added = "; ".join(f"{x:.9f},{y:.9f}" for x, y in places.tolist()) + " [EPSG:4326]"
    layer.refuse(
        rows.site < 0,
        "there is no open candidate site and none of today's sites at {features}. Correct the rows, or give their "
        "positions as ADDED_SITES.",
        *([Cure({"ADDED_SITES": added})] if len(places) and not study.sites.added else []),
    )
    return rows


def _put(given: Given, rows: Earlier, streams: Sequence[Stream], types: Sequence[ContainerType]) -> None:
    """In place of what their sites have."""
    layer, count, days = rows.layer, rows.figures("count"), rows.figures("days")
    stream, kind = _named(rows, "stream", streams), _named(rows, "type", types)
    layer.refuse(
        ~((count >= 0) & (count <= _MOST_CONTAINERS) & (count % 1 == 0)),
        "“count” is not a whole number from 0 to {most} in {features}. Correct it.",
        most=_MOST_CONTAINERS,
    )
    stands = count > 0
    layer.refuse(
        stands & ~((days > 0) & (days <= _MOST_DAYS)),
        "“days” needs the days between emptyings in {features}. Fill them in.",
    )
    layer.refuse(
        stands & np.array([not types[own].takes(streams[row]) for row, own in zip(stream, kind)], bool),
        "the container type is not allowed for the stream in {features}. Choose another type, or allow it in "
        "CONTAINER_TYPES.",
    )
    given.fixed[rows.site], given.counts[:, rows.site], given.days[:, rows.site] = True, 0, np.nan
    np.add.at(given.counts, (stream, rows.site, kind), count.astype(int))
    given.days[stream[stands], rows.site[stands]] = days[stands]
    layer.refuse(
        stands & (given.days[stream, rows.site] != days),
        "“days” in {features} differs from another row for the same site and stream. Give both the same.",
    )


def _named(rows: Earlier, column: str, choices: Sequence[Stream | ContainerType]) -> Ints:
    known = {name_of(choice.name): place for place, choice in enumerate(choices)}
    places = np.array([known.get(name_of(word), -1) for word in rows.words(column)], int)
    names = ", ".join(choice.name for choice in choices)
    rows.layer.refuse(
        places < 0, "“{column}” is not known in {features}. Write one of: {names}.", column=column, names=names
    )
    return places
