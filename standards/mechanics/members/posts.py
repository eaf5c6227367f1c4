"""What each post must carry, and whether it does.

The standard's `post_wind` and `post_acceleration` must be 0 for a wall without that load.
"""

import math

from compliance.authoring import (
    DERIVED,
    ITSELF,
    Array,  # noqa: F401 (Plugins for 0.1.0 may import it from here.)
    Check,
    Expr,
    Method,
    Route,
    Rules,
    choose,
    greatest,
    known,
    least,
    when,
)
from standards.mechanics.forces import inertia
from standards.mechanics.members import post_state, post_widths
from standards.mechanics.members.bays import BAYS
from standards.mechanics.members.post_widths import POSTS, of_a_post
from standards.mechanics.members.stiffeners import stands_alone
from standards.mechanics.out_of_plane.slab_uplift import SLAB_MAY_LIFT

rules = Rules("Mechanics")
check = Rules("Mechanics")
SPAN_OVER_DEFLECTION = 360


def _worse(in_wind: Expr, barrier: Expr, line_force: Expr, shaken: Expr) -> Expr:
    """Return the greater of the wind with any line load, and of an earthquake alone."""
    return greatest(wind=in_wind.unless(known(line_force), in_wind + barrier), earthquake=shaken)


def _by_top(is_held: Expr, held: Expr | float, free: Expr | float) -> Expr:
    return choose(top_held=when(is_held, held), cantilever=free)


@of_a_post.clause(symbol="F_p", unit="kN", source=DERIVED)
def post_load(
    carried_width: Expr,
    post_wind: Expr,
    post_inertia: Expr,
    inertia_at_top: Expr,
    line_force: Expr,
    height: Expr,
) -> Expr:
    """Load"""
    return carried_width * _worse(
        post_wind * height, line_force, line_force, post_inertia * height + inertia_at_top
    )


@of_a_post.clause(symbol="R_b", unit="kN", source=DERIVED)
def bottom_reaction(
    carried_width: Expr,
    post_wind: Expr,
    post_inertia: Expr,
    inertia_at_top: Expr,
    line_force: Expr,
    line_load_level: Expr,
    height: Expr,
    top_held: Expr,
    top_held_when_shaken: Expr,
) -> Expr:
    """Reaction at the bottom"""
    wind = _by_top(top_held, 0.5, 1) * post_wind * height
    barrier = _by_top(top_held, 1 - line_load_level / height, 1) * line_force
    shaken = _by_top(top_held_when_shaken, 0.5, 1) * post_inertia * height + inertia_at_top
    return carried_width * _worse(wind, barrier, line_force, shaken)


@of_a_post.clause(symbol="R_t", unit="kN", source=DERIVED)
def top_reaction(
    carried_width: Expr,
    post_wind: Expr,
    post_inertia: Expr,
    line_force: Expr,
    line_load_level: Expr,
    height: Expr,
    top_held: Expr,
) -> Expr:
    """Reaction at the top, while that is held"""
    barrier = line_force * line_load_level / height
    held = _worse(post_wind * height / 2, barrier, line_force, post_inertia * height / 2)
    return _by_top(top_held, carried_width * held, 0)


@of_a_post.clause(symbol="M_p", unit="kN*m", source=DERIVED)
def post_moment(
    carried_width: Expr,
    post_wind: Expr,
    post_inertia: Expr,
    inertia_at_top: Expr,
    line_force: Expr,
    line_load_level: Expr,
    height: Expr,
    top_held: Expr,
    top_held_when_shaken: Expr,
) -> Expr:
    """Moment"""
    h, y, q, p = height, line_load_level, line_force, post_inertia
    wind = _by_top(top_held, post_wind * h**2 / 8, post_wind * h**2 / 2)
    barrier = _by_top(top_held, q * y * (h - y) / h, q * y)
    shaken = _by_top(top_held_when_shaken, p * h**2 / 8, p * h**2 / 2 + inertia_at_top * h)
    return carried_width * _worse(wind, barrier, q, shaken)


@of_a_post.clause(symbol="EI_min", unit="kN*m^2", source=DERIVED)
def needed_stiffness(
    carried_width: Expr,
    post_wind: Expr,
    post_inertia: Expr,
    inertia_at_top: Expr,
    line_force: Expr,
    line_load_level: Expr,
    height: Expr,
    top_held: Expr,
    top_held_when_shaken: Expr,
) -> Expr:
    """Stiffness needed

    To deflect no more than a 360th of its height under the design load.
    """
    h, y, q, p = height, line_load_level, line_force, post_inertia
    near = least(y, h - y)
    wind = _by_top(top_held, 5 * post_wind * h**4 / 384, post_wind * h**4 / 8)
    between_ends = q * near * (h**2 - near**2) ** 1.5 / (9 * math.sqrt(3) * h)
    barrier = _by_top(top_held, between_ends, q * y**2 * (3 * h - y) / 6)
    free = p * h**4 / 8 + inertia_at_top * h**3 / 3
    shaken = _by_top(top_held_when_shaken, 5 * p * h**4 / 384, free)
    return SPAN_OVER_DEFLECTION * carried_width * _worse(wind, barrier, q, shaken) / h


