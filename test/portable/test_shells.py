"""The copied command, pasted into this platform's shell."""

import json
import random
import subprocess
import sys
from pathlib import Path

import pytest
from dropsite.dialogs import shells

AWKWARD = [
    r"DEMAND=C:\My maps\town & co.gpkg|layername=homes|subset=" + "\"type\" <> 'shed'",
    'WEIGHT=if("floor area" > 40 AND "use" LIKE \'%PATH%\', "a"||"b", 2^3)',
    "BANNED=$id IN (1, 2)",
    'ODD="one quote',
    "FOLDER=C:\\ends with\\",
    'BOTH=a\\"b c',
    "COUNT=3",
]
# As Qt reads them, which on Windows is not as Python does.
SHOW = """import ctypes, json, sys
words = sys.argv
if sys.platform == "win32":
    line, split = ctypes.windll.kernel32.GetCommandLineW, ctypes.windll.shell32.CommandLineToArgvW
    line.restype, split.restype, count = ctypes.c_wchar_p, ctypes.POINTER(ctypes.c_wchar_p), ctypes.c_int()
    words = split(line(), ctypes.byref(count))[1 : count.value]
print(json.dumps(words[1:]))
"""


def pasted(words, folder):
    (folder / "show.py").write_text(SHOW)
    if sys.platform == "win32":
        (folder / "show.bat").write_text(f'@echo off\n"{sys.executable}" show.py %*\n')
        program, shell = ["show.bat"], "cmd"
    else:
        program, shell = [sys.executable, "show.py"], "sh"
    line = shells.line(sys.platform, [*program, *words]) + "\nexit\n"
    output = subprocess.run([shell], input=line, cwd=folder, capture_output=True, text=True).stdout
    return json.loads(output[output.rindex('["START"') :].splitlines()[0])


def test_quoted_fields_and_filters_arrive_whole(tmp_path):
    assert pasted(["START", *AWKWARD], tmp_path) == ["START", *AWKWARD]


@pytest.mark.parametrize("seed", range(5))
def test_any_mixture_does(seed, tmp_path):
    choose = random.Random(seed).choices
    words = ["START", *("N=" + "".join(choose('ab ""\\%&|<>^()\',;=', k=9)) for _ in range(25))]
    assert pasted(words, tmp_path) == words


@pytest.mark.parametrize(
    ("platform", "prefix", "present", "program"),
    [
        ("win32", "OSGeo4W/apps/qgis", "", "qgis_process-qgis.bat"),
        ("win32", "QGIS 3.40.1/apps/qgis-ltr", "", "qgis_process-qgis-ltr.bat"),
        ("darwin", "", "bin/qgis_process", "{}/bin/qgis_process"),
        ("darwin", "", "qgis_process", "{}/qgis_process"),
        ("linux", "usr", "qgis_process.bin", "qgis_process.bin"),
        ("linux", "usr", "", "qgis_process"),
    ],
)
def test_each_platforms_program(platform, prefix, present, program, tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / present).touch()
    assert Path(shells.qgis_process(platform, Path(prefix), tmp_path)) == Path(program.format(tmp_path))
