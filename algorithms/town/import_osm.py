"""Import OpenStreetMap."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingException,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFile,
    QgsRectangle,
)

from ... import compat
from ...bridge import interpreter
from ...i18n import tr
from ...layers import known_layers
from ...layers.positions import Frame, in_degree_range, wgs84
from ..run import Run
from ..sources.provenance import place_in
from ..tool import About, Tool
from ..travel import osm, streets
from .importing import named_places, town_layers
from .importing.extract import Extract
from .importing.osm_file import OsmFile, Thing
from .importing.survey import Settings, Survey

_READING = 60  # per cent of the progress bar


class ImportOsm(Tool):
    ID, GROUP = "importosm", "prepare"

    def about(self) -> About:
        return About(
            tr("Import OpenStreetMap"),
            tr("I have no data"),
            [
                tr(
                    "Makes all the layers that a plan needs from one downloaded .osm or .pbf file: homes with their "
                    "people, streets, today's containers, candidate sites, districts and the boundary."
                ),
                tr(
                    "It takes the whole file, a named place in it, a polygon or an extent. The people are estimated "
                    "from the buildings, so give the town's total if you know it. It needs no internet."
                ),
            ],
            tr("openstreetmap,osm,pbf,import,buildings,kerbside,start"),
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFile("FILE", tr("OpenStreetMap file"), fileFilter=file_filter()),
            tr("An .osm or .osm.pbf file. The manual tells where to get one."),
        )
        self.add_text("PLACE", tr("Place (a name in the file)"), tr("A wrong name lists those that the file has."))
        self.add_layer("AREA", tr("Area, instead"), tr("Polygons."), compat.POLYGONS, optional=True)
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent, instead"), optional=True),
            tr("Such as the map's. With none of the three, the whole file is read."),
        )
        self.add_number("TOTAL_PEOPLE", tr("People in the whole area"), tr("The estimate is scaled to this."))
        for name, label, help, default in (
            ("MARGIN", tr("Margin (metres)"), tr("Streets and today's sites are taken this far beyond the area."), 500),
            ("AREA_PER_PERSON", tr("Floor area for each person (m²)"), tr("Where the flats are not counted."), 40),
            ("MERGE_WITHIN", tr("Containers this near are one site (metres)"), tr("Their materials are joined."), 15),
            ("SPACING", tr("Spacing of kerbside candidates (metres)"), tr("Closer ones make a plan slower."), 60),
        ):
            self.add_number(name, label, help, default, advanced=True)
        streets.declare_truck_size(self)
        for name, label, help, kind in (
            ("HOMES", tr("Homes"), tr("The residential buildings, with their people."), compat.ANY_GEOMETRY),
            ("STREETS", tr("Streets"), tr("With their tags, and ways across squares."), compat.LINES),
            ("CANDIDATES", tr("Candidates"), tr("Car parks, shops, schools and kerbside places."), compat.POINTS),
            ("EXISTING", tr("Today's sites"), tr("The recycling points, with their materials."), compat.POINTS),
            ("DISTRICTS", tr("Districts"), tr("Empty if the file has none."), compat.POLYGONS),
            ("BOUNDARY", tr("Boundary"), tr("The area that was taken."), compat.POLYGONS),
        ):
            self.add_sink(name, label, help, kind)
        self.add_sink("EXCLUDED", tr("Buildings left out"), tr("Each with its reason."), compat.ANY_GEOMETRY, False)
        self.add_words(SUMMARY=tr("The result in words"), PLACE_NAME=tr("What the place is called"))
        self.add_values(
            HOME_COUNT=tr("Homes"),
            PEOPLE=tr("Their people"),
            CANDIDATE_COUNT=tr("Candidates"),
            SITE_COUNT=tr("Today's sites"),
        )

    def work(self, run: Run) -> dict[str, Any]:
        interpreter.find()
        file = OsmFile(Path(run.text("FILE")).expanduser(), run.feedback)
        settings = Settings(
            total_people=run.positive("TOTAL_PEOPLE"),
            m2_a_person=run.positive("AREA_PER_PERSON") or 1,
            merge_m=run.number("MERGE_WITHIN") or 0,
            spacing_m=run.positive("SPACING") or 1,
            margin_m=run.number("MARGIN") or 0,
            truck=streets.sized(run, osm.TRUCK),
        )
        area = _area(run, file)
        run.feedback.setProgressText(tr("Reading {file}…", file=file.path.name))
        start = run.feedback.progress()
        box = area and _with_margin(area.shape.boundingBox(), settings.margin_m)
        extract = Extract.of(file, box, lambda share: run.feedback.setProgress(start + (_READING - start) * share))
        survey = Survey(extract, area, settings, run.context.transformContext(), run.feedback)
        place = (area and area.tags.get("name")) or place_in(str(file.path))
        layers = town_layers.all_of(survey, place)
        for caveat in survey.bare_streets():
            run.feedback.caveat(caveat)
        run.feedback.setProgressText(tr("Writing the layers…"))
        for name in layers:
            run.outputs.layer(name, partial(layers.__getitem__, name))
        return {
            "HOME_COUNT": len(layers["HOMES"]),
            "PEOPLE": float(survey.people.sum()),
            "CANDIDATE_COUNT": len(layers["CANDIDATES"]),
            "SITE_COUNT": len(layers["EXISTING"]),
            "PLACE_NAME": place,
            "SUMMARY": "\n".join(town_layers.summary(survey, layers)),
        }


def file_filter() -> str:
    """For a file dialog."""
    return tr("OpenStreetMap files") + " (*.pbf *.osm *.osm.gz *.xml);;" + tr("All files") + " (*)"


def _area(run: Run, file: OsmFile) -> Thing | None:
    """In degrees; None for the whole file."""
    if len(given := [name for name in ("PLACE", "AREA", "EXTENT") if run.has(name)]) > 1:
        raise QgsProcessingException(tr("Give only one of {names}.", names=given))
    degrees = wgs84()
    if run.has("PLACE"):
        run.feedback.setProgressText(tr("Looking for “{name}”…", name=run.text("PLACE")))
        return named_places.find(file, run.text("PLACE"), lambda share: run.feedback.setProgress(_READING * share / 2))
    if run.has("AREA"):
        return Thing("", {}, Frame(degrees, run.context.transformContext(), run.feedback).union(run.layer("AREA")))
    if not run.has("EXTENT"):
        return None
    with known_layers.resolved(run.value("EXTENT"), run.context) as given:
        shape = run.tool.parameterAsExtentGeometry({"EXTENT": given}, "EXTENT", run.context, degrees)
    if shape.isEmpty() or not in_degree_range(
        np.array([[shape.boundingBox().xMaximum(), shape.boundingBox().yMaximum()]])
    ):
        raise QgsProcessingException(
            tr("EXTENT is empty, or lacks its CRS. Write it as “west,east,south,north [EPSG:4326]”.")
        )
    return Thing("", {}, shape)


def _with_margin(box: QgsRectangle, metres: float) -> QgsRectangle:
    north = metres / named_places.METRES_A_DEGREE
    east = north / max(0.01, math.cos(math.radians(max(abs(box.yMinimum()), abs(box.yMaximum())))))
    return QgsRectangle(box.xMinimum() - east, box.yMinimum() - north, box.xMaximum() + east, box.yMaximum() + north)
