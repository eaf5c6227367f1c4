"""Section 6.1.3: concentrated loads."""

from compliance.authoring import CROSS_CHECKED, DERIVED, Expr, Rules, choose, known, least, mm, when
from standards.mechanics.members.bearings import bearings_spreading_at
from standards.mechanics.wall.limits import held_within

rules = Rules("EN 1996-1-1:2005 6.1.3")
BEARINGS = bearings_spreading_at(60)


@rules.clause(symbol="A_b", unit="m^2", source=CROSS_CHECKED)
def bearing_area(
    bearing_length: Expr,
    bedded_width: Expr,
    is_hollow: Expr,
    width_on_shells: Expr,
    thickness: Expr,
    face_shell: Expr,
    bearing_width: Expr,
) -> Expr:
    """Loaded area"""
    # The strength is that of the gross section, of which the shells carry all.
    on_shells = least(bedded_width, width_on_shells * thickness / (2 * face_shell))
    return (bearing_length * bedded_width.unless(is_hollow, on_shells, "face shells")).warn_if(
        least(bearing_length, bearing_width, thickness) < 90 * mm,
        "A bearing is under EC6's least size of 90 mm.",
    )


@rules.condition(source=DERIVED)
def units_are_solid(is_hollow: Expr, group: Expr, unit: Expr) -> Expr:
    """Units are known to be solid, and of group 1"""
    is_first = (known(unit) & unit.is_("aac")).unless(known(group), group <= 1)
    return (~is_hollow & is_first).note_if(
        ~is_hollow & ~is_first & ~known(group),
        "Without masonry.group, a bearing gets no enhancement, which is cautious. Give it if "
        "the units are of group 1.",
    )


@rules.clause(symbol="β", source=CROSS_CHECKED)
def bearing_enhancement(
    bearing_area: Expr,
    spread_length: Expr,
    thickness: Expr,
    end_distance: Expr,
    bearing_level: Expr,
    units_are_solid: Expr,
) -> Expr:
    """Enhancement factor"""
    distance, share = end_distance / bearing_level, bearing_area / (spread_length * thickness)
    factor = (1 + 0.3 * distance) * (1.5 - 1.1 * least(share, 0.45))
    limited = held_within(factor, 1, least(1.25 + distance / 2, 1.5))
    return choose(solid_units=when(units_are_solid, limited), other_units=1)


@rules.clause(symbol="N_Rdc", unit="kN", source=CROSS_CHECKED)
def bearing_resistance(
    bearing_enhancement: Expr,
    bearing_area: Expr,
    compressive: Expr,
    compression_factor: Expr,
    bearing_eccentricity: Expr,
    thickness: Expr,
) -> Expr:
    """Resistance to a concentrated load"""
    return (bearing_enhancement * bearing_area * compressive / compression_factor).within_scope(
        bearing_eccentricity <= thickness / 4, "a bearing's eccentricity is over t/4"
    )
