"""Writes a schedule's results as CSV or JSON lines, a chunk at a time."""

import json
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from attrs import frozen

from compliance.engine import units
from compliance.schedules.judging import Judge, Outcomes

_DIGITS = "%.12g"
_FORMULA_STARTS = ("=", "+", "-", "@")
_NEEDS_CARE = re.compile(r'[",\r\0]|\n[\s=+\-@]')


@frozen
class Layout:
    """The columns of a result."""

    checks: Mapping[str, str]
    """The unit that each check's capacity is shown in."""
    carried: Sequence[str]

    @classmethod
    def of(cls, judge: Judge) -> "Layout":
        checks = {id: judge.graph.capacity_units(id)[0] for id in judge.graph.checks}
        return cls(checks, [heading.text for heading in judge.carried])

    def headers(self, capacity_units: Iterable[str]) -> list[str]:
        headers = ["name", "status", "error"]
        for id, unit in zip(self.checks, capacity_units, strict=True):
            headers += [f"{id}.status", f"{id}.utilisation", f"{id}.capacity [{unit or '-'}]"]
        headers.append("reason")
        later = [(header, " (input)") for header in self.carried]
        for header, mark in [*later, ("unverified", " (result)"), ("assumptions", " (result)")]:
            while header.lower() in map(str.lower, headers):
                header += mark
            headers.append(header)
        return headers

    @property
    def si_headers(self) -> list[str]:
        return self.headers(map(units.coherent, self.checks.values()))


def write_csv(path: Path, layout: Layout, chunks: Iterable[Outcomes]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(",".join(_as_cells(layout.si_headers)) + "\n")
        for outcomes in chunks:
            parts = [
                _as_cells(outcomes.names),
                outcomes.status.tolist(),
                _as_cells(outcomes.errors),
            ]
            parts += [_check_cells(outcomes)] if outcomes.checks else []
            parts += map(_as_cells, _last_columns(outcomes))
            file.write("\n".join(map(",".join, zip(*parts, strict=True))) + "\n")


def _last_columns(outcomes: Outcomes) -> list[Sequence[str]]:
    return [outcomes.reasons, *outcomes.carried, outcomes.unverified, outcomes.assumptions]


def _check_cells(outcomes: Outcomes) -> list[str]:
    """One format for a whole row: most of the time of a large schedule goes on printing numbers."""
    formats, columns = [], []
    for check in outcomes.checks.values():
        formats.append("%s")
        columns.append(check.status.tolist())
        for numbers in (check.utilisation, check.capacity):
            is_empty = np.isnan(numbers).all()
            formats.append("" if is_empty else _DIGITS)
            columns += [] if is_empty else [numbers.tolist()]
    lines = map(",".join(formats).__mod__, zip(*columns, strict=True))
    return "\n".join(lines).replace("nan", "").split("\n")


def _as_cells(texts: Sequence[str]) -> Sequence[str]:
    """Quoted where CSV needs it, and never a formula to a spreadsheet."""
    distinct = set(texts) - {""}
    together = "\n" + "\n".join(distinct)
    if together.count("\n") == max(len(distinct), 1) and not _NEEDS_CARE.search(together):
        return texts
    cells = {text: _as_cell(text) for text in ("", *distinct)}
    return [cells[text] for text in texts]


def _as_cell(text: str) -> str:
    if text.lstrip().startswith(_FORMULA_STARTS):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if re.search(r'[",\r\n]', text) else text


def write_json_lines(path: Path, layout: Layout, chunks: Iterable[Outcomes]) -> None:
    headers = layout.si_headers
    with path.open("w", encoding="utf-8", newline="") as file:
        for outcomes in chunks:
            for row in as_rows(outcomes):
                file.write(json.dumps(dict(zip(headers, row, strict=True)), allow_nan=False) + "\n")


def as_rows(outcomes: Outcomes) -> Iterable[list[Any]]:
    """In the order of the headers, with None for an empty cell."""
    columns: list[Sequence[Any]] = [outcomes.names, outcomes.status.tolist(), outcomes.errors]
    for check in outcomes.checks.values():
        columns += [each.tolist() for each in (check.status, check.utilisation, check.capacity)]
    for row in zip(*columns, *_last_columns(outcomes), strict=True):
        yield [
            None if cell == "" or (isinstance(cell, float) and math.isnan(cell)) else cell
            for cell in row
        ]
