"""The load on a lintel, and what a verdict takes on trust about it.

A pier carries half of each opening beside it, with or without a lintel. So the wall's own load
over an opening counts here only for the lintel and for the masonry just under its ends.
"""

import numpy as np

from compliance.authoring import (
    DERIVED,
    UNVERIFIED,
    Array,
    Expr,
    Members,
    Rules,
    choose,
    g,
    greatest,
    when,
)
from compliance.model.lintels import LintelEnd
from compliance.model.wall import TOUCHING
from standards.mechanics.forces.actions import with_further
from standards.mechanics.members.vents import large_among

LAID_OUT = {
    "lintel_area": ("Masonry on the lintel", "A_l", "m^2"),
    "lintel_top_length": ("Length of the wall's top that loads the lintel", "l_top", "m"),
    "load_from_above": ("Load from higher bearings", "F_a", "kN"),
}
REMARKS = {
    "lintel_area": "A 60° triangle if the masonry can arch, and else all over the opening.",
    "lintel_top_length": "None if the masonry can arch, and else the opening's width.",
}
_WAY = {"way": "lintels", "topic": "bearing"}


def add_lintel_clauses(bearings: Members) -> None:
    """Give each of these bearings the clauses that it needs if it is a lintel's end."""
    rules = bearings.rules
    bearings.laid_out("is_lintel_end", "Is a lintel's end", is_condition=True)

    @rules.clause(symbol="N_top", unit="kN", source=DERIVED)
    def load_on_top(
        compression_is_given: Expr,
        vertical_load: Expr,
        overburden: Expr,
        imposed_load: Expr,
        bearing_permanent_factor: Expr,
        bearing_imposed_factor: Expr,
        action_further_permanent: Expr,
        length: Expr,
    ) -> Expr:
        """Design load on the wall's top"""
        imposed = bearing_imposed_factor * imposed_load.or_else(0)
        permanent = with_further(overburden, action_further_permanent, length)
        combined = bearing_permanent_factor * permanent + imposed
        return combined.unless(compression_is_given, greatest(vertical_load, overburden))

    @rules.clause(symbol="W_l", unit="kN", source=UNVERIFIED)
    def lintel_load(
        bearing_load: Expr,
        lintel_area: Expr,
        lintel_top_length: Expr,
        mass_per_area: Expr,
        bearing_permanent_factor: Expr,
        load_on_top: Expr,
        length: Expr,
        is_lintel_end: Expr,
    ) -> Expr:
        """Design load on the whole lintel"""
        masonry = bearing_permanent_factor * mass_per_area * g * lintel_area
        arched = masonry.with_note(
            "The masonry arches over a lintel, so the load on top passes it by. That is too light "
            "if a movement joint or a floor lies within the arch: give that load on the opening."
        )
        whole = masonry + load_on_top * lintel_top_length / length
        of_the_wall = choose(whole=when(lintel_top_length > 0, whole), arched=arched)
        return (2 * bearing_load + of_the_wall).applies_if(is_lintel_end, "it is no lintel")


def lintel_provisos(bearings: Members) -> Rules:
    """Return the provisos on the lintels of a standard that has these bearings."""
    rules = Rules("Mechanics", incidental=True)

    @rules.procedure(symbol="n_l,0", takes={"length": "m", "height": "m"}, source=DERIVED)
    def lintels_left_out(length: Array, height: Array, openings: Array, bearings: Array) -> Array:
        """Number of openings without a lintel_bearing"""
        counts = np.zeros(length.size)
        for wall, own in enumerate(bearings):
            ends = [each for each in own if isinstance(each, LintelEnd) and each.side == "right"]
            counts[wall] = sum(
                not any(
                    abs(end.x - each.x - each.width) + abs((end.level or 0) - each.y - each.height)
                    <= 2 * TOUCHING
                    for end in ends
                )
                for each in large_among(openings[wall], length[wall], height[wall])
            )
        return counts

    @rules.proviso("each lintel carries {}", symbol="W_l,max", unit="kN", **_WAY)
    def assumed_lintel_load(
        lintel_load: Expr, has_lintels: Expr, bearings_over_openings: Expr
    ) -> Expr:
        """Greatest design load on a lintel"""
        is_worked_out = has_lintels & (bearings_over_openings <= 0)
        return bearings.greatest(lintel_load).applies_if(is_worked_out, "no lintel is described")

    @rules.proviso(
        "any lintel in an outer leaf, or without a lintel_bearing, carries the load over it",
        **_WAY,
    )
    def assumes_other_lintels(has_lintels: Expr, lintels_left_out: Expr, is_cavity: Expr) -> Expr:
        """Only some of the lintels are described"""
        return has_lintels & (is_cavity | (lintels_left_out > 0))

    return rules
