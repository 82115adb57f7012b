"""Writes the manual's parameter reference from the tools themselves. Run it with `make docs`."""

from __future__ import annotations

import sys
from collections import Counter
from pathlib import Path
from typing import Any

from dropsite import compat
from dropsite.algorithms.provider import TOOLS
from qgis.core import QgsApplication

_SHARED_BY = 4


def _row(parameter: Any) -> str:
    default, words = parameter.defaultValue(), parameter.help()
    if parameter.type() == "enum":
        words = "; ".join(f"{index} {option}" for index, option in enumerate(parameter.options())) + f". {words}"
    kind = {"source": "layer", "string": "text"}.get(parameter.type(), parameter.type())
    if parameter.isDestination():
        kind, default = "output", None
    shown = "" if compat.is_null(default) else format(default, "g" if isinstance(default, float) else "")
    return f"| `{parameter.name()}` | {kind} | {shown} | **{parameter.description()}.** {words} |"


def _rows(tool: Any) -> dict[str, str]:
    """Parameters and output values, as table rows by name."""
    rows = {parameter.name(): _row(parameter) for parameter in tool.parameterDefinitions()}
    values = (output for output in tool.outputDefinitions() if output.name() not in rows)
    return rows | {output.name(): f"| `{output.name()}` | value | | {output.description()}. |" for output in values}


def reference() -> str:
    """The whole page."""
    tools = [kind().create() for kind in TOOLS]
    uses = Counter(row for tool in tools for row in _rows(tool).values())
    shared = [row for row, count in uses.items() if count >= _SHARED_BY]
    head = ["| Id | Kind | Default | Meaning |", "|---|---|---|---|"]
    lines = [
        "# Parameter reference",
        "",
        "`make docs` writes this page from the tools. An *expression* is a field name, a number or a QGIS expression.",
        "A parameter that a run leaves out takes its default, and an output that it leaves out is not written.",
    ]
    for tool in tools:
        rows = _rows(tool)
        title = f"## {tool.displayName()} (`dropsite:{tool.name()}`)"
        lines += ["", title, "", f"*{tool.shortDescription()}*", "", *head]
        lines += [row for row in rows.values() if row not in shared]
        if common := [f"`{name}`" for name, row in rows.items() if row in shared]:
            lines += ["", f"[Shared](#shared-parameters-and-outputs): {', '.join(common)}."]
    return "\n".join([*lines, "", "## Shared parameters and outputs", "", *head, *shared, ""])


if __name__ == "__main__":
    application = QgsApplication([], False)
    Path(sys.argv[1]).write_text(reference(), encoding="utf-8")
