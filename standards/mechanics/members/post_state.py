"""The posts' supports, mass and load under a standard that checks wind as well as earthquakes.

Its checks of posts and edges run under the combinations for wind, so they work out here what an
earthquake changes.
"""

from compliance.authoring import DERIVED, Expr, Rules, answered, greatest, least
from standards.mechanics.forces.actions import with_further
from standards.mechanics.members.outer_leaf import OUTER_LEAF
from standards.mechanics.members.stiffeners import cracking_stress

rules = Rules("Mechanics")


@rules.condition(source=DERIVED)
def top_held_when_shaken(top_held: Expr, slab_may_lift: Expr) -> Expr:
    """Top is held in an earthquake, as no slab lifts off it"""
    return top_held & ~slab_may_lift


@rules.clause(symbol="N_s,E", unit="kN", source=DERIVED)
def shaken_load(
    swaying_load: Expr,
    has_vertical_actions: Expr,
    overburden: Expr,
    imposed_load: Expr,
    psi_seismic: Expr,
    load_on_bearings: Expr,
    action_further_permanent: Expr,
    length: Expr,
) -> Expr:
    """Load on top in an earthquake"""
    permanent = with_further(overburden, action_further_permanent, length)
    combined = permanent + psi_seismic * imposed_load.or_else(0) + load_on_bearings
    return swaying_load.unless(has_vertical_actions, combined)


@rules.clause(symbol="s_p", source=DERIVED)
def post_slope(reaction_slope: Expr) -> Expr:
    """Slope of the line that parts a post's load from the base's"""
    return reaction_slope


@rules.clause(symbol="η_p", source=DERIVED)
def masonry_utilisation(
    wind_utilisation: Expr, post_acceleration: Expr, seismic_capacity: Expr
) -> Expr:
    """Utilisation of the masonry between the posts, or 1 if that is not known"""
    shaken = (post_acceleration / seismic_capacity).unless(post_acceleration <= 0, 0)
    utilisation = least(greatest(wind_utilisation, shaken), 1)
    return utilisation.unless(~answered(utilisation), 1)


@rules.clause(symbol="A_h", unit="m^2", source=DERIVED)
def hogging_area(
    continuity_moment: Expr, wind_capacity: Expr, masonry_utilisation: Expr, is_cavity: Expr
) -> Expr:
    """Moment that the masonry needs over a post, for each unit of pressure

    Continuity at most doubles what a span carries, so up to half its capacity it needs none.
    """
    moment = continuity_moment.unless(
        is_cavity, continuity_moment + OUTER_LEAF.of(continuity_moment)
    )
    area = (2 - 1 / masonry_utilisation) * moment / wind_capacity
    return area.unless((masonry_utilisation <= 0.5) | ~answered(area) | (wind_capacity <= 0), 0)


@rules.clause(symbol="f_s", unit="MPa", source=DERIVED)
def stiffener_strength(
    stiffener_bond: Expr,
    favourable_factor: Expr,
    self_weight_stress: Expr,
    top_held_when_shaken: Expr,
    bottom_restraint: Expr,
    is_on_sheet: Expr,
) -> Expr:
    """Stress that cracks a stiffener, under its own weight alone"""
    stress = favourable_factor * self_weight_stress.or_else(0)
    return cracking_stress(
        stiffener_bond, stress, top_held_when_shaken, bottom_restraint, is_on_sheet
    )
