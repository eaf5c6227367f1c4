"""A result traced back to the inputs, as lines of text."""

from collections.abc import Iterator, Mapping

import networkx as nx

from compliance.checking.result import Result, graph_of_values
from compliance.checking.selection import graph_of, select
from compliance.display.quantities import needs_text, value_text, verdict_text
from compliance.display.text import utilisation_text
from compliance.engine.defining.clauses import Origin
from compliance.engine.defining.expressions import walk
from compliance.engine.explaining.results import CheckResult, Value
from compliance.engine.explaining.steps import Contest
from compliance.inputs.problems import InputError, Problem, unknown
from compliance.studies.influence import Influence, influences

_GOVERNS = "* "
_SLIGHT = 0.005


def explain(result: Result, id: str, system: str, folds: bool = False) -> str:
    """Return the tree of a check or a value, and the inputs that have most influence on it.

    If it `folds`, a condition below the top shows its answer and not its working.
    """
    tree = _Tree(result.values, result.graph, system, folds)
    if id in result.checks:
        check = result.checks[id]
        lines = list(tree.of_check(check))
        subject = "capacity" if check.utilisation is None else "utilisation"
        has_number = check.capacity is not None
    elif id in result.values:
        lines, subject, has_number = list(tree.of_value(id)), "value", True
    else:
        raise InputError([Problem("", _not_found(result, id))])
    if tree.trail:
        lines += ["", f"{_GOVERNS}marks the governing path."]
    found = (
        influences(result, id, list(dict.fromkeys([*tree.seen, *tree.folded])))
        if has_number
        else []
    )
    if ranked := [each for each in found if each.size >= _SLIGHT]:
        held = ", with the building's loads held" * bool(result.wall.derived)
        lines += ["", f"Per cent change in the {subject} for 1% more of each input{held}:"]
        lines += map(_influence_line, ranked)
    return "".join(f"{line}\n" for line in lines)


def explain_value(values: Mapping[str, Value], id: str, system: str, folds: bool) -> str:
    """Return the tree of one of a building's own values."""
    tree = _Tree(values, graph_of_values(values), system, folds)
    return "".join(f"{line}\n" for line in tree.of_value(id))


def _not_found(result: Result, id: str) -> str:
    if id in graph_of(select(result.selected)).nodes:
        return f"{id} has no value for this wall; explain one of its checks to see why"
    return unknown(id, [*result.checks, *result.values], "check or value")


def _influence_line(influence: Influence) -> str:
    up, down = influence.raised, influence.lowered
    line = f"  {'none' if up is None else f'{up:+.2f}':>6}  {influence.input.id}"
    if up is not None and down is not None and abs(up - down) < 0.01 + 0.05 * influence.size:
        return line
    return f"{line}  (at a limit: {'none' if down is None else f'{-down:+.2f}'} for 1% less)"


class _Tree:
    def __init__(
        self, values: Mapping[str, Value], graph: "nx.DiGraph[str]", system: str, folds: bool
    ) -> None:
        self._folds = folds
        self._values, self._graph = values, graph
        self._system = system
        self.trail: tuple[str, ...] = ()
        self.seen: dict[str, None] = {}
        self.folded: list[str] = []

    def of_check(self, check: CheckResult) -> Iterator[str]:
        self.trail = check.trail
        yield ", ".join(filter(None, (f"{check.id}: {verdict_text(check)}", check.mode)))
        if check.needs:
            yield f"needs {needs_text(check)}"
        yield from filter(None, (check.reason, *check.notes))
        for route in check.routes:
            if route.name and route.utilisation is not None:
                yield f"{route.name} route: {route.status} {utilisation_text(route.utilisation)}"
        yield from self._children(check.id, "")

    def of_value(self, id: str) -> Iterator[str]:
        self.trail = self._values[id].trail
        yield from self._lines(id, True, "", "")

    def _children(self, user: str, indent: str) -> Iterator[str]:
        feeds = {used: edge["feeds"] for used, edge in self._graph.pred[user].items()}
        # The governing branch comes first, so that it is the one that is written out in full.
        ordered = sorted(feeds, key=lambda id: (id not in self.trail, not feeds[id]))
        for id in ordered:
            first, rest = ("└─ ", "   ") if id == ordered[-1] else ("├─ ", "│  ")
            yield from self._lines(id, feeds[id], indent + first, indent + rest)

    def _lines(self, id: str, feeds: bool, lead: str, indent: str) -> Iterator[str]:
        value = self._values[id]
        text = value_text(value.value, value.definition, self._system)
        line = f"{lead}{_GOVERNS if id in self.trail else ''}{id} = {text}"
        if not feeds:
            line += " (does not govern)"
        if id in self.seen and value.depends_on:
            yield f"{line}, as above"
            return
        if self._folds and lead and isinstance(value.value, bool) and value.depends_on:
            self.folded += value.depends_on
            yield line
            return
        self.seen[id] = None
        is_clause = value.origin is Origin.COMPUTED
        yield (
            f"{line}  [{value.reference}; {value.source}]"
            if is_clause
            else f"{line}, {value.origin.replace('_', '-')}"
        )
        bar = "│  " if value.depends_on else "   "
        row = [value.remark] if value.step.line else []
        yield from (f"{indent}{bar}{aside}" for aside in (*row, *_margins(value)))
        yield from self._children(id, indent)


def _margins(value: Value) -> Iterator[str]:
    """Say, for each least or greatest with named branches, how close the runner-up is."""
    for contest in (term for term in walk(value.step.formula) if isinstance(term, Contest)):
        branches = zip(contest.entries, contest.labels, strict=False)
        named = [(entry.value, label) for entry, label in branches if entry.value is not None]
        if len(named) < 2:
            continue
        named.sort(key=lambda pair: pair[0], reverse=contest.greatest)
        (best, winner), (second, runner_up) = named[:2]
        side = "lower" if contest.greatest else "higher"
        gap = f"{abs(second / best - 1):.1%} {side}" if best else side
        yield f"{winner} governs; runner-up {runner_up} is {'equal' if second == best else gap}"
