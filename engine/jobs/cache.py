"""Street costs kept in a folder between runs, so that a what-if need not work them out again."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any

import numpy as np

from .. import __version__
from ..arrays import Floats, Ints
from ..folders import scratch
from ..messages import Note
from ..record import Record
from ..records import wire
from ..records.parts import Facts, Pairs, StreetsPart
from ..travel.costs import Costs
from ..travel.graph import Graph
from ..travel.ground import Ground
from ..travel.network import Network

_KEPT = 4  # networks in a folder: more spare a planner who changes settings back and forth, and take more disk
_NAME, _FORMAT = "costs", 3
_ARRAYS = "corner", "demand_located", "demand_node", "demand_leg", "site_xy", "site_located", "site_node", "site_leg"


@dataclass(frozen=True, eq=False)
class _Stored(Record):
    """A network with its costs, and what was said when it was built."""

    graph: dict[str, Any]
    arrays: dict[str, Any]
    pairs: Pairs
    direct: Pairs
    notes: list[Note]


class CachedNetwork(Network):
    """The network of a study that names a `cache` folder. Sites are known again by their position."""

    def __init__(self, facts: Facts, streets: StreetsPart, build: Callable[[], Network]) -> None:
        folder, site_xy = Path(streets.cache) / _key(facts, streets), facts.sites.xy
        stored = wire.load(_Stored, folder, _NAME) if wire.is_saved(folder, _NAME) else None
        earlier = _known_again(site_xy, stored.arrays["site_xy"] if stored else site_xy[:0])
        if stored and (earlier >= 0).all():
            self._restore(stored, earlier, facts)
            n_sites = len(earlier) - (len(facts.history.former_xy) if facts.history else 0)  # nobody goes to the others
            self._costs = _renumbered(stored.pairs, stored, np.where(np.arange(len(earlier)) < n_sites, earlier, -1))
        else:
            vars(self).update(vars(build()))
            known = [_renumbered(stored.pairs, stored, earlier)] if stored else []
            self._costs = self.costs_of(earlier < 0, facts.travel.widest, *known)
            self._store(folder)
        if stored:
            self.notes.append(Note("The travel costs of {n} {n:site are|sites are} reused.", n=(earlier >= 0).sum()))

    def costs(self, radius: float | None = None) -> Costs:
        return self._costs.within(radius)

    def _restore(self, stored: _Stored, earlier: Ints, facts: Facts) -> None:
        self.graph, self.notes = Graph(**stored.graph), list(stored.notes)
        self.demand_xy, self.ground = facts.demand.xy, Ground.of(facts.crs, facts.demand.xy)
        self.direct = _renumbered(stored.direct, stored, earlier)
        for name, array in stored.arrays.items():
            setattr(self, name, array[earlier] if name.startswith("site") else array)

    def _store(self, folder: Path) -> None:
        """Whole or not at all; and only the newest few are kept."""
        stored = _Stored(
            {field.name: getattr(self.graph, field.name) for field in fields(Graph)},
            {name: getattr(self, name) for name in _ARRAYS},
            Pairs(self._costs.demand, self._costs.site, self._costs.cost),
            Pairs(self.direct.demand, self.direct.site, self.direct.cost),
            self.notes,
        )
        with scratch(folder.parent) as aside:
            (draft := aside / "new").mkdir()
            wire.save(stored, draft, _NAME)
            if folder.exists():
                folder.rename(aside / folder.name)
            for old in sorted(folder.parent.glob("network-*"), key=lambda other: -other.stat().st_mtime)[_KEPT - 1 :]:
                old.rename(aside / old.name)
            draft.rename(folder)


def _known_again(site_xy: Floats, stored_xy: Floats) -> Ints:
    """For each site a stored one on its spot, or -1. Several on one spot are paired off in order, and none twice."""
    on_spot: dict[bytes, list[int]] = {}
    for site, place in enumerate(stored_xy):
        on_spot.setdefault(place.tobytes(), []).append(site)
    spots = (on_spot.get(place.tobytes()) for place in site_xy)
    return np.array([sites.pop(0) if sites else -1 for sites in spots])


def _renumbered(pairs: Pairs, stored: _Stored, earlier: Ints) -> Costs:
    """The stored pairs of the sites that are known again, under their present numbers."""
    known, now = np.flatnonzero(earlier >= 0), np.full(len(stored.arrays["site_xy"]), -1, np.int32)
    now[earlier[known]] = known
    site = now[pairs.end]
    costs = Costs(len(stored.arrays["demand_node"]), len(earlier), pairs.start, site, pairs.cost).where(site >= 0)
    in_order = (np.diff(earlier[known]) > 0).all()  # as after a ban: the pairs then need no sorting
    return costs if in_order else Costs.from_pairs(**vars(costs))


def _key(facts: Facts, streets: StreetsPart) -> str:
    """Everything that the costs depend on, the sites aside."""
    arrays: dict[str, Any] = {}
    travel = replace(facts.travel, streets=replace(streets, layer="", cache=""))
    basis = wire.packed([__version__, _FORMAT, facts.crs, facts.demand.xy, travel], arrays)
    digest = hashlib.sha256(json.dumps(basis).encode())
    for array in arrays.values():
        digest.update(str(array.shape).encode() + array.tobytes())
    return f"network-{digest.hexdigest()[:32]}"
