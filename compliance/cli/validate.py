"""wallcheck validate"""

import typer

from compliance.cli import files, options, output
from compliance.plugins import registry, views
from compliance.selection import select
from compliance.studies.validation import validate


def run(
    standards: options.Standards = None,
    file: options.Output = None,
    _plugins: options.Plugins = None,
) -> None:
    """Run every plugin's reference cases, and compare the standards with experiments."""
    chosen = options.output_format(views("validation"), None, file, default="text")
    validation = validate(select(standards))
    if file is not None:
        files.deliver(chosen.render(validation), file, registry().reference_cases)
    output.show(views("validation")["text"].render(validation))
    raise typer.Exit(1 if validation.misses else 0)
