"""Street costs kept in a folder between runs, so that a what-if need not work them out again."""

from __future__ import annotations

import hashlib
import json
import tempfile
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from .. import __version__
from ..arrays import Floats, Ints, Mask, spans
from ..messages import Note
from ..records import wire
from ..records.parts import Facts, Pairs, StreetsPart
from ..records.wire import Record
from ..travel.costs import Costs
from ..travel.graph import Graph
from ..travel.ground import Ground
from ..travel.network import Network

_KEPT = 4  # networks in a folder: more spare a planner who changes settings back and forth, and take more disk
_NAME = "costs"


@dataclass(frozen=True, eq=False)
class _Joined(Record):
    """Where points join the graph, as in `Network`."""

    located: Mask
    node: Ints
    leg: Floats


@dataclass(frozen=True, eq=False)
class _Stored(Record):
    """A network with its costs."""

    graph: dict[str, Any]
    corner: Mask
    demand: _Joined
    site_xy: Floats
    sites: _Joined
    pairs: Pairs
    direct: Pairs


class CachedNetwork(Network):
    """The network of a study that names a `cache` folder. Sites are known again by their position."""

    def __init__(self, facts: Facts, streets: StreetsPart, build: Callable[[], Network]) -> None:
        folder, site_xy = Path(streets.cache) / _key(facts, streets), facts.sites.xy
        stored = wire.load(_Stored, folder, _NAME) if wire.is_saved(folder, _NAME) else None
        places = {place.tobytes(): site for site, place in enumerate(stored.site_xy)} if stored else {}
        earlier = np.array([places.get(place.tobytes(), -1) for place in site_xy])
        if stored and (earlier >= 0).all():
            self._restore(stored, earlier, facts)
        else:
            vars(self).update(vars(build()))
        fresh = self.costs_of(earlier < 0, facts.travel.radius)
        pairs = [(fresh.demand, fresh.site, fresh.cost)]
        if stored:
            pairs.append(_renumbered(stored.pairs, stored, earlier))
            self.notes.append(Note("The travel costs of {n} {n:site are|sites are} reused.", n=(earlier >= 0).sum()))
        self._costs = Costs.from_pairs(len(self.demand_xy), len(site_xy), *map(np.concatenate, zip(*pairs)))
        if (earlier < 0).any():
            self._store(folder)

    def costs(self, radius: float | None = None) -> Costs:
        return self._costs.within(radius)

    def _restore(self, stored: _Stored, earlier: Ints, facts: Facts) -> None:
        demand, sites = stored.demand, stored.sites
        self.graph, self.corner, self.notes = Graph(**stored.graph), stored.corner, []
        self.demand_xy, self.site_xy = facts.demand.xy, facts.sites.xy
        self.direct = Costs.from_pairs(len(self.demand_xy), len(earlier), *_renumbered(stored.direct, stored, earlier))
        self.ground = Ground.of(facts.crs, self.demand_xy)
        self.demand_located, self.demand_node, self.demand_leg = demand.located, demand.node, demand.leg
        self.site_located, self.site_node, self.site_leg = (
            sites.located[earlier],
            sites.node[earlier],
            sites.leg[earlier],
        )

    def _store(self, folder: Path) -> None:
        """Whole or not at all; and only the newest few are kept."""
        stored = _Stored(
            {own.name: getattr(self.graph, own.name) for own in fields(Graph)},
            self.corner,
            _Joined(self.demand_located, self.demand_node, self.demand_leg),
            self.site_xy,
            _Joined(self.site_located, self.site_node, self.site_leg),
            Pairs(self._costs.demand, self._costs.site, self._costs.cost),
            Pairs(self.direct.demand, self.direct.site, self.direct.cost),
        )
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as name:
            (draft := Path(name) / "new").mkdir()
            wire.save(stored, draft, _NAME)
            others = sorted(
                (other for other in folder.parent.glob("network-*") if other != folder),
                key=lambda other: -other.stat().st_mtime,
            )
            for old in [*others[_KEPT - 1 :], *[folder] * folder.exists()]:
                old.rename(Path(name) / old.name)
            draft.rename(folder)


def _renumbered(pairs: Pairs, stored: _Stored, earlier: Ints) -> tuple[Ints, Ints, Floats]:
    """The stored pairs of the sites that are known again, under their present numbers."""
    by_site = Costs.from_pairs(len(stored.site_xy), len(stored.demand.node), pairs.end, pairs.start, pairs.cost)
    known = np.flatnonzero(earlier >= 0)
    entries, lengths = spans(by_site.starts, earlier[known])
    return by_site.site[entries], known.repeat(lengths), by_site.cost[entries]


def _key(facts: Facts, streets: StreetsPart) -> str:
    """Everything that the costs depend on, the sites aside."""
    arrays: dict[str, Any] = {}
    travel = replace(facts.travel, streets=replace(streets, layer="", cache=""))
    digest = hashlib.sha256(json.dumps(wire.packed([__version__, facts.crs, facts.demand.xy, travel], arrays)).encode())
    for array in arrays.values():
        digest.update(str(array.shape).encode() + array.tobytes())
    return f"network-{digest.hexdigest()[:32]}"
