"""Dropsite's engine: where to put collection points, from arrays, with a proof or an honest gap.

The names in `__all__` are the public interface. They load on first use, so that a run imports only the libraries
that it needs, and so that the plugin can read `messages` without any of them.
"""

from importlib import import_module
from typing import Any

__version__ = "0.2.0"

_PUBLIC = {
    "messages": ("ConflictError", "InputError", "NoPlanError"),
    "travel.costs": ("Costs",),
    "travel.straight": ("StraightLine", "pairs_closer_than"),
    "travel.streets": ("Streets",),
    "travel.network": ("Network",),
    "problem": ("Problem",),
    "floors": ("Floors",),
    "plan": ("Plan", "TourPlan", "RolloutPlan", "DEMAND_STATUSES"),
    "containers": ("Stream", "ContainerType", "Stock", "ContainerPlan"),
    "routes": ("Fleet", "RoutePlan", "Tip", "TruckType", "ROUTE_REASONS"),
    "search.clock": ("Progress", "Search"),
    "models.fewest_sites": ("fewest_sites",),
    "models.max_coverage": ("max_coverage",),
    "models.capacitated_coverage": ("capacitated_coverage",),
    "models.shortest_travel": ("shortest_travel",),
    "models.covering_tour": ("covering_tour",),
    "models.rollout": ("rollout",),
    "models.container_plan": ("container_plan",),
    "models.collection_routes": ("collection_routes",),
    "models.underserved_regions": ("underserved_regions", "Region"),
    "models.evaluate_plan": ("evaluate_plan",),
}
_MODULE_OF = {name: module for module, names in _PUBLIC.items() for name in names}
__all__ = list(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULE_OF[name]}", __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
