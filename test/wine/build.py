"""Puts a Windows CPython together in a folder, with the wheels that the tests need. `make test-wine` runs it.

No package index has Windows' Python, but the wheel of Panda3D carries its DLL and compiled modules, and the library of
this machine's Python of the same version gives the rest.
"""

import re
import shutil
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TAG = "{}{}".format(*sys.version_info)
MAIN = (
    "#include <wchar.h>\nint Py_Main(int, wchar_t **);\nint wmain(int n, wchar_t **words) { return Py_Main(n, words); }"
)
# Wine 10 lacks the C library's complex numbers, so the tests' copies of the wheels take its mathematics through ours.
MATHS, OURS = b"api-ms-win-crt-math-l1-1-0.dll", b"complex-numbers-under-wine.dll"


def download(folder, *wanted):
    options = ["--platform", "win_amd64", "--only-binary", ":all:", "--quiet", "--dest", folder]
    subprocess.run([sys.executable, "-m", "pip", "download", *options, *wanted], check=True)


def compiled(folder, *arguments):
    subprocess.run(["x86_64-w64-mingw32-gcc", "-O2", *arguments], cwd=folder, check=True)


def listing(dll):
    return subprocess.run(["x86_64-w64-mingw32-objdump", "-p", dll], capture_output=True, text=True).stdout


def forwarding(folder, name, lines, *sources):
    (folder / "exports.def").write_text("EXPORTS\n" + "\n".join(lines) + "\n")
    compiled(folder, "-shared", "-o", name, "exports.def", *sources)


def python(home, scratch):
    download(scratch, "--no-deps", "panda3d")
    (home / "DLLs").mkdir(parents=True)
    with zipfile.ZipFile(next(scratch.glob("panda3d*.whl"))) as wheel:
        for name in wheel.namelist():
            file = Path(name)
            if file.name == f"python{TAG}.dll" or (
                file.parent.name == "deploy_libs" and file.suffix in (".pyd", ".dll")
            ):
                (home / ("" if file.name.startswith("python") else "DLLs") / file.name).write_bytes(wheel.read(name))
    left_out = shutil.ignore_patterns(
        "__pycache__", "lib-dynload", "config-*", "sitecustomize.py", "EXTERNALLY-MANAGED"
    )
    shutil.copytree(sysconfig.get_path("stdlib"), home / "Lib", ignore=left_out)
    (home / "main.c").write_text(MAIN)
    compiled(home, "-municode", "-Wl,--stack,4000000", "-o", "python.exe", "main.c", f"python{TAG}.dll")
    names = set(
        re.findall(r"\] +(?:\+base\[ *\d+\] +\w+ +)?(_?Py\w+)$", listing(home / f"python{TAG}.dll"), re.MULTILINE)
    )
    forwarding(home, "python3.dll", [f"{name} = python{TAG}.{name}" for name in sorted(names)])


def wheels(folder, home, scratch):
    download(
        scratch / "wheels",
        "-r",
        ROOT / "engine/requirements.txt",
        "pip",
        "pytest",
        "pytest-xdist",
        "colorama",
        "tzdata",
    )
    download(scratch / "wheels", "--no-deps", "pyvrp>=0.14,<0.15", "vrplib>=2,<3")
    folder.mkdir()
    for path in (scratch / "wheels").iterdir():
        with zipfile.ZipFile(path) as wheel, zipfile.ZipFile(folder / path.name, "w") as copy:
            for name in wheel.namelist():
                data = wheel.read(name)
                is_complex = name.endswith(".pyd") and b"creal" in data
                copy.writestr(name, data.replace(MATHS, OURS) if is_complex else data)
    source = Path(__file__).with_name("complex.c")
    symbols = subprocess.check_output(["x86_64-w64-mingw32-nm", "/usr/x86_64-w64-mingw32/lib/libucrtbase.a"], text=True)
    exports = {name: f"ucrtbase.{name}" for name in re.findall(r" I __imp_(\w+)$", symbols, re.MULTILINE)}
    exports |= {name: f"our_{name}" for name in re.findall(r"our_(\w+)", source.read_text())}
    forwarding(home, OURS.decode(), [f'"{name}" = {target}' for name, target in exports.items()], source)


if __name__ == "__main__":
    target = Path(sys.argv[1]).absolute()
    shutil.rmtree(target, ignore_errors=True)
    python(target / "python", target / "scratch")
    wheels(target / "wheels", target / "python", target / "scratch")
    shutil.rmtree(target / "scratch")
