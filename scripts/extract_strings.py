"""Brings the Qt Linguist files up to date with the texts in the code. `make translations` runs it, and compiles them.

Qt's own extractor would file them by class; Dropsite keeps one context, shared with the engine's messages.
"""

from __future__ import annotations

import ast
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("algorithms", "bridge", "dialogs", "engine", "layers", "reports")
SOURCES = ("*.py", *(f"{folder}/**/*.py" for folder in FOLDERS))
# The functions that translate, and which of their arguments.
ARGUMENTS = {
    "tr|Note|(Input|Conflict|Unfit)Error|stop|error|tell|caveat|warn|doing": slice(1),
    "refuse|QgsProcessingParameter.*": slice(1, 2),
    "add_(layer|table|field|formula|number|flag|text|sink|file)": slice(1, 3),
    "add_choice": slice(1, 4),
}
KEYWORDS = "add_values|add_words"
NAMES = "TITLE|QUESTION|HELP|TAGS|TERMS|help|label|options"


def _marked(node: ast.AST) -> Iterator[ast.expr]:
    """The parts of a call or an assignment that are translated."""
    if isinstance(node, ast.Assign) and re.fullmatch(NAMES, getattr(node.targets[0], "id", "")):
        yield node.value
    if isinstance(node, ast.Call):
        called = getattr(node.func, "id", "") or getattr(node.func, "attr", "")
        for pattern, which in ARGUMENTS.items():
            if re.fullmatch(pattern, called):
                yield from node.args[which]
        if called == "add" and getattr(getattr(node.func, "value", None), "id", "") in ("self", "tool"):
            yield from node.args[1:2]
        if re.fullmatch(KEYWORDS, called):
            yield from (keyword.value for keyword in node.keywords)


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    if isinstance(node, ast.Starred):
        return _literals(node.value)
    if isinstance(node, (ast.List, ast.Tuple)):
        return [text for item in node.elts for text in _literals(item)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value else []


def texts() -> dict[str, str]:
    """Each text, and a file that uses it."""
    found: dict[str, str] = {}
    for path in sorted(path for pattern in SOURCES for path in ROOT.glob(pattern)):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            for text in (text for part in _marked(node) for text in _literals(part)):
                found.setdefault(text, path.relative_to(ROOT).as_posix())
    return found


def translations(path: Path) -> dict[str, str]:
    """The finished ones in a Qt Linguist file, by their English text."""
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    finished = (one for one in messages if one.find("translation[@type]") is None)
    return {one.findtext("source", ""): one.findtext("translation", "") for one in finished}


def write(path: Path, known: Mapping[str, str]) -> None:
    """With each text of the code. One that has no `known` translation is marked as unfinished."""
    document = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "Dropsite"
    for text, place in (found := texts()).items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{place}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(document, "")
    ElementTree.ElementTree(document).write(path, encoding="utf-8", xml_declaration=True)
    print(f"{path.name}: {sum(not known.get(text) for text in found)} of {len(found)} texts are unfinished")


if __name__ == "__main__":
    for file in map(Path, sys.argv[1:]):
        write(file, translations(file))
