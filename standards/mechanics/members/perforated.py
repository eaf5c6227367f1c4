"""A wall with openings, from its piers. Each function wraps the capacity of a solid wall."""

from compliance.authoring import DERIVED, ITSELF, Expr, Method, Rules, choose, greatest, least, when
from compliance.engine.defining.expressions import Ref
from standards.mechanics.members.piers import PIERS, PIERS_IN_PLANE
from standards.mechanics.members.spandrels import SPANDRELS
from standards.mechanics.members.vents import VENT_BED_SHARE, past_vents
from standards.mechanics.members.whole import SOLID_WALL

rocking = Rules("Mechanics")
bending = Rules("Mechanics")

_UNCHECKED = (
    "The wall is checked pier by pier. Its lintels, and its spandrels in plane, are not checked."
)
_ABOVE_EAVES = Ref((), "wall.racks_above_eaves")
_SLOPING = (
    "the check takes no account of the sloping top; if the shear enters at the eaves, give their "
    "height as geometry.shear_span"
)


def by_piers(capacity: Expr, has_openings: Expr, *piers: Expr, vents: Expr | None = None) -> Expr:
    """Return `capacity`, or for a wall with openings the least of `piers` and the solid wall.

    No pier at all leaves no capacity, and no opening adds any. `vents` is the share of the
    capacity that small holes leave, if they take any.
    """
    perforated = least(*piers, SOLID_WALL.least(ITSELF)).with_note(_UNCHECKED)
    return past_vents(capacity.unless(has_openings, perforated), vents)


def in_compression(
    capacity: Expr,
    has_openings: Expr,
    pier_load_share: Expr,
    pier_centred_share: Expr | None = None,
) -> Expr:
    """Return a solid wall's `capacity` in compression, or the load that uses up the first pier.

    The other arguments are the wall's values of the same names.
    """
    own = (
        ITSELF
        if pier_centred_share is None
        else ITSELF.unless(pier_centred_share < 1, pier_centred_share * ITSELF)
    )
    first = PIERS.least(own / pier_load_share, listing=own).with_note(_UNCHECKED)
    return past_vents(capacity.unless(has_openings, first), VENT_BED_SHARE)


def in_shear(
    capacity: Expr,
    has_openings: Expr,
    pier_shear_share: Expr,
    rocking_together_share: Expr,
    rocking: Expr = ITSELF,
) -> Expr:
    """Return a solid wall's `capacity` in shear, or the shear that its piers carry.

    The first pier to reach its capacity governs, unless all of them rock together sooner.
    `rocking` is a pier's capacity in rocking alone; without it, each is taken to rock at its
    capacity. The other arguments are the wall's values of the same names.
    """
    first = PIERS_IN_PLANE.least(ITSELF / pier_shear_share, listing=ITSELF)
    solid = SOLID_WALL.least(ITSELF)
    together = rocking_together_share * PIERS_IN_PLANE.sum(rocking)
    perforated = least(first, solid).unless(
        rocking_together_share < 1, least(first, solid, piers_rocking_together=together)
    )
    perforated = capacity.unless(has_openings, perforated.with_note(_UNCHECKED))
    return past_vents(perforated, VENT_BED_SHARE).within_scope(~_ABOVE_EAVES, _SLOPING)


def drift_of_piers(pier_drift_share: Expr) -> Expr:
    """Return the wall's drift at which the first pier reaches its own limit."""
    return PIERS_IN_PLANE.least(pier_drift_share * ITSELF, listing=ITSELF)


def spanning_vertically(
    capacity: Expr, has_openings: Expr, share: Expr | None = None, spandrel: Expr | None = None
) -> Expr:
    """Return a solid wall's `capacity` out of plane, or that of its weakest pier or spandrel.

    Args:
        capacity: The formula for a solid wall that spans vertically.
        has_openings: The wall's `has_openings`.
        share: The share of its capacity that a pier keeps, as it carries more than itself.
        spandrel: The capacity of a panel under or over an opening.
    """
    own = ITSELF if share is None else share * ITSELF
    parts = [PIERS.least(own, listing=own)]
    if spandrel is not None:
        parts.append(SPANDRELS.least(spandrel, listing=spandrel, none=SOLID_WALL.least(ITSELF)))
    return by_piers(capacity, has_openings, *parts, vents=None if share is None else VENT_BED_SHARE)


@rocking.clause(symbol="r_m", source=DERIVED)
def pier_mass_share(
    pier_length: Expr,
    height: Expr,
    carried_area: Expr,
    carried_area_held: Expr,
    carried_area_cantilever: Expr,
    top_held: Expr,
) -> Expr:
    """Pier's share of the mass that it must accelerate

    Masonry that moves more than the average counts for more than its area.
    """
    moving = choose(held=when(top_held, carried_area_held), cantilever=carried_area_cantilever)
    return pier_length * height / (pier_length * height + greatest(carried_area, moving))


@bending.clause(symbol="w_i", unit="kPa", source=DERIVED)
def free_pier(vertical_capacity: Expr, pier_face_share: Expr) -> Expr:
    """Vertical bending over the tributary length"""
    return pier_face_share * vertical_capacity


FREE_PIERS = Method(
    "piers in vertical bending",
    rules=[bending],
    requires=["vertical_capacity"],
    provides=["free_pier"],
)


ROCKING_PIERS = Method("rocking piers", rules=[rocking], provides=["pier_mass_share"])
