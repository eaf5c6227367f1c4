"""In plane: drift limits, the backbone curve, and the two checks."""

from compliance.authoring import (
    DERIVED,
    PAPER,
    Check,
    Curve,
    Expr,
    Point,
    Route,
    Rules,
    choose,
    greatest,
    known,
    least,
    percent,
    when,
)
from standards.mechanics.forces.shear_actions import with_earthquake
from standards.mechanics.members.perforated import by_piers, drift_of_piers
from standards.mechanics.members.piers import PIERS_IN_PLANE
from standards.mechanics.members.vents import past_vents
from standards.mechanics.members.whole import SOLID_WALL

rules = Rules("ASCE 41-17, per Anghaie and Pantazopoulou,")


@rules.condition("Eq. 1", source=PAPER)
def rocks(rocking: Expr, sliding: Expr) -> Expr:
    """Pier rocks before it slides"""
    return rocking <= sliding


@rules.condition("Eqs. 1 and 3", source=DERIVED)
def may_rock(rocking: Expr, weighted_sliding: Expr) -> Expr:
    """Pier rocks before it slides, with its weight counted in sliding"""
    return rocking <= weighted_sliding


def by_mode(rocks: Expr, may_rock: Expr, rocking: Expr, sliding: Expr) -> Expr:
    """Where the two readings of sliding disagree on the mode, the lower limit counts."""
    either = least(rocking=rocking, sliding=sliding)
    return choose(rocking=when(rocks, rocking), sliding=sliding).unless(~rocks & may_rock, either)


@rules.clause("Table 4", symbol="θ_r,LS", unit="%", source=PAPER)
def rocking_drift_ls(
    drift_procedure: Expr, shear_span: Expr, length: Expr, toe_crushing_drift: Expr
) -> Expr:
    """Rocking drift at LS"""
    return drift_procedure.select(
        simplified=least(0.4 * percent * (shear_span / length), 1.5 * percent),
        # The table leaves the crushing drift out; the paper's text limits LS to 3/4 of it.
        comprehensive=least(
            0.6 * percent * (shear_span / length), 2.25 * percent, 0.75 * toe_crushing_drift
        ),
    )


@rules.clause("Table 4", symbol="θ_r,CP", unit="%", source=PAPER)
def rocking_drift_cp(
    drift_procedure: Expr, shear_span: Expr, length: Expr, toe_crushing_drift: Expr
) -> Expr:
    """Rocking drift at CP"""
    return drift_procedure.select(
        simplified=least(0.6 * percent * (shear_span / length), 2.25 * percent),
        comprehensive=least(toe_crushing_drift, 2.5 * percent),
    )


@rules.clause("Table 4 and its text", symbol="θ_IO", unit="%", source=PAPER)
def drift_io(drift_ls: Expr) -> Expr:
    """Drift limit at IO"""
    return least(0.1 * percent, 0.67 * drift_ls)


@rules.clause("Table 4", symbol="θ_LS", unit="%", source=PAPER)
def drift_ls(
    rocks: Expr,
    may_rock: Expr,
    rocking_drift_ls: Expr,
    secondary_component: Expr,
    secondary_rocking_drift: Expr,
) -> Expr:
    """Drift limit at LS"""
    rocking = rocking_drift_ls.unless(secondary_component, 0.75 * secondary_rocking_drift)
    return by_mode(rocks, may_rock, rocking, 0.75 * percent)


@rules.clause("Table 4", symbol="θ_CP", unit="%", source=PAPER)
def drift_cp(
    rocks: Expr,
    may_rock: Expr,
    rocking_drift_cp: Expr,
    secondary_component: Expr,
    secondary_rocking_drift: Expr,
) -> Expr:
    """Drift limit at CP"""
    rocking = rocking_drift_cp.unless(secondary_component, secondary_rocking_drift)
    return by_mode(rocks, may_rock, rocking, 1 * percent)


@rules.clause("Fig. 2b and Table 3", symbol="θ_E", unit="%", source=PAPER)
def secondary_rocking_drift(toe_crushing_drift: Expr, rocking_drift_cp: Expr) -> Expr:
    """Drift at point E, where a secondary pier that rocks has no strength left

    Table 4's ceiling still holds. In sliding, point E gives the limits of a primary pier.
    """
    return least(toe_crushing_drift, 2.5 * percent).unless(
        ~known(toe_crushing_drift), rocking_drift_cp
    )


@rules.condition("Table 3", source=DERIVED)
def has_mixed_modes(has_openings: Expr, deformation_controlled: Expr) -> Expr:
    """Of the piers and the solid wall, only some are deformation-controlled"""
    ductile = PIERS_IN_PLANE.any(deformation_controlled) | SOLID_WALL.any(deformation_controlled)
    brittle = PIERS_IN_PLANE.any(~deformation_controlled) | SOLID_WALL.any(~deformation_controlled)
    return has_openings & ductile & brittle


@rules.clause("Table 3", symbol="θ_i", unit="%", source=DERIVED)
def part_drift_limit(
    level: Expr,
    drift_io: Expr,
    drift_ls: Expr,
    drift_cp: Expr,
    yield_drift: Expr,
    knowledge_factor: Expr,
    deformation_controlled: Expr,
) -> Expr:
    """Drift that it stands

    A force-controlled pier must follow the wall's drift too, and has no strength past its yield.
    """
    ductile = level.select(IO=drift_io, LS=drift_ls, CP=drift_cp)
    return knowledge_factor * choose(
        deformation_controlled=when(deformation_controlled, ductile), force_controlled=yield_drift
    )


