"""The walls, beams and floors of a building as lines and rectangles. Axis 0 is x, and 1 is y."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from attrs import define, field, frozen

from compliance.model.building import Beam, Floor, PlacedWall, Point
from compliance.model.fields import assembled
from compliance.model.outline import Corners, top_edge
from compliance.model.wall import Wall

Interval = tuple[float, float]

SAME = 1e-6
"""Coordinates this close, in metres, are one."""
SQUARE = 0.002
"""Ends this far out of line, in metres, are taken to be rounded and not skew."""
SLIVER = 0.3
"""A mismatch up to this, in metres, comes from drawing to a face in place of a centre line."""
_REACHES = 0.75
"""The share of its storey's height from which a wall is taken to reach the floor above."""
_USUAL_CAVITY, _LARGEST_VENT = 0.1, 0.1


def size_of(extent: Interval) -> float:
    return extent[1] - extent[0]


def overlap(one: Interval, other: Interval) -> float:
    """Return the length that two intervals share, which is negative if they lie apart."""
    return min(one[1], other[1]) - max(one[0], other[0])


def gaps_in(whole: Interval, covers: Iterable[Interval]) -> list[Interval]:
    """Return the parts of an interval that none of these covers."""
    gaps, reached = [], whole[0]
    for low, high in [*sorted(covers), (whole[1], whole[1])]:
        if min(low, whole[1]) > reached + SAME:
            gaps.append((reached, min(low, whole[1])))
        reached = max(reached, high)
    return gaps


def pieces(whole: Interval, cuts: Iterable[float]) -> list[Interval]:
    """Return an interval cut at each of these places that lies within it."""
    kept = [whole[0]]
    for cut in sorted(cuts):
        if kept[-1] + SAME < cut < whole[1] - SAME:
            kept.append(cut)
    return list(pairwise([*kept, whole[1]]))


def extent_of(intervals: Iterable[Interval]) -> Interval:
    """Return the shortest interval that holds all of these."""
    lows, highs = zip(*intervals, strict=True)
    return min(lows), max(highs)


@define(eq=False, slots=False)
class Line:
    """A wall or a beam, which runs along `axis` at a distance `offset` from it."""

    name: str
    start: Point
    end: Point

    @cached_property
    def axis(self) -> int:
        return int(abs(self.end.y - self.start.y) > abs(self.end.x - self.start.x))

    @cached_property
    def offset(self) -> float:
        return (self.start[1 - self.axis] + self.end[1 - self.axis]) / 2

    @cached_property
    def extent(self) -> Interval:
        ends = self.start[self.axis], self.end[self.axis]
        return min(ends), max(ends)

    @property
    def length(self) -> float:
        return round(self.extent[1] - self.extent[0], 9)

    @property
    def is_skew(self) -> bool:
        return abs(self.end[1 - self.axis] - self.start[1 - self.axis]) > SQUARE

    @property
    def reach(self) -> float:
        """How far from its centre line something still meets it."""
        return 0.15

    def along(self, coordinate: float) -> float:
        """Return the distance from its start to a coordinate on its axis."""
        sign = 1 if self.end[self.axis] > self.start[self.axis] else -1
        return round(sign * (coordinate - self.start[self.axis]), 9) + 0.0

    def at(self, distance: float) -> float:
        """Return the coordinate on its axis at a distance from its start."""
        sign = 1 if self.end[self.axis] > self.start[self.axis] else -1
        return self.start[self.axis] + sign * distance

    def range_on(self, axis: int) -> Interval:
        return self.extent if axis == self.axis else (self.offset, self.offset)

    def is_in_line_with(self, other: Line) -> bool:
        apart = abs(self.offset - other.offset)
        return self.axis == other.axis and apart <= max(self.reach, other.reach)

    def meets(self, other: Line) -> bool:
        """Say whether it touches or crosses one that runs the other way."""
        return self.axis != other.axis and all(
            overlap(one.extent, (two.offset, two.offset)) >= -two.reach
            for one, two in ((self, other), (other, self))
        )


@define(eq=False, slots=False)
class PlanBeam(Line):
    beam: Beam


