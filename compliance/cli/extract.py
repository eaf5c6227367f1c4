"""wallcheck extract"""

from pathlib import Path
from typing import Annotated

import typer
from attrs import evolve

from compliance.cli import files, options, output
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.display.text import printable
from compliance.inputs.writing import from_wall, to_toml


@with_schedule_options("name")
def run(
    schedule: Annotated[Path, typer.Argument(metavar="FILE", help="A building or a schedule.")],
    name: Annotated[
        str, typer.Argument(metavar="NAME", help='Such as "South, Ground", or "row 7".')
    ],
    settings: options.Settings = None,
    standards: options.Standards = None,
    file: options.Output = None,
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Print one wall of a building or a schedule as a wall file, with its loads."""
    wall = options.read(schedule, settings, evolve(source, name=name), standards)
    wall = evolve(wall, standards=tuple(standards)) if standards else wall
    comments = "".join(f"# {printable(warning)}\n" for warning in wall.warnings)
    files.deliver(comments + to_toml(from_wall(wall)), file)
    output.warn(wall.warnings)
