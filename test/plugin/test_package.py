"""The promises and the packaging: public ids, the manual, portable source, and each way of installing."""

import ast
import configparser
import json
import os
import re
import runpy
import subprocess
import zipfile

import pytest
from dropsite import compat
from dropsite.algorithms.provider import TOOLS
from dropsite.bridge import interpreter
from kit import ROOT, TEMPORARY, box, command, layer, run, street
from osm_maps import two_towns

PUBLIC = json.loads((ROOT / "test/plugin/public.json").read_text())
SOURCE = [
    path
    for pattern in runpy.run_path(str(ROOT / "scripts/extract_strings.py"))["SOURCES"]
    for path in ROOT.glob(pattern)
]
PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *(ROOT / "docs").rglob("*.md")]
DEV_PYTHON = ROOT / ".build/dev/bin/python"


def fields(tool, folder):
    """The fields of every layer that a tool writes, with all its options on."""
    area, given = layer("Area", [box(-50, -200, 2100, 200)]), street()
    given |= {
        "BUILDINGS": area,
        "KG_PER_M3": 9,
        "ROADS": area,
        "SETBACK_1": area,
        "STUDY_AREA": area,
        "DISTRICTS": area,
    }
    given |= {
        "EXISTING": layer("Today", [10]),
        "COUNT": 2,
        "CAPACITY": 9,
        "BIN_SIZE": 2,
        "MODEL": 4,
        "CENSUS": area,
        "CENSUS_PEOPLE": 1,
    }
    if tool.name() == "containerplan":
        given |= {"TIME_LIMIT": 5, "WEIGHT": "people", "EXISTING": layer("Today", [10], materials=["glass"])}
    if tool.name() == "measuredwaste":
        given = {"READINGS": layer("Log", date=["2024-01-01", "2024-01-02"], kg=[1, 2])}
    if tool.name() == "rollout":
        given["COUNTS"] = "1 1"
    if tool.name() == "comparescenarios":
        given |= {"CAPACITY": None, "BIN_SIZE": None, "COUNTS": "2"}
    else:
        given |= {"DISTRICT_SITES": 0, "DEMAND_RADIUS": 100}
    if tool.name() == "collectionroutes":
        given = {"STOPS": layer("Bins", [100, 200]), "DEPOT": layer("Yard", [0])}
    if tool.name() == "importosm":
        given = {"FILE": two_towns().save(folder / "map.osm")}
    if tool.name() == "estimatedemand":
        given["STUDY_AREA"] = None
    if tool.parameterDefinition("ADDRESS"):
        given["ADDRESS"] = "people"
    sinks = [parameter.name() for parameter in tool.destinationParameterDefinitions() if parameter.type() == "sink"]
    found = run(tool.name(), {**given, "CANDIDATE_ID": None}, **dict.fromkeys(sinks, TEMPORARY))
    return {
        name: [
            field
            for field in found[name].fields().names()
            if field not in ("people", "code", "price")
            or name in ("REGIONS", "SUGGESTED")
            or tool.name() in ("estimatedemand", "importosm")
        ]
        for name in sinks
    }


@pytest.mark.parametrize("kind", TOOLS, ids=lambda kind: kind.ID)
def test_public_ids_options_and_fields_hold(kind, tmp_path):
    tool, pinned = kind().create(), PUBLIC[kind.ID]
    parameters, ids = {own.name(): own for own in tool.parameterDefinitions()}, set(pinned["ids"].split())
    assert ids - {*parameters, *(own.name() for own in tool.outputDefinitions())} == set()
    needed = [name for name in parameters.keys() - ids if not parameters[name].checkValueIsAcceptable(None)]
    assert needed == [], "a saved model lacks a parameter that was added later"
    for name, options in pinned["options"].items():
        assert " | ".join(parameters[name].options()).startswith(options)
    written = fields(tool, tmp_path)
    for name, was in pinned["fields"].items():
        assert set(was.split()) <= set(written[name])


@pytest.mark.parametrize("kind", TOOLS, ids=lambda kind: kind.ID)
def test_each_tool_presents_itself(kind):
    assert not kind().icon().pixmap(16).isNull()
    assert len(kind().tags()) > 3
    assert len(kind().shortHelpString()) > 100


