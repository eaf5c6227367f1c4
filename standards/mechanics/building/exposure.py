"""How each wall stands in the wind: outside, inside or free."""

from collections.abc import Sequence

from standards.mechanics.building.edges import Edges
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Interval,
    PlanFloor,
    PlanStorey,
    PlanWall,
    extent_of,
    gaps_in,
    overlap,
    pieces,
)

_OPEN, _DOORWAY = 0.3, 1.2
"""A side is open if this share of it has no wall, and that is more than a doorway, in metres."""
_WORDS = {
    "A": "an outer wall that reaches into the zone beside a corner",
    "away_from_corners": "an outer wall away from the corners",
    "internal": "an inner wall, between two pressures inside",
    "free_standing": "free-standing, as at a free end",
    "free_standing_b": "free-standing, with a return at each end",
}


def stands_free(wall: PlanWall, storey: PlanStorey) -> bool:
    """Say whether the wind reaches both faces of some of a wall, as on a parapet."""
    top = wall.wall.supports.top
    if wall.slopes or (top and top.held):
        return False
    if not storey.is_under_a_floor(wall):
        return True
    # A wall that runs on past the building's outline is a garden wall there.
    roofed = extent_of(each.range_on(wall.axis) for each in storey.floors)
    return wall.length - overlap(wall.extent, roofed) > 2 * SLIVER


class Exposure:
    """The wind zone of each wall of one storey.

    Args:
        storey: The storey.
        cover: The floors that keep the weather off it.
        height: The building's height.
        carrying: Those of its walls that other walls stand on.
    """

    def __init__(
        self,
        storey: PlanStorey,
        cover: Sequence[PlanFloor],
        height: float,
        carrying: Sequence[PlanWall],
    ) -> None:
        self._storey, self._cover, self._height = storey, cover, height
        # A wall beside a void reaches no floor, but rises on to a higher one.
        rising = [each for each in carrying if any(floor.lies_over(each) for floor in cover)]
        self._enclosing = [
            each
            for each in storey.walls
            if not stands_free(each, storey)
            or (each in rising and not storey.is_under_a_floor(each))
        ]
        # A wall that runs on past the building still closes the rooms beside it.
        self._closing = [
            each
            for each in storey.walls
            if each in self._enclosing or storey.is_under_a_floor(each)
        ]
        self._outer = [each for each in self._enclosing if not self._is_inside(each)]

    def zone(self, wall: PlanWall, edges: Edges) -> tuple[str, str]:
        """Return a wall's `site.wind_zone`, and the same in words."""
        if self.is_open(wall):
            return "free_standing_b", "free-standing, as the wind gets in by an open side"
        if wall in self._outer:
            zone = "A" if self._is_near_a_corner(wall) else "away_from_corners"
        elif wall in self._enclosing or self._is_inside(wall):
            zone = "internal"
        else:
            returns = [each for each in edges.holders.values() if each.length >= wall.height]
            zone = "free_standing_b" if len(returns) == 2 else "free_standing"
        return zone, _WORDS[zone]

    def is_open(self, wall: PlanWall) -> bool:
        """Say whether an outer wall has no closed room behind it, as in an open-fronted shed."""
        if wall not in self._outer or self._is_a_roof_space():
            return False
        lengths = ((high - low, any(faces)) for (low, high), faces in self._shelter(wall))
        return sum(size for size, is_closed in lengths if not is_closed) > _OPEN * wall.length

    def _is_a_roof_space(self) -> bool:
        """Say whether it may be a roof's slopes that close this storey's sides."""
        walls = self._storey.walls
        return not self._storey.floors or any(each.slopes and not each.can_rack for each in walls)

    def _is_inside(self, wall: PlanWall) -> bool:
        """Say whether each face looks, all along it, into a closed room."""
        return all(all(faces) for _, faces in self._shelter(wall))

    def _shelter(self, wall: PlanWall) -> list[tuple[Interval, list[bool]]]:
        """Return each stretch of a wall, with whether each of its faces is sheltered."""
        parallel = [each for each in self._closing if each.axis == wall.axis and each is not wall]
        cuts = [end for each in parallel for end in each.extent]
        cuts += [end for each in self._cover for end in each.range_on(wall.axis)]
        stretches = [each for each in pieces(wall.extent, cuts) if each[1] - each[0] > SLIVER]
        return [
            (stretch, [self._is_sheltered(wall, stretch, side, parallel) for side in (-1, 1)])
            for stretch in stretches or [wall.extent]
        ]

    def _is_sheltered(
        self, wall: PlanWall, stretch: Interval, side: int, parallel: list[PlanWall]
    ) -> bool:
        """Say whether a face looks at another wall, across a space with a roof and closed ends."""
        middle = (sum(stretch) / 2,) * 2
        facing = [
            each.offset
            for each in parallel
            if side * (each.offset - wall.offset) > wall.reach and overlap(each.extent, middle) >= 0
        ]
        if not facing:
            return False
        nearest = min(facing, key=lambda offset: abs(offset - wall.offset))
        roofs = [
            each.range_on(1 - wall.axis)
            for each in self._cover
            if overlap(each.range_on(wall.axis), middle) >= -SAME
        ]
        between = extent_of([(wall.offset, wall.offset), (nearest, nearest)])
        is_roofed = all(high - low <= SLIVER for low, high in gaps_in(between, roofs))
        return is_roofed and (self._is_a_roof_space() or self._has_ends(wall, middle[0], between))

    def _has_ends(self, wall: PlanWall, place: float, between: Interval) -> bool:
        """Say whether walls close a space in both directions along this one, from a place on it."""
        across = [each for each in self._closing if each.axis != wall.axis]
        for way in (-1, 1):
            ends = [each.extent for each in across if way * (each.offset - place) > 0]
            gaps = [high - low for low, high in gaps_in(between, ends) if high - low > SLIVER]
            if sum(gaps) > max(_OPEN * (between[1] - between[0]), _DOORWAY):
                return False
        return True

    def _is_near_a_corner(self, wall: PlanWall) -> bool:
        """Say whether it comes within e/5 of an end of the face that it is a part of."""
        across = extent_of(each.range_on(1 - wall.axis) for each in self._storey.walls)
        zone = min(across[1] - across[0], 2 * self._height) / 5
        face = [each.extent for each in self._outer if each.is_in_line_with(wall)]
        return bool(gaps_in((wall.extent[0] - zone, wall.extent[1] + zone), face)) or zone <= 0
