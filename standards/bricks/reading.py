"""Turns a wall into the leaves that the model takes, and refuses what it cannot take."""

from collections.abc import Iterator
from typing import Any

from attrs import evolve, frozen

from compliance.engine.evaluating.evaluation import Evaluation
from compliance.inputs.columns import columns
from compliance.inputs.impossibility import impossibilities
from compliance.inputs.problems import InputError, Problem
from compliance.model.kinds import VerticalLoad
from compliance.model.outline import top_edge
from compliance.model.presets import PRESETS
from compliance.model.wall import BrickModel, Masonry, Wall
from compliance.plugins.foundation import foundation
from standards.bricks.leaf import Hole, Leaf
from standards.bricks.properties import materials_of

G = 9.80665
MOST_BRICKS, MOST_COURSES = 6000, 100
_EDGES = ("left", "right", "top", "bottom")


@frozen
class Model:
    leaves: list[Leaf]
    origins: list[dict[str, str]]
    """For each leaf, where each of its materials' properties came from."""
    mass: float
    """The mass of all the leaves, for each unit of area."""


def is_accelerated(wall: Wall) -> bool:
    """Say whether a wall's only load out of plane is an earthquake."""
    shaking = (wall.loads.acceleration, wall.site.pga, wall.site.floor_spectrum)
    site = (wall.site.peak_pressure, wall.site.wind_speed, wall.site.wind_area)
    has_wind = any(each is not None for each in (wall.loads.wind, wall.actions.wind, *site))
    return not has_wind and any(each is not None for each in shaking)


def model_of(wall: Wall, load: str) -> Model:
    evaluation = Evaluation(foundation().graph, columns(wall, "mean"))

    def number(id: str) -> float:
        column = evaluation.column(id)
        return 0.0 if column.lacking().any() else float(column.values[0])

    parts = [("masonry", _with_preset(wall.masonry), wall.geometry.thickness)]
    loads = [number("wall.overburden") / wall.geometry.length]
    if outer := wall.outer_leaf:
        parts.append(("outer_leaf.masonry", _with_preset(outer.masonry), outer.thickness))
        loads.append(_per_length(outer.overburden, wall.geometry.length, outer.thickness))
    problems = [*_refusals(wall, load), *(each for part in parts for each in _faults(wall, *part))]
    problems += (Problem("", gap.text) for gap in impossibilities(evaluation.inputs))
    if problems:
        raise InputError(problems)
    sways = load == "acceleration" and bool(number("wall.load_sways"))
    built = [_leaf(wall, load, *part, own, sways) for part, own in zip(parts, loads, strict=True)]
    leaves = [each[0] for each in built]
    leaves[0] = evolve(leaves[0], eccentricity=number("wall.greatest_eccentricity"))
    mass = sum((masonry.density or 0) * thickness for _, masonry, thickness in parts)
    return Model(leaves, [each[1] for each in built], mass)


def _with_preset(masonry: Masonry) -> Masonry:
    values = PRESETS[masonry.preset].values if masonry.preset else {}
    for key, value in values.items():
        table, _, name = key.rpartition(".")
        owner = getattr(masonry, table) if table else masonry
        if getattr(owner, name) is None:
            filled: Any = evolve(owner, **{name: value})
            masonry = evolve(masonry, **{table: filled}) if table else filled
    return masonry


def _per_length(load: VerticalLoad | None, length: float, thickness: float) -> float:
    sizes = {"force": 1 / length, "per_length": 1, "stress": thickness}
    return load.value * sizes[load.form] if load else 0.0


