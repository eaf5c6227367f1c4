"""wallcheck explain"""

from typing import Annotated

import typer

from compliance.cli import options, output
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.plugins.hooks import DETAILS
from compliance.studies.explanation import explain, explain_value


@with_schedule_options()
def run(
    wall: options.WallFile,
    id: Annotated[str, typer.Argument(help="A check or a value, such as ec6.wind or ec6.mu.")],
    standards: options.Standards = None,
    basis: options.Basis = "design",
    settings: options.Settings = None,
    units: options.Units = "si",
    detail: options.Detail = "brief",
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Trace a check or a value back to the inputs, and rank those by their influence."""
    folds, system = options.one_of(detail, DETAILS, "--detail") == "brief", options.system(units)
    given = options.loaded(wall, source)
    if options.is_a_building(given) and source.name is None:
        from compliance.cli import buildings

        values = buildings.values_behind(
            given, options.overrides(settings), id.lower(), standards, basis
        )
        output.show(explain_value(values, id.lower(), system, folds))
        return
    result = options.traced(given, standards, basis, settings, source)
    output.show(explain(result, id.lower(), system, folds))
    output.warn(result.warnings)
