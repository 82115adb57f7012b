"""Brings the plans of formats 1 and 2 up to date, once, when their project is opened.

Both stored a run's output values, and format 2 also the finished page of its report (the BRIEF). Their results get the
facts that can be had from those and from the layers, and keep their words as they were printed.
"""

import json
import math
import re
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass, field, fields, replace
from functools import reduce
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsField, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from .. import compat
from ..algorithms.plain_words import tool_of
from ..algorithms.proof import Proof
from ..algorithms.result import Reported
from ..algorithms.routes.route_facts import Routing, Totals
from ..algorithms.siting.facts import Geography, Reach, Site, Standing, Tour
from ..algorithms.siting.result import PlanResult
from ..algorithms.sources import provenance
from ..algorithms.travel.cost_units import trip_in_words
from ..engine.messages import Note
from ..engine.record import Record
from ..engine.records import wire
from ..i18n import number, tr
from ..layers.input_layer import free_name
from ..layers.plane import Plane
from ..reports import views
from ..reports.counted import Counted
from ..reports.page import Figure, Page, Paper, Section, Table, View, paragraph
from .attachments import OUTPUT

Old = dict[str, Any]
_WORKBOOK = re.compile(r'<a\b[^>]*href="data:application/[^"]*"[^>]*>.*?</a>', re.DOTALL)  # it held every home
# In format 2 these fields of ours were numbered where the input had a field of their name.
_YIELDED = re.compile(
    r"(site_no|gain|street|label|outcome|weight|sole|reach|today|n_sites|min_share|min_sites|meets)_\d+"
)
_AIMS = {"evaluateplan": "audit", "coveringtour": "round", "rollout": "years", "fewestsites": "sites"}


@dataclass(frozen=True)
class Printed(Record):
    """`figures` are for the panel, and the `page` has its own."""

    values: dict[str, Any] = field(default_factory=dict)
    figures: Sequence[Figure] = ()
    page: Any = None
    within: str = ""
    imposed: str = ""
    floors: str = ""


class _AsPrinted(Reported):
    printed: Printed

    def values(self) -> dict[str, Any]:
        return self.printed.values

    def summary(self) -> list[str]:
        return list(map(tr, self.printed.values["SUMMARY"].splitlines()))

    def page(self) -> Page:
        page: Page = replace(self.printed.page, paper=self.paper)
        return page


@dataclass
class EarlierRegions(_AsPrinted):
    DRAWN = ("REGIONS",)

    printed: Printed

    def headline(self) -> list[Figure]:
        return list(self.printed.figures)


@dataclass
class EarlierRoutes(_AsPrinted, Routing):
    printed: Printed


@dataclass
class EarlierPlan(_AsPrinted, PlanResult):
    printed: Printed = Printed()

    @property
    def within(self) -> str:
        return self.printed.within or super().within

    def finding(self) -> str:
        return self.page().finding

    def imposed(self) -> str:
        return self.printed.imposed

    def figures(self) -> list[Figure]:
        return list(self.printed.figures)

    def verdict(self) -> str:
        return paragraph(super().verdict(), self.printed.floors)


def upgraded(project: QgsProject, plans: list[Old]) -> list[Old]:
    """As format 3 stores them. Their files, and the layers on the map, are changed in place."""
    for layer in project.mapLayers().values():
        if layer.customProperty(OUTPUT) and layer.isValid():
            _upgrade_layer(layer)
    return [_plan(project, old) for old in plans]


def _plan(project: QgsProject, old: Old) -> Old:
    paths = _upgrade_files(project, old["files"])
    stored = paths.get("BRIEF")
    brief = json.loads(stored.read_text(encoding="utf-8")) if stored else _brief_of_format_1(project, old, paths)
    paper, page = _paper(old, brief), brief["page"]
    sections = [
        Section(
            section["title"],
            "\n".join(section["text"]),
            section["table"] and Table(**section["table"]),
            [View(**view) for view in section["views"]],
            section["charts"],
            section["small"],
        )
        for section in page.get("sections", ())
    ]
    whole = Page(
        paper,
        page["finding"],
        "\n".join(page.get("lead", ())),
        page["figures"],
        page["overview"] and View(**page["overview"]),
        sections,
    )
    result: Reported = EarlierRegions(paper, Printed(old["values"], whole.figures, whole))
    if "SITES" in old["files"]:
        result = _plan_of_sites(old, brief, whole, _sites(paths["SITES"]) if "SITES" in paths else [])
    if stored:
        project.removeAttachedFile(str(stored))
    return {
        **{name: old[name] for name in ("tool", "parameters", "what_if", "name", "key")},
        "facts": wire.packed(result),
        "files": {output: file for output, file in old["files"].items() if output != "BRIEF"},
        "routes": [_routes(project, routed, paper) for routed in old.get("routes", ())],
    }


