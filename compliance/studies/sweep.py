"""Capacity against one input."""

from collections.abc import Iterator
from functools import cache

import numpy as np
from attrs import evolve, frozen

from compliance.engine.defining.expressions import references
from compliance.engine.evaluating.evaluation import Evaluation
from compliance.engine.evaluating.verdicts import judge
from compliance.engine.explaining.findings import governing, under_worst_combination
from compliance.engine.explaining.likeness import alike
from compliance.engine.explaining.working import Working
from compliance.engine.gaps import NOT_GIVEN, Array, Mask
from compliance.inputs.problems import InputError, Problem
from compliance.studies.variation import Variation

_GROUND_SPECTRUM = "site.sx1"


@frozen(kw_only=True)
class Series:
    """One curve of a sweep, with an entry for each value of the varied input."""

    id: str
    label: str
    topic: str
    """The topic of its check. It is empty for a value that enters no verdict."""
    unit: str
    values: Array
    demands: Array
    governed_by: list[str]
    modes: list[str]
    is_of_the_ground: bool = False
    """Whether it limits the ground's spectrum at 1 s, which is no acceleration of the wall."""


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
    curves = _Curves(evaluation, possible)
    series = [
        each
        for standard in variation.standards
        for id in standard.graph.checks
        for each in curves.of_check(id, standard.short_title)
    ]
    series += map(curves.of_figure, variation.graph.shown)
    drawn = [each for each in series if not np.isnan(each.values).all()]
    return Sweep(variation.name, variation.path, variation.title, variation.unit, values, drawn)


class _Curves:
    """Makes the series. The evaluation holds only the `possible` steps; the others get NaN."""

    def __init__(self, evaluation: Evaluation, possible: Mask) -> None:
        self._evaluation = evaluation
        self._steps, self._rows = possible.size, np.flatnonzero(possible)

    def of_check(self, id: str, label: str) -> Iterator[Series]:
        """Yield a check's capacity as a series for each unit that its routes have."""
        graph, verdicts = self._evaluation.graph, judge(self._evaluation, id)
        # A wall without a verdict may still have a route with a capacity to draw.
        drawn = np.where(np.isnan(verdicts.capacity), verdicts.strongest, verdicts.route)
        verdicts, routes = evolve(verdicts, route=drawn), np.broadcast_to(drawn, self._rows.shape)
        ids, units = graph.capacities(id), graph.capacity_units(id)
        examples, groups = alike(self._evaluation, id, verdicts)

        @cache
        def traced(group: int) -> tuple[tuple[str, ...], str]:
            """Trace one step for all those that the same branches govern."""
            step = int(examples[group])
            worst = under_worst_combination(Working(self._evaluation, step), verdicts)
            return governing(worst, worst.id_of(ids[routes[step]]), len(ids) > 1)

        for unit in dict.fromkeys(units):
            in_unit = np.array(units)[routes] == unit
            capacity = self._spread(np.where(in_unit, verdicts.capacity, np.nan))
            governed_by, modes = [""] * self._steps, [""] * self._steps
            for row, group in zip(self._rows.tolist(), groups.tolist(), strict=True):
                if not np.isnan(capacity[row]):
                    clauses, modes[row] = traced(group)
                    governed_by[row] = clauses[0]
            taken = np.unique(routes[in_unit]).tolist()
            demands_on = (graph.checks[id].routes[each].demand for each in taken)
            read = graph.needed_for([own for each in demands_on for own in references(each)])
            demands = np.where(np.isnan(capacity), np.nan, self._spread(verdicts.demand))
            yield Series(
                id=id,
                label=label,
                topic=id.partition(".")[2],
                unit=unit,
                values=capacity,
                demands=demands,
                governed_by=governed_by,
                modes=modes,
                is_of_the_ground=_GROUND_SPECTRUM in read,
            )

    def of_figure(self, id: str) -> Series:
        definition = self._evaluation.graph.nodes[id].definition
        return Series(
            id=id,
            label=definition.title,
            topic="",
            unit=definition.unit,
            values=self._spread(self._evaluation.column(id).numbers),
            demands=self._spread(NOT_GIVEN),
            governed_by=[""] * self._steps,
            modes=[""] * self._steps,
        )

    def _spread(self, numbers: Array) -> Array:
        full = np.full(self._steps, np.nan)
        full[self._rows] = numbers
        return full