def _refusals(wall: Wall, load: str) -> Iterator[Problem]:
    edges = {name: getattr(wall.supports, name) for name in _EDGES}
    yield from (
        Problem(f"supports.{name}", "is needed to simulate; give it")
        for name, edge in edges.items()
        if edge is None
    )
    slab = evolve(wall.slab, connected=None) != type(wall.slab)() and not wall.slab.connected
    has_returns = bool(wall.simulation.return_length)
    for key, is_refused, reason in (
        ("supports", not any(each and each.held for each in edges.values()), "hold an edge"),
        ("bearings", wall.bearings, "give their load as loads.overburden"),
        (
            "openings",
            any(each.permanent or each.imposed for each in wall.openings),
            "give the load on a lintel as loads.overburden",
        ),
        ("geometry", len({level for _, level in top_edge(wall.geometry)}) > 1, "level the top"),
        ("geometry.loaded_length", wall.geometry.loaded_length, "model the doors as openings"),
        ("stiffeners", wall.stiffeners, "leave them out, or run each bay alone"),
        (
            "supports.damp_proof_course",
            wall.supports.damp_proof_course == "sheet",
            "leave it out, and set simulation.base_bond = false",
        ),
        ("loads.top_displacement", wall.loads.top_displacement, "the wall must be upright"),
        (
            "outer_leaf.tied",
            wall.outer_leaf and wall.outer_leaf.tied is False,
            "run each leaf alone",
        ),
        ("slab", slab and load == "acceleration", "leave it out, and free the top if it lifts"),
        (
            "supports.sides_cracked",
            wall.supports.sides_cracked and has_returns,
            "leave the returns out",
        ),
    ):
        if is_refused:
            yield Problem(key, f"is outside the model; {reason}")


def _faults(wall: Wall, table: str, masonry: Masonry, _: float) -> Iterator[Problem]:
    for name in ("unit_length", "unit_height", "joint", "density"):
        if getattr(masonry, name) is None:
            yield Problem(f"{table}.{name}", "is needed to simulate; give it")
    if masonry.face_shell:
        yield Problem(f"{table}.face_shell", "is outside the model, which is of solid units")
    if (masonry.wythes or 1) > 1:
        yield Problem(f"{table}.wythes", "is outside the model, which is of one wythe")
    if masonry.unit_length and masonry.unit_height:
        courses = wall.geometry.height / (masonry.unit_height + (masonry.joint or 0))
        length = wall.geometry.length + 2 * (wall.simulation.return_length or 0)
        bricks = courses * length / (masonry.unit_length + (masonry.joint or 0))
        if bricks > MOST_BRICKS or courses > MOST_COURSES:
            limit = f"the model takes {MOST_BRICKS:,} in {MOST_COURSES}; split the wall"
            yield Problem(
                "geometry", f"has {bricks:,.0f} bricks in {courses:.0f} courses, and {limit}"
            )


def _leaf(
    wall: Wall,
    load: str,
    table: str,
    masonry: Masonry,
    thickness: float,
    overburden: float,
    sways: bool,
) -> tuple[Leaf, dict[str, str]]:
    joint, weight = masonry.joint or 0, (masonry.density or 0) * G
    course = (masonry.unit_height or 0) + joint
    # The table describes the inner leaf. The outer one borrows nothing from it.
    given = wall.simulation if table == "masonry" else BrickModel()
    materials, origins = materials_of(given, masonry, course, table)
    edges = {name: getattr(wall.supports, name) for name in _EDGES}
    restraints: dict[str, Any] = {
        name: each.restraint if each.held else None for name, each in edges.items()
    }
    if wall.supports.sides_cracked:
        for side in ("left", "right"):
            if restraints[side]:
                restraints[side] = 0.0
    holes = (
        Hole(
            left=o.x,
            bottom=o.y,
            right=o.x + o.width,
            top=o.y + o.height,
            is_loaded=load == "pressure" and o.covered is not False,
        )
        for o in wall.openings
    )
    leaf = Leaf(
        length=wall.geometry.length,
        height=wall.geometry.height,
        thickness=thickness,
        half_unit=((masonry.unit_length or 0) + joint) / 2,
        course=course,
        materials=materials,
        holes=tuple(holes),
        posts=tuple(each.x for each in wall.posts),
        return_length=wall.simulation.return_length or 0,
        unit_weight=0 if wall.loads.count_self_weight is False else weight,
        overburden=overburden,
        swaying_height=overburden / (weight * thickness) if sways else 0.0,
        base_bond=wall.simulation.base_bond is not False,
        perpends_filled=masonry.perpends_filled is not False,
        **restraints,
    )
    return leaf, origins
