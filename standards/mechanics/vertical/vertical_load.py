"""The design vertical load: spread along a leaf, on its piers, and under its bearings.

The standard's `section_capacity` is that of a solid leaf under a spread load, and its
`bearing_resistance` is that of one bearing.
"""

from compliance.authoring import (
    DERIVED,
    Check,
    Expr,
    Members,
    Method,
    Route,
    Rules,
    answered,
    known,
    least,
)
from standards.mechanics.forces.actions import with_further
from standards.mechanics.members.bearings import on_masonry
from standards.mechanics.members.lintels import lintel_provisos
from standards.mechanics.members.outer_leaf import OUTER_LEAF
from standards.mechanics.members.perforated import in_compression
from standards.mechanics.members.vents import VENT_BED_SHARE, past_vents
from standards.mechanics.vertical.crushing import OVERLOAD
from standards.mechanics.wall.limits import ruled_out

rules = Rules("Mechanics")
_PER_METRE = (
    "it passes if its load per metre acts on the pier alone, and fails if that acts on all of "
    "geometry.loaded_length; give the load as a force, with what the lintels bring"
)


@rules.clause(symbol="N_d,out", unit="kN", source=DERIVED)
def outer_vertical_load(
    basis: Expr,
    gamma_g_alone: Expr,
    overburden: Expr,
    weight: Expr,
    outer_further_overburden: Expr,
    length: Expr,
) -> Expr:
    """Design vertical load on the outer leaf"""
    on_top = with_further(OUTER_LEAF.of(overburden), outer_further_overburden, length)
    load = on_top + OUTER_LEAF.of(weight).or_else(0)
    return basis.select(design=gamma_g_alone * load, mean=load)


@rules.condition(source=DERIVED)
def bearings_need_factors(
    has_bearings_alone: Expr, gamma_g_alone: Expr, usual_permanent_factor: Expr
) -> Expr:
    """The load beside the bearings takes another factor than the one that its default has"""
    return has_bearings_alone & (abs(gamma_g_alone - usual_permanent_factor) > 0)


@rules.condition(source=DERIVED)
def outer_is_loaded(
    is_cavity: Expr, vertical_load: Expr, overburden: Expr, outer_further_overburden: Expr
) -> Expr:
    """The outer leaf has an overburden, and the inner a design load"""
    has_load = (OUTER_LEAF.of(overburden) > 0) | known(outer_further_overburden)
    return is_cavity & known(vertical_load) & has_load


@rules.condition(source=DERIVED)
def outer_governs(
    outer_is_loaded: Expr,
    has_actions: Expr,
    leaf_compression: Expr,
    outer_vertical_load: Expr,
    total_load: Expr,
) -> Expr:
    """The outer leaf is nearer its capacity than the inner"""
    outer = OUTER_LEAF.of(leaf_compression)
    is_nearer = (outer <= 0) | (outer_vertical_load * leaf_compression > total_load * outer)
    return outer_is_loaded & (has_actions | known(outer)) & is_nearer


@rules.clause(symbol="N_R", unit="kN", source=DERIVED)
def compression_capacity(
    leaf_compression: Expr,
    outer_is_loaded: Expr,
    outer_governs: Expr,
    overburden_governs: Expr,
    overloaded_capacity: Expr,
    compression_demand: Expr,
    may_lack_lintel_loads: Expr,
    loaded_length_ratio: Expr,
) -> Expr:
    """Compression"""
    outer = OUTER_LEAF.of(leaf_compression)
    inner = leaf_compression.warn_if(
        outer_is_loaded & ~known(outer),
        "The outer leaf's overburden is not checked, as that leaf has no compressive strength.",
    )
    capacity = inner.unless(outer_governs, outer, "outer leaf").unless(
        overburden_governs, overloaded_capacity
    )
    load = compression_demand
    is_in_doubt = (
        may_lack_lintel_loads & (load <= capacity) & (loaded_length_ratio * load > capacity)
    )
    return ruled_out(capacity, answered(is_in_doubt) & is_in_doubt, _PER_METRE)


@rules.clause(symbol="N_E", unit="kN", source=DERIVED)
def compression_demand(
    total_load: Expr,
    outer_vertical_load: Expr,
    outer_governs: Expr,
    overburden_governs: Expr,
    overburden_alone: Expr,
) -> Expr:
    """Vertical load that is checked"""
    either = total_load.unless(answered(outer_governs) & outer_governs, outer_vertical_load)
    return either.unless(overburden_governs, overburden_alone)


@rules.condition(source=DERIVED)
def has_only_overburden(overburden: Expr, is_cavity: Expr, is_compressed: Expr) -> Expr:
    """A leaf has an overburden, and no design vertical load is checked"""
    is_loaded = (overburden > 0) | (is_cavity & (OUTER_LEAF.of(overburden) > 0))
    return is_loaded & ~is_compressed


@rules.proviso(
    "the wall carries its design vertical load, of which only the permanent part is given",
    way="crushing",
    topic="compression",
)
def assumes_design_load(has_only_overburden: Expr, is_past_its_method: Expr) -> Expr:
    """Only the overburden is given"""
    return has_only_overburden & ~is_past_its_method


@rules.condition(source=DERIVED)
def is_past_its_method(leaf_compression: Expr) -> Expr:
    """Wall has the inputs for a check in compression, and lies outside the method's range"""
    return known(leaf_compression) & ~answered(leaf_compression)


