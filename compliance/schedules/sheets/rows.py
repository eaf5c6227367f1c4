"""What every kind of sheet is read into."""

from collections.abc import Callable, Iterator, Sequence

from attrs import frozen

Row = Sequence[str]
HeaderScore = Callable[[list[Row]], int]
"""Counts the keys in the best header among some rows."""

TOP_ROWS = 50
"""The header must be among these."""


class NumberCell(str):
    """A cell that the workbook holds as a number, so its point is certainly a decimal point."""


class PercentCell(NumberCell):
    """A number that the workbook shows as a percentage. Its text is the fraction."""


class UncalculatedCell(str):
    """A formula that was saved without its result."""


@frozen
class Merge:
    """Cells that show as one, counted from 0. The file holds their value in the first alone."""

    rows: range
    columns: range


@frozen
class Sheet:
    rows: Iterator[Row]
    """From the first, blank ones too, so that they can be numbered as a spreadsheet would."""
    length: int
    """About how many rows there are."""
    warnings: tuple[str, ...] = ()
    merges: Sequence[Merge] = ()


def column_letters(index: int) -> str:
    letters, number = "", index + 1
    while number:
        number, letter = divmod(number - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters
