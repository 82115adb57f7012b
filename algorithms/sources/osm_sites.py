"""Which of OpenStreetMap's things are today's collection points, and what each one takes."""

from __future__ import annotations

from ...bridge import log
from ...layers.positions import to_farthest_edge
from .osm_extract import Extract, Keys, Thing

KEYS = Keys(points=("amenity",), areas=("amenity",))
ONE_SITE_M = 15  # containers this near each other are one site
CENTRE = "centre"
_MATERIAL = "recycling:"
_RESIDUAL = {"trash", "household", "residual", "general", "mixed", "garbage", "rubbish", "waste"}


def is_private(tags: dict[str, str]) -> bool:
    """Customers count as the public."""
    return tags.get("access") in ("private", "no")


def containers(extract: Extract) -> list[Thing]:
    """The public containers and recycling centres, as points. Each has the tags `materials`, `kind` and `edge_m`."""
    found = [one for one in (*extract.points, *extract.areas) if _amenities(one) & {"recycling", "waste_disposal"}]
    if private := sum(is_private(one.tags) for one in found):
        log.tell("Private containers are left out: {n}.", n=private)
    spots = ((one, one.shape.makeValid().pointOnSurface()) for one in found if not is_private(one.tags))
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
