"""The planner's changes to a plan layer's look, carried over to the next plan's layer."""

import hashlib
import re
from dataclasses import dataclass

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsRenderContext, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument, QDomNode

_AS_GIVEN = "dropsite/given look"  # a custom property, which each named style of a layer has for itself
_CATEGORIES = QgsMapLayer.StyleCategory
_PARTS = {
    "symbols": _CATEGORIES.Symbology,
    "labels": _CATEGORIES.Labeling,
    "the rest": _CATEGORIES.Rendering | _CATEGORIES.MapTips | _CATEGORIES.Diagrams,
}


@dataclass(frozen=True)
class Look:
    """The named `style` in use, and those of its parts that the planner has changed. It `needs` some fields."""

    style: str
    changed: dict[str, QDomDocument]
    needs: set[str]


def note_as_given(layer: QgsVectorLayer) -> None:
    """Remember a fresh layer's style, to tell changes by."""
    layer.setCustomProperty(_AS_GIVEN, [_fingerprint(_exported(layer, part)) for part in _PARTS])


def look_of(layer: QgsVectorLayer) -> Look:
    now, given = {part: _exported(layer, part) for part in _PARTS}, layer.customProperty(_AS_GIVEN) or ()
    changed = {part: now[part] for part, before in zip(_PARTS, given) if _fingerprint(now[part]) != before}
    used = layer.renderer().usedAttributes(QgsRenderContext()) if layer.isSpatial() else ()
    return Look(layer.styleManager().currentStyle(), changed, set(used).intersection(layer.fields().names()))


def put_on(layer: QgsVectorLayer, look: Look) -> None:
    """A class that the last plan did not have gets its usual symbol, so that no feature goes undrawn."""
    layer.styleManager().setCurrentStyle(look.style)
    if not layer.isSpatial() or not look.needs.issubset(layer.fields().names()):
        return
    usual = layer.renderer().clone()
    for part, document in look.changed.items():
        layer.importNamedStyle(document, _PARTS[part])
    styled = layer.renderer()
    if (
        "symbols" in look.changed
        and isinstance(styled, QgsRuleBasedRenderer)
        and isinstance(usual, QgsRuleBasedRenderer)
    ):
        known = {rule.filterExpression() for rule in styled.rootRule().descendants()}
        if any(rule.filterExpression() in known for rule in usual.rootRule().children()):
            for rule in (rule for rule in usual.rootRule().children() if rule.filterExpression() not in known):
                styled.rootRule().appendChild(rule.clone())


def _exported(layer: QgsVectorLayer, part: str) -> QDomDocument:
    layer.exportNamedStyle(document := QDomDocument(), QgsReadWriteContext(), _PARTS[part])
    return document


def _fingerprint(document: QDomDocument) -> str:
    """Qt writes attributes in any order, and QGIS gives rules and symbols new keys as it likes."""
    text = re.sub(r"\{[0-9a-f-]{36}\}", "", _in_order(document.documentElement()))
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _in_order(node: QDomNode) -> str:
    attributes, children = node.attributes(), node.childNodes()
    pairs = sorted((item.nodeName(), item.nodeValue()) for item in map(attributes.item, range(attributes.count())))
    inner = "".join(_in_order(children.item(index)) for index in range(children.count()))
    return f"<{node.nodeName()} {[pair for pair in pairs if pair[0] != 'version']} {node.nodeValue()}{inner}>"
