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
    """

    def __init__(self, storey: PlanStorey, cover: Sequence[PlanFloor], height: float) -> None:
        self._storey, self._cover, self._height = storey, cover, height
        self._enclosing = [each for each in storey.walls if not stands_free(each, storey)]
        self._outer = [each for each in self._enclosing if not self._is_inside(each)]

    def zone(self, wall: PlanWall, edges: Edges) -> tuple[str, str]:
        """Return a wall's `site.wind_zone`, and the same in words."""
        if wall in self._outer:
            zone = "A" if self._is_near_a_corner(wall) else "away_from_corners"
        elif wall in self._enclosing or self._is_inside(wall):
            zone = "internal"
        else:
            returns = [each for each in edges.holders.values() if each.length >= wall.height]
            zone = "free_standing_b" if len(returns) == 2 else "free_standing"
        return zone, _WORDS[zone]

    def _is_inside(self, wall: PlanWall) -> bool:
        """Say whether each face looks, under a roof and all along it, at another wall."""
        parallel = [each for each in self._enclosing if each.axis == wall.axis and each is not wall]
        cuts = [end for each in parallel for end in each.extent]
        cuts += [end for each in self._cover for end in each.range_on(wall.axis)]
        stretches = [each for each in pieces(wall.extent, cuts) if each[1] - each[0] > SLIVER]
        return all(
            self._is_sheltered(wall, stretch, side, parallel)
            for stretch in stretches or [wall.extent]
            for side in (-1, 1)
        )

    def _is_sheltered(
        self, wall: PlanWall, stretch: Interval, side: int, parallel: list[PlanWall]
    ) -> bool:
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
        return all(high - low <= SLIVER for low, high in gaps_in(between, roofs))

    def _is_near_a_corner(self, wall: PlanWall) -> bool:
        """Say whether it comes within e/5 of an end of the face that it is a part of."""
        across = extent_of(each.range_on(1 - wall.axis) for each in self._storey.walls)
        zone = min(across[1] - across[0], 2 * self._height) / 5
        face = [each.extent for each in self._outer if each.is_in_line_with(wall)]
        return bool(gaps_in((wall.extent[0] - zone, wall.extent[1] + zone), face)) or zone <= 0
