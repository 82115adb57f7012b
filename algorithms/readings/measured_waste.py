"""Measured waste."""

from __future__ import annotations

import numpy as np

from ... import compat
from ...bridge import log, trip
from ...bridge.cures import Cure, stop
from ...engine.records.readings import DISTANCE, PER_CENT, WEIGHED, ReadingsJob
from ...i18n import tr
from ...layers.input_layer import InputLayer
from ...layers.writing.output_layer import OutputLayer, columns_of
from .. import report_parameters
from ..run import Run
from ..tool import Tool
from . import waste_log
from .usage_report import Amount, MeasuredResult, amount_of, plot_of
from .waste_log import WasteLog

_MOST_SHARE, _LEAST_PER_CENT = 1.5, 10  # levels up to the first are shares, and up to the second in some other unit


class MeasuredWaste(Tool):
    ID, GROUP = "measuredwaste", "prepare"
    TITLE = "Measured waste"
    QUESTION = "How much waste does each site really get?"
    HELP = (
        "Reads a log of weighings or fill readings. For each site it gives the amount of waste, how much that varies, "
        "and the longest safe time between emptyings. It finds the emptyings itself, and leaves out gaps, spikes and "
        "stuck sensors.",
        "Give its result to “Container plan” as the measured amounts.",
    )
    TAGS = "sensor,weighing,readings,fill level,rate,log,waste"
    ONLY_FOR = "KIND", {("FULL",): (1, 2), ("EMPTY",): (2,)}

    def declare(self) -> None:
        help = (
            "A table with one row for each reading. A wide table also works, with one column for each site or for "
            "each date."
        )
        self.add_table("READINGS", "Log of readings", help)
        kinds = [tr("kg at an emptying"), tr("Per cent full"), tr("Distance from a sensor")]
        help = "You can leave this empty if the name of the column says what the readings are."
        self.add_choice("KIND", "The readings are", help, kinds, None)
        help = "Leave this empty to have the column recognised."
        self.add_field("SITE_FIELD", "Site field", help, "READINGS")
        self.add_field("TIME_FIELD", "Date field", help, "READINGS")
        self.add_field("VALUE_FIELD", "Reading field", help, "READINGS")
        self.add_field("STREAM_FIELD", "Stream field", help, "READINGS")
        self.add_text("STREAM", "Stream", "The waste stream, such as “glass”, if the log does not name it.")
        help = (
            "Leave this empty to use 100 for per cent, 0 for a distance, and each site's heaviest weighing for "
            "kilograms."
        )
        self.add_number("FULL", "Reading of a full container", help, advanced=True)
        help = "Only for distances. Leave this empty to use what each sensor usually reads after an emptying."
        self.add_number("EMPTY", "Reading of an empty container", help, advanced=True)
        orders = [tr("As the dates show it"), tr("Day, month, year"), tr("Month, day, year"), tr("Year, month, day")]
        help = "For dates such as 01/02/2024, if the log does not show which part is the day."
        self.add_choice("DATE_ORDER", "Order of day and month", help, orders, optional=True, advanced=True)
        self.add_sink("OUTPUT", "Measured amounts", "A row for each site and stream.", compat.ANY_TABLE)
        report_parameters.declare(self, people=False, lists=False)
        self.add_values(
            SITE_COUNT="Sites and streams that have an amount", UNJUDGED="Sites and streams that cannot be judged"
        )

    def work(self, run: Run) -> MeasuredResult:
        log.doing("Reading the log…")
        layer = run.layer("READINGS", with_positions=False)
        found = waste_log.read(run, layer)
        if (kind := run.choice("KIND") if run.has("KIND") else found.kind) is None:
            raise layer.error(
                "nothing says whether the readings are kilograms, per cent or distances. Set KIND.",
                *(Cure({"KIND": kind}) for kind in range(3)),
            )
        full, empty = _full(run, layer, found) if kind == PER_CENT else run.number("FULL"), run.number("EMPTY")
        if empty is not None and (kind != DISTANCE or empty <= (full or 0)):
            raise stop("EMPTY is for distances, and must be more than FULL.", Cure({"EMPTY": None}))
        readings = len(found.sites), found.site, found.time, found.value
        answer = trip.run(ReadingsJob(found.times, run.choice("DATE_ORDER"), *readings, kind, full, empty))
        undated = int(np.isin(found.time, answer.undated).sum())
        if 2 * undated > len(found.time):
            example = found.times[answer.undated[0]]
            raise layer.error("most of its dates cannot be read, such as “{date}”. Check TIME_FIELD.", date=example)
        if undated:
            dates = [f"“{found.times[place]}”" for place in answer.undated.tolist()]
            layer.caveat(
                "{n} {n:reading is|readings are} left out, because the date cannot be read: {dates}. If its "
                "letters are wrong, set ENCODING.",
                n=undated,
                dates=dates,
            )
        if faulty := found.unreadable + int((found.value < 0).sum() if kind == WEIGHED else 0):
            layer.caveat("{n} {n:reading is|readings are} left out, for lack of a site or a usable number.", n=faulty)
        names = [(site, stream or run.text("STREAM")) for site, stream in found.sites]
        amounts = [amount_of(*name, usage, kind) for name, usage in zip(names, answer.sites)]
        plots = list(map(plot_of, answer.sites)) if report_parameters.is_wanted(run) else []
        result = MeasuredResult(report_parameters.paper(run, None, "", len(amounts)), kind, amounts, plots)
        report_parameters.write(run, result, {"OUTPUT": lambda: OutputLayer(columns_of(Amount, amounts))}, list)
        return result


def _full(run: Run, layer: InputLayer, found: WasteLog) -> float:
    """The level of a full container."""
    if full := run.positive("FULL"):
        return full
    if (high := float(np.quantile(found.value, 0.9))) <= _MOST_SHARE and (found.value % 1).any():
        layer.tell("the readings are shares, so 1 is full.")
        return 1.0
    if np.quantile(found.value, 0.99) <= _LEAST_PER_CENT and high:
        raise layer.error(
            "the readings hardly go above {n}, which is very low for per cent. Set FULL to the reading of a full "
            "container. Set it to 100 if the readings are per cent.",
            Cure({"FULL": high}),
            Cure({"FULL": 100}),
            n=high,
        )
    return 100.0
