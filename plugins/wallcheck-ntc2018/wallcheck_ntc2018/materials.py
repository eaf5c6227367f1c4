"""The strengths of new and of existing masonry, and the factors that divide them."""

from pathlib import Path

import numpy as np

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Array,
    Expr,
    Flag,
    MPa,
    Number,
    OneOf,
    Option,
    Rules,
    Tables,
    answered,
    choose,
    greatest,
    known,
    least,
    mm,
    when,
)
from standards.toolkit import derive, interpolated, ruled_out

rules = Rules("NTC 2018", block="Masonry")
_existing = Rules("Circolare 2019", block="Masonry")

_TYPE = Option(
    "masonry_type", "Type of existing masonry", Number(at_least=1, at_most=8, whole=True)
)
_KNOWLEDGE = Option("knowledge", "Knowledge level", OneOf(("LC1", "LC2", "LC3")), default="LC1")
_EXECUTION = Option(
    "execution_class", "Class of execution", Number(at_least=1, at_most=2, whole=True), default=2
)
_SPECIFIED = Option(
    "mortar_specified",
    "How the mortar is specified",
    OneOf(("prescribed", "designed")),
    default="prescribed",
)
OPTIONS = [
    Option("construction", "The masonry is", OneOf(("new", "existing")), default="new"),
    *(_TYPE, _KNOWLEDGE, _EXECUTION, _SPECIFIED),
    Option("good_mortar", "Existing masonry has good mortar", Flag(), default=False),
    Option("grouted", "Existing masonry is injected with grout", Flag(), default=False),
    Option(
        "gamma_m",
        "Partial factor for masonry",
        Number(at_least=1),
        symbol="γ_M,0",
        default=lambda tabulated_gamma: tabulated_gamma,
        usual_up_to=5,
    ),
]

TABLES = Tables(
    Path(__file__).with_name("tables.toml"),
    **{name: name for name in ("unit", "mortar", "mortar_type", "category")},
    **{each.name: each for each in (_TYPE, _KNOWLEDGE, _EXECUTION, _SPECIFIED)},
)
_STRENGTH, _FACTOR = Number("MPa", above=0), Number(at_least=1)
_BY_TYPE, _BY_CLASS = (
    ["masonry_type", "knowledge"],
    ["category", "mortar_specified", "execution_class"],
)
TABLES.declare("gamma", "Partial factor", _FACTOR, symbol="γ_M,t", by=_BY_CLASS)
TABLES.declare(
    "fvk0",
    "Initial shear strength",
    _STRENGTH,
    symbol="f_vk0,t",
    by=["unit", "mortar", "mortar_type"],
)
TABLES.declare("f", "Mean compressive strength", _STRENGTH, symbol="f_t", by=_BY_TYPE)
TABLES.declare("tau0", "Mean diagonal shear strength", _STRENGTH, symbol="τ_0", by=_BY_TYPE)
TABLES.declare("fv0", "Mean cohesion", _STRENGTH, symbol="f_v0,t", by=_BY_TYPE)
TABLES.declare("for_mortar", "Factor for good mortar", _FACTOR, symbol="k_m", by=_BY_TYPE[:1])
TABLES.declare("for_grout", "Factor for grout", _FACTOR, symbol="k_g", by=_BY_TYPE[:1])
TABLES.declare("most_gain", "Greatest factor", _FACTOR, symbol="k_max", by=_BY_TYPE[:1])

_UNITS, _MORTARS = (2, 3, 5, 7.5, 10, 15, 20, 30, 40), (2.5, 5, 10, 15)
_FK = np.array(
    [
        [1.2, 1.2, 1.2, 1.2],
        [2.0, 2.2, 2.2, 2.2],
        [3.0, 3.3, 3.4, 3.5],
        [3.5, 4.1, 4.5, 5.0],
        [4.1, 4.7, 5.3, 6.2],
        [5.1, 6.0, 6.7, 8.2],
        [6.1, 7.0, 8.0, 9.7],
        [7.2, 8.6, 10.0, 12.0],
        [7.2, 10.4, 12.0, 14.3],  # The first is blank in the table, and is held at that above.
    ]
)


