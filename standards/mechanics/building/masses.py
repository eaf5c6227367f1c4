"""The weight that moves with each floor, where it lies, and how stiff the walls under it are."""

from collections.abc import Sequence

from compliance.authoring import CROSS_CHECKED, DERIVED, Expr, amount, total
from standards.mechanics.building import scopes
from standards.mechanics.building.scopes import Seen, named, times

_PLAN = "The plan"
building = scopes.BUILDING.rules(_PLAN)
direction = scopes.DIRECTION.rules(_PLAN)
floor = scopes.FLOOR.rules("Mechanics", block=scopes.FLOOR_LOADS)
beam = scopes.BEAM.rules("Mechanics")
storey = scopes.STOREY.rules("Mechanics", block=scopes.EARTHQUAKE)
weighed = scopes.WALL.rules("Mechanics", block=scopes.TAKEDOWN)
wall = scopes.WALL.rules("Mechanics", block=scopes.STIFFNESS)
sail = scopes.BRACING.rules(_PLAN, block=scopes.WIND)
bracing = scopes.BRACING.rules("Mechanics", block=scopes.STIFFNESS)
line = scopes.LINE.rules("Mechanics", block=scopes.STIFFNESS)
mass = scopes.BRACING.rules("Mechanics", block=scopes.EARTHQUAKE)
shaken_line = scopes.LINE.rules("Mechanics", block=scopes.EARTHQUAKE)
windy_line = scopes.LINE.rules("Mechanics", block=scopes.WIND)
RULES = (
    *(building, direction, floor, beam, storey, weighed, wall),
    *(sail, mass, bracing, line, shaken_line, windy_line),
)

_LIKELY = 0.3
"""The share of the imposed load that counts in placing a floor's mass. Each standard has its own
share for the size of that mass."""
_ANY_MODULUS = amount(3e9, "MPa")
"""It stands for every wall's if some give none. Only the ratios of stiffness matter."""

building.measured("overall_height", "Height, to the ridge or the roof", symbol="H", unit="m")
direction.measured("depth", "Depth of the building", symbol="d", unit="m")
storey.measured("level", "Level of the floor", symbol="z", unit="m", shown=True)
sail.measured("sail_area", "Face whose wind the floor takes", symbol="A_w", unit="m^2", shown=True)
sail.measured("sail_centre", "Its centre, across the wind", symbol="c_w", unit="m", shown=True)
sail.measured("plan_width", "Width of the floor", symbol="b", unit="m")
line.measured("position", "Position", symbol="c", unit="m")
line.measured("tributary_area", "Face whose wind it takes", symbol="A_l", unit="m^2")
wall.measured("leaf_modulus", "Elastic modulus", symbol="E", unit="MPa", is_given=True)
wall.measured("lever", "Height at which the shear enters", symbol="h", unit="m")


def _add_masses(action: str, letter: str) -> None:
    name = named(f"{action}_mass", f"{action.capitalize()} load, in all")

    @floor.clause(symbol=letter, unit="kN", source=DERIVED, shown=True)
    @name
    def of_a_floor(this: Seen, floor_area: Expr) -> Expr:
        return floor_area * getattr(this, f"{action}_pressure")

    @weighed.clause(symbol=f"{letter}_0", unit="kN", source=DERIVED)
    @name
    def given_by_a_wall(this: Seen, bearings: Sequence[Seen], wall_length: Expr) -> Expr:
        names = [f"given_{action}", f"lintel_{action}"] + ["given_outer"] * (letter == "G")
        spread = [getattr(this, each) * wall_length for each in names if each in this.has]
        own = [getattr(each, f"{action}_reaction") for each in bearings if each.given_loads]
        return total([*spread, *own])


_add_masses("permanent", "G")
_add_masses("imposed", "Q")


@beam.clause(symbol="G_m", unit="kN", source=DERIVED)
def permanent_mass(beam_weight: Expr, beam_length: Expr) -> Expr:
    """Weight"""
    return beam_weight * beam_length


@weighed.clause(symbol="W", unit="kN", source=DERIVED, shown=True)
def wall_weight(stretches: Sequence[Seen], has_outer_leaf: bool) -> Expr:
    """Weight, with any outer leaf"""
    return total(
        (each.own_weight + each.outer_weight if has_outer_leaf else each.own_weight)
        * each.stretch_length
        for each in stretches
    )


def goes_by_tributary(line: Seen) -> bool:
    """Say whether a line must carry the load on its own width of floor."""
    return bool(line.is_flexible or not line.is_attached)


