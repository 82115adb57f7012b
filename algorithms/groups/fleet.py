"""The trucks: where they start and unload, what they hold, when they work, and what they cost."""

from __future__ import annotations

from qgis.core import QgsProcessingException

from ...engine.messages import InputError
from ...engine.routes import MOST_DAYS, Fleet
from ...i18n import said, tr
from ...layers.reading import calendar
from ...layers.reading.input_layer import InputLayer
from ...layers.reading.parameter_text import typed_points
from ...layers.reading.positions import Frame
from ..run import Run
from ..tool import Tool

_USUAL = Fleet()
_SHORT_SHIFT = 24  # a shift of no more minutes was probably meant as hours


def declare(tool: Tool) -> None:
    """From DAYS to COST_PER_HOUR."""
    help = tr("The routes repeat after so many days, such as 7 or 14.")
    tool.add_number("DAYS", tr("Days in the cycle"), help, _USUAL.days, whole=True, least=1, most=MOST_DAYS)
    tool.add_text("REST_DAYS", tr("Rest days"), tr("Their numbers, such as “6 7”; or “Sat Sun” for every week."))
    help = tr("One feature, where the trucks start and end. In a script, “x,y [EPSG:…]” will do.")
    tool.add_layer("DEPOT", tr("Depot"), help)
    tool.add_layer("TIPS", tr("Tips"), tr("Where the trucks unload. Left empty, at the depot."), optional=True)
    help = tr("The most on any day. Left empty, as few as will do.")
    tool.add_number("TRUCKS", tr("Trucks"), help, whole=True, least=1)
    tool.add_number(
        "TRUCK_CAPACITY", tr("A truck carries (kg)"), tr("One of 26 t takes about 9,500. Left empty, no limit.")
    )
    help = tr("Of loose waste: a body of 20 m³ that presses it to a quarter holds 80. Left empty, no limit.")
    tool.add_number("TRUCK_VOLUME", tr("A truck holds (m³)"), help)
    tool.add_text("START", tr("The shift starts at"), tr("For the schedule."), "06:00")
    help = tr("From the depot to the depot, with the break.")
    tool.add_number("SHIFT", tr("Shift (minutes)"), help, _USUAL.shift)
    tool.add_number("BREAK", tr("Break (minutes)"), tr("Once on each route, near its middle."), _USUAL.break_time)
    help = tr("Each time, at a tip or at the depot.")
    tool.add_number("UNLOAD_TIME", tr("Unloading (minutes)"), help, _USUAL.unload_time)
    tool.add_number("COST_PER_KM", tr("Cost of a kilometre"), tr("Fuel and wear."))
    tool.add_number(
        "COST_PER_HOUR", tr("Cost of an hour"), tr("Of the truck and its crew, from the depot to the depot.")
    )


def read(run: Run) -> Fleet:
    """It is checked before any layer is read."""
    days = run.whole("DAYS") or 1
    rest = calendar.rest_days(text := run.listed("REST_DAYS"), days)
    if days > 7 and not days % 7 and rest and max(rest) <= 7:
        told = tr(
            "REST_DAYS “{text}” are in the first week only. For every week, write Sat Sun or the like.", text=text
        )
        run.feedback.pushWarning(told)
    if 0 < (shift := run.number("SHIFT") or 0) <= _SHORT_SHIFT:
        run.feedback.pushWarning(tr("SHIFT is {n} minutes. For {n} hours, write {all}.", n=shift, all=60 * shift))
    try:
        return Fleet(
            trucks=run.whole("TRUCKS"),
            capacity=run.number("TRUCK_CAPACITY"),
            volume=run.number("TRUCK_VOLUME"),
            shift=shift,
            break_time=run.number("BREAK") or 0,
            unload_time=run.number("UNLOAD_TIME") or 0,
            days=days,
            rest_days=rest,
        )
    except InputError as error:
        raise QgsProcessingException(said(error.note)) from None


def read_tips(run: Run, frame: Frame) -> InputLayer | None:
    """None if the trucks unload at the depot."""
    return typed_points("TIPS", run.value("TIPS"), frame.crs) or run.optional_layer("TIPS")
