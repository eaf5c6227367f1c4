"""A pier in its plane: flexure, sliding, diagonal cracking and drift."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Case,
    Check,
    Expr,
    Flag,
    Number,
    Option,
    Route,
    Rules,
    choose,
    g,
    greatest,
    known,
    least,
    mm,
    percent,
    sqrt,
    when,
)
from standards.toolkit import (
    by_piers,
    drift_of_piers,
    held_within,
    in_shear,
    lesser_friction,
    on_compressed_length,
    on_stress_block,
    ruled_out,
    unless_crushed,
    weight_in_shear_span,
)

rules = Rules("NTC 2018")
_existing = Rules("Circolare 2019")
_UNFACTORED = Case("unfactored", "without the partial factor", "u")
IN_TESTS = "Of 163 modern piers, 104 failed in tests below the limit on drift of NTC 2018."
OPTIONS = [
    Option("regular", "Existing masonry cracks in steps, along its joints", Flag(), default=False),
    Option(
        "interlock",
        "Height of a unit over its least overlap",
        Number(above=0),
        symbol="φ",
        default=lambda unit_height, unit_length: 2 * unit_height / unit_length,
    ),
]


@rules.clause(symbol="N", unit="kN", source=DERIVED)
def axial_load(
    overburden: Expr, self_weight_stress: Expr, plan_area: Expr, shear_span: Expr, height: Expr
) -> Expr:
    """Axial load at the section that rocks"""
    weight = self_weight_stress.or_else(0) * plan_area
    return overburden + weight_in_shear_span(weight, shear_span, height)


@rules.clause("7.8.2.2", symbol="V_f", unit="kN", source=CROSS_CHECKED)
def flexure(
    axial_load: Expr,
    vertical_load: Expr,
    compressive: Expr,
    material_factor: Expr,
    plan_area: Expr,
    toe_share: Expr,
    length: Expr,
    shear_span: Expr,
) -> Expr:
    """Flexure"""
    squash = 0.85 * compressive / material_factor * plan_area * toe_share
    return on_stress_block(axial_load, vertical_load, squash, length, shear_span)


@rules.clause("7.8.2.2", symbol="V_j", unit="kN", source=CROSS_CHECKED)
def joint_sliding(
    cohesion: Expr,
    characteristic_friction: Expr,
    mean_friction: Expr,
    material_factor: Expr,
    axial_load: Expr,
    overburden: Expr,
    length: Expr,
    thickness: Expr,
    shear_span: Expr,
) -> Expr:
    """Sliding along a bed joint"""
    friction = (
        lesser_friction(0.4, characteristic_friction.or_else(mean_friction)) / material_factor
    )
    stress = cohesion / material_factor
    base = on_compressed_length(
        stress, friction * axial_load, axial_load, length, thickness, shear_span
    )
    return least(base=base, top=stress * length * thickness + friction * overburden)


@rules.clause("11.10.3", symbol="f_v,lim", unit="MPa", source=CROSS_CHECKED)
def shear_stress_limit(
    unit_strength: Expr,
    perpends_filled: Expr,
    is_existing: Expr,
    basis: Expr,
    material_factor: Expr,
) -> Expr:
    """Most shear stress that the units carry"""
    limit = choose(filled=when(perpends_filled, 0.065), dry=0.045) * unit_strength / material_factor
    return limit.unless(is_existing | basis.is_("mean"), limit / 0.7)


@rules.clause("7.8.2.2", symbol="V_u", unit="kN", source=CROSS_CHECKED)
def unit_failure(
    shear_stress_limit: Expr, axial_load: Expr, length: Expr, thickness: Expr, shear_span: Expr
) -> Expr:
    """Sliding through the units"""
    return on_compressed_length(shear_stress_limit, None, axial_load, length, thickness, shear_span)


def _principal(strength: Expr, stress: Expr) -> Expr:
    """Return the shear stress at which the principal tension reaches a strength."""
    return (strength * sqrt(1 + stress / strength)).unless(strength <= 0, 0)


@_existing.clause("C8.7.1.3.1.1", symbol="A_b", unit="m^2", source=CROSS_CHECKED)
def sheared_area(plan_area: Expr, height: Expr, length: Expr) -> Expr:
    """Area over the factor b for the spread of shear"""
    return plan_area / held_within(height / length, 1, 1.5)


@_existing.clause("[C8.7.1.16]", symbol="V_t", unit="kN", source=CROSS_CHECKED)
def diagonal_cracking(
    sheared_area: Expr, tension: Expr, material_factor: Expr, overburden_stress: Expr
) -> Expr:
    """Diagonal cracking"""
    return sheared_area * _principal(tension / material_factor, overburden_stress)


@_existing.clause("[C8.7.1.17]", symbol="V_t,j", unit="kN", source=CROSS_CHECKED)
def stepped_cracking(
    sheared_area: Expr,
    cohesion: Expr,
    material_factor: Expr,
    overburden_stress: Expr,
    interlock: Expr,
) -> Expr:
    """Stepped cracking"""
    return (
        sheared_area
        * (cohesion / material_factor + 0.577 * overburden_stress)
        / (1 + 0.577 * interlock)
    )


@_existing.clause("[C8.7.1.18]", symbol="V_t,lim", unit="kN", source=CROSS_CHECKED)
def unit_cracking(
    sheared_area: Expr, unit_strength: Expr, material_factor: Expr, overburden_stress: Expr
) -> Expr:
    """Cracking through the units"""
    return sheared_area / 2.3 * _principal(0.1 * unit_strength / material_factor, overburden_stress)


@rules.clause("7.8.2.2", symbol="V_s", unit="kN", source=CROSS_CHECKED)
def shear_strength(
    joint_sliding: Expr,
    unit_failure: Expr,
    unit_strength: Expr,
    is_existing: Expr,
    regular: Expr,
    diagonal_cracking: Expr,
    stepped_cracking: Expr,
    unit_cracking: Expr,
) -> Expr:
    """Shear"""
    # Rubble has no units' strength. Its diagonal cracking is a limit of the same kind.
    sliding = least(joint_sliding, unit_failure).unless(
        is_existing & ~known(unit_strength), joint_sliding
    )
    cracking = diagonal_cracking.unless(regular, least(stepped_cracking, unit_cracking))
    return sliding.unless(is_existing, least(sliding=sliding, diagonal_cracking=cracking))


@rules.condition("Tab. 7.8.I", source=UNVERIFIED)
def is_too_slight(pga: Expr, unit: Expr, thickness: Expr, slenderness: Expr) -> Expr:
    """Wall is too thin or too slender to resist an earthquake at its site"""
    is_stone, site = known(unit) & unit.is_("stone"), pga.or_else(1 * g)
    needs_most = is_stone & (site > 0.15 * g) & ((thickness < 300 * mm) | (slenderness > 10))
    is_slight = (thickness < 240 * mm) | (slenderness > 12)
    return needs_most | ((is_stone | (site > 0.075 * g)) & is_slight)


@rules.condition("4.5.4", source=CROSS_CHECKED)
def is_no_shear_wall(
    is_existing: Expr,
    is_pier: Expr,
    length: Expr,
    height: Expr,
    is_seismic_situation: Expr,
    is_too_slight: Expr,
) -> Expr:
    """A new wall may not be counted on for this shear"""
    is_short = ~is_pier & (length < 0.3 * height)
    return ~is_existing & (is_short | (is_seismic_situation & ~is_pier & is_too_slight))


@rules.clause("7.8.2.2", symbol="V_Rd", unit="kN", source=CROSS_CHECKED)
def shear_capacity(
    flexure: Expr,
    shear_strength: Expr,
    is_crushed_off_centre: Expr,
    is_no_shear_wall: Expr,
    has_openings: Expr,
    pier_shear_share: Expr,
    rocking_together_share: Expr,
) -> Expr:
    """Shear capacity"""
    solid = unless_crushed(least(flexure, shear_strength), is_crushed_off_centre)
    capacity = in_shear(solid, has_openings, pier_shear_share, rocking_together_share, flexure)
    reason = "a new shear wall must be 0.3 h long, and in an earthquake meet Tab. 7.8.I"
    return ruled_out(capacity, is_no_shear_wall, reason)


@rules.clause(symbol="γ_1", source=DERIVED)
def no_factor() -> float:
    """Partial factor of a nonlinear analysis"""
    return 1


@rules.clause("7.8.2.2", symbol="θ_m", unit="%", source=CROSS_CHECKED)
def drift_of_mode(
    flexure: Expr,
    shear_strength: Expr,
    overburden_stress: Expr,
    compressive: Expr,
    material_factor: Expr,
    masonry_type: Expr,
) -> Expr:
    """Drift limit of the governing mode, at SLC"""
    left = greatest(1 - overburden_stress * material_factor / compressive, 0)
    in_shear = choose(hollow_blocks=when(masonry_type.or_else(0) > 7, 0.4), other=0.5)
    limit = least(1.25 * left, in_shear).unless(
        flexure < shear_strength, least(1.25 * left, 1), "flexure"
    )
    return limit * percent


@rules.clause("7.8.2.2", symbol="θ_R", unit="%", source=CROSS_CHECKED)
def drift_capacity(
    drift_of_mode: Expr,
    no_factor: Expr,
    is_crushed: Expr,
    has_openings: Expr,
    pier_drift_share: Expr,
) -> Expr:
    """Drift capacity"""
    limit = unless_crushed(_UNFACTORED.of(drift_of_mode, material_factor=no_factor), is_crushed)
    return by_piers(
        limit.warn_if(limit > 0, IN_TESTS), has_openings, drift_of_piers(pier_drift_share)
    )


@rules.check
def in_plane(shear: Expr, shear_force: Expr, shear_capacity: Expr, is_cavity: Expr) -> Check:
    return Check(known(shear), [Route(shear_force, shear_capacity)], unaffected_by=[is_cavity])


@rules.check
def drift(drift: Expr, drift_ratio: Expr, drift_capacity: Expr, is_cavity: Expr) -> Check:
    return Check(known(drift), [Route(drift_ratio, drift_capacity)], unaffected_by=[is_cavity])


rules.include(_existing)