def _paper(old: Old, brief: Old) -> Paper:
    page = brief["page"]
    return Paper(
        page["place"],
        page["name"],
        Counted(**brief["counted"]),
        Note(brief.get("travel", "")),
        page["crs"],
        list(filter(None, [page.get("credit", "").removeprefix("Data: ")])),
        caveats=list(map(Note, brief.get("doubts", ()))),
        warnings=list(map(Note, old["warnings"])),
        currency=brief.get("currency", ""),
    )


def _plan_of_sites(old: Old, brief: Old, page: Page, sites: list[Site]) -> EarlierPlan:
    values, given, aim = old["values"], old["parameters"], _AIMS.get(old["tool"], "served")
    if old["tool"] == "shortesttravel":
        aim = "longest" if given.get("MINIMISE") else "total"
    elif "PLAN_SITES" in given:
        aim = "order"
    figures = list(page.figures)
    if "planned" in brief and aim != "audit":  # the panel has lines of its own for the proof and the trip
        figures = [figure for place, figure in enumerate(figures[:-1]) if brief["reach"] or place != 1]
    imposed = paragraph(*brief.get("imposed", ()))
    return EarlierPlan(
        page.paper,
        Proof(aim, values["OBJECTIVE"], values["BOUND"], values["GAP"], values["STATUS"] == "optimal"),
        Reach(given.get("RADIUS"), given.get("RADIUS"), "min" if given.get("UNIT") else "m", "NETWORK" not in given),
        Standing(**brief["planned"])
        if "planned" in brief
        else Standing(len(sites), values["COVERED"], values["COVERED_SHARE"]),
        Standing(**brief["today"]) if brief.get("today") and aim != "audit" else None,
        sites,
        measures=[name for name in ("fill", "stop", "year") if any(getattr(site, name) for site in sites)],
        tour=Tour(values["TOUR_LENGTH"], "m", values["ALPHA_USED"]) if "TOUR_LENGTH" in values else None,
        geography=Geography(page.overview.box if page.overview else None),
        streams=brief.get("streams", ()),
        yearly_cost=values.get("YEARLY_COST", 0),
        investment=values.get("INVESTMENT", 0),
        printed=Printed(values, figures, page, brief.get("reach", ""), imposed, brief.get("floors", "")),
    )


def _sites(path: Path) -> list[Site]:
    layer, found = QgsVectorLayer(str(path), "", "ogr"), []
    names = layer.fields().names()
    ours = {*names[: names.index("colour")], "site_no", "gain", "label"} & {one.name for one in fields(Site)}
    for site in layer.getFeatures():
        cells = {name: site[name] for name in ours if not compat.is_null(site[name])}
        xy = list(site.geometry().asPoint()) if site.hasGeometry() else [math.nan, math.nan]
        title, added = cells["label"].removeprefix(f"{site['site_no']} · "), str(site["site_id"]).startswith("added ")
        found.append(Site(**cells, title=title, xy=xy, added=added))
    return found


def _routes(project: QgsProject, old: Old, plan: Paper) -> Old:
    _upgrade_files(project, old["files"])
    values = old["values"]
    is_priced = all(old["entries"].get(name) is not None for name in ("COST_PER_KM", "COST_PER_HOUR"))
    sums = (values[name] for name in ("TRUCKS_USED", "TOTAL_TIME", "TOTAL_LENGTH", "SHIFT_USE", "UNSERVED", "COST"))
    totals = Totals(old["days"], *sums, is_priced=is_priced, lift_cost=values["LIFT_COST"])  # type: ignore[misc]
    result = EarlierRoutes(
        replace(plan, caveats=(), warnings=list(map(Note, old["warnings"]))), totals, Printed(values)
    )
    return {"facts": wire.packed(result), **{name: old[name] for name in ("files", "stream", "entries")}}


