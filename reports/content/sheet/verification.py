"""The unverified clauses behind a wall's verdicts, and those that its engineer has checked."""

from collections.abc import Sequence

from attrs import frozen

from compliance import Result
from compliance.display.text import printable
from compliance.engine.explaining.results import Value
from compliance.model.wall import Verified
from reports.content.sheet.tidying import name_of


@frozen
class ToCheck:
    id: str
    """What `[[verified]]` calls it."""
    title: str
    reference: str
    checked: str
    """The engineer's note, or an empty text if they have not checked it."""


class Verification:
    """Matches an engineer's `records` with some unverified `values`.

    Records that a whole building `shares` need not concern any one of its sheets.
    """

    def __init__(self, records: Sequence[Verified], values: Sequence[Value], shares: bool) -> None:
        self._records, self._values, self._shares = records, values, shares

    @classmethod
    def of_wall(cls, result: Result) -> "Verification":
        values = [result.values[id] for each in result.checks.values() for id in each.unverified]
        return cls(result.wall.verified, values, shares=bool(result.wall.derived))

    def standing(self, value: Value) -> str:
        return "checked" if self._record(value) else "unverified"

    @property
    def clauses(self) -> tuple[ToCheck, ...]:
        """Each clause once, however many leaves and combinations use it."""
        found = {}
        for value in self._values:
            record, id = self._record(value), _own_id(value)
            note = printable(record.note or "Checked by the engineer") if record else ""
            found[id, value.reference] = ToCheck(
                id, value.definition.unmarked().title, value.reference, note
            )
        return tuple(found.values())

    @property
    def strays(self) -> list[str]:
        """A sentence on each record that names no clause of this sheet."""
        used = [self._record(value) for value in self._values]
        return [
            f'"{printable(each.clause or "")}" is recorded as verified, but this sheet has no such '
            "clause to check. Give an id or a reference from the list of those that it has."
            for each in self._records
            if each not in used and not self._shares
        ]

    def _record(self, value: Value) -> Verified | None:
        reference = value.reference.casefold()
        names = {value.id, _own_id(value), reference, reference.rpartition(", ")[2]} - {""}
        return next(
            (each for each in self._records if (each.clause or "").strip().casefold() in names),
            None,
        )


def _own_id(value: Value) -> str:
    return f"{value.id.partition('.')[0]}.{name_of(value.id)}"
