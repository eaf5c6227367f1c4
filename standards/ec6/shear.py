"""Section 6.2: shear in plane, on the compressed length."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    ITSELF,
    UNVERIFIED,
    Check,
    Expr,
    Route,
    Rules,
    choose,
    greatest,
    known,
    least,
    when,
)
from standards.ec6.combinations import where_it_helps
from standards.ec6.cracked_joints import STRESS_BLOCK
from standards.mechanics.in_plane.overturning import on_stress_block, weight_in_shear_span
from standards.mechanics.in_plane.sliding import (
    cautious_strength,
    lesser_friction,
    on_compressed_length,
    unless_it_slides,
)
from standards.mechanics.members.perforated import in_shear
from standards.mechanics.wall.limits import unless_crushed

rules = Rules("EN 1996-1-1:2005 6.2")


@rules.clause(symbol="f_vd0", unit="MPa", source=CROSS_CHECKED)
def design_cohesion(
    basis: Expr,
    characteristic_cohesion: Expr,
    mean_cohesion: Expr,
    perpends_filled: Expr,
    shear_factor: Expr,
) -> Expr:
    """Design initial shear strength"""
    cohesion = basis.select(design=characteristic_cohesion, mean=mean_cohesion)
    return choose(
        filled_perpends=when(perpends_filled, cohesion / shear_factor),
        unfilled_perpends=0.5 * cohesion / shear_factor,
    )


@rules.clause("with equilibrium", symbol="N_v", unit="kN", source=DERIVED)
def holding_down(
    overburden: Expr,
    weight: Expr,
    count_self_weight: Expr,
    shear_span: Expr,
    height: Expr,
    vertical_load: Expr,
    has_vertical_actions: Expr,
    design_cohesion: Expr,
    shear_stress_limit: Expr,
    favourable_factor: Expr,
) -> Expr:
    """Load that holds the wall down"""
    is_described = known(weight) & known(design_cohesion) & known(shear_stress_limit)
    with_weight = overburden + weight_in_shear_span(weight, shear_span, height)
    permanent = overburden.unless(count_self_weight & is_described, with_weight)
    return (
        where_it_helps(permanent, favourable_factor)
        .note_if(
            count_self_weight & ~is_described,
            "The wall's weight helps in shear only if its density, fvk0 and fb are known, so it "
            "is left out, which is cautious. Give those three to count it.",
        )
        .note_if(
            (overburden <= 0) & known(vertical_load) & ~has_vertical_actions,
            "Only loads.overburden holds the wall down, not loads.compression, which is "
            "cautious. If the design forces act together, set loads.concurrent.",
        )
    )


@rules.clause(symbol="F_μ", unit="kN", source=CROSS_CHECKED)
def design_friction(
    basis: Expr,
    characteristic_friction: Expr,
    mean_friction: Expr,
    holding_down: Expr,
    shear_factor: Expr,
) -> Expr:
    """Design friction force"""
    given = cautious_strength(basis, characteristic_friction, mean_friction)
    return lesser_friction(0.4 * holding_down, given * holding_down) / shear_factor


@rules.clause(symbol="k_u", source=UNVERIFIED)
def unfilled_limit_factor() -> float:
    """Share of the units' strength that limits shear, with unfilled perpends"""
    return 0.045


@rules.clause(symbol="f_vd,max", unit="MPa", source=CROSS_CHECKED)
def shear_stress_limit(
    basis: Expr,
    characteristic_unit_compressive: Expr,
    mean_unit_compressive: Expr,
    unfilled_limit_factor: Expr,
    perpends_filled: Expr,
    shear_factor: Expr,
) -> Expr:
    """Most shear stress that the units carry"""
    strength = basis.select(design=characteristic_unit_compressive, mean=mean_unit_compressive)
    return choose(
        filled_perpends=when(perpends_filled, 0.065 * strength / shear_factor),
        unfilled_perpends=unfilled_limit_factor * strength / shear_factor,
    )


@rules.clause(symbol="V_s", unit="kN", source=CROSS_CHECKED)
def sliding(
    design_cohesion: Expr,
    design_friction: Expr,
    holding_down: Expr,
    length: Expr,
    mortared_width: Expr,
    shear_span: Expr,
) -> Expr:
    """Bed-joint sliding"""
    return on_compressed_length(
        design_cohesion, design_friction, holding_down, length, mortared_width, shear_span
    )


