"""Section 7.5: shear in plane."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    Check,
    Expr,
    MPa,
    Route,
    Rules,
    choose,
    known,
    least,
    when,
)
from standards.mechanics.in_plane.overturning import on_stress_block, weight_in_shear_span
from standards.mechanics.in_plane.sliding import (
    cautious_strength,
    lesser_friction,
    unless_it_slides,
)
from standards.mechanics.members.perforated import in_shear
from standards.mechanics.members.weightless import safe_without_density
from standards.mechanics.wall.limits import held_within, unless_crushed

rules = Rules("AS 3700:2018")

LEAST_SHEAR_BOND = 0.15 * MPa
MORTAR_FRICTION = 0.3


@rules.clause("7.5, with equilibrium", symbol="f_ms,max", unit="MPa", source=DERIVED)
def shear_bond_limit(
    basis: Expr, characteristic_cohesion: Expr, mean_cohesion: Expr, phi: Expr
) -> Expr:
    """Most shear bond that the given cohesion allows

    A joint that is weaker than any mortar has only its own cohesion. No other gives more than that
    after the capacity factor.
    """
    cohesion = cautious_strength(basis, characteristic_cohesion, mean_cohesion)
    return choose(membrane=when(cohesion < LEAST_SHEAR_BOND, cohesion), mortar=cohesion / phi)


@rules.clause("7.5", symbol="f′_ms", unit="MPa", source=CROSS_CHECKED)
def shear_bond(bond: Expr, shear_bond_limit: Expr, shear_factor: Expr) -> Expr:
    """Shear strength of a bed joint"""
    of_mortar = held_within(1.25 * bond, LEAST_SHEAR_BOND, 0.35 * MPa)
    # A friction below mortar's is a membrane's, which has no least shear bond.
    limit = of_mortar.unless(shear_factor < MORTAR_FRICTION, 1.25 * bond).unless(
        known(shear_bond_limit), shear_bond_limit
    )
    note = (
        "The joint is weaker than mortar, so its shear bond is below the standard's, which "
        "is cautious. Leave out the cohesion to use the standard's."
    )
    return of_mortar.unless(limit < of_mortar, limit.with_note(note))


@rules.clause("7.5", symbol="k_v", source=CROSS_CHECKED)
def shear_factor(basis: Expr, characteristic_friction: Expr, mean_friction: Expr) -> Expr:
    """Shear factor of a bed joint"""
    return lesser_friction(
        MORTAR_FRICTION, cautious_strength(basis, characteristic_friction, mean_friction)
    )


@rules.clause("7.5", symbol="V_s", unit="kN", source=CROSS_CHECKED)
def sliding(
    phi: Expr,
    shear_bond: Expr,
    shear_factor: Expr,
    dead_load_factor: Expr,
    overburden: Expr,
    plan_area: Expr,
) -> Expr:
    """Bed-joint sliding"""
    stress = least(dead_load_factor * overburden / plan_area, 2 * MPa)
    return (phi * shear_bond + shear_factor * stress) * plan_area


@rules.clause("7.5, with equilibrium", symbol="N_o", unit="kN", source=DERIVED)
def holding_down(
    dead_load_factor: Expr, overburden: Expr, weight: Expr, shear_span: Expr, height: Expr
) -> Expr:
    """Load that holds the wall down"""
    return dead_load_factor * (overburden + weight_in_shear_span(weight, shear_span, height))


@rules.clause("7.5, with equilibrium", symbol="V_o", unit="kN", source=DERIVED)
def overturning(holding_down: Expr, length: Expr, shear_span: Expr) -> Expr:
    """Overturning"""
    return holding_down * length / (2 * shear_span)


@rules.clause("7.5, with equilibrium", symbol="V_c", unit="kN", source=DERIVED)
def toe_crushing(
    holding_down: Expr,
    total_load: Expr,
    compression_phi: Expr,
    limiting_compressive: Expr,
    plan_area: Expr,
    length: Expr,
    shear_span: Expr,
    toe_share: Expr,
) -> Expr:
    """Toe crushing"""
    squash = compression_phi * limiting_compressive * plan_area
    squash = squash.unless(toe_share < 1, toe_share * squash)
    return on_stress_block(holding_down, total_load, squash, length, shear_span)


@rules.clause("7.5", symbol="V_R", unit="kN", source=DERIVED)
def shear_capacity(
    sliding: Expr,
    overturning: Expr,
    toe_crushing: Expr,
    limiting_compressive: Expr,
    is_crushed: Expr,
    has_openings: Expr,
    pier_shear_share: Expr,
    rocking_together_share: Expr,
    shear_force: Expr,
    is_on_sheet: Expr,
    joint_friction_factor: Expr,
    load_on_base: Expr,
) -> Expr:
    """Shear capacity"""
    capacity = least(sliding, overturning).unless(
        known(limiting_compressive), least(sliding, toe_crushing, overturning)
    )
    rocking = overturning.unless(known(limiting_compressive), toe_crushing)
    capacity = unless_it_slides(capacity, is_on_sheet, joint_friction_factor * load_on_base)
    capacity = unless_crushed(capacity, is_crushed)
    capacity = in_shear(capacity, has_openings, pier_shear_share, rocking_together_share, rocking)
    return safe_without_density(capacity, shear_force)


@rules.clause("7.5", symbol="v_0", unit="kN/m", source=DERIVED)
def joint_adhesion(phi: Expr, shear_bond: Expr, plan_area: Expr, length: Expr) -> Expr:
    """Shear that a bed joint carries without vertical load"""
    return phi * shear_bond * plan_area / length


@rules.clause("7.5", symbol="μ_d", source=DERIVED)
def joint_friction_factor(shear_factor: Expr, dead_load_factor: Expr) -> Expr:
    """Design friction for each unit of permanent load"""
    return shear_factor * dead_load_factor


@rules.clause("7.5", symbol="k_E", source=DERIVED)
def seismic_joint_gain() -> float:
    """Gain in a joint's design strength in an earthquake: none"""
    return 1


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
