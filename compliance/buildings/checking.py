"""Checks every wall of a building."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice

from compliance.buildings.loading import Loading
from compliance.buildings.result import BuildingResult, BuildingStandard
from compliance.buildings.rows import as_rows
from compliance.checking.one_wall import checked
from compliance.checking.result import Result
from compliance.checking.run import Run
from compliance.checking.selection import known_basis, select
from compliance.engine.evaluating.procedures import Runner
from compliance.model.building import Building
from compliance.model.wall import EARTHQUAKE_SOURCES, WIND_DETAILS, WIND_SOURCES, Wall
from compliance.plugins.discovery import registry

_WALLS_AT_ONCE = 24
"""Enough to keep the cores busy with their solves, and few enough for progress to show."""


def loading_of(building: Building, standards: Iterable[str] | None, basis: str) -> Loading:
    """Take a building's loads down, under these standards or else under those that it names."""
    selected = select(building.values.get("standards") if standards is None else standards)
    return Loading(building, selected, known_basis(basis))


def check_building(
    building: Building,
    *,
    standards: Iterable[str] | None = None,
    basis: str = "design",
    strict: bool = False,
    runner: Runner | None = None,
    progress: Callable[[int], None] = lambda _: None,
) -> BuildingResult:
    """Check every wall of a building. The first arguments are those of `compliance.check`.

    Args:
        runner: What calls the solvers, perhaps in other processes, and remembers their answers.
        progress: Called with the number of walls that have just been checked.
    """
    loading, runner = loading_of(building, standards, basis), runner or Runner()
    walls: dict[str, Result] = {}
    waiting = iter(loading.walls.items())
    while some := dict(islice(waiting, _WALLS_AT_ONCE)):
        if runner.is_parallel:
            _solve_together(loading, some, runner)
        for name, wall in some.items():
            walls[name] = checked(wall, loading.standards, basis, strict, runner)
            progress(1)
    unchecked = tuple(_unchecked(loading, walls))
    answers = {
        each.id: BuildingStandard(
            id=each.id,
            title=each.title,
            short_title=each.short_title,
            standard=each,
            loading=loading,
            walls=walls,
            runner=runner,
            unchecked=unchecked,
            strict=strict,
        )
        for each in loading.standards
        if each.graph.checks
    }
    return BuildingResult(
        name=building.name,
        basis=basis,
        standards=answers,
        walls=walls,
        plugin_errors=tuple(registry().faults),
        strict=strict,
        loading=loading,
    )


def _solve_together(loading: Loading, walls: Mapping[str, Wall], runner: Runner) -> None:
    """Judge some walls as rows, so that their solves run side by side and are remembered."""
    run = Run(loading.standards, as_rows(list(walls.values())), loading.basis, runner=runner)
    for standard in loading.standards:
        run.verdicts_of(standard)
    run.evaluation.release()


def _unchecked(loading: Loading, walls: Mapping[str, Result]) -> Iterator[str]:
    """Yield a proviso for each load on the whole building that reaches no wall's plane."""
    site, actions = loading.building.values, [each.wall.actions for each in walls.values()]
    if not any(each.parts[0]["line"] for each in loading.layout.walls.values()):
        return
    is_shaken = any(key in site for key in EARTHQUAKE_SOURCES)
    if is_shaken and all(each.seismic_shear is None for each in actions):
        yield "the walls withstand the earthquake in plane, which no selected standard checks"
    if all(each.wind_shear is None for each in actions):
        if any(key in site for key in (*WIND_SOURCES, *WIND_DETAILS)):
            yield "the walls withstand the wind in plane, which no selected standard checks"
        elif not is_shaken:
            yield "the building withstands the wind as a whole, of which [site] says nothing"
