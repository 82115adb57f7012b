"""A report's lists of sites and areas. The long ones are cut short: the spreadsheet has them whole."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ....i18n import number, percent, roughly, tr
from ....layers.numbers import is_blank
from ....reports.page import Section, Table, cut_short, paragraph
from ..facts import PlanFacts, Site
from ..words import fairness

_MOST_NEW, _MOST_OTHERS, _MOST_AREAS = 120, 25, 60


def sections(plan: PlanFacts) -> list[Section]:
    """The new sites and those given up; in an audit, the busiest."""
    if plan.is_audit:
        text = tr("The busiest sites come first. The last column counts those who have no other site in reach.")
        return _listed(plan, tr("The sites"), text, sorted(plan.sites, key=lambda site: -site.served))
    text = tr(
        "The sites are numbered by their benefit. Each site shortens the trips the most, after the sites with lower "
        "numbers are built."
    )
    if plan.within:
        text = tr(
            "The sites are numbered by their benefit. Site 1 newly serves the most {people}. Each further site adds "
            "the most to the sites with lower numbers. “People served” counts everyone who uses a site when all sites "
            "are built.",
            people=plan.paper.counted.plural,
        )
    if plan.years:
        text = paragraph(text, tr("The sites of each year come before those of the next year."))
    if plan.proof.scope:
        text = tr("The sites keep their numbers from the earlier plan. No number is used twice.")
    stay = tr("These sites stay open, but are not on the round.")
    return [
        *_listed(plan, tr("The new sites"), text, plan.new_sites, _MOST_NEW),
        *_listed(plan, tr("The sites to close"), "", plan.closed_sites),
        *_listed(plan, tr("Today's sites that the truck cannot get to"), stay, plan.off_the_round),
    ]


def _listed(plan: PlanFacts, title: str, text: str, every: list[Site], most: int = _MOST_OTHERS) -> list[Section]:
    if not (sites := every[:most]):
        return []
    labels = [site.label if site.site_no else site.name or site.street or site.label for site in sites]
    columns = {tr("Site"): labels}
    for head, words in ((tr("Street"), [site.street for site in sites]), (tr("Place"), [site.name for site in sites])):
        if any(cells := ["" if word in label else word for word, label in zip(words, labels)]):
            columns[head] = cells
    texts = len(columns)
    columns[tr("Id")] = [str(site.site_id) for site in sites]
    columns |= positions(sites)
    if sites[0].role != "closed":
        gain, load = sites[0].site_no and plan.within, {"fill", "bins"} & {*plan.measures}
        columns |= _cells(sites, measures(plan, gain=gain, sole=plan.is_audit, load=load))
    text = paragraph(text, cut_short(len(sites), len(every)))
    return [Section(title, text, Table.of(columns, texts), small=len(sites) > 30)]


def positions(sites: Sequence[Site]) -> dict[str, list[str]]:
    """A column, if any of them has a position."""
    if np.isfinite(degrees := [site.degrees for site in sites]).any():
        return {tr("Latitude, longitude"): [f"{y:.5f}, {x:.5f}" if x == x else "–" for x, y in degrees]}
    xy = [site.xy for site in sites]
    return {"x, y": [f"{x:.0f}, {y:.0f}" if x == x else "–" for x, y in xy]} if np.isfinite(xy).any() else {}


Heads = dict[str, tuple[str, Callable[[Any], str]]]  # by field: its head, and how it is written


def _cells(rows: Sequence[Any], heads: Heads) -> dict[str, list[str]]:
    return {
        head: ["–" if is_blank(value := getattr(row, name)) else written(value) for row in rows]
        for name, (head, written) in heads.items()
    }


def measures(plan: PlanFacts, **shown: object) -> Heads:
    """The figures of a site that are `shown`, and of the rest those that the run knows."""
    people = plan.paper.counted.figure
    heads: Heads = {
        "gain": (tr("Newly served"), people),
        "year": (tr("Year"), number),
        "served": (tr("People served"), people),
        "sole": (tr("Have no other site"), people),
        "load": (tr("Load"), number),
        "fill": (tr("Fill"), lambda share: percent(round(share, 2))),
        "bins": (tr("Bins"), number),
        "stop": (tr("Stop"), number),
        "bought": (tr("To buy"), number),
    }
    return {name: head for name, head in heads.items() if shown.get(name, name in ("served", *plan.measures))}


def by_district(plan: PlanFacts) -> list[Section]:
    if not plan.districts:
        return []
    heads: Heads = {"label": ("", str), "weight": (plan.paper.counted.heading, roughly)}
    if not plan.has_floors:
        heads["covered"] = tr("Served"), roughly
    if plan.today:
        heads["today"] = tr("Share today"), percent
    heads["share"] = tr("With this plan") if plan.today else tr("Share"), percent
    heads["mean_cost"] = tr("Average trip of the served"), plan.reach.far
    if any(district.min_share for district in plan.districts):
        heads["min_share"] = tr("Minimum share"), percent
    if any(district.min_sites for district in plan.districts):
        heads |= {"n_sites": (tr("Sites"), roughly), "min_sites": (tr("Minimum sites"), roughly)}
    if plan.has_floors:
        heads["meets"] = tr("Minimum met"), lambda meets: tr("yes") if meets else tr("no")
    rows = sorted(plan.districts, key=lambda district: bool(district.meets))[:_MOST_AREAS]
    text = paragraph(fairness.price(plan), cut_short(len(rows), len(plan.districts)))
    return [Section(tr("Coverage by district"), text, Table.of(_cells(rows, heads)))]


def by_band(plan: PlanFacts) -> list[Section]:
    heads: Heads = {
        "band": ("", str),
        "weight": (plan.paper.counted.heading, roughly),
        "share": (tr("Share"), percent),
        "cum_share": (tr("Share up to this distance"), percent),
    }
    return [Section(tr("Coverage by distance"), table=Table.of(_cells(plan.bands, heads)))] if plan.bands else []
