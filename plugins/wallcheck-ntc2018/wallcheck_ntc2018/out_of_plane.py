"""An earthquake out of plane: a stress block for new masonry, and local mechanisms for existing."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Case,
    Check,
    Expr,
    MPa,
    Route,
    Rules,
    choose,
    g,
    greatest,
    known,
    least,
    mm,
    sqrt,
    when,
)
from standards.toolkit import ruled_out, spanning_vertically, swaying_acceleration, unless_crushed

rules = Rules("NTC 2018")
_mechanisms = Rules("Circolare 2019 C8.7.1.2.1")
_CRACKED = Case("cracked", "with its joints cracked", "c")


@rules.clause(symbol="σ_0", unit="MPa", source=DERIVED)
def hinge_stress(
    overburden: Expr, rocking_weight: Expr, count_self_weight: Expr, top_held: Expr, plan_area: Expr
) -> Expr:
    """Vertical stress where the wall cracks"""
    above = choose(held=when(top_held, rocking_weight / 2), cantilever=rocking_weight)
    return overburden.unless(count_self_weight, overburden + above) / plan_area


@rules.clause("7.8.2.2", symbol="k_σ", source=CROSS_CHECKED)
def lever_share(hinge_stress: Expr, compressive: Expr, seismic_factor: Expr, basis: Expr) -> Expr:
    """Share of the lever arm that the stress block leaves"""
    share = greatest(1 - hinge_stress / (0.85 * compressive / seismic_factor), 0)
    # The mean basis is for comparing methods, and tests of light walls often give no strength.
    return share.unless(basis.is_("mean") & ~known(compressive), 1)


@rules.clause("7.8.2.2", symbol="M_u", unit="kN*m/m", source=CROSS_CHECKED)
def bending_resistance(hinge_stress: Expr, thickness: Expr, lever_share: Expr) -> Expr:
    """Moment of resistance"""
    return hinge_stress * thickness**2 / 2 * lever_share


@rules.clause("7.8.1.5.2, with equilibrium", symbol="a_b", unit="g", source=UNVERIFIED)
def bending(
    bending_resistance: Expr,
    gravity_moment: Expr,
    is_off_centre: Expr,
    top_held: Expr,
    length: Expr,
    rocking_weight: Expr,
    rocking_height: Expr,
) -> Expr:
    """Vertical bending"""
    left = bending_resistance.unless(
        is_off_centre, greatest(bending_resistance - gravity_moment, 0)
    )
    share = left * length / (rocking_weight * rocking_height)
    return choose(held=when(top_held, 8), cantilever=2) * share * g


@_mechanisms.clause(symbol="d", unit="mm", source=DERIVED)
def load_lever(thickness: Expr, greatest_eccentricity: Expr) -> Expr:
    """Distance from the load on top to the face that it is nearer"""
    return thickness / 2 - greatest_eccentricity.or_else(0)


@_mechanisms.clause(symbol="α_0,o", source=DERIVED)
def overturning(
    rocking_weight: Expr,
    overburden: Expr,
    thickness: Expr,
    load_lever: Expr,
    top_displacement: Expr,
    rocking_height: Expr,
) -> Expr:
    """Overturning, before the inertia of any load on top"""
    leaning = (rocking_weight / 2 + overburden) * abs(top_displacement)
    restoring = rocking_weight * thickness / 2 + overburden * load_lever - leaning
    return greatest(restoring, 0) / (rocking_weight * rocking_height / 2)


@_mechanisms.clause(symbol="α_0,v", source=DERIVED)
def hinging(
    rocking_weight: Expr,
    overburden: Expr,
    thickness: Expr,
    load_lever: Expr,
    top_displacement: Expr,
    rocking_height: Expr,
) -> Expr:
    """Vertical bending, with the hinge at its worst level"""
    below, above = (rocking_weight + overburden) * thickness, overburden * greatest(load_lever, 0)
    upright = 2 * (below + above + 2 * sqrt(below * above)) / (rocking_weight * rocking_height)
    return greatest(upright - abs(top_displacement) / rocking_height, 0)


@_mechanisms.clause(symbol="e_m", source=CROSS_CHECKED)
def mass_share(rocking_weight: Expr, swaying_load: Expr, load_sways: Expr, is_cavity: Expr) -> Expr:
    """Share of the mass that takes part, e*"""
    own, top = rocking_weight, swaying_load
    swaying = (own / 2 + top) ** 2 / ((own + top) * (own / 4 + top))
    return choose(swaying=when(load_sways & ~is_cavity, swaying), all=1)


@_mechanisms.clause(symbol="a_0", unit="g", source=CROSS_CHECKED)
def onset(
    overturning: Expr,
    hinging: Expr,
    top_held: Expr,
    mass_share: Expr,
    lever_share: Expr,
    basis: Expr,
    bears_outside: Expr,
) -> Expr:
    """Acceleration that starts the mechanism

    The factor of 1.35 allows for crushing, unless the stress block takes more than that.
    """
    multiplier = choose(held=when(top_held, hinging), cantilever=overturning)
    share = least(basis.select(design=1 / 1.35, mean=1), crushing=lever_share)
    return (multiplier * g / mass_share * share).unless(bears_outside, 0, "load outside the wall")


@rules.clause(symbol="a_1", unit="g", source=DERIVED)
def leaf_stability(
    bending: Expr,
    onset: Expr,
    is_existing: Expr,
    bottom_held: Expr,
    slab_may_lift: Expr,
    is_crushed: Expr,
) -> Expr:
    """Acceleration that a leaf stands"""
    capacity = unless_crushed(choose(existing=when(is_existing, onset), new=bending), is_crushed)
    capacity = ruled_out(capacity, slab_may_lift, "the slab may lift off the wall")
    return capacity.within_scope(bottom_held, "the bottom is not held")


@rules.clause(symbol="f_0", unit="MPa", source=DERIVED)
def no_bond() -> Expr:
    """Flexural strength of a cracked joint"""
    return 0 * MPa


@rules.clause(symbol="a_p", unit="g", source=DERIVED)
def panel_stability(
    spandrel_stability: Expr,
    no_bond: Expr,
    seismic_factor: Expr,
    confidence: Expr,
    is_existing: Expr,
    basis: Expr,
) -> Expr:
    """Acceleration that a panel under or over an opening stands"""
    standing = _CRACKED.of(spandrel_stability, mean_bond=no_bond, mean_flexural_horizontal=no_bond)
    standing = standing.unless(is_existing & basis.is_("design"), standing / 1.35)
    return greatest(standing=standing, spanning=spandrel_stability / (seismic_factor * confidence))


@rules.clause(symbol="a_R", unit="g", source=DERIVED)
def stability(
    leaf_stability: Expr,
    mass_per_area: Expr,
    is_cavity: Expr,
    outer_tied: Expr,
    is_off_centre: Expr,
    load_sways: Expr,
    sway_factor: Expr,
    has_openings: Expr,
    pier_mass_share: Expr,
    panel_stability: Expr,
) -> Expr:
    """Acceleration capacity"""
    both = swaying_acceleration(
        leaf_stability, mass_per_area, is_cavity, outer_tied, is_off_centre, load_sways, sway_factor
    )
    return spanning_vertically(both, has_openings, pier_mass_share, panel_stability)


@rules.condition("Tab. 7.8.I", source=UNVERIFIED)
def is_stocky(
    thickness: Expr, slenderness: Expr, unit: Expr, is_loadbearing: Expr, top_held: Expr
) -> Expr:
    """A held, structural wall meets the limits that hold at any site"""
    is_stone = known(unit) & unit.is_("stone")
    meets = (thickness >= 300 * mm) & (slenderness <= 10)
    return (
        is_loadbearing
        & top_held
        & (meets | (~is_stone & (thickness >= 240 * mm) & (slenderness <= 12)))
    )


@rules.clause("7.8.1.5.2", symbol="S_a", unit="g", source=CROSS_CHECKED)
def stiff_acceleration(pga: Expr, wall_level: Expr, building_height: Expr) -> Expr:
    """Acceleration of a stocky wall"""
    return pga * greatest(1.5 * (1 + wall_level / building_height) - 0.5, 1)


@rules.clause("7.8.1.5.2", symbol="a_E,n", unit="g", source=UNVERIFIED)
def new_demand(
    is_stocky: Expr,
    stiff_acceleration: Expr,
    uncracked_demand: Expr,
    floor_spectrum: Expr,
    top_held: Expr,
) -> Expr:
    """Acceleration of new masonry, over its behaviour factor"""
    return choose(
        stocky=when(is_stocky & ~known(floor_spectrum), stiff_acceleration / 3),
        held=when(top_held, uncracked_demand / 2),
        parapet=uncracked_demand,
    )


@_mechanisms.clause(symbol="a_E,e", unit="g", source=UNVERIFIED)
def existing_demand(
    top_held: Expr,
    peak_floor_acceleration: Expr,
    pga: Expr,
    floor_spectrum: Expr,
    site_acceleration: Expr,
    uncracked_demand: Expr,
    wall_level: Expr,
    centroid_level: Expr,
) -> Expr:
    """Acceleration of a mechanism at SLV, over its behaviour factor of 2"""
    of_the_floor = greatest(peak_floor_acceleration, pga).unless(
        known(floor_spectrum), site_acceleration
    )
    is_on_the_ground = ~known(floor_spectrum) & (wall_level <= centroid_level + 100 * mm)
    return (
        choose(
            held=when(top_held, of_the_floor),
            on_the_ground=when(is_on_the_ground, pga),
            free_to_vibrate=uncracked_demand,
        )
        / 2
    )


@rules.clause(symbol="a_E", unit="g", source=DERIVED)
def shaking(
    acceleration: Expr,
    is_shaken_by_site: Expr,
    is_existing: Expr,
    existing_demand: Expr,
    new_demand: Expr,
) -> Expr:
    """Design acceleration. One that is given takes no behaviour factor."""
    of_the_site = choose(existing=when(is_existing, existing_demand), new=new_demand)
    return abs(acceleration).unless(is_shaken_by_site, of_the_site)


@rules.check
def out_of_plane(is_shaken: Expr, shaking: Expr, stability: Expr, has_posts: Expr) -> Check:
    return Check(is_shaken, [Route(shaking, stability)], unaffected_by=[has_posts])


rules.include(_mechanisms)