def _weights(masses: Sequence[Seen], is_imposed: bool) -> list[Expr]:
    return [
        times(share, getattr(each, name))
        for each, name, share in masses
        if (name == "imposed_mass") == is_imposed
    ]


def _likely(each: Seen, name: str, share: float) -> Expr:
    return times(share * (_LIKELY if name == "imposed_mass" else 1), getattr(each, name))


@storey.clause(symbol="G_i", unit="kN", source=DERIVED, shown=True)
def level_permanent(this: Seen, is_a_level: bool) -> Expr | None:
    """Permanent load at the floor

    It is the floor, half of each wall above and below it, and all that stands free on it.
    """
    return total(_weights(this.masses, is_imposed=False)) if is_a_level else None


@storey.clause(symbol="Q_i", unit="kN", source=DERIVED, shown=True)
def level_imposed(this: Seen, is_a_level: bool) -> Expr | None:
    """Imposed load at the floor"""
    return total(_weights(this.masses, is_imposed=True)) if is_a_level else None


@storey.clause(symbol="W_0", unit="kN", source=DERIVED)
def likely_weight(level_permanent: Expr, level_imposed: Expr) -> Expr:
    """Weight by which the floor's mass is placed"""
    return level_permanent + _LIKELY * level_imposed


@mass.clause(symbol="c_m", unit="m", source=DERIVED, shown=True)
def mass_centre(masses: Sequence[Seen], mass_places: Sequence[float], likely_weight: Expr) -> Expr:
    """Centre of the floor's mass, across the load"""
    pairs = zip(masses, mass_places, strict=True)
    return total(_likely(*each) * amount(place, "m") for each, place in pairs) / likely_weight


@shaken_line.clause(symbol="r_m", source=DERIVED, shown=True)
def mass_share(this: Seen, tributary_masses: Sequence[Seen], likely_weight: Expr) -> Expr | None:
    """Share of the floor's mass"""
    if not goes_by_tributary(this):
        return None
    return total(_likely(*each) for each in tributary_masses) / likely_weight


@windy_line.clause(symbol="r_w", source=DERIVED, shown=True)
def sail_share(this: Seen, tributary_area: Expr, sail_area: Expr) -> Expr | None:
    """Share of the floor's wind"""
    return tributary_area / sail_area if goes_by_tributary(this) else None


@wall.clause(symbol="k", unit="kN/mm", source=CROSS_CHECKED, shown=True)
def racking_stiffness(this: Seen, line: Seen, leaf_thickness: Expr) -> Expr | None:
    """Stiffness in plane

    Each pier bends as a cantilever, or between strong spandrels, and shears with G = 0.4 E.
    """
    if not line:
        return None
    aspects = [amount(height, "m") / amount(length, "m") for length, height in this.pier_sizes]
    piers = total(1 / (times(1 if this.is_clamped else 4, each**3) + 3 * each) for each in aspects)
    modulus: Expr = this.leaf_modulus if this.has_modulus else _ANY_MODULUS
    return modulus * leaf_thickness * piers


@line.clause(symbol="k_l", unit="kN/mm", source=DERIVED, shown=True)
def line_stiffness(walls: Sequence[Seen]) -> Expr:
    """Stiffness"""
    return total(each.racking_stiffness for each in walls)


@bracing.clause(symbol="Σk", unit="kN/mm", source=DERIVED, shown=True)
def storey_stiffness(attached_lines: Sequence[Seen]) -> Expr:
    """Stiffness"""
    return total(each.line_stiffness for each in attached_lines)


@bracing.clause(symbol="c_k", unit="m", source=DERIVED, shown=True)
def stiffness_centre(attached_lines: Sequence[Seen], storey_stiffness: Expr) -> Expr | None:
    """Centre of stiffness, across the load"""
    moments = (each.line_stiffness * each.position for each in attached_lines)
    return total(moments) / storey_stiffness if attached_lines else None


@line.clause(symbol="r", unit="m", source=DERIVED)
def arm(position: Expr, stiffness_centre: Expr) -> Expr:
    """Distance from the centre of stiffness"""
    return position - stiffness_centre


@storey.clause(symbol="J", unit="kN*m", source=DERIVED)
def twisting_stiffness(bracings: Sequence[Seen]) -> Expr:
    """Stiffness against twist"""
    return total(
        each.line_stiffness * each.arm**2 for own in bracings for each in own.attached_lines
    )
