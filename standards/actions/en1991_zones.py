"""The net pressure coefficients of EN 1991-1-4, for walls of buildings and free-standing walls."""

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Expr,
    Rules,
    choose,
    greatest,
    least,
    ln,
    unit_symbol,
    when,
)
from standards.mechanics.blocks import WIND
from standards.mechanics.wall.limits import held_within

rules = Rules("EN 1991-1-4", incidental=True, block=WIND)
square_metre = unit_symbol("m^2")


@rules.clause("7.2.2", symbol="k_A", source=CROSS_CHECKED)
def interpolated_gust_share(wind_loaded_area: Expr) -> Expr:
    """Share of the way from the coefficient for 10 m² to that for 1 m²"""
    return held_within(1 - ln(wind_loaded_area / square_metre) / ln(10), 0, 1)


@rules.clause("UK annex", symbol="k_A", source=UNVERIFIED)
def uk_gust_share(wind_loaded_area: Expr) -> Expr:
    """Share of the way from the coefficient for 10 m² to that for 1 m²"""
    return choose(small=when(wind_loaded_area <= 1 * square_metre, 1), large=0)


@rules.clause("7.2.2", symbol="k_A", source=DERIVED)
def gust_share(interpolated_gust_share: Expr, uk_gust_share: Expr, wind_annex: Expr) -> Expr:
    """Share of the way from the coefficient for 10 m² to that for 1 m²"""
    return interpolated_gust_share.unless(wind_annex.is_("uk"), uk_gust_share)


@rules.clause("7.2.2", symbol="r_hd", source=DERIVED)
def building_aspect(
    building_height: Expr, site_building_length: Expr, site_building_width: Expr, wind_annex: Expr
) -> Expr:
    """Building's height over its lesser depth, or 5 if that is not known"""
    aspect = (building_height / least(site_building_length, site_building_width)).or_else(5)
    return aspect.unless(wind_annex.is_("nl"), greatest(aspect, 1))


@rules.clause("7.2.2", symbol="c_pe,D", source=CROSS_CHECKED)
def windward_coefficient(building_aspect: Expr, gust_share: Expr) -> Expr:
    """Pressure on the windward wall, zone D"""
    large = held_within(0.7 + 0.1 * (building_aspect - 0.25) / 0.75, 0.7, 0.8)
    return large.unless(gust_share > 0, large + (1 - large) * gust_share)


@rules.clause("7.2.2", symbol="c_pe,E", source=CROSS_CHECKED)
def leeward_coefficient(building_aspect: Expr) -> Expr:
    """Suction on the leeward wall, zone E"""
    return choose(
        tall=when(building_aspect > 1, least(0.5 + 0.2 * (building_aspect - 1) / 4, 0.7)),
        low=greatest(0.3 + 0.2 * (building_aspect - 0.25) / 0.75, 0.3),
    )


@rules.clause("7.2.2", symbol="c_pe,A", source=CROSS_CHECKED)
def corner_coefficient(gust_share: Expr) -> Expr:
    """Suction beside a corner, zone A"""
    return 1.2 + 0.2 * gust_share


@rules.clause("7.2.2 and 7.2.9", symbol="c_p,net", source=CROSS_CHECKED)
def enclosing_coefficient(
    site_wind_zone: Expr,
    corner_coefficient: Expr,
    gust_share: Expr,
    windward_coefficient: Expr,
    leeward_coefficient: Expr,
) -> Expr:
    """Net coefficient, with the worse of +0.2 and −0.3 inside"""
    side = 0.8 + 0.3 * gust_share + 0.2
    return choose(
        away_from_corners=when(
            site_wind_zone.is_("away_from_corners"),
            greatest(zone_B=side, zone_D=windward_coefficient + 0.3),
        ),
        zone_B=when(site_wind_zone.is_("B"), side),
        zone_C=when(site_wind_zone.is_("C"), 0.7),
        zone_D=when(site_wind_zone.is_("D"), windward_coefficient + 0.3),
        zone_E=when(site_wind_zone.is_("E"), leeward_coefficient + 0.2),
        internal=when(site_wind_zone.is_("internal"), 0.5),
        worst=greatest(zone_A=corner_coefficient + 0.2, zone_D=windward_coefficient + 0.3),
    ).with_note(
        "The building is taken to have no dominant opening, and no close neighbour that funnels "
        "the wind. Either raises the pressure: then give actions.wind."
    )


@rules.clause("7.4.1, Table 7.9", symbol="c_p,A", source=CROSS_CHECKED)
def free_end_coefficient(length: Expr, height: Expr) -> Expr:
    """Net coefficient at a free end, zone A"""
    ratio = length / height
    return choose(
        long=when(ratio > 5, least(2.9 + 0.1 * (ratio - 5), 3.4)),
        short=greatest(2.3 + 0.3 * (ratio - 3), 2.3),
    ).with_note(
        "The whole wall takes the wind at a free end, for its own length and with no return. Away "
        'from the ends that is cautious: give site.wind_zone = "free_standing_b", "_c" or "_d".'
    )


@rules.clause("7.4.1, Table 7.9", symbol="c_p,net", source=CROSS_CHECKED)
def free_standing_coefficient(site_wind_zone: Expr, free_end_coefficient: Expr) -> Expr:
    """Net coefficient of a free-standing wall

    A panel away from the ends is part of a longer wall, so it takes the longest wall's values.
    """
    return choose(
        zone_B=when(site_wind_zone.is_("free_standing_b"), 2.1),
        zone_C=when(site_wind_zone.is_("free_standing_c"), 1.7),
        zone_D=when(site_wind_zone.is_("free_standing_d"), 1.2),
        zone_A=free_end_coefficient,
    )
