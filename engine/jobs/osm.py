"""The job that reads an OpenStreetMap file."""

from __future__ import annotations

from ..osm import reader
from ..records.osm import OsmAnswer, OsmJob
from .reporter import Reporter


def run(job: OsmJob, reporter: Reporter) -> OsmAnswer:
    return reader.read(job, lambda share: reporter.send("done", share=share / 2))
