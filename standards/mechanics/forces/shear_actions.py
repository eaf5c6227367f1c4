"""The shears in plane that a building gives its wall: one in wind, and one in an earthquake."""

from compliance.authoring import DERIVED, Expr, Number, Option, Rules, given, greatest, known
from standards.mechanics.blocks import LOADS

rules = Rules("Mechanics", incidental=True, block=LOADS)
_shaken = Rules("Mechanics", incidental=True, block=LOADS, matters_if="has_seismic_shear")
_spans = Rules("Mechanics", block=LOADS, matters_if="actions_set_span")


def _own(name: str, title: str, kind: Number, symbol: str) -> Option:
    return Option(name, f"{title}, under this standard", kind, symbol=symbol)


WIND_SHEAR = _own("wind_shear", "Shear from wind, characteristic", Number("kN"), "V_k,s")
SEISMIC_SHEAR = (
    _own("seismic_shear", "Shear in an earthquake", Number("kN"), "V_AE,s"),
    _own("seismic_shear_span", "Shear span in an earthquake", Number("m", above=0), "h_0,E,s"),
)
"""Each standard has its own base shear, so these options take the place of keys of `[actions]`."""
SHEAR_OPTIONS = (WIND_SHEAR, *SEISMIC_SHEAR)
OWN_SHEARS = [each.name for each in SHEAR_OPTIONS]


def own_action(action: Expr, option: Expr) -> Expr:
    """Return one of a wall's `[actions]`, unless the standard's own table has another value."""
    return action.unless(given(option), option)


def with_earthquake(
    shear_force: Expr, has_seismic_shear: Expr, action_seismic_shear: Expr, seismic_shear: Expr
) -> Expr:
    """Return the shear under a standard that checks earthquakes alone."""
    own = abs(own_action(action_seismic_shear, seismic_shear))
    return shear_force.unless(
        has_seismic_shear, own.unless(known(shear_force), greatest(own, shear_force))
    )


@rules.condition(source=DERIVED)
def has_seismic_shear(action_seismic_shear: Expr) -> Expr:
    """A shear in an earthquake is given"""
    return known(action_seismic_shear)


@_shaken.clause(symbol="k_AE", source=DERIVED)
def earthquake_factor() -> float:
    """Factor on the shear in an earthquake, which a combination replaces"""
    return 0


@_shaken.condition(source=DERIVED)
def is_seismic_situation(has_seismic_shear: Expr, earthquake_factor: Expr) -> Expr:
    """The combination is that of an earthquake in plane"""
    return has_seismic_shear & (earthquake_factor > 0)


@rules.condition(source=DERIVED)
def actions_set_span(action_wind_shear_span: Expr, action_seismic_shear_span: Expr) -> Expr:
    """An action has a shear span of its own"""
    return known(action_wind_shear_span) | known(action_seismic_shear_span)


@_spans.clause(symbol="h_0,A", unit="m", source=DERIVED)
def span_of_actions(
    action_wind_shear_span: Expr, action_seismic_shear_span: Expr, height: Expr
) -> Expr:
    """Shear span of the actions, which a combination replaces by that of its own"""
    return greatest(
        action_wind_shear_span.or_else(height), action_seismic_shear_span.or_else(height)
    )


for _part in (_shaken, _spans):
    rules.include(_part)
