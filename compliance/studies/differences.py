"""What changed between two revisions of a wall."""

from collections.abc import Iterator, Mapping

import networkx as nx
from attrs import frozen

from compliance.checking.result import Result
from compliance.display.quantities import quantity_text, value_text, verdict_text
from compliance.display.text import printable
from compliance.engine.explaining.results import CheckResult, Value
from compliance.inputs.catalogue import key_at
from compliance.inputs.columns import wall_values
from compliance.model.wall import LISTS

_ABSENT = "none"


@frozen
class Change:
    id: str
    before: str
    after: str


def changed_inputs(first: Result, second: Result, system: str, digits: int = 10) -> list[Change]:
    """Return the changes among the keys that either file gives, even those no clause reads."""
    before, after = (_inputs(result, system, digits) for result in (first, second))
    changed = changes_between(_given(first, system, digits), _given(second, system, digits))
    return [
        Change(each.id, before.get(each.id, _ABSENT), after.get(each.id, _ABSENT))
        for each in changed
    ]


def _inputs(result: Result, system: str, digits: int) -> dict[str, str]:
    used = _values(result, system, inputs=True, digits=digits)
    return {id: f"{text} (not given)" for id, text in used.items()} | _given(result, system, digits)


def changed_clauses(first: Result, second: Result, system: str) -> list[Change]:
    return changes_between(
        *(_values(result, system, inputs=False, digits=5) for result in (first, second))
    )


def changed_verdicts(first: Result, second: Result) -> list[Change]:
    def verdicts(result: Result) -> dict[str, str]:
        overall = {id: standard.status.value for id, standard in result.standards.items()}
        checks = {id: _verdict(check) for id, check in result.checks.items()}
        return {"wall": result.status.value} | overall | checks

    return changes_between(verdicts(first), verdicts(second))


def causes(first: Result, second: Result, system: str) -> dict[str, list[str]]:
    """Return, for each check whose verdict changed, the changed inputs that it depends on."""
    inputs = [each.id for each in changed_inputs(first, second, system)]
    found = {}
    for id in (each.id for each in changed_verdicts(first, second)):
        graphs = [result.graph for result in (first, second) if id in result.checks]
        behind = {used for graph in graphs for used in nx.ancestors(graph, id)}
        if reaching := [key for key in inputs if _is_among(key, behind)]:
            found[id] = reaching
    return found


def _is_among(key: str, ids: set[str]) -> bool:
    # An opening, a bearing or a post reaches the clauses through its whole list.
    table = key.partition(".")[0]
    return key in ids or (table in LISTS and table in ids)


def _verdict(check: CheckResult) -> str:
    words = verdict_text(check)
    return f"{words}, {check.mode}" if check.mode and check.demand else words


def _values(result: Result, system: str, inputs: bool, digits: int) -> dict[str, str]:
    values = (value for value in result.values.values() if bool(value.definition.key) == inputs)
    return {value.id: _text(value, system, digits) for value in values}


def _text(value: Value, system: str, digits: int) -> str:
    if isinstance(value.value, float):
        return quantity_text(value.value, value.definition.unit, system, digits)
    return value_text(value.value, value.definition)


def _given(result: Result, system: str, digits: int) -> dict[str, str]:
    given = [value for value in result.values.values() if value.origin == "given"]
    texts = {value.id: _text(value, system, digits) for value in given}
    covered = {value.definition.key for value in given}
    return texts | dict(_unread(result, system, covered, digits))


def _unread(
    result: Result, system: str, covered: set[str | None], digits: int
) -> Iterator[tuple[str, str]]:
    for key, value in wall_values(result.wall).items():
        if key not in covered:
            entry = key_at(key) if key.partition(".")[0] in LISTS else None
            unit = getattr(entry and entry.kind, "unit", "")
            text = ", ".join(value) if isinstance(value, tuple) else str(value)
            yield key, quantity_text(value, unit, system, digits) if unit else printable(text)


def changes_between(before: Mapping[str, str], after: Mapping[str, str]) -> list[Change]:
    changes = (
        Change(id, before.get(id, _ABSENT), after.get(id, _ABSENT)) for id in {**before, **after}
    )
    return [change for change in changes if change.before != change.after]
