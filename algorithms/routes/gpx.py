"""Collection routes for a navigator: the stops as waypoints, and each route as a track and as a list of its stops."""

from collections import defaultdict
from pathlib import Path
from xml.etree.ElementTree import Element, ElementTree, SubElement  # nosec B405 # nothing is parsed

import numpy as np

from ...bridge.cures import stop
from ...engine.arrays import Floats, finite_rows
from ...i18n import term
from ...layers.writing.output_formats import for_xml
from .calendar import clock
from .route_study import RouteStudy
from .routes import Routes, Step


def check(study: RouteStudy) -> None:
    if not finite_rows(study.addresses.plane.degrees(study.xy)).any():
        raise stop("GPX needs the stops' positions and their CRS. Set STOPS_CRS, or clear GPX.")


def write(routes: Routes, path: Path) -> None:
    study, plane = routes.study, routes.study.addresses.plane
    places = plane.degrees(study.xy)
    root = Element("gpx", version="1.1", creator="Dropsite", xmlns="http://www.topografix.com/GPX/1/1")
    visits: dict[int, list[str]] = defaultdict(list)
    first = np.unique(study.stops.site_of, return_index=True)[1]  # of the stops at each site
    for shift in routes.shifts:
        for step in (step for step in shift.steps if step.number):
            lead = int(first[study.stops.site_of[step.node]])
            visits[lead].append(f"{shift.drive.label}: {step.number}, {_when_and_what(step)}")
    for node in (node for node in visits if np.isfinite(places[node]).all()):
        SubElement(_named(_point(root, "wpt", places[node]), study.names[node]), "desc").text = "; ".join(visits[node])
    for shift in routes.shifts:
        route = _named(SubElement(root, "rte"), shift.drive.label)
        for step in (step for step in shift.steps if step.kind != "break" and np.isfinite(places[step.node]).all()):
            name = (f"{step.number} · " if step.number else "") + study.names[step.node]
            point = _named(_point(route, "rtept", places[step.node]), name)
            SubElement(point, "desc").text = _when_and_what(step)
    for shift in routes.shifts:
        track = SubElement(_named(SubElement(root, "trk"), shift.drive.label), "trkseg")
        for place in plane.degrees(shift.course.xy):
            _point(track, "trkpt", place)
    ElementTree(root).write(path, encoding="utf-8", xml_declaration=True)


def _when_and_what(step: Step) -> str:
    return str(for_xml(f"{clock(step.arrive)} {term(step.stream)}".strip()))


def _point(parent: Element, tag: str, place: Floats) -> Element:
    return SubElement(parent, tag, lat=f"{place[1]:.6f}", lon=f"{place[0]:.6f}")


def _named(element: Element, name: str) -> Element:
    SubElement(element, "name").text = for_xml(name)
    return element
