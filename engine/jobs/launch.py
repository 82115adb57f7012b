"""The script that starts the engine: `python launch.py JOB_FOLDER [PACKAGES_FOLDER]`.

It loads the engine from beside itself, whatever the plugin's folder is called, so that engine and plugin always
are of one version.
"""

import importlib
import importlib.util
import os
import sys
from pathlib import Path


def _start() -> None:
    engine = Path(__file__).resolve().parent.parent
    sys.path[:] = sys.argv[2:] + [entry for entry in sys.path if Path(entry).resolve() != engine / "jobs"]
    if sys.platform == "win32":  # set-up has put the C++ runtime there
        for folder in (Path(packages, "ortools", ".libs") for packages in sys.argv[2:]):
            if folder.is_dir():
                os.add_dll_directory(str(folder))
    spec = importlib.util.spec_from_file_location("dropsite_engine", engine / "__init__.py")
    if spec is None or spec.loader is None:
        raise SystemExit(f"The engine is missing from {engine}.")
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    importlib.import_module("dropsite_engine.jobs.worker").main(Path(sys.argv[1]))


if __name__ == "__main__":
    _start()