@define(eq=False, slots=False)
class PlanWall(Line):
    placed: PlacedWall
    storey_height: float

    @cached_property
    def values(self) -> dict[str, Any]:
        """Its own keys, with its length and its height."""
        height = {"geometry.height": self.storey_height}
        return height | dict(self.placed.values) | {"geometry.length": self.length}

    @cached_property
    def wall(self) -> Wall:
        return Wall(**assembled(Wall, self.values))

    @cached_property
    def top(self) -> Corners:
        return top_edge(self.wall.geometry)

    @property
    def height(self) -> float:
        return self.wall.geometry.height

    @property
    def eaves(self) -> float:
        return min(level for _, level in self.top)

    @property
    def slopes(self) -> bool:
        return self.eaves < self.height

    @property
    def is_loadbearing(self) -> bool:
        return self.placed.placing.loadbearing is not False

    @property
    def can_rack(self) -> bool:
        """Whether it can resist a shear at the top of its storey."""
        return self.is_loadbearing and self.reaches(self.eaves) and any(True for _ in self.piers())

    @cached_property
    def reach(self) -> float:
        outer = self.wall.outer_leaf
        beyond = outer.thickness + (outer.cavity or _USUAL_CAVITY) if outer else 0
        return (self.wall.geometry.thickness + beyond) / 2 + 0.01

    def reaches(self, level: float) -> bool:
        """Say whether a level of its top is that of the floor. A given support settles it."""
        top = self.wall.supports.top
        is_held = bool(top and top.held) and (level >= self.height or level > self.height / 2)
        return level >= _REACHES * self.storey_height - SAME or is_held

    def level_at(self, distance: float) -> float:
        return float(np.interp(distance, [x for x, _ in self.top], [y for _, y in self.top]))

    def area_within(self, distances: Interval, above: float = 0) -> float:
        """Return the area of its outline between two distances from its start, over a level."""
        low, high = sorted(distances)
        area = 0.0
        for left, right in pieces((low, high), [x for x, _ in self.top]):
            short, tall = sorted(self.level_at(each) - above for each in (left, right))
            if tall > 0:
                share = 1 if short >= 0 else tall / (tall - short)
                area += (max(short, 0) + tall) / 2 * share * (right - left)
        return area

    @property
    def area(self) -> float:
        return self.area_within((0, self.length))

    def piers(self) -> Iterator[tuple[Interval, float]]:
        """Yield each strip without an opening, with the height of the taller opening beside it."""
        large = [each for each in self.wall.openings if each.width * each.height >= _LARGEST_VENT]
        voids = [(each.x, each.x + each.width) for each in large]
        for pier in gaps_in((0, self.length), voids):
            beside = (
                each.height
                for each, void in zip(large, voids, strict=True)
                if overlap(pier, void) > -SAME
            )
            yield pier, max(beside, default=self.height)


@frozen(eq=False)
class PlanFloor:
    name: str
    floor: Floor

    @property
    def axis(self) -> int:
        """The axis that it spans along."""
        return "xy".index(self.floor.spans)

    def range_on(self, axis: int) -> Interval:
        ends = self.floor.start[axis], self.floor.end[axis]
        return min(ends), max(ends)

    def size(self, axis: int) -> float:
        low, high = self.range_on(axis)
        return high - low

    def lies_over(self, line: Line) -> bool:
        across = self.range_on(1 - line.axis)
        is_near = overlap(across, (line.offset, line.offset)) >= -line.reach
        return is_near and overlap(self.range_on(line.axis), line.extent) > SAME


@define(eq=False)
class PlanStorey:
    name: str
    base: float
    height: float
    walls: list[PlanWall] = field(factory=list)
    beams: list[PlanBeam] = field(factory=list)
    floors: list[PlanFloor] = field(factory=list)

    @property
    def level(self) -> float:
        """The level of its floors, which are at its top."""
        return self.base + self.height

    def uncovered(self, wall: PlanWall) -> float:
        """Return the length of a wall that no floor lies over, leaving out slivers."""
        covers = [each.range_on(wall.axis) for each in self.floors if each.lies_over(wall)]
        gaps = [high - low for low, high in gaps_in(wall.extent, covers)]
        return sum(each for each in gaps if each > SLIVER) if covers else wall.length

    def is_under_a_floor(self, wall: PlanWall) -> bool:
        return wall.reaches(wall.height) and any(each.lies_over(wall) for each in self.floors)

    def braces(self, wall: PlanWall) -> bool:
        """Say whether a wall can take shear from the floors."""
        return wall.can_rack and self.is_under_a_floor(wall)
