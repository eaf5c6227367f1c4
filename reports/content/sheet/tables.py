"""The small tables of a sheet: combinations, reactions, and sections side by side."""

from collections.abc import Iterator, Mapping, Sequence

from attrs import frozen

from compliance.display.quantities import quantity_text
from compliance.engine.explaining.results import CheckResult, Value
from reports import wording
from reports.wording import is_combination


@frozen
class Table:
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    caption: str = ""


def has_combinations(check: CheckResult) -> bool:
    return any(is_combination(each.name) for each in check.members)


def combinations(checks: Mapping[str, CheckResult]) -> Iterator[Table]:
    """Yield one table of every combination, with a column for each of these checks by title."""
    cells = {
        title: {
            each.name: wording.verdict(each, check)
            + ", governs" * (each.name == check.governing_member)
            for each in check.members
            if is_combination(each.name)
        }
        for title, check in checks.items()
        if has_combinations(check)
    }
    if names := dict.fromkeys(name for column in cells.values() for name in column):
        rows = (
            (name.removeprefix("combination "), *(each.get(name, "–") for each in cells.values()))
            for name in names
        )
        shaken = " E is the earthquake in plane." * any(name.endswith(" E") for name in names)
        caption = (
            f"G is permanent, Q imposed and W wind.{shaken} Each block works out its worst case."
        )
        yield Table(("Combination", *cells), tuple(rows), caption)


def reactions(check: CheckResult, system: str) -> Iterator[Table]:
    if loaded := wording.loaded_supports(check):
        totals = (quantity_text(force, "kN", system, 3) for force, _ in loaded.values())
        spread = (
            quantity_text(force / length, "kN/m", system, 3) for force, length in loaded.values()
        )
        headings = ("Reaction", *(name.capitalize() for name in loaded))
        caption = (
            "Each part of the wall loads its nearest support. A restraint R brings an edge nearer "
            "by √(1 + R), and the parts meet at the slope of the diagonal cracks. The check of "
            "edge shear takes no less than parts that meet at 45° give, and any earthquake too."
        )
        yield Table(headings, (("In total", *totals), ("Along the support", *spread)), caption)


def carried(check: CheckResult, system: str) -> Iterator[Table]:
    """Yield a table of what each member, such as a post, must carry."""
    if members := [each for each in check.members if each.shown]:
        columns = [
            {own.title: quantity_text(size, own.unit, system) for own, size in each.shown}
            for each in members
        ]
        rows = ((title, *(each.get(title, "–") for each in columns)) for title in columns[0])
        yield Table(("", *(each.name[0].upper() + each.name[1:] for each in members)), tuple(rows))


def side_by_side(
    sections: Mapping[str, Sequence[Value]], load: float, length: float, remark: str, system: str
) -> Table:
    """Return like values at each section, under a vertical load on this length of wall."""

    def cell(value: Value) -> str:
        assert isinstance(value.value, float)
        unit = value.definition.unit
        return (
            quantity_text(value.value / length, "kN/m", system)
            if unit == "kN"
            else quantity_text(value.value, unit, system)
        )

    titles = ("Eccentricity, e", "Reduction, Φ", "Resistance, NRd")
    rows = (
        (title, *map(cell, row))
        for title, row in zip(titles, zip(*sections.values(), strict=True), strict=False)
    )
    demand = ("Design load, NEd", *[quantity_text(load / length, "kN/m", system)] * len(sections))
    return Table(
        ("", *sections),
        (demand, *rows),
        f"The load includes the wall's whole weight at every level. {remark}".strip(),
    )
