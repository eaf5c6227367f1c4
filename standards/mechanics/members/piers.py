"""The strips of a wall that have no opening above or below them.

A pier is a solid wall of the full height, free along the openings, with its share of each gap.
"""

from collections.abc import Callable
from operator import mul, truediv

import numpy as np
from attrs import evolve

from compliance.authoring import DERIVED, Array, Expr, Members, Rows, Rules, greatest, known
from standards.mechanics.members.projection import Holes, Voids
from standards.mechanics.members.replacements import (
    FREE,
    VERTICAL_LOADS,
    Replacement,
    between_posts,
    shares_of,
    solid,
    with_replacements,
    without_openings,
)

of_the_wall = Rules("Mechanics")


def lay_out_piers(length: Array, height: Array, openings: Array) -> Rows:
    """Return a row for each pier of these walls, from left to right."""
    holes = Holes.of(openings)
    gaps = Voids.of(holes, length)
    # There may be a pier before each gap, and one after each wall's last.
    gap, is_after = np.nonzero(np.column_stack([gaps.pier_before, gaps.pier_after * gaps.is_last]))
    is_after = is_after.astype(bool)
    has_left, has_right = is_after | ~gaps.is_first[gap], ~is_after
    on_left = np.where(is_after, gap, gap - 1)
    own = np.where(is_after, gaps.pier_after[gap], gaps.pier_before[gap])
    piers_beside = np.maximum((gaps.pier_before > 0).astype(int) + (gaps.pier_after > 0), 1)

    def beside(function: np.ufunc, of_gaps: Array, neither: float) -> Array:
        sides = (
            np.where(has_left, of_gaps[on_left], neither),
            np.where(has_right, of_gaps[gap], neither),
        )
        combined: Array = function(*sides)
        return combined

    def carried(of_gaps: Array) -> Array:
        return beside(np.add, of_gaps / piers_beside, 0)

    def masonry(sweep_up_to: Callable[[Array], Array]) -> Array:
        """Return the area that a pier carries, with each level counted by how far it moves."""
        full = height[holes.wall]
        moved = (sweep_up_to(holes.top / full) - sweep_up_to(holes.bottom / full)) * full
        void = holes.by_gap(np.add, moved * (holes.right - holes.left))
        return carried(np.maximum(gaps.width * height[gaps.wall] - void, 0))

    extent = holes.by_gap(np.maximum, holes.top) - holes.by_gap(np.minimum, holes.bottom)
    values = {
        "pier_start": np.where(is_after, gaps.right[gap], gaps.left[gap] - own),
        "pier_length": own,
        "tributary_length": own + carried(gaps.width),
        "carried_left": np.where(has_left, (gaps.width / piers_beside)[on_left], 0),
        "carried_right": np.where(has_right, (gaps.width / piers_beside)[gap], 0),
        "is_open_left": has_left & (gaps.pier_before[on_left] <= 0),
        "is_open_right": has_right & (gaps.pier_after[gap] <= 0),
        "at_left_end": ~has_left,
        "at_right_end": ~has_right,
        "taller_opening": beside(np.maximum, extent, 0),
        "shorter_opening": beside(
            np.minimum, holes.by_gap(np.minimum, holes.top - holes.bottom), np.inf
        ),
        "lowest_sill": beside(np.minimum, holes.by_gap(np.minimum, holes.bottom), np.inf),
        "carried_area": masonry(lambda level: level),
        "carried_area_held": masonry(lambda y: np.where(y < 0.5, 2 * y**2, 1 - 2 * (1 - y) ** 2)),
        "carried_area_cantilever": masonry(lambda level: level**2),
    }
    values["pier_centre"] = values["pier_start"] + own / 2
    return Rows(gaps.wall[gap], values | without_openings("pier"))


def _with_bearings(length: Array, height: Array, openings: Array, bearings: Array) -> Rows:
    """Lay out the piers, each with the bearings on it, measured from its own left end."""
    piers = lay_out_piers(length, height, openings)
    own = np.empty(piers.owners.size, dtype=object)
    own.fill(())
    for pier in np.flatnonzero(bearings.astype(bool)[piers.owners]).tolist():
        start, size = (float(piers.values[name][pier]) for name in ("pier_start", "pier_length"))
        own[pier] = tuple(
            evolve(each, x=max(each.x - start, 0))
            for each in bearings[piers.owners[pier]]
            if start <= each.x + each.length / 2 <= start + size
        )
    return Rows(piers.owners, {**piers.values, "pier_bearings": own} | _totals(own))


