"""The job that shows an installation to work: every library loads, and CP-SAT solves on two workers.

It also compiles the annealer, which numba then keeps in its cache.
"""

import platform
from importlib import metadata, util

import chardet
import numba
import numpy as np
import ortools
import pyproj
import scipy
import shapely

from ..models.collection_routes import collection_routes
from ..records.preparing import CheckAnswer, CheckJob
from ..search.annealing import loading
from ..search.clock import Clock, Search
from ..search.cpsat import Model
from ..travel.network import Network
from ..travel.streets import Streets
from .reporter import Reporter

_RING = 11


def run(job: CheckJob, reporter: Reporter) -> CheckAnswer:
    model, ring = Model(), np.arange(_RING)
    x = model.variables(np.ones(_RING))
    model.rows(_RING, (ring, x, 1), (ring, np.roll(x, 1), 1), upper=1)
    model.maximise(x, np.ones(_RING))
    outcome = model.solve(Clock.start(Search()), num_workers=2, cp_model_presolve=False)
    if not outcome.finished or outcome.bound != _RING // 2:
        raise RuntimeError("CP-SAT gave a wrong answer to the test problem.")

    equator = Streets([shapely.LineString([(0, 0), (1, 0)])])
    if round(Network([(0, 0)], [(1, 0)], equator, crs="EPSG:4326").costs().cost[0]) != 111_319:
        raise RuntimeError("The test distance came out wrong.")
    loading.load()
    libraries = ortools, numba, np, scipy, shapely, pyproj, chardet
    versions = {library.__name__: library.__version__ for library in libraries}
    if util.find_spec("pyvrp"):
        if collection_routes([[0, 2, 1], [2, 0, 1], [1, 1, 0]], 2).driving != 4:
            raise RuntimeError("The test route came out wrong.")
        versions["pyvrp"] = metadata.version("pyvrp")
    return CheckAnswer({"Python": platform.python_version(), **versions})
