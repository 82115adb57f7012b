"""What a file holds around an area, sorted by what it is for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from qgis.core import QgsRectangle

from ....i18n import tr
from ...sources import squares
from ...travel import osm
from . import homes, sites
from .osm_file import OsmFile, Thing

_FILTERS = {
    "points": "amenity IS NOT NULL OR shop IS NOT NULL OR building IS NOT NULL OR highway LIKE 'turning%'",
    "lines": "highway IS NOT NULL OR man_made = 'pier'",
    "multipolygons": " OR ".join(
        f"{key} IS NOT NULL"
        for key in ("building", "landuse", "amenity", "leisure", "shop", "highway", "boundary", "place")
    ),
}


@dataclass(frozen=True, eq=False)
class Extract:
    """`streets` include the ways across squares. Buildings are points only where none has an outline."""

    file: OsmFile
    buildings: list[Thing]
    land: list[Thing]
    streets: list[Thing]
    turning: list[Thing]
    containers: list[Thing]
    plots: list[Thing]
    areas: list[Thing]

    @classmethod
    def of(cls, file: OsmFile, box: QgsRectangle | None, progress: Callable[[float], None]) -> Extract:
        """Read what touches the `box`, which is in degrees."""
        points, lines, areas = file.read(_FILTERS, progress, box, _is_of_use).values()
        outlines, dots = (
            [one for one in things if one.tags.get("building", "no") != "no"] for things in (areas, points)
        )
        if not (points or lines or areas):
            where = tr("the file has nothing in the area that was asked for. Check the area and its CRS.")
            raise file.error(
                tr("the file has no buildings, streets or sites. Download it again.") if box is None else where
            )
        if outlines and dots:
            file.feedback.pushInfo(tr("Buildings that are mapped as mere points are left out: {n}.", n=len(dots)))
        streets = [one for one in lines if osm.ROAD_CLASSES.issuperset(osm.classes(one.tags))]
        paved = [one for one in areas if one.tags.get("highway") in squares.KINDS]
        ways = squares.crossings([one.shape for one in paved], [one.shape for one in streets], degrees=True)
        return cls(
            file,
            outlines or dots,
            [one for one in areas if homes.land_use(one.tags)],
            streets + [Thing(one.id, one.tags, line) for one, own in zip(paved, ways) for line in own],
            [one for one in points if one.tags.get("highway", "").startswith("turning")],
            [one for one in (*points, *areas) if sites.is_container(one.tags)],
            [one for one in (*points, *areas) if sites.plot_kind(one.tags)],
            [one for one in areas if "boundary" in one.tags or "place" in one.tags],
        )


def _is_of_use(own: dict[str, str]) -> bool:
    keyed = any(key in own for key in ("building", "highway", "man_made", "boundary", "place"))
    return keyed or sites.is_container(own) or bool(sites.plot_kind(own) or homes.land_use(own))
