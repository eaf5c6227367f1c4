"""In plane: the three strengths."""

from compliance.authoring import DERIVED, PAPER, Expr, Rules, greatest, known, least, sqrt
from standards.mechanics.forces.shear_actions import with_earthquake
from standards.mechanics.in_plane.overturning import weight_in_shear_span
from standards.mechanics.in_plane.rubble import unless_rubble
from standards.mechanics.in_plane.sliding import lesser_friction, on_compressed_length
from standards.mechanics.members.perforated import in_shear
from standards.mechanics.wall.limits import held_within, unless_crushed

rules = Rules("EN 1998-3 draft, per Anghaie and Pantazopoulou,")


@rules.clause("Eq. 8", symbol="ν", source=PAPER)
def axial_ratio(mortared_stress: Expr, mean_compressive: Expr) -> Expr:
    """Normalised axial load"""
    return mortared_stress / mean_compressive


@rules.clause("with equilibrium", symbol="N_v", unit="kN", source=DERIVED)
def holding_down(
    overburden: Expr, count_weight: Expr, weight: Expr, shear_span: Expr, height: Expr
) -> Expr:
    """Axial load at the section that rocks"""
    with_weight = overburden + weight_in_shear_span(weight, shear_span, height)
    return overburden.unless(count_weight, with_weight)


@rules.clause("Eq. 12", symbol="V_r", unit="kN", source=PAPER)
def flexure(
    holding_down: Expr,
    axial_ratio: Expr,
    length: Expr,
    shear_span: Expr,
    count_weight: Expr,
    mortared_area: Expr,
    mean_compressive: Expr,
) -> Expr:
    """Flexure"""
    ratio = axial_ratio.unless(count_weight, holding_down / (mortared_area * mean_compressive))
    strength = holding_down / 2 * greatest(1 - 1.15 * ratio, 0) * (length / shear_span)
    return strength.unless(holding_down <= 0, 0, "no overburden")


@rules.clause("Eq. 13", symbol="μ_j", source=DERIVED)
def joint_friction(friction: Expr, mean_friction: Expr) -> Expr:
    """Friction coefficient in sliding"""
    return lesser_friction(friction, mean_friction)


@rules.clause("Eq. 13, with equilibrium", symbol="V_j", unit="kN", source=DERIVED)
def joint_sliding(
    mean_cohesion: Expr,
    joint_friction: Expr,
    overburden: Expr,
    length: Expr,
    mortared_width: Expr,
    shear_span: Expr,
    compressed_length: Expr,
    is_rubble: Expr,
    holding_down: Expr,
    count_weight: Expr,
) -> Expr:
    """Along a bed joint"""
    cohesion, force = unless_rubble(mean_cohesion, is_rubble), joint_friction * holding_down
    solved = on_compressed_length(cohesion, force, holding_down, length, mortared_width, shear_span)
    given = cohesion * least(compressed_length, length) * mortared_width + force
    at_the_base = solved.unless(known(compressed_length), given)
    at_the_top = cohesion * length * mortared_width + joint_friction * overburden
    return at_the_base.unless(count_weight, least(base=at_the_base, top=at_the_top))


@rules.clause("Eq. 15", symbol="f_v,max", unit="MPa", source=PAPER)
def shear_stress_limit(mean_unit_compressive: Expr) -> Expr:
    """Most shear stress that the units carry"""
    return 0.065 * mean_unit_compressive


@rules.clause("Eq. 15, with equilibrium", symbol="V_u", unit="kN", source=DERIVED)
def unit_crushing(
    shear_stress_limit: Expr,
    holding_down: Expr,
    length: Expr,
    mortared_width: Expr,
    shear_span: Expr,
    compressed_length: Expr,
) -> Expr:
    """Limited by unit crushing"""
    solved = on_compressed_length(
        shear_stress_limit, None, holding_down, length, mortared_width, shear_span
    )
    given = shear_stress_limit * least(compressed_length, length) * mortared_width
    return solved.unless(known(compressed_length), given)


@rules.condition("Eq. 15", source=DERIVED)
def has_no_units(is_rubble: Expr, masonry_pattern: Expr, mean_unit_compressive: Expr) -> Expr:
    """Rubble is irregular and has no units' strength, so diagonal cracking is its only limit"""
    return is_rubble & masonry_pattern.is_("irregular") & ~known(mean_unit_compressive)


@rules.clause("Eq. 13", symbol="V_s", unit="kN", source=PAPER)
def sliding(joint_sliding: Expr, unit_crushing: Expr, has_no_units: Expr) -> Expr:
    """Sliding"""
    return least(joint_sliding, unit_crushing).unless(has_no_units, joint_sliding)


def distribution_factor(height: Expr, length: Expr) -> Expr:
    return held_within(height / length, 1, 1.5)


@rules.clause("Eq. 14", symbol="b_p", source=PAPER)
def pier_b(b: Expr, height: Expr, length: Expr) -> Expr:
    """Shear distribution factor of a pier, which one given for the whole wall cannot lower"""
    return greatest(b, distribution_factor(height, length))


@rules.clause("Eq. 14", symbol="V_dt", unit="kN", source=PAPER)
def diagonal_cracking(
    mortared_area: Expr,
    b: Expr,
    mean_diagonal_tension: Expr,
    mortared_stress: Expr,
    is_pier: Expr,
    pier_b: Expr,
) -> Expr:
    """Diagonal cracking"""
    tension = mean_diagonal_tension
    strength = (
        mortared_area / b.unless(is_pier, pier_b) * tension * sqrt(1 + mortared_stress / tension)
    )
    return strength.unless(tension <= 0, 0, "no tensile strength")


@rules.clause("Eq. 11", symbol="V_R", unit="kN", source=PAPER)
def lateral_strength(flexure: Expr, sliding: Expr, diagonal_cracking: Expr) -> Expr:
    """Lateral strength"""
    return least(flexure, sliding, diagonal_cracking)


@rules.clause("Eq. 10", symbol="V_Rd", unit="kN", source=PAPER)
def shear_capacity(
    lateral_strength: Expr,
    strength_factor: Expr,
    has_openings: Expr,
    pier_shear_share: Expr,
    rocking_together_share: Expr,
    flexure: Expr,
    is_crushed_off_centre: Expr,
) -> Expr:
    """Shear capacity"""
    capacity, rocking = lateral_strength / strength_factor, flexure / strength_factor
    capacity = unless_crushed(capacity, is_crushed_off_centre)
    return in_shear(capacity, has_openings, pier_shear_share, rocking_together_share, rocking)


@rules.clause("Eq. 10", symbol="V_E", unit="kN", source=PAPER)
def shear_demand(
    demand_factor: Expr,
    shear_force: Expr,
    has_seismic_shear: Expr,
    action_seismic_shear: Expr,
    seismic_shear: Expr,
) -> Expr:
    """Design shear"""
    shear = with_earthquake(shear_force, has_seismic_shear, action_seismic_shear, seismic_shear)
    return demand_factor * shear
