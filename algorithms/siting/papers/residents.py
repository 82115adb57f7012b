"""What a plan means for each address: a web page to look that up, and a table for letters.

Both hold addresses, sites and trips alone. Neither tells how many live at an address, or whether anyone does.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from .... import compat
from ....bridge import log
from ....engine.arrays import Floats, Ints, finite_rows
from ....engine.messages import Note
from ....engine.records.siting import NearestSites
from ....i18n import term, tr
from ....layers import name_fields, nearness
from ....layers.input_layer import free_name
from ....layers.writing.output_layer import Column, OutputLayer, ids, reals, texts
from ....reports import html_file
from ....reports.page import paragraph
from ...run import Run
from ...tool import Tool
from ..facts import PlanFacts
from ..solved_plan import SolvedPlan
from ..study import Study

_FACING_M = 30  # a home whose middle is this near a new site faces it
_AROUND_M = 1500  # how far beyond the addresses the map has streets
_SAME_M = 300  # homes with the same address that lie farther apart are in different villages
_TOWN = {
    "postcode": ("addr:postcode", "postcode", "zip", "plz", "kode_pos"),
    "city": ("addr:city", "city", "town", "ort"),
}


def declare(tool: Tool) -> None:
    help = "The fields of an address, such as street and house number. Leave this empty to have them recognised."
    tool.add_field("ADDRESS", "Address fields", help, "DEMAND", several=True, advanced=True)
    help = "A page on which residents find the nearest site to their address. It says nothing about who lives there."
    tool.add_file("LOOKUP", "Web page for residents", help, "html")
    help = "A table for a mail merge: each address whose nearest site changes, or that faces a new site."
    tool.add_sink("LETTERS", "List for letters", help, compat.ANY_TABLE, False)


def are_wanted(run: Run) -> bool:
    return "LOOKUP" in run.outputs or "LETTERS" in run.outputs


def _addresses(run: Run, study: Study) -> list[str]:
    return name_fields.addresses_in(study.demand.layer, run.names("ADDRESS"), "ADDRESS")


def check(run: Run, study: Study) -> None:
    """Before the search."""
    if not are_wanted(run):
        return
    layer, addresses = study.demand.layer, _addresses(run, study)
    if not any(addresses):
        raise layer.error(
            "no home has an address with a street and a house number. Set ADDRESS to the fields that hold the "
            "addresses. The fields are: {fields}.",
            fields=layer.choices(),
        )
    if lacking := addresses.count(""):
        log.warn("{n} {n:home has|homes have} no address, and {n:is|are} not in the papers for residents.", n=lacking)


def write(run: Run, solved: SolvedPlan, plan: PlanFacts) -> None:
    if solved.answer.nearest is not None:
        residents = _Residents(solved, plan, solved.answer.nearest, _addresses(run, solved.study))
        run.outputs.file("LOOKUP", lambda path: path.write_text(residents.page(), encoding="utf-8"))
        run.outputs.layer("LETTERS", residents.letters)


def _in_order(address: str) -> list[Any]:
    """So that 2 comes before 10."""
    return [int(part) if place % 2 else part for place, part in enumerate(re.split(r"(\d{1,9})", address.casefold()))]


@dataclass(eq=False)
class _Residents:
    solved: SolvedPlan
    plan: PlanFacts
    nearest: NearestSites
    addresses: list[str]

    @cached_property
    def _metres(self) -> Floats:
        return self.solved.study.plane.metres(self.solved.study.demand.xy)

    @cached_property
    def _town(self) -> dict[str, list[str]]:
        layer = self.solved.study.demand.layer
        fields = {name: layer.find(*spellings) for name, spellings in _TOWN.items()}
        return {name: name_fields.words_in(layer, index) for name, index in fields.items() if index is not None}

    @cached_property
    def _rows(self) -> Ints:
        """One home for each address, in their order."""
        homes: dict[str, list[int]] = {}
        for row, address in enumerate(self.addresses):
            others = homes.setdefault(address.casefold(), [])
            if address and all(np.hypot(*(self._metres[row] - self._metres[other])) > _SAME_M for other in others):
                others.append(row)
        return np.array([row for address in sorted(homes, key=_in_order) for row in homes[address]], int)

    @cached_property
    def _names(self) -> dict[int, str]:
        """Of the sites that are the nearest for some address, and of the new ones."""
        used = np.union1d(self.nearest.site[:, :, self._rows], self.solved.new_sites)
        rows, names = used[used >= 0].tolist(), self.solved.study.names
        return {
            row: label if self.solved.numbers[row] else names.title(row)
            for row, label in zip(rows, self.solved.labels(rows))
        }

    @property
    def _streams(self) -> list[str]:
        return list(map(term, self.plan.streams or [self.plan.rules.material]))

    def page(self) -> str:
        study, paper, rows, sites = self.solved.study, self.plan.paper, self._rows, list(self._names)
        number = np.full(len(study.sites) + 1, -1)
        number[sites] = np.arange(len(sites))
        cost = np.nan_to_num(self.nearest.cost[:, :, rows].round(0 if self.plan.reach.unit == "m" else 1), posinf=0)
        data = {
            "addresses": [self.addresses[row] for row in rows],
            "towns": [paragraph(*own) for own in zip(*([words[row] for row in rows] for words in self._town.values()))],
            "homes": _whole(self._metres[rows]),
            "site": number[self.nearest.site[:, :, rows]].tolist(),
            "cost": np.where(cost % 1, cost.astype(object), cost.astype(np.int64)).tolist(),  # 12 is shorter than 12.0
            "names": list(self._names.values()),
            "sites": _whole(study.plane.metres(study.sites.xy[sites])),
            "streets": list(self._streets()),
            "place": paper.place,
            "streams": [name or tr("Collection site") for name in self._streams],
            "unit": self.plan.reach.unit,
        }
        words = {
            "title": tr("Where is my nearest collection site?"),
            "lead": paragraph(
                tr("Type your address to see your nearest site today, and with the plan."),
                tr("Trips are measured {how}.", how=paper.travel),
            ),
            "label": tr("Street and house number"),
            "none": tr("No address was found. Check the spelling, or type only the street."),
            "many": tr("Addresses found: [count]. Choose yours, or type more."),
            "today": tr("Today"),
            "plan": tr("With this plan"),
            "same": tr("No change"),
            "no_site": tr("No site"),
            "home": tr("Your address"),
            "map": tr("A map of your address and its nearest sites"),
            "script": tr("This page needs JavaScript. It sends nothing to any server."),
        }
        lacking = self.addresses.count("")
        missing = tr("{n} {n:building has|buildings have} no known address, and cannot be found here.", n=lacking)
        credit = paragraph(missing if lacking else "", paper.credit)
        return html_file.filled("lookup.html", data=data, words=words, place=paper.place, credit=credit)

    def _streets(self) -> Iterator[list[Any]]:
        """Each as its name, its first point, and then the steps to the next, in whole metres."""
        study, homes = self.solved.study, self._metres[self._rows]
        layer = study.names.addresses.streets
        if layer is None or not finite_rows(homes).any():
            return
        low, high = np.nanmin(homes, axis=0) - _AROUND_M, np.nanmax(homes, axis=0) + _AROUND_M
        shapes = study.frame.shapes(layer, compat.LINE_KIND, quiet=True)
        for name, shape in zip(name_fields.line_names(layer, ""), shapes):
            if shape is None:
                continue
            for line in shape.asMultiPolyline() if shape.isMultipart() else [shape.asPolyline()]:
                metres = study.plane.metres(np.array([[point.x(), point.y()] for point in line]).reshape(-1, 2))
                if np.isfinite(metres).all() and ((metres > low) & (metres < high)).all(axis=1).any():
                    yield [name, *np.diff(metres.round().astype(int), axis=0, prepend=0).ravel().tolist()]

    def letters(self) -> OutputLayer:
        def named(field: str, sites: Ints) -> Column:
            return texts(field, [self._names.get(site) for site in sites.tolist()])

        study, new, site = self.solved.study, self.solved.new_sites, self.nearest.site
        index = nearness.Index(study.plane.metres(study.sites.xy[new]))
        faced = np.append(new, -1)[index.nearest(self._metres, _FACING_M)]
        rows = self._rows[((site[0] != site[1]).any(axis=0) | (faced >= 0))[self._rows]]
        columns = [
            texts("address", [self.addresses[row] for row in rows]),
            *(texts(name, [words[row] for row in rows]) for name, words in self._town.items()),
            texts("text", [paragraph(*self._sentences(row, faced[row])) for row in rows]),
            named("faces", faced[rows]),
        ]
        endings: list[str] = []
        for stream, name in enumerate(self.plan.streams or [""]):
            endings.append(free_name(re.sub(r"\W+", "_", f"_{name}".casefold()).rstrip("_"), set(endings)))
            for when, start in enumerate(("today", "plan")):
                columns.append(named(f"{start}_site{endings[-1]}", site[when, stream, rows]))
                columns.append(reals(f"{start}_trip{endings[-1]}", self.nearest.cost[when, stream, rows].round(1)))
        return OutputLayer([*columns, ids("demand_id", study.demand.ids, rows)])

    def _sentences(self, row: int, faced: int) -> Iterator[str]:
        """Streams that change in the same way are told together."""
        if faced >= 0:
            yield tr("A new collection site is planned near your home: “{site}”.", site=self._names[faced])
        alike: dict[tuple[int, int], list[int]] = {}
        for place, (before, after) in enumerate(self.nearest.site[:, :, row].T.tolist()):
            if before != after:
                alike.setdefault((before, after), []).append(place)
        for (before, after), places in alike.items():
            streams = Note.both(*(self._streams[place] for place in places))
            today, planned = (
                self.plan.reach.far(trip if trip < np.inf else None) for trip in self.nearest.cost[:, places[0], row]
            )
            about = {"streams": streams, "site": self._names.get(after), "trip": planned}
            if after < 0:
                yield tr("With the plan, there is no site that you can get to.")
            elif streams:
                yield tr("With this plan, your nearest site for {streams} is “{site}”, {trip} away.", **about)
            else:
                yield tr("With this plan, your nearest site is “{site}”, {trip} away.", **about)
            if before >= 0:
                yield tr("Today your nearest site is “{site}”, {trip} away.", site=self._names[before], trip=today)


def _whole(metres: Floats) -> list[list[int] | None]:
    return [[round(x), round(y)] if x == x else None for x, y in metres.tolist()]
