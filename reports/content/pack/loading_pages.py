"""The loading pages: a table for each kind of part, and the working of one of its rows."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from attrs import evolve

from compliance import BuildingResult
from compliance.buildings.loading import SHARED, Shown
from compliance.display.quantities import in_unit, shown_unit, value_text
from compliance.display.text import figure, printable, unit_text
from compliance.engine.defining import scopes
from compliance.engine.defining.clauses import Source
from compliance.engine.defining.expressions import walk
from compliance.engine.explaining.steps import Cited
from reports.content.sheet.parts import Part, Section
from reports.content.sheet.rows import RowPrinter, SheetRow
from reports.content.sheet.tables import Table
from reports.content.sheet.tidying import TidySteps, is_input
from reports.content.sheet.verification import ToCheck, Verification

_TITLES = {
    "building": "The building",
    "direction": "On the whole building",
    "strip": "Floors on their supports",
    "bearing": "Bearings",
    "stretch": "Line loads along each wall and beam",
    "bracing": "Storeys, in each direction",
    "line": "Lines of walls",
}
_ORDER = ("direction", "building", "floor", "strip", "bearing", "stretch", "storey", "bracing")
"""The kinds of part that come first. The lines and the walls follow."""
_OF_THE_WHOLE = ("building", "direction")
_MOST_IN_WORDS = 6
_LETTERS = {"Permanent load": "G", "Imposed load": "Q", "Uplift": "U"}
"""A table of more columns than that has these letters in its headings."""
_MOST_TERMS = 14
"""A longer sum is left to the tables, which list its terms."""


class LoadingPages:
    """Turns the values that a building shows into sections, one for each heading and standard."""

    def __init__(self, result: BuildingResult, system: str) -> None:
        self._result, self._system, self._values = result, system, result.values
        self._steps = TidySteps(self._values, kept=())
        # In order, so that tidying need not recurse from the ground to the roof.
        for id in sorted(self._values, key=result.loading.graph.positions.__getitem__):
            self._steps.id_of(id)
        self._names = {
            id: evolve(each.definition, title=printable(each.title))
            for id, each in self._values.items()
        }
        records = next(iter(result.walls.values())).wall.verified
        unverified = [each for each in self._values.values() if each.source is Source.UNVERIFIED]
        self._verification = Verification(records, unverified, shares=True)
        self._printer = RowPrinter(
            self._steps,
            self._names,
            system,
            lambda reference: reference,
            self._verification.standing,
            (),
        )
        self._printed: set[str] = set()

    def sections(self) -> Iterator[Section]:
        groups: dict[tuple[str, str], list[Shown]] = defaultdict(list)
        for each in self._result.loading.shown:
            groups[each.definition.block, each.owner].append(each)
        headings = dict.fromkeys(
            [*self._result.loading.model.blocks, *(block for block, _ in groups)]
        )
        for heading in headings:
            for owner in (
                each for each in (SHARED, *self._result.standards) if (heading, each) in groups
            ):
                standard = self._result.standards.get(owner)
                title = f"{heading}, under {standard.short_title}" if standard else heading
                yield Section(title, tuple(self._parts(groups[heading, owner])))

    def to_check(self) -> tuple[ToCheck, ...]:
        """Return the unverified clauses that the building's loads rest on, each once."""
        return self._verification.clauses

    def _parts(self, shown: Sequence[Shown]) -> Iterator[Part]:
        kinds: dict[str, list[Shown]] = defaultdict(list)
        for each in shown:
            kinds[each.part.scope.name].append(each)
        for kind in dict.fromkeys([*(each for each in (*_ORDER, "line") if each in kinds), *kinds]):
            title, own = _TITLES.get(kind, f"{kind.capitalize()}s"), kinds[kind]
            if kind in _OF_THE_WHOLE:
                ids = [each.id for each in own]
                given = self._site_inputs(ids)
                yield Part(title=title, lead=given, lines=tuple(self._lines(ids, None)))
                continue
            parts = _by_part(own)
            example = max(parts, key=lambda part: self._interest(parts[part], part))
            lines = tuple(self._lines([each.id for each in parts[example]], example))
            lead = (
                f"Worked for {printable(example.title)}. The table has them all." if lines else ""
            )
            yield Part(title=title, lead=lead, lines=lines, tables=(self._table(own),))

    def _number(self, shown: Shown) -> float:
        return float(self._values[shown.id].value)

    def _interest(self, shown: Sequence[Shown], part: scopes.Part) -> tuple[int, float]:
        """Rank a part as an example: by its steps of working, and then by its load."""
        steps = self._within([each.id for each in shown], part, set())
        return sum(bool(self._values[id].depends_on) for id in steps), max(map(self._number, shown))

    def _site_inputs(self, ids: Iterable[str]) -> str:
        """Return a sentence with the inputs of the site that these values are worked out from."""
        behind = (self._values[id] for id in self._within(ids, None, set(), with_inputs=True))
        said = [
            f"{each.id} = {value_text(each.value, each.definition, self._system)}"
            for each in behind
            if each.definition.key and is_input(each) and each.id != "basis"
            if isinstance(each.value, float)
        ]
        return f"From {'; '.join(said)}." if said else ""

    def _within(
        self,
        ids: Iterable[str],
        part: scopes.Part | None,
        seen: set[str],
        with_inputs: bool = False,
    ) -> Iterator[str]:
        """Yield each step after those that it uses, as far as they belong to this part."""
        places = self._result.loading.parts_by_id
        for id in ids:
            home = places.get(id)
            is_here = home is part if part else home is None or home.scope.name in _OF_THE_WHOLE
            if id in seen or not is_here:
                continue
            seen.add(id)
            if id in self._steps.formulas:
                used = (each for each, _ in self._steps.sources(id))
                yield from self._within(used, part, seen, with_inputs)
                yield id
            elif is_input(self._values[id]):
                yield from [id] * with_inputs
            elif (same := self._steps.id_of(id)) and same != id:
                yield from self._within([same], part, seen, with_inputs)

    def _lines(self, ids: Iterable[str], part: scopes.Part | None) -> Iterator[SheetRow]:
        for id in self._within(ids, part, set()):
            cited = [each for each in walk(self._steps.formulas[id]) if isinstance(each, Cited)]
            if id in self._printed or (part and not cited):
                continue
            self._printed.add(id)
            for row in self._printer.rows(id, "", is_worked=True):
                symbols = {each.id: each.definition.symbol for each in cited}
                if len(symbols) > _MOST_TERMS:
                    row = evolve(row, working=(), remark="It adds up the share of each part.")
                elif len(set(symbols.values())) < len(symbols):
                    # Each part's value has the same symbol, so only the numbers tell them apart.
                    row = evolve(row, working=row.working[1:])
                yield (
                    evolve(row, title=row.title.replace(f", {printable(part.title)}", ""))
                    if part
                    else row
                )

    def _table(self, shown: Sequence[Shown]) -> Table:
        columns = {each.definition.name: each.definition for each in shown if self._number(each)}
        order = [each.definition.name for each in max(_by_part(shown).values(), key=len)]
        names = [name for name in dict.fromkeys([*order, *columns]) if name in columns]
        # An area of plan is in square feet, where a section's is in square inches.
        units = {
            name: shown_unit(columns[name].unit, self._system).replace("in^2", "ft^2")
            for name in names
        }
        headings = [
            columns[name].title + (f" ({unit_text(units[name])})" if units[name] else "")
            for name in names
        ]
        rows = []
        for part, own in _by_part(shown).items():
            sizes = {each.definition.name: self._number(each) for each in own}
            cells = (_cell(sizes.get(name), units[name]) for name in names)
            rows.append((printable(part.title), *cells))
        if len(headings) <= _MOST_IN_WORDS:
            return Table(("", *headings), tuple(rows))
        for words, letter in _LETTERS.items():
            headings = [each.replace(words, letter) for each in headings]
        return Table(("", *headings), tuple(rows), "G is permanent load, Q imposed, and U uplift.")


def _by_part(shown: Sequence[Shown]) -> dict[scopes.Part, list[Shown]]:
    parts = defaultdict(list)
    for each in shown:
        parts[each.part].append(each)
    return parts


def _cell(size: float | None, unit: str) -> str:
    return "–" if size is None else figure(round(in_unit(size, unit), 6))
