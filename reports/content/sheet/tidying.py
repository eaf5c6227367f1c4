"""A result's steps without the engine's scaffolding, as a person would write them down.

A step that only renames another is that other. One that repeats another, for a second combination
or case, is the first. A term that is nothing by default is left out of the formulas that have it.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping

from attrs import evolve

from compliance.engine.defining.clauses import Origin
from compliance.engine.defining.expressions import Constant, Expr, Following, Operation, Procedure
from compliance.engine.explaining.results import Value
from compliance.engine.explaining.steps import Cited, Contest, Decision, Taken

OUTER = ("outer leaf", "out")
_GUARD = 1e-6
"""A constant below this only keeps a formula from dividing by nothing."""
_COMPARISONS = ("<", "<=", ">", ">=")


def is_input(value: Value) -> bool:
    return value.origin is not Origin.COMPUTED and not value.depends_on


def name_of(id: str) -> str:
    return id.rpartition(".")[2]


class TidySteps:
    """`kept` are the ids of values that are printed even if they are nothing."""

    def __init__(self, values: Mapping[str, Value], kept: Collection[str]) -> None:
        self.values, self._kept = values, kept
        self.formulas: dict[str, Expr] = {}
        self.blocks: dict[str, str] = {}
        self.marks: dict[str, tuple[tuple[str, str], ...]] = {}
        """The fewest cases, leaves and members that any copy of a step is for."""
        self.limits: dict[str, dict[object, Decision]] = defaultdict(dict)
        """The limits of a method's range that each step was held to."""
        self._terms: dict[str, Expr] = {}
        self._first: dict[object, str] = {}

    def id_of(self, id: str) -> str | None:
        """Return the id of the step that stands for a value, or None if it is left out."""
        term = self._term(id)
        return term.id if isinstance(term, Cited) else None

    def sources(self, id: str) -> Iterator[tuple[str, bool]]:
        """Yield what a step uses, and whether each feeds it or is only a branch that lost."""
        value = self.values[id]
        if value.step.details:
            # A solver has no formula to cite its inputs in.
            numbers = (
                each for each in value.depends_on if isinstance(self.values[each].value, float)
            )
            yield from ((each, True) for each in filter(None, map(self.id_of, numbers)))
        elif value.step.line or isinstance(_bare(self.formulas[id]), Procedure):
            # Nor has a table or a chart, whose row may go by a value that was worked out.
            steps = filter(None, map(self.id_of, value.depends_on))
            yield from ((each, True) for each in steps if each in self.formulas)
        else:
            yield from _cited_in(self.formulas[id], feeds=True)

    def _term(self, id: str) -> Expr:
        if id not in self._terms:
            self._terms[id] = self._resolved(self.values[id])
        return self._terms[id]

    def _resolved(self, value: Value) -> Expr:
        id, definition = value.id, value.definition
        itself = Cited((), id, definition, value.value)
        if is_input(value) or not isinstance(value.value, float):
            is_nothing = (
                value.origin is Origin.DEFAULT
                and value.value == 0
                and isinstance(value.value, float)
            )
            return Constant((), 0.0) if is_nothing and id not in self._kept else itself
        self._note_limits(value)
        formula = self._tidy(value.step.formula)
        bare = _bare(formula)
        if _is(bare, 0) and id not in self._kept:
            return bare
        if isinstance(bare, Cited) and bare.value == value.value:
            if definition.block:
                self.blocks[bare.id] = definition.block
            return bare
        key = (
            name_of(id),
            value.reference,
            OUTER in definition.marks,
            f"{value.value:.11g}",
            shape(formula, ids=True),
        )
        first = self._first.setdefault(key, id)
        self.formulas.setdefault(first, formula)
        self.blocks.setdefault(first, definition.block)
        self.marks[first] = min(self.marks.get(first, definition.marks), definition.marks, key=len)
        return Cited((), first, self.values[first].definition, value.value)

    def _note_limits(self, value: Value) -> None:
        for decision in (each for each in value.step.decisions if each.is_limit):
            test = decision.test
            if isinstance(test, Operation) and test.operator in _COMPARISONS:
                subject, limit = tidy = tuple(map(self._tidy, test.operands))
                if isinstance(subject, Cited) and isinstance(limit, Constant) and limit.number:
                    own = evolve(decision, test=evolve(test, operands=tidy))
                    self.limits[subject.id][test.operator, limit.number] = own

    def _tidy(self, term: Expr) -> Expr:
        if isinstance(term, Cited):
            return self._term(term.id) if term.id in self.values else term
        if isinstance(term, Following):
            return self._tidy(term.operands[0])
        if not isinstance(term, Operation | Contest | Taken):
            return term
        term = evolve(term, operands=tuple(map(self._tidy, term.operands)))
        if isinstance(term, Contest):
            return _open_branches(term)
        return self._without_nothings(term) if isinstance(term, Operation) else term

    def _without_nothings(self, term: Operation) -> Expr:
        first, last = _bare(term.operands[0]), _bare(term.operands[-1])
        is_zero, is_one = [_is(first, 0), _is(last, 0)], [self._is_one(first), self._is_one(last)]
        match term.operator:
            case "+" | "-" if is_zero[1]:
                return term.operands[0]
            case "+" if is_zero[0]:
                return term.operands[1]
            case "*" if any(is_zero):
                return Constant((), 0.0)
            case "/" | "abs" | "sqrt" | "neg" if is_zero[0]:
                return first
            case "*" | "/" if is_one[1]:
                return term.operands[0]
            case "*" if is_one[0]:
                return term.operands[1]
            case "/" if (
                isinstance(first, Cited) and isinstance(last, Cited) and first.id == last.id
            ):
                return Constant((), 1.0)
            case "abs" if (
                isinstance(first, Cited) and isinstance(first.value, float) and first.value >= 0
            ):
                return term.operands[0]
        return term

    def _is_one(self, term: Expr) -> bool:
        """Say whether a term is a bare 1, or a factor that is 1 because nobody gave it."""
        if isinstance(term, Cited) and term.id in self.values:
            is_default = self.values[term.id].origin is Origin.DEFAULT
            return is_default and term.value == 1 and not term.definition.unit
        return isinstance(term, Constant) and term.number == 1 and not term.unit


