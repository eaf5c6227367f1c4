"""What every part of a wall has in common: it is solid, and has its own edges and loads."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

import numpy as np
from attrs import evolve, frozen

from compliance.authoring import DERIVED, Array, Expr, Members, Rows, with_parameters
from compliance.engine.defining.clauses import Origin, depend_on
from compliance.engine.defining.expressions import Literal, Operand
from compliance.engine.defining.names import ORIGINAL
from compliance.plugins.binding import ALL_OPENINGS, wall_inputs

FREE, SIMPLE = Literal((), "free"), Literal((), "simple")

_INPUTS = {definition.id: definition for definition in wall_inputs()}
VERTICAL_LOADS = (
    *("loads.overburden", "loads.compression", "actions.imposed", "actions.further_permanent"),
    "outer_leaf.overburden",
)
"""The loads on top, of which a pier or a bay takes its share."""
SomeMembers = TypeVar("SomeMembers", bound=Members)


@frozen
class Replacement:
    """A member's own version of one of the wall's inputs."""

    id: str
    formula: Callable[..., Operand]
    """It is called with the wall's value, and then with each value in `needs`."""
    needs: Sequence[str] = ()


def with_replacements(members: SomeMembers, replacements: Iterable[Replacement]) -> SomeMembers:
    """Return members that make these replacements too. Each becomes a clause of their rules."""
    names = {}
    for each in replacements:
        original = _INPUTS[each.id]
        names[each.id] = f"{members.name}_{original.name}".replace(" ", "_")
        of_the_wall = original.name if members.are_parts else ORIGINAL + original.name
        members.rules.definitions.append(
            evolve(
                original,
                name=names[each.id],
                id=None,
                key=None,
                formula=with_parameters(each.formula, [of_the_wall, *each.needs]),
                reference=members.rules.document,
                source=DERIVED,
                origin=Origin.COMPUTED,
                member_rules=members.rules,
                is_replacement=True,
            )
        )
    return evolve(members, replacing=members.replacing | names)


def none_of(id: str) -> Replacement:
    """Return the replacement for a member that has none of this: no bearings, say."""
    return Replacement(id, lambda _: 0)


def shares_of(loads: Iterable[str], *, share: str, length: str) -> list[Replacement]:
    """Return the replacements for a member of this `length` with a `share` of some loads."""

    def of_force(force: Expr, share: Expr) -> Expr:
        return share * force

    def of_spread(spread: Expr, share: Expr, whole_length: Expr, own_length: Expr) -> Expr:
        return share * whole_length / own_length * spread

    replacements = []
    for load in loads:
        if load in _INPUTS:  # It has one form, which is a force on each length.
            replacements.append(Replacement(load, of_spread, [share, "length", length]))
            continue
        replacements += [
            Replacement(f"{load}.force", of_force, [share]),
            Replacement(f"{load}.per_length", of_spread, [share, "length", length]),
            Replacement(f"{load}.stress", of_spread, [share, "length", length]),
        ]
    return replacements


def solid(members: Members) -> Members:
    """Return members that have no openings. Their layout must give `without_openings`."""
    name = f"{members.name}_openings".replace(" ", "_")
    members.laid_out(name, "Openings: none", is_record=True)
    unopened = evolve(members, replacing=members.replacing | {ALL_OPENINGS: name})
    return with_replacements(unopened, [none_of("openings")])


def between_posts(members: Members) -> Members:
    """Return solid members that no post crosses, as the posts' places are the whole wall's."""
    empty = members.replacing[ALL_OPENINGS]
    return evolve(members, replacing=members.replacing | {"posts.all": empty})


def without_openings(members: str) -> dict[str, Array]:
    """Return the value of a layout that gives these members an empty list of openings."""
    none = np.empty(1, dtype=object)
    none.fill(())
    return {f"{members}_openings": none}


def variant(name: str, condition: str, flag: str, title: str) -> Members:
    """Return one member for each wall that meets `condition`: that wall, looked at in another way.

    Clauses tell it from the wall by `known(flag)`. Walls that do not need it pay nothing.
    """

    def layout(is_wanted: Array) -> Rows:
        walls = np.flatnonzero(is_wanted)
        return Rows(walls, {flag: np.ones(1, dtype=bool)}, np.full(walls.size, name))

    depend_on(layout, [condition])
    members = Members(name, layout)
    members.laid_out(flag, title, is_condition=True)
    return members
