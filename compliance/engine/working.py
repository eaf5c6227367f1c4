"""One wall's working: each tree cut down to the branches that wall took, with its values."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from attrs import evolve

from compliance.engine.dimensions import kind_of
from compliance.engine.evaluation import Evaluation
from compliance.engine.expressions import (
    Choice,
    Expr,
    Extreme,
    Fallback,
    Guard,
    Is,
    Known,
    Note,
    Operation,
    Ref,
    Select,
    Supplied,
    Unless,
)
from compliance.engine.gaps import Array, Cause, Column, Gap
from compliance.engine.steps import Cited, Contest, Decision, Entry, Scalar, Step, Taken
from compliance.engine.units import DIMENSIONLESS, Dimension
from compliance.engine.words import decode


class Working:
    """The steps of the wall at position `row` of an evaluation."""

    def __init__(self, evaluation: Evaluation, row: int = 0) -> None:
        self.evaluation = evaluation
        self._row = row
        self._steps: dict[str, Step] = {}

    def at(self, array: Array) -> Scalar:
        value: Scalar = array.item(self._row if array.size > 1 else 0)
        return value

    def gaps(self, column: Column) -> list[Gap]:
        return [gap for gap, walls in column.gaps.items() if self.at(walls)]

    def value(self, column: Column) -> Scalar | None:
        return None if self.gaps(column) else self.at(column.values)

    def step(self, id: str) -> Step:
        if id not in self._steps:
            node, column = self.evaluation.graph.nodes[id], self.evaluation.column(id)
            step = Step(value=None if node.definition.is_record else self.value(column))
            if node.definition.words and isinstance(step.value, float):
                step.value = decode(step.value, node.definition.words)
            step.formula = _Pruner(self, id, step).prune(node.formula, feeds=True)
            if id in self.evaluation.solved and step.value is not None:
                solved: Any = self.at(self.evaluation.solved[id])
                step.notes += solved.notes
                step.details = solved.details
            self._steps[id] = step
        return self._steps[id]

    def cite(self, id: str) -> Cited:
        """A clause that takes over a wall's value, and leaves it as it is, cites the original."""
        definition, step = self.evaluation.graph.nodes[id].definition, self.step(id)
        original = step.formula
        plain = not (step.decisions or step.notes)
        if plain and isinstance(original, Cited) and original.definition.name == definition.name:
            return original
        return Cited((), id, definition, step.value)

    def behind(self, ids: Iterable[str], feeding: bool = False) -> list[str]:
        """These values and all they used, each after its own sources, as a checker would read."""
        ordered: dict[str, None] = {}

        def visit(id: str) -> None:
            if id not in ordered:
                for used, fed in self.step(id).uses.items():
                    if fed or not feeding:
                        visit(used)
                ordered[id] = None

        for id in ids:
            visit(id)
        return list(ordered)


class _Pruner:
    def __init__(self, working: Working, owner: str, step: Step) -> None:
        self._working = working
        self._owner = owner
        self._step = step

    def prune(self, expr: Expr, feeds: bool) -> Expr:
        match expr:
            case Ref():
                cited = self._working.cite(expr.id)
                self._step.uses[cited.id] = feeds or self._step.uses.get(cited.id, False)
                return cited
            case Supplied():
                self._step.is_supplied = True
                return expr
            case Choice():
                return self._choice(expr, feeds)
            case Extreme():
                return self._contest(expr, feeds)
            case Fallback():
                fell_back = self._value(expr.operands[0]) is None and self._value(expr) is not None
                return self.prune(expr.operands[fell_back], feeds)
            case Guard():
                test, value = expr.operands
                return self.prune(value, feeds) if self._decide(test, feeds) else expr
            case Note():
                if self._value(expr.operands[0]) and self._value(expr) is not None:
                    self._step.notes.append(expr.text)
                return self.prune(expr.operands[1], feeds)
            case Operation(operator="and" | "or") if self._value(expr) is not None:
                # Keep only what settled the answer.
                decisive = expr.operator == "or"
                for side in expr.operands:
                    if self._value(side) is decisive:
                        return self.prune(side, feeds)
            case Known():
                return Known((self.prune(expr.operands[0], feeds=False),))
        return evolve(expr, operands=tuple(self.prune(part, feeds) for part in expr.operands))

    def _choice(self, expr: Choice, feeds: bool) -> Expr:
        if isinstance(expr, Select):
            if self._value(expr.subject) is None:
                return self.prune(expr.subject, feeds)
            taken = [*map(self._value, expr.conditions), True].index(True)
            self._step.decisions.append(
                Decision(Is((self.prune(expr.subject, feeds),), (expr.names[taken],)), holds=True)
            )
            return Taken((self.prune(expr.branches[taken], feeds),), "")
        if isinstance(expr, Unless) and self._value(expr.conditions[0]) is False:
            return self.prune(expr.branches[-1], feeds)
        taken = len(expr.conditions)
        for index, test in enumerate(expr.conditions):
            holds = self._decide(test, feeds)
            if holds is None:
                return expr
            if holds:
                taken = index
                break
        return Taken((self.prune(expr.branches[taken], feeds),), expr.names[taken])

    def _contest(self, expr: Extreme, feeds: bool) -> Expr:
        result = self._value(expr)
        entries = tuple(map(self._entry, expr.names, expr.operands))
        values = [entry.value for entry in entries]
        winner = values.index(result) if isinstance(result, float) else None
        operands = tuple(
            self._unused(operand) if entry.ruled_out else self.prune(operand, feeds and i == winner)
            for i, (operand, entry) in enumerate(zip(expr.operands, entries, strict=True))
        )
        kind = kind_of(expr, self._working.evaluation.graph.nodes)
        dimension = kind if isinstance(kind, Dimension) else DIMENSIONLESS
        return Contest(operands, expr.greatest, entries, winner, dimension)

    def _entry(self, name: str, operand: Expr) -> Entry:
        column = self._column(operand)
        value = self._working.value(column)
        closed = [gap.text for gap in self._working.gaps(column) if gap.cause is Cause.RULED_OUT]
        return Entry(name, value if isinstance(value, float) else None, "; ".join(closed))

    def _unused(self, operand: Expr) -> Expr:
        """A branch that is ruled out is named, but its own working is left out."""
        if not isinstance(operand, Ref):
            return operand
        definition = self._working.evaluation.graph.nodes[operand.id].definition
        return Cited((), operand.id, definition, None)

    def _decide(self, test: Expr, feeds: bool) -> bool | None:
        holds, pruned = self._value(test), self.prune(test, feeds)
        if holds is None:
            return None
        self._step.decisions.append(Decision(pruned, bool(holds)))
        return bool(holds)

    def _column(self, expr: Expr) -> Column:
        return self._working.evaluation.part(expr, self._owner)

    def _value(self, expr: Expr) -> Scalar | None:
        return self._working.value(self._column(expr))
