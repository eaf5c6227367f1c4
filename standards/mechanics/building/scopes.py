"""The kinds of part that a building is laid out in, and the headings of its loading pages."""

from collections.abc import Callable
from typing import Any

from compliance.authoring import Expr, Scope, amount

BUILDING = Scope("building")
DIRECTION = Scope("direction", BUILDING)
STOREY = Scope("storey", BUILDING)
FLOOR = Scope("floor", STOREY)
STRIP = Scope("strip", FLOOR)
"""The part of a floor that one side of a wall or a beam carries."""
BEAM = Scope("beam", STOREY)
WALL = Scope("wall", STOREY)
STRETCH = Scope("stretch", WALL)
"""A length of a wall, or of a beam, along which the load is even."""
BEARING = Scope("bearing", WALL)
"""A beam's reaction on a wall, or on another beam."""
BRACING = Scope("bracing", STOREY)
"""The walls of one storey that resist a load in one direction."""
LINE = Scope("line", BRACING)
"""Those of them that stand in one line."""

FLOOR_LOADS, TAKEDOWN, FOUNDATIONS = "Floor loads", "Takedown", "Foundations"
STIFFNESS, WIND, EARTHQUAKE = "Stiffness", "Wind", "Earthquake"

Seen = Any
"""Another part, whose clauses and facts are its attributes."""
Clause = Callable[..., Any]


def named(name: str, title: str) -> Callable[[Clause], Clause]:
    """Give a clause that is written once for several actions its name and title for one."""

    def rename(function: Clause) -> Clause:
        function.__name__, function.__doc__ = name, f"{title}\n\n{function.__doc__ or ''}"
        return function

    return rename


def times(share: float, value: Expr) -> Expr:
    """Return a share of a value, without writing a share of 1."""
    return value if abs(share - 1) < 1e-12 else amount(share) * value
