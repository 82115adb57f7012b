"""A surveyed town as layers, and in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer

from .... import compat
from ....bridge import log
from ....engine.messages import Note
from ....i18n import tr
from ....layers import tags
from ....layers.writing import input_styles
from ....layers.writing.output_layer import Column, OutputLayer, integers, reals, texts
from ....layers.writing.second_styles import Style
from ...places import container_counts
from ...result import tally
from ...siting.layers import district_styles
from ...sources.osm_extract import Thing
from ...sources.osm_sites import CENTRE, plot_kind
from ...sources.provenance import OPENSTREETMAP, PLACE
from ...travel import osm
from .. import town_styles
from . import named_places
from .survey import Survey

_STREET_COLUMNS = ("name", "highway", "oneway", "maxspeed", "access", "bridge", "tunnel", "layer")
_PACKED = frozenset((*osm.KEYS, *osm.PACKED_TAGS)) - set(_STREET_COLUMNS)


def all_of(survey: Survey) -> dict[str, OutputLayer]:
    """By output id, the first on top."""
    boundary = Thing(survey.boundary.id, {"name": survey.place}, survey.boundary.shape)
    districts = named_places.districts(survey.areas, boundary.shape)
    districts = districts if survey.are_lived_in(districts) else []
    named = partial(district_styles.outlines, name_field="name")
    return {
        "EXISTING": _existing(survey),
        "CANDIDATES": _candidates(survey),
        "HOMES": _homes(survey),
        "EXCLUDED": _excluded(survey),
        "STREETS": _streets(survey),
        "DISTRICTS": _layer(survey, districts, [_tag(districts, "name")], compat.MULTIPOLYGON, named),
        "BOUNDARY": _layer(survey, [boundary], [_tag([boundary], "name")], compat.MULTIPOLYGON, town_styles.boundary),
    }


def credit(layer: QgsVectorLayer, place: str = "") -> None:
    (metadata := layer.metadata()).setRights([OPENSTREETMAP])
    metadata.setLicenses(["Open Database License (ODbL) 1.0"])
    metadata.setKeywords({PLACE: [place]} if place else {})
    layer.setMetadata(metadata)


def _tag(things: Sequence[Thing], key: str, name: str = "") -> Column:
    return texts(name or key, [one.tags.get(key) for one in things])


def _layer(survey: Survey, things: Sequence[Thing], columns: list[Column], kind: Any, style: Style) -> OutputLayer:
    def credited(layer: QgsVectorLayer) -> None:
        layer.setCustomProperty(PLACE, survey.place)
        credit(layer, survey.place)
        if layer.providerType() == "ogr":
            layer.saveDefaultMetadata()
        style(layer)

    shapes = (next(iter(one.shape.coerceToType(kind)), one.shape) for one in things)
    ids = texts("osm_id", [one.id for one in things])
    return OutputLayer([*columns, ids], kind, survey.frame.crs, shapes, style=credited)


def _kind_of_buildings(survey: Survey) -> Any:
    return compat.POINT if survey.buildings[0].shape.type() == compat.POINT_KIND else compat.MULTIPOLYGON


def _homes(survey: Survey) -> OutputLayer:
    homes, estimate = list(compress(survey.buildings, survey.is_home)), survey.estimate
    columns = [
        reals("people", survey.people),
        texts("basis", estimate.basis[survey.is_home].tolist()),
        reals("levels", estimate.storeys[survey.is_home]),
        _tag(homes, "building"),
        _tag(homes, "addr:street", "street"),
        _tag(homes, "addr:housenumber", "number"),
    ]
    return _layer(survey, homes, columns, _kind_of_buildings(survey), town_styles.homes)


def _excluded(survey: Survey) -> OutputLayer:
    others = list(compress(survey.buildings, ~survey.is_home))
    columns = [texts("reason", survey.estimate.reason[~survey.is_home].tolist()), _tag(others, "building")]
    return _layer(survey, others, columns, _kind_of_buildings(survey), town_styles.other_buildings)


def _streets(survey: Survey) -> OutputLayer:
    streets = survey.streets
    packed = [tags.packed({key: value for key, value in one.tags.items() if key in _PACKED}) for one in streets]
    columns = [
        *(_tag(streets, key) for key in _STREET_COLUMNS),
        texts("rule", list(map(_rule, streets))),
        texts("other_tags", packed),
    ]
    return _layer(survey, streets, columns, compat.LINE, partial(input_styles.streets, name_field="name"))


def _rule(street: Thing) -> str | None:
    """For the planner to find the lines that are no plain streets. The tools read the packed tags."""
    node = osm.node_of(street.tags)
    if osm.is_turn_rule(street.tags):
        return next((value for key, value in street.tags.items() if key.startswith("restriction")), None)
    if osm.is_rule(street.tags):
        return "river" if "waterway" in street.tags else "railway"
    return node.get("barrier") or node.get("highway") or ("limit" if node else None)


def _is_centre(site: list[Thing]) -> bool:
    return any(container.tags["kind"] == CENTRE for container in site)


def _existing(survey: Survey) -> OutputLayer:
    firsts = [Thing(";".join(one.id for one in site), site[0].tags, site[0].shape) for site in survey.sites]
    names = [next((one.tags["name"] for one in site if "name" in one.tags), None) for site in survey.sites]
    each = [[one.tags["materials"].split(";") for one in site if "materials" in one.tags] for site in survey.sites]
    columns = [
        texts("name", names),
        texts("street", survey.street_names(firsts, "addr:street")),
        texts("materials", [";".join(sorted(set().union(*site))) for site in each]),
        integers("containers", np.array(list(map(len, survey.sites)))),
        reals("edge_m", [max(float(one.tags["edge_m"]) for one in site) for site in survey.sites]),
        texts(container_counts.FIELD, list(map(container_counts.written, each))),
        texts("kind", [CENTRE if _is_centre(site) else "container" for site in survey.sites]),
    ]
    return _layer(survey, firsts, columns, compat.POINT, town_styles.todays_sites)


def _candidates(survey: Survey) -> OutputLayer:
    plots, kerbs = survey.plots, survey.kerbs
    things, at_kerb = [*plots, *kerbs], np.arange(len(plots) + len(kerbs)) >= len(plots)
    reverse_m = np.array([np.nan] * len(plots) + list(kerbs.values()))
    columns = [
        integers("id", np.arange(1, len(things) + 1)),
        texts("kind", [plot_kind(one.tags) for one in plots] + ["kerbside"] * len(kerbs)),
        texts("name", [*(one.tags.get("name") for one in plots), *[None] * len(kerbs)]),
        texts("street", survey.street_names(plots, "addr:street") + survey.street_names(list(kerbs), "name")),
        integers("dead_end", reverse_m > 0, at_kerb),
        reals("reverse_m", np.round(reverse_m)),
    ]
    return _layer(survey, things, columns, compat.POINT, town_styles.candidates)


def summary(survey: Survey, layers: dict[str, OutputLayer]) -> Iterator[Note]:
    about: dict[str, Any] = {"n": len(layers["HOMES"]), "people": round(survey.people.sum())}
    if survey.run.has("TOTAL_PEOPLE"):
        guess = round(survey.estimate.people[survey.is_home].sum())
        yield Note(
            "{n} {n:home has|homes have} {people} people, scaled from an estimate of {guess}.", guess=guess, **about
        )
    else:
        yield Note(
            "{n} {n:home has|homes have} an estimated {people} people. Give TOTAL_PEOPLE to scale the estimate.",
            **about,
        )
    if not survey.is_home.all():
        yield Note("Buildings left out: {why}.", why=tally(survey.estimate.reason))
    about = {"n": sum(map(len, survey.sites)), "sites": len(survey.sites)}
    if survey.sites:
        yield Note("{n} {n:container makes|containers make} {sites} {sites:site|sites}, in and near the area.", **about)
    else:
        log.warn("OpenStreetMap has no containers here. If the town has some, give your own list as today's sites.")
    if centres := sum(map(_is_centre, survey.sites)):
        yield Note("{n} of those sites {n:is a recycling centre|are recycling centres}.", n=centres)
    kinds = tally(town_styles.kind_names()[kind].lower() for kind in layers["CANDIDATES"].columns[1].values)
    yield Note("Candidates: {kinds}.", kinds=kinds or tr("none"))
    if dead := sum(metres > 0 for metres in survey.kerbs.values()):
        yield Note("A truck must reverse out from {n} of them.", n=dead)
    count = len(layers["DISTRICTS"])
    yield Note("There are {n} districts.", n=count) if count else Note("The file has no districts here.")
    yield Note("Data: {credit} (ODbL).", credit=OPENSTREETMAP)
