"""Collects every text to translate into a Qt Linguist file. Run it with `make strings`.

Qt's own extractor would file them by class; Dropsite keeps one context, shared with the engine's messages.
"""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
SOURCES = (
    "*.py",
    *(f"{folder}/**/*.py" for folder in ("algorithms", "bridge", "dialogs", "engine", "layers", "reports")),
)
MARKERS = ("tr", "Note", "InputError", "ConflictError", "UnfitError")


def texts() -> dict[str, str]:
    """Each text, and a file that uses it."""
    found: dict[str, str] = {}
    for path in sorted(path for pattern in SOURCES for path in ROOT.glob(pattern)):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            marked = isinstance(node, ast.Call) and getattr(node.func, "id", "") in MARKERS
            if marked and isinstance(node, ast.Call) and isinstance(node.args[0], ast.Constant):
                found.setdefault(str(node.args[0].value), path.relative_to(ROOT).as_posix())
    return found


def main(target: Path) -> None:
    """Write the file."""
    document = ElementTree.Element("TS", version="2.1", sourcelanguage="en")
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = "Dropsite"
    for text, place in texts().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=place)
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(message, "translation", type="unfinished")
    ElementTree.indent(document)
    target.parent.mkdir(parents=True, exist_ok=True)
    ElementTree.ElementTree(document).write(target, encoding="utf-8", xml_declaration=True)
    print(f"Wrote {len(context) - 1} texts to {target}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
