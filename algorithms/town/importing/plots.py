"""Which of OpenStreetMap's things are plots on which a container could stand."""

from ....i18n import tr
from ...sources.osm_sites import is_private

_SHOPS = {"supermarket", "convenience", "mall", "department_store", "doityourself", "general", "wholesale", "discount"}
_SCHOOLS = {"school", "kindergarten", "college", "university"}
_INDOORS = {"underground", "multi-storey", "rooftop", "garage_boxes", "carports", "sheds"}


def plot_kind(tags: dict[str, str]) -> str:
    """ "car park", "shop", "school", or "" where no container would go."""
    if tags.get("amenity") == "parking":
        return "car park" if not is_private(tags) and tags.get("parking") not in _INDOORS else ""
    return "shop" if tags.get("shop") in _SHOPS else ("school" if tags.get("amenity") in _SCHOOLS else "")


def kind_names() -> dict[str, str]:
    return {"car park": tr("Car park"), "shop": tr("Shop"), "school": tr("School"), "kerbside": tr("Kerbside")}
