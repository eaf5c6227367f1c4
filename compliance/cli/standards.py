"""wallcheck standards"""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Annotated

import typer
from rich import box
from rich.console import RenderableType
from rich.table import Table

from compliance.cli import options, output
from compliance.engine.defining.clauses import Source
from compliance.inputs.problems import InputError, Problem
from compliance.inputs.reference import accepts, default_of
from compliance.plugins.contents import as_markdown, clauses_of, left_out
from compliance.plugins.discovery import installed_standards
from compliance.plugins.standard import Standard


def run(
    id: Annotated[str | None, typer.Argument(help="A standard to list in full.")] = None,
    format: Annotated[str, typer.Option(help="text, or md for one standard's coverage.")] = "text",
    _plugins: options.Plugins = None,
) -> None:
    """List the installed standards, or one's options and clauses, with how far each is verified."""
    installed = installed_standards()
    if options.one_of(format, ("text", "md"), "--format") == "md":
        if id is None:
            raise InputError([Problem("--format md", "is for one standard; give its id")])
        output.show(as_markdown(installed[options.one_of(id, installed, "standard")]))
        return
    if id is None:
        parts: Iterable[RenderableType] = [_overview(installed.values())]
    else:
        parts = _detail(installed[options.one_of(id, installed, "standard")])
    console = output.terminal()
    with console.capture() as captured:
        for part in parts:
            console.print(part)
        for source in Source:
            console.print(f"{source}: {source.meaning}")
    output.show("".join(f"{line.rstrip()}\n" for line in captured.get().splitlines()))


def _overview(standards: Iterable[Standard]) -> Table:
    table = _table("Id", "Title", "Checks", "Clauses")
    for standard in standards:
        counts = Counter(clause.source for clause in clauses_of(standard).values())
        table.add_row(
            standard.id,
            standard.title,
            "\n".join(id.partition(".")[2] for id in standard.graph.checks) or "no verdict",
            "".join(f"{counts[source]} {source}\n" for source in Source if counts[source]),
        )
    return table


def _detail(standard: Standard) -> Iterator[RenderableType]:
    yield f"{standard.id}: {standard.title}"
    yield f"Checks: {', '.join(standard.graph.checks) or 'none; its values enter no verdict'}"
    if standard.annexes:
        yield f"Annexes: {', '.join(path.stem for path in standard.annexes)}"
    table = _table(f"[{standard.id}]", "Meaning", "Values", "Default", "Source")
    for option in standard.options:
        table.add_row(
            option.name, option.title, accepts(option.key), default_of(option.key), option.source
        )
    yield table
    table = _table("Clause", "Title", "Reference", "Source")
    for id, clause in clauses_of(standard).items():
        table.add_row(id, clause.title, clause.reference, clause.source)
    yield table
    yield "Not covered:"
    yield from (f"- {each}." for each in left_out(standard))
    yield ""


def _table(first: str, *others: str) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
    table.add_column(first, no_wrap=True)
    for header in others:
        table.add_column(header, overflow="fold", no_wrap=header in ("Source", "Clauses"))
    return table
