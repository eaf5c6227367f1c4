"""wallcheck check"""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from attrs import evolve

from compliance import Result
from compliance.checking.reportable import Reportable
from compliance.cli import files, options, output
from compliance.cli.inputs_read import protect
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.cli.simulate import simulated
from compliance.plugins.discovery import report_formats
from compliance.plugins.hooks import DETAILS, ReportSettings

if TYPE_CHECKING:
    from compliance import BuildingResult


@with_schedule_options()
def run(
    wall: options.WallFile,
    standards: options.Standards = None,
    basis: options.Basis = "design",
    settings: options.Settings = None,
    units: options.Units = "si",
    format_name: Annotated[str | None, options.format_option("text|json|html|md|pdf|docx")] = None,
    targets: Annotated[
        list[Path] | None,
        typer.Option("-o", "--output", metavar="FILE", help="Write to this file. May be repeated."),
    ] = None,
    paper: options.Paper = "a4",
    templates: Annotated[
        Path | None,
        typer.Option(
            "--template", exists=True, file_okay=False, help="A folder of your own templates."
        ),
    ] = None,
    simulates: Annotated[
        bool, typer.Option("--simulate", help="Add the brick-by-brick model, beside the verdicts.")
    ] = False,
    detail: options.Detail = "brief",
    strict: options.Strict = False,
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Check a wall or a building, and say which clause governs under each standard."""
    system, paper = options.system(units), options.one_of(paper, options.PAPERS, "--paper")
    detail = options.one_of(detail, DETAILS, "--detail")
    documents = {
        file: options.report_format(format_name, file, default="text")
        for file in targets or (None,)
    }
    protect(_templates_in(templates))
    for target in targets or ():
        files.refuse_if_locked(target)
    result: Result | BuildingResult
    given = options.loaded(wall, source)
    if options.is_a_building(given) and source.name is None and not simulates:
        from compliance.cli import buildings

        building = buildings.read(given, options.overrides(settings))
        (result,) = buildings.checked([building], standards, basis, strict)
    else:
        result = options.checked(given, standards, basis, settings, source, strict)
        if simulates:
            result = evolve(result, simulation=simulated(result.wall, None, system))
    logo = files.logo(result.logo, (source.defaults or wall).parent)
    page = ReportSettings(units=system, paper=paper, templates=templates, logo=logo, detail=detail)
    if targets:
        for file, report in documents.items():
            files.deliver(result.rendered(report, page), file)
        _show_table(result, page)
    elif documents[None].name == "text":
        _show_table(result, page)
    else:
        files.deliver(result.rendered(documents[None], page), None)
        output.warn(result.warnings)
    raise typer.Exit(output.EXIT_CODES[result.status])


def _templates_in(folder: Path | None) -> list[Path]:
    """List the user's templates, as one may have the very name that they give the report."""
    patterns = ("letterhead.*", "report.html", "report.md", "page.html", "parts.html")
    return [path for pattern in patterns for path in folder.glob(pattern)] if folder else []


def _show_table(result: Reportable, page: ReportSettings) -> None:
    console = output.terminal()
    colour = console.color_system is not None and not console.no_color
    screen = evolve(page, colour=colour, width=console.width)
    output.show(str(result.rendered(report_formats()["text"], screen)))
