"""Characteristic actions, from which each standard forms its own combinations."""

import numpy as np

from compliance.authoring import DERIVED, Array, Expr, Rules, greatest, known
from standards.mechanics.blocks import LOADS

rules = Rules("Mechanics", incidental=True, block=LOADS)


def as_force(from_stress: Expr, from_line_load: Expr, force: Expr) -> Expr:
    """Return a vertical load as a force, from whichever of its three forms the wall gives."""
    return from_stress.or_else(from_line_load).or_else(force)


@rules.clause(symbol="G_k", unit="kN", source=DERIVED)
def permanent_load(
    action_permanent_as_stress: Expr,
    action_permanent_as_per_length: Expr,
    action_permanent_as_force: Expr,
    loaded_area: Expr,
    length: Expr,
) -> Expr:
    """Permanent load on top, as a force"""
    stress, line_load = action_permanent_as_stress, action_permanent_as_per_length
    return as_force(stress * loaded_area, line_load * length, action_permanent_as_force)


@rules.clause(symbol="Q_k", unit="kN", source=DERIVED)
def imposed_load(
    action_imposed_as_stress: Expr,
    action_imposed_as_per_length: Expr,
    action_imposed_as_force: Expr,
    loaded_area: Expr,
    length: Expr,
) -> Expr:
    """Imposed load on top, as a force"""
    stress, line_load = action_imposed_as_stress, action_imposed_as_per_length
    return as_force(stress * loaded_area, line_load * length, action_imposed_as_force)


def with_further(load: Expr, action_further_permanent: Expr, length: Expr) -> Expr:
    """Return a permanent load that harms, with the part that cannot be relied on to help."""
    return load.unless(known(action_further_permanent), load + action_further_permanent * length)


@rules.condition(source=DERIVED)
def has_vertical_actions(permanent_load: Expr, imposed_load: Expr) -> Expr:
    """A permanent or an imposed load is given"""
    return known(permanent_load) | known(imposed_load)


@rules.condition(source=DERIVED)
def has_wind_action(action_wind: Expr, has_site_wind: Expr) -> Expr:
    """A characteristic wind pressure is given, or follows from the site"""
    return known(action_wind) | has_site_wind


@rules.condition(source=DERIVED)
def has_shear_action(action_wind_shear: Expr) -> Expr:
    """A characteristic shear is given"""
    return known(action_wind_shear)


@rules.condition(source=DERIVED)
def has_actions(
    has_weight_to_combine: Expr,
    has_wind_action: Expr,
    has_shear_action: Expr,
    has_seismic_shear: Expr,
) -> Expr:
    """Characteristic actions are given"""
    return has_weight_to_combine | has_wind_action | has_shear_action | has_seismic_shear


@rules.procedure(symbol="A_o", takes={}, unit="m^2", source=DERIVED)
def opening_area(openings: Array) -> Array:
    """Area of the openings

    It is the sum of their widths times their heights.
    """
    return np.array([sum(each.width * each.height for each in own) for own in openings])


@rules.clause(symbol="W_m", unit="kN", source=DERIVED)
def least_weight(
    weight: Expr,
    count_self_weight: Expr,
    has_openings: Expr,
    opening_area: Expr,
    length: Expr,
    height: Expr,
    enclosing_weight: Expr,
    is_gable: Expr,
) -> Expr:
    """Weight that is sure to bear on the section at mid-height"""
    solid = greatest(0.5 - opening_area / (length * height), 0) * weight
    holes = opening_area / (length * height) * enclosing_weight
    solid = solid.unless(is_gable, greatest(weight / 2 - holes, 0))
    return (weight / 2).unless(has_openings, solid).unless(~count_self_weight, 0)


@rules.clause(symbol="W_n", unit="kN", source=DERIVED)
def net_weight(
    weight: Expr,
    has_openings: Expr,
    opening_area: Expr,
    length: Expr,
    height: Expr,
    is_gable: Expr,
    outline_area: Expr,
) -> Expr:
    """Weight of the wall, less its openings"""
    face = (length * height).unless(is_gable, outline_area)
    return weight.unless(has_openings, (1 - opening_area / face) * weight)


@rules.clause(symbol="N_b", unit="kN", source=DERIVED)
def load_on_base(overburden: Expr, net_weight: Expr, count_self_weight: Expr) -> Expr:
    """Permanent load that is sure to bear on the base"""
    return (overburden + net_weight.or_else(0)).unless(~count_self_weight, overburden)
