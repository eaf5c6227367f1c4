"""The characteristic vertical loads, from each floor down to the foundations.

A line load is even along each stretch. Where it varies along a wall, the greatest crushes the wall
and only the least holds it down.
"""

from collections.abc import Callable, Sequence

from compliance.authoring import (
    DERIVED,
    Expr,
    amount,
    g,
    greatest,
    least,
    total,
)
from standards.mechanics.building import scopes
from standards.mechanics.building.scopes import Seen, named, times

_PLAN, _TAKEDOWN = "The plan", "Takedown"
floor = scopes.FLOOR.rules(_PLAN, block=scopes.FLOOR_LOADS)
strip = scopes.STRIP.rules(_TAKEDOWN, block=scopes.FLOOR_LOADS)
beam = scopes.BEAM.rules(_PLAN)
bearing = scopes.BEARING.rules(_TAKEDOWN, block=scopes.TAKEDOWN)
stretch = scopes.STRETCH.rules(_TAKEDOWN, block=scopes.TAKEDOWN)
wall = scopes.WALL.rules(_TAKEDOWN, block=scopes.TAKEDOWN)
footing = scopes.WALL.rules(_TAKEDOWN, block=scopes.FOUNDATIONS)
building = scopes.BUILDING.rules(_TAKEDOWN, block=scopes.FOUNDATIONS)
RULES = (floor, strip, beam, bearing, stretch, wall, footing, building)

_SYMBOLS = {"permanent": "g", "imposed": "q", "uplift": "u"}
_TITLES = {"permanent": "Permanent load", "imposed": "Imposed load", "uplift": "Uplift"}
_NOTHING = amount(1e-3, "kN/m")
"""A thousandth of a newton on each metre is the noise of arithmetic."""
_IMPOSED_OVER_PERMANENT = 1.5
"""The most by which a combination factors imposed load more than permanent load."""

floor.measured("floor_area", "Area", symbol="A", unit="m^2", shown=True)
strip.measured("strip_width", "Width of floor", symbol="b", unit="m", shown=True)
beam.measured("beam_weight", "Own weight", symbol="g_b", unit="kN/m", is_given=True)
beam.measured("beam_length", "Length", symbol="L", unit="m")
stretch.measured("stretch_length", "Length", symbol="l", unit="m", shown=True)
stretch.measured("masonry_height", "Height of masonry, less openings", symbol="h_m", unit="m")
stretch.measured("stiffener_height", "Stiffeners, as a height of wall", symbol="h_s", unit="m")
wall.measured("wall_length", "Length", symbol="L", unit="m")
wall.measured("pier_gathering", "Length that a pier carries, over its own", symbol="k_p", unit="")
for _name, _title, _symbol, _unit in (
    ("leaf_thickness", "Thickness", "t", "mm"),
    ("leaf_density", "Density", "ρ", "kg/m^3"),
    ("outer_leaf_thickness", "Thickness of the outer leaf", "t_out", "mm"),
    ("outer_leaf_density", "Density of the outer leaf", "ρ_out", "kg/m^3"),
    ("given_permanent", "Permanent load that the wall gives", "g_0", "kN/m"),
    ("given_imposed", "Imposed load that the wall gives", "q_0", "kN/m"),
    ("given_outer", "Overburden that the outer leaf gives", "g_0,out", "kN/m"),
    ("lintel_permanent", "Permanent load on its lintels", "g_l", "kN/m"),
    ("lintel_imposed", "Imposed load on its lintels", "q_l", "kN/m"),
):
    wall.measured(_name, _title, symbol=_symbol, unit=_unit, is_given=True)


def _if_given(this: Seen, name: str) -> list[Expr]:
    return [getattr(this, name)] if this.is_wall and name in this.has else []


def _extreme(pick: Callable[..., Expr], stretches: Sequence[Seen], name: str) -> Expr:
    values: list[Expr] = [getattr(each, name) for each in stretches]
    return pick(*values) if values[1:] else values[0]


def _along(stretches: Sequence[Seen], name: str) -> Expr:
    return total(getattr(each, name) * each.stretch_length for each in stretches)


