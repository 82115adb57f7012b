"""A roll-out's part of the report: its years as a table and as a curve."""

from __future__ import annotations

import numpy as np

from ....engine.messages import number, percent
from ....i18n import tr
from ....reports.charts import Line, chart
from ....reports.page import Section, Table
from ..words.council import Council
from ..words.years import Years


def sections(council: Council) -> list[Section]:
    """None for a plan that has no years."""
    if (years := Years.of(council.solved)) is None:
        return []
    counted, priced = council.counted, council.solved.study.rules.site_cost is not None
    columns = {
        tr("Year"): map(str, range(1, len(years) + 1)),
        tr("New sites"): map(number, years.built),
        **({tr("Given up"): map(number, years.closed)} if years.closed.any() else {}),
        **({tr("Spent"): map(number, years.spent)} if priced else {}),
        **({tr("Carried over"): map(number, years.unspent)} if years.model.budgets else {}),
        tr("Newly served"): map(counted.figure, years.gain),
        tr("{People} served", People=counted.heading): map(counted.figure, years.covered),
        tr("Share"): map(percent, years.share),
    }
    shares = np.append(council.today.share if council.today else 0, years.share)
    line = Line("", range(len(shares)), 100 * shares, notes=list(map(percent, shares)) if len(shares) < 13 else ())
    curve = chart([line], tr("Year (0 is today)"), tr("{People} served (%)", People=counted.heading))
    text = tr("The order serves the most {people} over all the years together.", people=counted.many)
    text = (
        text
        if council.solved.figures.proven
        else tr("The aim is the most {people} served, summed over the years.", people=counted.many)
    )
    return [Section(tr("Year by year"), [text], Table(list(columns), list(zip(*columns.values()))), charts=[curve])]
