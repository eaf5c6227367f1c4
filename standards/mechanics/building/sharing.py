"""Shares the force on each floor among the walls beneath it.

A flexible floor gives each line its tributary share, and a rigid one shares by stiffness. Whatever
torque that leaves is shared by stiffness times distance, so the walls balance both.
"""

from collections.abc import Callable, Sequence

from compliance.authoring import (
    DERIVED,
    UNVERIFIED,
    Expr,
    ScopedRules,
    amount,
    greatest,
    total,
)
from standards.mechanics.building import scopes
from standards.mechanics.building.scopes import Seen, named, times

_TWO_DIRECTIONS = 0.3
_NOISE = amount(1e-4, "kN*m")
"""A torque below a ten-thousandth of a newton metre is only rounding."""


def _shared(
    load: str, block: str, centre: str, share: str, combined: Callable[[Expr, Expr], Expr]
) -> tuple[ScopedRules, ScopedRules, ScopedRules]:
    """Return the clauses that share one load, whose `<load>_force` each floor must have."""
    bracing, line, wall = (
        each.rules("Mechanics", block=block) for each in (scopes.BRACING, scopes.LINE, scopes.WALL)
    )

    def of(part: Seen, name: str) -> Expr:
        value: Expr = getattr(part, f"{load}_{name}")
        return value

    def twists(part: Seen) -> bool:
        return bool(part.twists and part.resists_twist)

    @bracing.clause(symbol="V", unit="kN", source=DERIVED, shown=True)
    @named(f"{load}_storey_shear", "Shear in the storey")
    def storey_shear(this: Seen, storey_above: Seen) -> Expr:
        return total(
            [of(this, "force"), *([of(storey_above, "storey_shear")] if storey_above else [])]
        )

    @bracing.clause(symbol="M_0", unit="kN*m", source=DERIVED)
    @named(f"{load}_origin_moment", "Moment of that shear about the plan's origin")
    def origin_moment(this: Seen, storey_above: Seen) -> Expr:
        own = of(this, "force") * getattr(this, centre)
        return total([own, *([of(storey_above, "origin_moment")] if storey_above else [])])

    def tributary(this: Seen) -> Expr:
        from_above = (times(part, of(each, "line_shear")) for each, part in this.lines_above)
        return total([getattr(this, share) * of(this, "force"), *from_above])

    @line.clause(symbol="V_d", unit="kN", source=DERIVED)
    @named(f"{load}_direct_shear", "Shear without twist")
    def direct_shear(this: Seen, is_rigid: bool, is_attached: bool) -> Expr:
        if is_rigid and is_attached:
            return of(this, "storey_shear") * this.line_stiffness / this.storey_stiffness
        return tributary(this)

    @bracing.clause(symbol="T", unit="kN*m", source=DERIVED, shown=True)
    @named(f"{load}_torque", "Torque")
    def torque(this: Seen, is_rigid: bool, lines: Sequence[Seen]) -> Expr | None:
        if not twists(this):
            return None
        shear, moment = of(this, "storey_shear"), of(this, "origin_moment")
        if is_rigid:
            left = moment - shear * this.stiffness_centre
        else:
            left = total(
                of(each, "direct_shear") * (moment / shear - each.position) for each in lines
            )
        return left.unless((shear <= 0) | (abs(left) < _NOISE), 0)

    @line.clause(symbol="V_b", unit="kN", source=DERIVED)
    @named(f"{load}_balanced_shear", "Shear, with the real twist")
    def balanced_shear(this: Seen) -> Expr:
        if not (twists(this) and this.is_attached):
            return of(this, "direct_shear")
        twist = this.line_stiffness * this.arm * of(this, "torque") / this.twisting_stiffness
        return of(this, "direct_shear") + twist

    def from_torque(this: Seen, torques: list[Expr]) -> Expr:
        return total(torques) * this.line_stiffness * abs(this.arm) / this.twisting_stiffness

    def accidental(part: Seen) -> list[Expr]:
        has_some = load == "seismic" and part.is_rigid and twists(part)
        return [part.accidental_torque] if has_some else []

    @line.clause(symbol="V_l", unit="kN", source=DERIVED, shown=True)
    @named(f"{load}_line_shear", "Shear from the load along it")
    def line_shear(this: Seen) -> Expr:
        if not this.is_attached:
            return of(this, "direct_shear")
        shear = abs(of(this, "balanced_shear")) if twists(this) else of(this, "direct_shear")
        shear = shear + from_torque(this, accidental(this)) if accidental(this) else shear
        is_mixed = this.is_rigid and this.is_flexible
        return greatest(rigid=shear, flexible=tributary(this)) if is_mixed else shear

    @line.clause(symbol="V_t", unit="kN", source=DERIVED, shown=True)
    @named(f"{load}_cross_shear", "Shear from the load across it")
    def cross_shear(this: Seen, across: Seen) -> Expr | None:
        if not (twists(across) and this.is_attached):
            return None
        return from_torque(this, [abs(of(across, "torque")), *accidental(across)])

    @wall.clause(symbol="V", unit="kN", source=DERIVED, shown=True)
    @named(f"{load}_wall_shear", "Shear")
    def wall_shear(this: Seen, line: Seen) -> Expr | None:
        if not line:
            return None
        shear = of(line, "line_shear")
        if twists(line.across) and line.is_attached:
            shear = combined(shear, of(line, "cross_shear"))
        return shear * this.racking_stiffness / line.line_stiffness if line.walls[1:] else shear

    @wall.clause(symbol="M", unit="kN*m", source=DERIVED, shown=True)
    @named(f"{load}_base_moment", "Moment at the base")
    def base_moment(this: Seen, line: Seen) -> Expr | None:
        if not line:
            return None
        from_above = (times(part, of(each, "base_moment")) for each, part in this.walls_above)
        return total([of(this, "wall_shear") * this.lever, *from_above])

    @wall.clause(symbol="h_0", unit="m", source=DERIVED, shown=True)
    @named(f"{load}_span", "Shear span")
    def span(this: Seen, line: Seen) -> Expr | None:
        if not line:
            return None
        shear = of(this, "wall_shear")
        return (of(this, "base_moment") / shear).applies_if(shear > amount(0.01, "kN"), "no shear")

    return bracing, line, wall


