"""What a standard's tables give for a wall's strengths, whether or not it gives its own."""

from collections.abc import Iterator, Mapping

import numpy as np
from attrs import frozen

from compliance.engine.evaluating.evaluation import Evaluation, Inputs
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Mask, both, pick
from compliance.model.presets import LEAVES
from compliance.plugins.standard import Standard

_STRENGTHS = ("bond", "flexural_horizontal", "unit_flexural", "compressive", "cohesion")
_ROUNDING = 0.01
"""A given strength that is this near to the tables' is taken to be a copy of it."""


@frozen
class Tabulated:
    """The clause that would stand in for one strength of one leaf."""

    key: str
    id: str
    evaluation: Evaluation
    """That leaf as a wall of its own, which gives none of these strengths."""

    @property
    def numbers(self) -> Array:
        """Each wall's value in coherent SI, or NaN where the tables give none."""
        column = self.evaluation.column(self.id)
        return pick(column.lacking(), NOT_GIVEN, column.numbers)


def tabulated(walls: Evaluation, standard: Standard) -> Iterator[Tabulated]:
    """Yield each strength that a standard can derive, for each leaf that these walls have."""
    has_two = "outer_leaf.thickness" in walls.inputs
    for leaf in LEAVES[: 1 + has_two]:
        alone = Evaluation(walls.graph, _without_strengths(walls.inputs, leaf), walls.runner)
        for name in _STRENGTHS:
            if (id := f"{standard.id}.characteristic_{name}") in walls.graph.nodes:
                yield Tabulated(f"{leaf}.characteristic.{name}", id, alone)


def overruled_tables(
    walls: Evaluation, standard: Standard, given: Inputs, read: Mapping[str, Mask]
) -> Iterator[tuple[str, Mask]]:
    """Yield a warning for each given strength that a check takes in place of a tabulated one."""
    if not any(f"{leaf}.unit" in given for leaf in LEAVES):
        return
    for each in (each for each in tabulated(walls, standard) if each.key in given):
        own, of_tables = given[each.key], each.numbers
        for side, sign in (("higher", -1), ("lower", 1)):
            differs = sign * (own - of_tables) > _ROUNDING * np.fmax(own, of_tables)
            warning = (
                f"{each.key} is used in place of the {side} value that the tables of "
                f"{standard.short_title} give for this unit and mortar."
            )
            yield warning, both(differs, read.get(each.key, NO_WALL))


def _without_strengths(inputs: Inputs, leaf: str) -> Inputs:
    left_out = {f"{kind}.{name}" for kind in ("characteristic", "mean") for name in _STRENGTHS}
    own = {id.removeprefix(f"{leaf}."): inputs[id] for id in inputs if id.startswith(f"{leaf}.")}
    found = {id: each for id, each in inputs.items() if not id.startswith(LEAVES)}
    found |= {f"masonry.{name}": each for name, each in own.items() if name not in left_out}
    if leaf != LEAVES[0]:
        found["geometry.thickness"] = inputs["outer_leaf.thickness"]
    return found
