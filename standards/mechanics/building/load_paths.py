"""What bears on what: each floor, beam and wall, down to the foundations."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import networkx as nx
from attrs import define, field, frozen

from compliance.inputs.problems import Problem
from standards.mechanics.building.drawing_up import metres, refuse
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Interval,
    Line,
    PlanBeam,
    PlanFloor,
    PlanStorey,
    PlanWall,
    extent_of,
    gaps_in,
    overlap,
    pieces,
)

FOUNDATIONS = "Foundations"
_SPREAD = math.tan(math.radians(30))
"""How far a bearing's load spreads to each side, for each unit of depth."""
_EAVES = 0.6
"""A floor that overhangs by more than this, in metres, draws a warning."""


@frozen(eq=False)
class Strip:
    """The part of a floor that loads one side of a wall or a beam."""

    floor: PlanFloor
    extent: Interval
    width: float
    side: int


@frozen(eq=False)
class Landing:
    """A stretch of a wall, where it bears on a wall or a beam of the storey beneath."""

    wall: PlanWall
    stretch: int
    extent: Interval
    share: float
    """The line load here over that in the stretch."""


@define(eq=False)
class Reaction:
    """The ends of the beams that share one seat."""

    seat: Interval
    is_central: bool
    spans: list[tuple[PlanBeam, float, float]]
    """For each span that ends here: its beam, the place of this end, and that of the other."""


@define(eq=False)
class Carried:
    """All that one wall or beam carries."""

    strips: list[Strip] = field(factory=list)
    landings: list[Landing] = field(factory=list)
    reactions: list[Reaction] = field(factory=list)
    stretches: list[Interval] = field(factory=list)


