"""Runs ordinary code on the walls that have its inputs. Its failure is a gap, never a pass."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from functools import partial
from typing import Any

import numpy as np

from compliance.engine import units
from compliance.engine.defining.expressions import Procedure
from compliance.engine.gaps import (
    NO_WALL,
    NOT_GIVEN,
    Array,
    Cause,
    Column,
    Solved,
    gap_where,
    merge,
)

Answer = Array | Sequence[Solved] | str
"""What a procedure gave for some walls, or why it failed."""

_MOST_REMEMBERED = 10_000


class Runner:
    """Remembers the answers of costly procedures, and can spread new ones over an executor.

    `before_solving` is called before new problems are solved. It may raise, to stop the work.
    """

    def __init__(
        self, executor: Executor | None = None, before_solving: Callable[[], None] = lambda: None
    ) -> None:
        self._before_solving = before_solving
        self._map: Callable[..., Iterator[Answer]] = executor.map if executor else map
        self.is_parallel = executor is not None
        self._answers: dict[tuple[Any, ...], Answer] = {}

    def work_alone(self) -> None:
        """Stop using the executor, which is about to be shut down. The answers are kept."""
        self._map, self.is_parallel = map, False

    def run(
        self, procedure: Procedure, operands: list[Column], owner: str
    ) -> tuple[Column, Array | None]:
        """Return a procedure's value for every wall, and each wall's `Solved` if it gave any."""
        gaps = merge(*(operand.gaps for operand in operands))
        lacking = Column(NO_WALL, gaps).lacking()
        if lacking.all():
            return Column(NOT_GIVEN, gaps), None
        in_units = (
            operand.values if text is None else operand.values / units.unit(text).size
            for operand, text in zip(operands, procedure.takes, strict=True)
        )
        ready, *arguments = np.broadcast_arrays(~lacking, *in_units)
        values, solved = np.full(ready.shape, np.nan), None
        calls = self._one_by_one if procedure.costly else _together
        for walls, answer in calls(procedure.function, arguments, np.flatnonzero(ready)):
            if isinstance(answer, str):
                failed = np.isin(np.arange(ready.size), walls)
                gaps = merge(
                    gaps, gap_where(failed, Cause.OUT_OF_SCOPE, f"{owner} failed: {answer}")
                )
            elif isinstance(answer, np.ndarray):
                values[walls] = answer
            else:
                solved = np.full(ready.shape, None) if solved is None else solved
                values[walls], solved[walls] = [each.value for each in answer], answer
        return Column(values * units.unit(procedure.gives).size, gaps), solved

    def _one_by_one(
        self, function: Callable[..., Any], arguments: list[Array], walls: Array
    ) -> Iterator[tuple[Array, Answer]]:
        """Call a costly procedure once for each distinct set of arguments that is new."""
        alike: dict[tuple[Any, ...], list[int]] = {}
        for wall in walls.tolist():
            alike.setdefault((function, *(each.item(wall) for each in arguments)), []).append(wall)
        if len(self._answers) > _MOST_REMEMBERED:
            self._answers = {}
        answers = self._answers  # another thread may start afresh meanwhile
        if new := [problem for problem in alike if problem not in answers]:
            self._before_solving()
        calls = [[each[alike[problem][:1]] for each in arguments] for problem in new]
        answers.update(zip(new, self._map(partial(_attempt, function), calls), strict=True))
        for problem, same in alike.items():
            yield np.array(same), answers[problem]


def _together(
    function: Callable[..., Any], arguments: list[Array], walls: Array
) -> Iterator[tuple[Array, Answer]]:
    """Call a procedure once for all these walls, and yield the walls with their answer."""
    if not walls.size:
        return
    answer = _attempt(function, [each[walls] for each in arguments])
    if isinstance(answer, str) and walls.size > 1:
        # Find the walls at fault, so that the others keep their answers.
        for half in np.array_split(walls, 2):
            yield from _together(function, arguments, half)
    else:
        yield walls, answer


def _attempt(function: Callable[..., Any], arguments: list[Array]) -> Answer:
    try:
        answer = function(*arguments)
        if len(answer) != len(arguments[0]):
            return "it must give one answer for each wall"
        return list(answer) if isinstance(answer[0], Solved) else np.asarray(answer, dtype=float)
    except Exception as error:  # a plugin's own code runs here
        return str(error) or type(error).__name__
