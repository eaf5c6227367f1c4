"""The plan of one storey, with each wall coloured by its utilisation."""

from collections.abc import Iterator, Mapping

from attrs import frozen

from compliance import Building, Status
from compliance.display.quantities import quantity_text
from compliance.display.text import printable
from compliance.model.building import Floor, PlacedWall
from compliance.model.building import Point as PlanPoint
from reports.drawings.scene import (
    BLUE,
    INK,
    RED,
    RULE,
    SOFT,
    WASH,
    WHITE,
    Block,
    Label,
    Path,
    Point,
    Scene,
)

Box = tuple[float, float, float, float]
"""The left, top, right and bottom of something drawn."""

_WIDE, _NARROW, _TALLEST = 760, 440, 620
_SIDE, _END, _TEXT = 84, 30, 11
_MANY_WALLS = 10
_NEAR_THE_LIMIT = 0.8
_GREEN, _AMBER, _RED, _PURPLE = "#4f9d69", "#e9b23c", "#c62828", "#8b6bb8"
LEGEND = (
    (_GREEN, "to 0.8"),
    (_AMBER, "to 1"),
    (_RED, "fails"),
    (_PURPLE, "incomplete"),
    (RULE, "no load"),
)


@frozen
class Mark:
    """What the plan says of one wall."""

    status: Status
    utilisation: float | None
    text: str

    @property
    def colour(self) -> str:
        if self.status is Status.PASS:
            return _AMBER if (self.utilisation or 0) > _NEAR_THE_LIMIT else _GREEN
        return {Status.FAIL: _RED, Status.NO_LOAD: RULE}.get(self.status, _PURPLE)


def plan(
    building: Building, storey: str, marks: Mapping[str, Mark], caption: str, system: str
) -> Scene:
    """Draw a storey. Every storey of a building has the same scale and place."""
    drawing = _Plan(building, caption, system)
    for floor in (each for each in building.floors if each.storey == storey):
        drawing.add_floor(floor)
    walls = [each for each in building.walls if each.storey == storey]
    for wall in walls:
        drawing.add_wall(wall, marks[wall.name])
    beams = [(at, each) for at, each in enumerate(building.beams, 1) if each.storey == storey]
    for _, beam in beams:
        drawing.scene.add(
            Path([drawing.at(beam.start), drawing.at(beam.end)], BLUE, 3, dashed=True)
        )
    for wall in walls:
        mark, placing = marks[wall.name], wall.placing
        colour = RED if mark.status is Status.FAIL else INK
        drawing.add_name(placing.start, placing.end, [placing.name, mark.text], colour)
    for number, beam in beams:
        drawing.add_name(beam.start, beam.end, [beam.name or f"Beam {number}"], BLUE)
    for floor in (each for each in building.floors if each.storey == storey):
        drawing.add_span(floor)
    return drawing.scene


