"""What it takes to empty a plan's sites: the routes of all its streams, summed for a week."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ...engine.containers import DAYS_A_YEAR
from ...i18n import language, number, said, tr
from ...reports.page import Section, paragraph
from ..plain_words import for_papers, tool_of
from .route_facts import Routing


@dataclass(frozen=True)
class Week:
    """A stored plan may have routes for each stream, with trucks of its own.

    `containers_cost` is a container plan's yearly cost, and else 0.
    """

    routings: Mapping[str, Routing]
    containers_cost: float

    def _sums(self) -> dict[str, float]:
        every = [routing.totals for routing in self.routings.values()]
        sums = {
            "trucks": sum(sums.trucks for sums in every),
            "hours": round(sum(7 * sums.minutes / sums.days for sums in every) / 60, 1),
            "km": round(sum(7 * sums.metres / sums.days for sums in every) / 1000),
        }
        if all(sums.is_priced for sums in every):
            sums["cost"] = sum((sums.cost or 0) * DAYS_A_YEAR / sums.days for sums in every)
            if owning := sum(sums.yearly_owning for sums in every):
                sums["owning"] = owning
            if self.containers_cost:
                sums["whole"] = self.containers_cost - sum(sums.lift_cost for sums in every) + sums["cost"]
        return {**sums, "missed": sum(sums.missed for sums in every)}

    def _money(self, amount: float) -> str:
        return next(iter(self.routings.values())).paper.money(round(amount))

    def sentences(self) -> Iterator[str]:
        if not self.routings:
            return
        sums = self._sums()
        yield tr("{trucks} {trucks:truck|trucks}, {hours} hours and {km} km a week.", **sums)
        if len(self.routings) > 1:
            yield tr("Each stream has its own trucks. Find the routes again to share the trucks.")
        if "cost" in sums:
            yield from self._costs(sums)
        if sums["missed"]:
            yield tr("{missed} {missed:stop is|stops are} left out.", **sums)

    def _costs(self, sums: dict[str, float]) -> Iterator[str]:
        money = self._money
        if "whole" in sums:
            yield tr("If the town runs these routes itself, the plan costs {cost} a year.", cost=money(sums["whole"]))
        else:
            yield tr("That costs {cost} a year.", cost=money(sums["cost"]))
        if "owning" in sums:
            yield tr("Of that, {cost} a year is for owning the trucks.", cost=money(sums["owning"]))
        else:
            yield tr("No separate cost of owning the trucks is counted.")
        if "whole" in sums:
            cost = money(self.containers_cost)
            yield tr("If a contractor is paid for each emptying instead, the plan costs {cost} a year.", cost=cost)

    def cells(self) -> dict[str, str]:
        """For a comparison, by title."""
        titles = {
            "trucks": tr("Trucks"),
            "hours": tr("Hours a week"),
            "km": tr("km a week"),
            "cost": tr("Routes' cost"),
            "owning": tr("Owning the trucks"),
            "whole": tr("Cost with routes"),
            "missed": tr("Stops missed"),
        }
        sums = self._sums() if self.routings else {}
        return {
            titles[name]: self._money(figure) if name in ("cost", "owning", "whole") else number(figure)
            for name, figure in sums.items()
        }

    def cautions(self) -> list[str]:
        """The routes' caveats and warnings, each once, after the streams that it is about."""
        streams = defaultdict(list)
        with for_papers(tool_of("collectionroutes"), language()):
            for stream, routing in self.routings.items():
                for note in (*routing.paper.caveats, *routing.paper.warnings):
                    streams[said(note)].append(stream)
        return [
            f"{paragraph(tr('Routes'), ', '.join(filter(None, names)))}: {words}" for words, names in streams.items()
        ]

    def section(self) -> Section:
        return Section(tr("The trucks"), paragraph(*self.sentences(), tr("The routes have a report of their own.")))
