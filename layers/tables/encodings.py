"""A text file's bytes as text."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from ...bridge import trip
from ...engine.records.preparing import EncodingJob
from ...i18n import tr


def named(name: str) -> str | None:
    """Python's name for an encoding as people, QGIS or a .cpg file call it."""
    name = re.sub(r"^(?:ansi|oem|windows|win|ms|cp|ibm)?[-_ ]*(?=\d{3,5}$)", "cp", name.strip().lower())
    name = re.sub(r"^cp8859", "iso8859_", name).replace("cp65001", "utf-8")
    try:
        b"a".decode(name, "replace")
    except (LookupError, ValueError):
        return None
    return codecs.lookup(name).name


def text_of(path: Path, stated: str, feedback: QgsProcessingFeedback) -> str:
    """The `stated` encoding overrules the one that is detected, unless the file is Unicode."""
    encoding = trip.run(EncodingJob(str(path.absolute())), feedback).name
    if not encoding.lower().startswith(("utf", "ascii")):
        encoding = stated or encoding
        told = tr(
            "{file} is read as {encoding}. If its letters look wrong, set ENCODING.", file=path.name, encoding=encoding
        )
        feedback.pushInfo(told)
    return path.read_bytes().decode(encoding, "replace").removeprefix("\ufeff")
