"""Puts a building's parts on the plan of each storey, and refuses those that cannot be there."""

from collections.abc import Iterator
from itertools import accumulate, combinations, product

import networkx as nx

from compliance.display.text import figure
from compliance.inputs.columns import as_arrays
from compliance.inputs.conflicts import whole_wall_faults
from compliance.inputs.problems import InputError, Problem
from compliance.model.building import Building
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Line,
    PlanBeam,
    PlanFloor,
    PlanStorey,
    PlanWall,
    overlap,
)

_USUAL_STOREY, _USUAL_FLOOR_LOAD = (0.2, 12), (30, 30e3)
_LINTEL = (
    "draw the wall in two, with the beam across the gap, or give the opening a lintel_bearing "
    "in place of the beam"
)


def metres(length: float) -> str:
    return f"{figure(round(length, 6))} m"


def refuse(problems: list[Problem]) -> None:
    """Raise an `InputError` with these problems, if there are any."""
    if problems:
        raise InputError(dict.fromkeys(problems))


def drawn_up(building: Building) -> list[PlanStorey]:
    """Return the storeys from the ground up, each with its walls, beams and floors."""
    bases = accumulate((each.height for each in building.storeys), initial=0.0)
    storeys = {
        each.name: PlanStorey(each.name, base, each.height)
        for each, base in zip(building.storeys, bases, strict=False)
    }
    for wall in building.walls:
        storey, ends = storeys[wall.storey], (wall.placing.start, wall.placing.end)
        storey.walls.append(PlanWall(wall.name, *ends, wall, storey.height))
    for number, beam in enumerate(building.beams, start=1):
        name = f"{beam.name or f'Beam {number}'}, over {beam.storey}"
        storeys[beam.storey].beams.append(PlanBeam(name, beam.start, beam.end, beam))
    for number, floor in enumerate(building.floors, start=1):
        name = f"{floor.name or f'Floor {number}'}, over {floor.storey}"
        storeys[floor.storey].floors.append(PlanFloor(name, floor))
    plan = list(storeys.values())
    refuse([problem for each in plan for problem in _faults_of_each(each)])
    refuse([problem for each in plan for problem in _clashes(each)] + list(_of_the_stack(plan)))
    return plan


def doubts(plan: list[PlanStorey]) -> Iterator[str]:
    """Yield a warning for each value that is likelier a slip of its unit than meant."""
    for storey in plan:
        if not _USUAL_STOREY[0] <= storey.height <= _USUAL_STOREY[1]:
            yield f"{storey.name} is {metres(storey.height)} high, far outside practice."
        for each in storey.floors:
            for key in ("permanent", "imposed", "uplift"):
                load = getattr(each.floor, key)
                if load and not _USUAL_FLOOR_LOAD[0] <= load <= _USUAL_FLOOR_LOAD[1]:
                    size = f"{figure(load / 1000)} kPa"
                    yield f"{each.name}: {key} is {size}, far outside practice; check its unit."


def _faults_of_each(storey: PlanStorey) -> Iterator[Problem]:
    if not storey.walls:
        yield Problem(storey.name, "has no wall; list it in the storeys of some, or remove it")
    line: Line
    for line in (*storey.walls, *storey.beams):
        if line.is_skew:
            yield Problem(line.name, "is skew; give its start and end the same x, or the same y")
        elif line.length < 0.01:
            yield Problem(line.name, "has no length; move its start or its end")
        elif isinstance(line, PlanWall):
            yield from _faults_of_a_wall(line)
    for floor in storey.floors:
        if min(floor.size(0), floor.size(1)) < 0.01:
            yield Problem(floor.name, "has no area; give opposite corners as its start and end")


def _faults_of_a_wall(wall: PlanWall) -> Iterator[Problem]:
    for key, message, _ in whole_wall_faults(as_arrays(wall.values)):
        yield Problem(f"{wall.name}: {key}", message)
    leaves = ["masonry"] + ["outer_leaf.masonry"] * ("outer_leaf.thickness" in wall.values)
    for key in (f"{leaf}.density" for leaf in leaves if f"{leaf}.density" not in wall.values):
        yield Problem(f"{wall.name}: {key}", "is required, for the wall's weight; give it")
    for key in (each for each in wall.values if each.startswith("bearings.")):
        if key.endswith(".load"):
            message = "cannot be taken down, as it is factored; give permanent and imposed"
            yield Problem(f"{wall.name}: {key}", message)


def _clashes(storey: PlanStorey) -> Iterator[Problem]:
    names = [each.name for each in storey.beams] + [each.name for each in storey.floors]
    for name in (each for each in names if names.count(each) > 1):
        yield Problem(name, "is given twice; give each a name of its own")
    for one, other in combinations(storey.walls, 2):
        clear = (one.wall.geometry.thickness + other.wall.geometry.thickness) / 2
        is_beside = one.axis == other.axis and abs(one.offset - other.offset) < clear - SAME
        if is_beside and (shared := overlap(one.extent, other.extent)) > 0.01:
            yield Problem(other.name, f"overlaps {one.name} for {metres(shared)}; shorten one")
    for first, second in combinations(storey.beams, 2):
        if first.is_in_line_with(second) and overlap(first.extent, second.extent) > 0.01:
            yield Problem(second.name, f"overlaps {first.name}; shorten one, or give them as one")
    for beam, wall in product(storey.beams, storey.walls):
        is_along = beam.is_in_line_with(wall) and wall.is_loadbearing and wall.reaches(wall.height)
        if is_along and overlap(beam.extent, wall.extent) > beam.length - SAME:
            yield Problem(beam.name, f"lies along {wall.name}, and would carry nothing; {_LINTEL}")
    touching: nx.Graph[str] = nx.Graph()
    touching.add_nodes_from(each.name for each in storey.floors)
    for near, far in combinations(storey.floors, 2):
        least, most = sorted(overlap(near.range_on(axis), far.range_on(axis)) for axis in (0, 1))
        if least > 0.01:
            yield Problem(far.name, f"overlaps {near.name}; shrink one, or add up their loads")
        if least > -2 * SLIVER and most > 0:
            touching.add_edge(near.name, far.name)
    if storey.floors and not nx.is_connected(touching):
        apart = " and ".join(min(each) for each in nx.connected_components(touching))
        message = f"has floors that do not meet ({apart}); check each part as a building"
        yield Problem(storey.name, message)


def _of_the_stack(plan: list[PlanStorey]) -> Iterator[Problem]:
    for index, storey in enumerate(plan):
        if not storey.floors and any(each.floors for each in plan[index + 1 :]):
            message = "has no floor over it, but a higher storey has; add one, or join the two"
            yield Problem(storey.name, message)
