"""wallcheck batch"""

import math
import os
from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from compliance.checking.selection import known_basis, select
from compliance.cli import files, options, output, workers
from compliance.cli.presenter import JOB_FORMATS, presenter
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.display.text import printable, utilisation_text
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.evaluating.verdicts import Status, overall
from compliance.inputs.problems import InputError, Problem
from compliance.inputs.values import plain_name
from compliance.model.wall import Wall
from compliance.plugins.hooks import ReportSettings

if TYPE_CHECKING:
    from compliance.schedules.judging import Outcomes
    from compliance.schedules.reading import Schedule
    from compliance.schedules.result_table import ResultTable
    from compliance.schedules.workbook_summary import About
    from compliance.schedules.worst_rows import WorstRow

Writer = Callable[[Path, "ResultTable", Iterable["Outcomes"]], None]
_MOST_SHOWN = 50
_FOR_EXCEL = "Excel will garble the accents in this CSV; for Excel, add --bom or write .xlsx."


@with_schedule_options("name")
def run(
    schedule_file: Annotated[
        Path,
        typer.Argument(
            metavar="SCHEDULE", help="CSV, TSV, XLSX, XLS, ODS or Parquet: a wall a row."
        ),
    ],
    file: Annotated[
        Path | None,
        typer.Option(
            "-o", "--output", metavar="FILE", help="A .csv, .xlsx, .parquet or .jsonl file."
        ),
    ] = None,
    reports: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also write each wall's report here.")
    ] = None,
    standards: options.Standards = None,
    basis: options.Basis = "design",
    settings: options.Settings = None,
    units: options.Units = "si",
    jobs: Annotated[int, typer.Option(min=1, help="Processes for the yield-line solver.")] = min(
        os.cpu_count() or 1, 8
    ),
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="One PDF, HTML or DOCX for the whole job.")
    ] = None,
    report_format: Annotated[
        str, typer.Option(metavar="html|pdf|docx|md", help="For --reports.")
    ] = "html",
    paper: options.Paper = "a4",
    bom: Annotated[
        bool, typer.Option("--bom", help="Mark a CSV as UTF-8, for Excel to show its accents.")
    ] = False,
    strict: options.Strict = False,
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Check a whole schedule of walls."""
    # Imported here, as no other command should wait for Polars.
    from compliance.schedules.judging import ERROR, Judge, tally
    from compliance.schedules.result_table import ResultTable
    from compliance.schedules.wall_reports import WallReports
    from compliance.schedules.workbook_summary import About
    from compliance.schedules.worst_rows import WorstRows

    system, basis = options.system(units), known_basis(basis.lower())

    def warnings() -> list[str]:
        return [*schedule.warnings, *_outranked(settings, schedule), *judge.warnings]

    if not (file or report or reports):
        raise InputError([Problem("-o", "is missing; name a file for the results, or a --report")])
    worst = WorstRows()
    about = About(
        schedule_file.name,
        basis,
        system,
        warnings,
        worst.by_wall.values,
        lambda: judge.with_provisos,
    )
    write = file and _writer(file, about, bom, lambda text: schedule.warn(text))
    of_a_wall = options.report_format(report_format, None, "html")
    of_the_job = report and options.output_format(JOB_FORMATS, None, report)
    paper = options.one_of(paper, options.PAPERS, "--paper")
    schedule = source.open(schedule_file, options.overrides(settings))
    for target in filter(None, (file, report)):
        if target.exists() or not reports:  # --reports may yet make its folder
            files.refuse_if_locked(target)
    rows_choose = schedule.rows_choose_standards and not standards
    selected = select(None if rows_choose else standards or schedule.defaults.get("standards"))
    counts: Counter[str] = Counter()
    is_unmarked_csv = file and file.suffix.lower() == ".csv" and not bom

    def report_settings(wall: Wall) -> ReportSettings:
        return ReportSettings(
            units=system,
            paper=paper,
            logo=files.logo(wall.project.logo, (source.defaults or schedule_file).parent),
        )

    with ExitStack() as stack:
        runner = Runner(workers.pool(stack, jobs))
        judge = Judge(selected, rows_choose, schedule.headings, basis, runner, strict)
        folder = (files.folder(reports), of_a_wall) if reports else None
        pages = (reports or report) and WallReports(
            standards, basis, report_settings, files.save, folder, keeps=bool(report), strict=strict
        )
        advance = output.progress_bar(stack, schedule.length)

        def results() -> Iterator["Outcomes"]:
            for chunk in schedule.chunks():
                outcomes = judge.outcomes(chunk)
                room = max(_MOST_SHOWN - counts[ERROR], 0)
                for error in islice(chunk.errors.values(), room):
                    output.complain(f"{schedule_file}: {error}")
                counts.update(outcomes.status.counts())
                if is_unmarked_csv and outcomes.has_accents:
                    schedule.warn(_FOR_EXCEL)
                if schedule.has_rows_of_forces:
                    worst.add(chunk, outcomes)
                if pages:
                    pages.add(chunk, outcomes)
                yield outcomes
                advance(len(chunk.numbers))

        if file and write:
            with files.replacing(file) as temporary:
                write(temporary, ResultTable.of(judge), results())
        else:
            deque(results(), maxlen=0)
        if pages and reports:
            files.save(reports / "index.html", presenter().index(schedule_file.name, pages.rows))
    output.warn(warnings())
    if file:
        output.complain(f"Wrote {file}")
    if pages and of_the_job:
        files.deliver(presenter().job(pages.job(schedule_file.stem), of_the_job), report)
    _show_worst(worst.by_wall.values())
    noun = "row" if schedule.has_rows_of_forces else "wall"
    output.show(f"{tally(counts, judge.with_provisos, strict, noun)}\n")
    raise typer.Exit(
        output.BAD_INPUT if counts[ERROR] else output.EXIT_CODES[overall(map(Status, counts))]
    )


def _show_worst(rows: Collection["WorstRow"]) -> None:
    """Print the row that governs each wall, from the worst."""
    ordered = sorted(rows, key=lambda row: row.severity, reverse=True)
    width = max((len(printable(row.wall)) for row in ordered[:_MOST_SHOWN]), default=0)
    for row in ordered[:_MOST_SHOWN]:
        ratio = "no capacity" if math.isinf(row.utilisation) else utilisation_text(row.utilisation)
        verdict = f"{row.status.replace('_', ' ')}{f', {row.check} {ratio}' if row.check else ''}"
        case = f" ({printable(row.case)})" if row.case else ""
        output.show(f"{printable(row.wall):{width}}  {verdict}, in {printable(row.place)}{case}\n")
    if len(ordered) > _MOST_SHOWN:
        output.show(f"The summary of a workbook lists all {len(ordered)} walls.\n")


def _outranked(settings: list[str] | None, schedule: "Schedule") -> Iterator[str]:
    """Yield a warning for each column that outranks --set, which overrides in other commands."""
    from compliance.schedules.headings import FILE

    keys = {plain_name(key) for key in options.overrides(settings)}
    for heading in schedule.headings:
        if heading.path in keys or (keys and heading.path == FILE):
            yield f"--set only fills gaps: what {heading.place} gives comes first."


def _writer(file: Path, about: "About", bom: bool, warn: Callable[[str], None]) -> Writer:
    from compliance.schedules import writers

    match file.suffix.lower():
        case ".csv":
            return partial(writers.write_csv, bom=bom)
        case ".parquet":
            return writers.write_parquet
        case ".jsonl" | ".ndjson":
            return writers.write_json_lines
        case ".xlsx":
            from compliance.schedules.results_workbook import write_workbook

            return partial(write_workbook, about=about, warn=warn)
    raise InputError(
        [Problem("", "names no format; end it in .csv, .xlsx, .parquet or .jsonl")], str(file)
    )
