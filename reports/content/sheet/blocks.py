"""A wall's working as headed blocks, in the order of a hand calculation."""

from collections.abc import Mapping, Sequence
from functools import partial

from attrs import evolve

from compliance import Result, Status
from compliance.checking.result import StandardResult
from compliance.display.text import printable
from compliance.engine.explaining.results import CheckResult, Value
from compliance.plugins.discovery import installed_standards, topic_named
from reports import wording
from reports.content.model import InputRow
from reports.content.sheet import tables
from reports.content.sheet.closing import Closing
from reports.content.sheet.inputs import typed_as_weights
from reports.content.sheet.naming import named
from reports.content.sheet.parts import Part, Section
from reports.content.sheet.placing import COMMON_VALUES, SHARED, Place, Placing, in_graph_order
from reports.content.sheet.rows import RowPrinter
from reports.content.sheet.tidying import OUTER, TidySteps
from reports.content.sheet.verification import Verification
from reports.content.sheet.vertical_load import VERTICAL, VerticalLoad
from reports.content.sheet.work_equation import has_work, main_cracks, work_tables
from reports.drawings.mechanism import mechanism

MASONRY, WIND, LOADS = "Masonry", "Wind", "Loads"
_OPENING = ("Outline", MASONRY, WIND, LOADS, COMMON_VALUES, "Slenderness")
_TITLES = {
    VERTICAL: "Vertical load",
    "wind": "Lateral load",
    "out_of_plane": "Earthquake, out of plane",
}


def block_title(check: CheckResult) -> str:
    return _TITLES.get(check.topic, wording.topic_title(check.topic))