@rules.clause(symbol="f_s", unit="MPa", source=DERIVED)
def stiffener_strength() -> float:
    """Stress that cracks a stiffener: none, unless the standard says"""
    return 0


@of_a_post.clause(symbol="r_I", source=DERIVED)
def stiffness_ratio(
    stiffener_width: Expr,
    stiffener_thickness: Expr,
    post_width: Expr,
    thickness: Expr,
    is_cavity: Expr,
    other_thickness: Expr,
) -> Expr:
    """Its second moment of area over that of the wall that it holds"""
    leaves = (thickness**3).unless(is_cavity, thickness**3 + other_thickness**3)
    return stiffener_width * stiffener_thickness**3 / (post_width * leaves)


@of_a_post.clause(symbol="M_R,s", unit="kN*m", source=DERIVED)
def stiffener_capacity(
    stiffener_strength: Expr,
    stiffener_width: Expr,
    stiffener_thickness: Expr,
    stiffness_ratio: Expr,
) -> Expr:
    """Bending of a stiffener, on its own section

    It is a support only if it is at least twice as stiff as the wall that it holds.
    """
    moment = stiffener_strength * stiffener_width * stiffener_thickness**2 / 6
    return moment.unless(stiffness_ratio < 2, 0, "not twice as stiff as the wall that it holds")


@of_a_post.clause(symbol="M_R,p", unit="kN*m", source=DERIVED)
def post_resistance(
    given_moment_capacity: Expr,
    given_stiffness: Expr,
    post_moment: Expr,
    needed_stiffness: Expr,
    is_stiffener: Expr,
    stiffener_capacity: Expr,
) -> Expr:
    """Moment at which it breaks, or deflects too far"""
    strength = given_moment_capacity
    stiffness = post_moment * given_stiffness / needed_stiffness
    is_limited = (given_stiffness > 0) & (needed_stiffness > 0)
    return choose(
        masonry=when(is_stiffener, stiffener_capacity),
        both=when((strength > 0) & is_limited, least(strength=strength, deflection=stiffness)),
        strength=when(strength > 0, strength),
        deflection=stiffness.applies_if(
            is_limited, "no moment_capacity is given, so it is assumed"
        ),
    )


@rules.clause(symbol="M_p,max", unit="kN*m", source=DERIVED)
def greatest_post_moment(post_moment: Expr, has_posts: Expr) -> Expr:
    """Greatest moment in a post"""
    return POSTS.greatest(post_moment).applies_if(has_posts, "the wall has no posts")


@rules.clause(symbol="F_p,max", unit="kN", source=DERIVED)
def greatest_post_load(post_load: Expr, has_posts: Expr) -> Expr:
    """Greatest load on a post"""
    return POSTS.greatest(post_load).applies_if(has_posts, "the wall has no posts")


@rules.clause(symbol="EI_max", unit="kN*m^2", source=DERIVED)
def greatest_post_stiffness(needed_stiffness: Expr, has_posts: Expr) -> Expr:
    """Greatest stiffness that a post needs"""
    return POSTS.greatest(needed_stiffness).applies_if(has_posts, "the wall has no posts")


@rules.proviso("each post carries {}", way="posts", topic="posts", symbol="M_p,0", unit="kN*m")
def assumed_post_moment(loads_posts: Expr, post_moment: Expr, is_taken_on_trust: Expr) -> Expr:
    """Greatest moment in a post whose capacity is not given"""
    unchecked = post_moment.applies_if(is_taken_on_trust, "its capacity is given")
    return POSTS.greatest(unchecked).applies_if(loads_posts, "no post is loaded")


@rules.proviso(
    "each cross wall is bonded or tied for {}", way="posts", topic="posts", symbol="F_w", unit="kN"
)
def cross_wall_load(loads_posts: Expr, post_load: Expr, cross_wall_count: Expr) -> Expr:
    """Greatest load on a cross wall"""
    on_a_wall = post_load.applies_if(cross_wall_count > 0, "it is no cross wall")
    return POSTS.greatest(on_a_wall).applies_if(loads_posts, "no post is loaded")


@rules.condition(source=DERIVED)
def a_post_fails(
    has_posts: Expr,
    post_moment: Expr,
    given_moment_capacity: Expr,
    given_stiffness: Expr,
    needed_stiffness: Expr,
    is_stiffener: Expr,
    stiffener_capacity: Expr,
) -> Expr:
    """A post is too weak, or not stiff enough"""
    is_weak = (given_moment_capacity > 0) & (post_moment > given_moment_capacity)
    is_weak = is_weak | (is_stiffener & (post_moment > stiffener_capacity))
    return has_posts & POSTS.any(
        is_weak | ((given_stiffness > 0) & (needed_stiffness > given_stiffness))
    )


