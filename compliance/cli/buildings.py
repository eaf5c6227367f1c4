"""What the commands do with a building file. It is imported only when they meet one."""

from collections.abc import Sequence
from contextlib import ExitStack
from os import cpu_count
from pathlib import Path

from attrs import evolve

from compliance.buildings.checking import check_building, loading_of
from compliance.buildings.loading import Loading
from compliance.buildings.result import BuildingResult
from compliance.checking.selection import graph_of
from compliance.cli import output, workers
from compliance.cli.inputs_read import protect
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.explaining.results import Value
from compliance.inputs.building_file import is_of_the_building, read_building
from compliance.inputs.documents import path_in
from compliance.inputs.problems import InputError, Problem, unknown
from compliance.inputs.wall_file import Opened
from compliance.inputs.writing import with_changes
from compliance.model.building import Building
from compliance.model.wall import Wall

_MOST_WORKERS = 8
"""Each takes a second or two to start, and a building seldom has solves for more."""


def read(file: Opened, changes: dict[str, str]) -> Building:
    """Read a building, and apply --set to it."""
    if strays := [key for key in changes if not is_of_the_building(key)]:
        fix = "start it with walls.NAME. or types.NAME., or choose a wall with --wall"
        raise InputError([Problem(key, f"is no key of a building; {fix}") for key in strays])
    building = read_building(file, overrides=changes)
    if logo := building.values.get("project.logo"):
        protect([path_in(Path(file.origin).parent, logo)])
    return building


def checked(
    buildings: Sequence[Building], standards: list[str] | None, basis: str, strict: bool = False
) -> list[BuildingResult]:
    """Check some buildings on all the cores, solving each distinct wall once."""
    with ExitStack() as stack:
        runner = Runner(workers.pool(stack, min(cpu_count() or 1, _MOST_WORKERS)))
        advance = output.progress_bar(stack, sum(len(each.walls) for each in buildings))
        results = [
            check_building(
                each,
                standards=standards,
                basis=basis.lower(),
                strict=strict,
                runner=runner,
                progress=advance,
            )
            for each in buildings
        ]
        runner.work_alone()
    return results


def one_wall(
    file: Opened, changes: dict[str, str], name: str, standards: list[str] | None, basis: str
) -> tuple[Wall, Loading]:
    """Return one wall with its loads, which a change to one of its own keys leaves as they are."""
    own = {key: text for key, text in changes.items() if not is_of_the_building(key)}
    building = read(file, {key: text for key, text in changes.items() if key not in own})
    loading = loading_of(building, standards, basis.lower())
    wall = with_changes(loading.walls[loading.named(name)], own)
    faults = (f"The building cannot stand: {each}." for each in loading.layout.faults)
    own_warnings = (each for each in loading.layout.warnings if wall.name and wall.name in each)
    return evolve(wall, warnings=(*wall.warnings, *own_warnings, *faults)), loading


def values_behind(
    file: Opened, changes: dict[str, str], id: str, standards: list[str] | None, basis: str
) -> dict[str, Value]:
    """Return one of a building's own values, with all that it was worked out from."""
    loading = loading_of(read(file, changes), standards, basis.lower())
    own = loading.behind([each.id for each in loading.shown])
    if id in own:
        return loading.behind([id])
    if id in graph_of(loading.standards).digraph:
        raise InputError([Problem(id, "belongs to one wall; choose it with --wall NAME")])
    raise InputError([Problem("", unknown(id, own, "value"))])
