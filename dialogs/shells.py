"""A command line as each platform's shell must be given it. It needs no QGIS."""

import shlex
from collections.abc import Sequence
from pathlib import Path

_LIVE_IN_CMD = "&|<>^()"


def qgis_process(platform: str, prefix: Path, programs: Path) -> str:
    """The program that goes with the QGIS that is installed at `prefix`, and whose own lies in `programs`."""
    if platform == "win32":
        return f"qgis_process-{prefix.name.lower()}.bat" if prefix.parent.name.lower() == "apps" else "qgis_process"
    if platform == "darwin":
        places = [programs / "bin" / "qgis_process", programs / "qgis_process"]
        return next((str(place) for place in places if place.is_file()), "qgis_process")
    # Debian 12's wrapper passes a flag that its own QGIS refuses.
    return "qgis_process.bin" if (programs / "qgis_process.bin").is_file() else "qgis_process"


def line(platform: str, words: Sequence[str]) -> str:
    """To paste into a terminal, or on Windows into the OSGeo4W shell."""
    return _for_cmd(words) if platform == "win32" else shlex.join(words)


def _for_cmd(words: Sequence[str]) -> str:
    """Two readers must agree on it: cmd, twice because of the batch file, and then `CommandLineToArgvW`.

    For cmd every quotation mark opens or closes a quotation; for the second, one after a backslash is a letter. So
    after such a one they are out of step, and a mark goes in wherever the next character needs it of either. One also
    goes after a per cent sign, so that no variable has the name that follows.
    """
    text, cmd_quotes, argv_quotes, backslashes = "", False, False, 0

    def toggle() -> None:
        nonlocal text, cmd_quotes, argv_quotes, backslashes
        text += "\\" * backslashes + '"'
        cmd_quotes, argv_quotes, backslashes = not cmd_quotes, not argv_quotes, 0

    for word in words:
        plain = " ".join(word.splitlines())
        if not cmd_quotes and any(char.isspace() or char in _LIVE_IN_CMD for char in plain) and plain[0] != '"':
            toggle()
        for before, char in zip(" " + plain, plain):
            if char == '"':
                text += "\\" * (backslashes + 1)
                cmd_quotes = not cmd_quotes
            elif (
                (char.isspace() and not argv_quotes)
                or (char in _LIVE_IN_CMD and not cmd_quotes)
                or (before == "%" and char.isidentifier())
            ):
                toggle()
            text += char
            backslashes = backslashes + 1 if char == "\\" else 0
        if argv_quotes:
            toggle()
        text, backslashes = text + " ", 0
    return text[:-1]
