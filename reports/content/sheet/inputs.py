"""The inputs that a sheet prints, as they were typed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import groupby

from attrs import evolve

from compliance import Result, Status, Wall
from compliance.display.text import printable
from compliance.engine.defining.clauses import Definition
from compliance.inputs.catalogue import key_at, read_entry
from compliance.inputs.columns import wall_values
from compliance.inputs.problems import Unreadable
from compliance.model.wall import WIND_DETAILS, WIND_SOURCES
from compliance.plugins.discovery import installed_standards
from reports import wording
from reports.content.model import FROM_THE_BUILDING, InputRow
from reports.typeset.boxes import Symbol
from reports.typeset.typesetter import symbol_of

_OUTER_MASONRY = "outer_leaf.masonry."
_WEIGHT = Symbol("ρg", "", "")
_PLAINLY = str.maketrans("²³", "23", " ^*·")


def wanted(
    result: Result, rows: Iterable[InputRow], cited: Mapping[str, Definition]
) -> Iterator[InputRow]:
    """Yield what was given and used, and each default that a formula cites or a choice rests on."""
    given = wall_values(result.wall)
    idle = {id for id, each in result.standards.items() if each.status is Status.NO_LOAD}
    for row in (each for each in rows if each.key.partition(".")[0] not in idle):
        is_choice = (
            row.symbol is None
            and row.used
            and row.origin != "stand-in"
            and row.value not in ("no", "none")
        )
        is_stated = (
            row.origin in ("given", FROM_THE_BUILDING)
            and row.used
            and not row.id.endswith(".restraint")
        )
        if row.id == "basis" or row.title.startswith("Number of"):
            is_choice = is_stated = False
        if row.id in cited or is_choice or is_stated:
            if row.id in cited and cited[row.id].symbol:
                row = evolve(row, symbol=symbol_of(cited[row.id]))
            text = (
                result.wall.typed.get(row.key, "")
                if row.symbol and not row.id.endswith(".restraint")
                else ""
            )
            yield (
                _as_typed(row, text) if _still_reads_as(row.key, text, given.get(row.key)) else row
            )


def _still_reads_as(path: str, text: str, value: object) -> bool:
    """Say whether a text gives a key's value, which a program may have changed since."""
    with suppress(Unreadable):
        key = key_at(path)
        return bool(text and key and read_entry(path, key, text, None) == value)
    return False


def _as_typed(row: InputRow, text: str) -> InputRow:
    """Return a row with its text, and with the value in the formulas if that looks unlike it."""
    typed = printable(" ".join(text.split()))
    if _is_a_weight(row.key, text):
        return evolve(
            row, title=row.title.replace("Density", "Unit weight"), symbol=_WEIGHT, value=typed
        )
    is_alike = typed.translate(_PLAINLY) == row.value.translate(_PLAINLY)
    return evolve(row, value=row.value if is_alike else f"{typed} = {row.value}")


def typed_as_weights(wall: Wall) -> set[str]:
    """Return the keys of the densities that were typed as a force on each unit of volume."""
    return {path for path, text in wall.typed.items() if _is_a_weight(path, text)}


def _is_a_weight(path: str, text: str) -> bool:
    return path.endswith(".density") and "N" in text


def is_of_masonry(row: InputRow) -> bool:
    return row.key.startswith(("masonry.", _OUTER_MASONRY))


def is_a_load(row: InputRow) -> bool:
    return row.key.startswith(("loads.", "actions.", "site.", "outer_leaf.overburden"))


def of_the_wind(rows: Iterable[InputRow]) -> set[str]:
    """Return the keys that open the block on the site's wind, if there is one."""
    own = {row.key for row in rows} & {*WIND_SOURCES, *WIND_DETAILS}
    return own and own | {"site.building_height", "site.wall_level"}


def by_leaf(rows: Sequence[InputRow], is_cavity: bool) -> list[tuple[InputRow, str, str]]:
    """Return a row for each property of the masonry, with its value in each leaf."""
    leaves: dict[str, tuple[InputRow, list[str]]] = {}
    for row in sorted(rows, key=lambda each: each.key.startswith(_OUTER_MASONRY)):
        is_outer = row.key.startswith(_OUTER_MASONRY)
        own = evolve(row, title=row.title.replace(", outer leaf", ""))
        leaves.setdefault(row.key.removeprefix("outer_leaf."), (own, ["–", "–"]))[1][is_outer] = (
            stated(row)
        )
    return [(row, inner, outer if is_cavity else "") for row, (inner, outer) in leaves.values()]


def stated(row: InputRow) -> str:
    return row.value if row.origin == "given" else f"{row.value} ({row.origin})"


def grouped(inputs: Sequence[InputRow]) -> list[tuple[str, list[InputRow]]]:
    def table(row: InputRow) -> str:
        name = row.key.partition(".")[0]
        standard = installed_standards().get(name)
        return standard.short_title if standard else wording.topic_title(name)

    order = list(dict.fromkeys(map(table, inputs)))
    ordered = sorted(inputs, key=lambda row: order.index(table(row)))
    return [(name, list(rows)) for name, rows in groupby(ordered, table)]
