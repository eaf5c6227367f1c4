"""Combinations of characteristic actions, by AS/NZS 1170.0."""

from compliance.authoring import CROSS_CHECKED, DERIVED, UNVERIFIED, Expr, Rules, known
from standards.mechanics.blocks import LOADS
from standards.mechanics.forces.combinations import Combination, Factor, design_combinations
from standards.mechanics.forces.load_factors import (
    IN_AN_EARTHQUAKE,
    SEISMIC_SHARE,
    SHAKEN_IN_PLANE,
    partial,
    share,
)
from standards.mechanics.forces.shear_actions import OWN_SHEARS

_AS = "AS/NZS 1170.0"
rules = Rules(_AS, block=LOADS)
_of_the_site = Rules(_AS, block=LOADS, incidental=True)
OPTIONS = [
    partial("gamma_g_alone", "permanent load alone", "γ_G,0", 1.35, _AS, CROSS_CHECKED),
    partial("gamma_g", "permanent load with others", "γ_G,1", 1.2, _AS, CROSS_CHECKED),
    partial("gamma_q", "imposed load", "γ_Q", 1.5, _AS, CROSS_CHECKED),
    share("psi_imposed", "the imposed load that goes with wind", "ψ_c", 0.4, _AS, CROSS_CHECKED),
    partial("wind_factor", "characteristic wind, to give Wu", "γ_W", 1.5, "Assumed", UNVERIFIED),
    SEISMIC_SHARE,
]


@rules.clause(symbol="k_Wu", source=DERIVED)
def ultimate_wind_factor(
    wind_factor: Expr, site_wind_is_ultimate: Expr, shares_wind_factor: Expr
) -> Expr:
    """Ultimate wind over the given one"""
    return wind_factor.note_if(
        wind_factor > 1,
        "The wind is multiplied by as3700.wind_factor. AS/NZS 1170.2 gives the ultimate wind "
        "itself: for that, set the factor to 1.",
    ).unless(site_wind_is_ultimate & ~shares_wind_factor, 1)


@_of_the_site.condition(source=DERIVED)
def shares_wind_factor(has_shear_action: Expr, has_uplift: Expr) -> Expr:
    """A characteristic shear or uplift acts with the wind on the face"""
    return has_shear_action | has_uplift


@_of_the_site.condition(source=DERIVED)
def site_wind_is_ultimate(has_site_wind: Expr, site_peak_pressure: Expr) -> Expr:
    """The wind is that of AS/NZS 1170.2, which takes no load factor"""
    return has_site_wind & ~known(site_peak_pressure)


@_of_the_site.clause(symbol="W", unit="kPa", source=DERIVED)
def site_wind_action(
    net_site_pressure: Expr,
    site_wind_is_ultimate: Expr,
    shares_wind_factor: Expr,
    wind_factor: Expr,
    basis: Expr,
) -> Expr:
    """Wind from the site, as it enters the combinations"""
    unfactored = (net_site_pressure / wind_factor).with_note(
        "actions.wind_shear takes as3700.wind_factor, as does any uplift. The site's pressure is "
        "already ultimate, so it is divided by that factor first, and ends unchanged."
    )
    shares_factor = site_wind_is_ultimate & shares_wind_factor & basis.is_("design")
    return net_site_pressure.unless(shares_factor, unfactored)


rules.include(_of_the_site)
_WIND = Factor("ultimate_wind_factor")
_DESIGN = design_combinations(
    _AS,
    Combination(Factor("gamma_g_alone")),
    Combination(Factor("gamma_g"), Factor("gamma_q")),
    Combination(Factor("gamma_g"), Factor(share="psi_imposed"), _WIND),
    Combination(Factor("dead_load_factor"), wind=_WIND, weight_helps=True),
    *SHAKEN_IN_PLANE,
    own_actions=OWN_SHEARS,
    also_if="bearings_need_factors",
    site_wind="site_wind_action",
)
BY_TOPIC = dict.fromkeys(
    ("wind", "in_plane", "compression", "bearing", "line_load", "ties", "posts", "edges"), _DESIGN
) | {"out_of_plane": IN_AN_EARTHQUAKE}
