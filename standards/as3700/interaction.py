"""Compression with the other loads, and of a column that may buckle along the wall."""

from compliance.authoring import DERIVED, Expr, Rules, choose, greatest, least, sqrt, when
from standards.as3700.compression import in_single_curvature, simple_factor
from standards.mechanics.vertical.columns import height_along

rules = Rules("AS 3700:2018 7.3.4")
_pushed = Rules("AS 3700:2018 7.3.4", matters_if="is_pushed")
_racked = Rules("AS 3700:2018 7.3.4", matters_if="has_racking")
_slender = Rules("AS 3700:2018 7.3.3", matters_if="is_past_the_rules")

_LEAST_RATIO = 0.05
"""The least eccentricity, over the thickness."""


@_pushed.condition(source=DERIVED)
def is_bent_under_load(wind_eccentricity: Expr) -> Expr:
    """A lateral load's moment acts with the vertical load"""
    return wind_eccentricity > 0


@rules.clause(symbol="e_m", unit="mm", source=DERIVED)
def middle_load_eccentricity(
    eccentricity_middle: Expr, load_eccentricity: Expr, top_held: Expr, is_outer_leaf: Expr
) -> Expr:
    """Eccentricity of the vertical load where the lateral load bends the wall most"""
    return abs(eccentricity_middle).unless(~top_held | is_outer_leaf, load_eccentricity.or_else(0))


@rules.clause(symbol="S_r,w", source=DERIVED)
def slenderness_in_wind(
    refined_slenderness: Expr,
    carries: Expr,
    eccentricity_is_given: Expr,
    has_concrete_floors: Expr,
    top_held: Expr,
    is_outer_leaf: Expr,
) -> Expr:
    """Slenderness ratio, with the restraint that the simple rules take a slab to give"""
    by_slab = carries.is_("concrete_slab") & top_held & ~is_outer_leaf & ~eccentricity_is_given
    return refined_slenderness.unless(by_slab & ~has_concrete_floors, 0.75 * refined_slenderness)


@_pushed.clause(symbol="F_w", unit="kN", source=DERIVED)
def bent_capacity(
    middle_load_eccentricity: Expr,
    wind_eccentricity: Expr,
    slenderness_in_wind: Expr,
    thickness: Expr,
    squash_load: Expr,
) -> Expr:
    """Compression with the lateral load's moment"""
    x = greatest((middle_load_eccentricity + wind_eccentricity) / thickness, _LEAST_RATIO)
    factor = least(crushing=1 - 2 * x, buckling=in_single_curvature(x, slenderness_in_wind))
    return greatest(factor, 0) * squash_load


@_pushed.clause(symbol="m_w", source=DERIVED)
def relative_moment(lateral_moment: Expr, length: Expr, squash_load: Expr, thickness: Expr) -> Expr:
    """Lateral load's moment over Fo t"""
    return lateral_moment * length / (squash_load * thickness)


@rules.clause(symbol="k_0", source=DERIVED)
def still_factor(
    middle_load_eccentricity: Expr, thickness: Expr, slenderness_in_wind: Expr
) -> Expr:
    """Factor for buckling, with the vertical load's own eccentricity throughout"""
    return in_single_curvature(middle_load_eccentricity / thickness, slenderness_in_wind)


def _greater_root(still: Expr, slope: Expr | float, moment: Expr) -> Expr:
    """Return the greater k that solves k = still − slope · moment/k, or 0 if none does."""
    square = still**2 - 4 * slope * moment
    return choose(stands=when((still > 0) & (square >= 0), (still + sqrt(square)) / 2), falls=0)


@_pushed.clause(symbol="F_w,max", unit="kN", source=DERIVED)
def greatest_capacity(
    still_factor: Expr,
    middle_load_eccentricity: Expr,
    relative_moment: Expr,
    slenderness_in_wind: Expr,
    thickness: Expr,
    squash_load: Expr,
) -> Expr:
    """Greatest load that stands with the lateral load's moment"""
    slope = 2.083 - 0.037 * (1.33 * slenderness_in_wind - 8)
    factor = least(
        buckling=_greater_root(still_factor, slope, relative_moment),
        crushing=_greater_root(1 - 2 * middle_load_eccentricity / thickness, 2, relative_moment),
        least_eccentricity=least(in_single_curvature(_LEAST_RATIO, slenderness_in_wind), 0.9),
    )
    return factor * squash_load


