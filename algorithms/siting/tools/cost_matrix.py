"""Travel cost table."""

import numpy as np

from .... import compat
from ....bridge import trip
from ....engine.messages import Note
from ....engine.records.parts import Pairs
from ....engine.records.siting import CostMatrixJob
from ....layers.writing.output_layer import OutputLayer, ids, reals, texts
from ...places import existing, id_choice
from ...result import Tally
from ...run import Run
from ...tool import Tool
from ...travel import cost_units, streets
from .. import plan, town_parameters, travel
from ..study import Study


class CostMatrix(Tool):
    ID, GROUP = "costmatrix", "prepare"
    TITLE = "Travel cost table"
    QUESTION = "How far is everyone from every site?"
    HELP = (
        "Works out the distance or the time from each home to each site, in a straight line or along streets. With a "
        "reach, only the pairs within it are listed, which is much quicker.",
        "The other tools take the result as their cost table. Give them the same layers and id fields.",
    )
    TAGS = "distance matrix,od matrix,origin destination,network,shortest path,travel time"

    def declare(self) -> None:
        plan.declare_opening(self, radius=None)
        streets.declare_network(self)
        existing.declare(self, advanced=True)
        travel.declare_details(self, table=False)
        town_parameters.declare_ids(self)
        self.add_sink("OUTPUT", "Travel costs", "One row for each pair: demand_id, site_id and cost.", compat.ANY_TABLE)
        self.add_values(
            PAIRS="Pairs in the table",
            UNREACHABLE="Homes that no site reaches",
            UNLOCATED="Homes with no usable position",
        )

    def work(self, run: Run) -> Tally:
        study = plan.read_study(run, spread=False)
        answer = trip.run(CostMatrixJob(study.facts()))
        run.outputs.layer("OUTPUT", lambda: _table(study, answer.pairs))
        located = int(answer.demand_located.sum())
        counts = {
            "PAIRS": len(answer.pairs.cost),
            "UNREACHABLE": located - len(np.unique(answer.pairs.start)),
            "UNLOCATED": len(study.demand) - located,
        }
        summary = Note(
            "The table has {PAIRS} {PAIRS:pair|pairs}, with costs in {unit}. Homes with no site in reach: "
            "{UNREACHABLE}; with no usable position: {UNLOCATED}.",
            unit=cost_units.title(study.reach.unit),
            **counts,
        )
        return Tally(counts, [summary])


def _table(study: Study, pairs: Pairs) -> OutputLayer:
    columns = [
        ids("demand_id", study.demand.ids, pairs.start),
        ids("site_id", study.sites.ids, pairs.end),
        reals("cost", pairs.cost),
    ]
    if check := id_choice.check_of(study.demand, study.sites):
        columns.append(texts(id_choice.CHECK_FIELD, [check, *[None] * (len(pairs.cost) - 1)]))
    return OutputLayer(columns)
