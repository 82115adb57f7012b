"""The job that shows an installation to work: every library loads, and CP-SAT solves on two workers.

It also compiles the inner loops, which numba then keeps in its cache.
"""

import platform
from dataclasses import replace
from importlib import metadata, util

import chardet
import dateparser
import numba
import numpy as np
import odfdo
import ortools
import osmium
import pyproj
import scipy
import shapely

from ..models.collection_routes import collection_routes
from ..problem import Problem
from ..records.preparing import CheckAnswer, CheckJob
from ..search.annealing import loading
from ..search.capacity.packing import packings
from ..search.capacity.task import Allocation, Task
from ..search.clock import Clock, Search
from ..search.cpsat import Model
from ..search.rules import Rules
from ..travel.costs import Costs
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
    _compile()
    libraries = ortools, numba, np, scipy, shapely, pyproj, chardet, dateparser, odfdo
    versions = {library.__name__: library.__version__ for library in libraries}
    versions[osmium.__name__] = metadata.version("osmium")
    if util.find_spec("pyvrp"):
        if collection_routes([[0, 2, 3], [2, 0, 1], [1, 2, 0]], 1, node_of=[0, 0, 1]).driving != 3:
            raise RuntimeError("The test route came out wrong.")
        versions["pyvrp"] = metadata.version("pyvrp")
    return CheckAnswer({"Python": platform.python_version(), **versions})


def _compile() -> None:
    loading.load()
    problem, clock = Problem(Costs.from_matrix([[1, 2], [2, 1]]), capacity=1), Clock.start(Search(0))
    task = replace(Task.of(problem, Rules.of(problem)), needed=problem.needs_site)
    start = Allocation(np.ones(2, bool), np.array([0, 2]))
    list(packings(task.aiming(task.short_travel()), start, clock, clock.random()))