def _brief_of_format_1(project: QgsProject, old: Old, paths: dict[str, Path]) -> Old:
    """From its summary, its values and the extent of its layer."""
    values, sentences = old["values"], old["values"]["SUMMARY"].splitlines()
    layer = QgsVectorLayer(str(paths.get("ASSIGNMENTS") or paths.get("REGIONS")), "", "ogr")
    extent = layer.extent()
    corners = np.array(list(product((extent.xMinimum(), extent.xMaximum()), (extent.yMinimum(), extent.yMaximum()))))
    plane = Plane.around(corners, layer.crs(), project.transformContext())
    figures, total = [(number(values.get("REGION_COUNT", 0)), tr("regions in need"))], 0
    if "COVERED" in values:
        walk = trip_in_words(values["MEAN_COST"], "min" if old["parameters"].get("UNIT") else "m")
        figures = [
            (number(values["SITE_COUNT"]), tr("new sites")),
            (number(values["COVERED"]), tr("served")),
            (walk, tr("their average trip")),
        ]
        total = values["COVERED"] / (values["COVERED_SHARE"] or 1)
    box, homes = views.framing(plane, corners, np.ones(4)), project.mapLayer(old["parameters"].get("DEMAND", ""))
    page = {
        "place": provenance.place_of(homes.source(), homes) if homes else "",
        "name": tool_of(old["tool"]).displayName(),
        "finding": sentences[1 if "COVERED" in values else 0],
        "figures": figures,
        "overview": box and {"box": box},
        "crs": plane.wkt,
    }
    return {"page": page, "counted": vars(Counted.of(old["parameters"].get("WEIGHT", ""), "", total))}


def _upgrade_files(project: QgsProject, files: dict[str, str]) -> dict[str, Path]:
    """Returns those that are there."""
    paths = {output: Path(project.resolveAttachmentIdentifier(file)) for output, file in files.items()}
    paths = {output: path for output, path in paths.items() if path.is_file()}
    if report := paths.get("REPORT"):
        report.write_text(_WORKBOOK.sub("", report.read_text(encoding="utf-8")), encoding="utf-8")
    for path in (path for path in paths.values() if path.suffix == ".gpkg"):
        for old, new in _upgrade_layer(QgsVectorLayer(str(path), "", "ogr")).items():
            with closing(sqlite3.connect(path)) as database, database:
                database.execute("update layer_styles set styleQML = replace(styleQML, ?, ?)", (old, new))
    return paths


def _upgrade_layer(layer: QgsVectorLayer) -> dict[str, str]:
    """Give our fields their names, in the table and in the styles that are loaded. Returns those that were renamed."""
    provider, names = layer.dataProvider(), [name.casefold() for name in layer.fields().names()]
    if "role" in names and "colour" in names and not any(name.startswith("site_no") for name in names):
        _number_sites(layer)
        return {}
    renamed = {
        name: found[1]
        for place, name in enumerate(names)
        if (found := _YIELDED.fullmatch(name)) and found[1] in names[place:]
    }
    for old, new in renamed.items():
        provider.renameAttributes({names.index(new): free_name(f"{new}_in", set(names))})
        provider.renameAttributes({names.index(old): new})
    styles, current = layer.styleManager(), layer.styleManager().currentStyle()
    layer.updateFields()
    for name in styles.styles() if renamed else ():
        styles.setCurrentStyle(name)
        QgsMapLayerStyle(
            reduce(lambda text, pair: text.replace(*pair), renamed.items(), styles.style(name).xmlData())
        ).writeToLayer(layer)
    styles.setCurrentStyle(current)
    return renamed


def _number_sites(layer: QgsVectorLayer) -> None:
    """The sites of format 1 had no numbers or labels."""
    provider, kinds = layer.dataProvider(), {"site_no": compat.INTEGER, "gain": compat.REAL, "label": compat.TEXT}
    for name in kinds:
        if (index := layer.fields().lookupField(name)) >= 0:
            provider.renameAttributes({index: f"{name}_in"})
    provider.addAttributes([QgsField(*kind) for kind in kinds.items()])
    layer.updateFields()
    sites = sorted(layer.getFeatures(), key=lambda site: (site["role"] == "existing", -site["served"]))
    named, numbered, labelled = map(layer.fields().lookupField, ("name", "site_no", "label"))
    changes = {}
    for place, site in enumerate(sites, 1):
        title = str(site["site_id"] if named < 0 or compat.is_null(site[named]) else site[named])
        changes[site.id()] = (
            {labelled: title} if site["role"] == "existing" else {numbered: place, labelled: f"{place} · {title}"}
        )
    provider.changeAttributeValues(changes)
