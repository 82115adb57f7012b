"""The panel in the QGIS window, which starts this script."""

from __future__ import annotations

import json
import os
import time
import traceback
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QEventLoop, QTimer

_LOOK_S = 2  # that a planner takes, at least, between a plan and the next click


def _until(condition: Callable[[], bool]) -> None:
    loop = QEventLoop()
    timer = QTimer(interval=10, timeout=lambda: loop.quit() if condition() else None)
    timer.start()
    loop.exec()


def _solved_and_drawn(dock: Any) -> float:
    canvas, before, drawn = utils.iface.mapCanvas(), dock.store.shown, []
    ready = time.monotonic() + _LOOK_S
    _until(lambda: time.monotonic() > ready and not canvas.isDrawing())
    note = canvas.mapCanvasRefreshed.connect(lambda: drawn.append(dock.store.shown is not before))
    began = time.monotonic()
    dock.runner.go.click()
    _until(lambda: any(drawn) or bool(dock.runner.error.text()))
    if not any(drawn):
        raise RuntimeError(dock.runner.error.text())
    seconds = time.monotonic() - began
    canvas.mapCanvasRefreshed.disconnect(note)
    return seconds


def _what_ifs(settings: dict[str, Any]) -> dict[str, Any]:
    project, menu = QgsProject.instance(), utils.plugins["dropsite"]._menu
    utils.iface.mainWindow().resize(1366, 768)
    for name in ("roads", "buildings", "candidates", "recycling"):
        project.addMapLayer(QgsVectorLayer(f"{settings['town']}|layername={name}", name, "ogr"))
    menu.open_panel()
    dock = menu.dock
    dock.form.asked.setCurrentIndex(dock.form.asked.findData(settings["tool"]))
    dock.form.take(settings["fields"])
    first, times = _solved_and_drawn(dock), []
    for _ in range(settings["bans"]):
        dock.tool.what_if.banned.append(int(dock.store.shown.result.new_sites[0].site_id))
        times.append(_solved_and_drawn(dock))
    heeded = not set(map(str, dock.tool.what_if.banned)) & {str(site.site_id) for site in dock.store.shown.result.sites}
    return {"first_s": first, "what_if_s": times, "heeded": heeded}


def main() -> None:
    """Answer, and end QGIS."""
    try:
        found = _what_ifs(json.loads(Path(os.environ["DROPSITE_CASE"]).read_text()))
        answer = json.dumps({**found, "given_at": time.monotonic()})
    except Exception:
        answer = traceback.format_exc()
    os.write(1, f"\n{answer}\n".encode())
    os._exit(0)


QTimer.singleShot(0, main)
