"""The floors that gather lateral load, and the lines of walls that take it from them."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from compliance.engine.defining.scopes import Part
from standards.mechanics.building import scopes
from standards.mechanics.building.drawing_up import metres
from standards.mechanics.building.exposure import stands_free
from standards.mechanics.building.load_paths import LoadPaths
from standards.mechanics.building.parts import Parts
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Interval,
    PlanBeam,
    PlanFloor,
    PlanStorey,
    PlanWall,
    extent_of,
    overlap,
    pieces,
)

Mass = tuple[PlanFloor | PlanBeam | PlanWall, str, float]
"""A part, which of its weights is meant, and the share of that."""
Sail = tuple[Interval, float]
"""Where a face lies across the wind, and its area."""

_LONG_OVERHANG = 1.5


def levels_of(plan: Sequence[PlanStorey]) -> list[PlanStorey]:
    """Return the storeys whose walls carry a floor sideways. Any above them is a roof space."""
    levels = [each for each in plan if each.floors]
    while levels[1:] and _is_a_roof_space(levels[-1]):
        levels.pop()
    return levels


def _is_a_roof_space(storey: PlanStorey) -> bool:
    """Say whether, in some direction, a storey has gables and no wall that can be racked."""
    gables = {each.axis for each in storey.walls if each.slopes and not storey.braces(each)}
    return bool(gables - {each.axis for each in storey.walls if storey.braces(each)})


def height_of(plan: Sequence[PlanStorey]) -> float:
    """Return the level of the ridge or of a flat roof. A parapet does not count."""
    tops = [each.level for each in plan if each.floors]
    for storey in plan:
        roofed = (each for each in storey.walls if not stands_free(each, storey))
        tops += (storey.base + each.height for each in roofed)
    return max(tops or (each.base + wall.height for each in plan for wall in each.walls))


def shares_of(extent: Interval, places: Sequence[float]) -> list[float]:
    """Return each line's share of an even load, by the lever rule between neighbours."""
    spans = pieces(extent, places)
    weights = [high - low for low, high in spans] if extent[1] - extent[0] > SAME else [1.0]
    middles = [sum(each) / 2 for each in spans]
    return [
        float(np.average(np.interp(middles, places, hat), weights=weights))
        for hat in np.eye(len(places))
    ]