@rules.clause("with equilibrium", symbol="V_t", unit="kN", source=DERIVED)
def top_sliding(
    design_cohesion: Expr,
    design_friction: Expr,
    overburden: Expr,
    holding_down: Expr,
    mortared_area: Expr,
    favourable_factor: Expr,
) -> Expr:
    """Sliding at the top, where the wall's weight does not help"""
    on_top = where_it_helps(overburden, favourable_factor)
    return design_cohesion * mortared_area + design_friction * on_top / holding_down


@rules.clause(symbol="V_u", unit="kN", source=CROSS_CHECKED)
def unit_crushing(
    shear_stress_limit: Expr,
    holding_down: Expr,
    length: Expr,
    mortared_width: Expr,
    shear_span: Expr,
) -> Expr:
    """Unit crushing"""
    return on_compressed_length(
        shear_stress_limit, None, holding_down, length, mortared_width, shear_span
    )


@rules.clause("with equilibrium", symbol="V_c", unit="kN", source=DERIVED)
def toe_crushing(
    holding_down: Expr,
    total_load: Expr,
    limiting_compressive: Expr,
    compression_factor: Expr,
    mortared_area: Expr,
    length: Expr,
    shear_span: Expr,
    toe_share: Expr,
    joint_cracks: Expr,
) -> Expr:
    """Toe crushing"""
    squash = mortared_area * limiting_compressive / compression_factor
    share = toe_share.unless(joint_cracks, greatest(toe_share, 1 - 2 * STRESS_BLOCK))
    squash = squash.unless(toe_share < 1, share * squash)
    return on_stress_block(holding_down, total_load, squash, length, shear_span)


@rules.clause("with equilibrium", symbol="V_h", unit="kN", source=DERIVED)
def heel_lifting(holding_down: Expr, length: Expr, shear_span: Expr) -> Expr:
    """Shear at which the heel lifts, below which rocking costs a pier nothing"""
    return holding_down * length / (6 * shear_span)


@rules.clause(symbol="V_Rd", unit="kN", source=CROSS_CHECKED)
def shear_capacity(
    sliding: Expr,
    unit_crushing: Expr,
    toe_crushing: Expr,
    top_sliding: Expr,
    holding_down: Expr,
    overburden: Expr,
    limiting_compressive: Expr,
    is_crushed: Expr,
    has_openings: Expr,
    pier_shear_share: Expr,
    rocking_together_share: Expr,
    heel_lifting: Expr,
    favourable_factor: Expr,
    is_on_sheet: Expr,
    joint_friction_factor: Expr,
    load_on_base: Expr,
) -> Expr:
    """Shear capacity"""
    capacity = least(sliding, unit_crushing).unless(
        known(limiting_compressive), least(sliding, unit_crushing, toe_crushing)
    )
    has_weight = holding_down > where_it_helps(overburden, favourable_factor)
    capacity = capacity.unless(has_weight & (top_sliding < capacity), top_sliding)
    capacity = unless_it_slides(capacity, is_on_sheet, joint_friction_factor * load_on_base)
    capacity = unless_crushed(capacity, is_crushed)
    rocking = greatest(ITSELF, heel_lifting)
    return in_shear(capacity, has_openings, pier_shear_share, rocking_together_share, rocking)


@rules.clause(symbol="v_0", unit="kN/m", source=DERIVED)
def joint_adhesion(design_cohesion: Expr, mortared_width: Expr) -> Expr:
    """Shear that a bed joint carries without vertical load"""
    return design_cohesion * mortared_width


@rules.clause(symbol="μ_d", source=DERIVED)
def joint_friction_factor(
    basis: Expr,
    characteristic_friction: Expr,
    mean_friction: Expr,
    shear_factor: Expr,
    favourable_factor: Expr,
) -> Expr:
    """Design friction for each unit of permanent load"""
    given = cautious_strength(basis, characteristic_friction, mean_friction)
    return where_it_helps(lesser_friction(0.4, given), favourable_factor) / shear_factor


@rules.clause(symbol="k_E", source=DERIVED)
def seismic_joint_gain(shear_factor: Expr, seismic_partial_factor: Expr) -> Expr:
    """Partial factor in shear over that in an earthquake"""
    return shear_factor / seismic_partial_factor


@rules.check
def in_plane(
    shear: Expr, shear_force: Expr, shear_capacity: Expr, summed_capacity: Expr, is_cavity: Expr
) -> Check:
    return Check(
        known(shear),
        [Route(shear_force, shear_capacity, handles=["sloping_top"])],
        shows=[summed_capacity],
        unaffected_by=[is_cavity],
    )
