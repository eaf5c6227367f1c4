"""Makes the parts that the takedown's clauses run on, from the plan and its load paths."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from compliance.authoring import Scope
from compliance.engine.defining.scopes import Part
from compliance.model.kinds import VerticalLoad
from standards.mechanics.building import scopes
from standards.mechanics.building.load_paths import (
    LoadPaths,
    Reaction,
    Strip,
    own_seats,
    spread_of,
)
from standards.mechanics.building.plan import (
    SAME,
    SLIVER,
    Interval,
    Line,
    PlanBeam,
    PlanFloor,
    PlanStorey,
    PlanWall,
    gaps_in,
    overlap,
)


class Parts:
    """Every part of a building, each under a label of its own."""

    def __init__(self, plan: Sequence[PlanStorey], paths: LoadPaths) -> None:
        self.all: list[Part] = []
        self._labels: Counter[str] = Counter()
        self._paths = paths
        self.building = self.add(scopes.BUILDING, "building", "", None)
        self.of: dict[object, Part] = {}
        """The part of each storey, floor, beam, wall and reaction."""
        for storey in reversed(plan):
            label = f"storey {storey.name}"
            own = self.of[storey] = self.add(scopes.STOREY, label, storey.name, self.building)
            for floor in storey.floors:
                self._add_floor(floor, own)
            for line in (*storey.beams, *storey.walls):
                self._add_line(line, own, is_on_the_ground=storey is plan[0])
            for line in (*storey.beams, *storey.walls):
                self._load_reactions(line)
        self.building.facts["ground_walls"] = [self.of[each] for each in plan[0].walls]

    def add(self, scope: Scope, label: str, title: str, parent: Part | None, **facts: Any) -> Part:
        """Add a part. One within a wall or a floor has that one's label before its own."""
        plain = "_".join(re.findall(r"\w+", label.lower())) or scope.name
        if parent and parent.scope in (scopes.WALL, scopes.BEAM, scopes.FLOOR, scopes.BRACING):
            plain = f"{parent.label}.{plain}"
        self._labels[plain] += 1
        unique = plain if self._labels[plain] == 1 else f"{plain}~{self._labels[plain]}"
        self.all.append(Part(scope, unique, title, parent, facts))
        return self.all[-1]

    def _add_floor(self, floor: PlanFloor, storey: Part) -> None:
        loads = {
            f"{each}_pressure": getattr(floor.floor, each) or 0
            for each in ("permanent", "imposed", "uplift")
        }
        actions = [
            "permanent",
            *(each for each in ("imposed", "uplift") if loads[f"{each}_pressure"]),
        ]
        area = floor.size(0) * floor.size(1)
        self.of[floor] = self.add(
            scopes.FLOOR, floor.name, floor.name, storey, floor_area=area, actions=actions, **loads
        )

    def _add_line(self, line: Line, storey: Part, is_on_the_ground: bool) -> None:
        carried = self._paths.on[line]
        if isinstance(line, PlanWall):
            facts = _of_a_wall(line) | {"is_on_the_ground": is_on_the_ground}
            part = self.add(scopes.WALL, line.name, line.name, storey, is_wall=True, **facts)
        else:
            assert isinstance(line, PlanBeam)
            facts = {"beam_weight": line.beam.permanent or 0, "beam_length": line.length}
            part = self.add(scopes.BEAM, line.name, line.name, storey, is_wall=False, **facts)
        self.of[line] = part
        strips = [
            (each, self._add_strip(each, line))
            for each in sorted(carried.strips, key=lambda own: line.along(sum(own.extent) / 2))
        ]
        seats = list(self._add_bearings(line, part))
        part.facts["bearings"] = [each for _, each in seats]
        spreads = [
            (spread_of(seat, line), own) for seat, own in seats if isinstance(line, PlanWall)
        ]
        stretches = part.facts["stretches"] = []
        for index, extent in enumerate(carried.stretches):
            low, high = sorted(map(line.along, extent))
            is_whole = len(carried.stretches) == 1
            number = (
                index + 1 if line.along(line.extent[0]) == 0 else len(carried.stretches) - index
            )
            landed = [each for each in carried.landings if overlap(each.extent, extent) > SAME]
            stretch = self.add(
                scopes.STRETCH,
                f"stretch {number}",
                line.name if is_whole else f"{line.name}, {_between(low, high)}",
                part,
                stretch_length=extent[1] - extent[0],
                strips=[own for each, own in strips if overlap(each.extent, extent) > SAME],
                above=[
                    (
                        self.of[each.wall]["stretches"][each.stretch],
                        each.share,
                        each.wall.offset - line.offset,
                    )
                    for each in landed
                ],
                spread=[
                    (own, end - start)
                    for (start, end), own in spreads
                    if overlap((start, end), extent) > SAME
                ],
                **_masonry_in(line, (low, high)),
            )
            stretches.append(stretch)

    def _add_strip(self, strip: Strip, line: Line) -> Part:
        title = f"{strip.floor.name.rpartition(', over ')[0]} on {line.name}"
        if strip.extent[1] - strip.extent[0] < line.length - SAME:
            title += f", {_between(*sorted(map(line.along, strip.extent)))}"
        if len({each.side for each in self._paths.on[line].strips}) > 1:
            title += f", {'+' if strip.side > 0 else '−'}{'yx'[line.axis]} side"
        facts = {"strip_width": strip.width, "side": strip.side}
        return self.add(scopes.STRIP, f"on {line.name}", title, self.of[strip.floor], **facts)

    def _add_bearings(self, line: Line, part: Part) -> Iterator[tuple[Interval, Part]]:
        """Yield each seat with its part: those that a wall gives itself, and then the beams'."""
        given = line.wall.bearings if isinstance(line, PlanWall) else ()
        seats = own_seats(line) if isinstance(line, PlanWall) else []
        for number, (seat, each) in enumerate(zip(seats, given, strict=True), start=1):
            loads = {"permanent": each.permanent, "imposed": each.imposed}
            title = f"{each.name or f'Bearing {number}'} on {line.name}"
            yield (
                seat,
                self.add(
                    scopes.BEARING, f"bearing {number}", title, part, given_loads=loads, number=None
                ),
            )
        reactions = sorted(self._paths.on[line].reactions, key=lambda own: line.along(own.seat[0]))
        for number, reaction in enumerate(reactions, start=len(given) + 1):
            title = f"{beams_of(reaction)} on {line.name}"
            self.of[reaction] = own = self.add(
                scopes.BEARING, f"bearing {number}", title, part, given_loads={}
            )
            own.facts |= {"number": number if isinstance(line, PlanWall) else None}
            own.facts |= {"reaction": reaction}
            yield reaction.seat, own

    def _load_reactions(self, line: Line) -> None:
        """Give each reaction its share of the loads on its spans, by the lever rule."""
        for reaction in self._paths.on[line].reactions:
            spread = []
            points: list[tuple[Part, float]] = []
            for beam, here, there in reaction.spans:
                carried, span = self._paths.on[beam], (min(here, there), max(here, there))
                for extent, stretch in zip(
                    carried.stretches, self.of[beam]["stretches"], strict=True
                ):
                    if (length := overlap(extent, span)) > SAME:
                        centre = max(extent[0], span[0]) + length / 2
                        spread.append((stretch, length, (there - centre) / (there - here)))
                for each in carried.reactions:
                    share = (there - each.seat[0]) / (there - here)
                    # A load right over a support between two spans goes to it once.
                    is_counted = share > 1 - SAME and any(own is self.of[each] for own, _ in points)
                    if SAME < share < 1 + SAME and not is_counted:
                        points.append((self.of[each], share))
            self.of[reaction].facts |= {"line_loads": spread, "point_loads": points}


