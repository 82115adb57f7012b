"""What a model tells the annealer: what a choice of sites is worth, and which duties it has.

A *unit* is a site with a stream, numbered site by site. Most models have one stream, and their units are their sites.
"""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..arrays import Floats, Ints, Mask
from ..travel.costs import Costs


@dataclass(frozen=True, eq=False)
class Rows:
    """Demand that counts by how many of the units in its row of `reach` are open.

    Attributes:
        worth: what each row is worth. Its units earn the landscape's `levels` of that, one after another.
        need: how many units it takes to earn the last level.
        amounts, least: what each row then adds to each duty, and what each duty must get.
        parts: for rows that have no units of their own, the earlier rows that each stands for.
    """

    reach: sparse.csr_array
    worth: Floats | float = 0.0
    need: Ints | int = 1
    amounts: sparse.csr_array | None = None
    least: Floats = field(default_factory=lambda: np.zeros(0))
    parts: Ints | None = None


@dataclass(frozen=True, eq=False)
class Holdings:
    """The kits that hold the units' loads.

    Attributes:
        table: each unit's first and last kit. Those between rise in what they hold.
        cheapest: for each kit, the cheapest of its table that holds as much.
        space: for each site, the most area that its kits may take.
        usual: for each stream, a usual site's load.
    """

    table: Ints
    holds: Floats
    cost: Floats
    area: Floats
    cheapest: Ints
    space: Floats
    usual: Floats

    @classmethod
    def up_to(cls, capacity: Floats, usual: float) -> Holdings:
        """Each site has one kit, which costs nothing."""
        site, nothing = np.arange(len(capacity)), np.zeros(len(capacity))
        return cls(np.column_stack([site, site]), capacity, nothing, nothing, site, nothing, np.array([usual]))


@dataclass(frozen=True, eq=False)
class Landscape:
    """A choice is worth its rows, the pairs that are used and its sites' value, less `thrift` times its cost.

    The cost is the rules' price of its sites and that of their kits. It may not exceed the rules' money.

    Attributes:
        usual: for each stream, what a usual site adds to the worth. Temperatures and penalties are shares of that.
        hot, cold: the first and last temperature.
        penalty: the least, for a usual site's load too much: less to repair against free moves.
        costs, pair_value, load: each point uses its pair with the nearest open unit, and brings its load there.
        may, core: for each site, the streams that it may take, and those that it has whenever it is open.
        stays: the sites that are open with no stream at all.
        together: the share of the moves that have all of a site's streams, and not one.
    """

    usual: Floats | float
    hot: float
    cold: float
    rows: tuple[Rows, ...] = ()
    levels: Floats = field(default_factory=lambda: np.ones(1))
    costs: Costs | None = None
    pair_value: Floats | float = 0.0
    load: Floats | float = 0.0
    holdings: Holdings | None = None
    site_value: Floats | float = 0.0
    thrift: float = 0.0
    penalty: float = 2.0
    may: Mask | None = None
    core: Mask | None = None
    stays: Mask | bool = False
    together: float = 0.0
