"""What holds each wall out of plane, from the walls and floors that it meets."""

from collections.abc import Iterator, Sequence
from typing import Any

from attrs import define, field

from compliance.inputs.problems import Problem
from compliance.model.kinds import Support
from standards.mechanics.building.drawing_up import metres, refuse
from standards.mechanics.building.plan import SAME, SLIVER, PlanStorey, PlanWall

_FREE, _SIMPLE, _FIXED = Support(False), Support(True), Support(True, 1.0)
_LEAST_LENGTH, _LEAST_THICKNESS, _LEAST_HEIGHT = 0.2, 0.3, 0.8
"""What a wall needs to hold another: its length over its height, and then its thickness and its
height over the other's."""


@define
class Edges:
    """A wall's supports as keys, with a phrase on each."""

    values: dict[str, Any] = field(factory=dict)
    phrases: list[str] = field(factory=list)
    holders: dict[str, PlanWall] = field(factory=dict)
    """The wall that holds each end, by the name of that edge."""
    warnings: list[str] = field(factory=list)
    provisos: list[str] = field(factory=list)


def edges_of(wall: PlanWall, storey: PlanStorey, loose: Sequence[PlanWall]) -> Edges:
    """Return the supports that a wall does not give itself, and the cross walls that hold it.

    `loose` are the walls that it stands on, and whose tops are free.
    """
    edges = Edges()
    met = [each for each in storey.walls if each.meets(wall)]
    for side, end, distance in (("left", "start", 0.0), ("right", "end", wall.length)):
        if f"supports.{side}" not in wall.values:
            there = [each for each in met if _is_at(each, wall, distance)]
            able = [each for each in there if _can_hold(each, wall)]
            if able:
                edges.holders[side] = holder = max(able, key=lambda own: (own.length, own.name))
                reason = f"at {holder.placed.placing.name}"
            elif there and wall.level_at(distance) > 0:
                reason = f"as {there[0].placed.placing.name} is too slight there to hold it"
            else:
                reason = "as no wall meets it"
            _assume(edges, side, _SIMPLE if able else _FREE, f"({end}) {{}}, {reason}")
    if "supports.top" not in wall.values:
        _assume_top(edges, wall, storey)
    if "supports.bottom" not in wall.values and loose:
        _assume_loose_bottom(edges, wall, loose[0])
    elif "supports.bottom" not in wall.values:
        is_held = (wall.values | edges.values)["supports.top"].held
        _assume(
            edges, "bottom", *((_SIMPLE, "{}") if is_held else (_FIXED, "{}, under a free top"))
        )
    if wall.placed.placing.held_by_cross_walls is not False:
        for number, (other, x) in enumerate(_cross_walls(wall, met), len(wall.wall.posts) + 1):
            edges.values |= {f"posts.{number}.x": x, f"posts.{number}.is_wall": True}
            edges.phrases.append(f"a line of support at {other.placed.placing.name} (W{number})")
    return edges


def _assume(edges: Edges, edge: str, support: Support, words: str) -> None:
    edges.values[f"supports.{edge}"] = support
    edges.phrases.append(f"{edge} {words.replace('{}', support.word, 1)}")


def _assume_top(edges: Edges, wall: PlanWall, storey: PlanStorey) -> None:
    uncovered = storey.uncovered(wall)
    if not storey.is_under_a_floor(wall):
        _assume(edges, "top", _FREE, "{}, as it reaches no floor or roof")
        if wall.slopes:
            edges.warnings.append(
                f"{wall.name} has no roof over it, so its top is taken as free. If the roof holds "
                'its verges, give it supports.top = "simple".'
            )
    elif uncovered:
        _assume(edges, "top", _FREE, f"{{}}, as no floor lies over {metres(uncovered)} of it")
        edges.warnings.append(
            f"No floor lies over {metres(uncovered)} of {wall.name}, so its whole top is taken as "
            'free. Split the wall there, or if it is held give it supports.top = "simple".'
        )
    else:
        _assume(edges, "top", _SIMPLE, "{}, under a floor or roof")
        if wall.height > storey.height + SLIVER:
            edges.provisos.append(
                f"the roof holds the very top of {wall.name}, which rises above its storey"
            )


def _assume_loose_bottom(edges: Edges, wall: PlanWall, beneath: PlanWall) -> None:
    """Leave the base free, as the wall beneath is not checked for any reaction on its top."""
    fix = f'if something holds that, give {beneath.name} supports.top = "simple"'
    _assume(edges, "bottom", _FREE, f"{{}}, on the free top of {beneath.name}")
    supports = wall.values | edges.values
    if not any(supports[f"supports.{each}"].held for each in ("left", "right", "top")):
        refuse([Problem(wall.name, f"is held only by the free top of {beneath.name}; {fix}")])
    edges.warnings.append(
        f"{wall.name} stands on the free top of {beneath.name}, so its base is free; {fix}."
    )


def _is_at(other: PlanWall, wall: PlanWall, distance: float) -> bool:
    return abs(wall.along(other.offset) - distance) <= other.reach + SLIVER


def _can_hold(other: PlanWall, wall: PlanWall) -> bool:
    """Say whether a wall has enough masonry where it meets another to be its support."""
    place = min(max(other.along(wall.offset), 0), other.length)
    has_a_pier = any(
        low - SAME <= place <= high + SAME and high - low >= _LEAST_LENGTH * height
        for (low, high), height in other.piers()
    )
    thickness, least = (each.wall.geometry.thickness for each in (other, wall))
    height = wall.level_at(wall.along(other.offset))
    is_tall = height > 0 and other.level_at(place) >= _LEAST_HEIGHT * height
    return other.is_loadbearing and has_a_pier and is_tall and thickness >= _LEAST_THICKNESS * least


def _cross_walls(wall: PlanWall, met: list[PlanWall]) -> Iterator[tuple[PlanWall, float]]:
    """Yield each wall that holds this one between its ends, with its distance from the start."""
    own = wall.wall
    taken = [(each.x, each.x + each.width) for each in own.openings]
    taken += [(each.x - SLIVER, each.x + SLIVER) for each in own.posts]
    taken += [(each.x - each.width, each.x + each.width) for each in own.stiffeners]
    # Of two that nearly coincide the longer counts, whichever way the plan is turned.
    found = []
    for other in sorted(met, key=lambda each: (-each.length, each.name)):
        x = wall.along(other.offset)
        is_inside = not (_is_at(other, wall, 0) or _is_at(other, wall, wall.length))
        is_clear = not any(low + SAME < x < high - SAME for low, high in taken)
        if is_inside and is_clear and _can_hold(other, wall):
            taken.append((x - SLIVER, x + SLIVER))
            found.append((other, x))
    yield from sorted(found, key=lambda each: each[1])
