"""The floors that gather lateral load, and the lines of walls that take it from them."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from compliance.engine.defining.scopes import Part
from compliance.engine.gaps import Array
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
    size_of,
)
from standards.mechanics.building.tributaries import Tributaries, WallLine

Mass = tuple[PlanFloor | PlanBeam | PlanWall, str, float]
"""A part, which of its weights is meant, and the share of that."""
Sail = tuple[Interval, float, Array]
"""Where a face lies across the wind, its area, and each line's share under a flexible floor."""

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
            size_of(extent_of(each.range_on(a) for each in roofed or walls)) for a in (0, 1)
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
        part = self._parts.of[storey]
        kinds = {each.floor.diaphragm == "rigid" for each in storey.floors}
        if len(kinds) > 1:
            self.warnings.append(
                f"Only some floors over {storey.name} are rigid, so each wall takes the greater of "
                "its shears under a rigid floor and under a flexible one."
            )
        masses = list(self._masses(storey))
        every = [self._lines(storey, axis) for axis in (0, 1)]
        lines = [[each for each in own if each.is_attached] for own in every]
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
            "is_rigid": True in kinds,
            "is_flexible": False in kinds,
            "is_top": storey is self.levels[-1],
            "masses": self._seen(masses),
            "resists_twist": all(lines) and len(lines[0]) + len(lines[1]) > 2,
        }
        both = [
            self._add_bracing(storey, axis, every[axis], masses, above[axis]) for axis in (0, 1)
        ]
        part.facts["bracings"] = both
        for own, other in (both, both[::-1]):
            own.facts["across"] = other
        yield from both

    def _lines(self, storey: PlanStorey, axis: int) -> list[WallLine]:
        """Return the lines of the walls that take shear: from a floor, or from a wall on them."""
        walls = [
            each
            for each in storey.walls
            if each.axis == axis
            and (storey.braces(each) or (each.can_rack and self._racked_on(each)))
        ]
        groups: list[list[PlanWall]] = []
        for wall in sorted(walls, key=lambda each: each.offset):
            if groups and wall.offset - groups[-1][-1].offset <= SLIVER:
                groups[-1].append(wall)
            else:
                groups.append([wall])
        lines = [WallLine(each, any(map(storey.braces, each))) for each in groups]
        return lines if any(each.is_attached for each in lines) else []

    def _racked_on(self, wall: PlanWall) -> list[PlanWall]:
        """Return the walls that stand on this one, and that take shear."""
        upper = dict.fromkeys(each.wall for each in self._paths.on[wall].landings)
        return [each for each in upper if self._parts.of[each]["line"]]

    def _add_bracing(
        self,
        storey: PlanStorey,
        axis: int,
        lines: list[WallLine],
        masses: list[Mass],
        above: Part | None,
    ) -> Part:
        sharing = Tributaries(storey, axis, lines)
        sails, width = list(self._sails(sharing)), _outline(storey, 1 - axis)
        area = sum(size for _, size, _ in sails)
        places = [each.place for each in lines if each.is_attached]
        loaded = extent_of(
            [
                width,
                *(each.range_on(1 - axis) for each, _, _ in masses),
                *(each[0] for each in sails),
            ]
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
            plan_width=size_of(width),
            sail_area=area,
            sail_centre=sum(size * sum(at) / 2 for at, size, _ in sails) / area,
            mass_places=[sum(each.range_on(1 - axis)) / 2 for each, _, _ in masses],
            twists=is_rigid or overhang > SAME or bool(above and above["twists"]),
        )
        upper = [
            (each, sharing.of_line_above(each["on_plan"]))
            for each in (above["lines"] if above else ())
        ]
        by_mass = [sharing.of_part(each) for each, _, _ in masses]
        part.facts["lines"] = own_lines = []
        for index, on_plan in enumerate(lines):
            carried = [
                (own, name, share * float(by[index]))
                for (own, name, share), by in zip(masses, by_mass, strict=True)
            ]
            line = self._parts.add(
                scopes.LINE,
                f"line {index + 1}",
                f"{storey.name}, at {'yx'[axis]} = {metres(on_plan.place)}",
                part,
                on_plan=on_plan,
                position=on_plan.place,
                is_attached=on_plan.is_attached,
                tributary_area=sum(size * float(by[index]) for _, size, by in sails),
                tributary_masses=self._seen([each for each in carried if each[2] > SAME**2]),
                lines_above=[(each, float(by[index])) for each, by in upper if by[index] > SAME**2],
                walls=[self._parts.of[each] for each in on_plan.walls],
            )
            own_lines.append(line)
            for wall in on_plan.walls:
                self._brace_with(wall, line)
        part.facts["attached_lines"] = [each for each in own_lines if each["is_attached"]]
        return part

    def _brace_with(self, wall: PlanWall, line: Part) -> None:
        upper = self._racked_on(wall)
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
                # Half of what lies between two floors goes down. A gable over them stays up.
                down = 0.5 * (1 - wall.area_within((0, wall.length), each.height) / wall.area)
                if share := (1 - down if is_own else down) if is_held else float(not is_own):
                    yield wall, "wall_weight", share
                if is_held == is_own and self._gives_loads(wall):
                    yield from ((wall, name, 1.0) for name in ("permanent_mass", "imposed_mass"))

    def _gives_loads(self, wall: PlanWall) -> bool:
        given = (
            each for each in self._parts.of[wall]["has"] if each.startswith(("given", "lintel"))
        )
        return any(given) or bool(wall.wall.bearings)

    def _sails(self, sharing: Tributaries) -> Iterator[Sail]:
        """Yield the faces whose wind along an axis reaches a floor."""
        storey, axis = sharing.storey, sharing.axis
        for each in (storey, *self._over(storey)):
            if each in self.levels:
                width = _outline(each, 1 - axis)
                yield width, size_of(width) * each.height / 2, sharing.of_faces(each, width)
            for wall in each.walls if each is not storey else ():
                is_loose = each in self.levels and not each.is_under_a_floor(wall) and wall.slopes
                if wall.axis != axis and (stands_free(wall, each) or is_loose):
                    yield wall.extent, wall.area, sharing.of_part(wall)
        if storey is self.levels[-1] and self._height > storey.level + SAME:
            width = _outline(storey, 1 - axis)
            yield width, self._roof_area(storey, axis), sharing.of_roof(width)

    def _roof_area(self, storey: PlanStorey, axis: int) -> float:
        """Return the roof's outline: a rectangle up to the ridge, less its gables' corners."""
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
        return max(size_of(width) * rise - min(corners, default=0), 0)


def _outline(storey: PlanStorey, axis: int) -> Interval:
    """Return how far a storey's floors reach along an axis."""
    return extent_of(each.range_on(axis) for each in storey.floors)
