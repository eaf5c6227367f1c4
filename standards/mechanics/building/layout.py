"""Lays a building out: its plan, its load paths, and the parts that its clauses run on."""

from collections.abc import Iterator, Mapping
from typing import Any

from compliance.model.building import Building
from compliance.model.wall import WIND_DETAILS, WIND_SOURCES
from compliance.plugins.building_model import Layout, WallOnPlan
from standards.mechanics.building.bracing import Bracing, height_of
from standards.mechanics.building.drawing_up import doubts, drawn_up
from standards.mechanics.building.edges import Edges, edges_of
from standards.mechanics.building.exposure import Exposure
from standards.mechanics.building.load_paths import LoadPaths
from standards.mechanics.building.parts import Parts, beams_of
from standards.mechanics.building.plan import SLIVER, PlanBeam, PlanStorey, PlanWall, overlap

_OF_THE_WIND = (*WIND_SOURCES, *WIND_DETAILS)
_PLAN_SIZES = ("site.building_length", "site.building_width")
_BY_THE_PLAN = ("worst", "A", "D", "E", "away_from_corners")
"""The wind zones whose pressure depends on those sizes."""


def lay_out(building: Building) -> Layout:
    """Return the parts of a building, or raise an `InputError` if they do not fit together."""
    plan = drawn_up(building)
    paths = LoadPaths(plan)
    parts = Parts(plan, paths)
    height = max(height_of(plan), building.values.get("site.building_height", 0))
    bracing = Bracing(plan, paths, parts, height)
    parts.building.facts["wall_values"] = [dict(each.values) for each in building.walls]
    site = _site(building.values, bracing, height)
    walls = {}
    edges: dict[PlanWall, Edges] = {}
    for index, storey in enumerate(plan):
        # Under a roof that is not drawn, the floor beneath marks out what it covers.
        cover = [floor for each in plan[index:] for floor in each.floors]
        carrying = [each for each in storey.walls if paths.on[each].landings]
        exposure = Exposure(storey, cover or (bracing.levels or plan)[-1].floors, height, carrying)
        for wall in storey.walls:
            edges[wall] = edges_of(wall, storey, _loose_beneath(wall, paths, edges))
            walls[wall.name] = _on_plan(wall, storey, edges[wall], exposure, site, parts)
    warnings = [*doubts(plan), *paths.warnings, *bracing.warnings]
    provisos = [*_provisos(plan, paths, bracing, edges), *bracing.provisos]
    return Layout(
        parts=parts.all,
        walls={each.name: walls[each.name] for each in building.walls},
        # The wind on the whole is that on an outer wall, whatever zone its walls are given.
        site=site | ({"site.wind_zone": "A"} if _has_wind(site) else {}),
        load_path=paths.graph,
        faults=bracing.faults,
        provisos=[*provisos, *(each for own in edges.values() for each in own.provisos)],
        warnings=list(
            dict.fromkeys([*warnings, *(w for own in edges.values() for w in own.warnings)])
        ),
    )


def _loose_beneath(
    wall: PlanWall, paths: LoadPaths, edges: Mapping[PlanWall, Edges]
) -> list[PlanWall]:
    """Return the walls with a free top that carry more than a sliver of this one."""
    return [
        lower
        for lower, own in edges.items()
        if paths.graph.has_edge(wall.name, lower.name)
        and overlap(wall.extent, lower.extent) > SLIVER
        and not (lower.values | own.values)["supports.top"].held
    ]


def _has_wind(values: Mapping[str, Any]) -> bool:
    return any(key in values for key in _OF_THE_WIND)


def _site(values: Mapping[str, Any], bracing: Bracing, height: float) -> dict[str, Any]:
    site: dict[str, Any] = {"site.building_storeys": max(len(bracing.levels), 1)}
    if _has_wind(values):
        width, length = sorted(max(each, SLIVER) for each in bracing.sizes)
        site |= {"site.building_length": length, "site.building_width": width}
    return site | dict(values) | {"site.building_height": height}


def _on_plan(
    wall: PlanWall,
    storey: PlanStorey,
    edges: Edges,
    exposure: Exposure,
    site: Mapping[str, Any],
    parts: Parts,
) -> WallOnPlan:
    values = {key: each for key, each in site.items() if key.startswith("site.")}
    values |= {"site.wall_level": storey.base + _centroid(wall)} | edges.values | wall.values
    values["site.building_height"] = site["site.building_height"]
    assumptions = [f"Supports assumed from the plan: {'; '.join(edges.phrases)}."] * bool(
        edges.phrases
    )
    if "loads.wind" in values or "actions.wind" in values:
        if _has_wind(site):
            edges.warnings.append(
                f"{wall.name} has its own wind pressure, which replaces the site's on its face."
            )
        values = {key: each for key, each in values.items() if key not in _OF_THE_WIND}
    elif _has_wind(values) and "site.wind_zone" not in values:
        values["site.wind_zone"], words = exposure.zone(wall, edges)
        assumptions.append(f"In wind it is taken as {words}.")
        if exposure.is_open(wall):
            edges.warnings.append(
                f"{storey.name} has an open side, so the walls around that space take the wind of "
                "a free-standing wall. If doors close it, draw a wall with openings there."
            )
    if values.get("site.wind_zone", "A") not in _BY_THE_PLAN:
        values = {key: each for key, each in values.items() if key not in _PLAN_SIZES}
    own = parts.of[wall]
    seats = [each for each in own["bearings"] if each["number"]]
    for part in seats:
        reaction, key = part["reaction"], f"bearings.{part['number']}"
        low, high = sorted(map(wall.along, reaction.seat))
        values |= {f"{key}.name": beams_of(reaction), f"{key}.x": low, f"{key}.length": high - low}
        if not reaction.is_central:
            values[f"{key}.eccentricity"] = wall.wall.geometry.thickness / 6
    if not own["line"] and storey.floors:
        assumptions.append("It takes no shear from the floors.")
    return WallOnPlan(parts=[own, *seats], values=values, assumptions=assumptions)


def _centroid(wall: PlanWall) -> float:
    """Return the level of the centroid of a wall's outline, above its base."""
    sides = zip(wall.top, wall.top[1:], strict=False)
    moment = sum((x1 - x0) * (y0**2 + y0 * y1 + y1**2) / 6 for (x0, y0), (x1, y1) in sides)
    return round(moment / wall.area, 9)


def _provisos(
    plan: list[PlanStorey], paths: LoadPaths, bracing: Bracing, edges: Mapping[PlanWall, Edges]
) -> Iterator[str]:
    """Yield what the plan takes on trust of the parts that are not checked."""
    yield "the foundations carry their loads"
    if any(each.holders for each in edges.values()):
        yield "walls that hold each other's ends are bonded or tied, and can take those reactions"
    if bracing.levels:
        yield "the floors and roofs carry their loads, and are tied to the walls as diaphragms"
    if bracing.levels and any(
        each.floors or any(wall.slopes for wall in each.walls)
        for each in plan[len(bracing.levels) :]
    ):
        yield "the roof is braced to hold its gables, and to bring its own wind and sway down"
    if any(each.beams for each in plan):
        yield "the beams carry their loads, and are simply supported"
    for line, carried in paths.on.items():
        for wall in dict.fromkeys(each.wall for each in carried.landings):
            if isinstance(line, PlanBeam):
                if wall.is_loadbearing:
                    yield f"{line.name} and its supports also carry any overturning of {wall.name}"
            elif wall.wall.outer_leaf and isinstance(line, PlanWall) and not line.wall.outer_leaf:
                yield f"the outer leaf of {wall.name} is carried back to the centre of {line.name}"
