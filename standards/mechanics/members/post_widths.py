"""Where the posts stand, and the width of wall that each carries."""

import math
from collections import defaultdict

import numpy as np

from compliance.authoring import DERIVED, Array, Expr, Members, Rows, Rules, greatest, least
from compliance.model.wall import MasonryPost
from standards.mechanics.forces.reactions import named
from standards.mechanics.forces.tributary import sideways
from standards.mechanics.members.cut_bays import cut_off_width

rules = Rules("Mechanics")
_PULL = math.sqrt(2)
"""The masonry is continuous over a post, which therefore draws load as a fixed edge does."""


def _lay_out(
    length: Array, left_held: Array, right_held: Array, posts: Array, openings: Array, height: Array
) -> Rows:
    owners, names, columns = [], [], defaultdict[str, list[float]](list)
    for wall in np.flatnonzero(posts.astype(bool)).tolist():
        lines = [0.0, *sorted(each.x for each in posts[wall]), float(length[wall])]
        widths = _widths(lines, left_held[wall], right_held[wall])
        names += named(posts[wall])
        for each in posts[wall]:
            own = each.stiffener if isinstance(each, MasonryPost) else None
            columns["stiffener_width"].append(own.width if own else 0)
            columns["stiffener_thickness"].append(own.thickness if own else 0)
            owners.append(wall)
            place = lines.index(each.x)
            columns["post_width"].append(widths[place])
            spans = (lines[place - 1], each.x, lines[place + 1])
            backed = (left_held[wall] or place > 1, right_held[wall] or place < len(lines) - 2)
            columns["cut_off_width"].append(
                cut_off_width(spans, backed, openings[wall], height[wall])
            )
            columns["left_bay"].append(each.x - lines[place - 1])
            columns["right_bay"].append(lines[place + 1] - each.x)
            columns["post_place"].append(place)
            columns["given_moment_capacity"].append(each.moment_capacity or 0)
            columns["given_stiffness"].append(each.stiffness or 0)
            columns["cross_wall_count"].append(bool(each.is_wall))
    return Rows(
        np.array(owners, dtype=np.intp),
        {name: np.array(each, dtype=float) for name, each in columns.items()},
        np.array(names, dtype=str),
    )


def _widths(lines: list[float], left_held: bool, right_held: bool) -> list[float]:
    """Return the width of wall that each post carries, which is half of each bay beside it.

    A bay with a free side hangs wholly on its post, and levers the next bay.
    """
    bays = np.diff(lines)
    widths = [0.0, *((bays[:-1] + bays[1:]) / 2).tolist(), 0.0]
    for is_held, post, end, beyond, is_backed in (
        (left_held, 1, 0, 1, len(bays) > 2 or right_held),
        (right_held, -2, -1, -2, len(bays) > 2 or left_held),
    ):
        if not is_held:
            levered = bays[end] ** 2 / (2 * bays[beyond]) if is_backed else 0
            widths[post] += bays[end] / 2 + levered
    return widths


POSTS = Members(
    "post",
    _lay_out,
    shows=("post_load", "bottom_reaction", "top_reaction", "post_moment", "needed_stiffness"),
)
POSTS.laid_out(
    "post_width",
    "Width of wall up to the middle of each bay",
    symbol="b_p",
    unit="m",
    remark="Half of each bay; all of one with a free side, with a²/(2 b) for levering the next.",
)
POSTS.laid_out(
    "cut_off_width",
    "Further width that openings cut off from the next support",
    symbol="b_c",
    unit="m",
    remark="Beside an opening, the masonry and half of any infill hang on the post.",
)
POSTS.laid_out("left_bay", "Length of the bay to its left", symbol="L_l", unit="m")
POSTS.laid_out("right_bay", "Length of the bay to its right", symbol="L_r", unit="m")
POSTS.laid_out("post_place", "Its place, from the left", symbol="i")
POSTS.laid_out(
    "given_moment_capacity", "Moment capacity, or 0 if not given", symbol="M_R", unit="kN*m"
)
POSTS.laid_out("given_stiffness", "Stiffness, or 0 if not given", symbol="EI", unit="kN*m^2")
POSTS.laid_out("stiffener_width", "Width, or 0 if it is not of masonry", symbol="b_s", unit="mm")
POSTS.laid_out("stiffener_thickness", "Thickness", symbol="t_s", unit="mm")
POSTS.laid_out("cross_wall_count", "1 if it is a cross wall, and otherwise 0", symbol="n_w")
of_a_post = POSTS.rules


