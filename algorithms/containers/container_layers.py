"""A container plan as layers."""

import re
from collections.abc import Callable
from dataclasses import fields
from functools import partial

import numpy as np

from ...engine.arrays import Ints, Mask
from ...layers.input_layer import free_name
from ...layers.writing.output_layer import Column, OutputLayer, columns_of, ids, integers, reals, texts
from ..siting.facts import Site
from ..siting.layers import plan_layers
from . import container_styles
from .container_facts import BudgetPlan, ContainerFacts, Overflowing, Purchase
from .containers import Containers


def all_of(found: Containers, plan: ContainerFacts) -> dict[str, Callable[[], OutputLayer]]:
    """By output id, the first on top."""
    usual = plan_layers.all_of(found.solved, plan)
    overflow = columns_of(Overflowing, plan.overflow, *(one.name for one in fields(Overflowing)[2:]))
    return {
        "SITES": lambda: _sites(found, plan),
        "CHANGES": usual["CHANGES"],
        "CLOSED": usual["CLOSED"],
        "OVERFLOW": lambda: _bare(found, found.equipment.overflow.site, overflow, container_styles.overflow),
        "CONTAINERS": lambda: _containers(found, plan.paper.currency),
        "ASSIGNMENTS": lambda: _assignments(found, plan),
        "ORDER": lambda: OutputLayer(columns_of(Purchase, plan.order)),
        "CURVE": lambda: OutputLayer(columns_of(BudgetPlan, plan.curve)),
        **({"BY_DISTRICT": usual["BY_DISTRICT"]} if plan.districts else {}),
    }


def _endings(found: Containers) -> list[str]:
    endings: list[str] = []
    for name in found.names:
        plain = re.sub(r"\W+", "_", name.casefold()).strip("_") or "stream"
        endings.append(free_name(plain, {"id", "no", "demand", *endings}))
    return endings


def _listed(name: str, found: Containers, has: Mask) -> Column:
    """The streams in each column of `has`, in words."""
    kinds, kind = np.unique(has, axis=1, return_inverse=True)
    words = [";".join(np.array(found.names)[present]) for present in kinds.T]
    return texts(name, [words[index] for index in kind.ravel().tolist()])


def _bare(found: Containers, sites: Ints, columns: list[Column], style: object) -> OutputLayer:
    """Points on the sites, with their labels but none of their attributes."""
    result = plan_layers.site_points(found.solved.study, sites, [], style)
    result.columns, result.inputs = [result.columns[0], texts("label", found.solved.labels(sites)), *columns], ()
    return result


def _sites(found: Containers, plan: ContainerFacts) -> OutputLayer:
    rows, equipment, result = found.solved.open_sites, found.equipment, plan_layers.sites(found.solved, plan)
    counts, whole = found.counts[:, rows], ("containers", "bought")
    result.columns += [
        _listed("streams", found, equipment.takes[:, rows]),
        *columns_of(Site, plan.open_sites, "equipment"),
        *((integers if name in whole else reals)(name, figures[rows]) for name, figures in found.by_site.items()),
        reals("space_m2", found.model.space[rows]),
        reals("cost_year", (found.costs.sum(axis=(0, 1, 3)) + found.disposal.sum(axis=0) + found.site_costs)[rows]),
        *(integers(f"n_{ending}", count) for ending, count in zip(_endings(found), counts.sum(axis=2))),
    ]
    result.style = partial(container_styles.sites, streams=found.names, spacing_m=plan_layers.spacing_m(found.solved))
    result.other_styles = {name: partial(result.style, only=name) for name in found.names}
    return result


def _assignments(found: Containers, plan: ContainerFacts) -> OutputLayer:
    solved, equipment, result = found.solved, found.equipment, plan_layers.assignments(found.solved, plan)
    result.columns += [_listed("streams", found, equipment.site_of >= 0), _listed("had", found, equipment.served_today)]
    for ending, site_of, cost in zip(_endings(found), equipment.site_of, equipment.cost):
        result.columns += [ids(f"site_{ending}", solved.study.sites.ids, site_of), reals(f"cost_{ending}", cost)]
    if len(found.names) > 1:
        result.style = partial(container_styles.homes, streams=found.names)
    result.other_styles = {name: partial(container_styles.homes, streams=[name]) for name in found.names}
    return result


def _containers(found: Containers, currency: str) -> OutputLayer:
    """CONTAINERS: a row for each site, stream and type. The waste is shared among the types by their litres."""
    numbers, equipment = found.solved.numbers[:-1], found.equipment
    order = np.argsort(np.where(numbers, numbers, np.inf), kind="stable")
    place, stream, kind = found.counts[:, order].swapaxes(0, 1).nonzero()
    site = order[place]
    by_type, shared = (stream, site, kind), (stream, site)
    share = found.litres[by_type] / found.litres.sum(axis=2)[shared]
    litres = found.brought[shared] * share
    columns = [
        texts("stream", [found.names[row] for row in stream]),
        texts("type", [found.model.types[row].name for row in kind]),
        integers("count", found.counts[by_type]),
        integers("bought", equipment.bought[by_type]),
        reals("litres", np.where(found.unsized[shared] & (equipment.kept[by_type] > 0), np.nan, found.litres[by_type])),
        reals("days", equipment.days[shared]),
        reals("people", equipment.people[shared]),
        reals("fill", found.fill[shared]),
        reals("waste_m3", litres / 1000),
        reals("waste_kg", litres / 1000 * np.array([one.kg_m3 for one in found.model.streams])[stream]),
        reals("investment", equipment.bought[by_type] * found.of_types("price")[kind]),
        reals("cost_year", found.costs.sum(axis=0)[by_type] + found.disposal[shared] * share),
        reals("lifts_year", found.costs[-1][by_type]),
        reals("site_year", found.site_costs[site] / np.bincount(site)[site]),
        reals("kg_year", equipment.kg[shared] * share),
        integers("site_no", numbers[site], numbers[site] > 0),
        texts("currency", [currency or None] * len(site)),
    ]
    columns += plan_layers.edges(found.solved.study, site)
    return _bare(found, site, columns, partial(container_styles.fills, streams=found.names, most=found.model.max_fill))
