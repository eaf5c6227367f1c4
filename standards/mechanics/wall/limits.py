"""Limits that every standard's checks share."""

from compliance.authoring import Expr, greatest, least


def held_within(value: Expr, lowest: Expr | float, highest: Expr | float) -> Expr:
    """Return a value, held between two limits."""
    return least(greatest(value, lowest), highest)


def unless_crushed(capacity: Expr, is_crushed: Expr) -> Expr:
    """Return `capacity`, or none for a wall that its overburden crushes.

    A formula in which compression only helps would otherwise credit such a wall.
    """
    return capacity.unless(is_crushed, 0, "crushed by the overburden")


def unless_outside(capacity: Expr, bears_outside: Expr) -> Expr:
    return capacity.unless(bears_outside, 0, "the load bears outside the wall")


def without_openings(capacity: Expr, has_openings: Expr) -> Expr:
    return capacity.within_scope(
        ~has_openings, "the wall has openings; check its piers one by one, each as a wall"
    )


def of_solid_units(capacity: Expr, is_hollow: Expr) -> Expr:
    return capacity.within_scope(~is_hollow, "the method is for solid units, not face shells")


def ruled_out(value: Expr, condition: Expr, reason: str) -> Expr:
    """Return `value`, out of scope where `condition` holds.

    Unlike `within_scope`, this leaves no mark in the working of an ordinary wall.
    """
    return value.unless(condition, value.within_scope(~condition, reason))
