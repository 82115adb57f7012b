"""All that is needed beside a result's layers to print it later, or to compare it with another."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field, replace

from ..reports.counted import Counted
from ..reports.page import Page
from .siting.words.council import Standing


@dataclass(frozen=True)
class Brief:
    """Only a plan of sites is `planned`. `reach` is in words, and `travel` is as in `Paper`.

    `new_sites` has a name for each, by gain, under a key that is the same in every plan that has that site.
    `loss` tells what a swap of sites loses, with {} for the figure; and `floors` how the districts stand.
    A container plan has its `streams`, and its sums of `money` by title. `doubts` are the caveats on its data.
    """

    page: Page
    counted: Counted
    today: Standing | None = None
    planned: Standing | None = None
    reach: str = ""
    unit: str = ""
    travel: str = ""
    imposed: list[str] = field(default_factory=list)
    new_sites: dict[str, str] = field(default_factory=dict)
    loss: str = ""
    floors: str = ""
    streams: list[str] = field(default_factory=list)
    money: dict[str, str] = field(default_factory=dict)
    currency: str = ""
    doubts: list[str] = field(default_factory=list)

    def named(self, name: str, place: str = "") -> Brief:
        """Under another name, and for another place, as far as those are given."""
        return replace(self, page=replace(self.page, name=name or self.page.name, place=place or self.page.place))

    def resting_on(self, caveats: list[str]) -> Brief:
        """With these further caveats."""
        doubts = list(dict.fromkeys([*self.doubts, *caveats]))
        return replace(self, page=replace(self.page, caveats=doubts), doubts=doubts)

    def as_json(self) -> str:
        """For `restored`."""
        return json.dumps(asdict(self))

    @classmethod
    def restored(cls, text: str) -> Brief:
        """From `as_json`."""
        stored = json.loads(text)
        standings = {name: stored[name] and Standing(**stored[name]) for name in ("today", "planned")}
        return cls(
            **{**stored, **standings, "page": Page.restored(stored["page"]), "counted": Counted(**stored["counted"])}
        )