def test_the_versions_agree():
    from dropsite.engine import __version__

    assert f"\nversion={__version__}\n" in (ROOT / "metadata.txt").read_text()


def test_the_source_suits_python_3_9_and_qt_6():
    unscoped = r"\b(Qt|Q(?!gs)[A-Z]\w+)\.[A-Z]\w*\b(?![.(])"
    gone = r"^(from|import) PyQt|\bexec_\(|QRegExp|QDesktopWidget|\bQVariant\b|\bNULL\b *[,)]$|strict=True"
    faults = []
    for path in SOURCE:
        text = path.read_text(encoding="utf-8")
        tree = ast.parse(text, feature_version=(3, 9))
        hints = {
            id(inner)
            for node in ast.walk(tree)
            for name in ("annotation", "returns")
            if getattr(node, name, None)
            for inner in ast.walk(getattr(node, name))
        }
        code = [node for node in ast.walk(tree) if id(node) not in hints]
        unions = [
            node
            for node in code
            if isinstance(node, ast.BinOp)
            and isinstance(node.op, ast.BitOr)
            and getattr(node.right, "value", 0) is None
        ]
        inner = {id(node.value) for node in code if isinstance(node, ast.Attribute)}
        chains = [ast.unparse(node) for node in code if isinstance(node, ast.Attribute) and id(node) not in inner]
        found = [chain for chain in chains if re.fullmatch(unscoped, chain)] + re.findall(gone, text, re.MULTILINE) * (
            path.name != "compat.py"
        )
        faults += [(path.name, fault) for fault in [*found, *map(ast.unparse, unions)] if fault != "QMetaType.Type"]
        if "|" in "".join(ast.unparse(node) for node in ast.walk(tree) if id(node) in hints):
            assert "from __future__ import annotations" in text, path
    assert faults == []


def test_the_plugin_loads_none_of_the_engines_libraries():
    script = "import sys, dropsite.plugin, dropsite.dialogs.menu; "
    script += "print({'ortools', 'scipy', 'shapely', 'pyproj'} & set(sys.modules))"
    assert (
        subprocess.run([ROOT / "scripts/qgis-env", "python3", "-c", script], capture_output=True, text=True).stdout
        == "set()\n"
    )


def test_a_stand_alone_script_finds_the_solver_of_the_default_profile():
    script = "from qgis.core import QgsApplication; application = QgsApplication([], False); "
    script += "application.initQgis(); "
    script += "from dropsite.bridge import interpreter; print(interpreter.find().packages)"
    done = subprocess.run([ROOT / "scripts/qgis-env", "python3", "-c", script], capture_output=True, text=True)
    assert done.stdout == f"{interpreter.packages_folder()}\n"


def test_qgis_4_has_a_profile_folder_of_its_own():
    assert [compat.profiles(version) for version in (34400, 40000)] == ["QGIS/QGIS3/profiles", "QGIS/QGIS4/profiles"]


def test_the_reference_is_current():
    assert runpy.run_path(str(ROOT / "scripts/make_reference.py"))["reference"]() == (
        ROOT / "docs/reference.md"
    ).read_text(encoding="utf-8"), "run make docs"


def test_the_manuals_links_lead_somewhere():
    for page in PAGES:
        for target, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], (
                    page,
                    anchor,
                )


@pytest.mark.parametrize(
    ("language", "code"),
    re.findall(r"```(sh|python)\n(.*?)```", (ROOT / "docs/automating.md").read_text(encoding="utf-8"), re.DOTALL),
    ids=lambda value: value[:40],
)
def test_the_manuals_commands_run(language, code, town, tmp_path, monkeypatch):
    (tmp_path / "sample_town.gpkg").symlink_to(town["plots"].partition("|")[0])
    monkeypatch.chdir(tmp_path)
    if language == "sh":
        for _ in range(2):
            subprocess.run(["sh", "-ec", f'"$0" {code}', ROOT / "scripts/qgis-env"], check=True, capture_output=True)
        assert [name for name in re.findall(r"=(\w+\.(?:html|csv|gpkg))", code) if not (tmp_path / name).exists()] == []
    elif "dropsite_engine" in code:
        subprocess.run([DEV_PYTHON, "-I", "-c", code], check=True)
    else:
        for _ in range(2):
            exec(code, {})