@rules.condition(source=DERIVED)
def is_existing(construction: Expr) -> Expr:
    """The masonry exists already"""
    return construction.is_("existing")


@rules.clause("11.10", symbol="f_bk", unit="MPa", source=CROSS_CHECKED)
def unit_fractile(
    declared_strength: Expr, characteristic_unit_compressive: Expr, unit: Expr
) -> Expr:
    """Characteristic strength of a unit, from its mean"""
    mean = declared_strength.or_else(characteristic_unit_compressive)
    return choose(stone=when(unit.is_("stone"), 0.75), manufactured=0.8) * mean


@rules.procedure(
    "Tab. 11.10.VI",
    symbol="f_k,t",
    unit="MPa",
    takes={"unit_fractile": "MPa", "mortar": "MPa"},
    source=CROSS_CHECKED,
)
def strength_by_table(unit_fractile: Array, mortar: Array) -> Array:
    """Compressive strength by unit and mortar"""
    return interpolated(_FK, _UNITS, _MORTARS, unit_fractile, mortar)


@rules.clause("11.10.3", symbol="f_k,d", unit="MPa", source=CROSS_CHECKED)
def derived_compressive(
    strength_by_table: Expr,
    unit_fractile: Expr,
    mortar: Expr,
    unit: Expr,
    joint: Expr,
    perpends_filled: Expr,
    group: Expr,
) -> Expr:
    """Compressive strength of masonry that the table covers"""
    # Squared stone has a table of its own, which differs only below 3 MPa.
    is_weak = unit_fractile < choose(stone=when(unit.is_("stone"), 3), manufactured=2) * MPa
    is_odd = ~perpends_filled | (known(joint) & ((joint < 5 * mm) | (joint > 15 * mm)))
    is_outside = is_weak | (mortar < 2.5 * MPa) | is_odd | (known(group) & (group > 2))
    reason = "the table is for groups 1 and 2, with filled joints of 5 to 15 mm in M2.5 or better"
    return ruled_out(strength_by_table, is_outside, reason)


@rules.clause("Tab. 11.10.VIII", symbol="f_vk0,d", unit="MPa", source=UNVERIFIED)
def derived_cohesion(tabulated_fvk0: Expr, perpends_filled: Expr) -> Expr:
    """Initial shear strength, which dry perpends halve as in Eurocode 6"""
    return tabulated_fvk0.unless(~perpends_filled, tabulated_fvk0 / 2)


derive(rules, "compressive", "derived_compressive", "Compressive strength", "f_k")
derive(rules, "cohesion", "derived_cohesion", "Initial shear strength", "f_vk0")


@_existing.clause("Tab. C8.5.II", symbol="k", source=CROSS_CHECKED)
def gain(
    good_mortar: Expr,
    grouted: Expr,
    tabulated_for_mortar: Expr,
    tabulated_for_grout: Expr,
    tabulated_most_gain: Expr,
    mortar: Expr,
    joint: Expr,
    masonry_type: Expr,
) -> Expr:
    """Factor for better or poorer masonry"""
    good = choose(good=when(good_mortar, tabulated_for_mortar), weak=1)
    better = least(good.unless(grouted, good * tabulated_for_grout), tabulated_most_gain)
    has_thick_joints = (masonry_type > 6) & known(joint) & (joint > 13 * mm)
    return better.unless(has_thick_joints | (known(mortar) & (mortar < 0.7 * MPa)), 0.7 * better)


def _lesser(given: Expr, of_table: Expr) -> Expr:
    """Below LC3 the table holds, and tests can only lower it."""
    return given.or_derived(of_table).unless(
        known(given) & answered(of_table), least(given, of_table)
    )


