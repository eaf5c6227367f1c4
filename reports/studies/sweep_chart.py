"""A sweep as a chart."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import cycle, groupby, pairwise
from textwrap import shorten

import numpy as np

from compliance.display.quantities import quantity_text, shown_unit
from compliance.display.text import printable, unit_text
from compliance.engine import units
from compliance.studies.sweep import Series, Sweep
from reports import wording
from reports.drawings.axes import Axes
from reports.drawings.scene import INK, SOFT, WHITE, Block, Label, Path, Point, Scene
from reports.drawings.svg import svg

# Okabe and Ito's colours, which stay distinct with colour blindness.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#777777")
_WIDTH, _PLOT_RIGHT, _PLOT_HEIGHT, _LINE = 900, 470, 220, 15
_MOST_CHANGES_NAMED = 3
_LONGEST = 70
"""The characters that fit beside a panel."""


def as_svg(sweep: Sweep, system: str) -> str:
    return f"{svg(_chart(sweep, system))}\n"


def as_png(sweep: Sweep, system: str) -> bytes:
    from reports.drawings.png import png

    return png(_chart(sweep, system))


def _chart(sweep: Sweep, system: str) -> Scene:
    """Draw a panel for each topic that has a load, or for every topic if none has."""
    checks = [series for series in sweep.series if series.topic]
    loaded = {series.topic for series in checks if not np.isnan(series.demands).all()}
    panels: dict[tuple[str, str, bool], list[Series]] = defaultdict(list)
    for series in checks:
        if series.topic in loaded or not loaded:
            panels[series.topic, series.unit, series.is_of_the_ground].append(series)
    for series in (each for each in sweep.series if not each.topic):
        shared = next(
            (panel for panel in panels if panel[1:] == (series.unit, False) and panel[0]), None
        )
        if shared or not panels or not series.unit or all(not topic for topic, *_ in panels):
            panels[shared or ("", series.unit, False)].append(series)
    name = printable(sweep.name)
    scene = Scene(_WIDTH, 34, f"{name}: capacity against {sweep.path}")
    scene.add(Label(8, 20, name, size=15, bold=True))
    colours = dict(
        zip(dict.fromkeys(each.label for each in sweep.series), cycle(_COLOURS), strict=False)
    )
    for (topic, unit, _), members in panels.items():
        _panel(scene, sweep, topic, shown_unit(unit, system), members, colours, system)
    scene.shapes.insert(0, Block(0, 0, scene.width, scene.height, WHITE))
    return scene


def _panel(
    scene: Scene,
    sweep: Sweep,
    topic: str,
    unit: str,
    members: list[Series],
    colours: dict[str, str],
    system: str,
) -> None:
    x_unit = shown_unit(sweep.unit, system)
    xs, size = sweep.values / units.unit(x_unit).size, units.unit(unit).size
    top = scene.height + 28
    highest = max(float(np.nanmax(series.values)) for series in members) / size
    title = f"{wording.topic_title(topic)}, capacity" if topic else "Research methods"
    if members[0].is_of_the_ground:
        title += " as the ground's spectral acceleration at 1 s"
    axes = Axes(
        scene,
        frame=(56, top, _PLOT_RIGHT, top + _PLOT_HEIGHT),
        x_range=(xs.min(), xs.max()),
        y_range=(0, highest),
        x_title=f"{sweep.title} ({unit_text(x_unit)})".removesuffix(" ()"),
        y_title=f"{title} ({unit_text(unit)})".removesuffix(" ()"),
    )
    y = top
    for series in members:
        points = [axes.at(x, value / size) for x, value in zip(xs, series.values, strict=True)]
        changes = _changes_of_mode(series)
        scene.add(*_curve(series, points, colours[series.label]))
        scene.add(*(_square(points[index], series.modes[index]) for index in changes))
        scene.add(*_legend(series, colours[series.label], y))
        for index in changes[:_MOST_CHANGES_NAMED]:
            y += _LINE
            where = quantity_text(sweep.values[index], sweep.unit, system, digits=3)
            change = shorten(f"from {where}: {series.modes[index]}", _LONGEST, placeholder="…")
            scene.add(_square((_PLOT_RIGHT + 51.5, y)))
            scene.add(Label(_PLOT_RIGHT + 60, y + 4, change, colour=SOFT, size=11))
        y += _LINE + 3
    scene.height = max(top + _PLOT_HEIGHT + 42, y)


def _curve(series: Series, points: list[Point], colour: str) -> Iterator[Path]:
    for is_gap, run in groupby(points, lambda point: math.isnan(point[1])):
        if not is_gap:
            yield Path(run, colour, width=1.8, dashed=not series.topic)


def _legend(series: Series, colour: str, y: float) -> tuple[Path, Label]:
    first_mode = next(filter(None, series.modes), "")
    text = shorten(": ".join(filter(None, (series.label, first_mode))), _LONGEST, placeholder="…")
    ends = [(_PLOT_RIGHT + 16, y), (_PLOT_RIGHT + 40, y)]
    return Path(ends, colour, width=2.5, dashed=not series.topic), Label(
        _PLOT_RIGHT + 46, y + 4, text, size=11
    )


def _changes_of_mode(series: Series) -> list[int]:
    pairs = enumerate(pairwise(series.modes), start=1)
    return [index for index, (before, after) in pairs if before and after and before != after]


def _square(centre: Point, hint: str = "") -> Block:
    return Block(centre[0] - 3.5, centre[1] - 3.5, 7, 7, WHITE, outline=INK, hint=hint)
