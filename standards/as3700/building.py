"""The wind on a whole building by AS/NZS 1170.2, and its base shear by AS 1170.4."""

from compliance.authoring import (
    UNVERIFIED,
    Expr,
    OneOf,
    Option,
    g,
    known,
    least,
    unit_symbol,
)
from standards.mechanics.building import scopes
from standards.mechanics.building.sharing import SEISMIC_SHARING, WIND_SHARING
from standards.mechanics.wall.limits import held_within

_STATIC = "AS 1170.4 section 6"
direction = scopes.DIRECTION.rules("AS/NZS 1170.2:2021", block=scopes.WIND)
building = scopes.BUILDING.rules(_STATIC, block=scopes.EARTHQUAKE)
storey = scopes.STOREY.rules(_STATIC, block=scopes.EARTHQUAKE)
RULES = (direction, *WIND_SHARING, building, storey, *SEISMIC_SHARING)
metre, second = map(unit_symbol, ("m", "s"))

SOIL_CLASS = Option(
    "soil_class",
    "Sub-soil class, for a building's base shear",
    OneOf(("A", "B", "C", "D", "E"), synonyms={f"{each}e": each.upper() for each in "abcde"}),
    default="E",
    has_cautious_default=True,
)


@direction.clause(symbol="p", unit="kPa", source=UNVERIFIED, shown=True)
def overall_pressure(
    peak_pressure: Expr,
    leeward_coefficient: Expr,
    site_describes_wind: Expr,
    site_peak_pressure: Expr,
    wind_factor: Expr,
    basis: Expr,
    overall_height: Expr,
) -> Expr:
    """Pressure on the whole building, before as3700.wind_factor"""
    pressure = peak_pressure * (0.7 + leeward_coefficient)
    is_ultimate = ~known(site_peak_pressure) & basis.is_("design")
    return (
        pressure.unless(is_ultimate, pressure / wind_factor)
        .within_scope(overall_height <= 25 * metre, "the coefficients are for buildings up to 25 m")
        .applies_if(site_describes_wind, "the site has no wind")
    )


@storey.clause(symbol="W_i", unit="kN", source=UNVERIFIED, shown=True)
def seismic_weight(
    level_permanent: Expr, level_imposed: Expr, psi_seismic: Expr, is_a_level: bool
) -> Expr | None:
    """Seismic weight"""
    return level_permanent + psi_seismic * level_imposed if is_a_level else None


@building.clause(symbol="T_1", unit="s", source=UNVERIFIED, shown=True)
def own_period(building_period: Expr, overall_height: Expr) -> Expr:
    """Period of the building"""
    return building_period.or_else(1.25 * 0.05 * (overall_height / metre) ** 0.75 * second)


@building.clause(symbol="C_h", source=UNVERIFIED, shown=True)
def spectral_shape(soil_class: Expr, own_period: Expr) -> Expr:
    """Spectral shape factor at that period"""
    plateau = soil_class.select(A=2.35, B=2.94, C=3.68, D=3.68, E=3.68)
    at_one_second = soil_class.select(A=0.704, B=0.88, C=1.25, D=1.98, E=3.08)
    return least(plateau=plateau, falling=at_one_second * second / own_period)


@building.clause(symbol="k_pZ", unit="g", source=UNVERIFIED, shown=True)
def hazard(pga: Expr, soil_class: Expr) -> Expr:
    """Hazard on rock, from the pga on the surface"""
    return pga / soil_class.select(A=0.8, B=1, C=1.3, D=1.1, E=1.1)


@building.clause(symbol="V", unit="kN", source=UNVERIFIED, shown=True)
def base_shear(
    hazard: Expr, spectral_shape: Expr, building_weight: Expr, has_ground_motion: Expr
) -> Expr:
    """Base shear, in each direction

    Unreinforced masonry has a performance factor of 0.77 and a ductility of 1.25.
    """
    shear = hazard / g * spectral_shape * (0.77 / 1.25) * building_weight
    return shear.applies_if(has_ground_motion, "there is no earthquake")


@building.clause(symbol="k", source=UNVERIFIED)
def height_exponent(own_period: Expr) -> Expr:
    """Power of the height in the floors' forces"""
    return held_within(0.75 + 0.5 * own_period / second, 1, 2)


@building.clause(symbol="e_a", source=UNVERIFIED)
def accidental_share() -> float:
    """Accidental eccentricity of a rigid floor's mass, over its width"""
    return 0.1
