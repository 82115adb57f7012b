"""How a plan's sites and its round look: new sites are the subject, and today's are context."""

from qgis.core import QgsExpression, QgsFeatureRequest, QgsMarkerSymbol, QgsVectorLayer

from .... import compat
from ....i18n import tr
from ....layers.writing import symbols
from ....layers.writing.symbols import ALARM, GREY, INK, NEW_SITE, PAPER, TODAYS_SITE, marker
from ..facts import PlanFacts

FULL = 0.95
OPTION = """to_string("site_no") || if("rank" <= 26, char(96 + "rank"), '.' || "rank")"""  # an alternative's short name
_BADGE_MM, _DOT_MM = 4.0, 1.9
_FIRST, _FEW = 10, 15  # sites that show their number at any scale; and so few that all names can be tried
# The room on the map between neighbouring sites from which all show their number, and their name.
_NUMBERED_MM, _NAMED_MM = 3.4, 30.0


def with_room(spacing_m: float, room_mm: float) -> str:
    """A condition: the map's scale leaves so much room between sites that lie `spacing_m` apart."""
    return f"@map_scale < {round(1000 * spacing_m / room_mm)}"


def year_colours(plan: PlanFacts) -> dict[int, str]:
    """The colour of each year in which sites are built."""
    years = sorted({int(site.year) for site in plan.new_sites if site.year})
    return dict(zip(years, symbols.year_colours(len(years))))


def sites(layer: QgsVectorLayer, plan: PlanFacts, spacing_m: float, by_catchment: bool = False) -> None:
    """Numbered badges for the new sites, which are named where there is room, and small squares for today's."""
    number, text = '"site_no"', '"label"'
    large = f"({number} <= {_FIRST} OR {with_room(spacing_m, _NUMBERED_MM)})"
    roles, years = {site.role for site in plan.sites}, year_colours(plan)
    with symbols.legend(layer) as rule:
        if "new" in roles and not years:
            title = tr("New site") if plan.proof.scope else tr("New site, numbered by its benefit")
            rule(_badge("circle", large, by_catchment), title, "\"role\" = 'new'")
        if "required" in roles and not years:
            rule(_badge("diamond", large, by_catchment), tr("New site that was required"), "\"role\" = 'required'")
        for year, colour in years.items():
            rule(_badge("circle", large, by_catchment, colour), tr("New site in year {n}", n=year), f'"year" = {year}')
        if "existing" in roles:
            square = todays_site(plan.is_audit or by_catchment)
            if by_catchment:
                symbols.follow(square.symbolLayer(0), compat.FILL_COLOUR, symbols.catchment_colour())
            rule(square, tr("Today's site"), "\"role\" = 'existing'")
        if plan.off_the_round:
            off = symbols.on_level(marker("triangle", ALARM, 3, INK, 0.2), 1)
            rule(off, tr("Today's site that the truck cannot get to"), '"stop" IS NULL')
        if any((site.fill or 0) >= FULL for site in plan.open_sites):
            size = f"if({large}, {_BADGE_MM}, {_DOT_MM}) + 0.7"
            ring = marker("circle", "transparent", _BADGE_MM + 0.7, INK, 0.25, sized=size)
            rule(ring, tr("Full (95 % or more)"), f'"fill" >= {FULL}')
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(number, False, True)]))
    layer.renderer().setOrderByEnabled(True)
    if plan.tour:
        text += f" || coalesce(' (' || {QgsExpression.quotedString(tr('stop'))} || ' ' || \"stop\" || ')', '')"
    count = len(plan.sites if plan.is_audit else plan.new_sites)
    subject = "TRUE" if plan.is_audit else f"{number} IS NOT NULL"
    symbols.label(
        layer,
        f"if({subject} AND {with_room(spacing_m, _NAMED_MM if count > _FEW else _NUMBERED_MM)}, {text}, NULL)",
        size=7.5,
        colour=NEW_SITE,
        priority=f"10 - min(9, log10(coalesce({number}, 1)) * 4)",
        away_mm=0.4 if plan.is_audit else 1.0,
    )


def todays_site(subject: bool = False) -> QgsMarkerSymbol:
    """A square that shrinks with the scale; darker and larger where today's sites are the `subject`."""
    size = f"clamp(0.6, {160 if subject else 125} / sqrt(@map_scale), {2.8 if subject else 2.2})"
    square = marker("square", NEW_SITE if subject else TODAYS_SITE, 1.8, PAPER, 0.1, sized=size)
    symbols.follow(square.symbolLayer(0), compat.STROKE_STYLE, "if(@map_scale < 25000, 'solid', 'no')")
    return square