def _totals(bearings: Array) -> dict[str, Array]:
    counts = np.zeros(bearings.size)
    loads = {key: np.zeros(bearings.size) for key in ("load", "permanent", "imposed")}
    for pier in np.flatnonzero(bearings.astype(bool)).tolist():
        counts[pier] = len(bearings[pier])
        for key, totals in loads.items():
            totals[pier] = sum(getattr(each, key) or 0 for each in bearings[pier])
    return {"pier_bearing_count": counts} | {f"pier_bearing_{key}": loads[key] for key in loads}


_STRIPS = Members(
    "pier",
    _with_bearings,
    replacing={
        "geometry.length": "pier_length",
        "bearings.all": "pier_bearings",
        "bearings": "pier_bearing_count",
    },
    placed_by=("pier_start", "pier_length"),
)
rules = _STRIPS.rules

_STRIPS.laid_out(
    "pier_length",
    "Length",
    symbol="L",
    unit="m",
    remark="Between the openings, or the end of the wall, as the elevation shows.",
)
_STRIPS.laid_out("pier_centre", "Distance to its centre", symbol="x_c", unit="m")
_STRIPS.laid_out("lowest_sill", "Level of the lower sill beside it", symbol="y_s", unit="m")
_STRIPS.laid_out("pier_bearings", "Bearings on it", is_record=True)
_STRIPS.laid_out("pier_bearing_count", "Number of bearings on it", symbol="n_b")
_STRIPS.laid_out("pier_bearing_load", "Load on those", symbol="ΣF_b", unit="kN")
_STRIPS.laid_out("pier_bearing_permanent", "Permanent load on those", symbol="ΣG_b", unit="kN")
_STRIPS.laid_out("pier_bearing_imposed", "Imposed load on those", symbol="ΣQ_b", unit="kN")
for _end in ("left", "right"):
    _STRIPS.laid_out(
        f"carried_{_end}",
        f"Length that it carries to its {_end}",
        symbol=f"T_{_end[0]}",
        unit="m",
        remark="Half the width of the openings there, or all of it if they reach the wall's end.",
    )
_STRIPS.laid_out("is_open_left", "The gap to its left reaches the wall's end", is_condition=True)
_STRIPS.laid_out("is_open_right", "The gap to its right reaches the wall's end", is_condition=True)
_STRIPS.laid_out("at_left_end", "Reaches the wall's left end", is_condition=True)
_STRIPS.laid_out("at_right_end", "Reaches the wall's right end", is_condition=True)
_STRIPS.laid_out(
    "taller_opening", "Height of the taller opening beside it", symbol="h_max", unit="m"
)
_STRIPS.laid_out(
    "shorter_opening", "Height of the shorter opening beside it", symbol="h_min", unit="m"
)
_STRIPS.laid_out(
    "carried_area",
    "Share of the masonry over and under openings",
    symbol="A_c",
    unit="m^2",
    remark="The width that it carries times the height, less its share of the openings.",
)
_STRIPS.laid_out(
    "carried_area_held", "That share, by deflection between floors", symbol="A_c,h", unit="m^2"
)
_STRIPS.laid_out(
    "carried_area_cantilever",
    "That share, by deflection as a cantilever",
    symbol="A_c,c",
    unit="m^2",
)


@rules.clause(symbol="T", unit="m", source=DERIVED)
def tributary_length(carried_left: Expr, pier_length: Expr, carried_right: Expr) -> Expr:
    """Tributary length"""
    return carried_left + pier_length + carried_right


@rules.clause(symbol="r_N", source=DERIVED)
def pier_load_share(tributary_length: Expr, length: Expr) -> Expr:
    """Share of the vertical load"""
    return tributary_length / length


@rules.clause(symbol="ΣF_b,k", unit="kN", source=DERIVED)
def pier_bearing_actions(
    pier_bearing_permanent: Expr,
    pier_bearing_imposed: Expr,
    bearing_permanent_factor: Expr,
    bearing_imposed_factor: Expr,
) -> Expr:
    """Design value of the characteristic loads on its bearings"""
    permanent = bearing_permanent_factor * pier_bearing_permanent
    return permanent + bearing_imposed_factor * pier_bearing_imposed


