"""Street costs kept in a folder between runs, so that a what-if need not work them out again."""

from __future__ import annotations

import hashlib
import json
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np

from .. import __version__
from ..arrays import spans
from ..messages import Note
from ..travel.costs import Costs
from ..travel.ground import Ground
from ..travel.network import Network
from ..travel.streets import Graph
from .wire import Parcel

_GRAPH = ("xy", "tail", "head", "metres", "pace")
_OF_DEMAND = ("demand_located", "demand_node", "demand_leg")
_OF_SITES = ("site_xy", "site_located", "site_node", "site_leg")
_KEPT = 4


class CachedNetwork(Network):
    """The network of a job that names a `cache` folder. Sites are known again by their position."""

    def __init__(self, job: Parcel, build: Callable[[], Network]) -> None:
        folder, site_xy, radius = Path(job.values["cache"]) / _key(job), job.arrays["site_xy"], job.values["radius"]
        stored = Parcel.read(folder, "network") if (folder / "network.json").exists() else None
        places = {place.tobytes(): site for site, place in enumerate(stored.arrays["site_xy"])} if stored else {}
        earlier = np.array([places.get(place.tobytes(), -1) for place in site_xy])
        if stored and (earlier >= 0).all():
            self.graph = Graph(*(stored.arrays[name] for name in _GRAPH))
            vars(self).update({name: stored.arrays[name] for name in _OF_DEMAND}, corners=stored.values["corners"])
            vars(self).update({name: stored.arrays[name][earlier] for name in _OF_SITES})
            self.demand_xy, self.notes = job.arrays["demand_xy"], []
            self.ground = Ground.of(job.values["crs"], self.demand_xy)
        else:
            vars(self).update(vars(build()))

        fresh = self.costs_of(earlier < 0, radius)
        pairs = [(fresh.demand, fresh.site, fresh.cost)]
        if stored:
            by_site = Costs.from_pairs(
                len(stored.arrays["site_xy"]),
                len(self.demand_xy),
                *(stored.arrays[name] for name in ("site", "demand", "cost")),
            )
            known = np.flatnonzero(earlier >= 0)
            entries, lengths = spans(by_site.starts, earlier[known])
            pairs.append((by_site.site[entries], known.repeat(lengths), by_site.cost[entries]))
            self.notes.append(Note("The travel costs of {n} {n:site are|sites are} reused.", n=len(known)))
        self._costs = Costs.from_pairs(len(self.demand_xy), len(site_xy), *map(np.concatenate, zip(*pairs)))
        if (earlier < 0).any():
            self._store(folder)

    def costs(self, radius: float | None = None) -> Costs:
        return self._costs.within(radius)

    def _store(self, folder: Path) -> None:
        """Whole or not at all; and only the newest few are kept."""
        arrays = {name: getattr(self.graph, name) for name in _GRAPH}
        arrays |= {name: getattr(self, name) for name in (*_OF_DEMAND, *_OF_SITES)}
        arrays |= {name: getattr(self._costs, name) for name in ("demand", "site", "cost")}
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as name:
            (draft := Path(name) / "new").mkdir()
            Parcel({"corners": self.corners}, arrays).write(draft, "network")
            others = sorted(
                (other for other in folder.parent.glob("network-*") if other != folder),
                key=lambda other: -other.stat().st_mtime,
            )
            for old in [*others[_KEPT - 1 :], *[folder] * folder.exists()]:
                old.rename(Path(name) / old.name)
            draft.rename(folder)


def _key(job: Parcel) -> str:
    """Everything that the costs depend on, the sites aside."""
    settings = [job.values[name] for name in ("crs", "radius", "speed_kmh", "tolerance_m", "max_snap_m")]
    digest = hashlib.sha256(json.dumps([__version__, settings]).encode())
    for name in ("demand_xy", "directions", "street_speed_kmh"):
        digest.update(name.encode() + job.arrays.get(name, np.zeros(0)).tobytes())
    for name in ("streets", "barriers"):
        digest.update(name.encode() + b"|".join(job.shapes.get(name, ())))
    return f"network-{digest.hexdigest()[:32]}"
