"""The pseudo seismic force on a building, by the linear static procedure."""

from collections.abc import Sequence

from compliance.authoring import (
    DERIVED,
    UNVERIFIED,
    Expr,
    choose,
    g,
    greatest,
    known,
    least,
    unit_symbol,
    when,
)
from standards.mechanics.building import scopes
from standards.mechanics.building.sharing import SEISMIC_SHARING
from standards.mechanics.wall.limits import held_within

_STATIC = "ASCE 41-17 7.4.1"
building = scopes.BUILDING.rules(_STATIC, block=scopes.EARTHQUAKE)
storey = scopes.STOREY.rules(_STATIC, block=scopes.EARTHQUAKE)
wall = scopes.WALL.rules("The plan")
RULES = (building, storey, wall, *SEISMIC_SHARING)
foot, second = map(unit_symbol, ("ft", "s"))


@wall.giving("storey")
@wall.word("single", "first", "top", "other", source=DERIVED)
def own_storey(place: str) -> str:
    """Storey that the wall is in"""
    return place


@storey.clause(symbol="W_i", unit="kN", source=UNVERIFIED, shown=True)
def seismic_weight(
    level_permanent: Expr, level_imposed: Expr, psi_seismic: Expr, is_a_level: bool
) -> Expr | None:
    """Seismic weight"""
    return level_permanent + psi_seismic * level_imposed if is_a_level else None


@building.clause(symbol="T", unit="s", source=UNVERIFIED, shown=True)
def own_period(building_period: Expr, overall_height: Expr) -> Expr:
    """Period of the building"""
    return building_period.or_else(0.02 * (overall_height / foot) ** 0.75 * second)


@building.clause(symbol="S_XS", unit="g", source=UNVERIFIED, shown=True)
def plateau(site_sxs: Expr, pga: Expr, plateau_factor: Expr) -> Expr:
    """Spectral acceleration at short periods"""
    return site_sxs.unless(~known(site_sxs) & known(pga), plateau_factor * pga)


@building.clause(symbol="S_a", unit="g", source=UNVERIFIED, shown=True)
def spectral_acceleration(plateau: Expr, sx1: Expr, own_period: Expr) -> Expr:
    """Spectral acceleration at that period"""
    return plateau.unless(known(sx1), least(plateau=plateau, falling=sx1 * second / own_period))


@building.condition(source=DERIVED)
def is_ductile(wall_values: Sequence[dict[str, float]]) -> bool:
    """Some wall may take an m of 2 or more"""
    return any(
        each.get("asce41.m", 2 if each.get("asce41.m_by_mode") else 1) >= 2 for each in wall_values
    )


@building.clause("Table 7-3", symbol="C_12", source=UNVERIFIED, shown=True)
def inelastic_factor(own_period: Expr, is_ductile: Expr) -> Expr:
    """The product of C1 and C2"""
    return choose(
        short_period=when(
            own_period <= 0.3 * second, choose(ductile=when(is_ductile, 1.4), stiff=1.1)
        ),
        middle_period=when(is_ductile & (own_period <= 1 * second), 1.1),
        long_period=1,
    )


@building.clause(symbol="V", unit="kN", source=UNVERIFIED, shown=True)
def base_shear(
    inelastic_factor: Expr,
    spectral_acceleration: Expr,
    building_weight: Expr,
    has_ground_motion: Expr,
    sx1: Expr,
    site_sxs: Expr,
) -> Expr:
    """Pseudo seismic force, in each direction

    Cm is 1 for masonry.
    """
    shear = inelastic_factor * spectral_acceleration / g * building_weight
    is_shaken = has_ground_motion | known(sx1) | known(site_sxs)
    return shear.applies_if(is_shaken, "there is no earthquake")


@building.clause(symbol="k", source=UNVERIFIED)
def height_exponent(own_period: Expr) -> Expr:
    """Power of the height in the floors' forces"""
    return held_within(0.75 + 0.5 * own_period / second, 1, 2)


@building.clause(symbol="k_F", source=UNVERIFIED, shown=True)
def force_factor(inelastic_factor: Expr, plateau: Expr, level: Expr) -> Expr:
    """Factor on each wall's shear, for a force-controlled pier

    It is χ/(C1 C2 J) where that is above 1. No wall gains where it is below.
    """
    amplified = choose(collapse=when(level.is_("CP"), 1), other=1.3)
    yielding = choose(low_seismicity=when(plateau < 0.33 * g, 1), higher=1.5)
    return greatest(amplified / (inelastic_factor * yielding), 1)


@building.clause(symbol="e_a", source=UNVERIFIED)
def accidental_share() -> float:
    """Accidental eccentricity of a rigid floor's mass, over its width"""
    return 0.05