def beams_of(reaction: Reaction) -> str:
    """Return the names of the beams on one seat."""
    names = (beam.name.rpartition(", over ")[0] for beam, _, _ in reaction.spans)
    return " and ".join(dict.fromkeys(names))


def _between(low: float, high: float) -> str:
    return f"{round(low, 2):g} to {round(high, 2):g} m"


def _of_a_wall(placed: PlanWall) -> dict[str, Any]:
    wall, length = placed.wall, placed.length
    outer, thickness = wall.outer_leaf, wall.geometry.thickness

    def each_metre(load: VerticalLoad | None, width: float = thickness) -> float | None:
        sizes = {"force": 1 / length, "per_length": 1, "stress": width}
        return load.value * sizes[load.form] if load and load.value else None

    def on_lintels(action: str) -> float | None:
        loads = ((getattr(each, action), each.width) for each in wall.openings)
        total = sum(own.value * (1 if own.form == "force" else size) for own, size in loads if own)
        return total / length or None

    facts = {
        "wall_length": length,
        "leaf_thickness": thickness,
        "leaf_density": wall.masonry.density,
        "has_outer_leaf": outer is not None,
        "outer_leaf_thickness": outer and outer.thickness,
        "outer_leaf_density": outer and outer.masonry.density,
        "given_permanent": each_metre(wall.actions.permanent),
        "given_imposed": each_metre(wall.actions.imposed),
        "given_outer": outer and each_metre(outer.overburden, outer.thickness),
        "lintel_permanent": on_lintels("permanent"),
        "lintel_imposed": on_lintels("imposed"),
        "pier_gathering": _gathering(placed),
        "has_stiffeners": bool(wall.stiffeners),
        "gives_eccentricity": (wall.loads.eccentricity, wall.loads.eccentricity_top) != (None,) * 2,
    }
    return facts | {"has": {name for name, each in facts.items() if each}}


def _gathering(placed: PlanWall) -> float | None:
    """Return the most that doorways concentrate a wall's load at its base, if it has any."""
    doors = [(each.x, each.x + each.width) for each in placed.wall.openings if each.y < SLIVER]
    piers = gaps_in((0, placed.length), doors)
    if not doors or not piers:
        return None
    middles = ((one[1] + other[0]) / 2 for one, other in pairwise(piers))
    carried = pairwise([0, *middles, placed.length])
    return max((b - a) / (high - low) for (a, b), (low, high) in zip(carried, piers, strict=True))


def _masonry_in(line: Line, distances: Interval) -> dict[str, float | None]:
    """Return the mean height of masonry in a stretch. Openings count evenly along the wall."""
    if not isinstance(line, PlanWall):
        return {"masonry_height": None, "stiffener_height": None}
    wall = line.wall
    solid = 1 - sum(each.width * each.height for each in wall.openings) / line.area
    ribs = sum(
        each.width * (each.thickness / wall.geometry.thickness - 1) for each in wall.stiffeners
    )
    return {
        "masonry_height": solid * line.area_within(distances) / (distances[1] - distances[0]),
        "stiffener_height": ribs * line.height / line.length or None,
    }
