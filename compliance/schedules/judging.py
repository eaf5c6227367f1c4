"""The results of a chunk of a schedule, as columns."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np
from attrs import frozen

from compliance.checking.claims import (
    UNREAD,
    Claim,
    Provisos,
    has_any,
    held_back,
    united,
    without_figure,
)
from compliance.checking.run import Run
from compliance.checking.selection import graph_of, select
from compliance.engine import units
from compliance.engine.defining.graph import Graph
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.evaluating.verdicts import (
    CLOSED,
    NEEDS_INPUT,
    OUTSIDE,
    OVERALL,
    RANKING,
    UNLOADED,
    Status,
    Verdicts,
    overall_ranks,
)
from compliance.engine.gaps import NOT_GIVEN, Advice, Array, Cause, Mask, compact, pick
from compliance.inputs.columns import rows
from compliance.model.annex import from_annexes
from compliance.plugins.discovery import registry
from compliance.plugins.standard import Standard
from compliance.schedules.bases import spread
from compliance.schedules.headings import Heading
from compliance.schedules.proviso_cells import proviso_cells
from compliance.schedules.remarks import EVERY_ROW, Places, Remarks
from compliance.schedules.sheets.columns import Cells, Repeated
from compliance.schedules.table import Chunk

ERROR = "error"
_JOINTS = {
    None: " needs",
    Advice.INSTEAD: " can take its strengths from tables with",
    Advice.WHY_NOT: ":",
}
_CHECK_WORDS = [*(status.value for status in RANKING), ""]
_WALL_WORDS = [*(status.value for status in OVERALL), ERROR]
_NOT_RUN = len(RANKING)
_HELD_BACK = "it passes only with provisos, and --strict allows none"


@frozen
class CheckColumns:
    rank: Array
    utilisation: Array
    capacity: Array

    @property
    def status(self) -> Repeated:
        return Repeated(_CHECK_WORDS, self.rank)


@frozen(kw_only=True)
class Outcomes:
    names: Cells
    status: Repeated
    errors: Repeated
    checks: Mapping[str, CheckColumns]
    reasons: Repeated
    """Why a wall is incomplete, which failures follow from another, and any warning."""
    carried: Sequence[Cells]
    unverified: Repeated
    assumptions: Repeated
    claims: Provisos
    cautions: Repeated

    def provisos(self, system: str = "si") -> Repeated:
        """Return each row's provisos, with their figures in this system of units."""
        return proviso_cells(self.claims, len(self.names), system)

    def provisos_of_row(self, row: int, system: str) -> list[str]:
        """Return one row's provisos, each on its own."""
        own = ((claim, each.item(row % each.size)) for claim, each in self.claims.items())
        return [claim.text(figure, system) for claim, figure in own if not np.isnan(figure)]

    @property
    def has_accents(self) -> bool:
        """Whether the user's own text has any character beyond ASCII."""
        columns = (self.names, *self.carried)
        return any(each.text.str.contains(r"[^\x00-\x7f]").any() for each in columns)


def tally(
    counts: Counter[str], with_provisos: int = 0, strict: bool = False, noun: str = "wall"
) -> str:
    """Return a summary such as `3 walls: 1 fail, 2 pass (1 with provisos)`."""
    qualified, words = (Status.INCOMPLETE, "only for") if strict else (Status.PASS, "with")
    remark = f" ({with_provisos} {words} provisos)" if with_provisos else ""
    parts = (
        f"{count} {status.replace('_', ' ')}{remark if status == qualified else ''}"
        for status, count in sorted(counts.items())
    )
    return f"{counts.total()} {noun}{'' if counts.total() == 1 else 's'}: {', '.join(parts)}"