class LoadPaths:
    """Finds the load paths from the roof down, and refuses a part that has nothing under it."""

    def __init__(self, plan: Sequence[PlanStorey]) -> None:
        self.on: dict[Line, Carried] = defaultdict(Carried)
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.warnings: list[str] = []
        self._problems: list[Problem] = []
        for storey, below in reversed(list(zip(plan, [None, *plan], strict=False))):
            for floor in storey.floors:
                self._span(floor, storey)
            for beam in storey.beams:
                self._seat(beam, storey)
            for line in (*storey.beams, *storey.walls):
                self.on[line].stretches = pieces(line.extent, self._cuts(line))
            for wall in storey.walls:
                if below:
                    self._land(wall, below)
                else:
                    self.graph.add_edge(wall.name, FOUNDATIONS)
        if not nx.is_directed_acyclic_graph(self.graph):
            ring = [edge[0] for edge in nx.find_cycle(self.graph)]
            message = f"bears on itself, by way of {ring[-1]}; end one of them on a wall"
            self._problems.append(Problem(ring[0], message))
        refuse(self._problems)

    def _span(self, floor: PlanFloor, storey: PlanStorey) -> None:
        """Share a floor among its supports, band by band."""
        able = [each for each in storey.walls if each.is_loadbearing and each.reaches(each.height)]
        crossing = [
            each
            for each in (*able, *storey.beams)
            if each.axis != floor.axis and floor.lies_over(each)
        ]
        whole = floor.range_on(1 - floor.axis)
        bands = pieces(whole, [end for each in crossing for end in each.extent])
        widths = {band: self._widths(floor, band, crossing) for band in bands}
        carried = [band for band in bands if not isinstance(widths[band], str)]
        extra = dict.fromkeys(carried, 0.0)
        for band in (each for each in bands if each not in carried):
            if band[1] - band[0] > SLIVER or not carried:
                where = f"from {'yx'[floor.axis]} = {metres(band[0])} to {metres(band[1])}"
                self._problems.append(Problem(floor.name, f"{where}, {widths[band]}"))
                continue
            nearest = max(overlap(each, band) for each in carried)
            takers = [each for each in carried if overlap(each, band) > nearest - SAME]
            for each in takers:
                extra[each] += (band[1] - band[0]) / len(takers)
        for band in carried:
            own = widths[band]
            for line, side, width in () if isinstance(own, str) else own:
                extent = _snapped(band, line, whole)
                share = (band[1] - band[0] + extra[band]) / (extent[1] - extent[0])
                self._add_strip(line, Strip(floor, extent, share * width, side))

    def _widths(
        self, floor: PlanFloor, band: Interval, crossing: list[Line]
    ) -> list[tuple[Line, int, float]] | str:
        """Return the width of floor on each side of each support, or why the band cannot stand."""
        supports: list[Line] = []
        for each in crossing:
            # Walls come first, and a beam that lies on one takes no floor there.
            is_over_a_wall = isinstance(each, PlanBeam) and any(map(each.is_in_line_with, supports))
            if overlap(each.extent, band) > SAME and not is_over_a_wall:
                supports.append(each)
        supports.sort(key=lambda each: each.offset)
        fix = f"add a wall or a beam along {'yx'[floor.axis]}, or change spans"
        if len(supports) < 2:
            under = f"rests on {supports[0].name} alone" if supports else "has nothing under it"
            return f"{under}; {fix}"
        if floor.floor.clear_span:
            supports = [supports[0], supports[-1]]
        low, high = floor.range_on(floor.axis)
        places = [min(max(each.offset, low), high) for each in supports]
        before = [places[0] - low, *((far - near) / 2 for near, far in pairwise(places))]
        after = [*before[1:], high - places[-1]]
        for end, overhang, inward, outward, next_in in (
            (0, before[0], after, before, 1),
            (-1, after[-1], before, after, -2),
        ):
            span = abs(places[next_in] - places[end])
            if overhang > max(span / 2, SLIVER):
                return f"has nothing under the {metres(overhang)} past {supports[end].name}; {fix}"
            if overhang > _EAVES:
                self.warnings.append(
                    f"{floor.name} is taken to overhang {supports[end].name} by {metres(overhang)}."
                )
                # The overhang levers load off the next support and onto its own.
                inward[end] += overhang**2 / (2 * span)
                outward[next_in] -= overhang**2 / (2 * span)
        sides = zip(supports, before, after, strict=True)
        return [
            (line, side, width)
            for line, *own in sides
            for side, width in zip((-1, 1), own, strict=True)
            if width > SAME
        ]

    def _add_strip(self, line: Line, strip: Strip) -> None:
        strips = self.on[line].strips
        self.graph.add_edge(strip.floor.name, line.name)
        for index, each in enumerate(strips):
            is_alike = (each.floor, each.side) == (strip.floor, strip.side)
            runs_on = abs(overlap(each.extent, strip.extent)) < SAME
            if is_alike and runs_on and abs(each.width - strip.width) < SAME:
                extent = extent_of([each.extent, strip.extent])
                strips[index] = Strip(each.floor, extent, each.width, each.side)
                return
        strips.append(strip)

    def _seat(self, beam: PlanBeam, storey: PlanStorey) -> None:
        """Rest a beam on what lies under its ends, and on any wall that it crosses."""
        walls = [each for each in storey.walls if each.is_loadbearing and each.reaches(each.height)]
        others = [each for each in storey.beams if each is not beam]
        supports: dict[float, Line] = {}
        for end in beam.extent:
            if found := _under_end(beam, end, walls) or _under_end(beam, end, others):
                supports[end] = found
            else:
                point = ", ".join(map(metres, (end, beam.offset)[:: -1 if beam.axis else 1]))
                message = f"has nothing under its end at [{point}]; end it on a wall or a beam"
                self._problems.append(Problem(beam.name, message))
                return
        for wall in sorted(walls, key=lambda each: (-each.length, each.name)):
            is_new = all(abs(wall.offset - place) > wall.reach + SLIVER for place in supports)
            if is_new and wall.meets(beam) and beam.extent[0] < wall.offset < beam.extent[1]:
                supports[wall.offset] = wall
        for span in pairwise(sorted(supports)):
            for here, there in (span, span[::-1]):
                self._add_reaction(supports[here], beam, here, there)

    def _add_reaction(self, line: Line, beam: PlanBeam, here: float, there: float) -> None:
        is_across = line.axis != beam.axis
        place = beam.offset if is_across else here
        size = min(beam.beam.bearing, line.length) if isinstance(line, PlanWall) else 0
        low = min(max(place - size / 2, line.extent[0]), line.extent[1] - size)
        is_central = not is_across or beam.extent[0] < here < beam.extent[1]
        new = Reaction((low, low + size), is_central, [(beam, here, there)])
        reactions = self.on[line].reactions
        for each in [each for each in reactions if overlap(each.seat, new.seat) > -SAME]:
            reactions.remove(each)
            seat = extent_of([each.seat, new.seat])
            new = Reaction(seat, each.is_central and new.is_central, each.spans + new.spans)
        reactions.append(new)
        self.graph.add_edge(beam.name, line.name)

    def _cuts(self, line: Line) -> Iterator[float]:
        """Yield each place along a wall or a beam at which its load may change."""
        carried = self.on[line]
        yield from (end for each in carried.strips for end in each.extent)
        yield from (end for each in carried.landings for end in each.extent)
        if isinstance(line, PlanWall):
            seats = [each.seat for each in carried.reactions] + own_seats(line)
            yield from (end for seat in seats for end in spread_of(seat, line))
            if line.slopes:
                yield from (line.at(line.length * share) for share in (0.25, 0.5, 0.75))

    def _land(self, wall: PlanWall, below: PlanStorey) -> None:
        """Put each stretch of a wall on the walls beneath it, or else on the beams."""
        walls = [each for each in below.walls if each.reaches(each.eaves)]
        covers: list[tuple[Line, Interval]] = []
        line: Line
        for line in sorted(
            (each for each in (*walls, *below.beams) if each.is_in_line_with(wall)),
            key=lambda each: (isinstance(each, PlanBeam), abs(each.offset - wall.offset)),
        ):
            shared = max(line.extent[0], wall.extent[0]), min(line.extent[1], wall.extent[1])
            covers += ((line, each) for each in gaps_in(shared, [own for _, own in covers]))
        gaps = gaps_in(wall.extent, [each for _, each in covers])
        for low, high in (each for each in gaps if each[1] - each[0] > SLIVER or not covers):
            where = f"from {'xy'[wall.axis]} = {metres(low)} to {metres(high)}"
            message = f"has nothing under it {where}; add a wall or a beam to {below.name}"
            if not wall.is_loadbearing:
                message += ", or leave it out and add its weight to the floor's permanent load"
            self._problems.append(Problem(wall.name, message))
            return
        for line, _ in covers:
            self.graph.add_edge(wall.name, line.name)
            if isinstance(line, PlanWall) and wall.is_loadbearing and not line.is_loadbearing:
                message = f"bears on {line.name}, which is not loadbearing; change one of them"
                self._problems.append(Problem(wall.name, message))
        for index, stretch in enumerate(self.on[wall].stretches):
            for line, extent, length in _parts_of(stretch, covers, gaps):
                extent = _snapped(extent, line, wall.extent)
                share = length / (extent[1] - extent[0])
                self.on[line].landings.append(Landing(wall, index, extent, share))