def _if_any(load: Expr) -> Expr:
    return load.applies_if(load > _NOTHING, "there is none")


@wall.clause(symbol="w_m", unit="kPa", source=DERIVED)
def leaf_weight(leaf_density: Expr, leaf_thickness: Expr) -> Expr:
    """Weight of masonry for each unit of face"""
    return leaf_density * g * leaf_thickness


@stretch.clause(symbol="g_w", unit="kN/m", source=DERIVED, shown=True)
def own_weight(this: Seen) -> Expr:
    """Own weight"""
    weight: Expr
    if not this.is_wall:
        weight = this.beam_weight
    elif this.has_stiffeners:
        weight = this.leaf_weight * (this.masonry_height + this.stiffener_height)
    else:
        weight = this.leaf_weight * this.masonry_height
    return weight


@stretch.clause(symbol="g_w,out", unit="kN/m", source=DERIVED)
def outer_weight(
    outer_leaf_density: Expr, outer_leaf_thickness: Expr, masonry_height: Expr
) -> Expr:
    """Weight of the outer leaf"""
    return outer_leaf_density * g * outer_leaf_thickness * masonry_height


def _outer_leaves(above: Sequence[Seen]) -> list[Expr]:
    return [times(share, each.outer_at_base) for each, share, _ in above if each.has_outer_leaf]


def _is_cavity(this: Seen) -> bool:
    return bool(this.is_wall and this.has_outer_leaf)


@stretch.clause(symbol="g_t,out", unit="kN/m", source=DERIVED)
def outer_on_top(this: Seen, above: Sequence[Seen]) -> Expr:
    """Permanent load on top of the outer leaf"""
    return total([*_outer_leaves(above), *_if_given(this, "given_outer")])


def _add_action(action: str) -> None:
    letter, title = _SYMBOLS[action], _TITLES[action]
    pressure, line, reaction = f"{action}_pressure", f"{action}_line_load", f"{action}_reaction"
    on_top, at_base = f"{action}_on_top", f"{action}_at_base"
    is_permanent = action == "permanent"
    floor.measured(pressure, title, symbol=f"{letter}_k", unit="kPa", is_given=True, shown=True)

    @strip.clause(symbol=f"{letter}_f", unit="kN/m", source=DERIVED, shown=True)
    @named(line, title)
    def from_the_floor(this: Seen, strip_width: Expr) -> Expr:
        """Each support takes the floor half-way to the next."""
        return strip_width * getattr(this, pressure)

    @stretch.clause(symbol=f"{letter}_t", unit="kN/m", source=DERIVED, shown=True)
    @named(on_top, f"{title} on top")
    def on_a_stretch(this: Seen, strips: Sequence[Seen], above: Sequence[Seen]) -> Expr:
        loads = [getattr(each, line) for each in strips if action in each.actions]
        loads += [times(share, getattr(each, at_base)) for each, share, _ in above]
        if is_permanent and not _is_cavity(this):
            loads += _outer_leaves(above)
        return total([*loads, *_if_given(this, f"given_{action}")])

    @stretch.clause(symbol=f"{letter}_b", unit="kN/m", source=DERIVED, shown=True)
    @named(at_base, f"{title} at the base")
    def under_a_stretch(this: Seen, spread: Sequence[Seen]) -> Expr:
        """A bearing's load spreads to the base at 60°."""
        loads = [getattr(this, on_top), *([this.own_weight] if is_permanent else [])]
        loads += [getattr(each, reaction) / amount(length, "m") for each, length in spread]
        return total([*loads, *_if_given(this, f"lintel_{action}")])

    @bearing.clause(symbol=f"{letter.upper()}_b", unit="kN", source=DERIVED, shown=True)
    @named(reaction, title)
    def on_a_bearing(this: Seen, given_loads: dict[str, float | None]) -> Expr:
        """Each span is simply supported, and shares its loads by the lever rule."""
        if given_loads:
            return amount(given_loads.get(action) or 0, "kN")
        loads = [
            times(share, getattr(each, at_base) * amount(length, "m"))
            for each, length, share in this.line_loads
        ]
        return total(
            [*loads, *(times(share, getattr(each, reaction)) for each, share in this.point_loads)]
        )

    if action == "uplift":
        return

    @bearing.giving(f"bearings.{{number}}.{action}")
    @bearing.clause(symbol=f"{letter.upper()}_b", unit="kN", source=DERIVED)
    @named(f"{action}_on_seat", title)
    def on_a_seat(this: Seen, number: int | None) -> Expr | None:
        return getattr(this, reaction) if number else None

    @wall.clause(symbol=letter.upper(), unit="kN", source=DERIVED, shown=True)
    @named(action, f"{title} on top, in all")
    def on_a_wall(stretches: Sequence[Seen], bearings: Sequence[Seen]) -> Expr:
        return total([_along(stretches, on_top), *(getattr(each, reaction) for each in bearings)])

    both_leaves = "permanent_on_footing" if is_permanent else at_base

    @footing.clause(symbol=f"{letter}_max", unit="kN/m", source=DERIVED, shown=True)
    @named(f"{action}_on_foundation", f"{title}, greatest")
    def on_each_metre(this: Seen, stretches: Sequence[Seen]) -> Expr | None:
        """Beside a doorway, a pier takes the load from half-way across it."""
        if not this.is_on_the_ground:
            return None
        load = _extreme(greatest, stretches, both_leaves)
        return load * this.pier_gathering if "pier_gathering" in this.has else load

    @footing.clause(symbol=f"{letter.upper()}_f", unit="kN", source=DERIVED, shown=True)
    @named(f"{action}_to_ground", f"{title}, in all")
    def on_a_foundation(stretches: Sequence[Seen], is_on_the_ground: bool) -> Expr | None:
        return _along(stretches, both_leaves) if is_on_the_ground else None

    @building.clause(symbol=f"Σ{letter.upper()}", unit="kN", source=DERIVED, shown=True)
    @named("foundation_load" if is_permanent else "imposed_on_foundations", f"{title} in all")
    def on_the_foundations(ground_walls: Sequence[Seen]) -> Expr:
        return total(getattr(each, f"{action}_to_ground") for each in ground_walls)


