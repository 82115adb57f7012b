"""Dropsite's engine: where to put collection points, from arrays, with a proof or an honest gap.

The names in `__all__` are the public interface. They load on first use, so that a run imports only the libraries
that it needs, and so that the plugin can read `messages` without any of them.
"""

from importlib import import_module
from typing import Any

__version__ = "0.2.0"

_HOMES = {
    "ConflictError": "messages",
    "InputError": "messages",
    "NoPlanError": "messages",
    "Costs": "travel.costs",
    "StraightLine": "travel.straight",
    "pairs_closer_than": "travel.straight",
    "Streets": "travel.streets",
    "Network": "travel.network",
    "Problem": "problem",
    "Floors": "floors",
    "Plan": "plan",
    "DEMAND_STATUSES": "plan",
    "Progress": "search.clock",
    "Search": "search.clock",
    "fewest_sites": "models.fewest_sites",
    "max_coverage": "models.max_coverage",
    "capacitated_coverage": "models.capacitated_coverage",
    "shortest_travel": "models.shortest_travel",
    "covering_tour": "models.covering_tour",
    "TourPlan": "plan",
    "rollout": "models.rollout",
    "RolloutPlan": "plan",
    "container_plan": "models.container_plan",
    "Stream": "containers",
    "ContainerType": "containers",
    "Stock": "containers",
    "ContainerPlan": "containers",
    "collection_routes": "models.collection_routes",
    "Fleet": "routes",
    "RoutePlan": "routes",
    "Tip": "routes",
    "TruckType": "routes",
    "ROUTE_REASONS": "routes",
    "underserved_regions": "models.underserved_regions",
    "Region": "models.underserved_regions",
    "evaluate_plan": "models.evaluate_plan",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
