"""wallcheck schema"""

import json
from typing import Annotated

import typer

from compliance.cli import files, options
from compliance.inputs.problems import InputError, Problem
from compliance.inputs.reference import reference
from compliance.inputs.schema import building_schema, json_schema


def run(
    format_name: Annotated[str, typer.Option("--format", metavar="json|md")] = "json",
    of_a_building: Annotated[
        bool, typer.Option("--building", help="For the building file, as JSON.")
    ] = False,
    file: options.Output = None,
    _plugins: options.Plugins = None,
) -> None:
    """Print a JSON Schema of the wall file or the building file, for completion in an editor."""
    as_json = options.one_of(format_name, ("json", "md"), "--format") == "json"
    if of_a_building and not as_json:
        raise InputError([Problem("--building", "has only --format json")])
    schema = building_schema if of_a_building else json_schema
    files.deliver(json.dumps(schema(), indent=1) + "\n" if as_json else reference(), file)
