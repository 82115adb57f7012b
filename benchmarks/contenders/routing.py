"""Dropsite's routes from a table of times; or with `file`, a case of the X set, which PyVRP may also run `alone`."""

from __future__ import annotations

import dropsite_engine as engine
import numpy as np
import pyvrp
from pyvrp.stop import MaxRuntime

from . import case


def main() -> None:
    """`fleet` has the arguments of a Fleet, and `types` and `tips` those of each TruckType and Tip."""
    settings, arrays = case.read()
    if "file" in settings:
        data = pyvrp.read(settings["file"], round_func="round")
        if settings["alone"]:
            case.answer(driving=pyvrp.solve(data, MaxRuntime(settings["limit"]), collect_stats=False).cost())
            return
        nodes = np.roll(np.arange(data.num_locations), -1)
        arrays = {"minutes": data.distance_matrix(0)[np.ix_(nodes, nodes)], "stop_time": 0}
        arrays["load"] = [client.delivery[0] for client in data.clients()]
        settings["fleet"] = {"capacity": data.vehicle_type(0).capacity[0], "shift": 1e7, "unload_time": 0}
    types = [engine.TruckType(**own) for own in settings.get("types", ())]
    minutes, fleet = arrays.pop("minutes"), engine.Fleet(**settings["fleet"], types=types)
    arrays["tips"] = [engine.Tip(**own) for own in settings.get("tips", ())]
    plan = engine.collection_routes(
        minutes, len(arrays["load"]), fleet, **arrays, search=engine.Search(settings["limit"])
    )
    case.answer(driving=plan.driving, bound=plan.driving_bound, left_out=np.count_nonzero(plan.reason))


if __name__ == "__main__":
    main()
