"""Today's containers and the likely plots, among OpenStreetMap's things."""

from __future__ import annotations

from ....i18n import tr

_SHOPS = {"supermarket", "convenience", "mall", "department_store", "doityourself", "general", "wholesale", "discount"}
_SCHOOLS = {"school", "kindergarten", "college", "university"}
_INDOORS, _PRIVATE = {"underground", "multi-storey", "rooftop", "garage_boxes", "carports", "sheds"}, {"private", "no"}
_MATERIAL = "recycling:"


def is_container(own: dict[str, str]) -> bool:
    """Or a recycling centre."""
    return "recycling" in own.get("amenity", "").split(";")


def is_private(own: dict[str, str]) -> bool:
    """Customers count as the public."""
    return own.get("access") in _PRIVATE


def materials(own: dict[str, str]) -> list[str]:
    """Those that it takes."""
    return [
        key[len(_MATERIAL) :] for key, value in own.items() if key.startswith(_MATERIAL) and value in ("yes", "only")
    ]


def plot_kind(own: dict[str, str]) -> str:
    """ "car park", "shop", "school", or "" where no container would go."""
    if own.get("amenity") == "parking":
        return "car park" * (not is_private(own) and own.get("parking") not in _INDOORS)
    return "shop" if own.get("shop") in _SHOPS else "school" * (own.get("amenity") in _SCHOOLS)


def kind_names() -> dict[str, str]:
    """Each value of a candidate's `kind`, in words."""
    return {"car park": tr("Car park"), "shop": tr("Shop"), "school": tr("School"), "kerbside": tr("Kerbside")}