class Blocks:
    def __init__(self, result: Result, system: str) -> None:
        self._result, self._system = result, system
        self._loaded = {
            id: checks
            for id, standard in result.standards.items()
            if (checks := [each for each in standard.checks if each.status is not Status.NO_LOAD])
        }
        every = [check for checks in self._loaded.values() for check in checks]
        kept = {id for check in every for id in (*check.trail, *_sides(check))}
        self._steps = TidySteps(result.values, kept)
        self._placing = Placing(self._steps)
        # The vertical load takes the wind's moment, so the wind's block comes to it first. What a
        # check merely shows comes last, so that it takes no step from a check that rests on it.
        ordered = sorted(every, key=lambda each: topic_named(each.topic).order)
        for check in ordered:
            self._claim(check, [*_sides(check), *VerticalLoad(result, system).compared(check)])
        for check in ordered:
            self._claim(check, [each.id for each in check.shown if not each.step.details])
        self._placing.pull_forward(_OPENING)
        self._placing.share()
        (only, *others) = [installed_standards().get(id) for id in self._loaded] or [None]
        self.names = named(self._steps, self._placing, only.symbols if only and not others else {})
        self._keep_shown_titles(every)
        self.verification = Verification.of_wall(result)

    def _keep_shown_titles(self, checks: Sequence[CheckResult]) -> None:
        """Title a step after the shown value that it stands for, unless a verdict rests on it."""
        rested_on = {self._steps.id_of(id) for check in checks for id in check.trail}
        for value in (each for check in checks for each in check.shown):
            id = self._steps.id_of(value.id)
            if id in self.names and id not in {value.id, *rested_on}:
                self.names[id] = evolve(self.names[id], title=value.definition.unmarked().title)

    def _claim(self, check: CheckResult, ids: Sequence[str]) -> None:
        place = Place(check.id.partition(".")[0], block_title(check))
        self._placing.claim(place, list(filter(None, map(self._steps.id_of, ids))))

    def sections(
        self, given: Mapping[str, Sequence[tuple[InputRow, str, str]]]
    ) -> tuple[Section, ...]:
        """Return every block. `given` has the inputs that open some of them, by their titles."""
        owners = [*[SHARED] * (len(self._loaded) != 1), *self._loaded]
        orders = {each: self._order(each, given if each == owners[0] else {}) for each in owners}
        numbers = {
            place: number
            for number, place in enumerate(
                (each for own in orders.values() for each in own), start=1
            )
        }
        sections = []
        for owner, places in orders.items():
            parts = (
                evolve(
                    self._part(each, numbers),
                    given=tuple(given.get(each.block, ())) if owner == owners[0] else (),
                )
                for each in places
            )
            title = (
                wording.code_title(self._result.standards[owner])
                if owner
                else "What the standards share"
            )
            sections.append(Section(title, tuple(parts)))
        return tuple(each for each in sections if each.parts)

    def _checks(self, standard: str) -> dict[str, CheckResult]:
        """Return a standard's loaded checks by the titles of their blocks, in the sheet's order."""
        checks = sorted(
            self._loaded.get(standard, ()),
            key=lambda each: (each.topic != VERTICAL, topic_named(each.topic).order),
        )
        return {block_title(each): each for each in checks}

    def _order(self, standard: str, given: Mapping[str, Sequence[object]]) -> list[Place]:
        checks = self._checks(standard)
        used = [each.block for each in self._placing.places.values() if each.standard == standard]
        used += [title for title, rows in given.items() if rows]
        used += [LOADS] * any(map(tables.has_combinations, checks.values()))
        others = (
            Place(standard, each)
            for each in dict.fromkeys(used)
            if each not in (*_OPENING, *checks)
        )
        opening = [
            Place(standard, each) for each in _OPENING if each in used and each not in checks
        ]
        return [
            *opening,
            *in_graph_order(self._placing, others),
            *(Place(standard, each) for each in checks),
        ]

    def _part(self, place: Place, numbers: Mapping[Place, int]) -> Part:
        own = self._result.standards.get(place.standard)
        printer = RowPrinter(
            self._steps,
            self.names,
            self._system,
            partial(_short, own),
            self.verification.standing,
            typed_as_weights(self._result.wall),
        )
        rows, checks = self._placing.rows(place), self._checks(place.standard)
        lines = [
            line
            for id, outer in rows
            for line in printer.rows(id, outer, id not in self._placing.unworked)
        ]
        ids = [id for pair in rows for id in pair if id]
        solved = [
            value
            for id in ids
            if has_work(value := self._result.values[id]) and id not in self._placing.unworked
        ]
        found = [
            table
            for each in solved
            for table in work_tables(each, self._whose(each), self._result.wall, self._system)
        ]
        found += tables.combinations(checks) if place.block == LOADS else ()
        part = Part(
            number=numbers[place],
            title=place.block,
            lead=self._from_later_blocks(ids, numbers, numbers[place]),
            lines=tuple(lines),
            pictures=tuple(
                mechanism(self._result.wall, *main_cracks(each), self._whose(each), self._system)
                for each in solved
            ),
            tables=tuple(found),
        )
        if place.block not in checks:
            return part
        return Closing(self._result, self._system).closed(part, checks[place.block])

    def _whose(self, value: Value) -> str:
        is_outer = OUTER in value.definition.marks
        return (
            (", outer leaf" if is_outer else ", inner leaf") if self._result.wall.outer_leaf else ""
        )

    def _from_later_blocks(self, ids: Sequence[str], numbers: Mapping[Place, int], own: int) -> str:
        used = dict.fromkeys(each for id in ids for each in self._placing.sources(id))
        later = ((id, numbers[self._placing.places[id]]) for id in used)
        amount = partial(wording.amount, units=self._system)
        said = [
            f"{self.names[id].phrase}, {amount(self._result.values[id])} (block {number})"
            for id, number in later
            if number > own
        ]
        return f"Worked out below: {'; '.join(said)}." if said else ""


def _sides(check: CheckResult) -> list[str]:
    # A fail rests on every route that was tried.
    routes = check.routes if check.status is Status.FAIL else ()
    sides = [
        check.demand,
        check.capacity,
        *(side for each in routes for side in (each.demand, each.capacity)),
    ]
    return [side.id for side in sides if side]


def _short(standard: StandardResult | None, reference: str) -> str:
    """Return a reference without the standard's or the annex's name, which heads the section."""
    if standard and standard.annex and reference.startswith(standard.annex.source):
        return printable(f"Annex{reference.removeprefix(standard.annex.source)}")
    title = standard.title.partition(" (")[0] if standard else ""
    document, _, rest = reference.partition(", ")
    if rest and set(document.split()) <= set(title.replace("/", " ").split()):
        reference = rest
    return printable(reference.removeprefix(title).strip(", ") or reference or "Definition")
