"""What to call the sites, before a plan gives them numbers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...i18n import tr
from ...layers import name_fields
from ...layers.addresses import Addresses
from ...layers.ids import Id
from .places import Places, Sites


@dataclass(frozen=True, eq=False)
class SiteNames:
    """`by_layer` holds the name, or "", of each row of the sites' layers."""

    sites: Sites
    by_layer: dict[Places, list[str]]
    addresses: Addresses
    _found: dict[bytes, str]  # streets by position, which a what-if reuses

    @cached_property
    def own(self) -> list[str]:
        return [self.by_layer[places][row] for places, row in self.sites.origin]

    @cached_property
    def in_messages(self) -> list[Id]:
        """For the engine: the planner's name and code, or else the id."""
        codes = [self._codes[places][row] for places, row in self.sites.origin]
        rows = zip(self.own, codes, self.sites.ids)
        return [_coded(name, code or str(own_id)) if name or code else own_id for name, code, own_id in rows]

    def title(self, row: int) -> str:
        """Of a new site, whose number tells it from the others."""
        places, at = self.sites.origin[row]
        name = self.own[row]
        words = name if name and self._uses[name] <= 1 else self._with_street(places, at)
        return _coded(words, self._codes[places][at]) or tr("plot {id}", id=str(self.sites.ids[row]))

    def plain(self, row: int) -> str:
        """Without looking its street up."""
        places, at = self.sites.origin[row]
        return _coded(self.own[row], self._codes[places][at]) or str(self.sites.ids[row])

    def streets(self, rows: Iterable[int]) -> list[str]:
        return [self._street(*self.sites.origin[row]) for row in rows]

    def of(self, rows: Iterable[int]) -> list[str]:
        """A different name for each of these sites."""
        return [self._called(*self.sites.origin[row], str(self.sites.ids[row])) for row in rows]

    def of_plots(self, rows: list[int]) -> list[str]:
        return [told_apart(self.title(row), self.sites.ids[row]) for row in rows]

    def of_banned(self, most: int) -> list[str]:
        """The first few candidates that may not open."""
        listed = self.sites.candidates
        rows = np.flatnonzero(self.sites.banned)[:most].tolist()
        return [self._called(listed, row, str(listed.ids[row])) for row in rows] if listed else []

    def _called(self, places: Places, row: int, own_id: str) -> str:
        name, code = self.by_layer[places][row], self._codes[places][row]
        if name and self._uses[name] <= 1:
            return _coded(name, code)
        return _coded(self._with_street(places, row), code or own_id)

    def _with_street(self, places: Places, row: int) -> str:
        return ", ".join(dict.fromkeys(filter(None, (self.by_layer[places][row], self._street(places, row)))))

    @cached_property
    def _codes(self) -> dict[Places, list[str]]:
        return {places: name_fields.site_codes(places.layer, places.id_field) for places in self.by_layer}

    @cached_property
    def _uses(self) -> Counter[str]:
        return Counter(self.own)

    @cached_property
    def _given_streets(self) -> dict[Places, list[str]]:
        return {places: self.addresses.streets_in(places.layer) for places in self.by_layer}

    def _street(self, places: Places, row: int) -> str:
        if not (given := self._given_streets[places][row]) and (spot := places.xy[row].tobytes()) not in self._found:
            self._found[spot] = self.addresses.streets_at(places.xy[[row]])[0]
        return given or self._found[spot]


def _coded(words: str, code: str) -> str:
    if not words or not code or words == code or words.endswith((f"({code})", f" · {code}")):
        return words or code
    return f"{words} ({code})"


def told_apart(title: str, site_id: Id) -> str:
    """With the plot's id where the title has no code, in words that cannot pass for a house number."""
    plot = tr("plot {id}", id=str(site_id))
    if title.endswith((")", plot)) or title == str(site_id):
        return title
    return f"{title} ({site_id if ' ' in str(site_id) else plot})"