@rules.proviso(
    "the wall stands under its overburden, though it is too slender or too poorly held for the "
    "standard's check in compression",
    way="buckling_across",
    topic="compression",
)
def assumes_stability(has_only_overburden: Expr, is_past_its_method: Expr) -> Expr:
    """The overburden is on a wall that the method does not cover"""
    return has_only_overburden & is_past_its_method


@rules.proviso("the outer leaf carries its overburden", way="crushing", topic="compression")
def assumes_outer_strength(outer_is_loaded: Expr, leaf_compression: Expr) -> Expr:
    """The outer leaf is loaded, and has no compressive strength"""
    return outer_is_loaded & ~known(OUTER_LEAF.of(leaf_compression))


@rules.proviso(
    "loads.compression is the force at the top, where loads.moment_top acts",
    way="vertical_with_lateral",
    topic="compression",
)
def assumes_force_at_top(
    has_end_moments: Expr,
    top_moment_offset: Expr,
    vertical_load: Expr,
    weight: Expr,
    thickness: Expr,
) -> Expr:
    """The wall's weight is so much of the load that the top moment could act on far less"""
    is_known = has_end_moments & known(top_moment_offset) & known(weight)
    is_light = weight > 0.1 * vertical_load
    return (
        is_known
        & is_light
        & (abs(top_moment_offset) * vertical_load > (vertical_load - weight) * thickness / 6)
    )


@rules.check
def compression(
    is_compressed: Expr, compression_demand: Expr, compression_capacity: Expr, is_hollow: Expr
) -> Check:
    return Check(
        is_compressed, [Route(compression_demand, compression_capacity)], unaffected_by=[is_hollow]
    )


def with_bearings(bearings: Members, reference: str) -> Rules:
    """Return the rules that depend on how the standard spreads a bearing's load."""
    own, whole = Rules("Mechanics"), Rules(reference, of_whole_wall=True)
    cited = Rules(reference)

    @own.clause(symbol="N_R,1", unit="kN", source=DERIVED)
    def leaf_compression(
        section_capacity: Expr,
        has_bearings: Expr,
        bearings_over_openings: Expr,
        strip_concentration: Expr,
        total_load: Expr,
        vertical_load: Expr,
        has_openings: Expr,
        pier_total_share: Expr,
        pier_centred_share: Expr,
        stands_alone: Expr,
        share_under_bearings: Expr,
    ) -> Expr:
        """Compression capacity of a leaf"""
        under = bearings.least(section_capacity / strip_concentration)
        beside = section_capacity * (total_load / vertical_load)
        strips = under.unless(vertical_load > 0, least(under, beside_the_bearings=beside))
        centred = least(strips, centred_under_the_load=share_under_bearings * section_capacity)
        solid = section_capacity.unless(has_bearings, strips.unless(stands_alone, centred))
        capacity = in_compression(solid, has_openings, pier_total_share, pier_centred_share)
        return past_vents(
            on_masonry(capacity, has_bearings, bearings_over_openings), VENT_BED_SHARE
        )

    @whole.clause(symbol="r_b", source=DERIVED)
    def bearing_reserve(bearing_resistance: Expr, bearing_demand: Expr) -> Expr:
        """Least resistance of a bearing over its load"""
        return bearings.least(bearing_resistance / bearing_demand)

    @whole.clause(symbol="N_Ec", unit="kN", source=DERIVED)
    def load_on_worst_bearing(
        bearing_resistance: Expr, bearing_demand: Expr, bearing_reserve: Expr
    ) -> Expr:
        """Load on the bearing that governs"""
        has_more = answered(bearing_reserve) & (
            bearing_resistance / bearing_demand > bearing_reserve
        )
        return bearings.greatest(bearing_demand.unless(has_more, 0))

    @cited.clause(symbol="N_Rc", unit="kN", source=DERIVED)
    def bearing_capacity(
        bearing_resistance: Expr,
        bearing_demand: Expr,
        load_on_worst_bearing: Expr,
        has_bearings: Expr,
        bearings_over_openings: Expr,
    ) -> Expr:
        """Crushing under a bearing"""
        scaled = bearing_resistance * (load_on_worst_bearing / bearing_demand)
        capacity = bearings.least(scaled, listing=bearing_resistance)
        capacity = on_masonry(capacity, has_bearings, bearings_over_openings)
        return capacity.applies_if(has_bearings, "the wall has no bearings")

    @own.check
    def bearing(
        has_bearings: Expr, load_on_worst_bearing: Expr, bearing_capacity: Expr, is_cavity: Expr
    ) -> Check:
        routes = [Route(load_on_worst_bearing, bearing_capacity)]
        return Check(has_bearings, routes, unaffected_by=[is_cavity], is_addition=True)

    for part in (cited, whole, bearings.rules, lintel_provisos(bearings)):
        own.include(part)
    return own


COMPRESSION_CHECK = Method(
    "check of compression",
    rules=[rules],
    uses=[OVERLOAD],
    requires=["gamma_g_alone", "leaf_compression"],
    provides=["outer_governs", "compression_capacity"],
    overrides=["outer_vertical_load"],
    handles=["openings", "cavity", "sloping_top", "loaded_length"],
)
