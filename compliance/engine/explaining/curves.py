"""A check's curve for one wall: its own, its governing member's, or the sum of its members'."""

from collections.abc import Sequence

import numpy as np

from compliance.engine.defining.clauses import Curve
from compliance.engine.defining.expressions import Expr, references
from compliance.engine.explaining.results import CurveResult
from compliance.engine.explaining.working import Working

Points = list[tuple[float, float, str]]


def curve_of(curve: Curve, working: Working, owner: str, title: str = "") -> CurveResult | None:
    """Return the curve of one wall or member, or None if any of its points has no value."""
    points = _points(curve, working, owner)
    return _result(curve, working, points, title) if points else None


def summed_curve(
    curve: Curve, members: Sequence[Working], owner: str, title: str
) -> CurveResult | None:
    """Return a wall's curve as the sum of its members'."""
    assert curve.summed_at is not None
    lines = []
    for member in members:
        points, scale = _points(curve, member, owner), _number(member, curve.summed_at, owner)
        if points is None or scale is None:
            return None
        lines.append([(x * scale, y) for x, y, _ in points])
    return _result(curve, members[0], [(x, y, "") for x, y in added_up(lines)], title)


def added_up(curves: Sequence[Sequence[tuple[float, float]]]) -> list[tuple[float, float]]:
    """Return the sum of some curves. One that is past its own end carries nothing."""
    lines = [np.array([*points, (points[-1][0], 0)]).T for points in curves]
    total = [
        (x, sum(_height(xs, ys, x, side) for xs, ys in lines))
        for x in np.unique(np.concatenate([xs for xs, _ in lines])).tolist()
        for side in ("left", "right")
    ]
    return list(dict.fromkeys(total))


def _height(xs: np.ndarray, ys: np.ndarray, x: float, side: str) -> float:
    """Return a curve's height just to one side of x, as it may drop straight down there."""
    here = np.flatnonzero(xs == x)
    return float(ys[here[0 if side == "left" else -1]] if here.size else np.interp(x, xs, ys))


def _points(curve: Curve, working: Working, owner: str) -> Points | None:
    points = [(0.0, 0.0, "")]
    for point in curve.points:
        x, y = (_number(working, side, owner) for side in (point.x, point.y))
        if x is None or y is None:
            return None
        points.append((x, y, point.label))
    return points


def _number(working: Working, expr: Expr, owner: str) -> float | None:
    value = working.value(working.evaluation.of(expr, owner))
    return value if isinstance(value, float) else None


def _result(curve: Curve, working: Working, points: Points, subtitle: str) -> CurveResult:
    def unit(sides: list[Expr]) -> str:
        id = next(id for side in sides for id in references(side))
        return working.evaluation.graph.nodes[id].definition.unit

    return CurveResult(
        title=", ".join(filter(None, (curve.title, subtitle))),
        x_title=curve.x_title,
        y_title=curve.y_title,
        x_unit=unit([point.x for point in curve.points]),
        y_unit=unit([point.y for point in curve.points]),
        points=tuple(points),
    )
