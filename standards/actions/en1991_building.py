"""The wind on a whole building, by EN 1991-1-4."""

from compliance.authoring import CROSS_CHECKED, DERIVED, UNVERIFIED, Expr, amount, greatest
from standards.actions.en1991_zones import leeward_coefficient, windward_coefficient
from standards.mechanics.building import scopes
from standards.mechanics.building.sharing import WIND_SHARING
from standards.mechanics.wall.limits import held_within

rules = scopes.DIRECTION.rules("EN 1991-1-4", block=scopes.WIND)
WIND_ON_THE_WHOLE = (rules, *WIND_SHARING)


@rules.clause("7.2.2", symbol="r_hd", source=DERIVED, shown=True)
def aspect(overall_height: Expr, depth: Expr, wind_annex: Expr) -> Expr:
    """Height over depth"""
    ratio = overall_height / depth
    return ratio.unless(wind_annex.is_("nl"), greatest(ratio, 1))


@rules.clause("7.2.2", symbol="c_pe,D", source=CROSS_CHECKED, shown=True)
def windward(aspect: Expr) -> Expr:
    """Pressure on the windward face"""
    return windward_coefficient(aspect, gust_share=amount(0))


@rules.clause("7.2.2", symbol="c_pe,E", source=CROSS_CHECKED, shown=True)
def leeward(aspect: Expr) -> Expr:
    """Suction on the leeward face"""
    return leeward_coefficient(aspect)


@rules.clause("7.2.2", symbol="k_c", source=UNVERIFIED, shown=True)
def correlation(aspect: Expr) -> Expr:
    """Factor for the two faces' gusts not coinciding"""
    return held_within(0.85 + 0.15 * (aspect - 1) / 4, 0.85, 1)


@rules.clause("7.2.2", symbol="w", unit="kPa", source=DERIVED, shown=True)
def overall_pressure(
    peak_pressure: Expr, correlation: Expr, windward: Expr, leeward: Expr, site_describes_wind: Expr
) -> Expr:
    """Pressure on the whole building, characteristic"""
    pressure = peak_pressure * correlation * (windward + leeward)
    return pressure.applies_if(site_describes_wind, "the site has no wind")
