"""A roof that the wind lifts, which takes away load that would hold the wall down."""

from compliance.authoring import DERIVED, Expr, Rules, greatest, known
from standards.mechanics.blocks import LOADS

rules = Rules("Mechanics", incidental=True, block=LOADS)
_lifted = Rules("Mechanics", incidental=True, block=LOADS, matters_if="has_uplift")


@rules.condition(source=DERIVED)
def has_uplift(action_uplift: Expr) -> Expr:
    """The wind lifts what the wall carries"""
    return known(action_uplift) & (action_uplift > 0)


@_lifted.clause(symbol="k_U", source=DERIVED)
def uplift_factor() -> float:
    """Factor on the uplift, which the combination with the least load replaces"""
    return 0


@_lifted.clause(symbol="G_U", unit="kN", source=DERIVED)
def load_under_uplift(
    permanent_load: Expr,
    uplift_factor: Expr,
    action_uplift: Expr,
    length: Expr,
    permanent_load_factor: Expr,
) -> Expr:
    """Permanent load that the uplift leaves

    The uplift is divided by the factor on permanent load, which the checks then apply to the rest.
    """
    lifted = uplift_factor * action_uplift * length / permanent_load_factor
    return greatest(permanent_load - lifted, 0)


@_lifted.proviso(
    "straps hold down a net uplift of {} without loading this wall",
    way="uplift",
    topic="wind",
    symbol="q_U,d",
    unit="kN/m",
)
def net_uplift(
    has_uplift: Expr,
    permanent_load: Expr,
    uplift_factor: Expr,
    action_uplift: Expr,
    length: Expr,
    permanent_load_factor: Expr,
) -> Expr:
    """Uplift beyond the permanent load"""
    net = uplift_factor * action_uplift - permanent_load_factor * permanent_load / length
    return net.applies_if(has_uplift & (net > 0), "its own weight holds the roof down")


@rules.condition(source=DERIVED)
def lifts_off(has_uplift: Expr, permanent_load: Expr, action_uplift: Expr, length: Expr) -> Expr:
    """The uplift exceeds the permanent load, even without a factor"""
    return has_uplift & (action_uplift * length > permanent_load)


rules.include(_lifted)
