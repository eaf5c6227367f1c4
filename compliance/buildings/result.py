"""The result of checking a building."""

import math
from collections.abc import Mapping
from functools import cached_property, reduce
from typing import Any

import numpy as np
from attrs import field, frozen

from compliance.buildings.limiting_pga import Limit, limit_of
from compliance.buildings.loading import Loading
from compliance.buildings.rows import as_rows
from compliance.buildings.storey_curves import StoreyCurve, storey_curves
from compliance.checking.claims import Claim, at_greatest, texts_of
from compliance.checking.one_wall import idle_key
from compliance.checking.reportable import Reportable
from compliance.checking.result import RESULT_FORMAT, Result
from compliance.checking.selection import graph_of
from compliance.engine.evaluating.evaluation import Evaluation
from compliance.engine.evaluating.procedures import Runner
from compliance.engine.evaluating.verdicts import OVERALL, Status, overall
from compliance.engine.explaining.results import CheckResult, Value
from compliance.engine.gaps import Cause
from compliance.inputs.columns import completed
from compliance.inputs.problems import InputError, Problem
from compliance.model.building import Building
from compliance.plugins.hooks import ReportFormat, ReportSettings
from compliance.plugins.standard import Standard

STABILITY = "stability"
"""What governs, in the place of a check, if the building has no walls to resist some load."""


def usage(check: CheckResult) -> float:
    """Return a check's utilisation, which is infinite for a failure without one."""
    return check.utilisation or (math.inf if check.status is Status.FAIL else 0)


@frozen(kw_only=True, eq=False, slots=False)
class BuildingStandard:
    """One standard's answer for a whole building."""

    id: str
    title: str
    short_title: str = field(repr=False)
    _standard: Standard = field(repr=False)
    _loading: Loading = field(repr=False)
    _walls: Mapping[str, Result] = field(repr=False)
    _runner: Runner = field(repr=False)
    _unchecked: tuple[str, ...] = field(repr=False)
    """The provisos for the loads on the whole that no selected standard works out."""
    _strict: bool = field(repr=False)

    @cached_property
    def status(self) -> Status:
        """The worst status of any wall. A building that is not braced fails."""
        if self._loading.layout.faults:
            return Status.FAIL
        own = [each.standards[self.id].status for each in self._walls.values()]
        found = overall([*own, *([Status.INCOMPLETE] if self._loading.gaps(self.id) else [])])
        return Status.INCOMPLETE if self._strict and found is Status.PASS and self.claims else found

    @cached_property
    def worst(self) -> tuple[str, CheckResult] | None:
        """The wall and the check that govern: the most utilised of those with the worst status."""
        own = (
            (name, each, each.standards[self.id].governing) for name, each in self._walls.items()
        )
        found = [(name, result.checks[id]) for name, result, id in own if id]

        def severity(item: tuple[str, CheckResult]) -> tuple[int, float]:
            return OVERALL.index(overall([item[1].status])), round(usage(item[1]), 9)

        return max(found, key=severity, default=None)

    @property
    def governing(self) -> str | None:
        """The id of the check behind its status."""
        if self._loading.layout.faults:
            return f"{self.id}.{STABILITY}"
        return self.worst and self.worst[1].id

    @property
    def governing_wall(self) -> str | None:
        return None if self._loading.layout.faults else self.worst and self.worst[0]

    @property
    def utilisation(self) -> float | None:
        return self.worst[1].utilisation if self.worst and self.governing_wall else None

    @property
    def needs(self) -> tuple[str, ...]:
        """The keys that the loads on the whole building lack."""
        gaps = self._loading.gaps(self.id)
        return tuple(gap.text for gap in gaps if gap.cause is Cause.MISSING and not gap.advice)

    @property
    def reason(self) -> str | None:
        """Why the building cannot stand, or why its loads lie outside a method."""
        gaps = (gap.text for gap in self._loading.gaps(self.id) if gap.cause is not Cause.MISSING)
        return "; ".join([*self._loading.layout.faults, *gaps]) or None

    @cached_property
    def claims(self) -> dict[Claim, float]:
        """Its provisos, each with the greatest figure of any wall, in coherent SI."""
        words = [*self._unchecked, *self._loading.layout.provisos]
        own = [
            {Claim(each.proviso.words, each.unit): size}
            for each, size in self._loading.provisos(self.id)
            if each.proviso
        ]
        of_walls = (each.standards[self.id].claims for each in self._walls.values())
        # A user's name may hold the braces that mark a figure's place.
        plain = {Claim(each.replace("{}", "{ }")): 0.0 for each in words}
        return at_greatest([plain, *own, *of_walls])

    @property
    def provisos(self) -> tuple[str, ...]:
        """What its verdict takes on trust. Each follows the words "provided that"."""
        return texts_of(self.claims)

    @property
    def base_shear(self) -> float | None:
        """The seismic base shear in N, which is the same in both directions."""
        return self._loading.number(self._loading.root, "base_shear", self.id)

    @property
    def shears(self) -> dict[str, float]:
        """Each wall's share of the earthquake, in its own plane and in N."""
        return {
            name: self._loading.number(wall.parts[0], "seismic_wall_shear", self.id) or 0.0
            for name, wall in self._loading.layout.walls.items()
        }

    @cached_property
    def limit(self) -> Limit:
        """The pga at which the first wall fails. It is searched for when it is first read."""
        return limit_of(self._loading, self._standard, self._runner)

    @property
    def limiting_pga(self) -> float | None:
        return self.limit.pga

    @cached_property
    def storey_curves(self) -> tuple[StoreyCurve, ...]:
        """Each storey's curves, if there is an earthquake and the standard has curves."""
        return tuple(storey_curves(self._loading, self._standard, self._runner))

    def to_dict(self) -> dict[str, Any]:
        lacks_it = self.base_shear is None and bool(self._loading.gaps(self.id))
        return {
            "title": self.title,
            "status": self.status.value,
            "governing": self.governing,
            "governing_wall": self.governing_wall,
            "utilisation": self.utilisation,
            "provisos": list(self.provisos),
            "needs": list(self.needs),
            "reason": self.reason,
            "base_shear": dict.fromkeys("xy", None if lacks_it else self.base_shear or 0.0),
            "shears": self.shears,
            "limiting_pga": self.limit.pga,
            "limiting_share": self.limit.share,
            "limiting_wall": self.limit.wall,
            "storey_curves": [each.to_dict() for each in self.storey_curves],
        }


