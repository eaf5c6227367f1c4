"""Strengths and partial factors."""

from compliance.authoring import DERIVED, PAPER, Expr, Rules, given, greatest, known
from standards.ec6.combinations import where_it_helps
from standards.mechanics.blocks import MASONRY
from standards.mechanics.out_of_plane.spans import less_gravity

rules = Rules("EN 1996-1-1:2005")
_masonry = Rules("EN 1996-1-1:2005", block=MASONRY)


def _by_action(otherwise: Expr, gamma_m: Expr, tabulated: Expr) -> Expr:
    """An annex may have a factor for each action. A given one sets all three."""
    return otherwise.unless(~given(gamma_m) & known(tabulated), tabulated)


def _by_class(gamma_m: Expr, execution_class: Expr, tabulated_gamma_by_class: Expr) -> Expr:
    """Without an annex's factor, a given class of execution takes the default's place."""
    return gamma_m.unless(~given(gamma_m) & given(execution_class), tabulated_gamma_by_class)


def _other_action(
    flexure: Expr, basis: Expr, gamma_m: Expr, tabulated: Expr, for_flexure: Expr
) -> Expr:
    factor = _by_action(flexure.unless(known(for_flexure), gamma_m), gamma_m, tabulated)
    return factor.unless(basis.is_("mean"), flexure)


def seismic_default(
    gamma_m: Expr,
    tabulated_gamma_flexure: Expr,
    execution_class: Expr,
    tabulated_gamma_by_class: Expr,
) -> Expr:
    usual = _by_class(gamma_m, execution_class, tabulated_gamma_by_class)
    return greatest(2 * _by_action(usual, gamma_m, tabulated_gamma_flexure) / 3, 1.5)


@_masonry.clause(symbol="γ_M", source=PAPER)
def partial_factor(
    basis: Expr,
    gamma_m: Expr,
    tabulated_gamma_flexure: Expr,
    execution_class: Expr,
    tabulated_gamma_by_class: Expr,
) -> Expr:
    """Partial factor"""
    usual = _by_class(gamma_m, execution_class, tabulated_gamma_by_class)
    return basis.select(design=_by_action(usual, gamma_m, tabulated_gamma_flexure), mean=1)


@_masonry.clause(symbol="γ_M,c", source=DERIVED)
def compression_factor(
    basis: Expr,
    partial_factor: Expr,
    gamma_m: Expr,
    tabulated_gamma_compression: Expr,
    tabulated_gamma_flexure: Expr,
    is_seismic_situation: Expr,
    seismic_partial_factor: Expr,
) -> Expr:
    """Partial factor in compression"""
    return _other_action(
        partial_factor, basis, gamma_m, tabulated_gamma_compression, tabulated_gamma_flexure
    ).unless(is_seismic_situation, seismic_partial_factor)


@_masonry.clause(symbol="γ_M,v", source=DERIVED)
def shear_factor(
    basis: Expr,
    partial_factor: Expr,
    gamma_m: Expr,
    tabulated_gamma_shear: Expr,
    tabulated_gamma_flexure: Expr,
    is_seismic_situation: Expr,
    seismic_partial_factor: Expr,
) -> Expr:
    """Partial factor in shear"""
    return _other_action(
        partial_factor, basis, gamma_m, tabulated_gamma_shear, tabulated_gamma_flexure
    ).unless(is_seismic_situation, seismic_partial_factor)


@_masonry.clause(symbol="γ_M,E", source=PAPER)
def seismic_partial_factor(basis: Expr, gamma_m_seismic: Expr) -> Expr:
    """Partial factor, seismic"""
    return basis.select(design=gamma_m_seismic, mean=1)


@_masonry.clause(symbol="f_k", unit="MPa", source=PAPER)
def compressive(basis: Expr, characteristic_compressive: Expr, mean_compressive: Expr) -> Expr:
    """Compressive strength"""
    return basis.select(design=characteristic_compressive, mean=mean_compressive)


@_masonry.clause(symbol="E", unit="MPa", source=DERIVED)
def modulus(elastic_modulus: Expr, tabulated_ke: Expr, compressive: Expr) -> Expr:
    """Elastic modulus, as given or else from fk"""
    return elastic_modulus.or_else(tabulated_ke * compressive)


@rules.clause("6.3.1", symbol="f_xd1,0", unit="MPa", source=PAPER)
def design_bond(
    basis: Expr,
    characteristic_bond: Expr,
    mean_bond: Expr,
    flexural_factor: Expr,
    partial_factor: Expr,
) -> Expr:
    """Design flexural strength along the bed joints, without vertical stress"""
    return _design_bond(basis, characteristic_bond, mean_bond, flexural_factor, partial_factor)


def _design_bond(
    basis: Expr, characteristic: Expr, mean: Expr, factor: Expr, partial_factor: Expr
) -> Expr:
    return factor * basis.select(design=characteristic, mean=mean) / partial_factor


@rules.clause("6.3.1", symbol="σ_G", unit="MPa", source=DERIVED)
def helping_stress(precompression: Expr, favourable_factor: Expr) -> Expr:
    """Vertical stress from the permanent load, where it helps"""
    return where_it_helps(precompression, favourable_factor)


@rules.clause("6.3.1", symbol="M_Rd1,0", unit="kN*m/m", source=DERIVED)
def bed_joint_moment(design_bond: Expr, helpful_stress: Expr, section_modulus: Expr) -> Expr:
    """Vertical moment capacity under a central load"""
    return (design_bond + helpful_stress) * section_modulus


@rules.clause("6.3.1", symbol="f_xd1", unit="MPa", source=PAPER)
def vertical_strength(
    basis: Expr,
    characteristic_bond: Expr,
    mean_bond: Expr,
    flexural_factor: Expr,
    partial_factor: Expr,
    helpful_stress: Expr,
    gravity_moment: Expr,
    section_modulus: Expr,
    is_off_centre: Expr,
) -> Expr:
    """Design flexural strength, failing along the bed joints"""
    bond = _design_bond(basis, characteristic_bond, mean_bond, flexural_factor, partial_factor)
    return less_gravity(bond + helpful_stress, gravity_moment / section_modulus, is_off_centre)


@_masonry.clause("6.3.1", symbol="f_xd2", unit="MPa", source=PAPER)
def horizontal_strength(
    basis: Expr,
    characteristic_flexural_horizontal: Expr,
    mean_flexural_horizontal: Expr,
    flexural_factor: Expr,
    partial_factor: Expr,
) -> Expr:
    """Design flexural strength, failing across the bed joints"""
    strength = basis.select(
        design=characteristic_flexural_horizontal, mean=mean_flexural_horizontal
    )
    return flexural_factor * strength / partial_factor


@rules.clause("6.3.1", symbol="μ", source=PAPER)
def mu(vertical_strength: Expr, horizontal_strength: Expr) -> Expr:
    """Orthogonal ratio"""
    return vertical_strength / horizontal_strength


rules.include(_masonry)
