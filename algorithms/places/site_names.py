"""What to call the sites, before a plan gives them numbers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...i18n import tr
from ...layers.addresses import Addresses
from .places import Places, Sites


@dataclass(frozen=True, eq=False)
class SiteNames:
    """`by_layer` holds the name, or "", of each row of the sites' layers."""

    sites: Sites
    by_layer: dict[Places, list[str]]
    addresses: Addresses
    _found: dict[tuple[Places, int], str] = field(default_factory=dict)

    @cached_property
    def own(self) -> list[str]:
        return [self.by_layer[places][row] for places, row in self.sites.origin]

    def streets(self, rows: Iterable[int]) -> list[str]:
        return [self._street(*self.sites.origin[row]) for row in rows]

    def of(self, rows: Iterable[int]) -> list[str]:
        """A different name for each of these sites."""
        return [self._called(*self.sites.origin[row], str(self.sites.ids[row])) for row in rows]

    def of_plots(self, rows: list[int]) -> list[str]:
        """Each with its id, in words that cannot pass for a house number."""
        plots = (tr("plot {id}", id=str(self.sites.ids[row])) for row in rows)
        words = zip((self.own[row] for row in rows), self.streets(rows), plots)
        return [", ".join(dict.fromkeys(filter(None, parts))) for parts in words]

    def of_banned(self, most: int) -> list[str]:
        """The first few candidates that may not open."""
        listed = self.sites.candidates
        rows = np.flatnonzero(self.sites.banned)[:most].tolist()
        return [self._called(listed, row, str(listed.ids[row])) for row in rows] if listed else []

    def _called(self, places: Places, row: int, own_id: str) -> str:
        name = self.by_layer[places][row]
        if name and self._uses[name] <= 1:
            return name
        words = ", ".join(dict.fromkeys(filter(None, (name, self._street(places, row)))))
        return f"{words} ({own_id})" if words else own_id

    @cached_property
    def _uses(self) -> Counter[str]:
        return Counter(self.own)

    @cached_property
    def _given_streets(self) -> dict[Places, list[str]]:
        return {places: self.addresses.streets_in(places.layer) for places in self.by_layer}

    def _street(self, places: Places, row: int) -> str:
        if (places, row) not in self._found:
            self._found[places, row] = (
                self._given_streets[places][row] or self.addresses.streets_at(places.xy[[row]])[0]
            )
        return self._found[places, row]
