"""The job that works out travel costs and nothing else."""

from __future__ import annotations

from .travelling import travel_of
from .wire import Parcel
from .worker import Reporter


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """Returns every pair within the radius."""
    travel = travel_of(job, reporter)
    costs = travel.costs(job.values["radius"])
    located = {"demand_located": travel.demand_located, "site_located": travel.site_located}
    return Parcel(arrays={"demand": costs.demand, "site": costs.site, "cost": costs.cost, **located})
