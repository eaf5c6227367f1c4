"""Vertical load and wind, by the reduction factor Φ. The masonry has no tensile strength."""

import numpy as np

from compliance.authoring import (
    CROSS_CHECKED,
    DERIVED,
    UNVERIFIED,
    Array,
    Case,
    Check,
    Expr,
    Flag,
    Number,
    Option,
    Route,
    Rules,
    choose,
    greatest,
    known,
    least,
    mm,
    when,
)
from standards.toolkit import (
    as_rectangle,
    in_compression,
    interpolated,
    pressure_on_both,
    ruled_out,
    spanning_vertically,
    unless_crushed,
)

rules = Rules("NTC 2018")
_slenderness = Rules("NTC 2018", block="Slenderness")
OPTIONS = [
    Option("cross_walls", "Cross walls 200 mm thick hold the sides", Flag(), default=False),
    Option(
        "gamma_g",
        "Factor on permanent load",
        Number(at_least=1),
        symbol="γ_G",
        default=1.3,
        usual_up_to=2.5,
        source=UNVERIFIED,
    ),
    Option(
        "psi_imposed",
        "Share of the imposed load that goes with wind",
        Number(at_least=0, at_most=1),
        symbol="ψ_0",
        default=0.7,
        source=UNVERIFIED,
    ),
]

_SLENDERNESSES, _OFFSETS = (0, 5, 10, 15, 20), (0, 0.5, 1, 1.5, 2)
_PHI = np.array(
    [
        [1.00, 0.74, 0.59, 0.44, 0.33],
        [0.97, 0.71, 0.55, 0.39, 0.27],
        [0.86, 0.61, 0.45, 0.27, 0.16],
        [0.69, 0.48, 0.32, 0.17, 0],  # The zeros are blanks, which `greatest_offset` keeps out.
        [0.53, 0.36, 0.23, 0, 0],
    ]
)
_ALONG = Case("along", "along the wall", "l")
_HEAVY = Case("heavy", "under the design vertical load", "d")
_NOT_LOADBEARING = "the masonry has no tensile strength here, so check an infill under Eurocode 6"


@rules.clause(symbol="γ_G,0", source=DERIVED)
def gamma_g_alone(gamma_g: Expr) -> Expr:
    """Factor on permanent load alone"""
    return gamma_g


@_slenderness.clause("4.5.6.2", symbol="ρ", source=CROSS_CHECKED)
def restraint(
    height: Expr,
    length: Expr,
    cross_walls: Expr,
    left_held: Expr,
    right_held: Expr,
    has_openings: Expr,
) -> Expr:
    """Factor for restraint by cross walls"""
    ratio = height / length
    held = choose(long=when(ratio <= 1, least(1.5 - ratio, 1)), short=1 / (1 + ratio**2))
    return choose(held=when(cross_walls & left_held & right_held & ~has_openings, held), free=1)


@_slenderness.clause("4.5.4", symbol="λ", source=CROSS_CHECKED)
def effective_slenderness(
    restraint: Expr,
    height: Expr,
    effective_height: Expr,
    thickness: Expr,
    top_held: Expr,
    bottom_held: Expr,
) -> Expr:
    """Conventional slenderness"""
    tall = (restraint * height).unless(
        known(effective_height), greatest(restraint * height, effective_height)
    )
    return (tall / thickness).within_scope(
        top_held & bottom_held, "the method is for a wall that is held top and bottom"
    )


@_slenderness.clause("4.5.6.2", symbol="e_1", unit="mm", source=CROSS_CHECKED)
def end_eccentricity(greatest_eccentricity: Expr, top_displacement: Expr, height: Expr) -> Expr:
    """Eccentricity at the ends, with any lean"""
    return greatest_eccentricity.or_else(0) + height / 200 + abs(top_displacement)


@_slenderness.clause("4.5.6.2", symbol="e_2,0", unit="mm", source=CROSS_CHECKED)
def middle_eccentricity(
    end_eccentricity: Expr, eccentricity_middle: Expr, eccentricity_bottom: Expr
) -> Expr:
    """Eccentricity at mid-height, without the wind"""
    from_the_ends = (end_eccentricity + abs(eccentricity_bottom)) / 2
    return greatest(from_the_ends, abs(eccentricity_middle))


