"""Where the trucks start, and where they unload."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.routes import Fleet, Tip
from ...layers import name_fields
from ...layers.ids import as_text
from ...layers.input_layer import InputLayer
from ...layers.parameter_text import typed_points
from ...layers.positions import Frame
from ..places.material_lists import name_of
from ..run import Run
from ..small_tables import names_in
from . import calendar
from .truck_types import Kind

_TIP_FIELDS = (
    ("streams", "stream", "materials", "takes"),
    ("opens", "open", "opening", "opens_at", "open_from", "opening_time", "from"),
    ("closes", "close", "closing", "closes_at", "open_until", "closing_time", "until", "to"),
)


def read_depots(run: Run, frame: Frame, kinds: Sequence[Kind]) -> tuple[InputLayer, list[int]]:
    """Those that some type starts from, and each type's row among them."""
    layer = typed_points("DEPOT", run.value("DEPOT"), frame.crs) or run.layer("DEPOT")
    rows = [0 if len(layer) == 1 else _depot_of(layer, kind) for kind in kinds]
    used = sorted(set(rows))
    return layer.only(used), list(map(used.index, rows))


def _depot_of(layer: InputLayer, kind: Kind) -> int:
    """By a value that one feature alone has in a field, or else by its place in the layer."""
    if not kind.depot:
        raise layer.error(
            "DEPOT has {n} features. Select one of them. Or name the depot of each truck type in the column “depot” "
            "of TRUCK_TYPES.",
            n=len(layer),
        )
    wanted = kind.depot.casefold()
    rows = [row for row, cells in enumerate(layer.rows) if wanted in (as_text(cell).casefold() for cell in cells)]
    if not rows and wanted in map(str, range(1, len(layer) + 1)):
        return int(wanted) - 1
    if len(rows) != 1:
        raise layer.error(
            "the type “{type}” starts from “{depot}”, which names {n} of these depots. "
            "In TRUCK_TYPES, write one of: {names}.",
            type=kind.type,
            depot=kind.depot,
            n=len(rows),
            names=[name or str(row) for row, name in enumerate(name_fields.site_names(layer, "", ""), 1)],
        )
    return rows[0]


def read_tips(layer: InputLayer | None, streams: Sequence[str], fleet: Fleet) -> list[Tip]:
    """With the streams that each takes and its hours, where the layer has those."""
    if layer is None:
        return []
    listed, *hours = (
        [None] * len(layer) if (index := layer.find(*names)) is None else layer.column(index) for names in _TIP_FIELDS
    )
    if layer.find(*_TIP_FIELDS[1], *_TIP_FIELDS[2]) is None and layer.find("hours", "opening_hours") is not None:
        raise layer.error(
            "the opening hours of an unloading site belong in two fields, “opens” and “closes”. Add these fields. An "
            "empty cell means that the site is always open."
        )
    opens, closes = (calendar.times_in(layer, cells, name) for cells, name in zip(hours, ("opens", "closes")))
    opens, closes = calendar.in_working_day(opens, closes, *fleet.hours)
    tips = []
    for cell, first, last in zip(listed, opens.tolist(), closes.tolist()):
        names = set(names_in(cell))
        takes = [n for n, stream in enumerate(streams) if not (stream and names - {"all"}) or name_of(stream) in names]
        tips.append(Tip(takes, first, last if np.isfinite(last) else None))
    if homeless := [stream for n, stream in enumerate(streams) if not any(n in (tip.streams or ()) for tip in tips)]:
        raise layer.error(
            "no unloading site takes {names}. Add {n:it|them} to an unloading site's field “streams”, or add an "
            "unloading site.",
            names=homeless,
            n=len(homeless),
        )
    return tips
