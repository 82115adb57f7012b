"""A plan in a councillor's words: what is proposed, what it gains, who is left out, and how sure that is."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....engine.arrays import Floats, Mask, finite_rows
from ....engine.messages import EXAMPLES, number
from ....engine.records.models import FewestSitesModel, RolloutModel, ShortestTravelModel
from ....i18n import tr
from ....reports.counted import Counted, round_percents
from ... import gaps
from ..pockets import Pocket, pockets
from ..solved_plan import SolvedPlan
from . import fairness
from .plan_summary import if_nobody_is_sent, spending
from .years import Years

_POCKETS, _POCKET_M, _LEAST_POCKET_M = 3, 600.0, 200.0  # the side is twice the reach, where that is in metres
_POCKET_SHARE = 0.2  # of the town's width, at most


@dataclass(frozen=True)
class Standing:
    """How a town is served. The trips are to the nearest site, however far, of all who have a way to one."""

    sites: int
    served: float
    share: float
    mean_trip: float | None
    longest_trip: float | None


@dataclass(eq=False)
class Council:
    """The figures and the sentences."""

    solved: SolvedPlan
    counted: Counted

    @cached_property
    def with_a_way(self) -> Mask:
        """Those whose trips are compared: the same people, today and with the plan."""
        trips = self.solved.trips
        today = 0 if trips.nearest_today is None else trips.nearest_today
        return np.asarray(np.isfinite(trips.nearest_open + today) & (self.solved.study.weight > 0))

    def _standing(self, sites: int, served: Mask, nearest: Floats) -> Standing:
        weight, known = self.solved.study.weight, self.with_a_way
        mean = float(np.average(nearest[known], weights=weight[known])) if known.any() else None
        longest = float(nearest[known].max()) if known.any() else None
        return Standing(sites, float(weight[served].sum()), float(weight[served].sum() / weight.sum()), mean, longest)

    @cached_property
    def planned(self) -> Standing:
        """With the plan."""
        solved = self.solved
        return self._standing(len(solved.open_sites), solved.having("served"), solved.trips.nearest_open)

    @cached_property
    def today(self) -> Standing | None:
        """With the existing sites alone; None if there are none, or no others."""
        trips, count = self.solved.trips, int(self.solved.study.sites.existing.sum())
        return None if trips.nearest_today is None else self._standing(count, trips.served_today, trips.nearest_today)

    def who(self, demand: Mask) -> str:
        """Some of the demand. Buildings in which nobody lives are no homes."""
        weight = self.solved.study.weight[demand]
        return self.counted(
            float(weight.sum()), None if self.solved.study.pieces.are_cut else int(np.count_nonzero(weight))
        )

    @property
    def by_longest(self) -> bool:
        """Whether the longest trip was made short."""
        return isinstance(self.solved.model, ShortestTravelModel) and self.solved.model.minimise == "worst"

    def trip(self, standing: Standing) -> str:
        """The average trip, or the longest where that was the aim."""
        cost = standing.longest_trip if self.by_longest else standing.mean_trip
        return "–" if cost is None else self.solved.study.far(cost)

    def proposal(self) -> str:
        """ "30 new sites for glass"."""
        solved, listed = self.solved, self.solved.study.sites.listed
        if solved.is_audit:
            sites = tr("{n} {n:site|sites}", n=len(solved.open_sites))
        else:
            sites = tr("{n} new {n:site|sites}", n=len(solved.new_sites))
        if listed and listed.materials.asked:
            sites = tr("{sites} for {material}", sites=sites, material=listed.materials.title)
        if years := Years.of(solved):
            sites = tr("{sites} over {n} {n:year|years}", sites=sites, n=len(years))
        return tr("{sites} and {n} given up", sites=sites, n=n) if (n := len(solved.closed_sites)) else sites

    def finding(self) -> str:
        """The headline."""
        return " ".join([self._finding(), *if_nobody_is_sent(self.solved)])

    def _finding(self) -> str:
        study, today, planned = self.solved.study, self.today, self.planned
        about = {"sites": self.proposal(), "people": self.counted.many, "reach": study.reach + study.how}
        if study.radius is None:
            trip = tr("the longest trip to a site") if self.by_longest else tr("the average trip to a site")
            about |= {"trip": trip, "after": self.trip(planned) + study.how}
            if today is None:
                return tr("With {sites}, {trip} is {after}.", **about)
            return tr("With {sites}, {trip} goes from {before} today to {after}.", before=self.trip(today), **about)
        if today is None:
            about["share"] = round_percents(planned.share)[0]
            if self.solved.is_audit:
                return tr("With today's {sites}, {share} of {people} are served within {reach}.", **about)
            return tr("With {sites}, {share} of {people} are served within {reach}.", **about)
        about["before"], about["after"] = round_percents(today.share, planned.share)
        if about["before"] == about["after"]:
            return tr("With {sites}, the share of {people} served within {reach} stays at {after}.", **about)
        return tr(
            "With {sites}, the share of {people} served within {reach} goes from {before} today to {after}.", **about
        )

    def gain(self) -> list[str]:
        """Who gains, and who loses."""
        solved, sentences = self.solved, []
        if solved.is_audit or self.today is None:
            sentences.append(tr("Served: {who}.", who=self.who(solved.having("served"))))
        elif solved.study.radius is None:
            sentences.append(tr("Served by a new site: {who}.", who=self.who(solved.numbers[solved.trips.site_of] > 0)))
        elif (solved.having("full") & solved.trips.served_today).any():
            more = self.planned.served - self.today.served
            sentences.append(tr("On balance, {n} more are served.", n=self.counted.figure(max(more, 0))))
        elif solved.study.weight[solved.coming_out("new")].any():
            sentences.append(tr("Newly served: {who}.", who=self.who(solved.coming_out("new"))))
        else:
            sentences.append(tr("Nobody is newly served."))
        lost = solved.coming_out("lost")
        if solved.study.weight[lost].any():
            sentences.append(tr("Served today, but no longer: {who}.", who=self.who(lost)))
        return sentences

    @cached_property
    def pocket_side_m(self) -> float:
        """Of the squares in which people are counted."""
        study = self.solved.study
        metres = study.plane.metres(study.demand.xy[finite_rows(study.demand.xy)])
        across = np.ptp(metres, axis=0).max() if len(metres) else 0
        side = 2 * study.radius if study.radius and study.unit == "m" else _POCKET_M
        return float(max(min(side, 50 * round(across * _POCKET_SHARE / 50)), _LEAST_POCKET_M))

    def pockets_of(self, demand: Mask, most: int = _POCKETS) -> list[Pocket]:
        """Where the most of this demand live."""
        study = self.solved.study
        return pockets(study.plane.metres(study.demand.xy), study.weight * demand, self.pocket_side_m, most)

    @cached_property
    def left_out_pockets(self) -> dict[str, Pocket]:
        """The largest groups that are not served, by letter."""
        return dict(zip("ABC", self.pockets_of(~self.solved.having("served"))))

    def street_of(self, pocket: Pocket) -> str:
        """One in its middle, or ""."""
        study = self.solved.study
        return study.names.addresses.streets_at(study.demand.xy[[pocket.middle]])[0]

    def left_out(self) -> list[str]:
        """How many, and where."""
        out = ~self.solved.having("served")
        if not self.solved.study.weight[out].any():
            return [tr("Nobody is left out.")]
        sentences = [tr("Left out: {who}.", who=self.who(out))]
        groups = [
            tr("{letter}, around {street} ({n})", letter=letter, street=street, n=self.counted.figure(pocket.amount))
            if (street := self.street_of(pocket))
            else f"{letter} ({self.counted.figure(pocket.amount)})"
            for letter, pocket in self.left_out_pockets.items()
        ]
        if len(groups) > 1:
            sentences.append(
                tr("The largest groups of them are marked on the map: {groups}.", groups="; ".join(groups))
            )
        elif groups:
            sentences.append(tr("The largest group of them is marked on the map: {group}.", group=groups[0]))
        return sentences

    def caveats(self) -> list[str]:
        """What whoever reads page one alone must know before trusting it."""
        sites, rules, sentences = self.solved.study.sites, self.solved.study.rules, []
        if self._only_order:
            sentences.append(tr("The sites were given; this plan puts them in order."))
        elif fixed := int(sites.banned.sum() + rules.required[self.solved.new_sites].sum()):
            sentences.append(tr("{n} {n:plot was|plots were} required or ruled out; see “What was imposed”.", n=fixed))
        return sentences

    def out_of_reach(self) -> tuple[str, str]:
        """Why those are left out whom a listed plot would reach, and the others."""
        return tr("No site is in reach"), tr("No possible site is in reach")

    def reasons(self) -> list[tuple[str, str, Mask]]:
        """Why some are left out, what would help, and who they are."""
        solved, heavy = self.solved, self.solved.trips.too_heavy
        more = tr("New sites") if solved.is_audit else tr("More sites, on plots already listed")
        uncovered, unreachable = self.out_of_reach()
        reasons = (
            (uncovered, more, solved.having("uncovered")),
            (unreachable, tr("Finding further plots near them"), solved.having("unreachable")),
            (tr("The sites in reach are full"), tr("More room at those sites"), solved.having("full") & ~heavy),
            (tr("They bring more than a site holds"), tr("A larger site, or one of their own"), heavy),
            (tr("Off the streets, or no position"), tr("Correcting the data"), solved.having("unlocated")),
        )
        return [reason for reason in reasons if solved.study.weight[reason[2]].any()]

    @property
    def _only_order(self) -> bool:
        return isinstance(self.solved.model, RolloutModel) and self.solved.model.only_order

    def what_ifs(self) -> list[str]:
        """The plots that were required, added or ruled out."""
        solved, sentences = self.solved, []
        rules, sites = solved.study.rules, solved.study.sites
        required = [row for row in solved.new_sites if rules.required[row]]
        added = [row for row in required if sites.origin[row][0] is sites.added]
        if listed := [row for row in required if row not in added]:
            sentences.append(tr("Required ({n}): {names}.", n=len(listed), names=solved.labels(listed[: EXAMPLES + 1])))
        if added:
            sentences.append(tr("Added by hand ({n}): {names}.", n=len(added), names=solved.labels(added)))
        if banned := solved.study.names.of_banned(EXAMPLES + 1):
            sentences.append(tr("Ruled out ({n}): {names}.", n=sites.banned.sum(), names=banned))
        return sentences or [tr("No plot was required or ruled out.")]

    def imposed(self) -> list[str]:
        """The what-ifs, and the rules beyond the number of sites and the reach."""
        solved, model = self.solved, self.solved.model
        sentences = [tr("All the sites of a finished plan are built.")] if self._only_order else self.what_ifs()
        sentences += years.limits() if (years := Years.of(solved)) else spending(solved)
        sentences += fairness.standard(solved)
        if isinstance(model, FewestSitesModel):
            sentences.append(
                tr("The target is {share:%}, or all who can be reached if that is fewer.", share=model.target_share)
            )
            sentences += [tr("Each needs {n} sites in reach.", n=model.redundancy)] * (model.redundancy > 1)
        return sentences + self.rules_on_sites()

    def rules_on_sites(self) -> list[str]:
        """Giving up, spacing and capacity."""
        rules, sentences = self.solved.study.rules, []
        if rules.may_close:
            sentences.append(tr("Up to {n} of today's sites may be given up.", n=rules.may_close))
        if rules.spacing_m:
            sentences.append(tr("New sites keep {n} m from every other site.", n=rules.spacing_m))
        if rules.capacity is not None:
            sentences.append(
                tr("The sites must hold their load with everyone going to the nearest.")
                if rules.nearest
                else tr("Sites hold a limited load, and people may be sent to any site in reach.")
            )
        return sentences

    def loss(self) -> str:
        """What a swap of sites loses, with {} for the figure."""
        model, unit = self.solved.model, self.solved.study.unit
        about = {"n": "{}", "people": self.counted.many, "unit": unit}
        if isinstance(model, FewestSitesModel):
            priced = self.solved.study.rules.site_cost is not None
            return tr("{n} more in cost", **about) if priced else tr("{n} site more", **about)
        if self.by_longest:
            return tr("{n} {unit} more on the longest trip", **about)
        if isinstance(model, ShortestTravelModel):
            return tr("{n} {unit} more on all trips together", **about)
        if _is_discounted(self.solved):
            return tr("{n} fewer {people} expected to use a site", **about)
        return tr("{n} fewer {people} served", **about)

    def proof(self) -> str:
        """That no plan is better, or how much better one could be."""
        solved, figures = self.solved, self.solved.figures
        plots = tr("{n} possible {n:plot|plots}", n=(~solved.study.sites.existing).sum())
        if figures.proven and self._only_order:
            return tr("This order is proven optimal: no other serves more, summed over the years.")
        if figures.proven:
            return tr(
                "This plan is proven optimal: under these rules and with this data, no other choice among the {plots} "
                "does better.",
                plots=plots,
            )
        if not figures.gap:
            return tr(
                "It is proven that no choice among the {plots} serves more. A finer aim, such as shorter trips, may "
                "still be bettered.",
                plots=plots,
            )
        sentence = tr(
            "This plan is not proven the best, but {distance}.",
            distance=gaps.clause(figures.objective, figures.bound, figures.gap),
        )
        if isinstance(solved.model, FewestSitesModel):
            if solved.study.rules.site_cost is None and not solved.study.rules.may_close:
                return (
                    sentence + " " + tr("No plan does with fewer than {n} new sites.", n=np.ceil(figures.bound - 1e-9))
                )
        elif figures.bound > figures.objective == figures.covered and not _is_discounted(solved):
            most = f"{number(np.ceil(figures.bound))} {self.counted.many}"
            return sentence + " " + tr("No choice among the {plots} serves more than {most}.", plots=plots, most=most)
        return sentence


def _is_discounted(solved: SolvedPlan) -> bool:
    """Whether the objective counts people for less than they are."""
    return getattr(solved.model, "availability", 1) < 1 or getattr(solved.model, "decay", "none") != "none"
