"""Packs the plugin for QGIS's "Install from ZIP". Run it with `make zip`."""

from __future__ import annotations

import argparse
import re
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FILES = ("*.py", "LICENSE", "README.md", "CHANGELOG.md")
FOLDERS = ("algorithms", "bridge", "dialogs", "docs", "engine", "layers", "reports", "resources")
LINKS = ("repository", "tracker", "homepage", "email")  # which the QGIS plugin site requires


def main(target: Path, **links: str) -> None:
    """The source, its manual and its licence, in one folder named dropsite. The `links` go into its metadata."""
    paths = [path for pattern in (*FILES, *(f"{folder}/**/*" for folder in FOLDERS)) for path in ROOT.glob(pattern)]
    given = {name: value for name, value in links.items() if value}
    for name, value in given.items():
        if not re.fullmatch(r"[^@\s]+@[^@\s]+\.\w+" if name == "email" else r"https?://\S+", value):
            sys.exit(f"{name.upper()} is no {'e-mail' if name == 'email' else 'web'} address: {value}")
    lines = [f"{name}={value.replace('%', '%%')}\n" for name, value in given.items()]
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as package:
        package.writestr("dropsite/metadata.txt", (ROOT / "metadata.txt").read_text(encoding="utf-8") + "".join(lines))
        for path in sorted(paths):
            inside = path.relative_to(ROOT)
            if path.is_file() and not any(part.startswith((".", "__pycache__")) for part in inside.parts):
                package.write(path, Path("dropsite") / inside)
    print(f"Wrote {target}")
    if missing := [f"{name.upper()}=…" for name in LINKS if name not in given]:
        print(f"QGIS can install it, but the plugin site will refuse it without: make zip {' '.join(missing)}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", type=Path)
    for link in LINKS:
        parser.add_argument(f"--{link}", default="")
    main(**vars(parser.parse_args()))