@_slenderness.clause("4.5.6.2", symbol="m", source=CROSS_CHECKED)
def offset(end_eccentricity: Expr, thickness: Expr) -> Expr:
    """Coefficient of eccentricity"""
    return 6 * end_eccentricity / thickness


@rules.clause("Tab. 4.5.III", symbol="m_max", source=CROSS_CHECKED)
def greatest_offset(effective_slenderness: Expr) -> Expr:
    """Greatest coefficient of eccentricity, by 0.33 t and by the table's extent"""
    return choose(
        stocky=when(effective_slenderness <= 10, 1.98),
        medium=when(effective_slenderness <= 15, 1.5),
        slender=1,
    )


@rules.procedure(
    "Tab. 4.5.III",
    symbol="Φ_t",
    takes={"effective_slenderness": "", "offset": ""},
    source=CROSS_CHECKED,
)
def tabulated_reduction(effective_slenderness: Array, offset: Array) -> Array:
    """Reduction factor from the table"""
    return interpolated(_PHI, _SLENDERNESSES, _OFFSETS, effective_slenderness, offset)


@rules.clause("4.5.6.2", symbol="Φ", source=CROSS_CHECKED)
def reduction(
    tabulated_reduction: Expr, offset: Expr, greatest_offset: Expr, effective_slenderness: Expr
) -> Expr:
    """Reduction for slenderness and eccentricity"""
    within = tabulated_reduction.unless(offset > greatest_offset, 0, "too eccentric")
    return within.unless(effective_slenderness > 20, 0, "too slender")


@_slenderness.clause("C4.5.6.2", symbol="m_l", source=CROSS_CHECKED)
def offset_along(
    moment_in_plane: Expr, shear_force: Expr, shear_span: Expr, vertical_load: Expr, length: Expr
) -> Expr:
    """Coefficient of eccentricity along the wall"""
    return 6 * abs(moment_in_plane).or_else(shear_force * shear_span) / (vertical_load * length)


@rules.clause(symbol="λ_l", source=DERIVED)
def no_slenderness() -> float:
    """Slenderness along the wall"""
    return 0


@rules.clause("C4.5.6.2", symbol="Φ_l", source=CROSS_CHECKED)
def reduction_along(
    reduction: Expr,
    offset_along: Expr,
    no_slenderness: Expr,
    has_moment_in_plane: Expr,
    is_seismic_situation: Expr,
    vertical_load: Expr,
    shear_force: Expr,
) -> Expr:
    """Reduction for a moment in plane, unless it is that of an earthquake"""
    is_racked = (has_moment_in_plane | known(shear_force)) & ~is_seismic_situation
    along = _ALONG.of(reduction, offset=offset_along, effective_slenderness=no_slenderness)
    return choose(
        racked=when(is_racked & known(vertical_load) & (vertical_load > 0), along), central=1
    )


@rules.clause("4.5.6.2", symbol="N_0", unit="kN", source=CROSS_CHECKED)
def squash_load(
    compressive: Expr, material_factor: Expr, plan_area: Expr, reduction_along: Expr
) -> Expr:
    """Resistance before the reduction across the wall"""
    return reduction_along * compressive / material_factor * plan_area


@rules.clause("4.5.4", symbol="t_min", unit="mm", source=UNVERIFIED)
def least_thickness(unit: Expr, group: Expr) -> Expr:
    """Least thickness of a new bearing wall

    Groups 1, 2 and 3 of Eurocode 6 stand for solid, semi-solid and perforated units.
    """
    is_thick = (known(unit) & unit.is_("stone")) | (group.or_else(1) > 2)
    return (
        choose(
            stone_or_perforated=when(is_thick, 240),
            semi_solid=when(group.or_else(1) > 1, 200),
            solid=150,
        )
        * mm
    )


@rules.clause(symbol="N_max,1", unit="kN", source=DERIVED)
def solid_load_limit(
    compressive: Expr,
    material_factor: Expr,
    plan_area: Expr,
    reduction: Expr,
    top_held: Expr,
    bottom_held: Expr,
) -> Expr:
    """Most that a solid leaf could carry"""
    squash = compressive / material_factor * plan_area
    is_covered = known(top_held) & known(bottom_held) & top_held & bottom_held
    return squash.unless(is_covered & (reduction > 0), reduction * squash)


