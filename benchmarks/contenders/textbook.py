"""CP-SAT with its default settings on the textbook models: maximal covering, and Lin and Chen's first region."""

from __future__ import annotations

import os
from typing import Any

import numpy as np
from ortools.sat.python import cp_model
from scipy.spatial import KDTree

from . import case


def covering(model: Any, settings: dict[str, Any], arrays: dict[str, Any]) -> list[Any]:
    """One variable for each home and each site."""
    sites = [model.new_bool_var("") for _ in arrays["sites"]]
    covered = [model.new_bool_var("") for _ in arrays["homes"]]
    for home, near in zip(covered, KDTree(arrays["sites"]).query_ball_point(arrays["homes"], settings["radius"])):
        model.add(home <= sum(sites[site] for site in near))
    model.add(sum(sites) <= settings["options"]["count"])
    model.maximize(sum(covered))
    return sites


def region(model: Any, settings: dict[str, Any], arrays: dict[str, Any]) -> list[Any]:
    """A cell is in the region when its row and its column are; those form a stretch each."""
    marked, lines = arrays["marked"], []
    for size in marked.shape:
        used, begins = ([model.new_bool_var("") for _ in range(size)] for _ in range(2))
        for index in range(size):
            model.add(begins[index] >= used[index] - (used[index - 1] if index else 0))
        model.add(sum(begins) <= 1)
        lines.append(used)
    model.add_allowed_assignments([_count(model, used) for used in lines], settings["shapes"])
    inside = []
    for row, column in np.argwhere(marked):
        inside.append(cell := model.new_bool_var(""))
        model.add(cell >= lines[0][row] + lines[1][column] - 1)
    model.minimize(sum(inside))
    return []


def _count(model: Any, used: list[Any]) -> Any:
    count = model.new_int_var(0, len(used), "")
    model.add(count == sum(used))
    return count


def main() -> None:
    """On all cores."""
    settings, arrays = case.read()
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    sites = (region if "marked" in arrays else covering)(model, settings, arrays)
    solver.parameters.max_time_in_seconds, solver.parameters.num_workers = settings["limit"], os.cpu_count()
    proven = solver.solve(model) == cp_model.OPTIMAL
    chosen = [site for site, variable in enumerate(sites) if solver.value(variable)]
    case.answer(open_sites=chosen, objective=solver.objective_value, proven=proven, search_s=solver.wall_time)


if __name__ == "__main__":
    main()
