"""The outline of a wall whose top slopes. `height` is that of its highest point.

A pier or a bay is taken at the full height, with the whole wall's share of the rectangle's weight.
"""

from compliance.authoring import DERIVED, Expr, Rules, choose, greatest, least, when

rules = Rules("Mechanics")
_whole = Rules("Mechanics", of_whole_wall=True, block="Outline")
_incidental = Rules("Mechanics", of_whole_wall=True, incidental=True)


@_whole.condition(source=DERIVED)
def is_gable(eaves_left: Expr, eaves_right: Expr, height: Expr) -> Expr:
    """Top slopes"""
    return (eaves_left < height) | (eaves_right < height)


@_whole.condition(source=DERIVED)
def racks_above_eaves(
    is_gable: Expr, shear_span: Expr, eaves_left: Expr, eaves_right: Expr
) -> Expr:
    """Top slopes, and the shear span reaches into that part

    Below the eaves the wall is a rectangle. The weight within such a span is no more than its own.
    """
    return is_gable & (shear_span > least(eaves_left, eaves_right))


@_whole.clause(symbol="A_f", unit="m^2", source=DERIVED)
def outline_area(
    length: Expr, height: Expr, eaves_left: Expr, eaves_right: Expr, apex: Expr
) -> Expr:
    """Area within the outline"""
    return (apex * (eaves_left + height) + (length - apex) * (eaves_right + height)) / 2


@_whole.clause(symbol="r_f", source=DERIVED)
def outline_share(outline_area: Expr, length: Expr, height: Expr) -> Expr:
    """Share of the enclosing rectangle that the outline fills"""
    return outline_area / (length * height)


@_whole.clause(symbol="y_c", unit="m", source=DERIVED)
def centroid_level(
    outline_area: Expr, length: Expr, height: Expr, eaves_left: Expr, eaves_right: Expr, apex: Expr
) -> Expr:
    """Level of the outline's centroid above the base"""
    left, right = (end**2 + end * height + height**2 for end in (eaves_left, eaves_right))
    return (apex * left + (length - apex) * right) / (6 * outline_area)


@_whole.clause(symbol="A_r", unit="m^2", source=DERIVED)
def enclosing_area(length: Expr, height: Expr) -> Expr:
    """Area of the enclosing rectangle"""
    return length * height


@rules.condition(source=DERIVED)
def has_own_outline(is_gable: Expr, length: Expr, height: Expr, enclosing_area: Expr) -> Expr:
    """Is the whole of a wall whose top slopes, and not a part of it"""
    return is_gable & (length * height >= enclosing_area)


@_incidental.condition(source=DERIVED)
def topples_as_one_block(is_gable: Expr, top_held: Expr, has_openings: Expr) -> Expr:
    """Is a solid gable with a free top"""
    return is_gable & ~top_held & ~has_openings


@rules.clause(symbol="W_r", unit="kN", source=DERIVED)
def enclosing_weight(weight: Expr, is_gable: Expr, outline_share: Expr) -> Expr:
    """Weight of the enclosing rectangle, which is that of the tallest strip on each metre"""
    return weight.unless(is_gable, weight / outline_share)


@rules.clause(symbol="W_ro", unit="kN", source=DERIVED)
def rocking_weight(weight: Expr, enclosing_weight: Expr, topples_as_one_block: Expr) -> Expr:
    """Weight that rocks"""
    return enclosing_weight.unless(topples_as_one_block, weight)


@rules.clause(symbol="H_ro", unit="m", source=DERIVED)
def rocking_height(
    height: Expr, centroid_level: Expr, topples_as_one_block: Expr, is_gable: Expr
) -> Expr:
    """Height of the rectangle that rocks"""
    as_block = (2 * centroid_level).with_note(
        "The gable rocks as one block, with its mass at its centroid. A load on top is taken as "
        "spread along the verge; one at the ridge is worse, so check the rectangle for that."
    )
    return as_rectangle(height, is_gable).unless(topples_as_one_block, as_block)


@rules.clause(symbol="r_s", source=DERIVED)
def side_share(
    is_gable: Expr,
    top_held: Expr,
    left_held: Expr,
    right_held: Expr,
    eaves_left: Expr,
    eaves_right: Expr,
    height: Expr,
) -> Expr:
    """Share of the height over which the shorter side holds a gable with a free top"""
    shorter = least(eaves_left.unless(~left_held, height), eaves_right.unless(~right_held, height))
    return choose(gable=when(is_gable & ~top_held, least(shorter / height, 1)), rectangle=1)


def as_rectangle(value: Expr, is_gable: Expr) -> Expr:
    """Return a value for vertical spanning, with a note if it is a gable's tallest strip's."""
    return value.note_if(
        is_gable,
        "The sloping top is checked by its tallest strip, as if the wall were its enclosing "
        "rectangle. Every other strip is shorter, so that is cautious.",
    )


@rules.clause(symbol="d_o", unit="m", source=DERIVED)
def steadied_width(
    outline_area: Expr,
    centroid_level: Expr,
    eaves_left: Expr,
    eaves_right: Expr,
    left_held: Expr,
    right_held: Expr,
    bottom_restraint: Expr,
) -> Expr:
    """Width of wall that loads a side, if evenly spread ties stop the gable from overturning"""
    sides = eaves_left.unless(~left_held, 0) ** 2 + eaves_right.unless(~right_held, 0) ** 2
    return (2 * (1 - bottom_restraint) * outline_area * centroid_level / sides).with_note(
        "The sides hold the gable only up to its eaves, and must stop it from overturning. The "
        "reactions in the table leave that out and are too low: tie the sides for this figure."
    )


def on_a_short_side(reaction: Expr, side_share: Expr, steadying: Expr) -> Expr:
    """Return a side's reaction on each metre, from that on the enclosing rectangle's."""
    is_short = (side_share < 1) & (side_share > 0)
    return reaction.unless(is_short, greatest(reaction / side_share, overturning=steadying))


@rules.clause(symbol="A_M", unit="m^2", source=DERIVED)
def overturning_area(
    height: Expr, length: Expr, outline_area: Expr, centroid_level: Expr, topples_as_one_block: Expr
) -> Expr:
    """Moment about the base on each metre, for each unit of pressure"""
    return (height**2 / 2).unless(topples_as_one_block, outline_area * centroid_level / length)


rules.include(_whole)
rules.include(_incidental)
