"""Every way in which a wall can fail, with the walls that are open to it."""

from compliance.authoring import DERIVED, Expr, Rules, known
from compliance.plugins.ways_to_fail import WayToFail
from standards.mechanics.members.piers import PIERS

rules = Rules("Mechanics", incidental=True)

_BENDING = ("wind", "out_of_plane", "line_load")
_VERTICAL_LOAD = "the wall carries its vertical load"

WAYS_TO_FAIL = (
    WayToFail("vertical_bending", "Vertical bending", arises_if="is_pushed", checked_by=_BENDING),
    WayToFail(
        "horizontal_bending", "Horizontal bending", arises_if="spans_sideways", checked_by=_BENDING
    ),
    WayToFail("base_shear", "Shear at the base", arises_if="loads_base", checked_by=["edges"]),
    WayToFail("top_shear", "Shear at the top", arises_if="loads_top", checked_by=["edges"]),
    WayToFail("side_shear", "Shear at the sides", arises_if="loads_sides", checked_by=["edges"]),
    WayToFail(
        "overturning", "Overturning in plane", arises_if="is_racked", checked_by=["in_plane"]
    ),
    WayToFail("sliding", "Sliding in plane", arises_if="is_racked", checked_by=["in_plane"]),
    WayToFail(
        "crushing",
        "Crushing",
        arises_if="is_loadbearing",
        checked_by=["compression"],
        proviso=_VERTICAL_LOAD,
    ),
    WayToFail(
        "buckling_across",
        "Buckling across the wall",
        arises_if="is_loadbearing",
        checked_by=["compression"],
    ),
    WayToFail("buckling_along", "Buckling along the wall", arises_if="is_loaded_column"),
    WayToFail(
        "bearings",
        "Crushing under a bearing",
        arises_if="has_bearings",
        checked_by=["bearing"],
        proviso="the masonry under each bearing carries it",
    ),
    WayToFail(
        "ties",
        "The ties",
        arises_if="loads_ties",
        checked_by=["ties"],
        proviso="the ties make the leaves act together",
    ),
    WayToFail("posts", "The posts", arises_if="loads_posts", checked_by=["posts"]),
    WayToFail(
        "lintels",
        "The lintels",
        arises_if="has_large_openings",
        proviso="each lintel carries the load over its opening",
    ),
    WayToFail(
        "vertical_with_lateral",
        "Vertical load with bending",
        arises_if="is_loadbearing_and_pushed",
    ),
    WayToFail(
        "vertical_with_shear",
        "Vertical load with shear in plane",
        arises_if="is_loadbearing_and_racked",
    ),
    WayToFail(
        "lateral_with_shear",
        "Bending with shear in plane",
        arises_if="is_pushed_and_racked",
        proviso="the wall withstands any loads in plane and out of plane that coincide",
    ),
    WayToFail(
        "other_winds",
        "Wind from other directions",
        arises_if="has_one_wind_direction",
        proviso="the wall withstands wind from the directions that site.wind_zone leaves out",
    ),
    WayToFail("uplift", "Uplift of the roof", arises_if="lifts_off"),
)


def _is_held(held: Expr) -> Expr:
    return known(held) & held


@rules.condition(source=DERIVED)
def is_pushed(
    wind: Expr, has_wind_action: Expr, line_load: Expr, is_shaken: Expr, sx1: Expr
) -> Expr:
    """A load acts on the wall's face"""
    return known(wind) | has_wind_action | known(line_load) | is_shaken | known(sx1)


@rules.condition(source=DERIVED)
def is_racked(shear: Expr, has_shear_action: Expr, has_seismic_shear: Expr) -> Expr:
    """A shear acts along the wall"""
    return known(shear) | has_shear_action | has_seismic_shear


@rules.condition(source=DERIVED)
def is_loadbearing(overburden: Expr, vertical_load: Expr, has_vertical_actions: Expr) -> Expr:
    """A vertical load is given"""
    return has_vertical_actions | known(vertical_load) | (overburden > 0)


@rules.condition(source=DERIVED)
def loads_base(is_pushed: Expr, bottom_held: Expr) -> Expr:
    """A load on the face reaches the base"""
    return is_pushed & _is_held(bottom_held)


@rules.condition(source=DERIVED)
def loads_top(is_pushed: Expr, top_held: Expr) -> Expr:
    """A load on the face reaches the top"""
    return is_pushed & _is_held(top_held)


@rules.condition(source=DERIVED)
def loads_sides(is_pushed: Expr, left_held: Expr, right_held: Expr) -> Expr:
    """A load on the face reaches a side"""
    return is_pushed & (_is_held(left_held) | _is_held(right_held))


@rules.condition(source=DERIVED)
def loads_posts(is_pushed: Expr, has_posts: Expr) -> Expr:
    """A load on the face reaches a post"""
    return is_pushed & has_posts


@rules.condition(source=DERIVED)
def loads_ties(is_pushed: Expr, is_cavity: Expr, outer_tied: Expr) -> Expr:
    """A load on the face passes through the ties"""
    return is_pushed & is_cavity & outer_tied


@rules.condition(source=DERIVED)
def spans_sideways(
    loads_sides: Expr, loads_posts: Expr, is_pushed: Expr, has_openings: Expr
) -> Expr:
    """Some masonry spans to a side, a post or a pier"""
    return loads_sides | loads_posts | (is_pushed & has_openings)


@rules.condition(source=DERIVED)
def is_loaded_column(
    is_loadbearing: Expr, length: Expr, thickness: Expr, has_openings: Expr
) -> Expr:
    """Wall, or one of its piers, is loaded and is under four times as long as it is thick"""
    is_short = length < 4 * thickness
    return is_loadbearing & (is_short | (has_openings & PIERS.any(is_short)))


@rules.condition(source=DERIVED)
def is_loadbearing_and_pushed(is_loadbearing: Expr, is_pushed: Expr) -> Expr:
    """A vertical load acts with a load on the face"""
    return is_loadbearing & is_pushed


@rules.condition(source=DERIVED)
def is_loadbearing_and_racked(is_loadbearing: Expr, is_racked: Expr) -> Expr:
    """A vertical load acts with a shear along the wall"""
    return is_loadbearing & is_racked


@rules.condition(source=DERIVED)
def is_pushed_and_racked(is_pushed: Expr, is_racked: Expr) -> Expr:
    """Loads act both on the face and along the wall"""
    return is_pushed & is_racked
