"""Set up solver."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingParameterFile

from .. import compat
from ..bridge import install, interpreter
from ..bridge.child import check_cancel
from ..bridge.solver import DASK, ROUTER
from ..i18n import tr
from .diagnosis import diagnosis
from .run import Run
from .tool import About, Tool


class SetupEngine(Tool):
    ID, GROUP = "setupengine", "setup"

    def about(self) -> About:
        return About(
            tr("Set up solver"),
            tr("Install or check the solver"),
            [
                tr(
                    "Downloads the solver (OR-Tools, the router PyVRP and their helpers) into your QGIS profile, and "
                    "tries it on a small problem. It needs no administrator rights, and does not touch QGIS's Python."
                ),
                tr("If the solver is there already, it is only checked, and mended if it is damaged."),
            ],
            tr("install,engine,or-tools,dependencies,check"),
        )

    def declare(self) -> None:
        self.add_flag("CHECK_ONLY", tr("Only check; install nothing"), tr("Fails if the solver does not work."))
        self.add_flag("REINSTALL", tr("Install again"), tr("Even if the solver works."), advanced=True)
        self.add_flag("WITH_DASK", tr("Also install Dask"), tr("To run scenarios on a cluster."), advanced=True)
        self.add(
            QgsProcessingParameterFile(
                "WHEELS", tr("Folder of wheels, to install offline"), compat.FOLDER, optional=True
            ),
            tr("Wheel files that “pip download” fetched on another computer."),
            advanced=True,
        )
        self.add_flag(
            "PRIVATE_PYTHON",
            tr("Fetch a private Python if none here can run the solver"),
            tr("About 50 MB, by the tool uv, into your QGIS profile. Recent QGIS on a Mac may need it."),
            optional=True,
        )
        self.add_flag(
            "DIAGNOSE",
            tr("Check this computer; install nothing"),
            tr("Plans the sample town, writes each kind of output, and gives a text for a bug report."),
            optional=True,
        )
        help = tr("The router, PyVRP, needs Python 3.11. Without the tick, an older Python gets no router.")
        self.add_flag("WITH_PYVRP", tr("Move to another Python if the router needs it"), help, optional=True)
        self.add_words(
            DIAGNOSIS=tr("The outcome of checking this computer, without personal paths"),
            PYTHON=tr("The Python that runs the solver"),
            FOLDER=tr("Where its packages are; empty for a Python of your own"),
            SUMMARY=tr("The result in words"),
        )

    def work(self, run: Run) -> dict[str, Any]:
        if run.flag("DIAGNOSE"):
            sound, text = diagnosis(run.feedback)
            verdict = (
                tr("Dropsite works on this computer.") if sound else tr("Something does not work on this computer.")
            )
            return {"PYTHON": "", "FOLDER": "", "DIAGNOSIS": text, "SUMMARY": f"{text}\n{verdict}"}
        versions, engine = None, interpreter.installed()
        with_dask, needs_router = run.flag("WITH_DASK"), run.flag("WITH_PYVRP")
        lacks = engine is None or (with_dask and not engine.has(DASK)) or (needs_router and not engine.has(ROUTER))
        if interpreter.chosen_python() or run.flag("CHECK_ONLY"):
            versions = install.check(run.feedback, interpreter.find())
        elif engine and not (lacks or run.flag("REINSTALL") or engine.is_outdated):
            try:
                versions = install.check(run.feedback, engine)
            except QgsProcessingException:
                check_cancel(run.feedback)
                run.feedback.pushInfo(tr("The installed solver does not work, and is replaced."))
        if not versions:
            with_dask = with_dask or bool(engine and engine.has(DASK))
            versions = install.install(
                run.feedback, run.text("WHEELS"), run.flag("PRIVATE_PYTHON"), with_dask, needs_router
            )
        engine = interpreter.find()
        listed = ", ".join(f"{name} {version}" for name, version in versions.items())
        return {
            "PYTHON": str(engine.python),
            "FOLDER": str(engine.packages or ""),
            "DIAGNOSIS": "",
            "SUMMARY": tr("The solver is ready: {versions}.", versions=listed),
        }
