"""The parts of a wall between its posts, each a wall of its own."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from attrs import evolve

from compliance.authoring import (
    DERIVED,
    Array,
    Expr,
    Members,
    Opening,
    Rows,
    Rules,
    choose,
    when,
)
from compliance.engine.defining.expressions import Literal
from compliance.model.wall import TOUCHING
from standards.mechanics.members.replacements import (
    SIMPLE,
    VERTICAL_LOADS,
    Replacement,
    none_of,
    shares_of,
    with_replacements,
)
from standards.mechanics.members.vents import large_among

of_the_wall = Rules("Mechanics", incidental=True)
_PARTIAL = Literal((), "partial")
_BACKING = 0.45
"""The masonry that must lie beyond a post for it to restrain a bay, in metres: about two bricks."""


def _lay_out(
    length: Array,
    height: Array,
    left_held: Array,
    right_held: Array,
    openings: Array,
    bearings: Array,
    posts: Array,
) -> Rows:
    owners, columns = [], defaultdict[str, list[Any]](list)
    for wall in np.flatnonzero(posts.astype(bool)).tolist():
        lines = [0.0, *sorted(each.x for each in posts[wall]), float(length[wall])]
        held = [bool(left_held[wall]), *[True] * len(posts[wall]), bool(right_held[wall])]
        large = large_among(openings[wall], length[wall], height[wall])
        for index, (start, end) in enumerate(pairwise(lines)):
            own = [
                evolve(each, x=max(each.x - start, 0))
                for each in openings[wall]
                if start < each.x + each.width / 2 < end
            ]
            borne = [
                evolve(each, x=max(each.x - start, 0))
                for each in bearings[wall]
                if start <= each.x + each.length / 2 < end
            ]
            owners.append(wall)
            for name, value in {
                "bay_start": start,
                "bay_length": end - start,
                "bay_openings": tuple(own),
                "bay_opening_count": len(own),
                "bay_opening_x": own[0].x if own else 0.0,
                "bay_opening_width": own[0].width if own else 0.0,
                "bay_bearings": tuple(borne),
                "bay_bearing_count": len(borne),
                "bay_posts": (),
                "has_left_post": index > 0,
                "has_right_post": index < len(lines) - 2,
                "is_backed_left": index > 0
                and held[index - 1]
                and _is_clear(large, start - _BACKING, start, lines[index - 1]),
                "is_backed_right": index < len(lines) - 2
                and held[index + 2]
                and _is_clear(large, end, end + _BACKING, lines[index + 2]),
            }.items():
                columns[name].append(value)
    return Rows(
        np.array(owners, dtype=np.intp), {name: _column(each) for name, each in columns.items()}
    )


def _is_clear(openings: Sequence[Opening], left: float, right: float, next_support: float) -> bool:
    is_wide = not left + TOUCHING < next_support < right - TOUCHING
    return is_wide and not any(
        each.x < right - TOUCHING and each.x + each.width > left + TOUCHING for each in openings
    )


def _column(values: list[Any]) -> Array:
    dtype = {tuple: object, bool: bool}.get(type(values[0]), float)
    return np.fromiter(values, dtype=dtype, count=len(values))


_PANELS = Members(
    "bay",
    _lay_out,
    replacing={
        "geometry.length": "bay_length",
        "openings.all": "bay_openings",
        "openings": "bay_opening_count",
        "openings.1.x": "bay_opening_x",
        "openings.1.width": "bay_opening_width",
        "bearings.all": "bay_bearings",
        "bearings": "bay_bearing_count",
        "posts.all": "bay_posts",
    },
    placed_by=("bay_start", "bay_length"),
)
rules = _PANELS.rules
_PANELS.laid_out("bay_length", "Length", symbol="L", unit="m")
_PANELS.laid_out("bay_openings", "Openings in it", is_record=True)
_PANELS.laid_out("bay_opening_count", "Number of openings in it", symbol="n_o")
_PANELS.laid_out("bay_opening_x", "Distance to its first opening", symbol="x_o", unit="m")
_PANELS.laid_out("bay_opening_width", "Width of its first opening", symbol="l_o", unit="m")
_PANELS.laid_out("bay_bearings", "Bearings on it", is_record=True)
_PANELS.laid_out("bay_bearing_count", "Number of bearings on it", symbol="n_b")
_PANELS.laid_out("bay_posts", "Posts within it: none", is_record=True)
for _end in ("left", "right"):
    _PANELS.laid_out(f"has_{_end}_post", f"Has a post to its {_end}", is_condition=True)
    _PANELS.laid_out(
        f"is_backed_{_end}",
        f"Masonry goes on past that post, to the {_end}, and is held",
        is_condition=True,
    )


@rules.clause(symbol="r_N", source=DERIVED)
def bay_load_share(bay_length: Expr, length: Expr) -> Expr:
    """Share of the vertical load"""
    return bay_length / length


def _edge(own: Expr, has_post: Expr, is_backed: Expr) -> Expr:
    return own.unless(has_post, SIMPLE).unless(is_backed, _PARTIAL)


def _restraint(own: Expr, has_post: Expr, is_backed: Expr) -> Expr:
    return own.unless(has_post, choose(continuous=when(is_backed, 0.5), not_continuous=0))


def _side(side: str) -> list[Replacement]:
    needs = [f"has_{side}_post", f"is_backed_{side}"]
    return [
        Replacement(f"supports.{side}", _edge, needs),
        Replacement(f"supports.{side}.restraint", _restraint, needs),
    ]


BAYS = with_replacements(
    _PANELS,
    [
        none_of("posts"),
        *shares_of(
            VERTICAL_LOADS,
            share="bay_load_share",
            length="bay_length",
        ),
        *_side("left"),
        *_side("right"),
    ],
)


@of_the_wall.condition(source=DERIVED)
def has_posts(post_count: Expr) -> Expr:
    """Wall has posts"""
    return post_count > 0
