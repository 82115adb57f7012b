"""The buttons that hand a plan over: to the browser, the layout designer or the clipboard."""

import filecmp
import shutil
import sys
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QStandardPaths, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication
from qgis.utils import OverrideCursor

from ..algorithms.siting.result import PlanResult
from ..algorithms.sources.provenance import own_stem
from ..bridge.passwords import without_passwords
from ..i18n import tr
from ..layers.writing.files import takes_files
from ..reports.page import hyphenated
from . import attachments, papers, shells
from .canvas import plan_group
from .question.questions import questions
from .runner import Runner
from .store import EARLIER, Store, StoredPlan


class HandOver:
    """Each tells the `runner` how it went."""

    def __init__(self, iface: Any, runner: Runner, store: Store) -> None:
        self._iface, self._runner, self._store, self._project = iface, runner, store, store.project

    def open_report(self, plan: StoredPlan) -> None:
        about = plan_group.title(plan) if "REPORT" in plan.files else ""  # any other is named for its plan
        self.open_file(lambda: papers.report(self._store, plan), about)

    def open_document(self, plan: StoredPlan) -> None:
        self.open_file(lambda: papers.report(self._store, plan, "odt"))

    def open_for_residents(self, output: str, plan: StoredPlan) -> None:
        """LOOKUP or LETTERS. They need each home's nearest sites, so the tool runs again with all the plan's sites."""

        def done(result: PlanResult, files: dict[str, Path], _: str) -> None:
            if {site.key for site in result.open_sites} == {site.key for site in plan.result.open_sites}:
                self.open_file(lambda: str(files[output]), plan_group.title(plan))
            else:
                self._runner.complain(tr("The layers have changed since this plan was made. Solve it again first."))

        kept = {"START_PLAN": "SITES", "GIVEN_CONTAINERS": "CONTAINERS"}
        given: dict[str, Any] = {name: self._store.path(plan, own) for name, own in kept.items() if own in plan.files}
        paper = self._store.named(plan).paper
        given |= {"MAY_CHANGE": 0, "LANGUAGE": paper.language, "PLACE_NAME": paper.place}
        self._runner.start(plan.tool, plan.what_if.applied_to(plan.parameters) | given, (output,), done)

    def open_lists(self, plan: StoredPlan) -> None:
        self.open_file(lambda: papers.lists(self._store, plan))

    def open_comparison(self) -> None:
        self.open_file(lambda: papers.comparison(self._store, self._store.compared))
        if others := [plan.name for plan in self._store.kept if not plan.has_sites]:
            self._runner.tell(
                tr("Only plans of sites can be compared. These scenarios are left out: {names}.", names=others)
            )

    def open_file(self, make: Callable[[], str], about: str = "") -> None:
        """The one whose path `make` gives, in the program for its kind.

        A saved project gets it into its folder of results, with what it is `about` before its name.
        """
        lasting = bool(self._project.absolutePath())
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                folder = _results_folder(self._project) if lasting else Path(QgsProcessingUtils.tempFolder())
                path = str(_copied(Path(make()), folder, about))
        except (OSError, ImportError, QgsProcessingException) as fault:
            self._runner.complain(tr("The file cannot be written ({why}).", why=str(fault)))
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self._runner.complain(tr("No program opened the file. It is {path}.", path=path))
        elif lasting:
            self._runner.tell(tr("The file opens. It is saved as {path}", path=path))
        else:
            self._runner.tell(
                tr("The file opens. To keep it, save it from there. Or save the project, and press the button again.")
            )

    def open_layout(self, make: papers.LayoutMaker, plan: StoredPlan) -> None:
        """In the designer, which shows an atlas at its first sheet."""
        layout = papers.add_layout(self._store, plan, make)
        designer = self._iface.openLayoutDesigner(layout)
        if layout.atlas().enabled():
            designer.setAtlasPreviewEnabled(True)

    def copy_command(self, plan: StoredPlan) -> None:
        attachments.move_inputs_out(self._project)
        try:
            folder, inputs = _results_folder(self._project), plan.files.keys() & set(EARLIER)
            copies = {name: _copied(Path(self._store.path(plan, name)), folder, name.lower()) for name in inputs}
        except OSError as fault:
            self._runner.complain(tr("The file cannot be written ({why}).", why=str(fault)))
            return
        words, temporary = _command(self._project, plan, copies, folder)
        QApplication.clipboard().setText(words)
        self._runner.tell(tr("The command is on the clipboard. It writes to {folder}.", folder=str(folder)))
        warning = tr(
            "The command is copied, but these layers have no file of their own, or have unsaved edits: {layers}. "
            "Save the layers and the project, and press the button again.",
            layers=temporary,
        )
        self._runner.complain(warning if temporary else "")


def _copied(file: Path, folder: Path, about: str) -> Path:
    """Under a number, where another file has its name."""
    folder.mkdir(exist_ok=True)
    name = hyphenated(f"{about} {own_stem(str(file))}")
    copy, number = folder / f"{name}{file.suffix}", 1
    while copy.exists() and not filecmp.cmp(file, copy, shallow=False):
        copy = folder / f"{name}-{(number := number + 1)}{file.suffix}"
    return copy if copy.exists() else Path(shutil.copyfile(file, copy))


def _results_folder(project: QgsProject) -> Path:
    """Beside the project, or else among the planner's documents: a shell may start where nothing can be written."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    for folder in map(Path, filter(None, (project.absolutePath(), documents))):
        if folder.is_dir() and takes_files(folder):
            return folder / "dropsite-results"
    return Path.home() / "dropsite-results"


def _command(project: QgsProject, plan: StoredPlan, earlier: Mapping[str, Path], folder: Path) -> tuple[str, list[str]]:
    """The qgis_process command, and the names of those layers in it that exist only in this QGIS.

    `earlier` has lasting copies of the files that the plan took from earlier plans.
    """
    parameters: dict[str, Any] = {**plan.what_if.applied_to(plan.parameters), **earlier}
    temporary = []
    for name, value in parameters.items():
        layer = project.mapLayer(value) if isinstance(value, str) else None
        if layer is not None:
            provider, source = layer.providerType(), layer.publicSource()
            parameters[name] = without_passwords(
                layer.source() if provider == "ogr" else QgsProcessingUtils.encodeProviderKeyAndUri(provider, source)
            )
            if provider == "memory" or layer.isModified() or attachments.is_attached(project, layer):
                temporary.append(layer.name())
    outputs = questions()[plan.tool].outputs_for(parameters)
    parameters.update({output: folder / f"{output.lower()}.gpkg" for output in outputs}, REPORT=folder / "report.html")
    words = [
        f"{name}={value:g}" if isinstance(value, float) and value == float(f"{value:g}") else f"{name}={value}"
        for name, value in parameters.items()
    ]
    measures = project.ellipsoid() not in ("", "NONE") and any("$" in word for word in words)  # as $area does
    program = shells.qgis_process(
        sys.platform, Path(QgsApplication.prefixPath()).resolve(), Path(QgsApplication.applicationDirPath())
    )
    options = [f"--ellipsoid={project.ellipsoid()}"] if measures else []
    return shells.line(sys.platform, [program, "run", f"dropsite:{plan.tool}", *options, "--", *words]), temporary