def _both_at_once(along: Expr, across: Expr) -> Expr:
    return greatest(along + _TWO_DIRECTIONS * across, _TWO_DIRECTIONS * along + across)


WIND_SHARING = _shared("wind", scopes.WIND, "sail_centre", "sail_share", greatest)
"""The standard gives each direction its `overall_pressure`, which is characteristic."""
_shaken, _shaken_line, _shaken_wall = _shared(
    "seismic", scopes.EARTHQUAKE, "mass_centre", "mass_share", _both_at_once
)
_storey = scopes.STOREY.rules("Mechanics", block=scopes.EARTHQUAKE)
_building = scopes.BUILDING.rules("Mechanics", block=scopes.EARTHQUAKE)
SEISMIC_SHARING = (_building, _storey, _shaken, _shaken_line, _shaken_wall)
"""The standard gives the building its `base_shear` and `accidental_share`, and each storey its
`seismic_weight`. It may give a `height_exponent` and a `force_factor`, which are otherwise 1."""
_in_wind, _, _wall_in_wind = WIND_SHARING
UNLESS_GIVEN = scopes.BUILDING.rules("Mechanics")
"""What a standard gets if it has no clause of the same name."""

_wall_in_wind.supplies |= {"wind_wall_shear": "wind_shear", "wind_span": "actions.wind_shear_span"}
_shaken_wall.supplies["seismic_span"] = "seismic_shear_span"


@_in_wind.clause(symbol="F", unit="kN", source=DERIVED, shown=True)
def wind_force(direction: Seen, sail_area: Expr) -> Expr:
    """Force on the floor"""
    return sail_area * direction.overall_pressure


@UNLESS_GIVEN.clause(symbol="k", source=DERIVED)
def height_exponent() -> float:
    """Power of the height in the floors' forces"""
    return 1


@UNLESS_GIVEN.clause(symbol="k_F", source=DERIVED)
def force_factor() -> float:
    """Factor from a wall's share of the base shear to the shear that it is checked for"""
    return 1


@_building.clause(symbol="W", unit="kN", source=DERIVED, shown=True)
def building_weight(levels: Sequence[Seen]) -> Expr:
    """Seismic weight"""
    return total(each.seismic_weight for each in levels)


@_storey.clause(symbol="Z_i", unit="kN", source=UNVERIFIED)
def swaying_weight(
    seismic_weight: Expr, level: Expr, overall_height: Expr, height_exponent: Expr
) -> Expr:
    """Weight times the floor's sway, which grows with its level"""
    return seismic_weight * (level / overall_height) ** height_exponent


@_storey.clause(symbol="F_i", unit="kN", source=DERIVED, shown=True)
def floor_force(
    base_shear: Expr, swaying_weight: Expr, levels: Sequence[Seen], is_a_level: bool
) -> Expr | None:
    """Force on the floor"""
    if not is_a_level:
        return None
    return base_shear * swaying_weight / total(each.swaying_weight for each in levels)


@_shaken.clause(symbol="F", unit="kN", source=DERIVED)
def seismic_force(floor_force: Expr) -> Expr:
    """Force on the floor"""
    return floor_force


@_shaken.clause(symbol="T_a", unit="kN*m", source=DERIVED, shown=True)
def accidental_torque(
    this: Seen, is_rigid: bool, accidental_share: Expr, plan_width: Expr
) -> Expr | None:
    """Accidental torque"""
    return accidental_share * plan_width * this.seismic_storey_shear if is_rigid else None


@_shaken_wall.giving("seismic_shear")
@_shaken_wall.clause(symbol="V_AE", unit="kN", source=DERIVED)
def checked_shear(line: Seen, seismic_wall_shear: Expr, force_factor: Expr) -> Expr | None:
    """Shear that the wall is checked for"""
    factored = force_factor * seismic_wall_shear
    return seismic_wall_shear.unless(force_factor > 1, factored) if line else None
