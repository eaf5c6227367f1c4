"""The wind on a wall by AS/NZS 1170.2. It is an ultimate pressure, which takes no load factor."""

import numpy as np

from compliance.authoring import (
    DERIVED,
    UNVERIFIED,
    Array,
    Expr,
    Method,
    Number,
    Option,
    Rules,
    choose,
    greatest,
    known,
    least,
    unit_symbol,
    when,
)
from standards.mechanics.blocks import WIND
from standards.mechanics.forces.site_wind import EXPOSURE, net_pressure

_AS = "AS/NZS 1170.2:2021"
rules = Rules(_AS, incidental=True, block=WIND)
metre, speed_unit, density_unit = map(unit_symbol, ("m", "m/s", "kg/m^3"))

OPTIONS = [
    Option(
        "wind_return_period",
        "Return period of the wind, in years",
        Number(at_least=5, at_most=10_000),
        symbol="R",
        default=500,
        reference=_AS,
        source=UNVERIFIED,
    ),
    Option(
        "wind_topography",
        "Topographic multiplier",
        Number(at_least=1),
        symbol="M_t",
        default=1,
        usual_up_to=2,
    ),
]

_HEIGHTS = (3, 5, 10, 15, 20, 30, 40, 50)
_MULTIPLIERS = {
    1: (0.97, 1.01, 1.08, 1.12, 1.14, 1.18, 1.21, 1.23),
    2: (0.91, 0.91, 1.00, 1.05, 1.08, 1.12, 1.16, 1.18),
    2.5: (0.87, 0.87, 0.92, 0.97, 1.01, 1.06, 1.10, 1.13),
    3: (0.83, 0.83, 0.83, 0.89, 0.94, 1.00, 1.04, 1.07),
    4: (0.75, 0.75, 0.75, 0.75, 0.75, 0.80, 0.85, 0.90),
}


@rules.clause(symbol="V_R,0", unit="m/s", source=UNVERIFIED)
def fitted_wind_speed(site_wind_area: Expr, wind_return_period: Expr) -> Expr:
    """Gust speed of the region, before rounding"""

    def fit(limit: float, spread: float) -> Expr:
        return limit * speed_unit - spread * speed_unit / wind_return_period**0.1

    return choose(
        region_A=when(site_wind_area.is_("A0", "A"), fit(67, 41)),
        region_B=when(site_wind_area.is_("B1", "B2"), fit(106, 92)),
        region_C=when(site_wind_area.is_("C"), fit(122, 104)),
        region_D=when(site_wind_area.is_("D"), fit(156, 142)),
        region_NZ3=when(site_wind_area.is_("NZ3"), fit(71, 34)),
        region_NZ4=when(site_wind_area.is_("NZ4"), fit(63, 25)),
        region_NZ1_or_NZ2=fit(61, 30),
    ).within_scope(~site_wind_area.is_("I", "II", "III"), "site.wind_area is a Dutch area")


@rules.procedure(symbol="V_R", takes={"fitted_wind_speed": "m/s"}, unit="m/s", source=DERIVED)
def regional_wind_speed(fitted_wind_speed: Array) -> Array:
    """Gust speed of the region

    It is rounded to 1 m/s.
    """
    rounded: Array = np.round(fitted_wind_speed)
    return rounded


@rules.clause(symbol="V_c", unit="m/s", source=UNVERIFIED)
def gust_speed(site_wind_speed: Expr, regional_wind_speed: Expr, site_wind_area: Expr) -> Expr:
    """Regional gust speed, with the multiplier for climate change"""
    as_given = site_wind_speed.warn_if(
        site_wind_speed < 37 * speed_unit,
        "site.wind_speed is low for AS 3700, which takes it as the ultimate gust speed. A "
        "Eurocode's mean speed gives far too little wind there.",
    )
    speed = as_given.unless(known(site_wind_area), as_given.or_derived(regional_wind_speed))
    return speed.unless(known(site_wind_area) & site_wind_area.is_("B2", "C", "D"), 1.05 * speed)


@rules.clause(symbol="TC", source=UNVERIFIED)
def terrain_category(site_terrain: Expr, site_wind_area: Expr) -> Expr:
    """Terrain category"""
    category = choose(
        exposed=when(site_terrain.is_("0", "I"), 1),
        open=when(site_terrain.is_("II"), 2),
        scattered=when(site_terrain.is_("2.5"), 2.5),
        suburb=when(site_terrain.is_("III"), 3),
        city=4,
    )
    return category.unless(known(site_wind_area) & site_wind_area.is_("A0"), least(category, 2))


@rules.procedure(
    symbol="M_z,cat", takes={"wind_height": "m", "terrain_category": ""}, source=UNVERIFIED
)
def terrain_multiplier(wind_height: Array, terrain_category: Array) -> Array:
    """Multiplier for terrain and height

    It is interpolated in the standard's table.
    """
    rows = [np.interp(wind_height, _HEIGHTS, row) for row in _MULTIPLIERS.values()]
    return np.select([terrain_category == each for each in _MULTIPLIERS], rows, np.nan)


