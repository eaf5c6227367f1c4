"""wallcheck diff"""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from operator import or_
from pathlib import Path
from typing import Annotated

import typer

from compliance import Result, Wall, check
from compliance.cli import options, output
from compliance.cli.schedules import ScheduleOptions, with_schedule_options
from compliance.display.text import printable
from compliance.inputs.wall_file import Opened
from compliance.studies import differences


@with_schedule_options()
def run(
    wall_a: Annotated[Path, typer.Argument(help="The earlier wall, schedule or building.")],
    wall_b: Annotated[Path, typer.Argument(help="The later one.")],
    standards: options.Standards = None,
    basis: options.Basis = "design",
    units: options.Units = "si",
    _plugins: options.Plugins = None,
    *,
    source: ScheduleOptions,
) -> None:
    """Show which inputs, verdicts and clauses differ between two walls, schedules or buildings."""
    system, paths = options.system(units), (wall_a, wall_b)
    are_schedules = list(map(options.is_a_schedule, paths))
    given = [options.loaded(path, ScheduleOptions()) for path in paths]
    are_buildings = list(map(options.is_a_building, given))
    if all(are_buildings) and source.name is None:
        _show_buildings(
            [each for each in given if options.is_a_building(each)], standards, basis, system
        )
        return
    if all(are_schedules) and source.name is None:
        _show_schedules(
            paths, source, partial(check, standards=standards, basis=basis.lower()), system
        )
        return
    first, second = (
        options.checked(file, standards, basis, None, own if has_many else ScheduleOptions())
        for file, own, has_many in zip(
            given, source.for_revisions(paths), map(or_, are_schedules, are_buildings), strict=True
        )
    )
    _show_walls(first, second, system)
    for path, result in zip(paths, (first, second), strict=True):
        output.warn(f"{path}: {warning}" for warning in result.warnings)


def _show_walls(first: Result, second: Result, system: str) -> None:
    sections = {
        "Inputs": differences.changed_inputs(first, second, system),
        "Verdicts": differences.changed_verdicts(first, second),
        "Clauses": differences.changed_clauses(first, second, system),
    }
    for title, changes in sections.items():
        output.show(f"{title}:\n" if changes else f"{title}: no change\n")
        _show_changes(changes)
    if causes := differences.causes(first, second, system):
        output.show("Changed inputs behind each check:\n")
        width = max(map(len, causes))
        for id, inputs in causes.items():
            output.show(f"  {id:{width}}  {', '.join(inputs)}\n")


def _show_changes(changes: Sequence[differences.Change]) -> None:
    width = max((len(change.id) for change in changes), default=0)
    for change in changes:
        output.show(f"  {change.id:{width}}  {change.before} -> {change.after}\n")


def _show_schedules(
    paths: Sequence[Path], source: ScheduleOptions, checked: Callable[[Wall], Result], system: str
) -> None:
    from compliance.schedules.revisions import paired

    schedules = [
        own.open(path, {}) for path, own in zip(paths, source.for_revisions(paths), strict=True)
    ]
    counts: Counter[str] = Counter()
    for label, *rows in paired(*schedules):
        if errors := [each for each in zip(paths, rows, strict=True) if isinstance(each[1], str)]:
            counts["with an error"] += 1
            output.show(f"{printable(label)}: not compared\n")
            for path, error in errors:
                output.complain(f"{path}: {error}")
        elif rows[0] == rows[1]:
            counts["unchanged"] += 1
        else:
            results = [checked(row) for row in rows if isinstance(row, Wall)]
            kind = "added" if rows[0] is None else "removed" if rows[1] is None else "changed"
            counts[kind] += 1
            statuses = " -> ".join(dict.fromkeys(each.status.value for each in results))
            output.show(f"{printable(label)}: {kind}, {statuses}\n")
            if kind == "changed":
                first, second = results
                verdicts = differences.changed_verdicts(first, second)
                of_checks = [each for each in verdicts if "." in each.id]
                _show_changes([*differences.changed_inputs(first, second, system), *of_checks])
    _show_counts(counts)
    for path, schedule in zip(paths, schedules, strict=True):
        output.warn(f"{path}: {warning}" for warning in schedule.warnings)
    raise typer.Exit(output.BAD_INPUT if counts["with an error"] else 0)


def _show_counts(counts: Counter[str]) -> None:
    listed = ", ".join(f"{count} {kind}" for kind, count in sorted(counts.items()))
    output.show(f"Walls: {listed}\n")


def _show_buildings(
    files: Sequence[Opened], standards: list[str] | None, basis: str, system: str
) -> None:
    from compliance.cli import buildings
    from compliance.studies.building_differences import changed_answers, changes_to_wall

    first, second = both = buildings.checked(
        [buildings.read(each, {}) for each in files], standards, basis
    )
    answers = changed_answers(first, second, system)
    output.show("The building:\n" if answers else "The building: no change\n")
    _show_changes(answers)
    counts: Counter[str] = Counter()
    for name in {**second.walls, **first.walls}:
        results = [each.walls[name] for each in both if name in each.walls]
        changes = changes_to_wall(first, second, name, system) if results[1:] else []
        kind = "changed" if changes else "unchanged"
        if not results[1:]:
            kind = "removed" if name in first.walls else "added"
        counts[kind] += 1
        if kind != "unchanged":
            statuses = " -> ".join(dict.fromkeys(each.status.value for each in results))
            output.show(f"{printable(name)}: {kind}, {statuses}\n")
            _show_changes(changes)
    _show_counts(counts)
    for file, result in zip(files, both, strict=True):
        output.warn(f"{file.origin}: {warning}" for warning in result.warnings)