@rules.clause("4.5.6.2", symbol="N_Rd", unit="kN", source=CROSS_CHECKED)
def leaf_compression(
    reduction: Expr,
    squash_load: Expr,
    thickness: Expr,
    least_thickness: Expr,
    is_existing: Expr,
    is_outer_leaf: Expr,
    overburden: Expr,
    has_openings: Expr,
    pier_load_share: Expr,
    pier_centred_share: Expr,
    has_bearings: Expr,
    is_hollow: Expr,
) -> Expr:
    """Compression of a leaf"""
    is_thin = ~is_existing & ~is_outer_leaf & (overburden > 0) & (thickness < least_thickness)
    solid = (reduction * squash_load).unless(is_thin, 0, "too thin for a bearing wall")
    solid = ruled_out(solid, is_hollow, "the method is for units that are fully bedded")
    capacity = in_compression(solid, has_openings, pier_load_share, pier_centred_share)
    return ruled_out(capacity, has_bearings, "NTC 2018 has no rule for concentrated loads")


@rules.clause("4.5.6.2", symbol="N", unit="kN", source=DERIVED)
def middle_load(precompression: Expr, plan_area: Expr) -> Expr:
    """Vertical load at mid-height"""
    return precompression * plan_area


@rules.clause("4.5.6.2", symbol="Φ_N", source=DERIVED)
def needed_reduction(middle_load: Expr, squash_load: Expr) -> Expr:
    """Least Φ that carries that load"""
    return (middle_load / squash_load).unless(squash_load <= 0, 1)


@rules.procedure(
    "Tab. 4.5.III",
    symbol="m_N",
    takes={"effective_slenderness": "", "needed_reduction": ""},
    source=DERIVED,
)
def allowed_offset(effective_slenderness: Array, needed_reduction: Array) -> Array:
    """Coefficient of eccentricity at which the table gives that Φ"""
    rows = np.column_stack(
        [np.interp(effective_slenderness, _SLENDERNESSES, each) for each in _PHI.T]
    )
    return np.array(
        [
            np.interp(-needed, -row, _OFFSETS)
            for needed, row in zip(needed_reduction, rows, strict=True)
        ]
    )


@rules.clause("4.5.6.2", symbol="M_v", unit="kN*m", source=DERIVED)
def wind_moment(
    middle_load: Expr,
    allowed_offset: Expr,
    greatest_offset: Expr,
    thickness: Expr,
    middle_eccentricity: Expr,
    reduction: Expr,
) -> Expr:
    """Moment of the wind that uses up the eccentricity left"""
    left = least(crushing=allowed_offset, eccentricity=greatest_offset) * thickness / 6
    return (middle_load * greatest(left - middle_eccentricity, 0)).unless(reduction <= 0, 0)


@rules.clause("4.5.6.2", symbol="w_1", unit="kPa", source=DERIVED)
def leaf_wind(
    wind_moment: Expr,
    vertical_load: Expr,
    middle_load: Expr,
    length: Expr,
    height: Expr,
    is_gable: Expr,
) -> Expr:
    """Vertical bending, under the least and the greatest vertical load"""
    either = least(wind_moment, _HEAVY.of(wind_moment, middle_load=vertical_load))
    moment = wind_moment.unless(known(vertical_load) & (vertical_load > middle_load), either)
    return as_rectangle(8 * moment / (length * height**2), is_gable)


@rules.clause("4.5.6.2", symbol="w_R", unit="kPa", source=DERIVED)
def wind_capacity(
    leaf_wind: Expr,
    is_cavity: Expr,
    outer_tied: Expr,
    is_off_centre: Expr,
    is_crushed: Expr,
    has_openings: Expr,
    pier_face_share: Expr,
    is_loadbearing: Expr,
    has_bearings: Expr,
) -> Expr:
    """Pressure capacity"""
    both = unless_crushed(
        pressure_on_both(leaf_wind, is_cavity, outer_tied, is_off_centre), is_crushed
    )
    capacity = spanning_vertically(both, has_openings, pier_face_share)
    capacity = ruled_out(capacity, has_bearings, "NTC 2018 has no rule for concentrated loads")
    return ruled_out(capacity, ~is_loadbearing, _NOT_LOADBEARING)


@rules.check
def wind(wind: Expr, wind_pressure: Expr, wind_capacity: Expr, has_posts: Expr) -> Check:
    return Check(known(wind), [Route(wind_pressure, wind_capacity)], unaffected_by=[has_posts])


rules.include(_slenderness)
