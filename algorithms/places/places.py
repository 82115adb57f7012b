"""The demand and the sites of a run: their features, ids and positions."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...engine.arrays import Floats, Ints, Mask, lower_quantile
from ...layers.ids import SITE_ID, Id, Matcher, Names
from ...layers.input_layer import InputLayer
from .existing import Existing

EXISTING_PREFIX = "E"


@dataclass(frozen=True, eq=False)
class Places:
    """One layer's features. `id_field` is "" where the ids are the feature ids."""

    layer: InputLayer
    id_field: str
    ids: list[Id]
    xy: Floats

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def known_as(self) -> Names:
        """The ids by which a table can name them."""
        return Names(self.ids, np.arange(len(self)))


@dataclass(frozen=True, eq=False)
class Pieces:
    """The demand as `places`, of which each is a `share` of the row `of` the `whole` layer."""

    places: Places
    whole: InputLayer
    of: Ints
    share: Floats

    @classmethod
    def of_whole(cls, places: Places) -> Pieces:
        return cls(places, places.layer, np.arange(len(places)), np.ones(len(places)))

    @property
    def are_cut(self) -> bool:
        return len(self.of) > len(self.whole)

    def shared(self, amounts: Floats) -> Floats:
        """Each piece's part of an amount that is given for each row."""
        return amounts[self.of] * self.share


@dataclass(frozen=True, eq=False)
class Sites:
    """Candidates, added sites and existing sites as one list, in which every id is unique.

    A candidate or an added site that lies on an existing one is listed once, as existing.

    Attributes:
        today: all the rows of EXISTING; `listed` tells which sites they make.
        prefix: what the existing sites' ids begin with, where they would clash with the candidates'.
        beneath: for each candidate and added site, the first row of the existing site that it lies on, or -1.
        beyond_truck: the candidates that no truck gets to. Like the banned ones, they are no sites.
    """

    candidates: Places | None
    added: Places | None
    today: Places | None
    listed: Existing | None
    banned: Mask
    prefix: str = ""
    beneath: dict[Places, Ints] = field(default_factory=dict)
    beyond_truck: Mask = field(default_factory=lambda: np.zeros(1, bool))

    @classmethod
    def of(
        cls,
        candidates: Places | None,
        added: Places | None,
        today: Places | None,
        listed: Existing | None,
        banned: Mask,
    ) -> Sites:
        """Join the layers. The prefix depends on neither bans nor the material, so that one table serves all."""
        if not (today and listed):
            return cls(candidates, added, None, None, banned)
        beneath = {places: listed.beneath(places.xy) for places in (candidates, added) if places}
        prefix = ""
        if candidates:
            namesake = np.array(Matcher(candidates.ids).rows(today.ids))
            rows = np.flatnonzero(namesake >= 0)
            if listed.within_m is not None and today.id_field and (candidates.id_field or today.id_field == SITE_ID):
                # Without positions, ids that come from one list tell which sites are the same.
                blind = rows[np.isnan(today.xy[rows, 0] + candidates.xy[namesake[rows], 0])]
                beneath[candidates][namesake[blind]] = listed.first[blind]
            if (namesake == Matcher.AMBIGUOUS).any() or (
                beneath[candidates][namesake[rows]] != listed.first[rows]
            ).any():
                taken, prefix = set(map(str, candidates.ids)), EXISTING_PREFIX
                while any(f"{prefix}{value}" in taken for value in today.ids):
                    prefix += EXISTING_PREFIX
        return cls(candidates, added, today, listed, banned, prefix, beneath)

    def __len__(self) -> int:
        return len(self.origin)

    def twins(self, places: Places) -> Ints:
        """For each candidate or added site, the existing site that it is, counted among those; or -1."""
        if self.listed is None:
            return np.full(len(places), -1)
        return np.append(self.listed.site_of, -1)[self.beneath[places]]

    @cached_property
    def _rows(self) -> dict[Places, Ints]:
        """Each layer's rows that are sites."""
        rows: dict[Places, Ints] = {
            places: np.flatnonzero(
                (self.twins(places) < 0)
                & ~(self.banned | self.beyond_truck if places is self.candidates else np.False_)
            )
            for places in (self.candidates, self.added)
            if places
        }
        if self.today and self.listed:
            # A study needs sites. Where there would be none, today's stay in the list, but are not open.
            rows[self.today] = self.listed.leads if rows or len(self.listed.leads) else np.unique(self.listed.first)
        return rows

    @cached_property
    def origin(self) -> list[tuple[Places, int]]:
        """Each site's layer and its row there."""
        return [(places, row) for places, rows in self._rows.items() for row in rows.tolist()]

    def id_of(self, places: Places, row: int) -> Id:
        """A row's id, with the prefix if it needs one."""
        return f"{self.prefix}{places.ids[row]}" if self.prefix and places is self.today else places.ids[row]

    @cached_property
    def ids(self) -> list[Id]:
        """Each site's id: for an existing site, that of its first row."""
        first = self.listed.first if self.listed else np.zeros(0, int)
        ids = [self.id_of(places, first[row] if places is self.today else row) for places, row in self.origin]
        return [str(value) for value in ids] if any(isinstance(value, str) for value in ids) else ids

    @cached_property
    def known_as(self) -> Names:
        """The ids by which a table can name them: also those of merged rows, and of candidates on existing sites."""
        names = Names(self.ids, np.arange(len(self)))
        start = len(self) - int(self.existing.sum())
        if self.today and self.listed:
            ids, site_of = [self.id_of(self.today, row) for row in range(len(self.today))], self.listed.site_of
            # A table that was made for all materials lists a candidate under the id of the site that it lies on.
            heir = np.full(len(ids) + 1, Names.LEFT_OUT)
            if self.candidates:
                rows = self._rows[self.candidates]
                heir[self.beneath[self.candidates][rows]] = np.arange(len(rows))
            names = names.plus(ids, np.where(site_of < 0, heir[self.listed.first], start + site_of), lent=site_of < 0)
        if self.candidates:
            twins = self.twins(self.candidates)
            names = names.plus(self.candidates.ids, np.where(twins < 0, Names.LEFT_OUT, start + twins))
        return names

    @property
    def groups(self) -> list[Places]:
        return list(self._rows)

    @property
    def title(self) -> str:
        return " / ".join(places.layer.name for places in (self.candidates, self.today) if places)

    @cached_property
    def existing(self) -> Mask:
        return np.arange(len(self)) >= len(self) - (len(self.listed.leads) if self.listed else 0)

    @cached_property
    def xy(self) -> Floats:
        return np.concatenate([places.xy[rows] for places, rows in self._rows.items()])

    def gather(
        self, of_candidates: Floats | Mask | float, of_today: Floats | Mask | float, of_added: float | None = None
    ) -> Floats:
        """One value for each site, from one for each candidate and each existing site.

        Added sites have the candidates' median by default.
        """
        typical = lower_quantile(np.array(of_candidates, float, ndmin=1)) if of_added is None else of_added
        return np.concatenate(
            [
                np.broadcast_to(of_candidates, len(places))[rows]
                if places is self.candidates
                else np.broadcast_to(of_today if places is self.today else typical, len(rows))
                for places, rows in self._rows.items()
            ]
        ).astype(float)
