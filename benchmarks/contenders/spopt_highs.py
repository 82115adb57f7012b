"""spopt with HiGHS, as its documentation uses it: a dense matrix of costs."""

from __future__ import annotations

import numpy as np
import pulp
from scipy.spatial.distance import cdist
from spopt.locate import MCLP, PCenter, PMedian

from . import case


def main() -> None:
    """It asks for a proof, as Dropsite does."""
    settings, arrays = case.read()
    matrix, options = cdist(arrays["homes"], arrays["sites"]), settings["options"]
    weight, count = np.ones(len(matrix)), options["count"]
    if settings["model"] == "max_coverage":
        model = MCLP.from_cost_matrix(matrix, weight, settings["radius"], count)
    elif options.get("minimise") == "worst":
        model = PCenter.from_cost_matrix(matrix, count)
    else:
        model = PMedian.from_cost_matrix(matrix, weight, count)
    model.solve(pulp.HiGHS(msg=False, gapRel=0), results=False)
    case.answer(open_sites=[site for site, chosen in enumerate(model.fac_vars) if chosen.value() > 0.5], proven=True)


if __name__ == "__main__":
    main()
