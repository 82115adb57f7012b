"""The job that tells a text file's encoding."""

import sys
from pathlib import Path
from typing import Any

import chardet

from ..records.preparing import EncodingAnswer, EncodingJob
from .reporter import Reporter

# The chardet that Python 3.9 gets reads the whole file anyway.
_WHOLE_FILE: dict[str, Any] = {"max_bytes": sys.maxsize} if sys.version_info >= (3, 10) else {}


def run(job: EncodingJob, reporter: Reporter) -> EncodingAnswer:
    return EncodingAnswer(chardet.detect(Path(job.path).read_bytes(), **_WHOLE_FILE)["encoding"] or "utf-8")
