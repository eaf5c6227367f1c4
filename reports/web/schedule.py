"""Checks an uploaded schedule."""

import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import lru_cache, partial
from pathlib import Path

from attrs import field, frozen

from compliance import Wall
from compliance.checking.selection import known_basis, select
from compliance.inputs.problems import InputError, Unreadable
from compliance.plugins.hooks import ReportSettings
from compliance.schedules.choosing import EVERY_SHEET, LOADS
from compliance.schedules.header_rows import best_weight
from compliance.schedules.headers import Vocabulary
from compliance.schedules.judging import Judge, Outcomes
from compliance.schedules.reading import Schedule
from compliance.schedules.result_table import ResultTable
from compliance.schedules.results_workbook import write_workbook
from compliance.schedules.sheets import open_sheets
from compliance.schedules.table import Chunk
from compliance.schedules.wall_reports import WallReports
from compliance.schedules.workbook_summary import About
from reports.formats import jobs
from reports.web import tasks

_TITLE = "Schedule of walls"


@frozen(kw_only=True)
class Upload:
    """A schedule's file, with how to read it and to check it."""

    data: bytes = field(repr=False)
    basis: str
    standards: tuple[str, ...] | None
    """Without these, each row is checked under its own, or else under all."""
    sheet: str | None
    encoding: str | None


@frozen
class Judged:
    """The results of all a schedule's rows."""

    upload: Upload
    outcomes: list[Outcomes]
    checks: list[str]
    with_provisos: int
    warnings: list[str]
    loads: dict[str, str]
    """The key that each column of loads was read as, by its header."""


@lru_cache(maxsize=1)
def judged(upload: Upload) -> Judged:
    """Check every row. The last schedule is remembered, so that filtering it is quick."""
    with _opened(upload) as (schedule, judge, chunks):
        outcomes = [judge.outcomes(each) for each in chunks]
        warnings = schedule.warnings + judge.warnings
        loads = {
            each.text: each.path
            for each in schedule.headings
            if (each.path or "").startswith(LOADS)
        }
        return Judged(
            upload, outcomes, list(judge.graph.checks), judge.with_provisos, warnings, loads
        )


def workbook(upload: Upload, units: str) -> bytes:
    with _opened(upload) as (schedule, judge, chunks):
        results = schedule.path.with_name("results.xlsx")
        about = About(_TITLE, upload.basis, units, lambda: schedule.warnings + judge.warnings)
        write_workbook(
            results, ResultTable.of(judge), map(judge.outcomes, chunks), about, schedule.warn
        )
        return results.read_bytes()


def job(upload: Upload, settings: ReportSettings, format: str) -> str | bytes:
    def settings_of(wall: Wall) -> ReportSettings:
        tasks.report(f"The sheet of {wall.name}")
        return settings

    pages = WallReports(upload.standards, upload.basis, settings_of, keeps=True)
    with _opened(upload) as (_, judge, chunks):
        for chunk in chunks:
            pages.add(chunk, judge.outcomes(chunk))
    return jobs.render(pages.job(_TITLE), format)


def wall_at(upload: Upload, position: int) -> Wall | None:
    """Return the wall at a position that counts from 0, or None if it has an error or is absent."""
    with _opened(upload) as (*_, chunks):
        for chunk in chunks:
            if position < len(chunk.numbers):
                return None if position in chunk.errors else chunk.wall(position)
            position -= len(chunk.numbers)
    return None


def sheet_names(upload: Upload) -> list[str]:
    """Return the names of a workbook's sheets. Any other file has none."""
    score = partial(best_weight, vocabulary=Vocabulary(()))
    with _on_disk(upload) as path:
        try:
            sheets = open_sheets(path, None, score, upload.encoding)
        except (Unreadable, InputError):
            return []  # checking the schedule says why
        return [each.name for each in sheets if each.name]


@contextmanager
def _on_disk(upload: Upload) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "schedule")).write_bytes(upload.data)
        yield path


@contextmanager
def _opened(upload: Upload) -> Iterator[tuple[Schedule, Judge, Iterator[Chunk]]]:
    """Open a schedule, and close its file afterwards, as Windows cannot delete an open one."""
    standards, basis = select(upload.standards), known_basis(upload.basis)
    with _on_disk(upload) as path:
        sheet = upload.sheet or EVERY_SHEET
        schedule = Schedule(path, {}, sheet, follow_paths=False, encoding=upload.encoding)
        judge = Judge(standards, upload.standards is None, schedule.headings, basis, tasks.RUNNER)
        with closing(schedule.chunks()) as chunks:
            yield schedule, judge, _counted(chunks)


def _counted(chunks: Iterator[Chunk]) -> Iterator[Chunk]:
    done = 0
    for chunk in chunks:
        tasks.report(f"Rows {done + 1} to {done + len(chunk.numbers)}")
        done += len(chunk.numbers)
        yield chunk