class Bracing:
    """Adds the parts for lateral load, from the top storey down."""

    def __init__(
        self, plan: Sequence[PlanStorey], paths: LoadPaths, parts: Parts, height: float
    ) -> None:
        self._plan, self._paths, self._parts, self._height = plan, paths, parts, height
        self.levels = levels_of(plan)
        self.faults: list[str] = []
        self.provisos: list[str] = []
        self.warnings: list[str] = []
        walls = [wall for each in plan for wall in each.walls]
        roofed = [wall for each in plan for wall in each.walls if not stands_free(wall, each)]
        self.sizes = [
            _size(extent_of(each.range_on(a) for each in roofed or walls)) for a in (0, 1)
        ]
        self._directions = [
            parts.add(scopes.DIRECTION, f"along {name}", f"along {name}", parts.building, axis=name)
            for name in "xy"
        ]
        for part, size in zip(self._directions, self.sizes, strict=True):
            part.facts["depth"] = max(size, SLIVER)
        self._has_moduli = all(each.wall.masonry.elastic_modulus for each in walls)
        if not self._has_moduli and any(each.wall.masonry.elastic_modulus for each in walls):
            self.warnings.append(
                "Only some walls give masonry.elastic_modulus, so shear is shared as if all had "
                "the same. Give it for every wall."
            )
        for storey in plan:
            parts.of[storey].facts |= {"is_a_level": storey in self.levels, "level": None}
            for wall in storey.walls:
                parts.of[wall].facts |= {"line": None, "place": self._place_of(storey)}
        above: list[Part | None] = [None, None]
        for storey in reversed(self.levels):
            above = list(self._add_level(storey, above))
        parts.building.facts |= {
            "levels": [parts.of[each] for each in self.levels],
            "storey_count": len(self.levels),
            "overall_height": height,
        }

    def _place_of(self, storey: PlanStorey) -> str:
        """Return where a storey is in the building. A roof space counts as the top one."""
        if len(self.levels) < 2:
            return "single" if storey is self._plan[0] else "top"
        if storey is self._plan[0]:
            return "first"
        return "other" if storey in self.levels[:-1] else "top"

    def _add_level(self, storey: PlanStorey, above: list[Part | None]) -> Iterator[Part]:
        part, kinds = (
            self._parts.of[storey],
            {each.floor.diaphragm == "rigid" for each in storey.floors},
        )
        if len(kinds) > 1:
            self.warnings.append(
                f"Only some floors over {storey.name} are rigid, so none is taken as rigid."
            )
        masses = list(self._masses(storey))
        lines = [self._lines(storey, axis) for axis in (0, 1)]
        for axis in (each for each in (0, 1) if not lines[each]):
            self.faults.append(
                f"{storey.name} has no wall along {'xy'[axis]} to resist a load that way"
            )
        if len(lines[0]) == len(lines[1]) == 1:
            self.faults.append(
                f"{storey.name} has one line of walls each way, so nothing stops it twisting"
            )
        part.facts |= {
            "level": storey.level,
            "is_rigid": kinds == {True},
            "is_top": storey is self.levels[-1],
            "masses": self._seen(masses),
            "resists_twist": all(lines) and len(lines[0]) + len(lines[1]) > 2,
        }
        both = [
            self._add_bracing(storey, axis, lines[axis], masses, above[axis]) for axis in (0, 1)
        ]
        part.facts["bracings"] = both
        for own, other in (both, both[::-1]):
            own.facts["across"] = other
        yield from both

    def _lines(self, storey: PlanStorey, axis: int) -> list[list[PlanWall]]:
        walls = [each for each in storey.walls if each.axis == axis and storey.braces(each)]
        lines: list[list[PlanWall]] = []
        for wall in sorted(walls, key=lambda each: each.offset):
            if lines and wall.offset - lines[-1][-1].offset <= SLIVER:
                lines[-1].append(wall)
            else:
                lines.append([wall])
        return lines

    def _add_bracing(
        self,
        storey: PlanStorey,
        axis: int,
        lines: list[list[PlanWall]],
        masses: list[Mass],
        above: Part | None,
    ) -> Part:
        sails, width = list(self._sails(storey, axis)), _outline(storey, 1 - axis)
        area = sum(size for _, size in sails)
        places = [
            float(np.average([w.offset for w in own], weights=[w.length for w in own]))
            for own in lines
        ]
        loaded = extent_of(
            [width, *(each.range_on(1 - axis) for each, _, _ in masses), *(at for at, _ in sails)]
        )
        overhang = max(places[0] - loaded[0], loaded[1] - places[-1]) if lines else 0
        is_rigid = self._parts.of[storey]["is_rigid"]
        if overhang > _LONG_OVERHANG and not is_rigid:
            self.provisos.append(
                f"the floor over {storey.name} can cantilever {metres(overhang)} in its own plane, "
                f"past the last wall along {'xy'[axis]}"
            )
        title = f"{storey.name}, along {'xy'[axis]}"
        part = self._parts.add(
            scopes.BRACING,
            title,
            title,
            self._parts.of[storey],
            direction=self._directions[axis],
            storey_above=above,
            plan_width=_size(width),
            sail_area=area,
            sail_centre=sum(size * sum(at) / 2 for at, size in sails) / area,
            mass_places=[sum(each.range_on(1 - axis)) / 2 for each, _, _ in masses],
            twists=is_rigid or overhang > SAME or bool(above and above["twists"]),
        )
        upper = above["lines"] if above else []
        part.facts["lines"] = own_lines = []
        by_mass = (
            [shares_of(each.range_on(1 - axis), places) for each, _, _ in masses] if lines else []
        )
        by_sail = [shares_of(at, places) for at, _ in sails] if lines else []
        by_line = [shares_of((each["position"],) * 2, places) for each in upper] if lines else []
        for index, (walls, place) in enumerate(zip(lines, places, strict=True)):
            carried = [
                (own, name, share * by[index])
                for (own, name, share), by in zip(masses, by_mass, strict=True)
            ]
            line = self._parts.add(
                scopes.LINE,
                f"line {index + 1}",
                f"{storey.name}, at {'yx'[axis]} = {metres(place)}",
                part,
                position=place,
                tributary_area=sum(
                    size * by[index] for (_, size), by in zip(sails, by_sail, strict=True)
                ),
                tributary_masses=self._seen([each for each in carried if each[2] > SAME**2]),
                lines_above=[
                    (each, by[index])
                    for each, by in zip(upper, by_line, strict=True)
                    if by[index] > SAME**2
                ],
                walls=[self._parts.of[each] for each in walls],
            )
            own_lines.append(line)
            for wall in walls:
                self._brace_with(wall, line)
        return part

    def _brace_with(self, wall: PlanWall, line: Part) -> None:
        landed = self._paths.on[wall].landings
        upper = [
            each
            for each in dict.fromkeys(own.wall for own in landed)
            if self._parts.of[each]["line"]
        ]
        is_strong = wall.wall.geometry.spandrels == "strong" and len(list(wall.piers())) > 1
        is_short = wall.eaves < 0.75 * wall.storey_height
        self._parts.of[wall].facts |= {
            "line": line,
            "lever": wall.eaves
            if is_short
            else min(wall.storey_height, wall.eaves)
            if wall.slopes
            else wall.storey_height,
            "own_height": wall.height,
            "is_clamped": is_strong,
            "pier_sizes": [
                (high - low, clear if is_strong else wall.eaves)
                for (low, high), clear in wall.piers()
            ],
            "has_modulus": self._has_moduli,
            "leaf_modulus": wall.wall.masonry.elastic_modulus,
            "walls_above": [
                (self._parts.of[each], max(overlap(each.extent, wall.extent), 0) / each.length)
                for each in upper
            ],
        }

    def _seen(self, masses: Sequence[Mass]) -> list[tuple[Part, str, float]]:
        return [(self._parts.of[each], name, share) for each, name, share in masses]

    def _over(self, storey: PlanStorey) -> list[PlanStorey]:
        """Return the storeys that stand on a level: the next, or all that are left."""
        higher = list(self._plan[self._plan.index(storey) + 1 :])
        return higher if storey is self.levels[-1] else higher[:1]

    def _masses(self, storey: PlanStorey) -> Iterator[Mass]:
        """Yield what moves with a floor: itself, half of the walls that it holds, and any roof."""
        for each in (storey, *self._over(storey)):
            is_own, is_level = each is storey, each in self.levels
            if is_own or not is_level:
                for floor in each.floors:
                    yield from ((floor, name, 1.0) for name in ("permanent_mass", "imposed_mass"))
                yield from (
                    (beam, "permanent_mass", 1.0) for beam in each.beams if beam.beam.permanent
                )
            for wall in each.walls:
                is_held = is_level and (
                    each.is_under_a_floor(wall) or bool(self._paths.on[wall].landings)
                )
                if share := 0.5 if is_held else float(not is_own):
                    yield wall, "wall_weight", share
                if is_held == is_own and self._gives_loads(wall):
                    yield from ((wall, name, 1.0) for name in ("permanent_mass", "imposed_mass"))

    def _gives_loads(self, wall: PlanWall) -> bool:
        given = (
            each for each in self._parts.of[wall]["has"] if each.startswith(("given", "lintel"))
        )
        return any(given) or bool(wall.wall.bearings)

    def _sails(self, storey: PlanStorey, axis: int) -> Iterator[Sail]:
        """Yield the faces whose wind along an axis reaches a floor."""
        for each in (storey, *self._over(storey)):
            if each in self.levels:
                width = _outline(each, 1 - axis)
                yield width, _size(width) * each.height / 2
            for wall in each.walls if each is not storey else ():
                is_loose = each in self.levels and not each.is_under_a_floor(wall) and wall.slopes
                if wall.axis != axis and (stands_free(wall, each) or is_loose):
                    yield wall.extent, wall.area
        if storey is self.levels[-1] and self._height > storey.level + SAME:
            yield from self._roof(storey, axis)

    def _roof(self, storey: PlanStorey, axis: int) -> Iterator[Sail]:
        """Yield the roof's outline: a rectangle up to the ridge, less the corners of its gables."""
        width, rise = _outline(storey, 1 - axis), self._height - storey.level
        gables = [
            (wall, storey.level - each.base)
            for each in (storey, *self._over(storey))
            for wall in each.walls
            if wall.slopes and wall.axis != axis
        ]
        gables.sort(key=lambda each: each[0].offset)
        corners = [
            sum(
                wall.length * rise - wall.area_within((0, wall.length), above)
                for wall, above in line
            )
            for _, line in groupby(gables, key=lambda each: round(each[0].offset, 3))
        ]
        yield width, max(_size(width) * rise - min(corners, default=0), 0)


def _size(extent: Interval) -> float:
    return extent[1] - extent[0]


def _outline(storey: PlanStorey, axis: int) -> Interval:
    """Return how far a storey's floors reach along an axis."""
    return extent_of(each.range_on(axis) for each in storey.floors)
