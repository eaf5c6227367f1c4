"""Works out the clauses in which a standard says what its verdicts take on trust."""

from collections.abc import Iterator
from functools import cache

import numpy as np

from compliance.checking.claims import Claim, without_figure
from compliance.engine.defining.clauses import Proviso
from compliance.engine.defining.members import Bound
from compliance.engine.defining.names import ORIGINAL
from compliance.engine.evaluating.evaluation import Evaluation
from compliance.engine.gaps import NO_WALL, NOT_GIVEN, Array, Column, both, compact, pick
from compliance.plugins.standard import Standard


def own_provisos(evaluation: Evaluation, standard: Standard) -> Iterator[tuple[str, Claim, Array]]:
    """Yield, for each such clause, its way to fail, its words, and every wall's figure or NaN."""
    cannot_exist = compact(Column(NO_WALL, evaluation.impossibilities).lacking())
    for id, proviso in _clauses(standard).items():
        figures = _greatest(evaluation, id, _combinations(standard, proviso.topic))
        claim = Claim(proviso.words, evaluation.graph.nodes[id].definition.unit)
        yield proviso.way, claim, pick(cannot_exist, NOT_GIVEN, figures)


@cache
def _clauses(standard: Standard) -> dict[str, Proviso]:
    """Return the provisos by the id of their clause, without any that an override replaces."""
    graph = standard.graph
    in_force = (id for name, id in graph.names.items() if not name.startswith(ORIGINAL))
    found = {id: graph.nodes[id].definition.proviso for id in in_force} if graph.checks else {}
    whole = standard.part_of[0].graph if standard.part_of else graph
    left_out = {id.partition(".")[2] for id in whole.checks.keys() - graph.checks.keys()}
    return {id: each for id, each in found.items() if each and each.topic not in left_out}


def _combinations(standard: Standard, topic: str) -> Bound | None:
    """Return the combinations of a topic, or those of the first check if it has no check."""
    graph, check = standard.graph, f"{standard.id}.{topic}"
    return graph.combinations.get(check if check in graph.checks else next(iter(graph.checks)))


def _greatest(evaluation: Evaluation, id: str, bound: Bound | None) -> Array:
    rows = evaluation.expanded(bound) if bound else None
    if rows is None or not rows.size:
        return _figures(evaluation, id)
    expansion = rows.expansion
    greatest = expansion.gathered(np.fmax, _figures(rows, id))
    if not expansion.is_empty.any():
        return greatest
    return np.where(expansion.is_empty, _figures(evaluation, id), greatest)


def _figures(evaluation: Evaluation, id: str) -> Array:
    column = evaluation.column(id)
    if evaluation.graph.nodes[id].definition.is_condition:
        return without_figure(both(column.values, ~column.lacking()))
    # A figure of nothing asks nothing, as of a post under a standard that ignores its only load.
    return np.where(column.numbers == 0, np.nan, column.numbers)
