"""Set up solver."""

from qgis.core import QgsProcessingException, QgsProcessingParameterFile

from .. import compat
from ..bridge import install, interpreter, log
from ..bridge.solver import DASK, ROUTER
from ..engine.messages import Note
from .diagnosis import diagnosis
from .result import Tally
from .run import Run
from .tool import Tool


class SetupEngine(Tool):
    ID, GROUP = "setupengine", "setup"
    TITLE = "Set up solver"
    QUESTION = "Install or check the solver"
    HELP = (
        "Downloads the solver into your QGIS profile, and tries it on a small problem. The solver is OR-Tools, the "
        "router PyVRP and the packages that they need. The download needs no administrator rights, and does not "
        "change the Python of QGIS.",
        "If the solver is already installed, it is only checked. A damaged solver is repaired.",
    )
    TAGS = "install,engine,or-tools,dependencies,check"

    def declare(self) -> None:
        self.add_flag("CHECK_ONLY", "Only check; install nothing", "The tool fails if the solver does not work.")
        self.add_flag("REINSTALL", "Install again", "Installs the solver even if it works.", advanced=True)
        self.add_flag("WITH_DASK", "Also install Dask", "Dask runs scenarios on a cluster of computers.", advanced=True)
        self.add(
            QgsProcessingParameterFile("WHEELS", "Folder of wheels, to install offline", compat.FOLDER, optional=True),
            "Wheel files that “pip download” fetched on another computer.",
            advanced=True,
        )
        self.add_flag(
            "PRIVATE_PYTHON",
            "Fetch a private Python if none here can run the solver",
            "The tool uv downloads about 50 MB into your QGIS profile. A recent QGIS on a Mac may need this.",
            optional=True,
        )
        self.add_flag(
            "DIAGNOSE",
            "Check this computer; install nothing",
            "Plans the sample town, writes each kind of output, and gives a text for a bug report.",
            optional=True,
        )
        help = "The router PyVRP needs Python 3.11. Without this tick, an older Python gets no router."
        self.add_flag("WITH_PYVRP", "Move to another Python if the router needs it", help, optional=True)
        self.add_words(
            DIAGNOSIS="The outcome of checking this computer, without personal paths",
            PYTHON="The Python that runs the solver",
            FOLDER="Where its packages are; empty for a Python of your own",
        )

    def work(self, run: Run) -> Tally:
        if run.flag("DIAGNOSE"):
            sound, text = diagnosis()
            verdict = (
                Note("Dropsite works on this computer.") if sound else Note("Something does not work on this computer.")
            )
            return Tally({"PYTHON": "", "FOLDER": "", "DIAGNOSIS": text}, [Note("{text}", text=text), verdict])
        versions, engine = None, interpreter.installed()
        with_dask, needs_router = run.flag("WITH_DASK"), run.flag("WITH_PYVRP")
        lacks = engine is None or (with_dask and not engine.has(DASK)) or (needs_router and not engine.has(ROUTER))
        if interpreter.chosen_python() or run.flag("CHECK_ONLY"):
            versions = install.check(interpreter.find())
        elif engine and not (lacks or run.flag("REINSTALL") or engine.is_outdated):
            try:
                versions = install.check(engine)
            except QgsProcessingException:
                log.check_cancel()
                log.tell("The installed solver does not work, and is replaced.")
        if not versions:
            with_dask = with_dask or bool(engine and engine.has(DASK))
            versions = install.install(run.text("WHEELS"), run.flag("PRIVATE_PYTHON"), with_dask, needs_router)
        engine = interpreter.find()
        listed = ", ".join(f"{name} {version}" for name, version in versions.items())
        values = {"PYTHON": str(engine.python), "FOLDER": str(engine.packages or ""), "DIAGNOSIS": ""}
        return Tally(values, [Note("The solver is ready: {versions}.", versions=listed)])
