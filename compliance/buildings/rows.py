"""A building's walls as the rows of one evaluation."""

from collections.abc import Sequence

import numpy as np

from compliance.engine.evaluating.evaluation import Inputs
from compliance.engine.gaps import Array
from compliance.inputs.columns import as_arrays, unfilled, wall_values
from compliance.model.wall import Wall


def as_rows(walls: Sequence[Wall]) -> dict[str, Array]:
    """Return the inputs of these walls, with a row for each."""
    inputs: dict[str, Array] = {}
    for row, wall in enumerate(walls):
        for id, value in as_arrays(wall_values(wall)).items():
            if id not in inputs:
                inputs[id] = unfilled(len(walls), value.item(0))
            inputs[id][row] = value.item(0)
    return inputs


def repeated(inputs: Inputs, times: int) -> dict[str, Array]:
    """Return the same walls with each row repeated."""
    return {id: np.repeat(values, times) for id, values in inputs.items()}
