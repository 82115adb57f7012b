"""The end of a report: what the planner should check, and how the result was made."""

from __future__ import annotations

from ..i18n import tr
from .page import Paper, Section, Table

_MOST_NOTES = 12


def appendix(paper: Paper) -> list[Section]:
    """The notes, if there are any, and the settings."""
    notes, more = paper.notes[:_MOST_NOTES], len(paper.notes) - _MOST_NOTES
    notes += [tr("The log has {n} more.", n=more)] * (more > 0)
    return [
        *([Section(tr("Notes for the planner"), notes, small=True)] if notes else []),
        Section(tr("Settings and data"), table=Table([], paper.settings, words=2), small=True),
    ]
