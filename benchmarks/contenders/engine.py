"""Dropsite's engine, from coordinates or a matrix to a verified plan."""

from __future__ import annotations

import time

import dropsite_engine as engine

from . import case


def main() -> None:
    """`model` names the function, `options` are its arguments, and the arrays besides are the Problem's."""
    settings, arrays = case.read()
    radius, began = settings.get("radius"), time.monotonic()
    if "matrix" in arrays:
        costs = engine.Costs.from_matrix(arrays.pop("matrix"))
    elif "streets" in arrays:
        import shapely

        streets = engine.Streets(shapely.linestrings(arrays.pop("streets"), indices=arrays.pop("street_of")))
        network, paths = engine.Network(arrays.pop("homes"), arrays.pop("sites"), streets), time.monotonic()
        costs = network.costs(radius)
    else:
        costs = engine.StraightLine(arrays.pop("homes"), arrays.pop("sites"), crs=settings.get("crs")).costs(radius)
    travel_s = time.monotonic() - began
    if "model" not in settings:
        case.answer(pairs=len(costs), travel_s=travel_s, search_s=time.monotonic() - paths)
        return
    options = {**settings["options"], **({"legs": arrays.pop("legs")} if "legs" in arrays else {})}
    model, problem = getattr(engine, settings["model"]), engine.Problem(costs, radius, **arrays)
    began = time.monotonic()
    plan = model(problem, **options, search=engine.Search(settings["limit"], settings.get("seed", 0)))
    figures = {name: getattr(plan, name) for name in ("objective", "bound", "gap", "proven", "open_sites")}
    case.answer(**figures, near=(plan.tier == 1).sum(), travel_s=travel_s, search_s=time.monotonic() - began)


if __name__ == "__main__":
    main()
