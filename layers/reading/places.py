"""The demand and the sites of a run: their features, ids and positions."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsProcessingFeedback

from ...engine.arrays import Floats, Ints, Mask
from ...i18n import tr
from .ids import Id, Matcher
from .input_layer import InputLayer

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


@dataclass(frozen=True, eq=False)
class Sites:
    """Candidates, added sites and existing sites as one list, in which every id is unique.

    `origin` holds each site's layer and its row there. A candidate that is also an existing site is listed once,
    as existing.
    """

    candidates: Places | None
    added: Places | None
    today: Places | None
    origin: list[tuple[Places, int]]
    ids: list[Id]
    prefixed: bool

    @classmethod
    def of(
        cls,
        candidates: Places | None,
        today: Places | None,
        feedback: QgsProcessingFeedback,
        banned: Mask | None = None,
        added: Places | None = None,
    ) -> Sites:
        """Join the layers, less the banned candidates. Where their ids clash, the existing sites' get a prefix."""
        rows = [row for row in range(len(candidates or ())) if banned is None or not banned[row]]
        prefix = ""
        if candidates and today:
            twin = np.array(Matcher(candidates.ids).rows(today.ids))
            clash = twin != Matcher.MISSING
            if clash.any() and _same_sites(candidates, twin[clash], today, clash):
                rows = sorted(set(rows) - set(twin[clash].tolist()))
                feedback.pushInfo(
                    tr(
                        "{n} {n:candidate is|candidates are} also in {layer}, and {n:counts|count} as existing.",
                        n=clash.sum(),
                        layer=today.layer.name,
                    )
                )
            elif clash.any():
                taken = {str(value) for value in candidates.ids}
                prefix = EXISTING_PREFIX
                while any(f"{prefix}{value}" in taken for value in today.ids):
                    prefix += EXISTING_PREFIX
                feedback.pushInfo(
                    today.layer.says(
                        tr("its ids clash with the candidates', so they get the prefix “{prefix}”.", prefix=prefix)
                    )
                )
        origin = [(candidates, row) for row in rows if candidates]
        origin += [(places, row) for places in (added, today) if places for row in range(len(places))]
        ids = [
            f"{prefix}{places.ids[row]}" if prefix and places is today else places.ids[row] for places, row in origin
        ]
        if any(isinstance(value, str) for value in ids):
            ids = [str(value) for value in ids]
        return cls(candidates, added, today, origin, ids, bool(prefix))

    def __len__(self) -> int:
        return len(self.ids)

    @property
    def groups(self) -> list[Places]:
        """Those of the three that there are."""
        return [places for places in (self.candidates, self.added, self.today) if places]

    @property
    def title(self) -> str:
        """The layers' names."""
        return " / ".join(places.layer.name for places in (self.candidates, self.today) if places)

    @cached_property
    def existing(self) -> Mask:
        """The sites that are open today."""
        return np.array([places is self.today for places, _ in self.origin], bool)

    @cached_property
    def xy(self) -> Floats:
        """Each site's position."""
        return np.array([places.xy[row] for places, row in self.origin])

    def gather(
        self, of_candidates: Floats | Mask | float, of_today: Floats | float, of_added: float | None = None
    ) -> Floats:
        """One value for each site, from one for each feature. Added sites have the candidates' median by default."""
        new = [row for places, row in self.origin if places is self.candidates]
        values = np.broadcast_to(of_candidates, len(self.candidates or ()))[new]
        typical = np.quantile(np.asarray(of_candidates, float), 0.5, method="lower") if of_added is None else of_added
        return np.concatenate(
            [values, np.full(len(self.added or ()), typical), np.broadcast_to(of_today, len(self.today or ()))]
        )

    def names(self) -> list[str]:
        """What to call each site: its "name" where it has one, else its id."""
        columns = {}
        for places in self.groups:
            index = places.layer.find("name")
            columns[places] = [None] * len(places) if index is None else places.layer.column(index)
        return [str(columns[places][row] or value) for (places, row), value in zip(self.origin, self.ids)]


def _same_sites(candidates: Places, twins: Ints, today: Places, clash: Mask) -> bool:
    """Equal ids mean the same site if the positions agree; without positions, if both ids come from a field."""
    if (twins == Matcher.AMBIGUOUS).any():
        return False
    here, there = candidates.xy[twins], today.xy[clash]
    unknown = np.isnan(here + there) & bool(candidates.id_field and today.id_field)
    return bool((np.isclose(here, there, rtol=1e-8, atol=1e-8) | unknown).all())
