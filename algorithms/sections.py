"""The named groups in which a dialog shows the advanced parameters, and what each parameter needs to apply."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingParameterDefinition

from .. import compat
from ..i18n import tr

OF_PAPERS = "(PLACE|PLAN)_NAME|WEIGHT_WORD|CREDIT|CURRENCY|LANGUAGE|MAP_EXTENT|ADDRESS"  # they change no plan
_DIRECTIONS = "DIRECTION_FIELD|VALUE_(FORWARD|BACKWARD|BOTH)|DEFAULT_DIRECTION"
_STREETS = f"PROFILE|{_DIRECTIONS}|SPEED_FIELD|(END_)?LEVEL_FIELD|CROSSINGS|TOLERANCE|MAX_SNAP|BARRIERS"
_TRUCK = "TRUCK_(PROFILE|REACH|WEIGHT|HEIGHT|WIDTH|LENGTH|AXLE)|NO_TURNS|U_TURNS|SIDE"
_COLUMNS = "(FROM|TO|COST)_FIELD|COST_UNIT|ZERO_COST"
_NEEDS = {
    f"{_STREETS}|{_TRUCK}|FOLLOW_ROUTES|COST_CACHE": "NETWORK",
    _COLUMNS: "COST_TABLE",
    "TOUR_((FROM|TO|COST)_FIELD|COST_UNIT)": "TOUR_COST_TABLE",
    "MATERIALS?|MERGE_WITHIN|YES_WORDS|MAY_CLOSE|MEASURED": "EXISTING",
    "MAY_CHANGE": "START_PLAN",
    "KEEP_TOTAL": "CENSUS",
    "MAX_ROAD_DISTANCE": "ROADS",
    "DISTRICT_(SHARE|SITES)": "DISTRICTS",
    "HALF_USE_AT": "DECAY",
    "SAMPLE_(CANDIDATES|SIZE)": "SAMPLES",
}


def titles() -> dict[str, str]:
    """By the pattern of their parameters' ids, in the order of the dialog. The first that fits counts."""
    return {
        r"REQUIRED|BANNED|ADDED_SITES|MIN_SPACING|MAY_CLOSE": tr("Sites that must or may not open"),
        r"START_PLAN|MAY_CHANGE|DRAFT|(GIVEN|SITE)_CONTAINERS": tr("An earlier plan"),
        r"BUDGETS?|SITE_COST|COST_PER_\w+|(EXISTING_)?CAPACITY|LOAD|NEAREST|MAX_FILL|BIN_SIZE": tr(
            "Money and capacity"
        ),
        r"DAYS|REST_DAYS|VISITS|START|SHIFT|BREAK(_TIMES)?|(STOP|UNLOAD)_TIME|EARLIEST|LATEST|EVEN_OUT": tr(
            "Days and hours"
        ),
        r"DISTRICTS|DISTRICT_(NAME|SHARE|SITES)": tr("Districts"),
        r"MATERIALS?|MERGE_WITHIN|YES_WORDS": tr("Today's sites"),
        r"UNIT|DEMAND_RADIUS|DEFAULT_SPEED|FOLLOW_ROUTES|COST_CACHE|" + _STREETS: tr("Travel and streets"),
        _TRUCK: tr("The truck on the streets"),
        rf"(TOUR_)?(COST_TABLE|{_COLUMNS})": tr("Travel costs from a table"),
        r"TODAY_\w+": tr("Today's routes"),
        r"\w+_ID|(CANDIDATE|EXISTING|STREET|STOP)_NAME|MAP_STREETS": tr("Names and ids"),
        OF_PAPERS: tr("Papers"),
        r"\w+_(POSITION|CRS)|ENCODING|DECIMAL_SIGN|DATE_ORDER": tr("Reading tables and files"),
        r"SEED|DASK_SCHEDULER": tr("Search"),
    }


def section_of(definition: QgsProcessingParameterDefinition) -> str:
    """ "" for the few parameters that matter first."""
    if not definition.flags() & compat.ADVANCED:
        return ""
    fits = (title for pattern, title in titles().items() if re.fullmatch(pattern, definition.name()))
    return next(fits, tr("Options of this tool"))


def in_order() -> list[str]:
    return [tr("Options of this tool"), *titles().values()]


def needs(definition: QgsProcessingParameterDefinition) -> str:
    """The parameter without which this one plays no part, or ""."""
    name = definition.name()
    if of_layer := re.fullmatch(r"(\w+)_(?:POSITION|CRS)|(SETBACK_\d)_DISTANCE", name):
        return of_layer[1] or of_layer[2]
    listed = (other for pattern, other in _NEEDS.items() if re.fullmatch(pattern, name))
    return next(listed, definition.parentLayerParameterName() if definition.type() in ("field", "expression") else "")