for _action in _SYMBOLS:
    _add_action(_action)


@stretch.clause(symbol="g_b,out", unit="kN/m", source=DERIVED, shown=True)
def outer_at_base(this: Seen) -> Expr | None:
    """Outer leaf, at the base"""
    return this.outer_on_top + this.outer_weight if _is_cavity(this) else None


@stretch.clause(symbol="g_f", unit="kN/m", source=DERIVED)
def permanent_on_footing(this: Seen, permanent_at_base: Expr) -> Expr:
    """Permanent load under both leaves"""
    return total([permanent_at_base, *([this.outer_at_base] if _is_cavity(this) else [])])


@wall.giving("actions.permanent")
@wall.clause(symbol="g_min", unit="kN/m", source=DERIVED, shown=True)
def least_permanent(stretches: Sequence[Seen]) -> Expr:
    """Permanent load on top, least"""
    return _extreme(least, stretches, "permanent_on_top")


@wall.giving("actions.further_permanent")
@wall.clause(symbol="q_G+", unit="kN/m", source=DERIVED, shown=True)
def further_permanent(stretches: Sequence[Seen], least_permanent: Expr) -> Expr | None:
    """Permanent load on top, greatest less least"""
    most = _extreme(greatest, stretches, "permanent_on_top")
    return _if_any(most - least_permanent) if stretches[1:] else None


@wall.giving("actions.imposed")
@wall.clause(symbol="q_max", unit="kN/m", source=DERIVED, shown=True)
def greatest_imposed(stretches: Sequence[Seen]) -> Expr:
    """Imposed load on top, greatest"""
    return _if_any(_extreme(greatest, stretches, "imposed_on_top"))


@wall.giving("actions.uplift")
@wall.clause(symbol="u_max", unit="kN/m", source=DERIVED, shown=True)
def greatest_uplift(stretches: Sequence[Seen]) -> Expr:
    """Uplift on top, greatest"""
    return _if_any(_extreme(greatest, stretches, "uplift_on_top"))


