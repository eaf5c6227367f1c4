"""wallcheck graph"""

from pathlib import Path
from typing import Annotated

import typer

from compliance.checking.selection import graph_of, select
from compliance.cli import files, options, output
from compliance.cli.presenter import GRAPH_FORMATS, presenter
from compliance.cli.schedules import ScheduleOptions, with_schedule_options


@with_schedule_options()
def run(
    wall: Annotated[Path | None, typer.Argument(help="Without a wall: every clause.")] = None,
    standards: options.Standards = None,
    basis: options.Basis = "design",
    settings: options.Settings = None,
    units: options.Units = "si",
    format_name: Annotated[str | None, options.format_option("dot|mermaid|svg")] = None,
    file: options.Output = None,
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Print the dependency graph with a wall's values, or what bears on what in a building."""
    from compliance.studies import dependencies  # kept from slowing other commands

    chosen = options.output_format(GRAPH_FORMATS, format_name, file)
    if wall is None:
        graph = dependencies.of_rules(graph_of(select(standards)))
        files.deliver(presenter().graph(graph, "wallcheck", chosen), file)
        return
    given = options.loaded(wall, source)
    if options.is_a_building(given) and source.name is None:
        from compliance.buildings.checking import loading_of
        from compliance.cli import buildings

        building = buildings.read(given, options.overrides(settings))
        graph = dependencies.of_load_path(
            loading_of(building, standards, basis.lower()).layout.load_path
        )
        files.deliver(presenter().graph(graph, building.name, chosen), file)
        return
    result = options.checked(given, standards, basis, settings, source)
    graph = dependencies.of_wall(result, result.checks.values(), options.system(units))
    files.deliver(presenter().graph(graph, result.name, chosen), file)
    output.warn(result.warnings)