@rules.condition(source=DERIVED)
def rests_on_posts(has_posts: Expr, is_taken_on_trust: Expr, bottom_held: Expr) -> Expr:
    """Wall has posts, which stand on its base"""
    stands = has_posts.warn_if(
        POSTS.any(is_taken_on_trust),
        "A post has no moment_capacity, and is assumed to be strong enough.",
    ).within_scope(bottom_held, "a post needs the bottom held")
    return has_posts.unless(has_posts, stands)


def within_limits_of_posts(capacity: Expr, rests_on_posts: Expr) -> Expr:
    """Return a capacity that already counts on the posts, with their scope and their warnings.

    The number is the same either way. Asking `rests_on_posts` is what brings in its limits.
    """
    return capacity.unless(rests_on_posts, capacity)


def by_bays(capacity: Expr, condition: Expr) -> Expr:
    """Return `capacity`, or where `condition` holds that of the weakest bay between posts."""
    return capacity.unless(condition, BAYS.least(ITSELF, listing=ITSELF))


@check.condition(source=DERIVED)
def stiffeners_are_spare(
    stiffener_count: Expr,
    post_count: Expr,
    post_wind: Expr,
    wind_capacity: Expr,
    post_acceleration: Expr,
    seismic_capacity: Expr,
    left_by_line_load: Expr,
) -> Expr:
    """Wall has no posts but stiffeners, and carries its loads without them"""
    is_calm = (post_wind <= 0) & (left_by_line_load >= 0)
    in_wind = is_calm | stands_alone(wind_capacity, post_wind, left_by_line_load)
    shaken = (post_acceleration <= 0) | stands_alone(seismic_capacity, post_acceleration)
    return (stiffener_count > 0) & (stiffener_count >= post_count) & in_wind & shaken


@rules.condition(source=DERIVED)
def a_post_is_too_flexible(given_stiffness: Expr, needed_stiffness: Expr) -> Expr:
    """A post deflects too far"""
    return POSTS.any((given_stiffness > 0) & (needed_stiffness > given_stiffness))


@check.clause(symbol="M_R", unit="kN*m", source=DERIVED)
def post_capacity(
    post_resistance: Expr,
    post_moment: Expr,
    greatest_post_moment: Expr,
    rests_on_posts: Expr,
    stiffeners_are_spare: Expr,
    a_post_is_too_flexible: Expr,
) -> Expr:
    """Resistance of a post"""
    scaled = post_resistance.unless(
        post_moment > 0, post_resistance * (greatest_post_moment / post_moment)
    )
    capacity = POSTS.least(scaled, listing=post_resistance)
    capacity = capacity.unless(a_post_is_too_flexible, capacity, "not stiff enough")
    capacity = capacity.applies_if(~stiffeners_are_spare, "the wall stands without its stiffeners")
    return capacity.applies_if(rests_on_posts, "the wall has no posts")


@check.check
def posts(
    has_posts: Expr,
    wind: Expr,
    line_load: Expr,
    is_shaken: Expr,
    greatest_post_moment: Expr,
    post_capacity: Expr,
    has_openings: Expr,
    is_hollow: Expr,
    is_gable: Expr,
) -> Check:
    is_loaded = known(wind) | known(line_load) | is_shaken
    return Check(
        has_posts & is_loaded,
        [Route(greatest_post_moment, post_capacity)],
        unaffected_by=[has_openings, is_hollow, is_gable],
        is_addition=True,
    )


for _part in (of_a_post, post_widths.rules, inertia.rules):
    rules.include(_part)


POSTS_AS_SUPPORTS = Method(
    "posts",
    rules=[rules],
    requires=["post_acceleration", "post_wind"],
    provides=[
        "greatest_post_moment",
        "greatest_post_load",
        "greatest_post_stiffness",
        "a_post_fails",
        "a_post_is_too_flexible",
        "rests_on_posts",
        "post_moment",
        "post_resistance",
        "inertia_pressure",
        "inertia_at_top",
        "top_held_when_shaken",
        "stiffener_strength",
    ],
)


POSTS_CHECK = Method(
    "check of posts",
    rules=[check, post_state.rules],
    uses=[POSTS_AS_SUPPORTS, SLAB_MAY_LIFT],
    requires=[
        "psi_seismic",
        "reaction_slope",
        "wind_utilisation",
        "wind_capacity",
        "seismic_capacity",
        "post_acceleration",
        "continuity_moment",
        "stiffener_bond",
        "left_by_line_load",
        "post_wind",
        "favourable_factor",
    ],
    overrides=[
        "top_held_when_shaken",
        "shaken_load",
        "post_slope",
        "hogging_area",
        "stiffener_strength",
    ],
    handles=["posts", "cavity", "loaded_length"],
)

# Plugins for 0.1.0 may import these from here.
inertia_at_top, inertia_pressure = inertia.inertia_at_top, inertia.inertia_pressure