def _badge(shape: str, large: str, by_catchment: bool, colour: str = NEW_SITE) -> QgsMarkerSymbol:
    size = _BADGE_MM * (1.35 if shape == "diamond" else 1)
    badge = marker(shape, colour, size, PAPER, 0.25, sized=f"if({large}, {size}, {_DOT_MM})")
    if by_catchment:
        symbols.follow(badge.symbolLayer(0), compat.STROKE_COLOUR, symbols.catchment_colour())
        badge.symbolLayer(0).setStrokeWidth(0.7)
    digits = symbols.lettering("1", PAPER, 2.3)
    symbols.follow(digits, compat.CHARACTER, symbols.on_the_map(f"if({large}, to_string(\"site_no\"), ' ')"))
    symbols.follow(digits, compat.SIZE, 'array_get(array(2.3, 2.1, 1.6, 1.25), length(to_string("site_no")) - 1)')
    badge.appendSymbolLayer(digits)
    return symbols.on_level(badge, 1)


def closed_sites(layer: QgsVectorLayer) -> None:
    symbol = marker("square", PAPER, 2.8, INK, 0.3)
    cross = marker("cross2", INK, 2.6, INK, 0.45)
    symbol.appendSymbolLayer(cross.symbolLayer(0).clone())
    symbols.plain(layer, symbol, tr("Site to close"))
    symbols.label(layer, 'if(@map_scale < 15000, "label", NULL)', size=7.5)


def changes(layer: QgsVectorLayer, present: set[str]) -> None:
    """Rings, which leave the sites' own symbols to be seen."""
    with symbols.legend(layer) as rule:
        for kinds, symbol, title in (
            (("came", "moved"), marker("circle", "transparent", 5.4, INK, 0.45), tr("New since the draft")),
            (("went",), marker("cross2", INK, 3.2, INK, 0.6), tr("Dropped since the draft")),
            (("refitted",), marker("square", "transparent", 4.6, INK, 0.2), tr("Other containers than in the draft")),
        ):
            if present.intersection(kinds):
                rule(symbol, title, f'"change" IN ({", ".join(map(QgsExpression.quotedString, kinds))})')


def differences(layer: QgsVectorLayer, present: set[bool]) -> None:
    with symbols.legend(layer) as rule:
        if True in present:
            rule(marker("circle", "transparent", 5.4, INK, 0.45), tr("In this scenario, but not in all"), '"has" = 1')
        if False in present:
            rule(marker("cross2", INK, 2.6, INK, 0.5), tr("Only in another scenario"), '"has" = 0')


def alternatives(layer: QgsVectorLayer, condition: str = "") -> None:
    """Hollow badges. From close by, "12b" is the second best plot for site 12. A `condition` picks some."""
    badge = marker("circle", PAPER, 2.4, NEW_SITE, 0.45, sized="clamp(1.2, 250 / sqrt(@map_scale), 3)")
    with symbols.legend(layer) as rule:
        rule(badge, tr("Next best candidate: a, b, c…"), condition)
    text = f"if(@map_scale < 12000 AND {condition or 'TRUE'}, {OPTION}, NULL)"
    symbols.label(layer, text, size=8, colour=NEW_SITE, away_mm=0.6)


def unchosen(layer: QgsVectorLayer) -> None:
    """Small dots, which stand out where a plot is as good as the chosen ones."""
    with symbols.legend(layer) as rule:
        rule(marker("circle", "#009e73", 2, PAPER, 0.15), tr("As good as a chosen site"), '"loss" <= 0')
        rule(marker("circle", GREY, 1.4, PAPER, 0.1), tr("Worse than the chosen sites"), '"loss" > 0')
        rule(marker("circle", PAPER, 1.4, GREY, 0.2), tr("Cannot replace any single site"), '"loss" IS NULL')
    symbols.label(layer, 'if(@map_scale < 4000, round("loss", 1), NULL)', size=7)


def tour(layer: QgsVectorLayer, depot: str) -> None:
    """A dark line on a white one, with arrows; and a star where it leaves the depot."""
    symbol, dark = symbols.line(PAPER, 1.0), symbols.line(NEW_SITE, 0.45)
    symbol.appendSymbolLayer(dark.symbolLayer(0).clone())
    symbol.appendSymbolLayer(symbols.along(marker("filled_arrowhead", NEW_SITE, 3.2, PAPER, 0.1), every_mm=16))
    with symbols.legend(layer) as rule:
        rule(symbol, tr("The truck's round"))
        if depot:
            star = symbols.line(INK, 0)
            star.changeSymbolLayer(0, symbols.along(marker("star", PAPER, 7, INK, 0.5), every_mm=None))
            rule(star, tr("Depot"), f"\"from_id\" = '{depot}'")
