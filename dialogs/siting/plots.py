"""The candidates for what-ifs: on the map even if they are a plain table, and found again after an edit."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsProject, QgsRectangle, QgsVectorLayer

from ... import compat
from ...algorithms.plain_words import tool_of
from ...algorithms.run import Run
from ...layers.ids import as_text
from ...layers.positions import wgs84
from ...layers.writing.output_layer import carrying, integers
from ..background import project_context
from ..store import SAME_DEGREES, WhatIf


class Plots:
    """`layer` has their shapes, or is None. Its features go by the feature ids of the candidates' own layer."""

    def __init__(self, parameters: Mapping[str, Any]) -> None:
        self.layer: QgsVectorLayer | None = QgsProject.instance().mapLayer(parameters.get("CANDIDATES", ""))
        self._fids: list[int] = []  # of a table, whose copy counts from 1
        if self.layer is not None and not self.layer.isSpatial():
            context = project_context()
            try:
                table = Run(tool_of("maxcoverage"), dict(parameters), context, None).layer("CANDIDATES")  # type: ignore[arg-type]
                self.layer, self._fids = carrying(table, [integers("row", table.fids)]).in_memory(), table.fids
            except QgsProcessingException:  # the next run will say why
                self.layer = None

    def fid(self, feature: int | None) -> int | None:
        """From that of a feature of `layer`."""
        return self._fids[feature - 1] if self._fids and feature is not None else feature

    def described(self, request: QgsFeatureRequest) -> dict[int, list[Any]]:
        """By feature id: the longitude and latitude of its middle, and its attributes."""
        request.setDestinationCrs(wgs84(), QgsProject.instance().transformContext())
        return {
            self.fid(plot.id()) or plot.id(): [
                *plot.geometry().centroid().asPoint(),
                "|".join("" if compat.is_null(cell) else as_text(cell) for cell in plot.attributes()),
            ]
            for plot in (self.layer.getFeatures(request) if self.layer is not None else ())
            if plot.hasGeometry()
        }

    def of(self, fids: list[int]) -> dict[int, list[Any]]:
        in_layer = [self._fids.index(fid) + 1 for fid in fids if fid in self._fids] if self._fids else fids
        return self.described(QgsFeatureRequest().setFilterFids(in_layer))

    def find_again(self, what_if: WhatIf) -> int:
        """Give the what-ifs the feature ids that their plots have now. Returns how many plots are gone."""
        chosen = [*what_if.required, *what_if.banned]
        if self.layer is None:
            return 0
        now = self.of(chosen)
        fids = {fid: self._now(fid, what_if.plots.get(str(fid)), now.get(fid)) for fid in chosen}
        for listed in (what_if.required, what_if.banned):
            listed[:] = [new for fid in listed if (new := fids[fid]) is not None]
        what_if.plots = {str(fid): plot for fid, plot in self.of([*what_if.required, *what_if.banned]).items()}
        return sum(new is None for new in fids.values())

    def _now(self, fid: int, was: list[Any] | None, here: list[Any] | None) -> int | None:
        """The plot in its place; else the only one with its attributes; else the only one that covers its place."""
        if was is None or (here and math.dist(was[:2], here[:2]) < SAME_DEGREES):
            return fid
        every = self.described(QgsFeatureRequest())
        spot = QgsFeatureRequest(QgsRectangle(*was[:2], *was[:2]).buffered(SAME_DEGREES))
        found = (
            [other for other, plot in every.items() if math.dist(was[:2], plot[:2]) < SAME_DEGREES][:1],
            [other for other, plot in every.items() if plot[2] == was[2]],
            list(self.described(spot.setFlags(QgsFeatureRequest.Flag.ExactIntersect))),
        )
        return next((fids[0] for fids in found if len(fids) == 1), None)
