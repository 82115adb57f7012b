"""A published case with a mixed fleet, by Dropsite or by PyVRP `alone`."""

from __future__ import annotations

import dropsite_engine as engine
import numpy as np
import pyvrp
from pyvrp.constants import MAX_VALUE
from pyvrp.stop import MaxRuntime

from . import case

_SCALE = 1000  # of PyVRP's reader
_NO_WAY = 10**8  # with its reader's own figure for that, PyVRP's sums overflow, and its search may never end


def main() -> None:
    """The cost is that of the distance and of the trucks."""
    settings, _ = case.read()
    data = pyvrp.read(settings["file"], round_func="exact")
    if settings["alone"]:
        barring = [np.minimum(own, _NO_WAY) for own in data.distance_matrices()]
        data = data.replace(distance_matrices=barring, duration_matrices=barring)
        case.answer(cost=pyvrp.solve(data, MaxRuntime(settings["limit"]), collect_stats=False).cost() / _SCALE)
        return
    clients, trucks = data.clients(), data.vehicle_types()
    nodes = np.roll(np.arange(data.num_locations), -data.num_depots)
    tables = [own[np.ix_(nodes, nodes)] for own in data.distance_matrices()]
    least = np.min(tables, axis=0)
    types = [
        engine.TruckType(
            count=truck.num_available,
            capacity=truck.capacity[0],
            depot=truck.start_depot,
            shift=min(truck.shift_duration / _SCALE, 1e7),
            end=min(truck.tw_late / _SCALE, 1e7),
            trips=1,
            cost_cycle=truck.fixed_cost / _SCALE,
            cost_driving=truck.unit_distance_cost,
        )
        for truck in trucks
    ]
    plan = engine.collection_routes(
        np.where(least < MAX_VALUE, least / _SCALE, np.inf),
        len(clients),
        engine.Fleet(unload_time=0, types=types),
        load=[client.delivery[0] for client in clients],
        stop_time=[client.service_duration / _SCALE for client in clients],
        earliest=[client.tw_early / _SCALE for client in clients],
        latest=[client.tw_late / _SCALE if client.tw_late < MAX_VALUE else np.inf for client in clients],
        allowed=[tables[truck.profile][-1, : len(clients)] < MAX_VALUE for truck in trucks],
        search=engine.Search(settings["limit"]),
    )
    used = [(trucks[route.type], route.legs.sum()) for route in plan.routes]
    cost = sum(truck.fixed_cost / _SCALE + truck.unit_distance_cost * length for truck, length in used)
    case.answer(cost=cost, left_out=np.count_nonzero(plan.reason))


if __name__ == "__main__":
    main()
