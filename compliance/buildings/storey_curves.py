"""Each storey's curve of shear against drift, as two bounds. They enter no verdict."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np
from attrs import frozen

from compliance.buildings.loading import Loading
from compliance.buildings.rows import as_rows
from compliance.checking.run import Run
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.explaining.curves import added_up
from compliance.engine.explaining.findings import result_of
from compliance.engine.words import code
from compliance.plugins.standard import Standard
from compliance.plugins.topics import IN_PLANE

Points = tuple[tuple[float, float], ...]
_BOUNDS = ("weak", "strong")


@frozen(kw_only=True)
class StoreyCurve:
    """The sum of the curves of one storey's walls in one direction, without partial factors.

    Each point is a drift and a shear in N.
    """

    storey: str
    direction: str
    weak: Points
    """With spandrels that couple nothing, so that each pier is a cantilever."""
    strong: Points
    """With spandrels that clamp each pier."""
    demand: float | None
    """The storey's shear in the site's earthquake."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "storey": self.storey,
            "direction": self.direction,
            **{bound: [list(point) for point in getattr(self, bound)] for bound in _BOUNDS},
            "demand": self.demand,
        }


def storey_curves(loading: Loading, standard: Standard, runner: Runner) -> Iterator[StoreyCurve]:
    """Yield the curves from the ground up, if the standard has one for each of a storey's walls."""
    id = f"{standard.id}.{IN_PLANE.id}"
    if id not in standard.graph.checks or not standard.graph.checks[id].curve:
        return
    groups = defaultdict(list)
    for name, wall in loading.layout.walls.items():
        if line := wall.parts[0]["line"]:
            groups[line.parent].append(name)
    for bracing in sorted(groups, key=lambda each: (each.parent["level"], each.title)):
        demand = loading.number(bracing, "seismic_storey_shear", standard.id)
        rows = as_rows([loading.walls[name] for name in groups[bracing]])
        bounds = {}
        for bound in _BOUNDS if demand is not None else ():
            given = rows | {"geometry.spandrels": np.array([code(bound)])}
            run = Run([standard], given, loading.basis, runner=runner)
            verdicts = run.verdicts(id)
            walls = range(len(groups[bracing]))
            curves = [result_of(run.working(row), id, verdicts).curve for row in walls]
            if all(curves):
                lines = [[point[:2] for point in each.points] for each in curves if each]
                bounds[bound] = tuple(added_up(lines))
            run.evaluation.release()
        if len(bounds) == len(_BOUNDS):
            storey, direction = bracing.parent.title, bracing["direction"]["axis"]
            yield StoreyCurve(storey=storey, direction=direction, demand=demand, **bounds)
