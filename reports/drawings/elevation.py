"""The wall to scale, with its supports, openings, piers and cracks."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import pairwise
from operator import itemgetter

import numpy as np

from compliance import Result, Wall
from compliance.display.quantities import quantity_text
from compliance.display.text import figure
from compliance.model.kinds import Support
from compliance.model.outline import lowest, top_edge
from reports.drawings import outline
from reports.drawings.bearings import bearings_of
from reports.drawings.cracks import Crack, crack_pattern
from reports.drawings.dimensions import dimensions, unit_of
from reports.drawings.piers import CAPTION, piers_of
from reports.drawings.scene import (
    BLUE,
    BRICK,
    GREEN,
    INK,
    RED,
    SOFT,
    WHITE,
    Block,
    Label,
    Path,
    Point,
    Scene,
)

_WIDTH, _MOST_WIDE, _MOST_TALL, _TOP = 520, 290, 210, 36
_CENTRE = 295
_GAP, _HATCH = 5, 7


def frame_of(wall: Wall) -> tuple[float, float, float]:
    """Return where a wall's left edge and base are drawn, and the pixels to a metre."""
    length, height = wall.geometry.length, wall.geometry.height
    scale = min(_MOST_WIDE / length, _MOST_TALL / height)
    return _CENTRE - length * scale / 2, _TOP + height * scale, scale


def elevation(result: Result, system: str) -> Scene:
    wall, pattern = result.wall, crack_pattern(result)
    length, height = wall.geometry.length, wall.geometry.height
    left, bottom, scale = frame_of(wall)
    right, top = left + length * scale, _TOP

    def placed(point: Point) -> Point:
        return left + point[0] * scale, bottom - point[1] * scale

    leaves = [wall.geometry.thickness] + ([wall.outer_leaf.thickness] if wall.outer_leaf else [])
    thickness = " and ".join(quantity_text(size, "mm", system) for size in leaves)
    sizes = [quantity_text(size, "m", system) for size in (length, height)]
    caption = f"The wall to scale: {sizes[0]} long, {sizes[1]} high, {thickness} thick."
    caption += f" Dimensions are in {unit_of(system)}."
    piers = piers_of(result)
    bearings, bearings_caption = bearings_of(result)
    captions = (
        caption,
        pattern.caption,
        CAPTION if piers else "",
        bearings_caption,
        outline.caption_of(wall),
    )
    scene = Scene(_WIDTH, bottom + 104, " ".join(filter(None, captions)))
    scene.add(Block(left, top, right - left, bottom - top, BRICK, outline=SOFT))
    for pier in piers:
        x, width = left + pier.left * scale, (pier.right - pier.left) * scale
        scene.add(Block(x, top, width, bottom - top, pier.colour, outline=SOFT, hint=pier.name))
    scene.add(*outline.stiffeners(wall, placed), *_cracks(pattern.cracks, placed))
    scene.add(*outline.cut_to_outline(wall, placed), *outline.damp_proof_course(wall, placed))
    verge = top_edge(wall.geometry)
    eaves = [placed(each) for each in (verge[0], verge[-1])]

    def under_top(x: float) -> float:
        return placed((x, lowest(verge, x, x)))[1]

    for number, opening in enumerate(wall.openings, start=1):
        x, y = placed((opening.x, opening.y + opening.height))
        width, tall = opening.width * scale, opening.height * scale
        scene.add(Block(x, y, width, tall, WHITE, outline=SOFT))
        scene.add(
            Label(
                x + width / 2, y + tall / 2 + 4, str(number), anchor="middle", colour=SOFT, size=11
            )
        )
    for pier in piers:
        x = left + (pier.left + pier.right) / 2 * scale
        # On a patch of its own colour, so that no crack runs through the words.
        level = min(
            under_top((pier.left + pier.right) / 2) + 8 * bool(outline.sky(wall)), bottom - 28
        )
        patch = min(26, max((pier.right - pier.left) * scale - 2, 0))
        scene.add(Block(x - patch / 2, level + 2, patch, 26, pier.colour))
        scene.add(Label(x, level + 13, pier.mark, anchor="middle", colour=INK, size=10, bold=True))
        scene.add(Label(x, level + 25, pier.utilisation, anchor="middle", colour=INK, size=10))

    supports, middle = wall.supports, (top + bottom) / 2 + 4
    reactions, reactions_caption = _reactions(result, system)
    for number, post in enumerate(wall.posts, start=1):
        x = placed((post.x, 0))[0]
        head = under_top(post.x)
        name = f"W{number}, cross wall" if post.is_wall else f"W{number}"
        scene.add(Block(x - 2, head - 3, 4, bottom - head + 6, INK, hint=f"post {number}"))
        scene.add(Label(x + 5, bottom - 6, name, anchor="start", colour=INK, size=10, bold=True))
        scene.add(
            Label(
                x + 5,
                bottom - 18,
                reactions.get(f"post {number}", ""),
                anchor="start",
                colour=BLUE,
                size=10,
            )
        )
    for edge, x, y, anchor in (
        ("left", left - 16, middle + 13, "end"),
        ("right", right + 16, middle + 13, "start"),
        ("top", right, top - 18, "end"),
        ("bottom", right, bottom + 26, "end"),
    ):
        scene.add(Label(x, y, reactions.get(edge, ""), anchor=anchor, colour=BLUE, size=10))
    scene.caption = " ".join(filter(None, (scene.caption, reactions_caption)))
    for support, points, label in (
        (supports.left, [(left, bottom), eaves[0]], (left - 16, middle, "end")),
        (supports.right, [eaves[1], (right, bottom)], (right + 16, middle, "start")),
        (supports.top, list(map(placed, verge)), (_CENTRE, top - 18, "middle")),
        (supports.bottom, [(right, bottom), (left, bottom)], (_CENTRE, bottom + 26, "middle")),
    ):
        if support:
            scene.add(*(each for ends in pairwise(points) for each in _hatching(support, *ends)))
            scene.add(
                Label(label[0], label[1], _name(support), anchor=label[2], colour=SOFT, size=11)
            )
    for number, bearing in enumerate(bearings, start=1):
        x, y = placed((bearing.left, bearing.level))
        width = (bearing.right - bearing.left) * scale
        scene.add(Path([placed(point) for point in bearing.outline], GREEN, width=1, dashed=True))
        scene.add(Block(x, y - 4, width, 7, GREEN, hint=f"bearing {number}"))
        scene.add(
            Label(
                x + width / 2,
                y + 38,
                f"B{number}",
                anchor="middle",
                colour=GREEN,
                size=10,
                bold=True,
            )
        )
    scene.add(*dimensions(wall, placed, (76, 48), system), *_key(pattern.cracks, bottom + 96))
    return scene


