"""wallcheck schema"""

import json
from typing import Annotated

import typer

from compliance.cli import files, options
from compliance.inputs.reference import reference
from compliance.inputs.schema import json_schema


def run(
    format_name: Annotated[str, typer.Option("--format", metavar="json|md")] = "json",
    file: options.Output = None,
    _plugins: options.Plugins = None,
) -> None:
    """Print a JSON Schema of the wall file, for completion in an editor."""
    as_json = options.one_of(format_name, ("json", "md"), "--format") == "json"
    files.deliver(json.dumps(json_schema(), indent=1) + "\n" if as_json else reference(), file)