class Judge:
    """Checks a schedule chunk by chunk, and gathers the warnings of all its rows."""

    def __init__(
        self,
        standards: tuple[Standard, ...],
        rows_choose: bool,
        headings: Sequence[Heading],
        basis: str,
        runner: Runner,
        strict: bool = False,
    ) -> None:
        self.with_provisos = 0
        """How many walls so far pass every check, and have provisos."""
        self.graph = graph_of(standards)
        self.carried = [each for each in headings if each.is_carried]
        self._first_rows: dict[str, str] = {}
        self._standards = standards
        self._rows_choose = rows_choose
        self._basis = basis
        self._runner = runner
        self._strict = strict

    @property
    def warnings(self) -> list[str]:
        return [f"{text} (first in {row})" for text, row in self._first_rows.items()]

    def outcomes(self, chunk: Chunk) -> Outcomes:
        size = len(chunk.numbers)
        faults = np.zeros(size, np.intp)
        faults[list(chunk.errors)] = np.arange(len(chunk.errors)) + 1
        sound = faults == 0
        table = _Table(self.graph, size)
        runs = list(self._runs(chunk, sound))
        for standard in self._standards:
            for run, places in runs:
                for own in (each for each in run.standards if each.id == standard.id):
                    table.add(own, run, places)
        firsts: dict[str, int] = {}

        def warn(text: str, walls: Mask, places: Places) -> None:
            if walls.any():
                table.reasons.add(f"warning: {text}", walls, places)
                first = int(walls.argmax() if isinstance(places, slice) else places[walls.argmax()])
                firsts[text] = min(first, firsts.get(text, first))

        for text, walls in chunk.remarks.items():
            warn(text, walls & sound, EVERY_ROW)
        for run, places in runs:
            for text, walls in run.warnings.items():
                warn(text, walls, places)
            table.add_run(run, places)
            run.evaluation.release()
        for text, first in firsts.items():
            self._first_rows.setdefault(text, chunk.place(first))
        table.claims += ((UNREAD, without_figure(each & sound)) for each in chunk.remarks.values())
        overall, claims = table.overall, united(table.claims)
        strictly = held_back(overall, has_any(claims))
        is_qualified = np.broadcast_to(strictly != overall, size)
        self.with_provisos += int(np.count_nonzero(is_qualified))
        if self._strict:
            table.reasons.add(_HELD_BACK, is_qualified, EVERY_ROW)
        return Outcomes(
            names=chunk.names,
            status=Repeated(
                _WALL_WORDS, np.where(sound, strictly if self._strict else overall, len(OVERALL))
            ),
            errors=Repeated(["", *chunk.errors.values()], faults),
            checks=table.checks,
            reasons=table.reasons.cells(),
            carried=chunk.carried,
            unverified=table.unverified.cells(),
            assumptions=table.assumptions.cells(),
            claims=claims,
            cautions=table.cautions.cells(),
        )

    def _runs(self, chunk: Chunk, sound: Mask) -> Iterator[tuple[Run, Places]]:
        """Yield one run for each choice of standards, with the rows that make that choice."""
        choices = [self._chosen_by(base) for base in chunk.bases]
        of_annexes = spread([from_annexes(base) for base in chunk.bases], chunk.base_of_row)
        for standards in dict.fromkeys(choices):
            is_chosen = np.array([each == standards for each in choices])
            walls = np.flatnonzero(sound & is_chosen[chunk.base_of_row])
            places = EVERY_ROW if walls.size == sound.size else walls
            if walls.size:
                given = rows(chunk.inputs, places)
                run = Run(
                    standards,
                    given,
                    self._basis,
                    runner=self._runner,
                    graph=self.graph,
                    of_annexes=rows(of_annexes, places),
                )
                yield run, places

    def _chosen_by(self, base: Mapping[str, Any]) -> tuple[Standard, ...]:
        if not self._rows_choose or "standards" not in base:
            return self._standards
        chosen = {each.id: each for each in select(base["standards"])}
        return tuple(chosen[each.id] for each in self._standards if each.id in chosen)


class _Table:
    """A chunk's results, filled in one standard at a time."""

    def __init__(self, graph: Graph, size: int) -> None:
        self.checks = {
            id: CheckColumns(np.full(size, _NOT_RUN, np.int8), *np.full((2, size), np.nan))
            for id in graph.checks
        }
        self.reasons = Remarks(size, "; ")
        self.unverified = Remarks(size, " ")
        self.assumptions = Remarks(size, " ")
        self.cautions = Remarks(size, " ")
        self.claims: list[tuple[Claim, Array]] = []
        self._size = size

    @property
    def overall(self) -> Array:
        ranks = (each.rank for each in self.checks.values())
        counted = (np.minimum(rank, UNLOADED) for rank in ranks)
        return overall_ranks(counted, unfinished=bool(registry().faults))

    def add(self, standard: Standard, run: Run, places: Places) -> None:
        for id, each in run.verdicts_of(standard).items():
            columns, ratio = self.checks[id], each.utilisation
            columns.rank[places] = each.rank
            columns.utilisation[places] = pick(compact(np.isinf(ratio)), NOT_GIVEN, ratio)
            columns.capacity[places] = _in_one_unit(standard.graph.capacity_units(id), each)
            for text, affected in _reasons(id, each):
                self.reasons.add(text, affected, places)
            for cause, affected in run.causes(id).items():
                self.reasons.add(f"{id} follows from {cause}", affected, places)
        reach = run.reach(standard)
        for id, affected in sorted(reach.unverified.items()):
            self.unverified.add(id, affected, places)
        for note, affected in sorted(reach.notes.items()):
            self.assumptions.add(f"{standard.short_title}: {note}", affected, places)

    def add_run(self, run: Run, places: Places) -> None:
        """Add what a run says for all its standards together."""
        for text, affected in run.all_cautions.items():
            self.cautions.add(text, affected, places)
        for claim, figures in run.provisos.items():
            of_rows = figures
            if places is not EVERY_ROW:
                of_rows = np.full(self._size, np.nan)
                of_rows[places] = figures
            self.claims.append((claim, of_rows))


def _in_one_unit(route_units: list[str], verdicts: Verdicts) -> Array:
    """A column has the unit of the check's first route, and no capacity that is in another."""
    dimensions = [units.unit(text).dimension for text in route_units]
    fits = np.array([each == dimensions[0] for each in dimensions])
    return pick(compact(fits.take(verdicts.route)), verdicts.capacity, NOT_GIVEN)


def _reasons(check: str, verdicts: Verdicts) -> Iterator[tuple[str, Mask]]:
    causes = {NEEDS_INPUT: Cause.MISSING, OUTSIDE: Cause.OUT_OF_SCOPE, CLOSED: Cause.RULED_OUT}
    for rank, cause in causes.items():
        if not (at_rank := verdicts.rank == rank).any():
            continue
        for route in verdicts.routes:
            for gap, walls in route.utilisation.gaps.items():
                if gap.cause is cause and gap.text:
                    joint = _JOINTS[gap.advice] if cause is Cause.MISSING else ":"
                    text = f"{check}{joint} {gap.text}"
                    yield text, walls & at_rank & (route.rank == rank)
