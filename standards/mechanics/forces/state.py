"""The vertical loads and the moments in plane that every check of every standard reads.

A wall, a leaf or a pier has one such state under each combination. Its load on top lies between
the overburden, which is sure to be there, and that plus the `excess_load`. `gravity` has the
moments of both out of plane.
"""

from compliance.authoring import DERIVED, Expr, Rules, given, greatest, known
from standards.mechanics.forces.actions import with_further

rules = Rules("Mechanics")
_concurrent = Rules("Mechanics", incidental=True, matters_if="concurrent")
_excess = Rules("Mechanics", matters_if="excess_bends")
_end_moments = Rules("Mechanics", of_whole_wall=True, matters_if="has_end_moments")
_in_plane = Rules("Mechanics", matters_if="has_moment_in_plane")


@rules.condition(source=DERIVED)
def compression_is_given(
    compression_as_stress: Expr, compression_as_per_length: Expr, compression_as_force: Expr
) -> Expr:
    """The file gives a design vertical load"""
    forms = known(compression_as_stress) | known(compression_as_per_length)
    return forms | given(compression_as_force)


@_concurrent.condition(source=DERIVED)
def acts_together(concurrent: Expr, compression_is_given: Expr, is_outer_leaf: Expr) -> Expr:
    """The design vertical load acts with the other loads, and so may hold the wall down"""
    return concurrent & compression_is_given & ~is_outer_leaf


@_concurrent.clause(symbol="N_c", unit="kN", source=DERIVED)
def concurrent_load(vertical_load: Expr, weight: Expr) -> Expr:
    """Part of the design vertical load that is on top

    An analysis gives the force in a section with the wall's own weight in it.
    """
    return greatest(vertical_load - weight.or_else(0), 0)


@rules.clause(symbol="k_G", source=DERIVED)
def permanent_load_factor() -> float:
    """Factor on the permanent load, which a combination replaces"""
    return 1


@rules.clause(symbol="k_Q", source=DERIVED)
def imposed_load_factor() -> float:
    """Factor on the imposed load, which a combination replaces"""
    return 0


@_excess.clause(symbol="ΔN", unit="kN", source=DERIVED)
def excess_load(
    vertical_load: Expr,
    overburden: Expr,
    has_vertical_actions: Expr,
    has_bearings_alone: Expr,
    permanent_load_factor: Expr,
    imposed_load_factor: Expr,
    imposed_load: Expr,
    action_further_permanent: Expr,
    length: Expr,
) -> Expr:
    """Design load on top beyond the overburden"""
    imposed = imposed_load_factor * imposed_load.or_else(0)
    combined = (permanent_load_factor - 1) * overburden + imposed
    combined = with_further(combined, permanent_load_factor * action_further_permanent, length)
    excess = (vertical_load - overburden).unless(has_vertical_actions, combined)
    return greatest(excess, 0).or_else(0).unless(has_bearings_alone, 0)


@rules.clause(symbol="ΔN_out", unit="kN", source=DERIVED)
def outer_excess_load() -> float:
    """Design load on the outer leaf beyond its overburden"""
    return 0


def _offset(total: Expr, each_metre: Expr, length: Expr, load: Expr) -> Expr:
    moment = total.or_else(each_metre * length)
    return (moment / load).unless(abs(moment) <= 0, 0)


@_end_moments.clause(symbol="e_M,t", unit="mm", source=DERIVED)
def top_moment_offset(
    moment_top_as_total: Expr, moment_top_as_each_metre: Expr, length: Expr, vertical_load: Expr
) -> Expr:
    """Moment at the top over the design vertical load"""
    return _offset(moment_top_as_total, moment_top_as_each_metre, length, vertical_load)


@_end_moments.clause(symbol="e_M,f", unit="mm", source=DERIVED)
def bottom_moment_offset(
    moment_bottom_as_total: Expr,
    moment_bottom_as_each_metre: Expr,
    length: Expr,
    vertical_load: Expr,
) -> Expr:
    """Moment at the bottom over the design vertical load"""
    return _offset(moment_bottom_as_total, moment_bottom_as_each_metre, length, vertical_load)


@rules.condition(source=DERIVED)
def has_end_moments(
    moment_top_as_total: Expr,
    moment_top_as_each_metre: Expr,
    moment_bottom_as_total: Expr,
    moment_bottom_as_each_metre: Expr,
) -> Expr:
    """A moment is given at the top or the bottom"""
    at_top = known(moment_top_as_total) | known(moment_top_as_each_metre)
    return at_top | known(moment_bottom_as_total) | known(moment_bottom_as_each_metre)


@rules.condition(source=DERIVED)
def has_moment_in_plane(moment_in_plane: Expr) -> Expr:
    """A moment in plane is given"""
    return known(moment_in_plane)


@_in_plane.condition(source=DERIVED)
def moment_sets_span(moment_in_plane: Expr, shear: Expr) -> Expr:
    """A moment in plane is given with a shear"""
    return known(moment_in_plane) & known(shear) & (abs(shear) > 0)


@_in_plane.clause(symbol="h_M", unit="m", source=DERIVED)
def span_of_moment(moment_in_plane: Expr, shear_force: Expr, height: Expr) -> Expr:
    """Shear span from the moment in plane

    The moment changes by the shear times the height, so the other end may have the greater.
    """
    span = abs(moment_in_plane) / shear_force
    return greatest(at_this_end=span, at_the_other_end=height - span).with_note(
        "loads.moment_in_plane is taken as the greater of the moments at the two ends. If it is "
        "only that from the storey above, add the shear times the height."
    )


@rules.clause(symbol="M_y,m", unit="kN*m", source=DERIVED)
def racking_moment(
    shear_force: Expr,
    shear_span: Expr,
    height: Expr,
    moment_in_plane: Expr,
    moment_sets_span: Expr,
    is_pier: Expr,
    pier_is_coupled: Expr,
) -> Expr:
    """Moment in plane at mid-height"""
    of_shear = (shear_force * abs(shear_span - height / 2)).or_else(0)
    moment = of_shear.unless(known(moment_in_plane) & ~moment_sets_span, abs(moment_in_plane))
    return moment.unless(is_pier & pier_is_coupled, 0, "clamped by its spandrels")


@rules.clause(symbol="r_t,c", source=DERIVED)
def toe_share(
    eccentricity_top: Expr,
    eccentricity_bottom: Expr,
    thickness: Expr,
    shear_span: Expr,
    height: Expr,
) -> Expr:
    """Share of the thickness that is centred under the load at the toe

    A pier that is clamped at its top has a toe there too.
    """
    top, bottom = abs(eccentricity_top), abs(eccentricity_bottom)
    eccentricity = bottom.unless(shear_span < height, greatest(top, bottom))
    return greatest(1 - 2 * eccentricity / thickness, 0)


for _part in (_concurrent, _excess, _end_moments, _in_plane):
    rules.include(_part)
