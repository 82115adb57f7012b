"""Finding Pythons and the C++ runtime in each platform's folders."""

import struct

import pytest
from dropsite.bridge import cpp_runtime, solver


def made(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).touch()
    return [folder / name for name in names]


@pytest.mark.parametrize(
    ("platform", "prefix", "executable", "python"),
    [
        ("win32", "OSGeo4W/apps/Python312", "OSGeo4W/bin/qgis-bin.exe", "OSGeo4W/apps/Python312/python.exe"),
        ("darwin", "QGIS.app/Contents/MacOS", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS/bin/python3"),
        ("darwin", "QGIS.app/Contents/Frameworks", "QGIS.app/Contents/MacOS/QGIS", "QGIS.app/Contents/MacOS/python3.2"),
        ("linux", "usr", "pyenv/shims/python3", "usr/bin/python3.2"),
    ],
)
def test_qgiss_own_is_found_in_each_layout(platform, prefix, executable, python, tmp_path):
    made(tmp_path, executable, python, "QGIS.app/Contents/MacOS/python")
    assert solver.python_beside(platform, tmp_path / prefix, tmp_path / executable, (3, 2)) == tmp_path / python


def test_the_newest_runtime_goes_beside_or_tools(tmp_path):
    versions = {
        "packages/numpy.libs/msvcp140-1a.dll": (14, 29, 1),
        "packages/pyproj.libs/msvcp140-2b.dll": (14, 44, 7),
        "bin/msvcp140.dll": (14, 38, 9),
        "bin/vcruntime140_1.dll": (14, 38, 9),
    }
    for file, (major, minor, build) in zip(made(tmp_path, *versions), versions.values()):
        file.write_bytes(b"MZ" + struct.pack("<2I4H", 0xFEEF04BD, 0x10000, minor, major, 0, build))
    assert cpp_runtime.provide(tmp_path / "packages", [tmp_path / "absent", tmp_path / "bin"]) == (14, 44, 7)
    assert cpp_runtime.version_of(tmp_path / "packages/ortools/.libs/vcruntime140_1.dll") == (14, 38, 9)
    assert cpp_runtime.provide(tmp_path / "bare", []) < cpp_runtime.LEAST
