"""Writes a schedule's results as a workbook for people to read."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from compliance.display import shown_unit
from compliance.engine import units
from compliance.engine.verdicts import Status
from compliance.inputs.problems import InputError, Problem
from compliance.schedules.judging import ERROR, Outcomes
from compliance.schedules.sheets.rows import NumberCell
from compliance.schedules.writers import Layout, as_rows

_MOST_ROWS = 1_048_575
_AMBER = {"font_color": "#7d5200", "bg_color": "#fdf2d7"}
_COLOURS: dict[str, Mapping[str, object]] = {
    Status.PASS: {"font_color": "#14682f", "bg_color": "#e5f4e9"},
    Status.FAIL: {"font_color": "#b01818", "bg_color": "#fce9e7", "bold": True},
    Status.INCOMPLETE: _AMBER,
    Status.MISSING_INPUT: _AMBER,
    Status.OUT_OF_SCOPE: _AMBER,
    ERROR: {"font_color": "#ffffff", "bg_color": "#b01818", "bold": True},
}
_FIRST_CHECK = 3


def write_workbook(path: Path, layout: Layout, chunks: Iterable[Outcomes], system: str) -> None:
    try:
        with xlsxwriter.Workbook(
            str(path), {"constant_memory": True, "tmpdir": str(path.parent)}
        ) as book:
            heading = book.add_format(
                {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}
            )
            counts = _results(book, layout, chunks, system, heading)
            _summary(book, counts, heading)
    except FileCreateError as error:
        raise error.args[0] from None


def _results(
    book: Any, layout: Layout, chunks: Iterable[Outcomes], system: str, heading: Any
) -> Mapping[str, Counter[str]]:
    sheet = book.add_worksheet("Results")
    shown = [shown_unit(unit, system) for unit in layout.checks.values()]
    headers = layout.headers(shown)
    verdicts = {status: book.add_format(style) for status, style in _COLOURS.items()}
    three_decimals = book.add_format({"num_format": "0.000"})
    statuses = {1, *range(_FIRST_CHECK, _FIRST_CHECK + 3 * len(shown), 3)}
    sizes = {
        _FIRST_CHECK + 3 * index + 2: units.unit(unit).size for index, unit in enumerate(shown)
    }
    sheet.set_column(0, 0, 28)
    sheet.set_column(1, len(headers), 20)
    sheet.freeze_panes(1, 1)
    sheet.set_row(0, 32)
    for column, header in enumerate(headers):
        sheet.write_string(0, column, header, heading)
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    number = 0
    for outcomes in chunks:
        counts["whole wall"].update(outcomes.status.tolist())
        for id, check in outcomes.checks.items():
            counts[id].update(check.status.tolist())
        for row in as_rows(outcomes):
            number += 1
            if number > _MOST_ROWS:
                raise InputError(
                    [Problem("-o", "a workbook cannot hold this many rows; write CSV")]
                )
            for column, cell in enumerate(row):
                if isinstance(cell, NumberCell):
                    sheet.write_number(number, column, float(cell))
                elif isinstance(cell, str):
                    sheet.write_string(
                        number, column, cell, verdicts.get(cell) if column in statuses else None
                    )
                elif cell is not None:
                    sheet.write_number(number, column, cell / sizes.get(column, 1), three_decimals)
    sheet.autofilter(0, 0, number, len(headers) - 1)
    return counts


def _summary(book: Any, counts: Mapping[str, Counter[str]], heading: Any) -> None:
    sheet = book.add_worksheet("Summary")
    statuses = [*(status.value for status in Status), ERROR]
    sheet.set_column(0, 0, 26)
    sheet.set_column(1, len(statuses), 15)
    sheet.write_row(0, 0, ["walls by status", *statuses], heading)
    for number, (id, count) in enumerate(counts.items(), start=1):
        sheet.write_row(number, 0, [id, *(count[status] for status in statuses)])