@rules.clause(symbol="V_des", unit="m/s", source=UNVERIFIED)
def design_wind_speed(
    gust_speed: Expr, terrain_multiplier: Expr, wind_topography: Expr, wind_height: Expr
) -> Expr:
    """Design wind speed, from any direction and without shielding"""
    speed = greatest(gust_speed * terrain_multiplier * wind_topography, least_speed=30 * speed_unit)
    return speed.note_if(
        wind_topography <= 1,
        "The ground is taken as level. That is too little wind on a hill or near a cliff: give "
        "as3700.wind_topography.",
    ).within_scope(wind_height <= 50 * metre, "the table of multipliers is held up to 50 m")


@rules.clause(symbol="q_z", unit="kPa", source=UNVERIFIED)
def ultimate_pressure(design_wind_speed: Expr) -> Expr:
    """Peak velocity pressure, ultimate"""
    return (0.6 * density_unit * design_wind_speed**2).with_note(
        "The wind of AS/NZS 1170.2 is an ultimate pressure, so it takes no load factor."
    )


@rules.clause(symbol="q_z", unit="kPa", source=DERIVED)
def peak_pressure(site_peak_pressure: Expr, ultimate_pressure: Expr) -> Expr:
    """Peak velocity pressure"""
    return ultimate_pressure.unless(known(site_peak_pressure), site_peak_pressure)


@rules.clause(symbol="K_l", source=UNVERIFIED)
def local_factor(
    wind_loaded_area: Expr,
    building_height: Expr,
    site_building_length: Expr,
    site_building_width: Expr,
) -> Expr:
    """Local pressure factor beside a corner"""
    plan = 0.2 * least(site_building_length, site_building_width)
    size = least(plan, building_height).or_else(plan).or_else(building_height)
    factor = choose(
        small=when(wind_loaded_area <= size**2 / 4, 2),
        medium=when(wind_loaded_area <= size**2, 1.5),
        large=1,
    ).or_else(2)
    return factor.note_if(
        ~known(plan) & (factor > 1.5),
        "Without site.building_length and building_width the wall takes the greatest local "
        "pressure factor, which is cautious.",
    )


@rules.clause(symbol="C_p,E", source=UNVERIFIED)
def leeward_coefficient(site_building_length: Expr, site_building_width: Expr) -> Expr:
    """Suction on the leeward wall, under a roof of any pitch"""
    sides = (site_building_length, site_building_width)
    is_narrow = ~known(least(*sides)) | (least(*sides) < 0.3 * greatest(*sides))
    return choose(narrow=when(is_narrow, 0.75), compact=0.5)


@rules.clause(symbol="C_shp", source=UNVERIFIED)
def enclosing_coefficient(
    site_wind_zone: Expr, local_factor: Expr, leeward_coefficient: Expr, building_height: Expr
) -> Expr:
    """Net coefficient, with the worse of 0 and −0.3 inside"""
    coefficient = choose(
        side=when(site_wind_zone.is_("B", "C"), 0.65),
        windward=when(site_wind_zone.is_("D", "away_from_corners"), 1),
        leeward=when(site_wind_zone.is_("E"), leeward_coefficient),
        internal=when(site_wind_zone.is_("internal"), 0.4),
        worst=greatest(windward=1, corner=0.65 * local_factor),
    )
    return coefficient.with_note(
        "The building is taken to have no dominant opening, such as a window that a cyclone "
        "breaks. One raises the pressure: then give loads.wind."
    ).within_scope(
        building_height.or_else(0) <= 25 * metre,
        "the coefficients are for buildings up to 25 m; give loads.wind",
    )


@rules.clause(symbol="C_p,n", source=UNVERIFIED)
def free_standing_coefficient(site_wind_zone: Expr, height: Expr, wind_height: Expr) -> Expr:
    """Net coefficient of a free-standing wall"""
    share = height / wind_height
    at_the_end = choose(raised=when(share <= 0.7, 3), on_the_ground=2.4)
    square_on = 1.7 - 0.5 * share
    return choose(
        far_from_the_end=when(site_wind_zone.is_("free_standing_d"), square_on),
        near_the_end=when(
            site_wind_zone.is_("free_standing_c"), greatest(square_on, at_the_end / 2)
        ),
        at_the_end=at_the_end,
    )


@rules.clause(symbol="p", unit="kPa", source=DERIVED)
def net_site_pressure(
    peak_pressure: Expr,
    is_free_standing: Expr,
    enclosing_coefficient: Expr,
    free_standing_coefficient: Expr,
) -> Expr:
    """Net wind pressure"""
    return net_pressure(
        peak_pressure, is_free_standing, enclosing_coefficient, free_standing_coefficient
    )


AS1170_2 = Method(
    "AS/NZS 1170.2",
    rules=[rules],
    uses=[EXPOSURE],
    requires=["wind_return_period", "wind_topography"],
    provides=["peak_pressure", "net_site_pressure"],
)