@rules.clause("Table 3", symbol="θ_R,m", unit="%", source=DERIVED)
def mixed_drift_limit(
    part_drift_limit: Expr, pier_drift_share: Expr, deformation_controlled: Expr
) -> Expr:
    """Drift limit of piers with different modes"""
    piers = PIERS_IN_PLANE.least(pier_drift_share * part_drift_limit, listing=part_drift_limit)
    # A solid wall that is force-controlled has no drift limit to set against its piers'.
    return piers.unless(
        SOLID_WALL.any(deformation_controlled), least(piers, SOLID_WALL.least(part_drift_limit))
    )


@rules.clause("Eq. 7", symbol="θ_R", unit="%", source=PAPER)
def drift_capacity(
    level: Expr,
    drift_io: Expr,
    drift_ls: Expr,
    drift_cp: Expr,
    knowledge_factor: Expr,
    deformation_controlled: Expr,
    has_openings: Expr,
    pier_drift_share: Expr,
    has_mixed_modes: Expr,
    mixed_drift_limit: Expr,
    drift: Expr,
) -> Expr:
    """Drift capacity"""
    capacity = knowledge_factor * level.select(IO=drift_io, LS=drift_ls, CP=drift_cp)
    capacity = capacity.applies_if(
        deformation_controlled, "the pier is force-controlled, so loads.shear is checked instead"
    )
    capacity = by_piers(capacity, has_openings, drift_of_piers(pier_drift_share))
    return past_vents(capacity.unless(has_mixed_modes, mixed_drift_limit)).warn_if(
        known(drift) & (abs(drift) > 1.5 * percent),
        "Past 1.5% drift, ASCE 41 cautions that a pier may lose strength by moving out of plane.",
    )


@rules.clause("Table 3", symbol="d", unit="%", source=PAPER)
def peak_drift(
    deformation_controlled: Expr,
    rocks: Expr,
    toe_crushing_drift: Expr,
    rocking_drift_cp: Expr,
    yield_drift: Expr,
) -> Expr:
    """Drift at which the strength drops

    Without a toe crushing drift, a rocking pier's limit at CP takes its place.
    """
    return choose(
        brittle=when(~deformation_controlled, yield_drift),
        rocking=when(rocks, greatest(toe_crushing_drift.or_else(rocking_drift_cp), yield_drift)),
        sliding=greatest(0.4 * percent, yield_drift),
    )


@rules.clause("Table 3", symbol="V_res", unit="kN", source=PAPER)
def residual_strength(
    deformation_controlled: Expr,
    rocks: Expr,
    rocking: Expr,
    toe_crushing: Expr,
    residual_sliding: Expr,
) -> Expr:
    """Residual strength"""
    return choose(
        brittle=when(~deformation_controlled, 0),
        rocking=when(rocks, least(toe_crushing, rocking)),
        sliding=residual_sliding,
    )


@rules.clause("Table 3", symbol="e", unit="%", source=PAPER)
def residual_drift(deformation_controlled: Expr, rocks: Expr, peak_drift: Expr) -> Expr:
    """Drift at the end of the residual strength"""
    slides = deformation_controlled & ~rocks
    return choose(sliding=when(slides, greatest(1 * percent, peak_drift)), otherwise=peak_drift)


@rules.clause("Table 3", symbol="f", unit="%", source=DERIVED)
def final_drift(deformation_controlled: Expr, residual_drift: Expr, yield_drift: Expr) -> Expr:
    """Drift at which no strength is left"""
    return choose(
        ductile=when(deformation_controlled, residual_drift + yield_drift), brittle=residual_drift
    )


@rules.clause(symbol="V_UD", unit="kN", source=DERIVED)
def shear_demand(
    shear_force: Expr, has_seismic_shear: Expr, action_seismic_shear: Expr, seismic_shear: Expr
) -> Expr:
    """Shear in the earthquake"""
    return with_earthquake(shear_force, has_seismic_shear, action_seismic_shear, seismic_shear)


@rules.check
def in_plane(
    shear: Expr,
    has_seismic_shear: Expr,
    drift: Expr,
    deformation_controlled: Expr,
    shear_demand: Expr,
    shear_capacity: Expr,
    lateral_strength: Expr,
    residual_sliding: Expr,
    residual_strength: Expr,
    drift_io: Expr,
    drift_ls: Expr,
    drift_cp: Expr,
    yield_drift: Expr,
    peak_drift: Expr,
    residual_drift: Expr,
    final_drift: Expr,
    summed_capacity: Expr,
    vertical_compression: Expr,
    pier_drift_share: Expr,
    is_cavity: Expr,
) -> Check:
    backbone = [
        Point(yield_drift, lateral_strength, "yield"),
        Point(peak_drift, lateral_strength, "d"),
        Point(peak_drift, residual_strength),
        Point(residual_drift, residual_strength, "e"),
        Point(final_drift, 0, "f"),
    ]
    # Drift cannot clear a force-controlled pier, so a drift on one asks for the shear.
    return Check(
        known(shear) | has_seismic_shear | (known(drift) & ~deformation_controlled),
        [Route(shear_demand, shear_capacity, handles=["sloping_top"])],
        shows=[
            summed_capacity,
            residual_sliding,
            drift_io,
            drift_ls,
            drift_cp,
            vertical_compression,
        ],
        curve=Curve("Backbone curve", "Drift", "Shear", backbone, summed_at=pier_drift_share),
        unaffected_by=[is_cavity],
    )


@rules.check
def drift(drift: Expr, drift_ratio: Expr, drift_capacity: Expr, is_cavity: Expr) -> Check:
    return Check(known(drift), [Route(drift_ratio, drift_capacity)], unaffected_by=[is_cavity])
