"""wallcheck example"""

from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import options, output
from compliance.inputs.samples import example_files


def run(name: Annotated[str | None, typer.Argument(help="The example to print.")] = None) -> None:
    """List the example walls and buildings, or print one to start from."""
    examples = example_files()
    if name is not None:
        chosen = options.one_of(name.removesuffix(".toml"), examples, "example")
        output.emit(examples[chosen].read_bytes())
        return
    width = max(map(len, examples))
    for stem, path in examples.items():
        output.show(f"{stem:{width}}  {_summary(path)}\n")


def _summary(example: Path) -> str:
    if example.suffix != ".toml":
        return "A schedule of walls, for wallcheck batch."
    return example.read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ")