def _parts_of(
    stretch: Interval, covers: list[tuple[Line, Interval]], gaps: list[Interval]
) -> Iterator[tuple[Line, Interval, float]]:
    """Yield what a stretch bears on, where, and the length of it that bears there."""
    for line, cover in covers:
        if (length := overlap(stretch, cover)) > SAME:
            yield line, (max(stretch[0], cover[0]), min(stretch[1], cover[1])), length
    for gap in (each for each in gaps if overlap(each, stretch) > SAME):
        beside = [(line, cover) for line, cover in covers if overlap(cover, gap) > -2 * SAME]
        yield from ((line, cover, overlap(gap, stretch) / len(beside)) for line, cover in beside)


def _snapped(extent: Interval, line: Line, whole: Interval) -> Interval:
    """Stretch a load to the ends of its support, where all of it stops only a sliver short."""
    low, high = (
        end if abs(own - last) < SAME and abs(own - end) <= SLIVER else own
        for own, last, end in zip(extent, whole, line.extent, strict=True)
    )
    return low, high


def _under_end(beam: PlanBeam, end: float, lines: Sequence[Line]) -> Line | None:
    def holds(line: Line) -> bool:
        if line.axis == beam.axis:
            is_there = overlap(line.extent, (end, end)) >= -0.01
            return isinstance(line, PlanWall) and is_there and line.is_in_line_with(beam)
        return line.meets(beam) and abs(line.offset - end) <= line.reach

    return max(
        filter(holds, lines),
        key=lambda each: (each.axis != beam.axis, each.length, each.name),
        default=None,
    )


def own_seats(wall: PlanWall) -> list[Interval]:
    """Return the seats of the bearings that a wall gives itself."""
    ends = ((wall.at(each.x), wall.at(each.x + each.length)) for each in wall.wall.bearings)
    return [(min(each), max(each)) for each in ends]


def spread_of(seat: Interval, wall: PlanWall) -> Interval:
    """Return the length of a wall's base that a load on this seat reaches, at 60°."""
    beyond = _SPREAD * wall.level_at(wall.along(sum(seat) / 2))
    return max(seat[0] - beyond, wall.extent[0]), min(seat[1] + beyond, wall.extent[1])
