"""Packs the plugin for QGIS's "Install from ZIP". Run it with `make zip`."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("*.py", "metadata.txt", "LICENSE", "README.md")
FOLDERS = ("algorithms", "bridge", "dialogs", "docs", "engine", "layers", "resources")


def main(target: Path) -> None:
    """The source, its manual and its licence, in one folder named dropsite."""
    paths = [path for pattern in (*FILES, *(f"{folder}/**/*" for folder in FOLDERS)) for path in ROOT.glob(pattern)]
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as package:
        for path in sorted(paths):
            inside = path.relative_to(ROOT)
            if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in inside.parts):
                package.write(path, Path("dropsite") / inside)
    print(f"Wrote {target}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