def _is(term: Expr, number: float) -> bool:
    return isinstance(term, Constant) and term.number == number


def _bare(term: Expr) -> Expr:
    """Return a term without the choices that led to it."""
    return _bare(term.operands[0]) if isinstance(term, Taken) else term


def _open_branches(contest: Contest) -> Expr:
    """Return a least or a greatest without its branches that are ruled out, guards or repeats."""
    if contest.winner is None:
        return contest
    kept, seen = [], {_identity(contest, contest.winner)}
    for index, (term, entry) in enumerate(zip(contest.operands, contest.entries, strict=True)):
        is_guard = isinstance(term, Constant) and 0 < term.number < _GUARD
        is_open = not entry.ruled_out and not is_guard and _identity(contest, index) not in seen
        if index == contest.winner or is_open:
            kept.append(index)
            seen.add(_identity(contest, index))
    if len(kept) == 1:
        return contest.operands[contest.winner]
    operands = tuple(contest.operands[index] for index in kept)
    entries = tuple(contest.entries[index] for index in kept)
    return evolve(contest, operands=operands, entries=entries, winner=kept.index(contest.winner))


def _identity(contest: Contest, index: int) -> object:
    term, value = _bare(contest.operands[index]), contest.entries[index].value
    winner = contest.entries[contest.winner or 0].value
    # A like pier adds nothing, and nor does a floor that equals the value.
    if (
        isinstance(term, Constant)
        and value is not None
        and winner is not None
        and math.isclose(value, winner)
    ):
        term = _bare(contest.operands[contest.winner or 0])
    return shape(term, ids=True)


def _cited_in(term: Expr, feeds: bool) -> Iterator[tuple[str, bool]]:
    if isinstance(term, Cited):
        yield term.id, feeds
    elif isinstance(term, Operation | Contest | Taken):
        for index, operand in enumerate(term.operands):
            yield from _cited_in(
                operand, feeds and (not isinstance(term, Contest) or index == term.winner)
            )


def shape(term: Expr, ids: bool) -> object:
    """Return the outline of a formula, with each value's id or else with its name alone."""
    if isinstance(term, Cited):
        return term.id if ids else name_of(term.id)
    if isinstance(term, Taken):
        return shape(term.operands[0], ids)
    if isinstance(term, Constant):
        return term.number, term.unit
    operands = term.operands if isinstance(term, Operation | Contest) else ()
    return type(term), getattr(term, "operator", ""), tuple(shape(each, ids) for each in operands)
