"""The options that open a schedule, for `batch` and for the commands that take one of its walls."""

import inspect
from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer
from attrs import evolve, frozen

from compliance.inputs.encodings import known_encoding
from compliance.inputs.problems import InputError, Problem
from compliance.inputs.wall_file import read_values

if TYPE_CHECKING:
    from compliance.schedules.reading import Schedule

SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")
_OPTIONS: dict[str, object] = {
    "name": Annotated[
        str | None,
        typer.Option(
            "--wall", metavar="NAME", help='One wall: "South, Ground", or "row 7" of a schedule.'
        ),
    ],
    "defaults": Annotated[
        Path | None,
        typer.Option(
            "--defaults", metavar="WALL", help="What a schedule's empty cell falls back on."
        ),
    ],
    "sheet": Annotated[
        str | None,
        typer.Option("--sheet", metavar="NAME|all", help="The workbook's sheet to read."),
    ],
    "sizes": Annotated[
        list[Path] | None,
        typer.Option("--sizes", metavar="FILE", help="A second table, joined on the wall's name."),
    ],
    "columns": Annotated[
        list[str] | None,
        typer.Option(
            "--column",
            metavar="HEADER=KEY",
            help="Read a column as this key; =-KEY reverses its sign.",
        ),
    ],
    "encoding": Annotated[
        str | None,
        typer.Option("--encoding", metavar="NAME", help="Of a text schedule, such as cp1250."),
    ],
}


@frozen
class ScheduleOptions:
    name: str | None = None
    defaults: Path | None = None
    sheet: str | None = None
    sizes: list[Path] | None = None
    columns: list[str] | None = None
    encoding: str | None = None

    def for_revisions(self, paths: Sequence[Path]) -> list["ScheduleOptions"]:
        """Return the options for each of two revisions, which may have their own --sizes."""
        sizes = self.sizes or []
        if len(sizes) == 1 and sizes[0] in paths:
            sizes = list(paths)  # A workbook holds its own sizes, and so does its revision.
        is_for_each = len(sizes) == len(paths)
        return [evolve(self, sizes=[each]) for each in sizes] if is_for_each else [self, self]

    def open(self, path: Path, gap_fillers: dict[str, str]) -> "Schedule":
        # Imported here, as no other command should wait for Polars.
        from compliance.schedules.reading import Schedule

        sizes = self.sizes[0] if self.sizes else None
        if self.sizes and self.sizes[1:]:
            message = "is given too often; give it once, or in diff once for each revision"
            raise InputError([Problem("--sizes", message)])
        typed: dict[str, str] = {}
        values, doubts = read_values(self.defaults or {}, gap_fillers, whole=False, typed=typed)
        encoding = self.encoding and known_encoding(self.encoding)
        schedule = Schedule(
            path, values, self.sheet, True, encoding, sizes, self.columns or (), typed
        )
        schedule.warnings[:0] = doubts
        return schedule


def with_schedule_options(*left_out: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """Give a command these options, which it receives together as its parameter `source`."""

    def decorate(command: Callable[..., None]) -> Callable[..., None]:
        names = [name for name in _OPTIONS if name not in left_out]
        signature = inspect.signature(command)
        own = [each for each in signature.parameters.values() if each.name != "source"]
        kind = inspect.Parameter.KEYWORD_ONLY
        added = [
            inspect.Parameter(f"of_{name}", kind, default=None, annotation=_OPTIONS[name])
            for name in names
        ]

        @wraps(command, assigned=("__module__", "__name__", "__doc__"))
        def run(**arguments: Any) -> None:
            source = ScheduleOptions(**{name: arguments.pop(f"of_{name}") for name in names})
            command(source=source, **arguments)

        run.__signature__ = signature.replace(parameters=[*own, *added])  # type: ignore[attr-defined]
        run.__annotations__ = {each.name: each.annotation for each in (*own, *added)}
        return run

    return decorate