@of_a_post.condition(source=DERIVED)
def is_taken_on_trust(
    given_moment_capacity: Expr, is_stiffener: Expr, cross_wall_count: Expr
) -> Expr:
    """Spans as a beam, and has no moment capacity to check"""
    return (given_moment_capacity <= 0) & ~is_stiffener & (cross_wall_count <= 0)


@of_a_post.condition(source=DERIVED)
def is_stiffener(stiffener_width: Expr) -> Expr:
    """Is of masonry"""
    return stiffener_width > 0


@of_a_post.clause(symbol="b_m", unit="m", source=DERIVED)
def projecting_width(stiffener_width: Expr, stiffener_thickness: Expr, thickness: Expr) -> Expr:
    """Width of wall that has the mass of its own projection"""
    return stiffener_width * (stiffener_thickness / thickness - 1)


@rules.clause(symbol="s_p", source=DERIVED)
def post_slope() -> float:
    """Slope of the line that parts a post's load from the base's"""
    return 1


@rules.clause(symbol="A_h", unit="m^2", source=DERIVED)
def hogging_area() -> float:
    """Moment that the masonry needs over a post, for each unit of pressure"""
    return 0


@of_a_post.clause(symbol="b_r", unit="m", source=DERIVED)
def reacted_width(
    left_bay: Expr,
    right_bay: Expr,
    left_pull: Expr,
    right_pull: Expr,
    top_pull: Expr,
    bottom_pull: Expr,
    post_place: Expr,
    post_count: Expr,
    post_slope: Expr,
    height: Expr,
) -> Expr:
    """Width of the masonry that is nearer to it than to another support

    That area is widest where it bends the post most, so this is the even width with its moment.
    """

    def of_bay(bay: Expr, far_pull: Expr) -> Expr:
        own, both = sideways(_PULL, post_slope), sideways(_PULL + far_pull, post_slope)
        ends = (top_pull + bottom_pull) / height
        reach = 1 / greatest(both / bay, ends)
        return own * reach * (1 - (ends * reach) ** 2 / 3)

    left, right = (
        left_pull.unless(post_place > 1, _PULL),
        right_pull.unless(post_place < post_count, _PULL),
    )
    return of_bay(left_bay, left) + of_bay(right_bay, right)


@of_a_post.clause(symbol="b_l", unit="m", source=DERIVED)
def levered_width(
    hogging_area: Expr,
    left_bay: Expr,
    right_bay: Expr,
    post_place: Expr,
    post_count: Expr,
    left_held: Expr,
    right_held: Expr,
) -> Expr:
    """Width that the moment over it adds, by levering the shorter bay

    No bay needs more moment than would carry all of it as a cantilever.
    """
    short, long = least(left_bay, right_bay), greatest(left_bay, right_bay)
    hangs = ((post_place <= 1) & ~left_held) | ((post_place >= post_count) & ~right_held)
    area = least(hogging_area, cantilever=long**2 / 2)
    return (area * (1 - (short / long) ** 2) / short).unless(hangs | (short >= long), 0)


@of_a_post.clause(symbol="b", unit="m", source=DERIVED)
def carried_width(
    post_width: Expr, cut_off_width: Expr, reacted_width: Expr, levered_width: Expr
) -> Expr:
    """Width of wall that it carries"""
    continuous = reacted_width + levered_width
    own = post_width.unless(cut_off_width > 0, post_width + cut_off_width)
    return own.unless(continuous > own, continuous, "continuous over the post")


@of_a_post.clause(symbol="p_E,p", unit="kPa", source=DERIVED)
def post_inertia(
    inertia_pressure: Expr,
    is_stiffener: Expr,
    post_acceleration: Expr,
    mass_per_area: Expr,
    projecting_width: Expr,
    carried_width: Expr,
) -> Expr:
    """Pressure on that width in an earthquake, with a stiffener's own mass"""
    own = post_acceleration * mass_per_area * projecting_width / carried_width
    return inertia_pressure.unless(is_stiffener & (post_acceleration > 0), inertia_pressure + own)