@frozen(kw_only=True, eq=False, slots=False)
class BuildingResult(Reportable):
    """The verdicts of a building under each standard, with the result of each of its walls.

    >>> import compliance
    >>> shop = compliance.check("examples/us_shop.toml")
    >>> shop.status.value, shop.standards["asce41"].governing_wall
    ('fail', 'Front, Parapet')
    >>> shop.walls["Front, Parapet"].checks["asce41.out_of_plane"].status.value
    'fail'
    """

    name: str
    basis: str
    standards: Mapping[str, BuildingStandard]
    walls: Mapping[str, Result] = field(repr=False)
    """Each wall's result, by a name such as `South, Ground`."""
    plugin_errors: tuple[str, ...] = field(repr=False)
    strict: bool = field(repr=False)
    loading: Loading = field(repr=False)

    @property
    def building(self) -> Building:
        return self.loading.building

    @property
    def status(self) -> Status:
        """The worst status under any standard: fail, incomplete, pass or no load."""
        unfinished = [Status.INCOMPLETE] if self.plugin_errors else []
        return overall([*unfinished, *(each.status for each in self.standards.values())])

    @property
    def provisos(self) -> tuple[str, ...]:
        """The provisos of all its standards, each once and with the greatest figure."""
        return self.provisos_in("si")

    def provisos_in(self, units: str) -> tuple[str, ...]:
        """Return the provisos with their figures in `si` or `us` units."""
        loaded = (each for each in self.standards.values() if each.status is not Status.NO_LOAD)
        return texts_of(at_greatest(each.claims for each in loaded), units)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """The building's own, and then each of its walls' once, after the walls that have it."""
        walls: dict[str, list[str]] = {}
        for name, result in self.walls.items():
            for warning in result.warnings:
                walls.setdefault(warning, []).append(name)
        # A key that all the walls share is idle only if it is so for every one of them.
        own = (
            f"{self.listed(names)}: {warning}"
            for warning, names in walls.items()
            if idle_key(warning) is None or len(names) == len(self.walls) or self._is_own(warning)
        )
        return (*self.building.warnings, *self.loading.layout.warnings, *own)

    def _is_own(self, warning: str) -> bool:
        key = idle_key(warning)
        return sum(key in each.values for each in self.building.walls) == 1

    def listed(self, names: list[str]) -> str:
        """Return some walls' names in a few words."""
        if len(names) == len(self.walls) > 1:
            return "Every wall"
        return (
            "; ".join(names) if len(names) <= 3 else f"{names[0]} and {len(names) - 1} more walls"
        )

    @property
    def foundation_load(self) -> float:
        """All the permanent load, in N."""
        return self.loading.number(self.loading.root, "foundation_load") or 0.0

    @cached_property
    def values(self) -> dict[str, Value]:
        """The takedown, the wind and the storey shears by id, with all that they rest on."""
        supplied = [id for each in self.loading.supplied.values() for id in each.values()]
        return self.loading.behind([*(each.id for each in self.loading.shown), *supplied])

    def loads_on(self, name: str) -> dict[str, float]:
        """Return a wall's characteristic loads in coherent SI.

        They are the forces on its top, the greatest net wind pressure, and the wind's shear.
        """
        part, result = self.loading.layout.walls[name].parts[0], self.walls[name]
        on_top = {each: self.loading.number(part, each) or 0.0 for each in ("permanent", "imposed")}
        shear = result.wall.actions.wind_shear or 0.0
        return on_top | {"wind": self._pressures[name], "wind_shear": shear}

    @cached_property
    def _pressures(self) -> dict[str, float]:
        """The greatest characteristic wind on each wall's face, under any standard."""
        standards, rows = self.loading.standards, as_rows(list(self.loading.walls.values()))
        evaluation = Evaluation(graph_of(standards), completed(rows, self.basis))
        names = ("action_wind", "net_site_pressure")
        ids = [each.graph.names.get(name) for each in standards for name in names]
        pressures = (abs(evaluation.column(id).numbers) for id in ids if id)
        greatest = reduce(np.fmax, pressures, np.zeros(len(self.walls)))
        return dict(zip(self.walls, greatest.tolist(), strict=True))

    def to_dict(self) -> dict[str, Any]:
        """Return the JSON result, with numbers unrounded and in coherent SI."""
        return {
            "format": RESULT_FORMAT,
            "kind": "building",
            "name": self.name,
            "basis": self.basis,
            "status": self.status.value,
            "strict": self.strict,
            "provisos": list(self.provisos),
            "warnings": list(self.warnings),
            "plugin_errors": list(self.plugin_errors),
            "foundation_load": self.foundation_load,
            "standards": {id: each.to_dict() for id, each in self.standards.items()},
            "walls": {name: self._wall_to_dict(name) for name in self.walls},
            "values": {id: value.to_dict() for id, value in self.values.items()},
        }

    def _wall_to_dict(self, name: str) -> dict[str, Any]:
        result = self.walls[name]
        return {
            "loads": self.loads_on(name),
            "status": result.status.value,
            "assumptions": list(self.loading.layout.walls[name].assumptions),
            "provisos": list(result.provisos),
            "warnings": list(result.warnings),
            "standards": {id: each.to_dict() for id, each in result.standards.items()},
            "checks": {id: each.to_dict() for id, each in result.checks.items()},
        }

    @property
    def logo(self) -> str | None:
        """The path that `project.logo` gives."""
        return self.building.values.get("project.logo")

    def rendered(self, format: ReportFormat, settings: ReportSettings) -> str | bytes:
        """Return its pack in one format."""
        if format.render_building is None:
            raise InputError(
                [Problem("format", f"{format.name} cannot hold a building; use another")]
            )
        return format.render_building(self, settings)
