"""The kinds of check. Whatever the core and the reports know of one is declared here."""

from collections.abc import Sequence
from enum import Enum, auto

from attrs import field, frozen

from compliance.model.wall import OFFSETS, WIND_DETAILS, WIND_SOURCES
from compliance.plugins.method import is_list


class Direction(Enum):
    """The way in which a topic's load acts on the whole wall."""

    ON_THE_FACE = auto()
    IN_PLANE = auto()
    VERTICAL = auto()


@frozen(eq=False)
class Topic:
    """A kind of check, which has the same row in the reports under every standard.

    >>> from compliance.authoring import Topic
    >>> Topic("fire", "Fire resistance", loaded_by=["my_code.fire_period"]).order
    1000
    """

    id: str
    """The name of the check's function, and the end of the check's id."""
    title: str
    loaded_by: Sequence[str] = field(default=(), kw_only=True, validator=is_list)
    """The keys of the wall file that load it. One that no check reads draws a warning."""
    order: int = field(default=1000, kw_only=True)
    """Reports list the topics by this number."""
    action: str | None = field(default=None, kw_only=True)
    """The condition that its load is among the wall's `[actions]`, and so needs combinations."""
    direction: Direction | None = field(default=None, kw_only=True)
    """None if any input of the wall may bear on it."""
    of_some_walls: bool = field(default=False, kw_only=True)
    """Whether reports leave it out for a wall without its load, as they do the check of posts."""
    unaffected_by: Sequence[str] = field(default=(), kw_only=True, validator=is_list)
    """The features that make no difference to it under any standard."""
    may_follow: Sequence[str] = field(default=(), kw_only=True, validator=is_list)
    """The topics whose failure can bring about its own, under the same standard."""
    asked_for_by: Sequence[str] = field(default=(), kw_only=True, validator=is_list)
    """The keys, other than loads, without which it is not checked and so cannot fail."""
    columns_last: bool = field(default=False, kw_only=True)
    """Whether its columns in a schedule's results follow every other check's, which stay put."""


WIND = Topic(
    "wind",
    "Wind",
    loaded_by=["loads.wind", "actions.wind", *WIND_SOURCES],
    asked_for_by=WIND_DETAILS,
    order=10,
    action="has_wind_action",
    direction=Direction.ON_THE_FACE,
    may_follow=["ties"],
    unaffected_by=["sheet"],
)
OUT_OF_PLANE = Topic(
    "out_of_plane",
    "Out of plane",
    loaded_by=["loads.acceleration", "site.pga", "site.sx1", "site.floor_spectrum"],
    order=20,
    direction=Direction.ON_THE_FACE,
    may_follow=["ties"],
    unaffected_by=["sheet", "loaded_length"],
)
IN_PLANE = Topic(
    "in_plane",
    "In plane",
    loaded_by=[
        "loads.shear",
        "actions.wind_shear",
        "loads.moment_in_plane",
        "actions.seismic_shear",
    ],
    order=30,
    action="has_shear_action",
    direction=Direction.IN_PLANE,
    unaffected_by=["posts", "loaded_length"],
)
DRIFT = Topic(
    "drift",
    "Drift",
    loaded_by=["loads.drift"],
    order=40,
    direction=Direction.IN_PLANE,
    unaffected_by=["posts", "loaded_length"],
)
COMPRESSION = Topic(
    "compression",
    "Compression",
    loaded_by=[
        "loads.compression",
        "actions.imposed",
        *OFFSETS,
        "loads.moment_top",
        "loads.moment_bottom",
    ],
    order=50,
    action="has_weight_to_combine",
    direction=Direction.VERTICAL,
    unaffected_by=["posts", "sheet"],
    may_follow=["wind", "line_load", "in_plane"],
)
BEARING = Topic(
    "bearing",
    "Bearing",
    loaded_by=["bearings"],
    order=60,
    action="has_bearing_actions",
    of_some_walls=True,
    unaffected_by=["posts", "sheet", "loaded_length"],
)
LINE_LOAD = Topic(
    "line_load",
    "Line load",
    loaded_by=["loads.line_load"],
    order=70,
    of_some_walls=True,
    may_follow=["wind"],
    unaffected_by=["sheet"],
)
TIES = Topic(
    "ties",
    "Ties",
    order=80,
    of_some_walls=True,
    unaffected_by=["posts", "sheet", "sloping_top"],
    asked_for_by=["outer_leaf.tie_strength", "outer_leaf.tie_area", "outer_leaf.tie_type"],
)
POSTS = Topic(
    "posts",
    "Posts",
    order=90,
    of_some_walls=True,
    unaffected_by=["sheet"],
)
DISPLACEMENT = Topic(
    "displacement",
    "Displacement",
    loaded_by=["loads.analysed_displacement"],
    order=100,
    of_some_walls=True,
    unaffected_by=["sheet", "loaded_length"],
)
EDGES = Topic(
    "edges",
    "Edge shear",
    order=110,
    direction=Direction.ON_THE_FACE,
    of_some_walls=True,
    columns_last=True,
)

BUILT_IN = {
    topic.id: topic
    for topic in (
        WIND,
        OUT_OF_PLANE,
        IN_PLANE,
        DRIFT,
        COMPRESSION,
        BEARING,
        LINE_LOAD,
        TIES,
        POSTS,
        DISPLACEMENT,
        EDGES,
    )
}


def acting(*directions: Direction) -> tuple[str, ...]:
    """Return the ids of the built-in topics whose load acts in one of these directions."""
    return tuple(id for id, topic in BUILT_IN.items() if topic.direction in directions)


def undeclared(id: str) -> Topic:
    """Return the topic of a check whose plugin declares none, as those of API version 1 do not."""
    return BUILT_IN.get(id) or Topic(id, id.replace("_", " ").capitalize())
