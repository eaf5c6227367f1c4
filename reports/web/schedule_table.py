"""A checked schedule as the page's table: filtered, and with the failures first."""

import heapq
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from compliance.display.text import utilisation_text
from compliance.schedules.judging import Outcomes, tally
from reports.headline import provisos_sentence
from reports.web.fragments import render
from reports.web.labels import check_title, label_of, without_commands
from reports.web.schedule import Judged

_MOST_ROWS_SHOWN = 2000
_ORDER = ("fail", "error", "incomplete", "pass", "no_load")


class _Row(NamedTuple):
    """One row. Rows sort with the worst first, and otherwise as in the file."""

    rank: int
    margin: float
    position: int
    outcomes: Outcomes
    within: int


def table(judged: Judged, units: str, name_has: str = "", status: str = "") -> str:
    """Return the worst rows of those whose name holds some text, and which have a status."""
    counts: Counter[str] = Counter()
    loaded: set[str] = set()
    for outcomes in judged.outcomes:
        counts.update(outcomes.status.counts())
        idle = {"no_load", ""}
        loaded |= {id for id, each in outcomes.checks.items() if set(each.status) - idle}
    matching = list(_rows(judged, name_has.strip().casefold(), status))
    return render(
        "schedule.html",
        rows=[_shown(each, units) for each in heapq.nsmallest(_MOST_ROWS_SHOWN, matching)],
        checks={id: check_title(id) or id for id in judged.checks if id in loaded},
        tally=tally(counts, judged.with_provisos),
        status=next((each for each in _ORDER if counts[each]), "no_load"),
        basis=judged.upload.basis,
        loads={header: label_of(key) for header, key in judged.loads.items()},
        matching=len(matching),
        total=counts.total(),
        warnings=[without_commands(each) for each in judged.warnings],
    )


def _rows(judged: Judged, name_has: str, wanted: str) -> Iterator[_Row]:
    first = 0
    for outcomes in judged.outcomes:
        size = len(outcomes.names)
        worst = np.zeros(size)
        for each in outcomes.checks.values():
            worst = np.fmax(worst, each.utilisation)
        for row, (name, status) in enumerate(zip(outcomes.names, outcomes.status, strict=True)):
            if wanted in ("", status) and name_has in name.casefold():
                yield _Row(_ORDER.index(status), -worst[row], first + row, outcomes, row)
        first += size


def _shown(row: _Row, units: str) -> dict[str, object]:
    outcomes, at = row.outcomes, row.within
    return {
        "position": row.position,
        "name": outcomes.names[at],
        "status": outcomes.status[at],
        "rank": row.rank,
        "remark": without_commands(outcomes.errors[at] or outcomes.reasons[at]),
        "unverified": outcomes.unverified[at],
        "provisos": provisos_sentence(outcomes.provisos_of_row(at, units), outcomes.status[at]),
        "cautions": without_commands(outcomes.cautions[at]),
        "cells": {
            id: _cell(each.status[at], each.utilisation[at]) for id, each in outcomes.checks.items()
        },
    }


def _cell(status: str, utilisation: float) -> tuple[str, str, float]:
    """Return a cell's status, its text, and the number that it sorts by."""
    words = status.replace("_", " ")
    if np.isnan(utilisation):
        return status, words, 1e300 if status == "fail" else -1
    return status, f"{words} {utilisation_text(utilisation)}", float(utilisation)
