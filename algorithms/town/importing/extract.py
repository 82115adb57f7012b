"""What a file holds around an area, and what each thing is for."""

from __future__ import annotations

from qgis.core import QgsRectangle

from ....bridge import log
from ....i18n import tr
from ...sources import squares
from ...sources.osm_features import is_building, is_container
from ...travel import osm
from . import homes
from .osm_file import OsmFile, Thing

_FILTERS = {
    "points": "amenity IS NOT NULL OR shop IS NOT NULL OR building IS NOT NULL OR highway LIKE 'turning%'",
    "lines": "highway IS NOT NULL OR man_made = 'pier'",
    "multipolygons": " OR ".join(
        f"{key} IS NOT NULL"
        for key in ("building", "landuse", "amenity", "leisure", "shop", "highway", "boundary", "place")
    ),
}
_SHOPS = {"supermarket", "convenience", "mall", "department_store", "doityourself", "general", "wholesale", "discount"}
_SCHOOLS = {"school", "kindergarten", "college", "university"}
_INDOORS, _PRIVATE = {"underground", "multi-storey", "rooftop", "garage_boxes", "carports", "sheds"}, {"private", "no"}
_MATERIAL = "recycling:"


def read(file: OsmFile, box: QgsRectangle | None) -> list[list[Thing]]:
    """The points, the streets and the areas that touch the `box`, in degrees. Ways across squares are streets too."""
    points, lines, areas = file.read(_FILTERS, box, _is_of_use).values()
    if not (points or lines or areas):
        if box is None:
            raise file.error("the file has no buildings, streets or sites. Download it again.")
        raise file.error("the file has nothing in the area that was asked for. Check the area and its CRS.")
    streets = [one for one in lines if osm.ROAD_CLASSES.issuperset(osm.classes(one.tags))]
    paved = [one for one in areas if one.tags.get("highway") in squares.KINDS]
    ways = squares.crossings([one.shape for one in paved], [one.shape for one in streets], degrees=True)
    streets += [Thing(one.id, one.tags, line) for one, lines in zip(paved, ways) for line in lines]
    return [points, streets, areas]


def buildings_among(points: list[Thing], areas: list[Thing]) -> list[Thing]:
    """They are points only where none has an outline."""
    outlines, dots = ([one for one in things if is_building(one.tags)] for things in (areas, points))
    if outlines and dots:
        log.tell("Buildings that are mapped as mere points are left out: {n}.", n=len(dots))
    return outlines or dots


def _is_of_use(tags: dict[str, str]) -> bool:
    keyed = any(key in tags for key in ("building", "highway", "man_made", "boundary", "place"))
    return keyed or is_container(tags) or bool(plot_kind(tags) or homes.land_use(tags))


def is_private(tags: dict[str, str]) -> bool:
    """Customers count as the public."""
    return tags.get("access") in _PRIVATE


def materials_of(tags: dict[str, str]) -> list[str]:
    taken = (key for key, value in tags.items() if value in ("yes", "only"))
    return [key.removeprefix(_MATERIAL) for key in taken if key.startswith(_MATERIAL)]


def plot_kind(tags: dict[str, str]) -> str:
    """ "car park", "shop", "school", or "" where no container would go."""
    if tags.get("amenity") == "parking":
        return "car park" if not is_private(tags) and tags.get("parking") not in _INDOORS else ""
    return "shop" if tags.get("shop") in _SHOPS else ("school" if tags.get("amenity") in _SCHOOLS else "")


def kind_names() -> dict[str, str]:
    return {"car park": tr("Car park"), "shop": tr("Shop"), "school": tr("School"), "kerbside": tr("Kerbside")}