@rules.clause(symbol="F_l", unit="kN", source=DERIVED)
def light_load_limit(still_capacity: Expr) -> Expr:
    """Load that is light enough to count in bending

    Up to here the check in bending covers the lateral and the vertical load together.
    """
    return 0.15 * still_capacity


@_pushed.clause(symbol="F_b", unit="kN", source=DERIVED)
def capacity_with_wind(
    bent_capacity: Expr,
    greatest_capacity: Expr,
    light_load_limit: Expr,
    wind_is_carried_in_bending: Expr,
) -> Expr:
    """Compression with a lateral load"""
    any_lighter = greatest(bent_capacity, greatest_capacity, light_load_limit)
    return bent_capacity.unless(wind_is_carried_in_bending, any_lighter)


@rules.condition(source=DERIVED)
def has_racking(is_racked: Expr, has_moment_in_plane: Expr) -> Expr:
    """A shear or a moment acts in plane"""
    return is_racked | has_moment_in_plane


@_racked.condition(source=DERIVED)
def is_racked_under_load(racks_under_load: Expr) -> Expr:
    """A moment in plane acts with the vertical load"""
    return racks_under_load


@_racked.clause(symbol="r_L", source=DERIVED)
def racked_share(compressed_share: Expr) -> Expr:
    """Share of the length that carries the load"""
    return compressed_share


@rules.condition(source=DERIVED)
def is_past_the_rules(reduction_factor: Expr) -> Expr:
    """Wall is so slender that the simple rules leave it next to nothing"""
    return reduction_factor < 0.02


@_slender.condition(source=DERIVED)
def stands_unloaded(
    is_past_the_rules: Expr,
    has_vertical_actions: Expr,
    overburden: Expr,
    imposed_load: Expr,
    has_bearings: Expr,
    vertical_load: Expr,
    capacity_across: Expr,
    action_further_permanent: Expr,
    has_uplift: Expr,
) -> Expr:
    """Wall has nothing on top, and only its slenderness leaves it short of its own weight"""
    is_bare = has_vertical_actions & (overburden + imposed_load.or_else(0) <= 0) & ~has_bearings
    is_bare = is_bare & (action_further_permanent.or_else(0) <= 0) & ~has_uplift
    return is_past_the_rules & is_bare & (vertical_load > capacity_across)


@rules.clause(symbol="S_L", source=DERIVED)
def slenderness_along(
    slenderness_ratio: Expr,
    refined_slenderness: Expr,
    eccentricity_is_given: Expr,
    thickness: Expr,
    length: Expr,
    is_pier: Expr,
    taller_opening: Expr,
) -> Expr:
    """Slenderness ratio along the wall"""
    across = slenderness_ratio.unless(eccentricity_is_given, refined_slenderness)
    return height_along(across * thickness, is_pier, taller_opening) / length


@rules.condition(source=DERIVED)
def may_buckle_along(length: Expr, thickness: Expr) -> Expr:
    """Wall is shorter than it is thick"""
    return length < thickness


@rules.clause(symbol="F_L", unit="kN", source=DERIVED)
def capacity_along(
    slenderness_along: Expr,
    carries: Expr,
    is_outer_leaf: Expr,
    eccentricity_is_given: Expr,
    centred_thickness_share: Expr,
    squash_load: Expr,
) -> Expr:
    """Buckling along the wall"""
    refined = greatest(least(in_single_curvature(_LEAST_RATIO, slenderness_along), 0.9), 0)
    simple = simple_factor(slenderness_along, carries, is_outer_leaf)
    factor = simple.unless(
        eccentricity_is_given & ~carries.is_("face"), centred_thickness_share * refined
    )
    return factor * squash_load


for _part in (_pushed, _racked, _slender):
    rules.include(_part)
