"""Import OpenStreetMap."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingParameterExtent, QgsProcessingParameterFile, QgsRectangle

from ... import compat
from ...bridge import log
from ...bridge.cures import stop
from ...i18n import tr
from ...layers import known_layers
from ...layers.positions import in_degree_range, wgs84
from ..result import Tally
from ..run import Run
from ..sources import osm_extract, osm_homes, osm_sites
from ..sources.osm_extract import STREET_KEYS, Keys, Thing
from ..tool import Tool
from ..travel import streets
from . import housing
from .importing import named_places, town_layers
from .importing.survey import Survey

_KEYS = Keys(
    points=(*osm_homes.KEYS.points, *osm_sites.KEYS.points, "shop"),
    lines=STREET_KEYS.lines,
    areas=(*osm_homes.KEYS.areas, *osm_sites.KEYS.areas, *STREET_KEYS.areas, "shop", "boundary", "place"),
)


class ImportOsm(Tool):
    ID, GROUP = "importosm", "prepare"
    TITLE = "Import OpenStreetMap"
    QUESTION = "I have no data"
    HELP = (
        "Makes all the layers that a plan needs from one downloaded .osm or .pbf file. They are the homes with their "
        "people, the streets, today's containers, candidate sites, the districts and the boundary.",
        "The tool imports the whole file, a named place in it, a polygon or an extent. It estimates the people from "
        "the buildings, so give the town's total if you know it. It needs no internet.",
    )
    TAGS = "openstreetmap,osm,pbf,import,buildings,kerbside,start"

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFile("FILE", "OpenStreetMap file", fileFilter=file_filter()),
            "An .osm.pbf file, or an .osm file, which may be packed as .gz or .bz2. The manual says where to get one.",
        )
        self.add_text(
            "PLACE",
            "Place (a name in the file)",
            "If the name is not found, the message lists the places that the file has.",
        )
        self.add_layer("AREA", "Area, instead", "Polygons.", compat.POLYGONS, optional=True)
        self.add(
            QgsProcessingParameterExtent("EXTENT", "Extent, instead", optional=True),
            "For example the extent of the map. Without a place, an area or an extent, the whole file is read.",
        )
        self.add_number("TOTAL_PEOPLE", "People in the whole area", "The estimate is scaled to this total.")
        help = "Streets and today's sites are imported this far beyond the area."
        self.add_number("MARGIN", "Margin (metres)", help, 500, advanced=True)
        help = "This is used for buildings whose flats are not counted."
        self.add_number("AREA_PER_PERSON", "Floor area for each person (m²)", help, 40, advanced=True)
        label = "Containers this near are one site (metres)"
        help = "The site takes all the materials of these containers."
        self.add_number("MERGE_WITHIN", label, help, osm_sites.ONE_SITE_M, advanced=True)
        help = "A smaller spacing gives more candidates, and makes planning slower."
        self.add_number("SPACING", "Spacing of kerbside candidates (metres)", help, 60, advanced=True)
        help = (
            "Roads for trucks are imported this far beyond the area, so that routes can reach the depot and the "
            "unloading sites."
        )
        self.add_number("TRUCK_MARGIN", "Margin for trucks (metres)", help, 10_000, optional=True, advanced=True)
        streets.declare_truck_size(self)
        self.add_sink("HOMES", "Homes", "The residential buildings, with their people.", compat.ANY_GEOMETRY)
        self.add_sink(
            "STREETS",
            "Streets",
            "The streets, with their gates and turn restrictions, and the rivers and railways.",
            compat.LINES,
        )
        self.add_sink("CANDIDATES", "Candidates", "Car parks, shops, schools and kerbside places.", compat.POINTS)
        self.add_sink("EXISTING", "Today's sites", "The public containers, with their materials.", compat.POINTS)
        self.add_sink("DISTRICTS", "Districts", "This layer is empty if the file has no districts.", compat.POLYGONS)
        self.add_sink("BOUNDARY", "Boundary", "The area that was imported.", compat.POLYGONS)
        housing.declare_excluded(self)
        self.add_words(PLACE_NAME="What the place is called")
        self.add_values(
            HOME_COUNT="Homes", PEOPLE="People in the homes", CANDIDATE_COUNT="Candidates", SITE_COUNT="Today's sites"
        )

    def work(self, run: Run) -> Tally:
        file = Path(run.text("FILE")).expanduser()
        for name in ("TOTAL_PEOPLE", "AREA_PER_PERSON", "SPACING", *streets.TRUCK_SIZE):
            run.positive(name)  # to refuse it before the file is read
        area = _area(run, file)
        log.doing("Reading {file}…", file=file.name)
        margin_m = run.number("MARGIN") or 0
        margins = margin_m, max(margin_m, run.number("TRUCK_MARGIN") or 0)
        extract = osm_extract.read(file, _KEYS, *(_with_margin(area.shape.boundingBox(), m) for m in margins if area))
        if not (extract.points or extract.areas or (extract.lines and not area)):
            if area is None:
                raise osm_extract.error(file, "the file has no buildings, streets or sites. Download it again.")
            raise osm_extract.error(
                file, "the file has nothing in the area that was asked for. Check the area and its CRS."
            )
        survey = Survey(run, file, extract, area, margins)
        layers = town_layers.all_of(survey)
        survey.check_streets()
        log.doing("Writing the layers…")
        for name in layers:
            run.outputs.layer(name, partial(layers.__getitem__, name))
        values = {
            "HOME_COUNT": len(layers["HOMES"]),
            "PEOPLE": float(survey.people.sum()),
            "CANDIDATE_COUNT": len(layers["CANDIDATES"]),
            "SITE_COUNT": len(layers["EXISTING"]),
            "PLACE_NAME": survey.place,
        }
        return Tally(values, list(town_layers.summary(survey, layers)))


def file_filter() -> str:
    return tr("OpenStreetMap files") + " (*.pbf *.osm *.osm.gz *.osm.bz2 *.xml);;" + tr("All files") + " (*)"


def _area(run: Run, file: Path) -> Thing | None:
    """In degrees; None for the whole file."""
    if len(given := [name for name in ("PLACE", "AREA", "EXTENT") if run.has(name)]) > 1:
        raise stop("Give only one of {names}.", names=given)
    if run.has("PLACE"):
        log.doing("Looking for “{name}”…", name=run.text("PLACE"))
        return named_places.find(file, run.text("PLACE"))
    if run.has("AREA"):
        return Thing("", {}, run.frame(wgs84()).union(run.layer("AREA")))
    if not run.has("EXTENT"):
        return None
    with known_layers.resolved(run.value("EXTENT"), run.context) as given:
        shape = run.tool.parameterAsExtentGeometry({"EXTENT": given}, "EXTENT", run.context, wgs84())
    box = shape.boundingBox()
    if shape.isEmpty() or not in_degree_range(np.array([[box.xMaximum(), box.yMaximum()]])):
        raise stop("EXTENT is empty, or lacks its CRS. Write it as “west,east,south,north [EPSG:4326]”.")
    return Thing("", {}, shape)


def _with_margin(box: QgsRectangle, metres: float) -> QgsRectangle:
    north = metres / named_places.METRES_A_DEGREE
    east = north / max(0.01, math.cos(math.radians(max(abs(box.yMinimum()), abs(box.yMaximum())))))
    return QgsRectangle(box.xMinimum() - east, box.yMinimum() - north, box.xMaximum() + east, box.yMaximum() + north)
