"""The pga at which the first wall of a building fails, with the wind left out."""

from collections.abc import Sequence

import numpy as np
from attrs import frozen

from compliance.buildings.loading import Loading
from compliance.buildings.rows import as_rows, repeated
from compliance.checking.run import Run
from compliance.engine import units
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.evaluating.verdicts import OVERALL, Status, overall_ranks
from compliance.engine.gaps import Array
from compliance.model.wall import WIND_DETAILS, WIND_SOURCES
from compliance.plugins.standard import Standard

_HAZARDS = ("site.pga", "site.sx1", "site.sxs")
"""These grow together, so the spectrum keeps its shape."""
_OF_THE_WIND = (*WIND_SOURCES, *WIND_DETAILS, "loads.wind", "actions.wind", "actions.uplift")
_LEAST, _MOST = 0.001, 3.0
"""The range that is searched, in g."""
_STEPS, _ROUNDS, _WALLS_AT_ONCE = 17, 3, 100
"""Three rounds of 17 steps find the limit to a fifth of a per cent."""
_FAILS, _PASSES = OVERALL.index(Status.FAIL), OVERALL.index(Status.PASS)


@frozen
class Limit:
    """The greatest pga at which every wall passes, in m/s², or why none can be given."""

    pga: float | None
    share: float | None = None
    """That over the site's pga. A site with spectral accelerations alone has only this."""
    wall: str | None = None
    """The first wall to fail."""
    reason: str | None = None


def limit_of(loading: Loading, standard: Standard, runner: Runner) -> Limit:
    """Search for the limit under one standard. It is never above the true one."""
    site = loading.layout.site
    hazard = next(filter(None, map(site.get, _HAZARDS)), None)
    if not hazard or "site.floor_spectrum" in site:
        return Limit(None, reason="a floor spectrum cannot be scaled" if hazard else None)
    if loading.gaps(standard.id):
        return Limit(None, reason="the building's loads are incomplete")

    def limit(share: float, wall: str | None = None) -> Limit:
        return Limit(share * hazard if site.get("site.pga") else None, share, wall)

    if loading.layout.faults:
        return limit(0.0)
    scales = np.geomspace(_LEAST, _MOST, _STEPS) * units.unit("g").size / hazard
    names = list(loading.walls)
    for _ in range(_ROUNDS):
        ranks = np.vstack(
            [
                _ranks(loading, standard, names[start : start + _WALLS_AT_ONCE], scales, runner)
                for start in range(0, len(names), _WALLS_AT_ONCE)
            ]
        )
        stops = np.flatnonzero((ranks > _PASSES).any(axis=0))
        if not stops.size:
            return Limit(None, reason=f"no wall fails up to {_MOST:g} g")
        there = ranks[:, stops[0]]
        first = names[int(there.argmax())]
        if stops[0] == 0 and there.max() == _FAILS:
            return limit(0.0, first)
        if stops[0] == 0:
            return Limit(None, reason=f"{first} is incomplete")
        names = [name for name, rank in zip(names, there, strict=True) if rank > _PASSES]
        passing = float(scales[stops[0] - 1])
        scales = np.geomspace(passing, scales[stops[0]], _STEPS)
    return limit(passing, first)


def _ranks(
    loading: Loading, standard: Standard, names: Sequence[str], scales: Array, runner: Runner
) -> Array:
    """Return the status of each wall at each scale of the earthquake, as an index of `OVERALL`."""
    rows = as_rows([loading.walls[name] for name in names])
    shears = (".wind_shear", ".wind_shear_span", ".seismic_shear")
    kept = {
        id: each for id, each in rows.items() if id not in _OF_THE_WIND and not id.endswith(shears)
    }
    given = repeated(kept, scales.size)
    given |= {id: given[id] * np.tile(scales, len(names)) for id in _HAZARDS if id in given}
    shaken = loading.evaluated(
        {id: loading.site[id] * scales for id in _HAZARDS if id in loading.site}
    )
    ids = (loading.supplied[name].get(f"{standard.id}.seismic_shear") for name in names)
    given["actions.seismic_shear"] = np.concatenate(
        [np.broadcast_to(shaken.column(id).numbers if id else np.nan, scales.size) for id in ids]
    )
    run = Run([standard], given, loading.basis, runner=runner)
    ranks = overall_ranks(each.rank for each in run.verdicts_of(standard).values())
    run.evaluation.release()
    return np.broadcast_to(ranks, len(names) * scales.size).reshape(len(names), scales.size)
