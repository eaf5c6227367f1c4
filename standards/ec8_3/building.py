"""What EC8-3 asks of a building beyond the lateral force method."""

from compliance.authoring import DERIVED
from standards.actions.en1998_building import LATERAL_FORCE_METHOD
from standards.mechanics.building import scopes

wall = scopes.WALL.rules("Mechanics")
RULES = (*LATERAL_FORCE_METHOD, wall)


@wall.giving("count_weight")
@wall.condition(source=DERIVED)
def weight_helps(line: scopes.Seen) -> bool | None:
    """The wall's weight holds it down, as its shear span reaches its base"""
    return True if line else None
