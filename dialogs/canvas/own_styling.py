"""The planner's changes to a plan layer's look, carried over to the next plan's layer."""

import hashlib
import re

from qgis.core import QgsMapLayer, QgsReadWriteContext, QgsRenderContext, QgsRuleBasedRenderer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument, QDomNode

_AS_GIVEN = "dropsite/given look"  # a custom property, which each named style of a layer has for itself
_CATEGORIES = QgsMapLayer.StyleCategory
_THE_REST = _CATEGORIES.Rendering | _CATEGORIES.MapTips | _CATEGORIES.Diagrams
_PARTS = (_CATEGORIES.Symbology, _CATEGORIES.Labeling, _THE_REST)


def note_as_given(layer: QgsVectorLayer) -> None:
    """Remember a fresh layer's style, to tell changes by."""
    layer.setCustomProperty(_AS_GIVEN, [_fingerprint(_exported(layer, part)) for part in _PARTS])


def carry_over(old: QgsVectorLayer, new: QgsVectorLayer) -> None:
    """The named style in use, and those of its parts that the planner has changed, if `new` has the fields for them.

    A class that the last plan did not have gets its usual symbol, so that no feature goes undrawn.
    """
    new.styleManager().setCurrentStyle(old.styleManager().currentStyle())
    if not (old.isSpatial() and new.isSpatial()):
        return
    needed = set(old.renderer().usedAttributes(QgsRenderContext())).intersection(old.fields().names())
    if not needed.issubset(new.fields().names()):
        return
    usual = new.renderer().clone()
    for part, given in zip(_PARTS, old.customProperty(_AS_GIVEN) or ()):
        if _fingerprint(document := _exported(old, part)) != given:
            new.importNamedStyle(document, part)
    styled = new.renderer()
    if isinstance(styled, QgsRuleBasedRenderer) and isinstance(usual, QgsRuleBasedRenderer):
        known = {rule.filterExpression() for rule in styled.rootRule().descendants()}
        if any(rule.filterExpression() in known for rule in usual.rootRule().children()):
            for rule in (rule for rule in usual.rootRule().children() if rule.filterExpression() not in known):
                styled.rootRule().appendChild(rule.clone())


def _exported(layer: QgsVectorLayer, part: QgsMapLayer.StyleCategories) -> QDomDocument:
    layer.exportNamedStyle(document := QDomDocument(), QgsReadWriteContext(), part)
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