def _reactions(result: Result, system: str) -> tuple[dict[str, str], str]:
    """Return a label of each support's greatest reaction under any standard, and a caption."""
    totals: dict[tuple[str, str], float] = defaultdict(float)
    for check in result.checks.values():
        for name, (force, _) in check.reactions.items():
            totals[name, check.id.partition(".")[0]] += force
    greatest = {name: force for (name, _), force in sorted(totals.items(), key=itemgetter(1))}
    labels = {
        name: quantity_text(force, "kN", system, 3)
        for name, force in greatest.items()
        if force >= 1
    }
    return labels, "The greatest reactions to wind and any line load are in blue." if labels else ""


def _name(support: Support) -> str:
    return f"partial, {figure(support.restraint, 2)}" if support.word == "partial" else support.word


def _hatching(support: Support, start: Point, end: Point) -> Iterator[Path]:
    """Yield the strokes for a held edge that runs clockwise, crossed if it restrains rotation."""
    if not support.held or start == end:
        return
    out = np.array([end[1] - start[1], start[0] - end[0]]) / math.dist(start, end)
    first, last = np.array(start) + _GAP * out, np.array(end) + _GAP * out
    yield Path([tuple(first), tuple(last)], INK, width=1.5)
    count = max(round(float(np.linalg.norm(last - first)) / _HATCH), 1)
    step = (last - first) / count
    for index in range(count):
        here = first + index * step
        yield Path([tuple(here), tuple(here + step + _HATCH * out)], INK, width=0.7)
        if support.restraint:
            yield Path([tuple(here + step), tuple(here + _HATCH * out)], INK, width=0.7)


def _cracks(cracks: tuple[Crack, ...], placed: Callable[[Point], Point]) -> Iterator[Path]:
    for crack in cracks:
        yield _stroke(placed(crack.start), placed(crack.end), crack.is_hogging)


def _stroke(start: Point, end: Point, is_hogging: bool) -> Path:
    return Path([start, end], BLUE if is_hogging else RED, width=2, dashed=is_hogging)


def _key(cracks: tuple[Crack, ...], y: float) -> Iterator[Path | Label]:
    senses = sorted({crack.is_hogging for crack in cracks})
    for index, is_hogging in enumerate(senses):
        x = _CENTRE + 100 * (index - len(senses) / 2) + 10
        yield _stroke((x, y - 4), (x + 24, y - 4), is_hogging)
        yield Label(x + 30, y, "hogging" if is_hogging else "sagging", colour=SOFT, size=11)
