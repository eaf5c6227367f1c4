"""Combinations of characteristic actions, by EN 1990's expression 6.10, or 6.10a and 6.10b."""

from compliance.authoring import CROSS_CHECKED, DERIVED, Expr, OneOf, Option, Rules, answered, given
from standards.actions.en1990 import GAMMA_G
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

_EN = "EN 1990, expression 6.10"
_SPLIT = "EN 1990, expressions 6.10a and 6.10b"
OPTIONS = [
    partial("gamma_g", "permanent load", "γ_G", GAMMA_G, _EN, CROSS_CHECKED),
    partial("gamma_q", "imposed load and wind", "γ_Q", 1.5, _EN, CROSS_CHECKED),
    share("psi_imposed", "the imposed load that goes with wind", "ψ_0,Q", 0.7, _EN, CROSS_CHECKED),
    share("psi_wind", "the wind that goes with imposed load", "ψ_0,W", 0.6, _EN, CROSS_CHECKED),
    SEISMIC_SHARE,
    share("gamma_g_least", "the permanent load that helps", "γ_G,inf", 1, _EN, CROSS_CHECKED),
    share("xi", "the factor on permanent load in 6.10b", "ξ", 0.85, _SPLIT, CROSS_CHECKED),
    Option(
        "expression",
        "Expression for the combinations",
        # TOML reads a bare 6.10 as the number 6.1.
        OneOf(
            ("6.10", "6.10ab"), synonyms={"6.1": "6.10", "6.10a/b": "6.10ab", "6.10a+b": "6.10ab"}
        ),
        default="6.10",
        has_cautious_default=True,
    ),
]
_ON_IMPOSED, _ON_WIND = (Factor("variable_factor", psi) for psi in ("psi_imposed", "psi_wind"))
_LEADING, _WITH_LEADING = Factor("variable_factor"), Factor("factor_with_leading")
_DESIGN = design_combinations(
    _EN,
    Combination(_WITH_LEADING, _LEADING, _ON_WIND),
    Combination(_WITH_LEADING, _ON_IMPOSED, _LEADING),
    Combination(Factor("gamma_g_least"), wind=_LEADING, weight_helps=True),
    Combination(Factor("gamma_g_alone"), _ON_IMPOSED, _ON_WIND, only_if="is_split"),
    *SHAKEN_IN_PLANE,
    own_actions=OWN_SHEARS,
    also_if="bearings_need_factors",
    site_wind="net_site_pressure",
)
BY_TOPIC = dict.fromkeys(
    ("wind", "in_plane", "compression", "bearing", "line_load", "ties", "posts", "edges"), _DESIGN
) | {"out_of_plane": IN_AN_EARTHQUAKE}

rules = Rules("EN 1990", block=LOADS)


def _by_class(option: Expr, tabulated: Expr) -> Expr:
    """An annex may have a factor for each consequence class. A given one comes first."""
    return option.unless(~given(option) & answered(tabulated), tabulated)


@rules.clause(symbol="γ_G", source=DERIVED)
def gamma_g_alone(gamma_g: Expr, tabulated_gamma_g: Expr, consequence_class: Expr) -> Expr:
    """Factor on permanent load alone"""
    return _by_class(gamma_g, tabulated_gamma_g).warn_if(
        ~consequence_class.is_("CC2") & ~answered(tabulated_gamma_g),
        "ec6.consequence_class changes nothing, as the annex has no factors for it; give "
        "ec6.gamma_g and ec6.gamma_q.",
    )


@rules.clause(symbol="γ_Q", source=DERIVED)
def variable_factor(gamma_q: Expr, tabulated_gamma_q: Expr) -> Expr:
    """Factor on a variable action"""
    return _by_class(gamma_q, tabulated_gamma_q)


@rules.condition(source=DERIVED)
def is_split(expression: Expr) -> Expr:
    """Combinations are by 6.10a and 6.10b"""
    return expression.is_("6.10ab")


@rules.clause(symbol="γ_G,1", source=DERIVED)
def factor_with_leading(
    gamma_g_alone: Expr,
    gamma_g: Expr,
    xi: Expr,
    is_split: Expr,
    tabulated_gamma_g: Expr,
    tabulated_gamma_g_reduced: Expr,
) -> Expr:
    """Factor on permanent load that goes with a leading variable action"""
    listed = tabulated_gamma_g_reduced
    listed = listed.unless(given(gamma_g), listed * gamma_g / tabulated_gamma_g)
    reduced = (xi * gamma_g_alone).unless(~given(xi) & answered(listed), listed)
    return gamma_g_alone.unless(is_split, reduced)


@rules.clause(symbol="γ_G,inf", source=DERIVED)
def favourable_factor(
    basis: Expr, gamma_g_least: Expr, acts_together: Expr, is_seismic_situation: Expr
) -> Expr:
    """Factor on permanent load that helps"""
    factor = basis.select(design=gamma_g_least, mean=1)
    return factor.unless(acts_together, 1).unless(is_seismic_situation, 1)


@rules.clause(symbol="γ_G,E", source=DERIVED)
def seismic_favourable_factor() -> float:
    """Factor on permanent load in an earthquake"""
    return 1


def where_it_helps(load: Expr, favourable_factor: Expr) -> Expr:
    """Return a permanent load, or its stress, as it counts where it holds the wall down."""
    return load.unless(favourable_factor < 1, favourable_factor * load)
