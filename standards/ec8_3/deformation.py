"""In plane: drift capacity by the governing mode, the bilinear curve, and the two checks."""

from compliance.authoring import (
    PAPER,
    Case,
    Check,
    Curve,
    Expr,
    Point,
    Route,
    Rules,
    choose,
    known,
    least,
    percent,
    when,
)
from standards.mechanics.members.perforated import by_piers, drift_of_piers
from standards.mechanics.wall.limits import unless_crushed

rules = Rules("EN 1998-3 draft, per Anghaie and Pantazopoulou,")

_ROUGH = Case("rough", "with the standard's friction", "r")


@rules.clause("Table 2", symbol="θ_m", unit="%", source=PAPER)
def drift_of_mode(
    lateral_strength: Expr,
    sliding: Expr,
    joint_sliding: Expr,
    unit_crushing: Expr,
    diagonal_cracking: Expr,
    axial_ratio: Expr,
    masonry_age: Expr,
    masonry_pattern: Expr,
    has_no_units: Expr,
    mean_cohesion: Expr,
) -> Expr:
    """Drift limit of the governing mode

    Where flexure ties with a shear mode, the shear mode sets the limit.
    """
    older = choose(
        unit_crushing=when(unit_crushing <= joint_sliding, 0.5 * percent), joints=0.8 * percent
    )
    # Rubble may slide only because it is given no cohesion, so it gains no drift by that.
    as_rubble = least(diagonal_cracking=0.5 * percent, flexure=(1 - axial_ratio) * percent)
    older = older.unless(has_no_units | ~known(mean_cohesion), as_rubble)
    limit = choose(
        sliding=when(
            sliding <= lateral_strength, masonry_age.select(modern=0.4 * percent, older=older)
        ),
        diagonal_cracking=when(
            diagonal_cracking <= lateral_strength,
            masonry_pattern.select(regular=0.6 * percent, irregular=0.5 * percent),
        ),
        flexure=(1 - axial_ratio) * percent,
    )
    return unless_crushed(limit, 1.15 * axial_ratio >= 1)


@rules.clause("Table 2", symbol="θ_SD", unit="%", source=PAPER)
def drift_sd(drift_of_mode: Expr, joint_friction: Expr, friction: Expr) -> Expr:
    """Drift limit at SD

    A low friction is not relied on to make the pier slide before a more brittle mode.
    """
    either = least(drift_of_mode, _ROUGH.of(drift_of_mode, joint_friction=friction))
    return drift_of_mode.unless(joint_friction < friction, either)


@rules.clause("Table 2", symbol="θ_NC", unit="%", source=PAPER)
def drift_nc(drift_sd: Expr) -> Expr:
    """Drift limit at NC"""
    return 4 * drift_sd / 3


@rules.clause("Table 2", symbol="θ_DL", unit="%", source=PAPER)
def drift_dl(yield_drift: Expr, drift_sd: Expr) -> Expr:
    """Drift limit at DL"""
    return least(yield_drift, drift_sd)


@rules.clause("Eq. 16", symbol="θ_Rd", unit="%", source=PAPER)
def drift_capacity(
    limit_state: Expr,
    drift_dl: Expr,
    drift_sd: Expr,
    drift_nc: Expr,
    drift_factor: Expr,
    has_openings: Expr,
    pier_drift_share: Expr,
) -> Expr:
    """Drift capacity"""
    capacity = limit_state.select(DL=drift_dl, SD=drift_sd, NC=drift_nc) / drift_factor
    return by_piers(capacity, has_openings, drift_of_piers(pier_drift_share))


@rules.clause("Eq. 16", symbol="θ_E", unit="%", source=PAPER)
def drift_demand(
    demand_factor: Expr, drift_ratio: Expr, limit_state: Expr, rho_sd: Expr, rho_nc: Expr
) -> Expr:
    """Design drift"""
    return demand_factor * limit_state.select(DL=1, SD=rho_sd, NC=rho_nc) * drift_ratio


@rules.clause("Figs. 2a and 3a", symbol="V_NC", unit="kN", source=PAPER)
def strength_at_nc(lateral_strength: Expr) -> Expr:
    """Strength at NC

    It falls from SD on. The paper gives no drop for each mode, only that NC is commonly at 20%.
    """
    return 0.8 * lateral_strength


@rules.check
def in_plane(
    shear: Expr,
    has_seismic_shear: Expr,
    shear_demand: Expr,
    shear_capacity: Expr,
    lateral_strength: Expr,
    strength_at_nc: Expr,
    drift_dl: Expr,
    drift_sd: Expr,
    drift_nc: Expr,
    summed_capacity: Expr,
    pier_drift_share: Expr,
    is_cavity: Expr,
) -> Check:
    limits = {"DL": drift_dl, "SD": drift_sd, "NC": drift_nc}
    points = [
        Point(drift, strength_at_nc if name == "NC" else lateral_strength, name)
        for name, drift in limits.items()
    ]
    return Check(
        known(shear) | has_seismic_shear,
        [Route(shear_demand, shear_capacity, handles=["sloping_top"])],
        shows=[summed_capacity, *limits.values()],
        curve=Curve("Bilinear curve", "Drift", "Shear", points, summed_at=pier_drift_share),
        unaffected_by=[is_cavity],
    )


@rules.check
def drift(drift: Expr, drift_demand: Expr, drift_capacity: Expr, is_cavity: Expr) -> Check:
    return Check(known(drift), [Route(drift_demand, drift_capacity)], unaffected_by=[is_cavity])
