"""Capacity against one input."""

import numpy as np
from attrs import evolve, frozen

from compliance.engine.evaluation import Evaluation
from compliance.engine.findings import governing
from compliance.engine.gaps import Array
from compliance.engine.verdicts import judge
from compliance.engine.working import Working
from compliance.inputs.problems import InputError, Problem
from compliance.studies.variation import Variation


@frozen
class Series:
    id: str
    label: str
    topic: str
    """Empty for a value that enters no verdict."""
    unit: str
    values: Array
    demands: Array
    governed_by: list[str]
    modes: list[str]


@frozen
class Sweep:
    name: str
    path: str
    title: str
    unit: str
    values: Array
    series: list[Series]


def sweep(variation: Variation, steps: int) -> Sweep:
    assert variation.ends is not None
    values = np.linspace(*variation.ends, steps)
    possible, evaluation = variation.evaluate(values)
    if evaluation is None:
        raise InputError([Problem(variation.path, "gives no possible wall in that range")])
    rows = np.flatnonzero(possible)
    workings = [Working(evaluation, row) for row in range(rows.size)]
    labels = {standard.id: standard.short_title for standard in variation.standards}

    def spread(numbers: Array) -> Array:
        full = np.full(steps, np.nan)
        full[rows] = numbers
        return full

    series = []
    for id in variation.graph.checks:
        verdicts = judge(evaluation, id)
        # A wall without a verdict may still have a route with a capacity to draw.
        drawn_route = np.where(np.isnan(verdicts.capacity), verdicts.strongest, verdicts.route)
        verdicts = evolve(verdicts, route=drawn_route)
        ids, units = variation.graph.capacities(id), variation.graph.capacity_units(id)
        routes = np.broadcast_to(verdicts.route, rows.shape)
        # Routes in different units cannot share a curve.
        for unit in dict.fromkeys(units):
            capacity = spread(np.where(np.array(units)[routes] == unit, verdicts.capacity, np.nan))
            governed_by, modes = [""] * steps, [""] * steps
            for working, row, route in zip(workings, rows, routes, strict=True):
                if not np.isnan(capacity[row]):
                    clauses, modes[row] = governing(working, ids[route], len(ids) > 1)
                    governed_by[row] = clauses[0]
            standard, _, topic = id.partition(".")
            demands = np.where(np.isnan(capacity), np.nan, spread(verdicts.demand))
            series.append(
                Series(id, labels[standard], topic, unit, capacity, demands, governed_by, modes)
            )
    series += (
        _figure(evaluation, id, spread(evaluation.column(id).numbers))
        for id in variation.graph.shown
    )
    drawn = [each for each in series if not np.isnan(each.values).all()]
    return Sweep(variation.name, variation.path, variation.title, variation.unit, values, drawn)


def _figure(evaluation: Evaluation, id: str, values: Array) -> Series:
    definition = evaluation.graph.nodes[id].definition
    blank = [""] * values.size
    return Series(
        id,
        definition.title,
        "",
        definition.unit,
        values,
        np.full(values.size, np.nan),
        blank,
        blank,
    )
