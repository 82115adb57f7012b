"""The suite. It prints its tables as Markdown, and fails if any answer is wrong."""

from __future__ import annotations

import argparse
import compileall
import os
import platform
import sys
from importlib import metadata

from . import city, council, fleets, importing, large, many_sites, panel, published, routes, towns
from .measure import ROOT, Bench

PARTS = {
    "spopt": towns.against_spopt,
    "textbook": towns.against_textbook,
    "streets": towns.street_costs,
    "census": published.census_covering,
    "orlib": published.medians_and_centres,
    "pmedcap": published.capacitated_medians,
    "blocks": published.city_blocks,
    "capacity": large.capacity,
    "many-sites": many_sites.quality,
    "limits": many_sites.time_limits,
    "council": council.floors_and_years,
    "containers": council.containers,
    "small-towns": council.small_towns,
    "single-days": routes.single_days,
    "cycles": routes.cycles,
    "trips": routes.against_pyvrp,
    "town-routes": routes.las_palmas,
    "fleets": fleets.against_pyvrp,
    "kim": fleets.kim,
    "own-trucks": fleets.own_trucks,
    "tours": published.tours,
    "long-tours": large.long_tours,
    "regions": large.regions,
    "panel": panel.what_ifs,
    "import": importing.one_town,
    "readings": importing.readings,
    "city": city.scale,
}


def main() -> None:
    """Run the parts that are named, or all."""
    parser = argparse.ArgumentParser(prog="make bench ARGS=", description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(PARTS))
    parser.add_argument("--quick", action="store_true", help="the smallest cases of each part")
    parser.add_argument("--resume", action="store_true", help="reuse the measurements that an earlier run finished")
    parser.add_argument("--limit", type=float, default=60, help="Dropsite's time limit, in seconds")
    parser.add_argument("--peer-limit", type=float, default=300, help="the peers' limit for a proof, in seconds")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(PARTS):
        parser.error(f"there is no part {unknown.pop()}")
    if not os.environ.get("DROPSITE_DATA"):
        parser.error("set DROPSITE_DATA to the folder of reference data; docs/performance.md lists what it holds")

    versions = [f"{name} {metadata.version(name)}" for name in ("dropsite-engine", "ortools", "numpy", "scipy")]
    peers = (ROOT / "benchmarks" / "peers.txt").read_text().replace("==", " ").splitlines()
    print(f"{os.cpu_count()} cores, Python {platform.python_version()}, {', '.join(versions + peers)}")
    compileall.compile_dir(ROOT / "engine", quiet=1)  # as pip has done for the peers
    bench = Bench(asked.quick, asked.resume, asked.limit, asked.peer_limit, [])
    for name in asked.parts or PARTS:
        PARTS[name](bench)
    if bench.faults:
        sys.exit("Wrong answers:\n" + "\n".join(bench.faults))


if __name__ == "__main__":
    main()