@wall.giving("outer_leaf.overburden")
@wall.clause(symbol="g_min,out", unit="kN/m", source=DERIVED)
def least_on_outer_leaf(stretches: Sequence[Seen], has_outer_leaf: bool) -> Expr | None:
    """Least load on top of the outer leaf"""
    return _extreme(least, stretches, "outer_on_top") if has_outer_leaf else None


@wall.giving("outer_leaf.further_overburden")
@wall.clause(symbol="q_P+", unit="kN/m", source=DERIVED)
def further_on_outer_leaf(this: Seen, stretches: Sequence[Seen]) -> Expr | None:
    """Greatest load on top of the outer leaf, less the least"""
    if not (this.has_outer_leaf and stretches[1:]):
        return None
    return _if_any(_extreme(greatest, stretches, "outer_on_top") - this.least_on_outer_leaf)


def _offsets(above: Sequence[Seen]) -> list[tuple[Seen, float, float]]:
    return [(each, share, offset) for each, share, offset in above if abs(offset) > 1e-4]


@stretch.clause(symbol="m_G", unit="kN*m/m", source=DERIVED)
def permanent_moment(strips: Sequence[Seen], above: Sequence[Seen], leaf_thickness: Expr) -> Expr:
    """Moment of the permanent load about the centre line

    A floor bears at t/6 on its own side, and a wall above at its own centre line.
    """
    near, far = (
        total(each.permanent_line_load for each in strips if each.side == side) for side in (1, -1)
    )
    walls = (
        times(share, each.permanent_at_base) * amount(e, "mm") for each, share, e in _offsets(above)
    )
    return abs(total([*([(near - far) * leaf_thickness / 6] if strips else []), *walls]))


@stretch.clause(symbol="q_1", unit="kN/m", source=DERIVED)
def one_sided_load(strips: Sequence[Seen]) -> Expr:
    """Imposed load of the floor on one side alone"""
    sides = [
        total(each.imposed_line_load for each in strips if each.side == side)
        for side in sorted({each.side for each in strips})
    ]
    return greatest(*sides) if sides[1:] else total(sides)


@stretch.clause(symbol="e", unit="mm", source=DERIVED)
def top_eccentricity(
    permanent_moment: Expr,
    permanent_on_top: Expr,
    one_sided_load: Expr,
    leaf_thickness: Expr,
    above: Sequence[Seen],
) -> Expr:
    """Eccentricity at the top

    It is the greater of those with no imposed load, and with 1.5 times all that is off centre.
    """
    offset = [(times(share, each.imposed_at_base), abs(e)) for each, share, e in _offsets(above)]
    moment = total([one_sided_load * leaf_thickness / 6, *(q * amount(e, "mm") for q, e in offset)])
    imposed = total([one_sided_load, *(load for load, _ in offset)])
    load = permanent_on_top + _IMPOSED_OVER_PERMANENT * imposed
    loaded = ((permanent_moment + _IMPOSED_OVER_PERMANENT * moment) / load).unless(load <= 0, 0)
    bare = permanent_moment / permanent_on_top
    return greatest(loaded, bare).unless(permanent_on_top <= 0, loaded)


@wall.giving("loads.eccentricity_top")
@wall.clause(symbol="e_t", unit="mm", source=DERIVED, shown=True)
def eccentricity_on_top(stretches: Sequence[Seen], gives_eccentricity: bool) -> Expr | None:
    """Offset of the load on top"""
    bent = [each for each in stretches if each.strips or _offsets(each.above)]
    if gives_eccentricity or not bent:
        return None
    most = _extreme(greatest, bent, "top_eccentricity")
    # The checks allow a hundred times this for imperfections.
    return most.applies_if(most > amount(3e-4, "mm"), "it is next to nothing")


@bearing.proviso("each beam's end is tied down for {}", way="uplift", topic="wind", unit="kN")
def net_uplift(uplift_reaction: Expr, permanent_reaction: Expr) -> Expr:
    """Net uplift, as 1.5 times the wind less 0.9 times the permanent load"""
    net = 1.5 * uplift_reaction - 0.9 * permanent_reaction
    return net.applies_if(net > 0, "its load holds it down")
