"""The base shear of a building, by the lateral force method of EN 1998-1."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Expr,
    choose,
    greatest,
    known,
    least,
    unit_symbol,
    when,
)
from standards.mechanics.building import scopes
from standards.mechanics.building.sharing import SEISMIC_SHARING

_METHOD = "EN 1998-1 4.3.3.2"
_period = scopes.BUILDING.rules(_METHOD, block=scopes.EARTHQUAKE)
_of_a_wall = scopes.WALL.rules(_METHOD)
building = scopes.BUILDING.rules(_METHOD, block=scopes.EARTHQUAKE)
storey = scopes.STOREY.rules("EN 1998-1", block=scopes.EARTHQUAKE)
metre, second = map(unit_symbol, ("m", "s"))

PERIOD = (_period, _of_a_wall)
"""Every standard's walls take this period for their floor spectra, unless the site gives one."""
LATERAL_FORCE_METHOD = (building, storey, *SEISMIC_SHARING)


@_period.condition(source=DERIVED)
def has_ground_motion(pga: Expr, floor_spectrum: Expr) -> Expr:
    """The site has a pga or a spectrum"""
    return known(pga) | known(floor_spectrum)


@_period.clause(symbol="T_1", unit="s", source=CROSS_CHECKED)
def first_period(building_period: Expr, overall_height: Expr) -> Expr:
    """Period of the building"""
    return building_period.or_else(0.05 * (overall_height / metre) ** 0.75 * second)


@_of_a_wall.giving("site.building_period")
@_of_a_wall.clause(symbol="T_1", unit="s", source=DERIVED)
def period_of_building(first_period: Expr, has_ground_motion: Expr) -> Expr:
    """Period of the building"""
    return first_period.applies_if(has_ground_motion, "there is no earthquake")


@storey.clause(symbol="W_i", unit="kN", source=UNVERIFIED, shown=True)
def seismic_weight(
    level_permanent: Expr,
    level_imposed: Expr,
    psi_seismic: Expr,
    is_a_level: bool,
    this: scopes.Seen,
) -> Expr | None:
    """Seismic weight

    The floors below the top take half of their share of imposed load.
    """
    if not is_a_level:
        return None
    return level_permanent + (psi_seismic if this.is_top else 0.5 * psi_seismic) * level_imposed


@building.clause(symbol="S_d", unit="g", source=UNVERIFIED, shown=True)
def design_acceleration(
    pga: Expr,
    plateau_factor: Expr,
    site_behaviour_factor: Expr,
    corner_period: Expr,
    first_period: Expr,
) -> Expr:
    """Design spectrum at that period

    A period below the plateau takes the plateau, which is cautious.
    """
    plateau = pga * plateau_factor / site_behaviour_factor
    falling = greatest(plateau * corner_period / first_period, lower_limit=0.2 * pga)
    return choose(
        falling=when(first_period > corner_period, falling), plateau=plateau
    ).within_scope(
        first_period <= least(4 * corner_period, 2 * second),
        "the lateral force method is for periods up to 2 s, and up to 4 times site.corner_period",
    )


@building.clause(symbol="λ", source=UNVERIFIED, shown=True)
def mass_factor(first_period: Expr, corner_period: Expr, storey_count: int) -> Expr | float:
    """Share of the mass that is in the first mode"""
    if storey_count <= 2:
        return 1
    return choose(stiff=when(first_period <= 2 * corner_period, 0.85), soft=1)


@building.clause(symbol="F_b", unit="kN", source=UNVERIFIED, shown=True)
def base_shear(
    design_acceleration: Expr, building_weight: Expr, mass_factor: Expr, has_ground_motion: Expr
) -> Expr:
    """Base shear, in each direction"""
    shear = design_acceleration / unit_symbol("g") * building_weight * mass_factor
    return shear.applies_if(has_ground_motion, "there is no earthquake")


@building.clause(symbol="e_a", source=UNVERIFIED)
def accidental_share() -> float:
    """Accidental eccentricity of a rigid floor's mass, over its width"""
    return 0.05


@building.proviso(
    "the building is regular in height, as the lateral force method needs",
    way="overturning",
    topic="in_plane",
)
def assumes_regularity(has_ground_motion: Expr, storey_count: int) -> Expr | None:
    """An earthquake shakes several storeys"""
    return has_ground_motion if storey_count > 1 else None
