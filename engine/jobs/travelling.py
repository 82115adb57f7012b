"""A job's way of travelling, and the checks that its layers belong together."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Mask
from ..messages import InputError, Note
from ..travel.base import Table, Travel
from ..travel.costs import Costs
from ..travel.straight import StraightLine
from .wire import Parcel
from .worker import Reporter

if TYPE_CHECKING:
    from ..travel.network import Network

_FAR_M = 50_000.0


def straight_line(job: Parcel) -> StraightLine:
    """Where the job's points are, and how far apart as the crow flies."""
    speed = job.values.get("speed_kmh")
    return StraightLine(job.arrays["demand_xy"], job.arrays["site_xy"], crs=job.values["crs"], speed_kmh=speed)


def travel_of(job: Parcel, reporter: Reporter) -> Travel:
    """A table, streets or straight lines: whichever the job brings."""
    reporter.stage("travel")
    arrays = job.arrays
    if "pair_cost" in arrays:
        pairs = arrays["pair_demand"], arrays["pair_site"], arrays["pair_cost"]
        return Table(Costs.from_pairs(len(arrays["demand_xy"]), len(arrays["site_xy"]), *pairs))

    straight = straight_line(job)
    _check_together(job, straight)
    travel: Travel = straight
    if "streets" in job.shapes:
        build = partial(
            network_of, job, arrays["demand_xy"], arrays["site_xy"], arrays["directions"], job.values["speed_kmh"]
        )
        if job.values["cache"]:
            from .cache import CachedNetwork

            travel = CachedNetwork(job, build)
        else:
            travel = build()
        _check_on_streets(job, straight, travel)
    if straight.ground.geodesic:
        reporter.notes([Note("The demand layer's CRS does not measure true here, so distances are geodesic.")])
    reporter.notes(travel.notes)
    return travel


def network_of(job: Parcel, from_xy: Any, to_xy: Any, directions: Mask, speed_kmh: float | None) -> Network:
    """Travel on the job's streets."""
    from ..travel.network import Network
    from ..travel.streets import Streets

    arrays, values = job.arrays, job.values
    streets = Streets(
        job.shapes["streets"],
        directions[:, 0],
        directions[:, 1],
        arrays.get("street_speed_kmh"),
        values["tolerance_m"],
        job.shapes.get("barriers", ()),
    )
    return Network(from_xy, to_xy, streets, crs=values["crs"], speed_kmh=speed_kmh, max_snap_m=values["max_snap_m"])


def _site_layers(job: Parcel) -> list[tuple[str, Mask]]:
    existing, names = job.arrays["existing"], job.values["names"]
    return [(names[key], sites) for key, sites in (("candidates", ~existing), ("existing", existing)) if sites.any()]


def _check_together(job: Parcel, straight: StraightLine) -> None:
    demand = job.values["names"]["demand"]
    layers = [(name, straight.site_located[sites]) for name, sites in _site_layers(job)]
    for name, located in [(demand, straight.demand_located), *layers]:
        if not located.any():
            raise InputError(
                "{layer}: no feature has a usable position. Check the layer's geometry and its CRS.", layer=name
            )
    homes = straight.ground.to_space(straight.demand_xy[straight.demand_located])
    spread_m = float(np.linalg.norm(np.subtract(*np.quantile(homes, [0.05, 0.95], axis=0))))
    far_m = max(_FAR_M, spread_m, 5 * (job.values["radius"] or 0) / straight.cost_per_metre)
    for name, sites in _site_layers(job):
        if (gap_m := straight.least(sites).min() / straight.cost_per_metre) > far_m:
            raise InputError(
                "{demand} and {sites} lie nowhere near each other: their closest points are {km} km apart. "
                "Check that each layer has the right CRS, and that x and y are not swapped.",
                demand=demand,
                sites=name,
                km=round(gap_m / 1000),
            )


def _check_on_streets(job: Parcel, straight: StraightLine, network: Travel) -> None:
    names = job.values["names"]
    layers = [(names["demand"], straight.demand_located, network.demand_located)]
    layers += [(name, straight.site_located[sites], network.site_located[sites]) for name, sites in _site_layers(job)]
    for name, placed, joined in layers:
        about = {"layer": name, "streets": names["streets"], "metres": job.values["max_snap_m"]}
        if not joined.any():
            raise InputError(
                "{layer} and {streets} lie nowhere near each other: no point is within {metres} m of a usable street. "
                "Check that each layer has the right CRS, or raise MAX_SNAP.",
                **about,
            )
        if off := int((placed & ~joined).sum()):
            network.notes.append(
                Note(
                    "{layer}: {n} {n:point has|points have} no usable street of {streets} within {metres} m, and "
                    "{n:counts|count} as unlocated. Raise MAX_SNAP, or add the missing streets.",
                    n=off,
                    warning=True,
                    **about,
                )
            )
