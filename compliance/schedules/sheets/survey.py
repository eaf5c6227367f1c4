"""What the workbook reader leaves out.

It gives an error such as #REF!, a formula without a result and the rest of a merged cell as
empty cells. An empty cell means "no load", so each of them could buy a pass.
"""

import re

from attrs import define, field

from compliance.schedules.sheets.rows import Merge, PercentCell, UncalculatedCell

UNCALCULATED = UncalculatedCell("(formula)")

_LITERALS = re.compile(r'"[^"]*"|[\\_*].')


@define
class Survey:
    """Of one sheet."""

    cells: dict[int, dict[int, str]] = field(factory=dict)
    """By row and column, to take the place of what the reader gives."""
    merges: list[Merge] = field(factory=list)
    height: int = 0
    """Down to the last cell that holds anything."""
    width: int = 0

    def put(self, row: int, column: int, cell: str) -> None:
        self.cells.setdefault(row, {})[column] = cell


def percent_cell(fraction: float | str) -> PercentCell:
    return PercentCell(f"{float(fraction):.15g}")


def shows_percentage(number_format: str) -> bool:
    """A quoted per cent sign is only a label, and does not scale the number."""
    return "%" in _LITERALS.sub("", number_format)
