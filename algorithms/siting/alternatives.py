"""The next best plots for each new site, and what the unchosen ones would cost."""

from __future__ import annotations

from ... import compat
from ...i18n import tr
from ..run import Run
from ..tool import Tool
from .layers import swap_layers
from .solved_plan import SolvedPlan


def declare(tool: Tool) -> None:
    """ALTERNATIVE_COUNT, ALTERNATIVES and UNCHOSEN."""
    help = tr("How many are listed for each new site.")
    tool.add_number(
        "ALTERNATIVE_COUNT",
        tr("Next best plots (how many)"),
        help,
        3,
        whole=True,
        least=1,
        optional=True,
        advanced=True,
    )
    help = tr("For each new site, the plots that could take its place under all the rules, and what each would lose.")
    tool.add_sink("ALTERNATIVES", tr("Next best plots"), help, compat.POINTS, False)
    help = tr("Each candidate that stays shut, with the most that forcing it in would cost.")
    tool.add_sink("UNCHOSEN", tr("Plots not chosen"), help, compat.POINTS, False)


def wanted(run: Run) -> int:
    """How many for each site; 0 if neither output is asked for."""
    return (run.whole("ALTERNATIVE_COUNT") or 1) * ("ALTERNATIVES" in run.outputs or "UNCHOSEN" in run.outputs)


def write(run: Run, solved: SolvedPlan) -> None:
    """Whichever of the two was."""
    if found := solved.answer.alternatives:
        run.outputs.layer("ALTERNATIVES", lambda: swap_layers.alternatives(solved, found))
        run.outputs.layer("UNCHOSEN", lambda: swap_layers.unchosen(solved, found))
