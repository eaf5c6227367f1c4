"""How a flexible floor shares each lateral load among the lines of walls that run under it."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from compliance.engine.gaps import Array
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Interval,
    Line,
    PlanFloor,
    PlanStorey,
    PlanWall,
    overlap,
    pieces,
    size_of,
)

_WINDWARD = 0.7
"""The most of the wind on a building that acts on one of its two faces."""


def shares_of(extent: Interval, places: Sequence[float]) -> list[float]:
    """Return each line's share of an even load, by the lever rule between neighbours."""
    spans = pieces(extent, places)
    weights = [high - low for low, high in spans] if extent[1] - extent[0] > SAME else [1.0]
    middles = [sum(each) / 2 for each in spans]
    return [
        float(np.average(np.interp(middles, places, hat), weights=weights))
        for hat in np.eye(len(places))
    ]


@frozen
class WallLine:
    """The walls of one storey that resist a load together."""

    walls: list[PlanWall]
    is_attached: bool
    """Whether it reaches a floor. One beside a void takes only what stands in its own plane."""

    @property
    def place(self) -> float:
        offsets, lengths = zip(*((each.offset, each.length) for each in self.walls), strict=True)
        return float(np.average(offsets, weights=lengths))


@frozen
class Tributaries:
    """The shares of a storey's lines along one axis. Each method returns one for each line."""

    storey: PlanStorey
    axis: int
    lines: Sequence[WallLine]

    def of_part(self, part: Line | PlanFloor) -> Array:
        """Share the inertia of a floor, a beam or a wall."""
        return self._from(part, part.range_on(1 - self.axis))

    def of_line_above(self, line: WallLine) -> Array:
        """Share the shear that a line of the storey above brings down."""
        shares = [self._from(wall, (line.place, line.place)) for wall in line.walls]
        mean: Array = np.average(shares, axis=0, weights=[each.length for each in line.walls])
        return mean

    def of_faces(self, outline: PlanStorey, width: Interval) -> Array:
        """Share the wind on a storey's front and back, with the greater part on either."""
        front, back = np.zeros((2, len(self.lines)))
        for strip, floors in self._strips(outline, width):
            ends = [end for each in floors for end in each.range_on(self.axis)]
            for shares, face in ((front, min(ends)), (back, max(ends))):
                behind = self._floors_at((face, face), strip)
                shares += self._through(behind, strip) * size_of(strip) / size_of(width)
        lesser, greater = np.minimum(front, back), np.maximum(front, back)
        worse: Array = lesser + _WINDWARD * (greater - lesser)
        return worse

    def of_roof(self, width: Interval) -> Array:
        """Share the wind on a pitched roof, which is taken to stand on the largest floor."""
        shares = np.zeros(len(self.lines))
        for strip, floors in self._strips(self.storey, width):
            largest = _greatest(floors, [(each.size(0) * each.size(1),) for each in floors])
            shares += self._through(largest, strip) * size_of(strip) / size_of(width)
        return shares

    def _strips(
        self, outline: PlanStorey, width: Interval
    ) -> list[tuple[Interval, list[PlanFloor]]]:
        """Cut a width at the edges of the floors, and return each strip with its floors."""
        ranges = {each: each.range_on(1 - self.axis) for each in outline.floors}
        return [
            (strip, [each for each in ranges if overlap(ranges[each], strip) > SAME] or [*ranges])
            for strip in pieces(width, [end for each in ranges.values() for end in each])
        ]

    def _from(self, part: Line | PlanFloor, across: Interval) -> Array:
        if isinstance(part, PlanWall):
            for index, line in enumerate(self.lines):
                beneath = (each for each in line.walls if each.is_in_line_with(part))
                if not line.is_attached and any(
                    overlap(each.extent, part.extent) > SLIVER for each in beneath
                ):
                    own: Array = np.eye(len(self.lines))[index]
                    return own
        floors = self._floors_at(part.range_on(self.axis), part.range_on(1 - self.axis))
        return self._through(floors, across)

    def _floors_at(self, along: Interval, across: Interval) -> list[PlanFloor]:
        """Return the floor that has most to do with a place, or those that tie for that."""
        scores = [
            (
                max(overlap(each.range_on(self.axis), along) + SLIVER, 0)
                * max(overlap(each.range_on(1 - self.axis), across) + SLIVER, 0),
                each.size(0) * each.size(1),
            )
            for each in self.storey.floors
        ]
        return _greatest(self.storey.floors, scores)

    def _through(self, floors: list[PlanFloor], across: Interval) -> Array:
        """Share a load that enters by these floors.

        A floor spans past a line that lies wholly before or behind it, such as a porch's side.
        """
        attached = [index for index, each in enumerate(self.lines) if each.is_attached]
        shares = np.zeros(len(self.lines))
        for floor in floors if attached else ():
            depth = floor.range_on(self.axis)
            least = min(SLIVER, size_of(depth) / 2)
            under = [
                index
                for index in attached
                if any(overlap(wall.extent, depth) > least for wall in self.lines[index].walls)
            ] or attached
            used = [each for each in attached if each in under or not under[0] < each < under[-1]]
            shares[used] += shares_of(across, [self.lines[each].place for each in used])
        return shares / len(floors)


def _greatest(floors: list[PlanFloor], scores: Sequence[tuple[float, ...]]) -> list[PlanFloor]:
    rounded = [tuple(round(each, 6) for each in score) for score in scores]
    return [floor for floor, score in zip(floors, rounded, strict=True) if score == max(rounded)]
