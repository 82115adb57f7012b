"""Collection routes."""

from dataclasses import replace
from typing import Any

import numpy as np

from ... import compat
from ...bridge import interpreter, log, trip
from ...bridge.cures import Cure, stop
from ...engine.records.routes import RoutesJob
from ...engine.routes import ROUTE_REASONS
from ...i18n import tr
from ...layers.parameter_text import typed_points
from ...reports import maps
from .. import report_parameters
from ..places import names
from ..run import Run
from ..siting import plan, travel
from ..tool import Tool
from ..travel import streets
from . import calendar, driver_sheets, driving, fleet, gpx, route_layers, stops, today
from .route_report import RoutesResult
from .route_study import RouteStudy
from .routes import Routes


class CollectionRoutes(Tool):
    ID, GROUP = "collectionroutes", "assess"
    TITLE = "Collection routes"
    QUESTION = "How many trucks, and which way do they go?"
    HELP = (
        "Plans the routes for all waste streams. It uses as few trucks, or as cheap trucks, as possible, with little "
        "driving and working days of similar length. A truck unloads as often as needed, and returns empty within its "
        "shift. In a cycle of several days, the tool also chooses the days for each stop.",
        "If no truck can reach a stop, hold its waste or fit it into a shift, the stop is listed with the reason. The "
        "routes are checked against every rule, but are not proven to be the best.",
    )
    TAGS = "routes,trucks,vehicle routing,vrp,fleet,shift,schedule,emptying,gpx,waste,collection"

    def declare(self) -> None:
        stops.declare(self)
        fleet.declare(self)
        streets.declare_network(self)
        plan.declare_search(self)
        driving.declare_details(self)
        stops.declare_details(self)
        fleet.declare_details(self)
        today.declare(self)
        names.declare_street_name(self)
        self.add_sink("SCHEDULE", "Schedule", "Each route's stops, with times and loads.", compat.POINTS)
        self.add_sink("LEFT_OUT", "Stops left out", "Each stop that is on no route, with the reason.", compat.POINTS)
        self.add_sink("ROUTES", "Routes", "A line for each truck and day.", compat.LINES)
        report_parameters.declare(self, people=False, money=True)
        help = "A map, the stops and the directions for each truck and day."
        self.add_file("SHEETS", "Drivers' sheets", help, "html")
        self.add_file("GPX", "Routes for a navigator", "A track for each route, and the stops as waypoints.", "gpx")
        self.add_values(
            CYCLE_DAYS="Days in the cycle",
            TRUCKS_USED="Trucks, of all types",
            DRIVING_TIME="Minutes of driving in the cycle",
            TOTAL_TIME="Minutes of work in the cycle",
            SHIFT_USE="The share of the trucks' shifts that the routes fill",
            TOTAL_LENGTH="Metres driven in the cycle",
            UNSERVED="Stops left out",
            COST="Cost of one cycle, including its share of owning the trucks",
            YEARLY_COST="Cost of a year, if both prices are given. For a container plan, it is that plan's whole "
            "cost, with the routes in place of its price for emptying the routed stops",
            LIFT_COST="The container plan's own yearly cost of emptying, which the routes replace",
            BOUND="The fewest minutes of driving that any routes for these stops could take",
            TRUCKS_BOUND="The fewest trucks that any routes for these stops could take",
            TODAY_TRUCKS="The trucks of today's routes",
            TODAY_TIME="Minutes of work in today's routes",
            TODAY_LENGTH="Metres driven in today's routes",
        )
        self.add_words(STATUS="Always “feasible”, because routes are not proven best")

    def score(self, objective: float, parameters: dict[str, Any]) -> str:
        return tr("{n} hours of driving", n=round(objective / 60, 1))

    def work(self, run: Run) -> RoutesResult:
        interpreter.need_router()
        travel.check(run)
        run.truck_profile = "PROFILE"
        log.doing("Reading the layers…")
        study = _read(run, speed := streets.speed_kmh(run))
        ways, table, reach_m = None, None, np.zeros(len(study.places))
        if run.has("COST_TABLE"):
            study, table = driving.read_table(run, study)
        if lines := study.addresses.streets:
            ways, reach_m = driving.read_streets(run, study, network := streets.read_layer(run, lines), speed)
            study = replace(study, roundabouts=network.roundabouts)
        elif named := next(filter(run.is_changed, ("SIDE", "U_TURNS")), None):
            raise stop(
                "{name} needs the streets (NETWORK). Give the streets, or clear {name}.", Cure({named: 0}), name=named
            )
        elif sided := [kind.type for kind in study.kinds if kind.side]:
            raise stop(
                "The column “side” of {types} needs the streets (NETWORK). Give the streets, or clear that column.",
                types=sided,
            )
        elif not table:
            log.tell("The trucks go in a straight line, at {speed} km/h.", speed=speed)
        if "GPX" in run.outputs:
            gpx.check(study)
        study = replace(study, fleet=fleet.sized(run, study.fleet, study.stops))
        job = RoutesJob(
            crs=study.frame.wkt,
            xy=study.places,
            site_of=study.stops.site_of,
            stops=study.stops.figures,
            serves=fleet.serves(study.kinds, study.stops),
            tips=fleet.read_tips(study.tips, study.stops.streams, study.fleet),
            fleet=study.fleet,
            speed_kmh=speed,
            streets=ways,
            table=table,
            search=plan.read_search(run),
            reach_m=reach_m,
            outlines=streets.outlines(study.frame, study.stops.sites) if ways else [],
            sides=[kind.side for kind in study.kinds],
            today=today.read(run, study),
        )
        answer = trip.run(job)
        answer.plan.reason[study.stops.streamless] = ROUTE_REASONS.index("no_stream")
        routes = Routes(study, answer, job.today)
        has_reach = ways and streets.truck_reach_m(run, network) is not None
        routes.warn(np.inf if has_reach else streets.USUAL_TRUCK_REACH_M)
        has_prices = any(kind.cost_km or kind.cost_hour for kind in study.kinds)
        result = routes.result(report_parameters.paper(run, study.addresses.plane, "", study.n_stops, has_prices))
        report_parameters.write(run, result, route_layers.all_of(routes), lambda: maps.streets(study.addresses))
        run.outputs.file("GPX", lambda path: gpx.write(routes, path))
        run.outputs.file("SHEETS", lambda path: path.write_text(driver_sheets.render(routes, result), encoding="utf-8"))
        return result


def _read(run: Run, speed: float) -> RouteStudy:
    kinds, layer = fleet.read_kinds(run), run.layer("STOPS")
    frame = run.frame(layer.crs)
    depots, depot_of = fleet.read_depots(run, frame, kinds)
    listed, trucks = stops.read(run, layer, kinds, depot_of, speed)
    tips = typed_points("TIPS", run.value("TIPS"), frame.crs) or run.optional_layer("TIPS")
    xy = np.concatenate([frame.points(one, not run.has("COST_TABLE")) for one in (listed.sites, depots, tips) if one])
    network = run.layer("NETWORK") if run.has("NETWORK") else None
    return RouteStudy(
        frame=frame,
        stops=listed,
        depots=depots,
        tips=tips,
        places=xy,
        fleet=trucks,
        kinds=kinds,
        weekdays=calendar.names_weekdays(run.listed("REST_DAYS")),
        addresses=names.addresses(run, names.plane_of(frame, xy), network, None, xy),
        is_straight=network is None and not run.has("COST_TABLE"),
    )