def snapshot(folder):
    """A repository of the working tree as it is now."""
    listed = subprocess.run(
        ["git", "ls-files", "-co", "--exclude-standard"], cwd=ROOT, capture_output=True, text=True, check=True
    ).stdout
    for name in (name for name in listed.splitlines() if (ROOT / name).exists()):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes((ROOT / name).read_bytes())
    for words in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "Snapshot"],
    ):
        subprocess.run(["git", *words], cwd=folder, check=True, capture_output=True)
    return folder


@pytest.mark.slow
@pytest.mark.parametrize("way", ["zip", "clone"])
def test_each_way_of_installing_runs_in_a_fresh_profile(way, town, tmp_path):
    profile = tmp_path / "QGIS/QGIS3/profiles/default"
    plugins, name = profile / "python/plugins", "dropsite" if way == "zip" else "Dropsite-main"
    if way == "zip":
        runpy.run_path(str(ROOT / "scripts/make_zip.py"))["main"](tmp_path / "dropsite.zip")
        with zipfile.ZipFile(tmp_path / "dropsite.zip") as package:
            package.extractall(plugins)
            assert "dropsite/LICENSE" in package.namelist()
            assert [
                entry for entry in package.namelist() if re.search(r"/test/|/\.|\.(pyc|so|dll|exe|whl)$", entry)
            ] == []
    else:
        subprocess.run(["git", "clone", "-q", snapshot(tmp_path / "repository"), plugins / name], check=True)
    (profile / "dropsite").symlink_to(interpreter.home())
    environment = {**os.environ, "XDG_DATA_HOME": str(tmp_path), "PYTHONPATH": ""}
    program = "qgis_process.bin" if os.access("/usr/bin/qgis_process.bin", os.X_OK) else command()[1]
    subprocess.run([program, "plugins", "enable", name], env=environment, check=True, capture_output=True)
    layers = [f"DEMAND={town['buildings']}", f"CANDIDATES={town['plots']}", "COUNT=3"]
    done = subprocess.run(
        [program, "run", "dropsite:maxcoverage", "--json", "--", *layers],
        env=environment,
        check=True,
        capture_output=True,
    )
    assert json.loads(done.stdout)["results"]["STATUS"] == "optimal"


def test_the_zip_takes_the_plugin_sites_links_and_says_which_are_missing(tmp_path, capsys):
    make = runpy.run_path(str(ROOT / "scripts/make_zip.py"))["main"]
    make(tmp_path / "dropsite.zip", repository="https://example.org/a%20b", email="")
    with zipfile.ZipFile(tmp_path / "dropsite.zip") as package:
        (metadata := configparser.ConfigParser()).read_string(package.read("dropsite/metadata.txt").decode())
    assert metadata["general"]["repository"] == "https://example.org/a%20b"
    assert "email" not in metadata["general"]
    assert "make zip TRACKER=… HOMEPAGE=… EMAIL=…" in capsys.readouterr().out
    with pytest.raises(SystemExit, match="EMAIL is no e-mail address"):
        make(tmp_path / "dropsite.zip", email="nobody")


@pytest.mark.slow
def test_the_engine_installs_with_pip_from_git(tmp_path):
    install = [
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--target",
        tmp_path / "site",
        f"git+file://{snapshot(tmp_path / 'repository')}",
    ]
    subprocess.run([DEV_PYTHON, "-I", *install], check=True, capture_output=True)
    modules = {path.relative_to(tmp_path / "site/dropsite_engine") for path in (tmp_path / "site").rglob("*.py")}
    assert modules == {path.relative_to(ROOT / "engine") for path in (ROOT / "engine").rglob("*.py")}
    script = "import dropsite_engine as e; "
    script += "print(e.__file__, e.fewest_sites(e.Problem(e.Costs.from_matrix([[1, 9], [9, 1]]), 2)).objective)"
    environment = {"PYTHONPATH": f"{tmp_path / 'site'}:{interpreter.packages_folder()}"}
    done = subprocess.run(
        ["/usr/bin/python3", "-S", "-c", script], env=environment, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.stdout == f"{tmp_path}/site/dropsite_engine/__init__.py 2.0\n"
