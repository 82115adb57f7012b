"""Which of OpenStreetMap's things are today's collection points, with what each takes, and which could become one."""

from __future__ import annotations

from ...bridge import log
from ...layers.positions import to_farthest_edge
from .osm_extract import Extract, Keys, Thing

KEYS = Keys(points=("amenity",), areas=("amenity",))
ONE_SITE_M = 15  # containers this near each other are one site
CENTRE = "centre"
_MATERIAL = "recycling:"
_RESIDUAL = {"trash", "household", "residual", "general", "mixed", "garbage", "rubbish", "waste"}
_SHOPS = {"supermarket", "convenience", "mall", "department_store", "doityourself", "general", "wholesale", "discount"}
_SCHOOLS = {"school", "kindergarten", "college", "university"}
_INDOORS = {"underground", "multi-storey", "rooftop", "garage_boxes", "carports", "sheds"}


def _is_private(tags: dict[str, str]) -> bool:
    """Customers count as the public."""
    return tags.get("access") in ("private", "no")


def plot_kind(tags: dict[str, str]) -> str:
    """ "car park", "shop", "school", or "" where no container would go."""
    if tags.get("amenity") == "parking":
        return "car park" if not _is_private(tags) and tags.get("parking") not in _INDOORS else ""
    return "shop" if tags.get("shop") in _SHOPS else ("school" if tags.get("amenity") in _SCHOOLS else "")


def containers(extract: Extract) -> list[Thing]:
    """The public containers and recycling centres, as points. Each has the tags `materials`, `kind` and `edge_m`."""
    found = [one for one in (*extract.points, *extract.areas) if _amenities(one) & {"recycling", "waste_disposal"}]
    if private := sum(_is_private(one.tags) for one in found):
        log.tell("Private containers are left out: {n}.", n=private)
    spots = ((one, one.shape.makeValid().pointOnSurface()) for one in found if not _is_private(one.tags))
    return [
        Thing(one.id, {**_described(one), "edge_m": f"{to_farthest_edge(one.shape, spot, extract.crs):.0f}"}, spot)
        for one, spot in spots
        if not spot.isEmpty()
    ]


def _amenities(thing: Thing) -> set[str]:
    return set(map(str.strip, thing.tags.get("amenity", "").split(";")))


def _described(thing: Thing) -> dict[str, str]:
    tags = dict(thing.tags)
    if "waste_disposal" in _amenities(thing):
        for waste in map(str.strip, tags.get("waste", "trash").split(";")):
            tags.setdefault(_MATERIAL + ("residual" if waste in _RESIDUAL else waste), "yes")
    taken = (key for key, value in tags.items() if value in ("yes", "only") and key.startswith(_MATERIAL))
    materials = ";".join(sorted(key.removeprefix(_MATERIAL) for key in taken))
    kind = CENTRE if tags.get("recycling_type") in (CENTRE, "center") else "container"
    return {**tags, "kind": kind, **({"materials": materials} if materials else {})}
