"""The job that generates candidate sites: one set, or one for each of several seeds."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..arrays import Floats, totals
from ..messages import InputError
from ..prepare import candidates
from ..search.clock import Clock, Search
from ..travel.ground import Ground
from ..travel.streets import geometries
from .wire import Parcel
from .worker import Reporter


def run(job: Parcel, reporter: Reporter) -> Parcel:
    """Returns each candidate's position, its sample, and the demand to which it is the nearest."""
    values, xy, weight = job.values, job.arrays["demand_xy"], job.arrays["weight"]
    reporter.stage("candidates")
    ground = Ground.of(values["crs"], xy)
    counted = ground.located(xy) & (weight > 0)
    if not counted.any():
        raise InputError(
            "{layer}: no feature has a usable position. Check the layer's geometry and its CRS.",
            layer=values["names"]["demand"],
        )
    homes, weight = ground.to_plane(xy[counted]), weight[counted]

    found = []
    for sample in range(values["samples"]):
        sites = _generate(
            job, ground, homes, weight, Clock.start(Search(values["time_limit"], values["seed"] + sample))
        )
        if not len(sites):
            raise InputError("No street passes within RADIUS of the demand. Check the layers' CRS, or raise RADIUS.")
        metres, nearest = KDTree(sites).query(homes)
        served = [totals(nearest, amount, len(sites)) for amount in (np.ones(len(homes)), weight)]
        found.append((ground.from_plane(sites), np.full(len(sites), sample + 1), *served))
        reporter.send("done", share=(sample + 1) / values["samples"])
    columns = dict(zip(("xy", "sample", "n_demand", "weight"), map(np.concatenate, zip(*found))))
    return Parcel({"mean_m": np.average(metres, weights=weight), "max_m": metres.max()}, columns)


def _generate(job: Parcel, ground: Ground, homes: Floats, weight: Floats, clock: Clock) -> Floats:
    values = job.values
    if values["method"] == "covering":
        return candidates.by_covering(homes, weight, values["count"], values["radius"], values["sample_size"], clock)
    if values["method"] == "clusters":
        return candidates.by_clusters(homes, weight, values["count"], clock)
    if values["method"] == "grid":
        return candidates.on_grid(homes, values["spacing_m"])
    lines = shapely.transform(geometries(job.shapes["streets"]), ground.to_plane)
    return candidates.along_streets(
        homes, lines[np.isfinite(shapely.length(lines))], values["spacing_m"], values["radius"]
    )
