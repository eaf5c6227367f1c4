"""The spectrum from ag, F0 and Tc*, and the base shear of a building."""

from collections.abc import Mapping, Sequence

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Expr,
    Flag,
    Number,
    OneOf,
    Option,
    Rules,
    choose,
    g,
    greatest,
    known,
    unit_symbol,
    when,
)
from standards.toolkit import BUILDING, EARTHQUAKE, SEISMIC_SHARING, STOREY, held_within

rules = Rules("NTC 2018 3.2.3", block="Loads")
_building = BUILDING.rules("NTC 2018", block=EARTHQUAKE)
_storey = STOREY.rules("NTC 2018", block=EARTHQUAKE)
OF_A_BUILDING = (_building, _storey, *SEISMIC_SHARING)
second, metre = unit_symbol("s"), unit_symbol("m")


def _q(is_existing: bool, regular_in_height: Expr) -> Expr:
    """Existing masonry takes the lower of its two values, which is that for perforated units."""
    regular, share = (1.75 * 1.5, 0.75) if is_existing else (1.75 * 1.7, 0.8)
    return choose(regular=when(regular_in_height, regular), irregular=share * regular)


OPTIONS = [
    Option(
        "ag", "Acceleration on rock, at SLV", Number("g", above=0), symbol="a_g", usual_up_to=0.8
    ),
    Option(
        "f0", "Amplification of the spectrum", Number(at_least=2.2), symbol="F_0", usual_up_to=3.5
    ),
    Option(
        "tc_star", "End of the plateau on rock", Number("s", above=0), symbol="T_C,r", usual_up_to=1
    ),
    Option("soil", "Category of the soil", OneOf(("A", "B", "C", "D", "E"))),
    Option(
        "topography", "Category of the topography", OneOf(("T1", "T2", "T3", "T4")), default="T1"
    ),
    Option("regular_in_height", "The building is regular in height", Flag(), default=False),
    Option("q", "Behaviour factor of the building", Number(at_least=1), usual_up_to=5),
]


@rules.clause(symbol="S_S", source=CROSS_CHECKED)
def soil_factor(soil: Expr, f0: Expr, ag: Expr) -> Expr:
    """Amplification by the soil"""
    plateau = f0 * ag / g
    return soil.select(
        A=1,
        B=held_within(1.4 - 0.4 * plateau, 1, 1.2),
        C=held_within(1.7 - 0.6 * plateau, 1, 1.5),
        D=held_within(2.4 - 1.5 * plateau, 0.9, 1.8),
        E=held_within(2 - 1.1 * plateau, 1, 1.6),
    )


@rules.clause(symbol="a_g,S", unit="g", source=CROSS_CHECKED)
def pga(pga: Expr, ag: Expr, soil_factor: Expr, topography: Expr) -> Expr:
    """Peak ground acceleration, ag S"""
    of_the_site = ag * soil_factor * topography.select(T1=1, T2=1.2, T3=1.2, T4=1.4)
    return pga.unless(known(ag), of_the_site.owed())


@rules.clause(symbol="F_p", source=CROSS_CHECKED)
def plateau_factor(plateau_factor: Expr, ag: Expr, f0: Expr) -> Expr:
    """Plateau over the peak ground acceleration"""
    return plateau_factor.unless(known(ag), f0)


@rules.clause(symbol="T_C", unit="s", source=CROSS_CHECKED)
def corner_period(corner_period: Expr, ag: Expr, tc_star: Expr, soil: Expr) -> Expr:
    """End of the plateau"""
    t = tc_star / second
    factor = soil.select(
        A=1, B=1.1 * t**-0.2, C=1.05 * t**-0.33, D=1.25 * t**-0.5, E=1.15 * t**-0.4
    )
    return corner_period.unless(known(ag), factor * tc_star)


def _spectrum(period: Expr, pga: Expr, plateau: Expr, corner: Expr, ag: Expr) -> Expr:
    start, end = corner / 3, (4 * ag.or_else(pga) / g + 1.6) * second
    return choose(
        rising=when(period < start, pga + (plateau - pga) * period / start),
        plateau=when(period <= corner, plateau),
        falling=when(period <= end, plateau * corner / period),
        constant_displacement=plateau * corner * end / period**2,
    ).within_scope(period <= 4 * second, "the spectrum is for periods up to 4 s")


@rules.clause(symbol="T_1", unit="s", source=UNVERIFIED)
def building_period(building_period: Expr, building_height: Expr) -> Expr:
    """Period of the building"""
    return building_period.or_else(0.05 * (building_height / metre) ** 0.75 * second)


@rules.clause(symbol="S_e", unit="g", source=CROSS_CHECKED)
def building_acceleration(
    building_period: Expr, pga: Expr, plateau_factor: Expr, corner_period: Expr, ag: Expr
) -> Expr:
    """Elastic spectrum at the building's period"""
    return _spectrum(building_period, pga, plateau_factor * pga, corner_period, ag)


@_building.clause("7.8.1.3, and C8.5.5.1", symbol="q", source=CROSS_CHECKED, shown=True)
def behaviour_factor(
    q: Expr, regular_in_height: Expr, wall_values: Sequence[Mapping[str, object]]
) -> Expr:
    """Behaviour factor, which is that of existing masonry if any wall is of that"""
    is_existing = any(each.get("ntc2018.construction") == "existing" for each in wall_values)
    return q.or_else(_q(is_existing, regular_in_height))


@_building.clause("3.2.3", symbol="S_d", unit="g", source=CROSS_CHECKED, shown=True)
def design_acceleration(
    building_period: Expr,
    pga: Expr,
    plateau_factor: Expr,
    corner_period: Expr,
    ag: Expr,
    behaviour_factor: Expr,
) -> Expr:
    """Design spectrum at the building's period"""
    reduced = _spectrum(
        building_period, pga, plateau_factor * pga / behaviour_factor, corner_period, ag
    )
    return greatest(reduced, lower_limit=0.2 * ag.or_else(pga))


@_storey.clause(symbol="W_i", unit="kN", source=UNVERIFIED, shown=True)
def seismic_weight(
    level_permanent: Expr, level_imposed: Expr, psi_seismic: Expr, is_a_level: bool
) -> Expr | None:
    """Seismic weight"""
    return level_permanent + psi_seismic * level_imposed if is_a_level else None


@_building.clause(symbol="F_h", unit="kN", source=DERIVED, shown=True)
def base_shear(design_acceleration: Expr, building_weight: Expr, pga: Expr) -> Expr:
    """Base shear in each direction, with λ = 1"""
    shear = design_acceleration / g * building_weight
    return shear.applies_if(known(pga), "there is no earthquake")


@_building.clause(symbol="e_a", source=UNVERIFIED)
def accidental_share() -> float:
    """Accidental eccentricity of a rigid floor's mass, over its width"""
    return 0.05