@_existing.clause("C8.5", symbol="FC", source=CROSS_CHECKED)
def confidence(basis: Expr, is_existing: Expr, knowledge: Expr) -> Expr:
    """Confidence factor"""
    of_level = knowledge.select(LC1=1.35, LC2=1.2, LC3=1)
    return choose(existing=when(is_existing & basis.is_("design"), of_level), none=1)


@_existing.clause("C8.5", symbol="f", unit="MPa", source=CROSS_CHECKED)
def existing_compressive(original_mean_compressive: Expr, tabulated_f: Expr, gain: Expr) -> Expr:
    """Mean compressive strength"""
    return _lesser(original_mean_compressive, gain * tabulated_f)


@_existing.clause("C8.7.1.3.1.1", symbol="f_t", unit="MPa", source=CROSS_CHECKED)
def tension(
    mean_diagonal_tension: Expr, tabulated_tau0: Expr, gain: Expr, confidence: Expr
) -> Expr:
    """Diagonal tensile strength"""
    return _lesser(mean_diagonal_tension, 1.5 * gain * tabulated_tau0) / confidence


@_existing.clause("C8.5", symbol="f_v0", unit="MPa", source=DERIVED)
def existing_cohesion(
    original_mean_cohesion: Expr,
    tabulated_fv0: Expr,
    tabulated_tau0: Expr,
    gain: Expr,
    masonry_type: Expr,
) -> Expr:
    """Mean cohesion

    Irregular masonry has none in the table. Its τ0 stands in, so that sliding is still checked.
    """
    of_type = choose(regular=when(masonry_type > 4, tabulated_fv0), irregular=tabulated_tau0)
    return _lesser(original_mean_cohesion, gain * of_type)


@rules.clause("4.5.6", symbol="f_c", unit="MPa", source=CROSS_CHECKED)
def compressive(
    is_existing: Expr,
    existing_compressive: Expr,
    confidence: Expr,
    basis: Expr,
    characteristic_compressive: Expr,
    mean_compressive: Expr,
) -> Expr:
    """Compressive strength, before its partial factor"""
    new = basis.select(design=characteristic_compressive, mean=mean_compressive)
    return choose(existing=when(is_existing, existing_compressive / confidence), new=new)


@rules.clause("4.5.6", symbol="c", unit="MPa", source=CROSS_CHECKED)
def cohesion(
    is_existing: Expr,
    existing_cohesion: Expr,
    confidence: Expr,
    basis: Expr,
    characteristic_cohesion: Expr,
    mean_cohesion: Expr,
) -> Expr:
    """Cohesion, before its partial factor"""
    new = basis.select(design=characteristic_cohesion, mean=mean_cohesion)
    return choose(existing=when(is_existing, existing_cohesion / confidence), new=new)


@rules.clause("11.10.3", symbol="f_b,c", unit="MPa", source=CROSS_CHECKED)
def unit_strength(
    is_existing: Expr,
    basis: Expr,
    characteristic_unit_compressive: Expr,
    mean_unit_compressive: Expr,
    confidence: Expr,
) -> Expr:
    """Strength of a unit, before its partial factor"""
    is_mean = is_existing | basis.is_("mean")
    return choose(
        mean=when(is_mean, mean_unit_compressive / confidence),
        normalised=characteristic_unit_compressive,
    )


@rules.clause("7.8.1.1", symbol="γ_M,E", source=UNVERIFIED)
def seismic_factor(basis: Expr, gamma_m: Expr, is_existing: Expr) -> Expr:
    """Partial factor in an earthquake"""
    usual = choose(existing=when(is_existing, 2), new=greatest(0.8 * gamma_m, 2))
    return basis.select(design=least(usual, gamma_m), mean=1)


@rules.clause("4.5.6", symbol="γ_M", source=CROSS_CHECKED)
def material_factor(
    basis: Expr, gamma_m: Expr, is_seismic_situation: Expr, seismic_factor: Expr
) -> Expr:
    """Partial factor"""
    return basis.select(design=gamma_m, mean=1).unless(is_seismic_situation, seismic_factor)


rules.include(_existing)