@rules.clause(symbol="r_F", source=DERIVED)
def pier_total_share(
    pier_load_share: Expr,
    vertical_load: Expr,
    pier_bearing_load: Expr,
    pier_bearing_actions: Expr,
    has_bearing_actions: Expr,
    total_load: Expr,
    has_bearings: Expr,
) -> Expr:
    """Share of the vertical load, with any bearings"""
    borne = pier_bearing_load.unless(has_bearing_actions, pier_bearing_load + pier_bearing_actions)
    share = (pier_load_share * vertical_load + borne) / total_load
    return pier_load_share.unless(has_bearings, share.applies_if(share > 0, "it carries no load"))


@rules.clause(symbol="r_w", source=DERIVED)
def pier_face_share(pier_length: Expr, tributary_length: Expr) -> Expr:
    """Own share of the face that loads it"""
    return pier_length / tributary_length


def _side(side: str) -> list[Replacement]:
    """Return the replacements that leave a pier free, unless it reaches that end of the wall."""
    at_end = [f"at_{side}_end"]
    return [
        Replacement(f"supports.{side}", lambda edge, end: edge.unless(~end, FREE), at_end),
        Replacement(f"supports.{side}.restraint", lambda own, end: own.unless(~end, 0), at_end),
    ]


PIERS = with_replacements(
    between_posts(solid(_STRIPS)),
    [
        Replacement("loads.wind", truediv, ["pier_face_share"]),
        Replacement("loads.line_load", truediv, ["pier_face_share"]),
        Replacement("loads.shear", lambda shear, share: share * shear, ["pier_shear_share"]),
        Replacement("loads.moment_in_plane", mul, ["pier_shear_share"]),
        *shares_of(
            VERTICAL_LOADS,
            share="pier_load_share",
            length="pier_length",
        ),
        *_side("left"),
        *_side("right"),
    ],
)


@of_the_wall.condition(source=DERIVED)
def is_pier(pier_length: Expr) -> Expr:
    """Is a pier between openings"""
    return known(pier_length)


@rules.clause(symbol="h", unit="m", source=DERIVED)
def pier_clear_height(spandrels: Expr, height: Expr, taller_opening: Expr) -> Expr:
    """Height that deforms in plane"""
    return spandrels.select(weak=height, strong=taller_opening)


@rules.clause(symbol="h_0", unit="m", source=DERIVED)
def pier_shear_span(
    spandrels: Expr, shear_span: Expr, pier_clear_height: Expr, height: Expr
) -> Expr:
    """Shear span"""
    clamped = (pier_clear_height / 2).warn_if(
        pier_clear_height >= height,
        "An opening is as high as the wall, so a beam or slab must act as its strong spandrel.",
    )
    return spandrels.select(weak=shear_span, strong=clamped)


@rules.clause(symbol="k", source=DERIVED)
def pier_stiffness(pier_clear_height: Expr, pier_shear_span: Expr, pier_length: Expr) -> Expr:
    """Stiffness in bending and shear, over E t"""
    aspect = pier_clear_height / pier_length
    bending = greatest(6 * pier_shear_span / pier_clear_height - 2, 1)
    return 1 / (bending * aspect**3 + 3 * aspect)


@of_the_wall.clause(symbol="k_sum", source=DERIVED)
def stiffness_of_piers(pier_stiffness: Expr) -> Expr:
    """Stiffness of all the piers"""
    return PIERS.sum(pier_stiffness)


@rules.clause(symbol="r_V", source=DERIVED)
def pier_shear_share(pier_stiffness: Expr, stiffness_of_piers: Expr) -> Expr:
    """Share of the shear"""
    return pier_stiffness / stiffness_of_piers


@rules.clause(symbol="r_θ", source=DERIVED)
def pier_drift_share(spandrels: Expr, shorter_opening: Expr, height: Expr) -> Expr:
    """The wall's drift over the pier's"""
    return spandrels.select(weak=1, strong=shorter_opening / height)


_CLEAR = {"geometry.height": "pier_clear_height", "geometry.shear_span": "pier_shear_span"}
PIERS_IN_PLANE = with_replacements(
    evolve(PIERS, suffix="_in_plane", replacing=PIERS.replacing | _CLEAR),
    [Replacement("loads.drift", truediv, ["pier_drift_share"])],
)