class _Plan:
    def __init__(self, building: Building, caption: str, system: str) -> None:
        parts = (*(each.placing for each in building.walls), *building.floors, *building.beams)
        points = [point for each in parts for point in (each.start, each.end)]  # type: ignore[attr-defined]
        xs, ys = [each.x for each in points], [each.y for each in points]
        length, depth = max(max(xs) - min(xs), 0.1), max(max(ys) - min(ys), 0.1)
        most = max(
            sum(wall.storey == each.name for wall in building.walls) for each in building.storeys
        )
        width = _WIDE if most > _MANY_WALLS or length > 2.5 * depth else _NARROW
        self._scale = min((width - 2 * _SIDE) / length, min(_TALLEST, 0.8 * width) / depth)
        self._left, self._bottom = (width - self._scale * length) / 2, _END + self._scale * depth
        self._origin = min(xs), min(ys)
        self._centre = width / 2, _END + self._scale * depth / 2
        self._taken: list[Box] = []
        sizes = " by ".join(quantity_text(each, "m", system) for each in (length, depth))
        self.scene = Scene(width, self._bottom + _END + 26, f"{caption} The plan is {sizes}.")
        self._add_key()

    def at(self, point: PlanPoint) -> Point:
        x, y = point.x - self._origin[0], point.y - self._origin[1]
        return self._left + self._scale * x, self._bottom - self._scale * y

    def add_floor(self, floor: Floor) -> None:
        left, top, right, bottom = _around(self.at(floor.start), self.at(floor.end), 0)
        self.scene.add(Block(left, top, right - left, bottom - top, WASH, RULE))

    def add_span(self, floor: Floor) -> None:
        """Draw an arrow along the floor's joists, where it crosses no name."""
        left, top, right, bottom = _around(self.at(floor.start), self.at(floor.end), 0)
        dx, dy = (1, 0) if floor.spans == "x" else (0, 1)
        half = min(16, ((right - left) * dx + (bottom - top) * dy) / 3)
        shares = (0.5, 0.25, 0.75, 0.12, 0.88)
        places = [
            (left + a * (right - left), top + b * (bottom - top)) for a in shares for b in shares
        ]
        x, y = min(places, key=lambda place: self._clashes(_around(place, place, half + 3)))
        for sign in (-1, 1):
            tip = x + sign * half * dx, y + sign * half * dy
            barb = tip[0] - sign * (6 * dx + 4 * dy), tip[1] - sign * (6 * dy + 4 * dx)
            self.scene.add(Path([(x, y), tip, barb], SOFT))

    def add_wall(self, wall: PlacedWall, mark: Mark) -> None:
        start, end = self.at(wall.placing.start), self.at(wall.placing.end)
        thickness = wall.values["geometry.thickness"] + wall.values.get("outer_leaf.thickness", 0)
        half = max(self._scale * thickness / 2, 2.5)
        left, top, right, bottom = box = _around(start, end, half)
        hint = printable(f"{wall.name}: {mark.text}")
        self.scene.add(Block(left, top, right - left, bottom - top, mark.colour, hint=hint))
        self._taken.append(box)
        length = abs(end[0] - start[0]) + abs(end[1] - start[1])
        for x, width in _openings(wall):
            ends = (_between(start, end, self._scale * each / length) for each in (x, x + width))
            left, top, right, bottom = _around(*ends, 0)  # type: ignore[call-arg, arg-type]
            dx, dy = (half - 1.2, 0) if right - left < bottom - top else (0, half - 1.2)
            self.scene.add(
                Block(left - dx, top - dy, right - left + 2 * dx, bottom - top + 2 * dy, WHITE)
            )

    def add_name(self, start: PlanPoint, end: PlanPoint, words: list[str], colour: str) -> None:
        """Write beside a wall or a beam, outwards if there is room."""
        ends = self.at(start), self.at(end)
        is_upright = abs(ends[1][1] - ends[0][1]) > abs(ends[1][0] - ends[0][0])
        words = [_shortened(printable(words[0])), *words[1:]]
        lines = words if is_upright else [" ".join(words)]
        width, height = 0.56 * _TEXT * max(map(len, lines)), (_TEXT + 2) * len(lines)
        middle = _between(*ends, 0.5)
        outwards = 1 if middle[not is_upright] >= self._centre[not is_upright] else -1
        boxes = []
        for share in (0.5, 0.3, 0.7, 0.15, 0.85):
            for side in (outwards, -outwards):
                x, y = _between(*ends, share)
                x, y = (
                    (x + side * (width / 2 + 9), y)
                    if is_upright
                    else (x, y + side * (height / 2 + 8))
                )
                boxes.append((x - width / 2, y - height / 2, x + width / 2, y + height / 2))
        left, top, right, _ = box = min(boxes, key=self._clashes)
        self._taken.append(box)
        for row, line in enumerate(lines, start=1):
            y = top + (_TEXT + 2) * row - 3
            self.scene.add(
                Label((left + right) / 2, y, line, "middle", colour, _TEXT, colour == RED)
            )

    def _clashes(self, box: Box) -> int:
        left, top, right, bottom = box
        is_outside = left < 0 or right > self.scene.width
        return is_outside + sum(
            left < other[2] and other[0] < right and top < other[3] and other[1] < bottom
            for other in self._taken
        )

    def _add_key(self) -> None:
        y = self.scene.height - 8
        self.scene.add(
            Path([(8, y - 22), (8, y), (30, y)], SOFT),
            Label(34, y + 3, "x", colour=SOFT, size=10),
            Label(8, y - 26, "y", "middle", SOFT, 10),
        )
        x = 70.0
        for colour, words in LEGEND:
            self.scene.add(
                Block(x, y - 8, 12, 8, colour), Label(x + 16, y, words, colour=SOFT, size=10)
            )
            x += 34 + 5.2 * len(words)


def _openings(wall: PlacedWall) -> Iterator[tuple[float, float]]:
    for key in wall.values:
        if key.startswith("openings.") and key.endswith(".x"):
            yield wall.values[key], wall.values[f"{key.removesuffix('x')}width"]


def _around(one: Point, other: Point, margin: float) -> Box:
    (left, right), (top, bottom) = map(sorted, zip(one, other, strict=True))
    return left - margin, top - margin, right + margin, bottom + margin


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _shortened(name: str) -> str:
    return name if len(name) <= 16 else f"{name[:15]}…"
