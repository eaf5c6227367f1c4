"""A cavity wall's capacity from its leaves' (Sharma et al. 2021, section 3.1.2)."""

from compliance.authoring import Expr, choose, greatest, least, when
from standards.mechanics.members.outer_leaf import OUTER_LEAF, TIE_CAPACITY, TIES_ARE_DESCRIBED

_TIES = (
    "The ties are taken to make the leaves act together; they are not checked, and weak "
    "ones would lower the capacity. Give outer_leaf.tie_strength and "
    "outer_leaf.tie_area, or outer_leaf.tie_type, or set outer_leaf.tied to false."
)
_TOO_WEAK = (
    "The ties would fail before the stronger leaf, so the leaves count as untied, which "
    "is cautious. Stronger or closer ties would let them act together."
)


def pressure_on_both(
    leaf: Expr,
    is_cavity: Expr,
    tied: Expr,
    is_off_centre: Expr | None = None,
    ties_pass: Expr | None = None,
) -> Expr:
    """Return the pressure that a wall of one or two leaves resists.

    Tied leaves add. Untied, each must carry all the wind, which may come from either face.

    Args:
        leaf: The clause for one leaf's capacity. It is run again for the outer leaf.
        is_cavity: The wall's `is_cavity`.
        tied: The wall's `outer_tied`.
        is_off_centre: The wall's `is_off_centre`, if `leaf` allows for an eccentric load.
        ties_pass: The condition that the ties pass a check of their own, and so set no limit here.
    """
    outer = OUTER_LEAF.of(leaf)
    # The ties carry the stronger leaf's share. Once they fail, each leaf is on its own.
    by_ties = greatest(
        ties=(leaf + outer) * TIE_CAPACITY / greatest(leaf, outer), untied=least(leaf, outer)
    )
    are_weaker = TIES_ARE_DESCRIBED & (greatest(leaf, outer) > TIE_CAPACITY)
    are_weaker = are_weaker if ties_pass is None else are_weaker & ~ties_pass
    together = _unless_propping((leaf + outer).unless(are_weaker, by_ties), leaf, is_off_centre)
    return _by_ties(leaf, outer, together, is_cavity, tied).unless(
        is_cavity & tied & are_weaker, together.following(leaf), "limited by weak ties"
    )


def acceleration_on_both(
    leaf: Expr, mass: Expr, is_cavity: Expr, tied: Expr, is_off_centre: Expr | None = None
) -> Expr:
    """Return the acceleration that a wall of one or two leaves resists.

    Tied leaves add their strengths and their masses. Untied, the weaker governs. `mass` is the
    wall's `mass_per_area`, and the other arguments are those of `pressure_on_both`.
    """
    outer, outer_mass = OUTER_LEAF.of(leaf), OUTER_LEAF.of(mass)
    together = (leaf * mass + outer * outer_mass) / (mass + outer_mass)
    return _by_ties(
        leaf,
        outer,
        _unless_propping(together, leaf, is_off_centre),
        is_cavity,
        tied,
        _outlast(leaf, mass),
    )


def swaying_acceleration(
    leaf: Expr,
    mass: Expr,
    is_cavity: Expr,
    tied: Expr,
    is_off_centre: Expr,
    load_sways: Expr,
    factor: Expr,
) -> Expr:
    """Return `acceleration_on_both`, with each leaf's mass times `factor` if the load sways."""
    outer, outer_mass, outer_factor = map(OUTER_LEAF.of, (leaf, mass, factor))
    together = (leaf * mass + outer * outer_mass) / (factor * mass + outer_factor * outer_mass)
    together = _unless_propping(together, leaf, is_off_centre)
    swaying = _by_ties(
        leaf / factor, outer / outer_factor, together, is_cavity, tied, _outlast(leaf, mass)
    ).with_note(
        "The free top must accelerate its overburden. If that slides, or something else holds it, "
        "set loads.overburden_sways to false."
    )
    return acceleration_on_both(leaf, mass, is_cavity, tied, is_off_centre).unless(
        load_sways, swaying
    )


def _unless_propping(together: Expr, leaf: Expr, is_off_centre: Expr | None) -> Expr:
    """A leaf that its vertical load alone has used up leans on the other, by an unknown amount."""
    if is_off_centre is None:
        return together
    inner = is_off_centre & (leaf <= 0)
    outer = OUTER_LEAF.of(is_off_centre) & (OUTER_LEAF.of(leaf) <= 0)
    return together.unless(inner | outer, 0, "one leaf leans on the other")


def _by_ties(
    inner: Expr, outer: Expr, together: Expr, is_cavity: Expr, tied: Expr, hold: Expr | None = None
) -> Expr:
    """Return `together` for tied leaves, and else the weaker leaf.

    `hold` says whether ties of a given strength are strong enough.
    """
    if hold is not None:
        tied = tied.unless(TIES_ARE_DESCRIBED, tied & hold.note_if(~hold, _TOO_WEAK))
    both = choose(
        tied_leaves=when(tied, together.following(inner).note_if(~TIES_ARE_DESCRIBED, _TIES)),
        untied_leaves=least(inner, outer),
    )
    return inner.unless(is_cavity, both)


def _outlast(leaf: Expr, mass: Expr) -> Expr:
    """Say whether the ties are stronger than the inertia that either leaf resists."""
    return greatest(leaf * mass, OUTER_LEAF.of(leaf) * OUTER_LEAF.of(mass)) <= TIE_CAPACITY


def of_the_thinner_leaf(slenderness: Expr, is_cavity: Expr) -> Expr:
    """Return the slenderness of a solid wall, or the greater of a cavity wall's two."""
    return slenderness.unless(is_cavity, greatest(slenderness, OUTER_LEAF.of(slenderness)))
